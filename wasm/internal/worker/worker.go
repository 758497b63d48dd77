package worker

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
)

// A Worker answers messages one at a time.
type Worker struct {
	// Notify sends progress about the current message.
	Notify func(progress []byte)

	lastProgress time.Time
	isLong       bool // the current message may take minutes
	recent       []remembered
	rehearsal    rehearsal
}

// remembered is a solved problem, kept so that a change of view or an export need not solve it again.
type remembered struct {
	problem problem
	solved  task.Solved
	isHeavy bool // it took long, so it may be large
}

// A problem is what decides a document.
type problem struct {
	link.Link
	progress string
}

// mostRemembered covers a lesson full of figures.
const mostRemembered = 24

// heavyAfter is the time past which a solution is kept only until the next problem.
const heavyAfter = time.Second / 2

// Handle answers a message.
func (w *Worker) Handle(message string) []byte {
	w.lastProgress, w.isLong = time.Now(), false
	kind, body, _ := strings.Cut(message, "\n")
	if kind == Compute {
		w.forgetHeavy()
		return w.compute(body)
	}
	m := decodeMessage(body)
	switch kind {
	case Package:
		return coursePackage(m)
	case Copy, Save:
		return w.export(m, kind)
	}
	w.rehearsal.plan(m)
	return w.reply(m, kind).encode()
}

// progress passes on how far the work has come, now and then.
func (w *Worker) progress(done, total int) {
	const interval = 80 * time.Millisecond
	if time.Since(w.lastProgress) >= interval {
		w.report(done, total)
	}
}

func (w *Worker) announceLong() {
	w.isLong = true
	w.report(0, 0)
}

func (w *Worker) report(done, total int) {
	if w.Notify == nil {
		return
	}
	w.lastProgress = time.Now()
	report := json.Object{}.With("done", done).With("total", total)
	if w.isLong {
		report = report.With("long", true)
	}
	w.Notify(json.Append(nil, report))
}

// forgetHeavy makes room for new work.
func (w *Worker) forgetHeavy() {
	w.recent = slices.DeleteFunc(w.recent, func(r remembered) bool { return r.isHeavy })
}

// guard turns a panic into a failure. Deferred, it calls failed with that.
func guard(failed func(*request.Failure)) {
	if cause := recover(); cause != nil {
		failed(request.Internal(fmt.Sprint(cause)))
	}
}

// solve returns the solution of the problem that a message is about. If its steps take a while, answered gets the rest first.
func (w *Worker) solve(m Message, answered func(task.Solved)) (solved task.Solved, failure *request.Failure) {
	p := problem{m.Link, m.Progress}
	p.Show = "" // that only picks a part of the document
	if i := slices.IndexFunc(w.recent, func(r remembered) bool { return r.problem == p }); i >= 0 {
		return w.recent[i].solved, nil
	}
	w.forgetHeavy()
	start := time.Now()
	if p.Mode == link.Practice || p.Mode == link.Quiz {
		solved.Document, failure = homework(p.Link, p.progress)
	} else {
		watcher := task.Watcher{Progress: w.progress, Long: w.announceLong, Answered: answered}
		solved, failure = task.Run(request.Call{Request: p.Request, Steps: true, ForPage: true}, watcher)
	}
	if failure == nil {
		w.remember(remembered{p, solved, time.Since(start) > heavyAfter})
	}
	return solved, failure
}

func (w *Worker) remember(r remembered) {
	if len(w.recent) == mostRemembered {
		w.recent = slices.Delete(w.recent, 0, 1)
	}
	w.recent = append(w.recent, r)
}
