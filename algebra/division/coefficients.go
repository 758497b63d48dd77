package division

import (
	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// byCoefficients is long division by ascending powers, for integer coefficients and any parameters.
//
// The k-th coefficient of the quotient is (over·fₖ − g₁qₖ₋₁ − g₂qₖ₋₂ − …)/g₀. Where that division is not exact,
// over is multiplied by the missing factor. So must all the earlier coefficients be. Those within the window that later
// ones depend on are multiplied at once, and the others at the end.
func byCoefficients(f, g poly.Poly, x string, order int) Result {
	a, b := f.Truncate(x, order+1).Coeffs(x), g.Neg().Truncate(x, order+1).Coeffs(x)
	constant, window := b[0].Neg(), len(b)-1
	var present []int // the powers of x in the divisor
	for j := 1; j <= window; j++ {
		if !b[j].IsZero() {
			present = append(present, j)
		}
	}
	q, missing, over := make([]poly.Poly, order+1), make([]poly.Poly, order+1), poly.Int(1)
	var terms []poly.Poly
	for k := range q {
		progress.Report(k, len(q))
		terms = terms[:0]
		if k < len(a) && !a[k].IsZero() {
			terms = append(terms, over.Mul(a[k]))
		}
		for _, j := range present {
			if j <= k && !q[k-j].IsZero() {
				terms = append(terms, b[j].Mul(q[k-j]))
			}
		}
		sum := poly.Sum(terms...)
		var exact bool
		q[k], exact = sum.Divide(constant)
		if exact && q[k].IsIntegral() {
			continue
		}
		shared := gcd.Of(constant, sum)
		q[k], missing[k] = sum.Quo(shared), constant.Quo(shared)
		over = over.Mul(missing[k])
		for i := max(0, k-window); i < k; i++ {
			if !q[i].IsZero() {
				q[i] = q[i].Mul(missing[k])
			}
		}
	}
	// The factors that came after a coefficient had left the window are made up now.
	stillNeeded := poly.Int(1)
	for i := order - window - 1; i >= 0; i-- {
		if later := missing[i+window+1]; !later.IsZero() {
			stillNeeded = stillNeeded.Mul(later)
		}
		q[i] = q[i].Mul(stillNeeded)
	}
	// Only the last terms of the quotient reach the remainder.
	quotient, first := poly.FromCoeffs(x, q), max(0, order+1-g.Degree(x))
	lastTerms := g.Mul(quotient.Shift(x, -first)).Shift(x, first-order-1)
	return Result{Quotient: quotient, Remainder: over.Mul(f.Shift(x, -order-1)).Sub(lastTerms), Over: over}
}
