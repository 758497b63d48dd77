// Package cyclotomic builds the cyclotomic polynomials Φₖ, and recognizes their products.
package cyclotomic

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

const (
	// orderRatio bounds k/φ(k), the order of a cyclotomic polynomial over its degree, for all k below 2·10⁸.
	orderRatio = 6
	// mostBits is the longest coefficient that is taken, so that the series can be worked out in words.
	mostBits = 32
	// binomialBudget is how many binomials 1 − xᵈ are tried. Other polynomials exhaust it within a few powers of x.
	binomialBudget = 1000
)

// Powers reports whether f, which has one variable and whole coefficients, is a product of cyclotomic polynomials
// up to sign, as xⁿ ± 1 is. If so, Φₖ is in it powers[k] times.
//
// Any power series that starts with 1 is ∏ (1 − xᵈ)^e(d) in just one way, found by clearing its terms in turn.
// As 1 − xᵈ is, up to sign, the product of the Φₖ with k | d, the power of Φₖ is the sum of e over k's multiples.
// If none is negative and the degrees add up, their product and f agree far beyond their degree.
func Powers(f poly.Poly) (powers []int, ok bool) {
	coeffs := f.Dense()
	n := len(coeffs) - 1
	if f.BitLen() > mostBits || !coeffs[0].Abs().IsOne() || !coeffs[n].Abs().IsOne() {
		return nil, false
	}
	series := make([]int64, orderRatio*n+1)
	for i, c := range coeffs {
		series[i], _ = c.Mul(coeffs[0]).Int64()
	}
	powers = make([]int, len(series))
	degree, budget := 0, int64(binomialBudget)
	for d := 1; d < len(series); d++ {
		e := -series[d]
		if e == 0 {
			continue
		}
		budget -= max(e, -e)
		if budget < 0 {
			return nil, false
		}
		timesBinomial(series, d, -int(e))
		degree += d * int(e)
		for k := 1; k <= d; k++ {
			if d%k == 0 {
				powers[k] += int(e)
			}
		}
	}
	if degree != n || slices.Min(powers) < 0 {
		return nil, false
	}
	return powers, true
}

// Polynomial returns Φₖ. For k > 1 it is the product of (1 − x^(k/s))^μ(s) over the square-free divisors s of k.
// Words suffice: the coefficients are below 2¹⁷ for k < 10⁶, and overflow on the way cancels.
func Polynomial(k int, x string) poly.Poly {
	if k == 1 {
		return poly.Var(x).Sub(poly.Int(1))
	}
	type binomial struct{ d, e int }
	binomials := []binomial{{k, 1}}
	for _, p := range arith.PrimeDivisors(k) {
		for _, b := range binomials {
			binomials = append(binomials, binomial{b.d / p, -b.e})
		}
	}
	series := make([]int64, arith.Totient(k)+1)
	series[0] = 1
	for _, b := range binomials {
		timesBinomial(series, b.d, b.e)
	}
	coeffs := make([]integer.Int, len(series))
	for i, c := range series {
		coeffs[i] = integer.New(c)
	}
	return poly.FromDense(x, coeffs)
}

// timesBinomial multiplies a truncated series by (1 − xᵈ)ᵉ.
func timesBinomial(series []int64, d, e int) {
	for ; e > 0; e-- {
		for i := len(series) - 1; i >= d; i-- {
			series[i] -= series[i-d]
		}
	}
	for ; e < 0; e++ {
		for i := d; i < len(series); i++ {
			series[i] += series[i-d]
		}
	}
}
