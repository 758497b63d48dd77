package numbers

import (
	"eliminant/algebra/internal/prs"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/internal/arith"
)

// mostAsParameter is the degree of a field up to which its generator is best treated as one more parameter.
const mostAsParameter = 3

// Resultant is [resultant.Of] in s.
func (s System) Resultant(f, g poly.Poly, x string) poly.Poly {
	if f.IsZero() || g.IsZero() {
		return poly.Poly{}
	}
	if a, b, ok := s.inWords(f, g, x); ok {
		return poly.Int(int64(s.modulus.small.Resultant(a, b)))
	}
	// A determinant commutes with reduction. But reducing only at the end lets numbers and degrees swell.
	swells := s.holding(f, g).Degree() > mostAsParameter || s.modulus != nil && inOneVariable(x, f, g)
	if swells && s.IsField() {
		r, _ := prs.RunIn(s, f, g, x)
		return r
	}
	return s.Reduce(resultant.Of(f, g, x))
}

// Discriminant is [resultant.Discriminant] in s.
func (s System) Discriminant(f poly.Poly, x string) (poly.Poly, error) {
	m := f.Degree(x)
	if m < 2 || s.isPlain(f) || !s.IsField() {
		d, err := resultant.Discriminant(f, x)
		return s.Reduce(d), err
	}
	// Modulo p the derivative may lose degrees, for each of which Sylvester's matrix gives a leading coefficient.
	derivative, lead := s.Derivative(f, x), f.Lead(x)
	whole := s.Mul(s.Resultant(f, derivative, x), s.Pow(lead, m-1-derivative.Degree(x)))
	return s.Quo(s.Reduce(arith.Signed(whole, m/2)), lead), nil
}
