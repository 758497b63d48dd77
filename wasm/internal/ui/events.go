package ui

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/plot"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/worker"
)

// typingPause is how long after the last key a problem is solved, in milliseconds.
const typingPause = 150

// Input takes a new value of a field. Typed is false for a choice from a list, and for pasted text.
func (a *App) Input(name, value string, typed bool) {
	if a.mustFillFields { // the form is about to be filled, which must not undo this key
		a.draw()
		a.host.SetText(name, value)
	}
	switch field := a.link.Field(name); {
	case strings.HasPrefix(name, "share-"):
		a.share.set(name, value)
	case strings.HasPrefix(name, "quiz-"):
		a.typeInEditor(name, value, typed)
	case strings.HasPrefix(name, rowPrefix):
		a.typeInRow(name, value)
		a.edited(name, typed)
	case name == "op":
		a.link = practice.WithTopic(a.link, value)
		a.changed(false)
	case field != nil:
		*field = value
		a.edited(name, typed)
	default:
		a.typeInAttempt(name, value)
	}
	a.draw()
}

// changed solves the problem as it now stands, after a pause if it is being typed.
func (a *App) changed(typed bool) {
	a.faults, a.stale, a.stopped = nil, true, false
	a.endWork()
	a.cancelPause()
	if !typed {
		a.commit(false)
		return
	}
	a.cancelPause = a.host.After(typingPause, func() {
		a.commit(true)
		a.draw()
	})
}

// commit puts the problem in the address and solves it. A spell of typing makes one entry in the history.
func (a *App) commit(typed bool) {
	a.remember(!typed || !a.isTyping)
	a.isTyping = typed
	if a.link.Mode == link.Practice {
		a.remarks = worker.Reply{} // a form's errors stay until the new solution comes, but a verdict must go
		a.beginAttempt(nil)
	}
	a.solve()
}

// remember puts the problem in the address, unless it is more than browsers keep.
func (a *App) remember(newEntry bool) {
	const longestAddress, longestEscape = 1 << 20, len("%20")
	if l := a.current(); l.Length() < longestAddress/longestEscape {
		a.host.Address(l.String(), newEntry)
	}
}

// Submit does what Enter or the form's main button asks for.
func (a *App) Submit() {
	switch {
	case a.isAtExercise():
		a.check()
		return
	case a.link.Edit != "":
		a.addOwnQuestion()
	case a.arranging.stage == toBeArranged:
		a.arrange()
	case a.link.Mode != link.Quiz:
		a.cancelPause()
		a.commit(a.isTyping)
		a.isTyping = false
	}
	a.draw()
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
	// These go on from the problem in the form, so that must first be set out.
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
		a.attempt.way = value
		a.mustFillFields = true
	case "save-score":
		a.keepProgress()
	case "view":
		a.setView(link.ParsePairs(value))
	case "task":
		a.switchTask(value)
	case "method":
		a.chooseMethod(value)
	case "next-method":
		a.chooseMethod(value)
		a.draw()
		a.host.Reveal("methods")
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
	case "next":
		a.link.Seed = nextSeed(a.link.Seed)
		a.goTo(a.link)
	case "sheet":
		a.link.Sheet = value
		a.goTo(a.link)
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

// setView has the solution drawn again for a changed view, as soon as the worker is free.
func (a *App) setView(changes doc.View) {
	if a.stale {
		return
	}
	maps.Copy(a.view, changes)
	a.recordHints(changes.Int(practice.HintsKey, 0, math.MaxInt, 0))
	if a.work != nil {
		a.work.isViewChanged = true
	} else {
		a.ask()
	}
}

// Pan moves the plot with the given key by fractions of its width, and enlarges it by zoom.
// It starts from the window that is shown, or from a later one that has not been drawn yet.
func (a *App) Pan(key, shown string, right, up, zoom float64) {
	if from, ok := plot.ParseWindow(cmp.Or(a.view[key], shown)); ok {
		a.setView(doc.View{key: from.Moved(right, up, zoom).String()})
	}
}
