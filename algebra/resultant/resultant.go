// Package resultant computes resultants and discriminants of polynomials whose coefficients may hold other variables.
package resultant

import (
	"errors"
	"math"
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/deflate"
	"eliminant/algebra/internal/prs"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// ErrConstant says that a polynomial of degree below 1 has no discriminant.
var ErrConstant = errors.New("resultant: a constant has no discriminant")

// Of returns the resultant of f and g with respect to x: the determinant of Sylvester's matrix.
// It is 0 if either is 0, and 1 for two other constants.
func Of(f, g poly.Poly, x string) poly.Poly {
	m, n := f.Degree(x), g.Degree(x)
	switch {
	case m < 0 || n < 0:
		return poly.Poly{}
	case m == 0:
		return f.Pow(n)
	case n == 0:
		return g.Pow(m)
	}
	// The resultant is multiplicative in each argument, and a term c·xᵃ gives Res(c·xᵃ, g) = cⁿ·g(0)ᵃ.
	d := deflate.New(f, g)
	v := slices.Index(d.Vars, x)
	a, b := d.F.Lowest[v], d.G.Lowest[v]
	if a > 0 && b > 0 {
		return poly.Poly{}
	}
	d.F.Lowest[v], d.G.Lowest[v] = 0, 0
	r := ofPrimitive(d.F.Rest, d.G.Rest, x).Pow(d.Steps[v])
	if a > 0 {
		r = r.Mul(d.G.Rest.Coeff(x, 0).Pow(a))
	} else if b > 0 {
		r = r.Mul(arith.Signed(d.F.Rest.Coeff(x, 0), m).Pow(b))
	}
	termF := d.Term(d.F.Content, d.F.Lowest).Over(f.Denominator())
	termG := d.Term(d.G.Content, d.G.Lowest).Over(g.Denominator())
	return d.Inflate(r).Mul(termF.Pow(n).Mul(termG.Pow(m)))
}

func ofPrimitive(f, g poly.Poly, x string) poly.Poly {
	switch m, n := f.Degree(x), g.Degree(x); {
	case m < n:
		return arith.Signed(ofPrimitive(g, f, x), m*n)
	case n == 0:
		return g.Pow(m)
	}
	p := newPair(f, g, x)
	return p.rehomogenize(p.resultant())
}

// A resultant that would cost more than this is first checked for a common factor, which makes it 0.
const leastToCheck = 1e7

// Up to this degree of g, the remainder sequence is short enough to be worth a try on any input.
const mostForShortSequence = 2

// A method for sparse input gets this share of the modular one's time, or less where the result may well be dense.
// When such a method wins, it usually wins by far more.
const sparseShare, unlikelyShare = 1.0 / 4, 1.0 / 16

// resultant chooses a method. The time of the modular one is known beforehand, and does not fall with the number
// of terms. So on sparse input another is tried first, on a budget.
func (p *pair) resultant() poly.Poly {
	cost := p.imagesCost()
	if cost > leastToCheck && gcd.Of(p.f, p.g).Has(p.x) {
		return poly.Poly{}
	}
	if p.n > mostForShortSequence && p.isDense() && !math.IsInf(cost, 1) {
		return p.byImages()
	}
	switch {
	case p.n <= mostForShortSequence: // The sequence gets all of that time.
	case len(p.params) > 0 && p.degrees.Count() < p.sparseTerms():
		cost *= unlikelyShare
	default:
		cost *= sparseShare
	}
	if budget := (&prs.Budget{Left: cost}); p.suitsMinors() {
		if r, ok := p.byMinors(budget); ok {
			return r
		}
	} else if r, _, ok := prs.Run(p.f, p.g, p.x, budget); ok {
		return r
	}
	return p.byImages()
}

// Discriminant returns (−1)^(m(m−1)/2)·Res(f, f′)/a, where f has degree m and leading coefficient a in x.
func Discriminant(f poly.Poly, x string) (poly.Poly, error) {
	m := f.Degree(x)
	if m < 1 {
		return poly.Poly{}, ErrConstant
	}
	derivative, lead, times := f.Derivative(x), f.Lead(x), integer.New(int64(m))
	var d poly.Poly
	if m == 1 || len(f.Vars()) == 1 {
		d = Of(f, derivative, x).Quo(lead)
	} else if rest := f.Times(times).Sub(derivative.Shift(x, 1)); !rest.IsZero() {
		// Taking m·f − x·f′ for f lowers the degree, and spares the resultant its factor a.
		d = Of(derivative, rest, x).Mul(lead.Times(times).Pow(m - 1 - rest.Degree(x))).Over(times.Pow(m - 2))
	}
	return arith.Signed(d, m/2), nil
}
