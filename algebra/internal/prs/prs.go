// Package prs runs Euclid's algorithm without fractions, as the subresultant remainder sequence.
//
// Let f and g have the degrees m ≥ n. For each level i below n, the subresultant Sᵢ is a combination uf + vg of degree
// at most i whose coefficients are minors of Sylvester's matrix. So S₀ is the resultant, and the last Sᵢ that is not 0
// is the gcd, up to a factor. Minors grow only linearly, whereas the remainders of a division without fractions grow
// exponentially. Each subresultant is nevertheless such a remainder, over a factor that is known beforehand.
//
// Suppose that S_d has degree d and the leading coefficient s, and that S_{d−1} has degree e. Usually e is d − 1.
// Otherwise the levels between the two vanish. Either way, with prem for the remainder without fractions,
//
//	S_e = (lc S_{d−1} / s)^(d−e−1) · S_{d−1},    S_{e−1} = prem(S_d, −S_{d−1}) / (s^(d−e) · lc S_d).
//
// Then S_e has degree e, and the step repeats.
//
// [Subresultants] follows these two formulas as they stand, in any field, and gives every level. [Run] is the rational
// engine's form of them: it gives only the end, on a budget, and by Lazard's and Ducos's methods nothing on its way is
// much larger than a subresultant. It works one coefficient at a time, which would make reducing in a field slow.
package prs

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/arith"
)

// Run returns the resultant in x of two nonzero polynomials, and their last nonzero remainder,
// which is their gcd up to a factor free of x. It returns false if it runs out of budget.
func Run(f, g poly.Poly, x string, budget *Budget) (resultant, last poly.Poly, ok bool) {
	high, low, swaps := coefficients(f.Coeffs(x)), coefficients(g.Coeffs(x)), 0
	if len(high) < len(low) {
		high, low, swaps = low, high, f.Degree(x)*g.Degree(x)
	}
	if len(low) == 1 {
		return low[0].Pow(len(high) - 1), low[0], true
	}
	// Here a is S_d, minor is its s, b is S_{d−1} and c is S_e. At the start, the lower operand stands in for S_d.
	a, minor := low, budget.pow(low.lead(), len(high)-len(low))
	b := budget.pseudoRemainder(high, low.negated())
	for len(b) > 0 && !budget.Spent() {
		progress.Report(len(low)-len(b), len(low))
		before, c := budget.left(), b
		if gap := len(a) - len(b); gap > 1 {
			c = budget.divide(budget.times(budget.lazard(b.lead(), minor, gap-1), b), minor)
		}
		if len(c) == 1 {
			return arith.Signed(c[0], swaps), c[0], !budget.Spent()
		}
		a, b, minor = c, budget.next(a, b, c, minor), c.lead()
		// Each term left usually means a further step, and the steps grow dearer.
		budget.foresee((before - budget.left()) * float64(len(b.present())-2))
	}
	return poly.Poly{}, poly.FromCoeffs(x, a), !budget.Spent()
}

// lazard returns cⁿ/minorⁿ⁻¹. Each such power on the way is a polynomial too.
func (budget *Budget) lazard(c, minor poly.Poly, n int) poly.Poly {
	switch {
	case n == 1:
		return c
	case n%2 == 1:
		return budget.quo(budget.Mul(budget.lazard(c, minor, n-1), c), minor)
	}
	return budget.quo(budget.pow(budget.lazard(c, minor, n/2), 2), minor)
}

// leastGap is the mean gap between the exponents of a dividend past which it pays to jump from term to term.
const leastGap = 100

// next returns S_{e−1}, with the names of [Run]. It may overwrite a.
//
// The formula as it stands is the quicker way if nothing divides out of it, or if it can jump long gaps.
func (budget *Budget) next(a, b, c coefficients, minor poly.Poly) coefficients {
	d, e := len(a)-1, len(b)-1
	isSparse := e == 1 && d > leastGap*len(a.present())
	if !isSparse && !(isUnit(minor) && isUnit(a.lead())) {
		return budget.ducos(a, b, c, minor)
	}
	known := budget.Mul(budget.pow(minor, d-e), a.lead())
	return budget.divide(budget.pseudoRemainder(a, b.negated()), known)
}

func isUnit(c poly.Poly) bool { return c.IsOne() || c.Len() == 1 && c.Neg().IsOne() }

// ducos is the usual way of [Budget.next]. The result is a multiple of the remainder of a by b, so it is summed
// from h = lead(c)·xʲ mod b for each power of x in a. No h is larger than a subresultant.
func (budget *Budget) ducos(a, b, c coefficients, minor poly.Poly) coefficients {
	d, e := len(a)-1, len(b)-1
	h, sum := c[:e].negated(), budget.times(c.lead(), a[:e])
	var top poly.Poly // the coefficient of xᵉ in −x·h
	for j := e; !budget.Spent(); j++ {
		budget.addMultiple(sum, a[j], h)
		top, h = h.lead().Neg(), slices.Concat(coefficients{{}}, h[:e-1])
		if j == d-1 {
			break
		}
		h.add(budget.divide(budget.times(top, b[:e]), b.lead()))
	}
	h.add(budget.divide(sum, a.lead()))
	result := budget.times(top, b[:e])
	budget.addMultiple(result, b.lead(), h)
	return budget.divide(result, arith.Signed(minor, d-e+1)).trimmed()
}
