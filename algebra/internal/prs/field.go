package prs

import (
	"iter"

	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/arith"
)

// A Field is the numbers in which coefficients are reduced. A numbers.System is one.
type Field interface {
	Reduce(p poly.Poly) poly.Poly
	Pow(p poly.Poly, n int) poly.Poly
	Quo(p, q poly.Poly) poly.Poly
}

// Subresultants yields each level i and its Sᵢ, from the top down, if that is not 0. The polynomials are reduced in
// the field, and deg f ≥ deg g ≥ 0. If f has the higher degree, the first level is that of g, with a multiple of g.
func Subresultants(field Field, f, g poly.Poly, x string) iter.Seq2[int, poly.Poly] {
	// timesPower returns p·cⁿ.
	timesPower := func(p, c poly.Poly, n int) poly.Poly {
		if n == 0 {
			return p
		}
		return field.Reduce(p.Mul(field.Pow(c, n)))
	}
	// remainder returns prem(a, −b).
	remainder := func(a, b poly.Poly) poly.Poly {
		lead, n := b.Lead(x).Neg(), b.Degree(x)
		steps := a.Degree(x) - n + 1
		for ; a.Degree(x) >= n; steps-- {
			progress.Report(g.Degree(x)-n, g.Degree(x))
			a = field.Reduce(a.Mul(lead).Add(b.Mul(a.Lead(x)).Shift(x, a.Degree(x)-n)))
		}
		return timesPower(a, lead, steps)
	}
	return func(yield func(int, poly.Poly) bool) {
		gap := f.Degree(x) - g.Degree(x)
		if gap > 0 && !yield(g.Degree(x), timesPower(g, g.Lead(x), gap-1)) || !g.Has(x) {
			return
		}
		// Here a is S_d, b is S_{d−1} and c is S_e. At the start, g stands in for S_d.
		a, b, s := g, remainder(f, g), field.Pow(g.Lead(x), gap)
		for !b.IsZero() {
			d, e, c := a.Degree(x), b.Degree(x), b
			if e < d-1 {
				if !yield(d-1, b) {
					return
				}
				c = field.Quo(timesPower(b, b.Lead(x), d-e-1), field.Pow(s, d-e-1))
			}
			if !yield(e, c) || e == 0 {
				return
			}
			a, b, s = c, field.Quo(remainder(a, b), timesPower(a.Lead(x), s, d-e)), c.Lead(x)
		}
	}
}

// RunIn is [Run] for polynomials that are reduced in a field, with no budget.
func RunIn(field Field, f, g poly.Poly, x string) (resultant, last poly.Poly) {
	swaps := 0
	if f.Degree(x) < g.Degree(x) {
		f, g, swaps = g, f, f.Degree(x)*g.Degree(x)
	}
	if !f.Has(x) {
		return poly.Int(1), g
	}
	last = g
	for _, subresultant := range Subresultants(field, f, g, x) {
		last = subresultant
	}
	if last.Has(x) {
		return poly.Poly{}, last
	}
	return field.Reduce(arith.Signed(last, swaps)), last
}
