package task

import (
	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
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
			switch j.method().Name {
			case "school":
				rules = j.factorBySchool(engine)
				withRules(result, rules.Rules()...)
				return func() []doc.Block { return j.SchoolSteps(rules) }
			case "hancock":
				return j.factorByHancock(engine, result)
			}
			return readySteps(j.engineNote())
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

// engineNote says how the engine factors in the job's numbers.
func (j *job) engineNote() doc.Block {
	switch j.numbers.Kind() {
	case numbers.Rational:
		return j.Note("factor.engine")
	case numbers.Modular:
		return j.Note("factor.engine-modulo")
	}
	return j.Note("factor.engine-roots")
}
