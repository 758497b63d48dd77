package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// commonFactor takes out what all the terms share: a number, letters and brackets. A leading minus sign goes with it.
func commonFactor(p *piece) (Step, bool) {
	terms := p.written()
	common := sharedBy(terms)
	if p.in.Kind() == numbers.Modular {
		common.number = one
	}
	if hasBrackets(terms) && len(common.brackets) == 0 && (!common.number.IsIntegral() || common.monomial().Neg().IsOne()) {
		return Step{}, false // a sign or a fraction alone would hide the pattern of the brackets
	}
	if common.monomial().IsOne() && len(common.brackets) == 0 {
		return Step{}, false
	}
	return Step{Rule: CommonFactor, Detail: common.form(p.in), Working: p.takingOut(common, terms)}, true
}

// takingOut writes the sum of terms as common times the rest.
func (p *piece) takingOut(common term, terms []term) []Form {
	rest := make([]term, len(terms))
	for i, t := range terms {
		rest[i] = t.over(common)
	}
	return p.withInnerOpened(product(common.form(p.in), sumOf(p.in, rest...)))
}

// sharedBy returns the greatest factor of all the terms, with the sign of the first.
func sharedBy(terms []term) term {
	common := unitTerm
	if !slices.ContainsFunc(terms, func(t term) bool { return !t.number.IsConstant() }) {
		var coefficients []poly.Poly
		for _, t := range slices.Backward(terms) {
			coefficients = append(coefficients, t.number)
		}
		common.number, _ = poly.FromCoeffs("x", coefficients).Primitive("x")
	}
	for _, v := range terms[0].letters.Vars() {
		least := terms[0].letters.Degree(v)
		for _, t := range terms {
			least = min(least, t.letters.Degree(v))
		}
		common.letters = common.letters.Shift(v, least)
	}
	for _, b := range terms[0].brackets {
		for _, t := range terms {
			if i := t.find(b.value); i >= 0 {
				b.exponent = min(b.exponent, t.brackets[i].exponent)
			} else {
				b.exponent = 0
			}
		}
		if b.exponent > 0 {
			common.brackets = append(common.brackets, b)
		}
	}
	return common
}

// keepsFractions reports whether p has fractions and nothing else to take out, as x² − 1/4 has.
// A pattern is then plainer with the fractions left in.
func keepsFractions(p *piece) bool {
	common := sharedBy(p.written())
	return !p.value.IsIntegral() && common.letters.IsOne() && common.number.Numerator().IsOne()
}

// positiveLead takes out −1 if the highest term is negative, wherever it is written.
func positiveLead(p *piece) (Step, bool) {
	if !p.sorted()[0].isNegative() {
		return Step{}, false
	}
	return Step{Rule: CommonFactor, Detail: rational(one.Neg()), Working: []Form{minus(p.plain(p.value.Neg()))}}, true
}
