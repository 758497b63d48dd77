package worker

import (
	"slices"
	"time"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/task"
)

// A rehearsal is the examples that the idle worker goes through. A browser compiles each function at its first call,
// and optimizes it only after many, so without them the first problems that a user types would be the slowest.
type rehearsal struct {
	planned  []string      // the tasks, each of which is rehearsed once
	examples []Message     // of the last of those
	done     int           // how many examples have been solved, counting each round
	spent    time.Duration // on them
}

// The examples are solved in rounds. To spare a battery, no further round starts after this much work.
const mostRounds, mostRehearsalTime = 16, time.Second

func (r *rehearsal) isOver() bool {
	if r.done == mostRounds*len(r.examples) {
		return true
	}
	isBetweenRounds := r.done > 0 && r.done%len(r.examples) == 0
	return isBetweenRounds && r.spent >= mostRehearsalTime
}

// plan makes the examples of m's task the next to be rehearsed, if that task has a form to type in.
func (r *rehearsal) plan(m Message) {
	t, found := task.Find(m.Link.Op)
	if !found || m.Stated || m.Link.Mode != "" || slices.Contains(r.planned, t.Op) {
		return
	}
	*r = rehearsal{planned: append(r.planned, t.Op)}
	for _, example := range t.Examples {
		problem := t.Problem(example)
		problem.Lang = m.Link.Lang
		r.examples = append(r.examples, Message{Link: link.Link{Request: problem}})
	}
}

// Rehearse solves and draws one example, for nobody, and reports whether there was one left.
func (w *Worker) Rehearse() bool {
	r := &w.rehearsal
	if r.isOver() {
		return false
	}
	start := time.Now()
	new(Worker).reply(r.examples[r.done%len(r.examples)], Show)
	r.done, r.spent = r.done+1, r.spent+time.Since(start)
	return true
}
