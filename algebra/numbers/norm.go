package numbers

import (
	"eliminant/algebra/factor"
	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/resultant"
)

// Norm returns the product of p's conjugates over the rationals: the polynomials that p becomes as the generators
// take each of the values that their equations allow. It is the resultant of p with each equation in turn.
func (s System) Norm(p poly.Poly) poly.Poly {
	for g := s.top; g != nil; g = g.below {
		s = s.under(g)
		if p.Has(g.name) {
			p = s.Reduce(resultant.Of(g.relation(), p, g.name))
		} else {
			p = s.Pow(p, g.degree)
		}
	}
	return p
}

// byNorms factors f over a number field. It is monic and square-free, and has no factor free of x.
//
// The norm of an irreducible polynomial is a power of one that is irreducible over the rationals. So if the norm of f
// is square-free, its rational factors are the norms of f's factors, and a gcd with f recovers each. Putting x + θ for
// x makes the norm square-free for almost every θ in the field. This is Trager's method.
func (s System) byNorms(f poly.Poly, x string) []poly.Poly {
	if f.Degree(x) == 2 && inOneVariable(x, f) && s.hasOnlyQuadratics() {
		return s.splitQuadratic(f, x)
	}
	if s.top == nil || s.isSurelyIrreducible(f, x) {
		return []poly.Poly{f}
	}
	for k := int64(0); ; k++ {
		progress.Report(int(k), 0)
		var theta poly.Poly // a sum of the generators, each times its own power of k
		for _, g := range s.generators() {
			theta = theta.Add(poly.Var(g.name)).Times(integer.New(k))
		}
		shifted := s.Substitute(f, x, poly.Var(x).Add(theta))
		if !shifted.Has(s.top.name) {
			continue // its norm is a power
		}
		norm := s.Norm(shifted)
		if gcd.Of(norm, norm.Derivative(x)).Has(x) {
			continue
		}
		factors := s.withNorms(shifted, factor.Of(norm, x).Factors, x)
		for i, found := range factors {
			factors[i] = s.Substitute(found, x, poly.Var(x).Sub(theta))
		}
		return factors
	}
}

// withNorms returns the factors of f that have the given coprime norms.
func (s System) withNorms(f poly.Poly, norms []factor.Factor, x string) (factors []poly.Poly) {
	if len(norms) > 1 && inOneVariable(x, f) {
		return s.factorsByImages(f, norms, x)
	}
	for _, norm := range norms[1:] {
		found := s.GCD(f, norm.Base, x)
		f, factors = s.Quo(f, found), append(factors, found)
	}
	return append(factors, f)
}
