package conditions

import (
	"cmp"
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// shorten reduces the nonzero conditions by the equations, and drops the conditions that follow from the others.
func (s *simplifier) shorten(r *region) {
	var nonzero []poly.Poly
	for _, h := range r.Nonzero {
		parts := []poly.Poly{h}
		if reduced := s.ring.Reduce(h, r.basis); !reduced.IsZero() && reduced.Len() <= h.Len() {
			parts = s.factorAll([]poly.Poly{reduced})
		}
		nonzero = union(nonzero, parts...)
	}
	// The basis vanishes on the region, but need not follow from the equations alone, so it joins them first.
	r.Zero = prune(union(r.Zero, r.basis...), func(p poly.Poly, rest []poly.Poly) bool {
		return len(rest) > 0 && s.isEmpty(rest, union(nonzero, p))
	})
	r.Nonzero = prune(nonzero, func(h poly.Poly, rest []poly.Poly) bool {
		return len(r.Zero) > 0 && s.isEmpty(union(r.Zero, h), rest)
	})
}

// prune sorts ps and removes those that follow from the rest, the longest first.
func prune(ps []poly.Poly, follows func(p poly.Poly, rest []poly.Poly) bool) []poly.Poly {
	order.Sort(ps, func(p, q poly.Poly) int {
		return cmp.Or(cmp.Compare(p.Len()*p.TotalDegree(), q.Len()*q.TotalDegree()), poly.Compare(p, q))
	})
	for i := len(ps) - 1; i >= 0; i-- {
		if rest := slices.Concat(ps[:i], ps[i+1:]); follows(ps[i], rest) {
			ps = rest
		}
	}
	return ps
}

// reduceGCD returns a short polynomial that is a nonzero multiple of g all over r, where g keeps its degree.
func (s *simplifier) reduceGCD(g poly.Poly, r region) poly.Poly {
	if g.IsZero() {
		return g
	}
	// The content divides the leading coefficient, so it does not vanish.
	tidy := func(p poly.Poly) poly.Poly {
		_, p = p.Quo(gcd.Content(p, s.x)).Primitive(s.x)
		return p
	}
	best := tidy(g)
	consider := func(p poly.Poly) {
		if p.Degree(s.x) == g.Degree(s.x) && !p.Has(inverse) {
			p = tidy(p)
			if weight(p) <= weight(best) {
				best = p
			}
		}
	}
	consider(s.ring.Reduce(best, r.basis))
	if lead := best.Lead(s.x); !lead.IsConstant() && len(r.basis) > 0 {
		// Dividing by the leading coefficient may well leave polynomials.
		if basis, ok := s.ring.Basis(union(r.basis, invert(lead))); ok {
			consider(s.ring.Reduce(best.Mul(poly.Var(inverse)), basis))
		}
	}
	return best
}

// weight measures how long p is to read.
func weight(p poly.Poly) int {
	sum := 0
	for exps := range p.Terms(p.Vars()) {
		sum += 2
		for _, e := range exps {
			sum += e
		}
	}
	return sum
}
