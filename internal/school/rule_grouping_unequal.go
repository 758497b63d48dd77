package school

import (
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// unequalGroups parts the terms into two short groups that share a factor once each is factored,
// as x² − y² and x − y do.
func unequalGroups(p *piece) (Step, bool) {
	const longest = 3 // terms in a group
	terms := p.written()
	for size := max(2, len(terms)-longest); size <= min(longest, len(terms)-2); size++ {
		step, found := subsets(terms[1:], size-1, func(chosen, others []term) (Step, bool) {
			groups := []Form{p.group(one, append([]term{terms[0]}, chosen...)), p.group(one, others)}
			shared := gcd.Of(groups[0].Value(), groups[1].Value())
			if shared.Len() < 2 {
				return Step{}, false
			}
			return p.sharedByGroups(shared, groups), true
		})
		if found {
			return step, true
		}
	}
	return Step{}, false
}

// groupByPowers groups the terms by the powers of one letter, if the coefficients of those powers share a factor.
func groupByPowers(p *piece) (Step, bool) {
	vars := numbers.Vars(p.value)
	if len(vars) < 2 {
		return Step{}, false
	}
	order.Sort(vars, func(u, v string) int { return p.value.Degree(u) - p.value.Degree(v) })
	for _, v := range vars {
		shared := p.in.Content(p.value, v)
		if numbers.IsNumber(shared) {
			continue
		}
		var groups []Form
		for k, c := range slices.Backward(p.value.Coeffs(v)) {
			if !c.IsZero() {
				groups = append(groups, p.group(poly.Power(v, k), monomials(c, p.x)))
			}
		}
		return p.sharedByGroups(shared, groups), true
	}
	return Step{}, false
}

// sharedByGroups writes each group as a multiple of shared, and takes that out.
func (p *piece) sharedByGroups(shared poly.Poly, groups []Form) Step {
	var factored []term
	common := p.multiply(unitTerm, p.plain(shared), 1)
	for _, group := range groups {
		quotient := monomials(p.in.Quo(group.Value(), shared), p.x)
		front := sharedBy(quotient)
		for i := range quotient {
			quotient[i] = quotient[i].over(front)
		}
		t := p.multiply(front, p.plain(shared), 1)
		factored = append(factored, p.multiply(t, sumOf(p.in, quotient...), 1))
	}
	working := append([]Form{sum(groups...), sumOf(p.in, factored...)}, p.takingOut(common, factored)...)
	return Step{Rule: Grouping, Detail: p.plain(shared), Working: working}
}
