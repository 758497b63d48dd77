package school

import (
	"slices"

	"eliminant/algebra/poly"
)

// maxGrouped is the most terms among which groups are sought.
const maxGrouped = 9

// grouping parts the terms into groups of equal size that leave the same bracket once their common factors are out.
func grouping(p *piece) (Step, bool) {
	terms := p.written()
	if len(terms) < 4 || len(terms) > maxGrouped {
		return Step{}, false
	}
	for size := 2; 2*size <= len(terms); size++ {
		step, found := subsets(terms[1:], size-1, func(chosen, others []term) (Step, bool) {
			shared, working, ok := p.inGroups(append([]term{terms[0]}, chosen...), others)
			return Step{Rule: Grouping, Detail: shared, Working: working}, ok
		})
		if found {
			return step, true
		}
	}
	return Step{}, false
}

// inGroups takes the common factor out of a first group, and parts the other terms into multiples of what is left.
func (p *piece) inGroups(group, others []term) (shared Form, working []Form, ok bool) {
	multipliers := []term{sharedBy(group)}
	inside := make([]term, len(group))
	for i, t := range group {
		inside[i] = t.over(multipliers[0])
	}
	shared = sumOf(p.in, inside...)
	if len(monomials(shared.Value(), p.x)) < len(inside) {
		return Form{}, nil, false // the group has like terms
	}
	for len(others) > 0 {
		var multiplier term
		multiplier, others, ok = p.takeMultiple(inside, others)
		if !ok {
			return Form{}, nil, false
		}
		multipliers = append(multipliers, multiplier)
	}
	var groups, factored []Form
	for _, m := range multipliers {
		groups = append(groups, p.group(one, p.scaledBy(m, inside)))
		factored = append(factored, p.multiple(m, shared))
	}
	return shared, []Form{sum(groups...), sum(factored...), product(shared, sumOf(p.in, multipliers...))}, true
}

// group writes front times the terms in brackets, with the sign of the first term outside.
func (p *piece) group(front poly.Poly, terms []term) Form {
	if p.startsWithMinus(terms[0]) {
		front, terms = front.Neg(), p.scaledBy(unitTerm.neg(), terms)
	}
	return product(rational(front), sumOf(p.in, terms...))
}

// multiple writes m times a bracket, as −(2 + i)(x + 1) and not (−2 − i)(x + 1).
func (p *piece) multiple(m term, bracket Form) Form {
	if m.number.Len() > 1 && p.startsWithMinus(m) {
		return minus(product(m.neg().form(p.in), bracket))
	}
	return product(m.form(p.in), bracket)
}

// startsWithMinus reports whether t is printed with a minus sign first, as −2x and −ix are.
func (p *piece) startsWithMinus(t term) bool {
	_, negative := p.in.Printed(t.monomial(), p.x)
	return negative
}

// takeMultiple finds among terms a group that is a monomial times inside, and returns the terms that are left.
func (p *piece) takeMultiple(inside, terms []term) (multiplier term, left []term, ok bool) {
	for _, candidate := range terms {
		ratio, divides := p.in.Divide(candidate.monomial(), inside[0].monomial())
		if !divides {
			continue
		}
		multiplier = monomials(ratio, p.x)[0]
		group := p.scaledBy(multiplier, inside)
		left = slices.DeleteFunc(slices.Clone(terms), func(t term) bool {
			return slices.ContainsFunc(group, func(g term) bool { return g.monomial().Equal(t.monomial()) })
		})
		if len(left) == len(terms)-len(inside) {
			return multiplier, left, true
		}
	}
	return term{}, nil, false
}

// scaledBy multiplies terms that have no brackets by m.
func (p *piece) scaledBy(m term, terms []term) []term {
	scaled := make([]term, len(terms))
	for i, t := range terms {
		scaled[i] = term{number: p.in.Mul(m.number, t.number), letters: m.letters.Mul(t.letters)}
	}
	return scaled
}
