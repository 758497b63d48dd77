package task

import (
	"strings"

	"eliminant/algebra/poly"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var lcmTask = Task{
	Op: "lcm", Group: "gcd", Fields: fAndG, run: runLCM,
	Methods: []Method{byEuclid, byFactors, bySylvester, byBezout}, Opens: "factors", Options: gcdOptions,
	operands: denominators,
	Examples: []Example{
		{"one-root", problem{F: "x^2 - 1", G: "x^2 + 2x + 1"}},
		{"single-terms", problem{F: "6x^2 y", G: "4x y^3"}},
		{"quadratic-factor", problem{F: "x^4 - 1", G: "x^3 + 2x^2 + x + 2", Method: "sylvester"}},
	},
}

func runLCM(j *job) (outcome, *request.Failure) {
	if failure := j.namedTableauWithinLimits(); failure != nil {
		return outcome{}, failure
	}
	p := j.gcdProblem()
	lcm, failure := j.lcm(p.GCD)
	if failure != nil {
		return outcome{}, failure
	}
	return outcome{
		result: json.Object{}.With("lcm", j.text(lcm)),
		answer: func() explain.Answer { return j.LCM(j.f, j.g, lcm) },
		classical: func(*json.Object) func() []doc.Block {
			last := func() []doc.Block { return []doc.Block{j.LCMStep(p, lcm)} }
			if lcm.IsZero() {
				return last
			}
			if both, ok := j.factorBoth(); ok {
				_, found := j.gcdAndLCM(both)
				return readySteps(j.LCMByFactors(both, found, lcm)...)
			}
			return j.solveGCD(p, last)
		},
	}, nil
}

// lcm is f·g over their gcd d, normalized as a gcd is: only whole coefficients keep their common factor.
func (j *job) lcm(d poly.Poly) (poly.Poly, *request.Failure) {
	if d.IsZero() {
		return d, nil
	}
	missing := j.numbers.Quo(j.g, d)
	size := productSize(j.f, missing)
	if failure := withinLimits(size); failure != nil {
		return poly.Poly{}, failure
	}
	j.foresee(printingTime(size, false))
	product := j.numbers.Mul(j.f, missing)
	_, lcm := j.numbers.Normal(product, j.x)
	if j.areBothWhole() {
		lcm = lcm.Times(product.Content())
	}
	return lcm, nil
}

// productSize estimates the size of a·b.
func productSize(a, b poly.Poly) poly.Size {
	size, box := poly.Size{Bits: float64(a.BitLen() + b.BitLen())}, 1.0
	for _, x := range poly.VarsOf(a, b) {
		degree := float64(a.Degree(x) + b.Degree(x))
		size.Degree, box = max(size.Degree, degree), box*(degree+1)
	}
	size.Terms = min(float64(a.Len())*float64(b.Len()), box)
	return size
}

// denominators puts in place of each fraction its denominator, as a common denominator is their lcm.
func denominators(operands []piece) (below []piece) {
	for _, p := range operands {
		if outline := outlineOf(p); outline.IsFraction && outline.Den != "" {
			p = piece{p.field, p.start + strings.LastIndex(p.text, outline.Den), outline.Den}
		}
		below = append(below, p)
	}
	return below
}
