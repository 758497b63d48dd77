package numbers

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// splitQuadratic factors a monic square-free quadratic in x alone, in a field whose generators are all of degree 2.
func (s System) splitQuadratic(f poly.Poly, x string) []poly.Poly {
	half := f.Coeff(x, 1).Over(integer.New(2))
	root, ok := s.squareRoot(s.Sub(half.Mul(half), f.Coeff(x, 0)))
	if !ok {
		return []poly.Poly{f}
	}
	centred := poly.Var(x).Add(half)
	return []poly.Poly{centred.Sub(root), centred.Add(root)}
}

func (s System) hasOnlyQuadratics() bool {
	return s.find(func(g *generator) bool { return g.degree != 2 }) == nil
}

// squareRoot returns a square root of a ≠ 0 in a field whose generators are all of degree 2, if there is one.
// This is far quicker than a norm, whose degree doubles with each generator.
//
// Let t be the last generator, moved so that t² = d lies in the field below. If (u + vt)² = p + qt, then u² − dv² is a
// square root m of p² − dq², and so u² = (p + m)/2 and v = q/2u. When q = 0, either u or v is 0.
func (s System) squareRoot(a poly.Poly) (poly.Poly, bool) {
	g := s.top
	if g == nil {
		square := a.Content().Mul(a.Denominator())
		root := integer.FromBig(new(big.Int).Sqrt(square.Big()))
		return poly.Fraction(root, a.Denominator()), a.Sign() > 0 && root.Mul(root).Equal(square)
	}
	progress.Report(0, 0)
	two, lower := integer.New(2), s.under(g)
	t := poly.Var(g.name).Add(g.relation().Coeff(g.name, 1).Over(two))
	d, q := s.Mul(t, t), a.Coeff(g.name, 1)
	p := s.Sub(a, q.Mul(t))
	if q.IsZero() {
		if u, ok := lower.squareRoot(p); ok {
			return u, true
		}
		vd, ok := lower.squareRoot(s.Mul(p, d))
		if !ok {
			return poly.Poly{}, false
		}
		return s.Mul(s.Quo(vd, d), t), true
	}
	m, ok := lower.squareRoot(s.Sub(p.Mul(p), s.Mul(d, q, q)))
	if !ok {
		return poly.Poly{}, false
	}
	for _, m := range [...]poly.Poly{m, m.Neg()} {
		if u, ok := lower.squareRoot(p.Add(m).Over(two)); ok {
			return u.Add(s.Mul(s.Quo(q, u.Times(two)), t)), true
		}
	}
	return poly.Poly{}, false
}
