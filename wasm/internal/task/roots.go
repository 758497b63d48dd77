package task

import (
	"slices"
	"strings"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/sturm"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var rootsTask = Task{
	Op: "roots", Group: "solve", Fields: justF, Equations: true, Fraction: AnyFractions, read: readEquation, run: runRoots,
	Methods: []Method{{Name: "school"}, {Name: "sturm"}, {Name: "determinants"}},
	Numbers: "complex", AnyModulus: true,
	Options:   []string{"numbers", "modulus"},
	impliedBy: oneEquation,
	Examples: []Example{
		{"roots-cubic", problem{F: "2x^3 - 5x^2 + 1 = 0"}},
		{"roots-quadratic", problem{F: "x^2 = 2x + 1"}},
		{"roots-polar", problem{F: "z^3 = 8i"}},
		{"roots-sturm", problem{F: "x^5 - 4x + 2", Method: "sturm", Numbers: "real"}},
		{"roots-determinants", problem{F: "x^4 + x - 1", Method: "determinants", Numbers: "real"}},
		{"roots-modulo", problem{F: "x^2 = 1", Modulus: "8"}},
	},
}

// maxRootsDegree is the highest degree whose roots are listed. Modulo n it is their number that is limited.
const maxRootsDegree = 1000

func runRoots(j *job) (outcome, *request.Failure) {
	vars := numbers.Vars(j.f, j.g, poly.Var(j.x))
	switch {
	case len(vars) > 1:
		return outcome{}, request.Bad("f", "roots.one-unknown", strings.Join(vars, ", "))
	case j.numbers.Kind() == numbers.Modular:
		return j.rootsModulo()
	case j.f.IsZero() && !j.ForPage && j.g.Has(j.x):
		return outcome{}, request.Undefined("f", "roots.identity-defined")
	case j.f.IsZero() && !j.ForPage:
		return outcome{}, request.Undefined("f", "roots.identity")
	case j.f.Degree(j.x) > maxRootsDegree:
		return outcome{}, request.TooLarge("f", "roots.degree", j.f.Degree(j.x), maxRootsDegree)
	case j.countsBySigns() && !j.ForPage && !j.numbers.IsReal(j.f):
		return outcome{}, request.Bad("method", "roots.real-only")
	}
	j.foresee(j.factoringTime(j.f))
	e := j.equation()
	found := j.wantedRoots(e.Reduced)
	result := json.Object{}.With("roots", json.List(found, func(r algebraic.Root) any {
		return json.Object{}.With("value", r.Text()).With("multiplicity", r.Multiplicity).With("real", r.Digits.Real).
			With("approx", []any{json.Number(r.Digits.Re), json.Number(r.Digits.Im)})
	}))
	if j.numbers.IsReal(e.Reduced) && !e.Reduced.IsZero() {
		positive, negative, _ := sturm.Descartes(j.numbers, e.Reduced, j.x) // a constant has no changes of sign
		result = result.With("descartes", json.Object{}.With("positive", positive.Changes()).With("negative", negative.Changes()))
	}
	return outcome{
		result: result,
		answer: func() explain.Answer { return j.Roots(e, found) },
		classical: func(result *json.Object) func() []doc.Block {
			if j.countsBySigns() {
				return j.rootsBySigns(e, found)
			}
			return j.rootsBySchool(e, found, result)
		},
	}, nil
}

// wantedRoots returns the roots of f that are of the job's kind of number.
func (j *job) wantedRoots(f poly.Poly) []algebraic.Root {
	if j.numbers.Kind() == numbers.Rational && !f.IsZero() {
		factors, _ := j.numbers.Factor(f, j.x) // which cannot fail over the rationals
		f = poly.Int(1)
		for _, part := range factors.Factors {
			if part.Base.Degree(j.x) == 1 {
				f = f.Mul(part.Base.Pow(part.Power))
			}
		}
	}
	return slices.DeleteFunc(algebraic.Roots(j.numbers, f, j.x), func(r algebraic.Root) bool {
		return j.numbers.Kind() == numbers.Real && !r.Digits.Real
	})
}

func mustAgreeOnRoots(agree bool) {
	if !agree {
		panic(explain.Disagreement("the roots"))
	}
}
