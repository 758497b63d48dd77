package task

import (
	"math"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

const (
	maxTableau       = 400 // order
	maxDrawnTableau  = 40
	maxDrawnLines    = 40 // of a long division
	maxModulusDigits = 2000
)

// withinLimits refuses a result whose estimated size is past a limit.
func withinLimits(size poly.Size) *request.Failure {
	switch digits := size.Bits * math.Log10(2); {
	case size.Degree > syntax.MaxDegree+1: // the remainder at the highest order is one past it
		return request.TooLarge("", "limit.degree")
	case digits > syntax.MaxDigits:
		return request.TooLarge("", "limit.digits")
	case size.Terms > syntax.MaxTerms:
		return request.TooLarge("", "limit.terms")
	case size.Terms*digits > syntax.MaxBytes:
		return request.TooLarge("", "limit.bytes")
	}
	return nil
}

// The usual values of [Method.tableauOrder].
func sumOfDegrees(m, n int) int { return m + n }
func higherDegree(m, n int) int { return max(m, n) }

// tableauOrder is the order of the method's matrix for f and g.
func (j *job) tableauOrder(method Method) int {
	return method.tableauOrder(max(j.f.Degree(j.x), 0), max(j.g.Degree(j.x), 0))
}

func tableauWithinLimits(order int) *request.Failure {
	if order > maxTableau {
		return request.TooLarge("", "limit.tableau", order, maxTableau)
	}
	return nil
}

// namedTableauWithinLimits refuses a request for a method whose tableau is past the limit. The page names
// a method just by having one selected, so it gets the answer and a note instead.
func (j *job) namedTableauWithinLimits() *request.Failure {
	if j.Method == "" || j.ForPage || j.method().tableauOrder == nil {
		return nil
	}
	return tableauWithinLimits(j.tableauOrder(j.method()))
}

// tableauNotDrawn stands in for the steps when their tableau is past maxDrawnTableau.
func (j *job) tableauNotDrawn(order int) func() []doc.Block {
	return readySteps(j.Note("steps.order", order, maxDrawnTableau))
}

// divisionNotDrawn stands in for the steps when their long division is past maxDrawnLines.
func (j *job) divisionNotDrawn() func() []doc.Block {
	return readySteps(j.Note("steps.lines", maxDrawnLines))
}
