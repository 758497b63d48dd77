package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// hiddenBracket finds a bracket that divides the other terms without standing in them, as x − 3 does in
// (x − 3)(x + 1) + 6 − 2x or in (x − 3)² + x² − 9. It writes the bracket into each, and takes it out.
func hiddenBracket(p *piece) (Step, bool) {
	if !numbers.IsRational(p.value) || p.form.Field().Degree() > 1 {
		return Step{}, false
	}
	written := p.written()
	terms := p.gatherLoose(written)
	for _, b := range primitiveBrackets(written, p.x) {
		if exposed, ok := p.expose(terms, b); ok && len(exposed) > 1 {
			common := sharedBy(exposed)
			working := append([]Form{sumOf(p.in, exposed...)}, p.takingOut(common, exposed)...)
			return Step{Rule: CommonFactor, Detail: common.form(p.in), Working: working}, true
		}
	}
	return Step{}, false
}

// gatherLoose puts the terms that have no bracket into one, where the first of them stood.
func (p *piece) gatherLoose(terms []term) []term {
	isLoose := func(t term) bool { return len(t.brackets) == 0 }
	at := slices.IndexFunc(terms, isLoose)
	if at < 0 {
		return terms
	}
	var loose poly.Poly
	for _, t := range terms {
		if isLoose(t) {
			loose = loose.Add(t.monomial())
		}
	}
	bracketed := slices.DeleteFunc(slices.Clone(terms), isLoose)
	return slices.Insert(bracketed, at, p.multiply(unitTerm, rational(loose), 1))
}

// primitiveBrackets lists the brackets of terms without their numbers and signs, the highest degree first.
func primitiveBrackets(terms []term, x string) (values []poly.Poly) {
	for _, t := range terms {
		for _, b := range t.brackets {
			_, primitive := b.value.Primitive(x)
			values = append(values, primitive)
		}
	}
	order.Sort(values, func(a, b poly.Poly) int { return b.TotalDegree() - a.TotalDegree() })
	return values
}

// expose writes each bracket that divisor divides as a product, and reports whether every term had one.
func (p *piece) expose(terms []term, divisor poly.Poly) (exposed []term, ok bool) {
	const evident = 3 // terms of a quotient that one finds by eye
	for _, t := range terms {
		rewritten := term{number: t.number, letters: t.letters}
		for _, b := range t.brackets {
			f := b.form
			if quotient, divides := b.value.Divide(divisor); divides && quotient.Len() <= evident {
				f = product(rational(divisor), rational(quotient))
			}
			rewritten = p.multiply(rewritten, f, b.exponent)
		}
		if rewritten.find(divisor) < 0 {
			return nil, false
		}
		exposed = append(exposed, rewritten)
	}
	return exposed, true
}
