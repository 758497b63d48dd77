// Package practice sets exercises, from a seed or from a teacher's own problem, and marks answers to them.
// Start at [Of] and [Exercise.Check], and then read a short subject such as resultant.go.
//
// Each task that can be an exercise has a file here, which bears its name and adds it to the subjects.
// The other files serve them all:
//
//	exercise*.go  an exercise: its seed, its statement, its hints, its grids, and a sheet of many
//	marker*.go    marking: parting an answer into pieces, reading them, and judging their value and their form
//
// Teachers store seeds in their courses, so what a seed gives can never change: not the random numbers,
// not the order in which they are drawn, and not the pools they are drawn from.
package practice

import (
	"slices"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// A subject is a task as an exercise. It is worded under ask.<op>, and its blanks under blank.<name>.
type subject struct {
	blanks []string // the fields of an answer
	method string   // the method of the hints, if the form opens on another than a course would use

	// mark judges the answers, one for each blank. All the other functions may be nil.
	mark func(m *marker, answers []span) Verdict
	// draw adds a seeded problem to r. The level is 1, 2 or 3.
	draw func(d *dice, level int, r request.Request) request.Request
	// key gives the answer to the exercise, if that is not the answer to the task.
	key func(p task.Stated, lang words.Lang) ([]doc.Block, *request.Failure)
	// grids sets out the calculations that a student may fill in.
	grids func(p task.Stated, lang words.Lang) []Grid
	// isEndless reports whether the problem has too many solutions to list, given the task's result.
	isEndless func(p task.Stated, result json.Object) bool

	unnamed      bool     // the question shows its formula without "f ="
	namesNumbers bool     // the question names the numbers, so it needs no line for a modulus
	needsNoMain  bool     // the question need not say which of several letters is the main one
	forRationals string   // the numbers in which answers lie when the problem's are the rationals, if they are others
	variants     []string // the other numbers in which seeds give exercises: real, complex or modulo
}

// subjects holds the subject of each op. Each task's file adds its own.
var subjects = map[string]subject{}

// Takes reports whether a problem of the task can be an exercise.
func Takes(op string) bool { return subjects[op].mark != nil }

// An Exercise is a problem to answer.
type Exercise struct{ request.Request }

// IsOwn reports whether a link states its exercise itself, rather than by a seed. Letters alone state nothing.
func IsOwn(l link.Link) bool {
	l.Vars = ""
	return l.Seed == "" && slices.ContainsFunc(task.ProblemFields, func(name string) bool { return *l.Field(name) != "" })
}

// Of returns the exercise of a practice link.
func Of(l link.Link) Exercise {
	if !IsOwn(l) {
		return Drawn(l, 0)
	}
	t, _ := task.Find(l.Op)
	r := t.Used(l.Request)
	r.Lang, r.Layout = "", ""
	return Exercise{r}
}

// Blanks names the fields of an answer.
func (e Exercise) Blanks() []string { return subjects[e.Op].blanks }

// TakesWorking reports whether the answer is one thing, to which lines of working can lead.
func (e Exercise) TakesWorking() bool { return len(e.Blanks()) == 1 }

// state reads the problem, and refuses it if its solutions cannot be listed.
func (e Exercise) state(result json.Object) (task.Stated, *request.Failure) {
	stated, failure := task.State(e.Request)
	if isEndless := subjects[e.Op].isEndless; failure == nil && isEndless != nil && isEndless(stated, decoded(result)) {
		failure = request.Bad("", "practice.endless")
	}
	return stated, failure
}
