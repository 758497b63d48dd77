package task

import (
	"math/cmplx"
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/school"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
)

// factorBySchool runs the rules, and compares their factors with the engine's.
func (j *job) factorBySchool(engine algebraic.Factorization) school.Result {
	r, err := school.Factor(j.numbers, j.typedForm(), j.x)
	if err != nil {
		panic(err) // the engine has factored all of f, of which the rules hand it only parts
	}
	agrees := r.Unit.Equal(engine.Unit) && len(r.Factors) == len(engine.Factors)
	for _, theirs := range engine.Factors {
		agrees = agrees && slices.ContainsFunc(r.Factors, func(ours school.Part) bool { return isSameFactor(ours, theirs) })
	}
	if !agrees {
		panic(explain.Disagreement("the factors"))
	}
	return r
}

// isSameFactor compares two factors exactly, though their coefficients may be written in different fields.
func isSameFactor(ours school.Part, theirs algebraic.Factor) bool {
	if ours.Power != theirs.Power {
		return false
	}
	if theirs.Roots == nil {
		return ours.Base.Equal(theirs.Base)
	}
	x := numbers.MainVar(theirs.Base)
	return slices.EqualFunc(ours.Base.Coeffs(x), theirs.Base.Coeffs(x), func(a, b poly.Poly) bool {
		return isSameNumber(algebraic.Number{Field: ours.Numbers, Value: a}, algebraic.Number{Field: theirs.Field, Value: b})
	})
}

// isSameNumber spares the exact comparison for numbers that are far apart, or that are written alike.
func isSameNumber(a, b algebraic.Number) bool {
	const farApart = 1e-6 // relative to their size, and far more than the error of an approximation
	u, v := a.Field.Approx(a.Value), b.Field.Approx(b.Value)
	if cmplx.Abs(u-v) > farApart*(1+cmplx.Abs(u)) {
		return false
	}
	return a.Text() == b.Text() || a.Equal(b)
}

// withRules adds to a result the names of the school rules that were applied.
func withRules(result *json.Object, rules ...school.Rule) {
	*result = result.With("rules", json.List(rules, func(rule school.Rule) any { return string(rule) }))
}
