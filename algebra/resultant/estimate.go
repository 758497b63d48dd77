package resultant

import (
	"math"
	"slices"

	"eliminant/algebra/internal/interpolate"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// Estimate returns the size of the resultant of f and g, in time close to linear in theirs. The degree and the bits
// are bounds. For sparse input the number of terms is a guess, usually high but sometimes about half the truth.
// For the discriminant of f, take its derivative as g.
func Estimate(f, g poly.Poly, x string) poly.Size {
	if f.Degree(x) < g.Degree(x) {
		f, g = g, f
	}
	if g.IsZero() {
		return poly.Size{}
	}
	p := newPair(f.Numerator(), g.Numerator(), x)
	denominator := p.n*(f.Denominator().BitLen()-1) + p.m*(g.Denominator().BitLen()-1)
	degree := slices.Max(append(p.degrees.Degrees, 0))
	if p.hidden != "" {
		degree = p.degrees.Total
	}
	return poly.Size{
		Terms:  min(p.degrees.Count(), p.sparseTerms()),
		Bits:   float64(max(p.bits, denominator)),
		Degree: float64(degree),
	}
}

// sparseTerms guesses the number of terms of the resultant from those of f and g.
//
// Each is a product of n terms of f and m of g, whose powers of x add up to m·n. Of all such products, about
// one in √(m·n·(m + n)) meets that condition; twice as many are counted.
func (p *pair) sparseTerms() float64 {
	spread := max(1, math.Sqrt(float64(p.m)*float64(p.n)*float64(p.m+p.n))/2)
	terms := max(1, choices(p.f.Len(), p.n)*choices(p.g.Len(), p.m)/spread)
	// Many products coincide when terms share their monomials in the parameters.
	inF, inG, inBoth := p.monomials(p.f), p.monomials(p.g), p.monomials(p.f, p.g)
	terms = min(terms, choices(inF, p.n)*choices(inG, p.m))
	if inBoth < max(p.f.Len(), p.g.Len()) {
		spread = 1
	}
	return min(terms, max(1, choices(inBoth, p.m+p.n)/spread))
}

// monomials counts the monomials in the parameters that occur in ps.
func (p *pair) monomials(ps ...poly.Poly) int {
	b := poly.NewBuilder(p.params)
	for _, q := range ps {
		for exps, c := range q.Terms(p.params) {
			b.Add(exps, c.Abs())
		}
	}
	return b.Poly().Len()
}

// choices returns the number of ways to choose k things of n, with repetition.
func choices(n, k int) float64 { return arith.Binomial(float64(n+k-1), float64(k)) }

// isDense reports whether f and g hold a fair share of the terms that their degrees allow.
func (p *pair) isDense() bool {
	const share = 4
	vars := append([]string{p.x}, p.params...)
	for _, q := range []poly.Poly{p.f, p.g} {
		all := interpolate.Bounds{Total: q.TotalDegree()}
		for _, y := range vars {
			all.Degrees = append(all.Degrees, q.Degree(y))
		}
		if float64(share*q.Len()) < all.Count() {
			return false
		}
	}
	return len(p.params) < 2 || p.degrees.Count() < share*p.sparseTerms()
}
