package practice

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// These judges of form say how far an answer is worked out, once its value is known to be right.

// collected is the judge of form for an answer that may be written in any way, so long as it is worked out.
func collected(e expression) Verdict {
	if !isCollected(e.Part) {
		return verdict("verdict.collect")
	}
	return verdict(Right)
}

// isCollected reports whether no sum within part has terms that could be added together or that cancel.
func isCollected(part syntax.Part) bool {
	if slices.ContainsFunc(part.Parts(), func(inner syntax.Part) bool { return !isCollected(inner) }) {
		return false
	}
	if part.Kind() != syntax.Sum || !part.IsPolynomial() {
		return true
	}
	count := 0
	for _, term := range part.Parts() {
		count += term.Poly().Len()
	}
	return count == part.Poly().Len()
}

// terms lists the terms of a sum, with what multiplies a bracket of fractions taken into it.
func (m *marker) terms(e expression, part syntax.Part) (terms []fraction) {
	isFractions := func(p syntax.Part) bool { return p.Kind() == syntax.Sum && !p.IsPolynomial() }
	inner := part.Parts()
	switch bracket := slices.IndexFunc(inner, isFractions); {
	case part.Kind() == syntax.Sum:
		for _, p := range inner {
			terms = append(terms, m.terms(e, p)...)
		}
	case part.Kind() == syntax.Negative:
		for _, term := range m.terms(e, inner[0]) {
			terms = append(terms, m.negative(term))
		}
	case part.Kind() == syntax.Product && bracket >= 0:
		for _, term := range m.terms(e, inner[bracket]) {
			for _, other := range slices.Delete(slices.Clone(inner), bracket, bracket+1) {
				term = m.times(term, e.valueOf(other))
			}
			terms = append(terms, term)
		}
	default:
		terms = []fraction{e.valueOf(part)}
	}
	return terms
}

// withoutLikeTerms judges whether no two of the terms could be added together.
func (m *marker) withoutLikeTerms(terms []fraction) Verdict {
	for i, a := range terms {
		if slices.ContainsFunc(terms[:i], func(b fraction) bool { return m.areAlike(a, b) }) {
			return verdict("verdict.collect")
		}
	}
	return verdict(Right)
}

// areAlike reports whether two terms have one denominator, and numerators with a term in common.
func (m *marker) areAlike(a, b fraction) bool {
	if !m.proportional(whole(a.den), whole(b.den)) {
		return false
	}
	scaled := m.Quo(m.Mul(b.num, a.den), b.den)
	return m.Add(a.num, scaled).Len() < a.num.Len()+scaled.Len()
}

// irreducible judges a factor over the problem's numbers. A number passes.
func (m *marker) irreducible(p poly.Poly) Verdict {
	kind, letters := m.Numbers.Kind(), numbers.Vars(p)
	switch {
	case len(letters) == 0:
		return verdict(Right)
	case kind == numbers.Rational && len(letters) < len(p.Vars()), kind == numbers.Real && !m.IsReal(p):
		return verdict("verdict.other-numbers", m.show(p))
	case m.splits(p, letters):
		return verdict("verdict.not-factored", m.show(p))
	}
	return verdict(Right)
}

// splits reports whether p, in the given letters, has several factors over the problem's numbers.
func (m *marker) splits(p poly.Poly, letters []string) bool {
	x, kind := letters[0], m.Numbers.Kind()
	if len(letters) == 1 && (kind == numbers.Real || kind == numbers.Complex) {
		if p.Degree(x) == 2 && kind == numbers.Real {
			discriminant, _ := m.Discriminant(p, x)
			return m.Sign(discriminant) >= 0
		}
		return p.Degree(x) > 1
	}
	// In several letters, factors are irreducible over the field of the coefficients, with i if they may be complex.
	field := m.System
	switch {
	case kind == numbers.Complex:
		field, _, _ = m.I()
	case kind == numbers.Rational, kind == numbers.Real && !slices.ContainsFunc(p.Vars(), syntax.IsConstantName):
		field = m.Numbers
	}
	pieces, err := field.Factor(p, x)
	if err != nil {
		panic(request.TooLarge("", "unread.too-hard"))
	}
	return len(pieces.Factors) > 1 || pieces.Factors[0].Power > 1
}
