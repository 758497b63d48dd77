package conditions

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/gcd"
	"eliminant/algebra/internal/groebner"
	"eliminant/algebra/poly"
)

// Work is counted as in package groebner. No step of simplifying changes the set of values described, so
// any of them can be given up.
const (
	tableBudget = 6_000_000 // about a second of WebAssembly
	// factorTerms is the length of the longest condition worth factoring: nobody will read a longer one.
	factorTerms = 400
	// termCost is the work of factoring, or of a gcd, for each term.
	termCost = 40
)

// inverse names the extra variable of Rabinowitsch's trick: t·h = 1 has a solution exactly where h is not 0.
const inverse = "1/h"

// A simplifier rewrites the conditions of one table, within one budget.
type simplifier struct {
	x       string
	ring    *groebner.Ring
	reserve int                    // the work that is not yet given to a case
	factors map[string][]poly.Poly // of each polynomial met so far, by its text
}

func newSimplifier(f, g poly.Poly, x string, budget int) *simplifier {
	parameters := slices.DeleteFunc(poly.VarsOf(f, g), func(v string) bool { return v == x })
	// Later letters rank higher, so that they are the ones to be replaced: b = a + 1, and not a = b − 1.
	slices.Reverse(parameters)
	ring := groebner.NewRing(inverse, append([]string{x}, parameters...))
	return &simplifier{x, ring, budget, map[string][]poly.Poly{}}
}

// share gives the next of the remaining cases its part of the work. Most need little, so each may take
// several even shares, but never more than half of what is left.
func (s *simplifier) share(remaining int) {
	s.reserve += max(0, s.ring.Budget)
	s.ring.Budget = min(s.reserve/2, 4*s.reserve/remaining)
	s.reserve -= s.ring.Budget
}

// A region is a set of values, with a basis of polynomials that vanish on it.
type region struct {
	Conditions
	basis []poly.Poly
}

// simplify splits c into disjoint regions with short, irreducible conditions. It returns none if c is empty.
func (s *simplifier) simplify(c Conditions) []region {
	if slices.ContainsFunc(c.Nonzero, poly.Poly.IsZero) {
		return nil
	}
	regions := s.split(c.Zero, s.factorAll(c.Nonzero))
	for i := range regions {
		s.shorten(&regions[i])
	}
	return regions
}

// split returns the regions of a set whose nonzero conditions are already irreducible.
func (s *simplifier) split(zero, nonzero []poly.Poly) []region {
	// Strip each equation of its repeated factors and of those that cannot vanish.
	var equations [][]poly.Poly
	for _, p := range zero {
		if p.IsZero() {
			continue
		}
		parts := slices.DeleteFunc(s.factorAll([]poly.Poly{p}), func(q poly.Poly) bool { return contains(nonzero, q) })
		if len(parts) == 0 {
			return nil
		}
		equations = append(equations, parts)
	}
	zero = nil
	for _, parts := range equations {
		zero = union(zero, poly.Product(parts...))
	}
	basis := s.saturate(zero, nonzero)
	if contains(basis, poly.Int(1)) {
		return nil
	}
	// A member of the basis that factors is a choice: the first factor vanishes, or else the second, and so on.
	for _, p := range basis {
		parts := s.factorAll([]poly.Poly{p})
		if s.ring.Budget < 0 || len(parts) == 1 && parts[0].Equal(p) {
			continue
		}
		rest := slices.DeleteFunc(slices.Clone(basis), p.Equal)
		var regions []region
		for i, part := range parts {
			regions = append(regions, s.split(union(rest, part), union(nonzero, parts[:i]...))...)
		}
		return regions
	}
	return []region{{Conditions{zero, nonzero}, basis}}
}

// saturate returns a Gröbner basis of the polynomials that, times a product of those in nonzero, are combinations
// of those in zero. It is {1} exactly when the set is empty. Out of budget, it returns zero itself.
func (s *simplifier) saturate(zero, nonzero []poly.Poly) []poly.Poly {
	if len(zero) == 0 || len(zero) == 1 && s.isCoprime(zero[0], nonzero) {
		return zero
	}
	basis, ok := s.ring.Basis(zero)
	for _, h := range nonzero {
		if ok && !contains(basis, poly.Int(1)) {
			basis, ok = s.ring.Basis(union(basis, invert(h)))
			basis = slices.DeleteFunc(basis, func(p poly.Poly) bool { return p.Has(inverse) })
		}
	}
	if !ok {
		return zero
	}
	for i, p := range basis {
		basis[i] = s.primitive(p)
	}
	return basis
}

// isCoprime reports whether p can be shown to share no factor with the others.
func (s *simplifier) isCoprime(p poly.Poly, others []poly.Poly) bool {
	for _, q := range others {
		s.ring.Budget -= termCost * (p.Len() + q.Len())
		if s.ring.Budget < 0 || !gcd.Of(p, q).IsConstant() {
			return false
		}
	}
	return true
}

// invert returns t·h − 1, where t is the extra variable.
func invert(h poly.Poly) poly.Poly { return poly.Var(inverse).Mul(h).Sub(poly.Int(1)) }

// isEmpty reports whether the set can be shown to have no point.
func (s *simplifier) isEmpty(zero, nonzero []poly.Poly) bool {
	return contains(s.saturate(zero, nonzero), poly.Int(1))
}

// factorAll returns the distinct irreducible factors of ps, none of which is 0.
func (s *simplifier) factorAll(ps []poly.Poly) []poly.Poly {
	var all []poly.Poly
	for _, p := range ps {
		p = s.primitive(p)
		if p.Len() > factorTerms {
			all = union(all, p)
			continue
		}
		key := p.String()
		parts, known := s.factors[key]
		if !known {
			s.ring.Budget -= termCost * p.Len()
			for _, part := range factor.Of(p, s.x).Factors {
				parts = append(parts, part.Base)
			}
			s.factors[key] = parts
		}
		all = union(all, parts...)
	}
	return all
}

func (s *simplifier) primitive(p poly.Poly) poly.Poly {
	_, p = p.Primitive(s.x)
	return p
}

func contains(ps []poly.Poly, p poly.Poly) bool { return slices.ContainsFunc(ps, p.Equal) }

// union returns the members of set and of more, each once, and leaves set as it is.
func union(set []poly.Poly, more ...poly.Poly) []poly.Poly {
	set = slices.Clone(set)
	for _, p := range more {
		if !contains(set, p) {
			set = append(set, p)
		}
	}
	return set
}
