package ui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
	"eliminant/wasm/internal/worker"
)

// Open shows the problem of a link, and keeps what it can of a damaged one.
func (a *App) Open(text string) {
	l, faults := link.Parse(text)
	if l.Problem != "" {
		faults = append(faults, setOut(&l)...)
	}
	faults = append(faults, repair(&l)...)
	a.isSite, a.sitting.isPreview = a.showsSite(l), false
	a.load(l, faults)
	if a.link.Seed != l.Seed {
		a.remember(false) // so that a reload draws the same exercise
	}
}

// showsSite reports whether a link opens the whole site. Homework does so only in a window of its own, and not for a grade.
func (a *App) showsSite(l link.Link) bool {
	hasOwnWindow := a.OwnsPage && !a.Framed
	switch l.Mode {
	case link.Practice:
		return hasOwnWindow
	case link.Quiz:
		return l.Edit != "" || hasOwnWindow && l.Grades == ""
	}
	return l.Mode == "" || l.Mode == link.Full
}

// setOut moves a link's whole exercise into its fields. One that cannot be read goes into the first, to be mended.
func setOut(l *link.Link) []*request.Failure {
	r, failure := task.ReadProblem(l.Request)
	if failure != nil {
		l.F, l.Problem = l.Problem, ""
		return []*request.Failure{failure}
	}
	l.Request = r
	return nil
}

// repair empties the fields whose values are not known, and says which.
func repair(l *link.Link) (faults []*request.Failure) {
	allow := func(name string, known ...string) {
		if value := l.Field(name); *value != "" && !slices.Contains(known, *value) {
			faults = append(faults, request.Bad("", "link.value", name, request.Quoted(*value)))
			*value = ""
		}
	}
	allow("mode", link.Full, link.Embed, link.Figure, link.Practice, link.Quiz)
	allow("hints", "yes", link.No)
	allow("solutions", "yes", link.No)
	allow("theme", themes...)
	allow("show", link.ShowAll, link.ShowAnswer, link.ShowFigure)
	if l.Mode != link.Figure {
		l.Show = ""
	}
	if l.Mode != link.Quiz {
		l.Edit = ""
	}
	allow("layout", task.Layouts...)
	allow("level", practice.Levels...)
	l.Lang, _, _ = strings.Cut(strings.ToLower(l.Lang), "-") // fr-CA is French
	allow("lang", string(words.English), string(words.French))
	if count, err := strconv.Atoi(l.Sheet); err != nil || count < 1 || count > practice.MaxSheet {
		allow("sheet")
	}
	if l.Mode == link.Practice && !practice.IsOwn(*l) {
		allow("op", practice.Topics()...)
		return faults
	}
	if _, known := task.Find(l.Op); !known {
		allow("op")
	}
	t, _ := task.Find(cmp.Or(l.Op, task.All[0].Op))
	allow("method", t.MethodNames()...)
	allow("numbers", rationals, reals, complexes)
	for _, option := range []string{"modulus", "numbers"} {
		if !t.Takes(option) {
			allow(option, rationals)
		}
	}
	return faults
}

// load makes l the problem, and solves it.
func (a *App) load(l link.Link, faults []*request.Failure) {
	a.cancelPause()
	a.link, a.faults = completed(l), faults
	a.arranging, a.view, a.remarks, a.shown.Vars = arranging{}, doc.View{}, worker.Reply{}, nil
	a.isModular, a.examplesOpen = a.link.Modulus != "", false
	a.isTyping, a.mustFillFields = false, true
	switch l.Mode {
	case link.Quiz:
		q, damage := quiz.Of(l)
		a.faults = append(a.faults, damage...)
		a.sit(q)
	case link.Practice:
		a.beginAttempt(nil)
	}
	a.solve()
	// Most answers come at once, and are drawn together with their form rather than a frame after it.
	a.drawRegion(progressRegion)
	a.cancelPause = a.host.After(formDelay, a.draw)
}

// completed returns l with a new seed or an example, where it has no problem.
func completed(l link.Link) link.Link {
	if l.Mode == link.Quiz {
		return l
	}
	if l.Mode == link.Practice && !practice.IsOwn(l) {
		l.Seed, l.Level = cmp.Or(l.Seed, newSeed()), cmp.Or(l.Level, practice.Levels[0])
		return l
	}
	l.Op = cmp.Or(l.Op, task.All[0].Op)
	t, _ := task.Find(l.Op)
	if isBlank(t, l.Request) {
		l.Request = withProblem(t, l.Request, cmp.Or(link.BlankProblems[l.Op], t.Examples[0].Request))
	}
	l.Equations = inBoxes(l.Equations)
	if t.Takes("order") {
		l.Order = cmp.Or(l.Order, defaultOrder)
	}
	return l
}

// formDelay is how long a new form waits for its answer, in milliseconds.
const formDelay = 60

// defaultOrder serves a link that names none.
const defaultOrder = "4"

// isBlank reports whether r has none of the texts that t takes.
func isBlank(t task.Task, r request.Request) bool {
	return !slices.ContainsFunc(task.ProblemFields, func(name string) bool { return t.Takes(name) && *r.Field(name) != "" })
}

// withProblem gives r the problem of an example, and keeps its method.
func withProblem(t task.Task, r, example request.Request) request.Request {
	for _, name := range task.ProblemFields {
		if t.Takes(name) {
			*r.Field(name) = *example.Field(name)
		}
	}
	r.Order = cmp.Or(r.Order, example.Order)
	return r
}

// goTo loads l as a new entry of the history.
func (a *App) goTo(l link.Link) {
	a.load(l, nil)
	a.remember(true)
}

// visit opens another problem in the same language and mode. From homework, it opens a form.
func (a *App) visit(r request.Request) {
	l := link.Link{Request: r, Mode: a.link.Mode, Show: a.link.Show, Theme: a.link.Theme}
	l.Lang, l.Layout = a.link.Lang, a.link.Layout
	if a.isHomework() {
		l.Mode = ""
		if !a.isSite {
			l.Mode = link.Embed
		}
	}
	a.goTo(l)
}

// switchTask opens a tab or one of its tasks. It keeps what the user typed, but not an example, since each task has its own.
func (a *App) switchTask(op string) {
	if a.isEditable() {
		a.lastForm = a.link.Request
		if a.isExample() {
			a.lastForm = request.Request{}
		}
	}
	if op == link.Practice {
		a.startPractice()
		return
	}
	t, _ := task.Find(op)
	r := a.lastForm
	r.Op, r.Method = op, t.Opens
	if isBlank(t, r) {
		example := t.Problem(t.Examples[0])
		r = withProblem(t, r, example)
		r.Method, r.Var, r.Numbers, r.Modulus = example.Method, example.Var, example.Numbers, example.Modulus
	}
	a.visit(r)
}

// isExample reports whether the form holds a problem that the page itself offers.
func (a *App) isExample() bool {
	t := a.task()
	isInForm := func(r request.Request) bool {
		return !slices.ContainsFunc(task.ProblemFields, func(name string) bool {
			return t.Takes(name) && inBoxes(*r.Field(name)) != inBoxes(*a.link.Field(name))
		})
	}
	return isInForm(link.BlankProblems[t.Op]) || slices.ContainsFunc(t.Examples, func(e task.Example) bool { return isInForm(e.Request) })
}
