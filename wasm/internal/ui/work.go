package ui

import (
	"maps"
	"strings"

	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/worker"
)

// work is the one question that an app has put to the worker. Starting another cancels it,
// so a late answer never replaces a newer one.
type work struct {
	cancel, cancelTimer func()

	isSlow        bool         // it has taken long enough to show progress
	isLong        bool         // it may take minutes
	isViewChanged bool         // since it was asked, so it must be asked again
	early         worker.Reply // the answer without its steps
	done, total   int
}

// noticeable is the wait, in milliseconds, after which progress and Stop appear.
const noticeable = 200

// message states to the worker what is in view.
func (a *App) message() worker.Message {
	m := worker.Message{Link: a.current(), View: a.view}
	switch {
	case a.isAtQuestion():
		m.Link = a.questionLink()
	case a.link.Mode == link.Quiz:
		if a.sitting.atSummary {
			m.Progress = a.sitting.Encode(browserRoom)
		}
	case a.link.Mode != link.Practice:
		m.Stated = a.link.Mode == link.Figure && (a.link.Show == "" || a.link.Show == link.ShowAll)
		m.Link.Mode = ""
		if a.arranging.stage == toBeArranged {
			m.Link.Request = a.arranging.into
		}
	}
	m.Link.Lang, m.Link.Theme = string(a.lang()), ""
	return m
}

// start asks a question, whose Answered is called unless another question comes first.
func (a *App) start(q Question) {
	a.endWork()
	w, answered := &work{}, q.Answered
	a.work, a.stopped = w, false
	q.Progress = func(text string) { a.progressed(w, worker.DecodeReply(text)) }
	q.Answered = func(text string) {
		a.endWork()
		answered(text)
		if w.isViewChanged && a.work == nil {
			a.ask()
		}
		a.draw()
	}
	q.Failed = func(wordings string) {
		a.endWork()
		said, _ := json.Decode(wordings)
		a.remark(worker.Failed(&request.Failure{Key: "loader.said", Args: []any{said.String(string(a.lang()))}}, a.lang()))
		a.draw()
	}
	w.cancelTimer = a.host.After(noticeable, func() {
		w.isSlow = true
		a.progressed(w, w.early)
	})
	w.cancel = a.host.Ask(q)
}

// progressed takes a report of progress or an early answer. Neither shows until the work is slow.
func (a *App) progressed(w *work, reply worker.Reply) {
	if reply.HTML != "" {
		w.early = reply
	} else if reply.Total > 0 {
		w.done, w.total = reply.Done, reply.Total
	}
	w.isLong = w.isLong || reply.Long
	if !w.isSlow {
		return
	}
	if w.isLong {
		a.speech = a.say("status.minutes")
	}
	if w.early.HTML != "" {
		a.show(w.early)
	}
	a.draw()
}

func (a *App) endWork() {
	if w := a.work; w != nil {
		a.work = nil
		w.cancelTimer()
		w.cancel()
	}
}

func (a *App) stop() {
	a.endWork()
	a.stopped, a.speech = true, a.say("status.stopped")
}

// solve asks for a new problem's solution, in its default view but with the same folds open.
func (a *App) solve() {
	maps.DeleteFunc(a.view, func(key, _ string) bool { return !strings.HasPrefix(key, render.FoldPrefix) })
	if a.isAtQuestion() {
		a.view = a.questionView()
	}
	a.stale, a.fallback = true, ""
	a.ask()
}

// ask asks for the solution in the present view.
func (a *App) ask() {
	a.start(Question{Message: a.message().Encode(worker.Show), Answered: func(text string) { a.show(worker.DecodeReply(text)) }})
}

// show takes the reply to ask. The solution of a new problem replaces the last whole, with none of its state.
func (a *App) show(reply worker.Reply) {
	if reply.Failed || !a.isAtExercise() { // a hint must not clear a verdict
		a.remark(reply)
	}
	if a.stale && !reply.Failed && a.shown.HTML != "" {
		for _, name := range solutionParts {
			a.drawn[name] = a.part(reply.HTML, name)
			a.host.Renew(name, a.drawn[name])
		}
	}
	a.stale = reply.Failed
	if !reply.Failed {
		a.shown = reply
	}
}

func (a *App) remark(reply worker.Reply) { a.remarks, a.speech = reply, reply.Speech }
