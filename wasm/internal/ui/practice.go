package ui

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/render"
)

func (a *App) practiceForm() g.Node {
	isSeeded := !practice.IsOwn(a.link)
	if isSeeded && a.link.Sheet != "" {
		return a.sheetForm()
	}
	var choices g.Node
	if isSeeded && a.isSite {
		choices = g.Group{
			h.P(h.Class("lead"), a.text("practice.lead"), g.Text(" "), a.button("quiz-open", "quiz.write", plain)),
			h.Div(h.Class("options"), a.seedOptions(), a.remarksOn("seed")),
		}
	}
	return h.Form(h.Class("problem exercise"), g.Attr("novalidate"), h.Div(choices), a.exerciseFields(a.text("practice.exercise"), true),
		h.Div(h.Class("controls"), a.submitButton("practice.check"), g.If(isSeeded, a.button("next", "practice.next"))))
}

func (a *App) sheetForm() g.Node {
	size := a.list("sheet", "sheet.count", a.link.Sheet, sheetSizes(a.link.Sheet))
	return h.Div(h.Class("problem"), h.P(h.Class("lead"), a.text("sheet.lead")),
		h.Div(h.Class("options"), a.seedOptions(), size, a.remarksOn("seed")),
		h.Div(h.Class("controls"), g.If(a.hasFreeWindow(), a.button("print", "export.print", primary)), a.button("sheet", "sheet.leave")),
		a.otherRemarks())
}

// seedOptions choose a seeded exercise.
func (a *App) seedOptions() g.Node {
	return g.Group{
		a.list("op", "practice.kind", practice.TopicOf(a.link), append(a.topics(), option{"", a.say("practice.mixed")})),
		a.list("level", "practice.level", a.link.Level, a.worded("level.", practice.Levels)),
		a.shortField("seed", "practice.seed", "text"),
	}
}

func (a *App) topics() (options []option) {
	for _, topic := range practice.Topics() {
		options = append(options, option{topic, practice.TopicTitle(topic, a.lang())})
	}
	return options
}

// teachersTools are what can be made of an exercise.
func (a *App) teachersTools() g.Node {
	if !a.isSite || a.link.Mode != link.Practice || a.link.Sheet != "" {
		return nil
	}
	return g.Group{g.If(!practice.IsOwn(a.link), render.Action("sheet", firstSheetSize, a.text("sheet.make"))),
		a.button("quiz-collect", "quiz.collect")}
}

// startPractice draws an exercise, on the task in view if seeds give any.
func (a *App) startPractice() {
	l := link.Link{Mode: link.Practice, Theme: a.link.Theme}
	l.Lang, l.Op = a.link.Lang, practice.Topics()[0]
	if practice.IsDrawable(a.link.Op) {
		l.Op = a.link.Op
	}
	a.goTo(l)
}

// makeExercise turns the problem in the form into an exercise, ready to share.
func (a *App) makeExercise() {
	a.lastForm = a.link.Request
	l := a.current()
	l.Mode, l.Method = link.Practice, ""
	a.share.open = true
	a.goTo(l)
}

// firstSheetSize is the number of exercises on a new sheet.
const firstSheetSize = "10"

// sheetSizes offers every usual size of sheet, and the current one.
func sheetSizes(current string) (options []option) {
	n, _ := strconv.Atoi(current)
	for size := 1; size <= practice.MaxSheet; size++ {
		if size <= 20 || size == n || slices.Contains([]int{25, 30, 40, 50, practice.MaxSheet}, size) {
			options = append(options, numbered(size))
		}
	}
	return options
}

// nextSeed counts on from a seed, so that a class that starts from one link meets the same series.
func nextSeed(seed string) string {
	const mostDigits = 9
	cut := max(len(strings.TrimRight(seed, "0123456789")), len(seed)-mostDigits)
	if n, err := strconv.Atoi(seed[cut:]); err == nil {
		return seed[:cut] + strconv.Itoa(n+1)
	}
	return seed + "-2"
}

// newSeed has four digits, so that it can be read out to a class.
func newSeed() string { return strconv.Itoa(1000 + rand.IntN(9000)) }
