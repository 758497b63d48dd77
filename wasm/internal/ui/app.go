package ui

import (
	"cmp"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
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

	// The problem, and how it is shown.
	link         link.Link          // with what was typed, even in fields that the task does not use
	faults       []*request.Failure // of the link that was opened
	isSite       bool               // the whole site shows, with its header, rather than one problem
	isModular    bool               // modulo is chosen, even while its field is empty
	examplesOpen bool
	arranging    arranging
	lastForm     request.Request // what the user typed, which follows them to another task and back from practice
	view         doc.View

	// What the worker has made of it.
	work    *work        // nil if nothing has been asked
	shown   worker.Reply // the last solution
	remarks worker.Reply // the errors, warnings or verdict for the form
	stale   bool         // the solution is no longer that of the form
	stopped bool         // the user has stopped the work

	// Homework.
	attempt attempt
	sitting sitting
	course  *scorm.Session // nil outside a course platform
	draft   draft

	share    sharing
	speech   string // for a screen reader to announce
	copied   string // the part whose copy was just made
	fallback string // text that could not be copied or saved

	mustFillFields bool              // the next drawing gives the fields their text, which otherwise only the user changes
	isTyping       bool              // the history already has an entry for what is being typed
	cancelPause    func()            // ends the wait for the next key, or for a new form's answer
	drawn          map[string]string // the markup of each region
}

// New returns an app that has drawn nothing yet.
func New(host Host, setting Setting) *App {
	return &App{host: host, Setting: setting, drawn: map[string]string{}, cancelPause: func() {}, share: newSharing(setting)}
}

// Close ends the app's work.
func (a *App) Close() {
	a.cancelPause()
	a.endWork()
	a.leaveCourse()
}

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

// isEditable reports whether the app shows a problem that the reader may change.
func (a *App) isEditable() bool {
	return a.link.Mode == "" || a.link.Mode == link.Full || a.link.Mode == link.Embed
}

// isHomework reports whether the app shows an exercise, a sheet or a quiz.
func (a *App) isHomework() bool { return a.link.Mode == link.Practice || a.link.Mode == link.Quiz }
