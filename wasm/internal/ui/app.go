package ui

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/scorm"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
	"eliminant/wasm/internal/worker"
)

// An App is one Eliminant on a page.
type App struct {
	host Host
	Setting

	link   link.Link // with what was typed, even in fields that the task does not use
	isSite bool      // the whole site, with its header, rather than one problem
	faults []*request.Failure
	view   doc.View
	kept   request.Request // the problem to return to after practice

	modular      bool // modulo is chosen, even while its field is empty
	examplesOpen bool

	shown   worker.Reply // the last solution
	remarks worker.Reply // the errors, warnings or verdict for the form
	stale   bool         // the solution is no longer that of the form
	work    *work
	stopped bool

	arranging arranging
	attempt   attempt
	sitting   sitting
	course    *scorm.Session
	draft     draft

	share    sharing
	speech   string
	copied   string // the part whose copy was just made
	fallback string // text that could not be copied or saved

	loaded       bool // and its text is not yet in the fields
	editing      bool // so that typing makes one entry in the history, not one a key
	cancelTyping func()
	drawn        map[string]string
}

// New returns an app that has drawn nothing yet.
func New(host Host, setting Setting) *App {
	return &App{host: host, Setting: setting, drawn: map[string]string{}, cancelTyping: func() {}, share: newSharing(setting)}
}

// Open shows the problem of a link, and keeps what it can of a damaged one.
func (a *App) Open(text string) {
	l, faults := link.Parse(text)
	if l.Problem != "" {
		faults = append(faults, setOut(&l)...)
	}
	faults = append(faults, repair(&l)...)
	seeded := l.Seed != "" || practice.IsOwn(l)
	isHomework := l.Mode == link.Practice || l.Mode == link.Quiz && l.Grades == ""
	a.isSite = l.Mode == "" || l.Mode == link.Full || isHomework && a.OwnsPage && !a.Framed || l.Edit != ""
	a.sitting.isPreview = false
	a.load(l, faults)
	if l.Mode == link.Practice && !seeded {
		a.remember(false)
	}
}

// Close ends the app's work.
func (a *App) Close() {
	a.cancelTyping()
	a.endWork()
	a.leaveCourse()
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
	allow("theme", "light", "dark")
	allow("show", link.ShowAll, link.ShowAnswer, link.ShowFigure)
	if l.Mode != link.Figure {
		l.Show = ""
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
	if l.Mode != link.Quiz {
		l.Edit = ""
	}
	if _, known := task.Find(l.Op); !known {
		allow("op")
	}
	t, _ := task.Find(cmp.Or(l.Op, task.All[0].Op))
	allow("method", t.MethodNames()...)
	allow("numbers", rational, "real", "complex")
	for _, option := range []string{"modulus", "numbers"} {
		if !t.Takes(option) {
			allow(option, rational)
		}
	}
	return faults
}

// load solves the problem l, with an example or a new seed where it has none.
func (a *App) load(l link.Link, faults []*request.Failure) {
	switch {
	case l.Mode == link.Quiz:
	case l.Mode == link.Practice && !practice.IsOwn(l):
		l.Seed, l.Level = cmp.Or(l.Seed, newSeed()), cmp.Or(l.Level, practice.Levels[0])
	default:
		l.Op = cmp.Or(l.Op, task.All[0].Op)
		t, _ := task.Find(l.Op)
		if isBlank(t, l.Request) {
			l.Request = withProblem(t, l.Request, cmp.Or(link.BlankProblems[l.Op], t.Examples[0].Request))
		}
		l.Equations = inBoxes(l.Equations)
		if t.Takes("order") {
			l.Order = cmp.Or(l.Order, defaultOrder)
		}
	}
	a.cancelTyping()
	a.link, a.faults, a.editing, a.arranging = l, faults, false, arranging{}
	a.remarks, a.view, a.loaded = worker.Reply{}, doc.View{}, true
	a.modular, a.examplesOpen, a.shown.Vars = l.Modulus != "", false, nil
	if l.Mode == link.Quiz {
		q, damage := quiz.Of(l)
		a.faults = append(a.faults, damage...)
		a.sit(q)
	} else if l.Mode == link.Practice {
		a.beginAttempt(nil)
	}
	a.solve()
	// Most answers come at once, and are drawn together with their form rather than a frame after it.
	a.drawRegion(progressRegion)
	a.cancelTyping = a.host.After(formDelay, a.draw)
}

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

// formDelay is how long a new form waits for its answer, in milliseconds.
const formDelay = 60

// fillFields gives the form's fields the text of a problem that has just been loaded.
func (a *App) fillFields() {
	for _, b := range a.boxes() {
		a.host.SetText(b.name, b.text)
	}
	for _, name := range []string{"order", "modulus", "seed"} {
		a.host.SetText(name, *a.link.Field(name))
	}
	for name, text := range a.attempt.texts {
		a.host.SetText(name, text)
	}
	a.host.SetText("quiz-title", a.link.Title)
}

const defaultOrder = "4"

func newSeed() string { return strconv.Itoa(1000 + rand.IntN(9000)) }

func (a *App) lang() words.Lang { return words.Of(cmp.Or(a.link.Lang, a.Setting.Lang)) }

func (a *App) task() task.Task {
	t, _ := task.Find(a.link.Op)
	return t
}

// current is the link without the fields that its task does not use.
func (a *App) current() link.Link {
	l := a.link
	if l.Mode == link.Quiz {
		l.Request, l.Seed, l.Level, l.Sheet = request.Request{Lang: l.Lang, Layout: l.Layout}, "", "", ""
		return l
	}
	l.Title, l.Attempts, l.Grades, l.Items = "", "", "", ""
	if l.Mode == link.Practice && !practice.IsOwn(l) {
		l.Request = request.Request{Op: l.Op, Numbers: l.Numbers, Modulus: l.Modulus, Lang: l.Lang, Layout: l.Layout}
		return l
	}
	l.Request = a.task().Used(l.Request)
	l.Seed, l.Level, l.Sheet = "", "", ""
	return l
}
