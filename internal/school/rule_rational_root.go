package school

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// rationalRoot tries the rational candidates, whole numbers first, and divides by the factor of the first root.
func rationalRoot(p *piece) (Step, bool) {
	if p.degree() < 3 {
		return Step{}, false
	}
	s, found, _ := p.searchRationals()
	if !found {
		return Step{}, false
	}
	step := p.byRoot(RationalRoot, s)
	if root := s.Tried[len(s.Tried)-1].At.Poly; !root.IsIntegral() {
		divisor := poly.Var(s.Var).Sub(root).Numerator()
		step.Working = append(step.Working, product(rational(divisor), rational(p.value.Quo(divisor))))
	}
	return step, true
}

// searchRationals searches the candidates of a polynomial with whole coefficients. If they are very many it
// searches only the first, and reports that the list is not complete.
func (p *piece) searchRationals() (s RootSearch, found, complete bool) {
	const mostCandidates = 400
	x := p.variable()
	numerators, denominators := divisors(p.value.Coeff(x, 0)), divisors(p.value.Lead(x))
	var candidates, values []poly.Poly
	for _, den := range denominators {
		for _, num := range numerators {
			if len(candidates) < mostCandidates && integer.GCD(num, den).IsOne() {
				c := poly.Fraction(num, den)
				candidates, values = append(candidates, c), append(values, c, c.Neg())
			}
		}
	}
	s, found = p.search(values)
	s.Candidates = candidates
	return s, found, 0 < len(candidates) && len(candidates) < mostCandidates
}

// lacksRationalRoot returns the search of all the rational candidates, and reports whether none of them is a root.
func (p *piece) lacksRationalRoot() (RootSearch, bool) {
	s, found, complete := p.searchRationals()
	return s, complete && !found
}

// cubicWithoutRoot proves a cubic irreducible: any factorization would have a factor of degree 1.
func cubicWithoutRoot(p *piece) (Step, bool) {
	if p.degree() != 3 {
		return Step{}, false
	}
	s, none := p.lacksRationalRoot()
	return Step{Rule: RationalRoot, Detail: s}, none
}

// cubicWithFewCandidates is [cubicWithoutRoot] where it is as short as any other proof.
func cubicWithFewCandidates(p *piece) (Step, bool) {
	const few = 4
	step, found := cubicWithoutRoot(p)
	return step, found && len(step.Detail.(RootSearch).Candidates) <= few
}
