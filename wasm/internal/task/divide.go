package task

import (
	"errors"

	"eliminant/algebra/division"
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/zamansky"
	"eliminant/internal/synthetic"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var divideTask = Task{
	Op: "divide", Group: "divide", Fields: fAndG, Fraction: OneFraction, run: runDivide,
	Methods: []Method{{Name: "long"}, {Name: "synthetic"}}, Opens: "synthetic",
	Options: []string{"numbers", "modulus", "layout"}, AnyModulus: true,
	dependsOnMain: true,
	impliedBy:     polynomialQuotient,
	Examples: []Example{
		{"numbers", problem{F: "2x^3 - 3x^2 + 4x + 5", G: "x - 2"}},
		{"fractions", problem{F: "x^4 + x + 1", G: "2x^2 - x + 1", Method: "long"}},
		{"factor-theorem", problem{F: "6x^3 - 7x^2 + 1", G: "2x - 1"}},
		{"letters", problem{F: "x^3 + px + q", G: "x - a"}},
		{"modulo", problem{F: "x^4 + 5x + 2", G: "3x^2 + x + 4", Method: "long", Modulus: "7"}},
	},
}

// divisionFields gives a division as a result does. The printer may be nil.
func (j *job) divisionFields(r division.Result, printer poly.Printer) json.Object {
	text := func(p poly.Poly) any {
		return json.Plain(func(out []byte) []byte { return printer.Append(out, p, j.x) })
	}
	if j.numbers.Degree() > 1 {
		text = j.text
	}
	return j.withOver(json.Object{}.With("quotient", text(r.Quotient)).With("remainder", text(r.Remainder)), r.Over)
}

// countPowers counts the powers of the main variable in p.
func (j *job) countPowers(p poly.Poly) int {
	seen := map[int32]bool{}
	for _, exponent := range p.Exponents(j.x) {
		seen[exponent] = true
	}
	return len(seen)
}

// fitsPaper reports whether the division with the given quotient is small enough to set out.
func (j *job) fitsPaper(quotient poly.Poly) bool {
	const mostColumns, mostProducts = 2 * maxDrawnLines, 5000
	lines, columns := j.countPowers(quotient), max(j.countPowers(j.f), j.countPowers(j.g))
	return lines <= maxDrawnLines && columns <= mostColumns && quotient.Len()*j.g.Len() <= mostProducts
}

// canDivide refuses a Euclidean division of f by g that is undefined or past the limits.
func (j *job) canDivide() *request.Failure {
	if failure := j.zeroDivisor(); failure != nil {
		return failure
	}
	size := j.sizeIn(func(f, g poly.Poly) poly.Size { return division.EstimateEuclidean(f, g, j.x) })
	if failure := withinLimits(size); failure != nil {
		return failure
	}
	j.foresee(j.divisionTime(size, j.g.Lead(j.x)))
	return nil
}

// divisorField is the field in which g was typed.
func (j *job) divisorField() string { return fAndG[len(j.typed)-1] }

// zeroDivisor refuses a division by zero, in g or anywhere in a whole fraction.
func (j *job) zeroDivisor() *request.Failure {
	if len(j.typed) == 1 {
		return j.zeroDivisorIn(j.typed[0].Root())
	}
	if j.g.IsZero() {
		return request.Undefined("g", "undefined.divisor")
	}
	return nil
}

// mostLinesByHand is the most lines of a division. Past it an exercise wants only the remainder.
const mostLinesByHand = 15

func runDivide(j *job) (outcome, *request.Failure) {
	if failure := j.canDivide(); failure != nil {
		return outcome{}, failure
	}
	if j.Method == "synthetic" && j.g.Degree(j.x) != 1 && !j.ForPage {
		return outcome{}, j.notLinear()
	}
	r, err := j.numbers.Euclidean(j.f, j.g, j.x)
	if err != nil {
		return outcome{}, j.noInverse(err)
	}
	return outcome{
		result: j.divisionFields(r, nil),
		answer: func() explain.Answer {
			if j.countPowers(r.Quotient) > mostLinesByHand && j.isSparse() && !r.Remainder.IsZero() {
				return j.RemainderFirst(r)
			}
			return j.ByDescending(j.f, j.g, r)
		},
		classical: func(*json.Object) func() []doc.Block { return readySteps(j.divisionSteps(r)...) },
	}, nil
}

// notLinear refuses synthetic division, and offers long division.
func (j *job) notLinear() *request.Failure {
	failure := request.Bad("method", "synthetic.degree", j.g.Degree(j.x))
	failure.Offer = &request.Offer{Key: "synthetic.offer-long", Request: j.Request}
	failure.Offer.Request.Method = "long"
	return failure
}

// divisionSteps divides in the shortest way that the method allows, and compares the outcome with r.
func (j *job) divisionSteps(r division.Result) []doc.Block {
	isLinear := j.g.Degree(j.x) == 1
	isSingleTerm := j.g.Len() == 1 // by which nobody would divide synthetically
	if j.Method == "synthetic" && isLinear && !isSingleTerm && j.f.Degree(j.x) <= maxDrawnLines {
		table, _ := synthetic.Divide(j.numbers, j.f, j.g, j.x) // the engine has inverted the same coefficient
		j.SameDivision(table.Result, r)
		return j.SyntheticSteps(table)
	}
	if !j.fitsPaper(r.Quotient) {
		if steps := j.remainderAlone(r); steps != nil {
			return append([]doc.Block{j.Note("remainder.alone", maxDrawnLines)}, steps...)
		}
		return []doc.Block{j.Note("steps.lines", maxDrawnLines)}
	}
	if steps := j.TermByTerm(j.f, j.g, r); steps != nil {
		return steps
	}
	long, _ := zamansky.DescendingIn(j.numbers, j.f, j.g, j.x)
	j.SameDivision(long.Result, r)
	steps := j.DescendingSteps(long, j.layout())
	if j.Method == "synthetic" && !isLinear && long.Lines != nil {
		steps = append([]doc.Block{j.Note("synthetic.instead", j.g.Degree(j.x))}, steps...)
	}
	if len(long.Lines) > mostLinesByHand && !isLinear {
		if short := j.remainderAlone(r); short != nil {
			return append(short, j.WholeDivision(steps))
		}
	}
	return steps
}

// divisionTime is that of a product of g with a quotient of the given size, whose terms are divided by pivot.
func (j *job) divisionTime(size poly.Size, pivot poly.Poly) seconds {
	products := size.Terms * limbs(size.Bits) * float64(j.g.Len()) * limbs(float64(j.g.BitLen()))
	hasFractions := pivot.Numerator().BitLen() > 1 && j.numbers.Kind() != numbers.Modular
	return products*0.1*nanosecond + printingTime(size, hasFractions)
}

// noInverse returns the failure for the error of a division, whose pivot has no inverse modulo n.
func (j *job) noInverse(err error) *request.Failure {
	missing, ok := errors.AsType[*numbers.NoInverseError](err)
	if !ok {
		panic(err) // a divisor of zero has been refused already
	}
	field, n := j.divisorField(), j.numbers.Modulus()
	if pivot, isNumber := missing.Value.Integer(); isNumber {
		return request.Undefined(field, "numbers.no-inverse",
			request.Quoted(pivot.String()), request.Quoted(n.String()), request.Quoted(integer.GCD(pivot, n).String()))
	}
	return request.Undefined(field, "numbers.letter-pivot", request.Quoted(missing.Value.String()), request.Quoted(n.String()))
}
