package ideal

import (
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// How an elimination is proved. The members of a basis that still hold removed letters are many and have huge
// coefficients, so they are never lifted. We prove a basis for the graded order instead, which is small, and take
// primes that spare its leads. Modulo those, the ideal has its true dimension in each degree. Its part without the
// removed letters is the intersection of two spaces whose dimensions stay the same, so a prime can only enlarge that
// part. Once the graded basis reduces the lifted relations to 0, they are therefore all that there is.

// Eliminate returns the reduced Gröbner basis of the part of the ideal of ps that lacks the removed letters, by
// ascending leads, each member primitive. It is {1} exactly when ps have no common complex zero.
func (r *Ring) Eliminate(ps []poly.Poly) []poly.Poly {
	graded := NewRing(nil, r.vars, nil)
	p, image := graded.learn(graded.homogeneous(ps), zp.Nth(0))
	whole := graded.polys(graded.basis(p, image))
	if r.removed == 0 && r.letters == len(r.vars) {
		return whole
	}
	basis := graded.homogeneous(whole)
	next := primesFor(basis)
	f := next()
	p, image = r.learn(r.homogeneous(whole), f)
	return r.polys(r.lift(p, f, image, next, func(relations []sum) bool {
		return graded.holds(basis, graded.homogeneous(r.polys(relations)))
	}))
}
