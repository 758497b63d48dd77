package worker

import (
	"slices"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/task"
)

// A rehearsal is the examples that the idle worker goes through. A browser compiles each function at its first call,
// and optimizes it only after many, so without them the first problems that a user types would be the slowest.
type rehearsal struct {
	planned []string // the tasks, each of which is rehearsed once
	pending []Message
}

// rehearsalRounds is how many times each example is solved.
const rehearsalRounds = 4

// plan makes the examples of m's task the next to be rehearsed, if that task has a form to type in.
func (r *rehearsal) plan(m Message) {
	t, found := task.Find(m.Link.Op)
	if !found || m.Stated || m.Link.Mode != "" || slices.Contains(r.planned, t.Op) {
		return
	}
	r.planned = append(r.planned, t.Op)
	var round []Message
	for _, example := range t.Examples {
		problem := t.Problem(example)
		problem.Lang = m.Link.Lang
		round = append(round, Message{Link: link.Link{Request: problem}})
	}
	r.pending = slices.Repeat(round, rehearsalRounds)
}

// Rehearse solves and draws one example, for nobody, and reports whether there was one left.
func (w *Worker) Rehearse() bool {
	if len(w.rehearsal.pending) == 0 {
		return false
	}
	next := w.rehearsal.pending[0]
	w.rehearsal.pending = w.rehearsal.pending[1:]
	new(Worker).reply(next, Show)
	return true
}
