package task

import (
	"slices"
	"strings"

	"eliminant/wasm/internal/request"
)

// A shape is a form of text that calls for a task by itself. A task claims one in its field impliedBy.
type shape int

const (
	noShape            shape = iota
	givenValues              // P(0) = 1, P(1) = 3
	severalEquations         // x + y = 3, xy = 2
	oneEquation              // x² = 2
	bracketsToCompute        // compute (x + 1)(x + 2) in Z_3[x]
	polynomialQuotient       // x² + 1 ÷ x − 2
	otherFractions           // 1/x + 1/(x + 1)
)

// tasksWithoutWords returns the tasks that a text may be for if it names none: the request's own, and any that the
// shape of the text calls for.
func (e *exercise) tasksWithoutWords(r request.Request) (tasks []Task) {
	own, hasOwn := Find(r.Op)
	found, rulesOutOwn := e.shapeUnder(own, hasOwn)
	if hasOwn && !rulesOutOwn {
		tasks = append(tasks, own)
	}
	for _, t := range All {
		if found != noShape && t.impliedBy == found {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

// shapeUnder returns the shape of e in a request for the task own, and whether e cannot be meant for that task.
func (e *exercise) shapeUnder(own Task, hasOwn bool) (found shape, rulesOutOwn bool) {
	if own.Takes("given") || own.Takes("vars") {
		return noShape, false
	}
	operands := e.operands(cut{lines: true, tightCommas: true}, false)
	count := len(operands)
	areEquations := !slices.ContainsFunc(operands, func(p piece) bool { return !isEquation(p) })
	switch {
	case count > 1 && isValueGiven(operands[count-1]) && isValueGiven(operands[count-2]):
		return givenValues, true
	case count > 1 && areEquations:
		return severalEquations, false
	case count == 1 && areEquations && e.whole.field == "problem" && (!hasOwn || own.Equations):
		return oneEquation, false
	case len(e.formulas) != 1 || own.Fraction != NoFraction:
		return noShape, false
	}
	only := e.formulas[0].piece
	outline := outlineOf(only)
	switch {
	case !hasOwn && e.hasWords && !outline.IsFraction && strings.Contains(only.text, "("):
		return bracketsToCompute, true
	case isPolynomialQuotient(only):
		return polynomialQuotient, true
	case own.Equations || !outline.IsFraction:
		return noShape, false
	case outline.IsEquation:
		return oneEquation, true
	}
	return otherFractions, true
}

// isValueGiven reports whether p is like P(2) = 1 or f'(0) = 3.
func isValueGiven(p piece) bool {
	name, rest, _ := strings.Cut(p.text, "(")
	at, value, _ := strings.Cut(rest, ")")
	isNamed := polynomialNamed(strings.TrimRight(name, "'′")) != ""
	return isNamed && at != "" && isWholeNumber(piece{text: at}) && startsWithAny(value, "=", " =")
}

// isPolynomialQuotient reports whether p is one polynomial ÷ another that is no number.
func isPolynomialQuotient(p piece) bool {
	above, below, ok := splitAtBar(p, "÷", `\div`)
	if !ok {
		return false
	}
	divisor := outlineOf(below)
	return !outlineOf(above).IsFraction && !divisor.IsFraction && len(divisor.Vars) > 0
}
