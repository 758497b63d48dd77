package task

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/fraction"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var simplifyTask = Task{
	Op: "simplify", Group: "divide", Fields: justF, Fraction: AnyFractions, run: runSimplify,
	Options:   []string{"numbers", "modulus"},
	impliedBy: otherFractions,
	Examples: []Example{
		{"cancel", problem{F: "(x^2 - 9)/(2x^2 + 4x - 6)"}},
		{"difference", problem{F: "x/(x - 2) - 8/(x^2 - 4)"}},
		{"quotient", problem{F: "((x^2 - 1)/(x + 2)) / ((x + 1)/(x^2 - 4))"}},
		{"complex-fraction", problem{F: "(1/x + 1/y)/(x/y - y/x)"}},
	},
}

func runSimplify(j *job) (outcome, *request.Failure) {
	const mostRead = 4000 // bytes of an expression whose steps anyone would read
	whole := j.typed[0].Root()
	if failure := j.zeroDivisorIn(whole); failure != nil {
		return outcome{}, failure
	}
	j.unreduced = nil // the steps reduce each part as they reach it
	value := func(p poly.Poly) poly.Poly {
		p, _ = j.admitted(p)
		return p
	}
	algebra := simplify.Algebra{Numbers: j.numbers, X: j.x}
	isExpansion := len(whole.Divisors()) == 0 // With no fraction in it, it can only be multiplied out.
	j.foresee(j.simplifyingTime(isExpansion))
	num, den := j.lowestTerms()
	return outcome{
		result: json.Object{}.With("numerator", j.text(num)).With("denominator", j.text(den)),
		answer: func() explain.Answer {
			if isExpansion {
				answer := j.Expansion(j.asTyped(), j.f)
				answer.Title = j.Language().Text("title.expand")
				return answer
			}
			lowest := simplify.Quotient{Above: algebra.Factor(num), Below: algebra.Factor(den)}
			return j.Simplified(j.asTyped(), lowest, algebra.Excluded(whole, value))
		},
		classical: func(*json.Object) func() []doc.Block {
			switch {
			case isExpansion:
				return readySteps(j.expansionSteps()...)
			case len(j.F) > mostRead:
				return readySteps(j.Note("simplify.too-long"))
			case j.numbers.Kind() == numbers.Modular && j.hasPartWithNoValue(whole):
				return readySteps(j.Note("simplify.no-residue"))
			}
			stages := algebra.Stages(whole, value)
			last := stages[len(stages)-1].After
			explain.MustAgree("the numerator", algebra.Value(last.Above), num)
			explain.MustAgree("the denominator", algebra.Value(last.Below), den)
			return func() []doc.Block { return j.SimplifySteps(stages) }
		},
	}, nil
}

// simplifyingTime is that of cancelling f/g and printing it. A document also shows a fraction in its factors.
func (j *job) simplifyingTime(isExpansion bool) seconds {
	forecast := j.gcdTime() + printingTimeOf(j.f) + printingTimeOf(j.g)
	if j.Steps && !isExpansion {
		forecast += j.factoringTime(j.f) + j.factoringTime(j.g)
	}
	return forecast
}

// hasPartWithNoValue reports whether a part of an expression has no value by itself, as 0.2x has none modulo 5.
func (j *job) hasPartWithNoValue(part syntax.Part) bool {
	if part.IsPolynomial() {
		if _, hasValue := j.admitted(part.Poly()); !hasValue {
			return true
		}
	}
	return slices.ContainsFunc(part.Parts(), j.hasPartWithNoValue)
}

// lowestTerms cancels f/g. The denominator is monic, or over the rationals both have whole coefficients.
func (j *job) lowestTerms() (num, den poly.Poly) {
	lowest := fraction.Field{Numbers: j.numbers}.New(j.f, j.g)
	unit, den := j.numbers.Normal(lowest.Den(), j.x)
	num = j.numbers.Quo(lowest.Num(), unit)
	if j.numbers.Kind() != numbers.Rational {
		return num, den
	}
	return num.Numerator(), den.Times(num.Denominator())
}

// zeroDivisorIn refuses a fraction in f that divides by what is zero in the job's numbers.
func (j *job) zeroDivisorIn(whole syntax.Part) *request.Failure {
	for _, divisor := range whole.Divisors() {
		for _, f := range divisor.Ratio().Num {
			if base, ok := j.admitted(f.Base); !ok || base.IsZero() {
				start, end := divisor.Span()
				failure := request.Undefined("", "simplify.zero", request.Quoted(divisor.Text()))
				return j.failIn(wholeOf(j.Request, "f").part(start, end), failure)
			}
		}
	}
	return nil
}
