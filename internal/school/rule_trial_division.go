package school

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// Trials is the search of a polynomial modulo a prime that has no root. It was divided by the monic irreducible
// polynomials of degree 2 and up, as far as half its degree. If its step splits, the last left no remainder.
type Trials struct {
	NoRoot    RootSearch
	Divisions []Division
}

// A Division is the Remainder that a Divisor left.
type Division struct{ Divisor, Remainder poly.Poly }

// trialDivision divides a polynomial that has no root by the small irreducible polynomials in turn.
func trialDivision(p *piece) (Step, bool) {
	const mostListed = 350 // monic polynomials of one degree
	all := residues(p.in)
	if all == nil {
		return Step{}, false
	}
	var trials Trials
	trials.NoRoot, _ = p.search(all)
	x := trials.NoRoot.Var
	var irreducibles []poly.Poly
	lowerTerms := []poly.Poly{{}} // every polynomial of a degree below the current one
	for degree := 1; 2*degree <= p.degree(); degree++ {
		if len(lowerTerms)*len(all) > mostListed {
			return Step{}, false
		}
		lowerTerms = extended(lowerTerms, all, x)
		for _, lower := range lowerTerms {
			progress.Report(degree, p.degree()/2)
			divisor := poly.Power(x, degree).Add(lower)
			isItsFactor := func(q poly.Poly) bool { return 2*q.Degree(x) <= degree && p.remainder(divisor, q).IsZero() }
			if slices.ContainsFunc(irreducibles, isItsFactor) {
				continue
			}
			irreducibles = append(irreducibles, divisor)
			if degree == 1 {
				continue
			}
			remainder := p.remainder(p.value, divisor)
			trials.Divisions = append(trials.Divisions, Division{divisor, remainder})
			if remainder.IsZero() {
				return Step{Rule: TrialDivision, Detail: trials, Working: []Form{p.dividedOut(divisor)}}, true
			}
		}
	}
	return Step{Rule: TrialDivision, Detail: trials}, true
}

// extended lists x·q + r for each of the polynomials q and each residue r.
func extended(polynomials, residues []poly.Poly, x string) (longer []poly.Poly) {
	for _, q := range polynomials {
		for _, r := range residues {
			longer = append(longer, q.Shift(x, 1).Add(r))
		}
	}
	return longer
}

// remainder divides by a monic polynomial in p's variable, which cannot fail.
func (p *piece) remainder(f, monic poly.Poly) poly.Poly {
	x := p.variable()
	r, _ := p.in.Euclidean(f, monic, x)
	return r.Remainder
}
