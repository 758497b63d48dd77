package task

import (
	"errors"
	"math"
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
	"eliminant/internal/interpolation"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var interpolateTask = Task{
	Op: "interpolate", Group: "divide", Fields: []string{"given"}, run: runInterpolate,
	Options:   []string{"numbers", "modulus"},
	impliedBy: givenValues,
	Examples: []Example{
		{"points", problem{Given: "(-1, 6); (0, 1); (2, 3)"}},
		{"derivatives", problem{Given: "P(0) = 1; P'(0) = 0; P(2) = 5; P'(2) = 8"}},
		{"remainders", problem{Given: "2x mod (x - 1)^2; 3 mod x^2 + 1"}},
		{"letters", problem{Given: "P(0) = a; P(1) = b; P(2) = c"}},
	},
	read: func(*job) *request.Failure { return nil }, // runInterpolate keeps the place of each condition
}

const (
	maxConditions      = 1000 // where a remainder counts as its divisor's degree
	maxDrawnConditions = 12
)

func runInterpolate(j *job) (outcome, *request.Failure) {
	given, failure := j.readConditions()
	if failure != nil {
		return outcome{}, failure
	}
	p := interpolation.Problem{Field: fraction.Field{Numbers: j.numbers}, X: j.x, Conditions: given.conditions}
	if failure := interpolationWithinLimits(p); failure != nil {
		return outcome{}, failure
	}
	s, err := p.Solve()
	if conflict, ok := errors.AsType[*interpolation.ConflictError](err); ok {
		at := given.pieces[conflict.Place]
		return outcome{}, j.failIn(at, request.Undefined("", "interpolate.conflict", at.quoted()))
	}
	if err != nil {
		return outcome{}, request.TooLarge("given", "interpolate.unknowns", interpolation.MaxUnknowns)
	}
	// The document takes its letters and its named roots from f and g. The conditions need no step that reduces them.
	j.f, j.g, j.unreduced = s.Value.Num(), s.Value.Den(), nil
	j.Main = j.x
	w := explain.Interpolation{Writer: j.Writer, Problem: p, Name: given.name}
	return outcome{
		result:    j.withOver(json.Object{}.With("value", j.text(s.Value.Num())), s.Value.Den()),
		answer:    func() explain.Answer { return w.Answer(s) },
		classical: func(*json.Object) func() []doc.Block { return readySteps(interpolationSteps(w, s.Value)...) },
	}, nil
}

// interpolationWithinLimits bounds the result by Cramer's rule. Its determinants have a degree of about count²/2
// in the points and the divisors.
func interpolationWithinLimits(p interpolation.Problem) *request.Failure {
	if p.Count() > maxConditions {
		return request.TooLarge("given", "interpolate.too-many", maxConditions)
	}
	count := float64(p.Count())
	var places []poly.Poly
	var placeBits, placeDegree, valueBits, valueTerms float64
	for _, c := range p.Conditions {
		place := c.At.Add(c.Divisor)
		places = append(places, place)
		placeBits = max(placeBits, float64(place.BitLen()+place.Denominator().BitLen()))
		placeDegree = max(placeDegree, float64(place.TotalDegree()))
		valueBits = max(valueBits, float64(c.Value.BitLen()+c.Value.Denominator().BitLen()))
		valueTerms += float64(c.Value.Len())
	}
	size := poly.Size{Terms: count + valueTerms, Bits: valueBits + count*placeBits}
	letters := slices.DeleteFunc(numbers.Vars(places...), func(name string) bool { return name == p.X })
	for i := range letters {
		size.Degree = math.Ceil(placeDegree * count * (count - 1) / 2)
		size.Terms *= 1 + size.Degree/float64(i+1)
	}
	return withinLimits(size)
}

// interpolationSteps solves the problem by the method that a course would use for it.
func interpolationSteps(w explain.Interpolation, engine fraction.Fraction) []doc.Block {
	agree := func(value fraction.Fraction) {
		explain.MustAgree("the polynomial", value.Num(), engine.Num())
		explain.MustAgree("the denominator", value.Den(), engine.Den())
	}
	if w.Count() > maxDrawnConditions {
		return []doc.Block{w.Note("interpolate.too-long", maxDrawnConditions)}
	}
	if nodes, value, applies := w.ByLagrange(); applies {
		agree(value)
		return w.Lagrange(nodes, value)
	}
	if formula, applies := w.ByTaylor(); applies {
		agree(formula.Value)
		return w.TaylorSteps(formula)
	}
	if !slices.ContainsFunc(w.Conditions, func(c interpolation.Condition) bool { return c.Order > 0 }) {
		merges, value := w.ByBezout()
		agree(value)
		return w.Merges(merges, value)
	}
	system, _ := w.ByCoefficients() // the engine has found no conflict
	agree(system.Value)
	return w.Coefficients(system)
}
