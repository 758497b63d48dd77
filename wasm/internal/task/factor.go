package task

import (
	"maps"
	"math/cmplx"
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/hancock"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var factorTask = Task{
	Op: "factor", Group: "factor", Fields: justF, run: runFactor,
	Methods: []Method{{Name: "hancock"}, {Name: "school"}, {Name: "engine", HasNoSteps: true}}, Opens: "school",
	Options:       []string{"numbers", "modulus"},
	strictModulus: true, methodModulo: "engine",
	splits: true,
	Examples: []Example{
		{"squares", problem{F: "2x^4 - 32"}},
		{"trinomial", problem{F: "10x^2 - x - 21"}},
		{"rational-roots", problem{F: "2x^3 + x^2 - 13x + 6"}},
		{"over-the-reals", problem{F: "x^4 + 1", Numbers: "real"}},
		{"cyclotomic", problem{F: "x^5 - 1", Numbers: "complex"}},
		{"modulo", problem{F: "x^4 + 1", Modulus: "7"}},
		{"hancock", problem{F: "x^5 + x + 1", Method: "hancock"}},
		{"two-variables", problem{F: "2x^2 + xy - y^2 + 3x + 1", Method: "hancock"}},
	},
}

func runFactor(j *job) (outcome, *request.Failure) {
	if j.Method == "hancock" && j.numbers.Kind() == numbers.Modular && !j.ForPage {
		return outcome{}, request.Bad("modulus", "request.modulus-method")
	}
	j.foresee(j.typedFactoringTime())
	engine, failure := j.factorByEngine()
	if failure != nil {
		return outcome{}, failure
	}
	var rules school.Result // once they have run
	return outcome{
		followsSteps: j.Method == "school" && j.numbers.Kind() == numbers.Rational,
		result: json.Object{}.With("unit", j.text(engine.Unit)).With("factors", json.List(engine.Factors, func(part algebraic.Factor) any {
			return json.Object{}.With("factor", j.textIn(part.Field, part.Base)).With("power", part.Power)
		})),
		answer: func() explain.Answer {
			answer := j.Factors(j.f, engine, rules)
			answer.Answer = append(answer.Answer, j.OfferToSplit(j.Request, engine)...)
			if j.Method == "school" {
				answer.Given = []doc.Block{j.Display("f = #1", j.SchoolForm(j.typedForm()))}
				answer.Check = nil // each of the steps can be checked by eye
			}
			return answer
		},
		classical: func(result *json.Object) func() []doc.Block {
			switch {
			case j.Method == "school":
				rules = j.bySchool(engine)
				withRules(result, rules.Rules()...)
				return func() []doc.Block { return j.SchoolSteps(rules) }
			case j.Method == "hancock" && j.numbers.Kind() == numbers.Modular:
				return readySteps(j.Note("hancock.modular"))
			case j.numbers.Kind() == numbers.Modular:
				return readySteps(j.Note("factor.engine-modulo"))
			case j.Method == "engine" && j.numbers.Kind() == numbers.Rational:
				return readySteps(j.Note("factor.engine"))
			case j.Method == "engine":
				return readySteps(j.Note("factor.engine-roots"))
			}
			return j.byHancock(engine, result)
		},
	}, nil
}

// factorByEngine factors f in the job's numbers. Only over the reals and the complex numbers do the factors
// have other fields than that of f.
func (j *job) factorByEngine() (algebraic.Factorization, *request.Failure) {
	if kind := j.numbers.Kind(); kind == numbers.Real || kind == numbers.Complex {
		return algebraic.Split(j.numbers, j.f, j.x), nil
	}
	found, err := j.numbers.Factor(j.f, j.x)
	if err != nil {
		return algebraic.Factorization{}, request.TooLarge("f", "limit.factor-modulo")
	}
	all := algebraic.Factorization{Unit: found.Unit}
	for _, part := range found.Factors {
		all.Factors = append(all.Factors, algebraic.Factor{Field: j.numbers, Base: part.Base, Power: part.Power, Of: part.Base})
	}
	return all, nil
}

func (j *job) bySchool(engine algebraic.Factorization) school.Result {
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
	u, v := a.Field.Approx(a.Value), b.Field.Approx(b.Value)
	if cmplx.Abs(u-v) > 1e-6*(1+cmplx.Abs(u)) {
		return false
	}
	return a.Text() == b.Text() || a.Equal(b)
}

// byHancock runs Hancock's search. Over the reals and the complex numbers it does the rational part.
func (j *job) byHancock(engine algebraic.Factorization, result *json.Object) func() []doc.Block {
	if !numbers.IsRational(j.f) {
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
	if !r.Unit.Equal(overRationals.Unit) || !slices.EqualFunc(r.Factors, overRationals.Factors, func(a, b factor.Factor) bool {
		return a.Power == b.Power && a.Base.Equal(b.Base)
	}) {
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
