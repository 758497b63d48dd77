// Package ideal answers questions about systems of polynomial equations over the rationals, by Gröbner bases
// modulo primes. Nothing is left to chance: each result that is lifted from primes is proved.
//
// [Ring.Eliminate] gives the reduced basis of an ideal, and [Ring.Solve] the solutions of a system that has finitely many.
// Both start by making the equations homogeneous with one more variable, h. The work then goes degree by degree, and
// an unlucky prime can only make the ideal look smaller than it is, which is what the proofs rest on.
package ideal

import (
	"cmp"
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// MaxVars is the most variables that a ring has.
const MaxVars = 23

// A Ring fixes an order of monomials. They compare by their degree in the removed letters, then by their degree in
// all the letters, then in reverse lexicographic order of the letters, and last by the generators, the latest first.
//
// So the members of a basis that lack the removed letters eliminate them. And if the ideal holds the relations of
// generators of a number field, its other members are a basis over that field.
type Ring struct {
	vars             []string // the removed letters, the kept ones, the generators
	removed, letters int
}

// NewRing returns the ring in these variables, of which there are at most [MaxVars].
func NewRing(removed, kept, generators []string) *Ring {
	return &Ring{vars: slices.Concat(removed, kept, generators), removed: len(removed), letters: len(removed) + len(kept)}
}

// A monomial holds the exponents of a ring's variables and then that of h, and the sums that the order needs.
type monomial struct {
	exps                     [MaxVars + 1]int16
	removed, letters, degree int16
}

// h returns the place of the variable that makes equations homogeneous.
func (r *Ring) h() int { return len(r.vars) }

// raised returns m times a power of one variable. The exponent may be negative.
func (r *Ring) raised(m monomial, v int, exponent int16) monomial {
	m.exps[v] += exponent
	m.degree += exponent
	if v < r.letters {
		m.letters += exponent
	}
	if v < r.removed {
		m.removed += exponent
	}
	if m.degree < 0 {
		panic(fault.Internal{Package: "ideal", Problem: "a degree overflowed"})
	}
	return m
}

// compare ignores h, so it orders the monomials of one degree as it orders them once h is 1.
func (r *Ring) compare(a, b *monomial) int {
	if c := cmp.Or(cmp.Compare(a.removed, b.removed), cmp.Compare(a.letters, b.letters)); c != 0 {
		return c
	}
	for v := r.letters - 1; v >= 0; v-- {
		if a.exps[v] != b.exps[v] {
			return cmp.Compare(b.exps[v], a.exps[v])
		}
	}
	for v := len(r.vars) - 1; v >= r.letters; v-- {
		if a.exps[v] != b.exps[v] {
			return cmp.Compare(a.exps[v], b.exps[v])
		}
	}
	return 0
}

func (r *Ring) divides(a, b *monomial) bool {
	for v := range r.h() + 1 {
		if a.exps[v] > b.exps[v] {
			return false
		}
	}
	return true
}

func (r *Ring) lcm(a, b monomial) monomial {
	for v := range r.h() + 1 {
		if gap := b.exps[v] - a.exps[v]; gap > 0 {
			a = r.raised(a, v, gap)
		}
	}
	return a
}

// moved returns m·to/from.
func (r *Ring) moved(m monomial, from, to *monomial) monomial {
	for v := range r.h() + 1 {
		m.exps[v] += to.exps[v] - from.exps[v]
	}
	m.removed += to.removed - from.removed
	m.letters += to.letters - from.letters
	m.degree += to.degree - from.degree
	return m
}

// A support lists the monomials of a polynomial in descending order. The first is its lead.
type support []monomial

// affine returns s with h set to 1.
func (r *Ring) affine(s support) support {
	s = slices.Clone(s)
	for i, m := range s {
		s[i] = r.raised(m, r.h(), -m.exps[r.h()])
	}
	return s
}

// A sum is a polynomial with integer coefficients, which is not 0.
type sum struct {
	support support
	coeffs  []integer.Int
}

func supportsOf(sums []sum) []support {
	supports := make([]support, len(sums))
	for i, f := range sums {
		supports[i] = f.support
	}
	return supports
}

func imagesOf(sums []sum, f *zp.Field) [][]uint32 {
	images := make([][]uint32, len(sums))
	for i, s := range sums {
		images[i] = make([]uint32, len(s.coeffs))
		for k, c := range s.coeffs {
			images[i][k] = crt.Residue(c, f)
		}
	}
	return images
}

// homogeneous returns those of ps that are not 0, primitive and made homogeneous by h.
func (r *Ring) homogeneous(ps []poly.Poly) []sum {
	type term struct {
		monomial
		coeff integer.Int
	}
	var sums []sum
	for _, p := range ps {
		if p.IsZero() {
			continue
		}
		var terms []term
		degree := int16(p.TotalDegree())
		for exps, c := range p.Terms(r.vars) {
			var m monomial
			for v, e := range exps {
				m = r.raised(m, v, int16(e))
			}
			terms = append(terms, term{r.raised(m, r.h(), degree-m.degree), c})
		}
		order.Sort(terms, func(a, b term) int { return r.compare(&b.monomial, &a.monomial) })
		var f sum
		for _, t := range terms {
			f.support, f.coeffs = append(f.support, t.monomial), append(f.coeffs, t.coeff)
		}
		sums = append(sums, f.primitive())
	}
	return sums
}

// primitive divides f in place by its content, signed so that the first term is positive.
func (f sum) primitive() sum {
	var content integer.Int
	for i := 0; i < len(f.coeffs) && !content.IsOne(); i++ {
		content = integer.GCD(content, f.coeffs[i])
	}
	if f.coeffs[0].Sign() < 0 {
		content = content.Neg()
	}
	for i, c := range f.coeffs {
		f.coeffs[i] = c.Quo(content)
	}
	return f
}

// poly returns f with h set to 1.
func (r *Ring) poly(f sum) poly.Poly {
	b, exps := poly.NewBuilder(r.vars), make([]int, len(r.vars))
	for i, m := range f.support {
		for v := range exps {
			exps[v] = int(m.exps[v])
		}
		b.Add(exps, f.coeffs[i])
	}
	return b.Poly()
}

func (r *Ring) polys(sums []sum) []poly.Poly {
	ps := make([]poly.Poly, len(sums))
	for i, f := range sums {
		ps[i] = r.poly(f)
	}
	return ps
}
