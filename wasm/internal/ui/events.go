package ui

import (
	"maps"
	"math"
	"slices"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/worker"
)

// typingPause is how long after the last key a problem is solved, in milliseconds.
const typingPause = 150

// Input takes a new value of a field. Typed is false for a choice from a list.
func (a *App) Input(name, value string, typed bool) {
	if a.loaded {
		a.draw()
		a.host.SetText(name, value)
	}
	switch field := a.link.Field(name); {
	case a.share.set(name, value), a.typeInEditor(name, value, typed):
		a.draw()
	case name == "op":
		a.link = practice.WithTopic(a.link, value)
		a.changed(false)
	case a.typeInRow(name, value):
		a.edited(name, typed)
	case field != nil:
		*field = value
		a.edited(name, typed)
	default:
		a.typeInAttempt(name, value)
		a.draw()
	}
}

// changed solves the problem as it now stands, after a pause if it is being typed.
func (a *App) changed(typed bool) {
	a.faults, a.stale, a.stopped = nil, true, false
	a.endWork()
	a.cancelTyping()
	if typed {
		a.cancelTyping = a.host.After(typingPause, func() {
			a.commit(true)
			a.draw()
		})
	} else {
		a.commit(false)
	}
	a.draw()
}

// commit puts the problem in the address and solves it. It is for the caller to draw.
func (a *App) commit(typing bool) {
	a.remember(!typing || !a.editing)
	a.editing, a.remarks = typing, a.lasting()
	if a.link.Mode == link.Practice {
		a.beginAttempt(nil)
	}
	a.solve()
}

// remember puts the problem in the address, unless it is more than browsers keep.
func (a *App) remember(newEntry bool) {
	const longestAddress = 1 << 20
	if l := a.current(); l.Length() < longestAddress/3 {
		a.host.Address(l.String(), newEntry)
	}
}

// lasting returns the remarks that stay while a new problem is solved: all but a verdict.
func (a *App) lasting() worker.Reply {
	if a.link.Mode == link.Practice {
		return worker.Reply{}
	}
	return a.remarks
}

// Submit solves the problem at once, or checks the answer to an exercise.
func (a *App) Submit() {
	switch {
	case a.link.Mode == link.Practice || a.isAtQuestion():
		a.check()
	case a.link.Edit != "":
		a.addOwnQuestion()
		a.draw()
	case a.link.Mode == link.Quiz || a.arrange():
		a.draw()
	default:
		a.cancelTyping()
		a.commit(a.editing)
		a.editing = false
		a.draw()
	}
}

// Act does what a button says.
func (a *App) Act(action, value string) {
	a.copied = ""
	switch prefix, rest, _ := strings.Cut(action, "-"); prefix {
	case "quiz":
		a.actInEditor(rest, value)
	case "sit":
		a.actInQuiz(rest, value)
	default:
		a.act(action, value)
	}
	a.draw()
}

func (a *App) act(action, value string) {
	if slices.Contains([]string{"task", "method", "next-method", "numbers", "share", "exercise"}, action) {
		a.arrange()
	}
	switch action {
	case "arrange":
		a.arrange()
	case "undo":
		a.undoArrangement()
	case "exercise":
		a.makeExercise()
	case "way":
		a.attempt.way, a.loaded = value, true
	case "save-score":
		a.keepProgress()
	case "view":
		a.setView(link.ParsePairs(value))
	case "task":
		a.switchTask(value)
	case "method", "next-method":
		a.link.Method = value
		a.changed(false)
		if action == "next-method" {
			a.host.Reveal("methods")
		}
	case "numbers":
		a.chooseNumbers(value)
	case "add-row":
		a.addRow()
	case "remove-row":
		a.removeRow(value)
	case "examples":
		a.examplesOpen = !a.examplesOpen
	case "open":
		l, _ := link.Parse(value)
		a.visit(l.Request)
	case "lang":
		a.link.Lang = value
		a.remember(false)
		a.ask()
	case "next", "sheet":
		l := a.link
		l.Sheet = value
		if action == "next" {
			l.Seed = nextSeed(l.Seed)
		}
		a.goTo(l)
	case "stop":
		a.stop()
	case "share":
		a.share.open = !a.share.open
		a.draw()
		a.host.Reveal("share")
	case "print":
		a.host.Print()
	case "copy", "save":
		a.export(action, value)
	case "copy-snippet":
		a.copyText(value, a.snippet(value))
	case "dismiss":
		a.fallback = ""
	}
}

// Fold notes that a fold has been opened or closed, and has an open one filled.
func (a *App) Fold(key string, open bool) {
	if !open {
		delete(a.view, key)
	} else if a.view[key] == "" {
		a.setView(doc.View{key: "1"})
		a.draw()
	}
}

func (a *App) setView(changes doc.View) {
	if a.stale {
		return
	}
	maps.Copy(a.view, changes)
	a.recordHints(changes.Int(practice.HintsKey, 0, math.MaxInt, 0))
	if a.work != nil {
		a.work.again = true
	} else {
		a.ask()
	}
}

func (a *App) goTo(l link.Link) {
	a.load(l, nil)
	a.remember(true)
}

// visit opens another problem in the same language and mode.
func (a *App) visit(r request.Request) {
	l := link.Link{Request: r, Mode: a.link.Mode, Show: a.link.Show, Theme: a.link.Theme}
	l.Lang, l.Layout = a.link.Lang, a.link.Layout
	if l.Mode == link.Practice || l.Mode == link.Quiz {
		l.Mode = ""
		if !a.isSite {
			l.Mode = link.Embed
		}
	}
	a.goTo(l)
}

// switchTask keeps what the user typed, but not an example, which another task has its own of.
func (a *App) switchTask(op string) {
	if a.isEditable() {
		a.kept = a.link.Request
		if a.isExample() {
			a.kept = request.Request{}
		}
	}
	if op == link.Practice {
		l := link.Link{Mode: link.Practice, Theme: a.link.Theme}
		l.Lang, l.Op = a.link.Lang, practice.Topics()[0]
		if practice.IsDrawable(a.link.Op) {
			l.Op = a.link.Op
		}
		a.goTo(l)
		return
	}
	t, _ := task.Find(op)
	r := a.kept
	r.Op, r.Method = op, t.Opens
	if isBlank(t, r) {
		example := t.Problem(t.Examples[0])
		r = withProblem(t, r, example)
		r.Method, r.Var, r.Numbers, r.Modulus = example.Method, example.Var, example.Numbers, example.Modulus
	}
	a.visit(r)
}

func (a *App) isExample() bool {
	t := a.task()
	return slices.ContainsFunc(append([]task.Example{{Request: link.BlankProblems[t.Op]}}, t.Examples...), func(e task.Example) bool {
		return !slices.ContainsFunc(task.ProblemFields, func(name string) bool {
			return t.Takes(name) && inBoxes(*e.Request.Field(name)) != inBoxes(*a.link.Field(name))
		})
	})
}
