package task

import (
	"slices"
	"strings"

	"eliminant/wasm/internal/request"
)

// A whole exercise is read in three stages.
//
//  1. [scan] tells its words from its formulas, by the phrases that the catalogues list in problem.txt.
//  2. The words leave a few candidates among the tasks. If there are no such words, the shape of the text does.
//  3. [exercise.fit] gives the formulas to the first candidate that takes as many as there are.
//
// The formulas are then read as any others are. These files name no task or method: all that they know of one is
// in its [Task] value and its phrases.

// textFields are the fields of a request that state its problem.
var textFields = append([]string{"problem"}, ProblemFields...)

// longestExercise is the most text, in a field other than problem, that is looked at for words.
const longestExercise = 20_000

// mayHoldExercise reports whether a field of r is one to look at for the words of an exercise.
func mayHoldExercise(r request.Request, field string) bool {
	return field != "vars" && slices.Contains(textFields, field) && len(*r.Field(field)) <= longestExercise
}

// understand sets out the text of a field of r as a whole exercise. The fault of the result says why it cannot be.
func understand(r request.Request, field string) *exercise {
	return scan(wholeOf(r, field), false).setOut(r, field)
}

// setOut finds the task of e, and gives it the formulas.
func (e *exercise) setOut(r request.Request, field string) *exercise {
	tasks := e.candidates()
	if len(e.asked) == 0 {
		tasks = e.tasksWithoutWords(r)
	}
	if e.fault != nil {
		return e
	}
	a, fits := e.fit(tasks)
	addsOnlyOptions := e.hasWords && len(e.asked) == 0 && len(e.formulas) == 1 && field != "problem" // as "x^2 + 1 mod 5" does
	if own, found := Find(r.Op); !fits && found && addsOnlyOptions {
		a, fits = arrangement{task: own, texts: map[string][]piece{}}, true
		for _, name := range own.Fields {
			a.texts[name] = []piece{wholeOf(r, name)}
		}
		a.texts[field] = []piece{e.formulas[0].piece}
	}
	if !fits {
		e.failToFit(tasks)
	}
	e.arrangement = a
	return e
}

// failToFit notes why the formulas of e suit none of the tasks.
func (e *exercise) failToFit(tasks []Task) {
	switch {
	case strings.TrimSpace(e.whole.text) == "":
		e.fail(e.whole, "problem.empty")
		return
	case len(tasks) == 0:
		e.fail(e.whole, "problem.no-task")
		return
	}
	t, key := tasks[0], "problem.single"
	switch {
	case t.Takes("given") || t.Takes("equations"):
		key = "problem.several"
	case t.Fraction != NoFraction && t.Takes("g"):
		key = "problem.fraction"
	case t.Takes("g"):
		key = "problem.two"
	}
	named := piece{e.whole.field, 0, ""}
	if len(e.asked) > 0 {
		named = e.asked[0].piece
	}
	e.fail(named, key, len(e.operands(e.cutsFor()[0], false)))
}

// ReadProblem returns r with the exercise in its field problem set out in the fields of its task.
func ReadProblem(r request.Request) (request.Request, *request.Failure) {
	e := understand(r, "problem")
	if e.fault != nil {
		return r, e.fault
	}
	return e.request(forTask(r, e.task)), nil
}

// Arrange reports whether a field of the form holds a whole exercise, a whole fraction or several equations,
// and returns the request that sets it out. It computes nothing, so it may be called as the user types.
func Arrange(r request.Request, field string) (request.Request, bool) {
	if !mayHoldExercise(r, field) {
		return r, false
	}
	e := understand(r, field)
	if e.fault != nil || field == "given" && len(e.asked) == 0 || field != "problem" && !e.hasWords && !e.isWorthMoving(r, field) {
		return r, false
	}
	return e.request(forTask(r, e.task)), true
}

// isWorthMoving reports whether a, made of a text with no words, differs from what the form already shows,
// and is no formula that is still being typed.
func (a arrangement) isWorthMoving(r request.Request, field string) bool {
	operands := slices.Concat(a.texts["f"], a.texts["g"], a.texts["equations"])
	for _, p := range operands {
		if _, err := readOutline(p.text); err != nil || a.task.Equations && !isEquation(p) {
			return false
		}
	}
	switch {
	case field == "equations":
		return len(operands) > len(piecesOf(r, field))
	case len(operands) > 1:
		// Several lines, or the two sides of a decimal comma, are one formula if they read as one.
		whole, err := readOutline(*r.Field(field))
		return err != nil || whole.IsFraction
	case len(operands) == 0 || !outlineOf(operands[0]).IsFraction:
		return false
	}
	replacesG := a.task.Fraction == AnyFractions && a.task.Takes("g") && (field == "g" || strings.TrimSpace(r.G) != "")
	return a.task.Op != r.Op || replacesG
}

// forTask returns r without the choices that t does not have.
func forTask(r request.Request, t Task) request.Request {
	if r.Op != t.Op {
		r.Var = ""
	}
	if !t.HasMethod(r.Method) {
		r.Method = t.Opens
	}
	for _, option := range []string{"order", "numbers", "modulus"} {
		if !t.Takes(option) {
			*r.Field(option) = ""
		}
	}
	return r
}
