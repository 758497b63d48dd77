package task

import (
	"maps"
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/hancock"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// factorByHancock runs Hancock's search. Over the reals and the complex numbers it does the rational part.
func (j *job) factorByHancock(engine algebraic.Factorization, result *json.Object) func() []doc.Block {
	switch {
	case j.numbers.Kind() == numbers.Modular:
		return readySteps(j.Note("hancock.modular"))
	case !numbers.IsRational(j.f):
		return readySteps(j.Note("hancock.irrational"))
	}
	r, err := hancock.Factor(j.f, j.x)
	if err != nil {
		j.warnings = append(j.warnings, &request.Failure{Code: "budget", Key: "hancock.budget"})
		return readySteps(j.Note("hancock.budget"))
	}
	overRationals := explain.Unsplit(engine)
	if j.numbers.Kind() != numbers.Rational {
		overRationals = factor.Of(j.f, j.x)
	}
	same := func(a, b factor.Factor) bool { return a.Power == b.Power && a.Base.Equal(b.Base) }
	if !r.Unit.Equal(overRationals.Unit) || !slices.EqualFunc(r.Factors, overRationals.Factors, same) {
		panic(explain.Disagreement("the factors"))
	}
	if r.Shift != nil {
		shift := json.Object{}
		for _, name := range slices.SortedFunc(maps.Keys(r.Shift), poly.CompareVars) {
			shift = shift.With(name, j.text(r.Shift[name]))
		}
		*result = result.With("shift", shift).With("positive", j.text(r.Positive))
	}
	return func() []doc.Block { return j.Hancock(r, engine) }
}
