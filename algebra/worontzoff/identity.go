// Package worontzoff derives the classical methods of elimination from one identity, after Worontzoff,
// "Sur l'élimination", Nouvelles annales de mathématiques (3) 11, 1892.
//
// Throughout, f = a₀ + … + aₘxᵐ and g = b₀ + … + bₙxⁿ with m ≥ n. Coefficients may hold other variables.
// [NewIdentity] gives the identity, and [NewSystem] the linear system of each method.
package worontzoff

import (
	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
)

// Partials returns H₀p, …, H_{d−1}p, the partial results of Horner's scheme for p of degree d: Hₖp = p div xᵈ⁻ᵏ.
func Partials(p poly.Poly, x string) []poly.Poly {
	partials := make([]poly.Poly, max(0, p.Degree(x)))
	for k := range partials {
		partials[k] = p.Shift(x, k-len(partials))
	}
	return partials
}

// An Identity is the paper's equation 5, which holds for all x and r:
//
//	f(x)·φ − g(x)·Φ = f(r)·φ − g(r)·Φ
type Identity struct {
	OfF, OfG    poly.Poly // the divided differences Φ = (f(x) − f(r))/(x − r) and φ, likewise of g
	Left, Right poly.Poly // each side, expanded on its own
}

// NewIdentity builds the divided differences from Horner's partial results, and expands both sides.
// It panics if the variable r is x, or occurs in f or g.
func NewIdentity(f, g poly.Poly, x, r string) Identity {
	if r == x || f.Has(r) || g.Has(r) {
		panic(fault.Argument{Package: "worontzoff", Problem: "the second variable is not a new one"})
	}
	atR := func(p poly.Poly) poly.Poly { return p.Substitute(x, poly.Var(r)) }
	dividedDifference := func(p poly.Poly) (sum poly.Poly) {
		for _, partial := range Partials(p, x) {
			sum = sum.Shift(x, 1).Add(atR(partial))
		}
		return sum
	}
	id := Identity{OfF: dividedDifference(f), OfG: dividedDifference(g)}
	id.Left = f.Mul(id.OfG).Sub(g.Mul(id.OfF))
	id.Right = atR(f).Mul(id.OfG).Sub(atR(g).Mul(id.OfF))
	return id
}
