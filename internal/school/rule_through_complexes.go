package school

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// throughComplexes factors a real polynomial over the complex numbers, if the rules can, and multiplies
// the factor of each root that is not real by its conjugate.
func throughComplexes(p *piece) (Step, bool) {
	if p.in.Kind() != numbers.Real {
		return Step{}, false
	}
	x := p.variable()
	b := newBoard(setting{p.in.Complex(), x, true}, p.form)
	if stuck := b.work(); stuck != nil {
		return Step{}, false
	}
	r := b.asWritten()
	var factors []Form
	for _, part := range r.Factors {
		_, factor := part.Numbers.Monic(part.Base, x)
		if !part.Numbers.IsReal(factor) {
			conjugate, known := part.Numbers.Conjugate(factor)
			if !known {
				return Step{}, false
			}
			if !isAboveAxis(part.Numbers, factor.Coeff(x, 0).Neg()) {
				continue
			}
			factor = part.Numbers.Mul(factor, conjugate)
		}
		factors = append(factors, power(Plain(part.Numbers, factor), part.Power))
	}
	working := []Form{product(append([]Form{p.plain(p.value.Lead(x))}, factors...)...)}
	return Step{Rule: ThroughComplexes, Detail: Change{Poly: p.form, Result: r}, Working: working}, true
}

// sumOfSquaresOverReals keeps the brackets of a real A² + B², which has the complex factors A ± iB.
func sumOfSquaresOverReals(p *piece) (Step, bool) {
	if p.in.Kind() != numbers.Real || !p.adjoins || p.degree() != 4 {
		return Step{}, false
	}
	if _, found := squaresInField(p.within(p.in.Complex())); !found {
		return Step{}, false
	}
	return throughComplexes(p)
}

// isAboveAxis reads the sign of a number's imaginary part from its certified digits.
func isAboveAxis(in numbers.System, z poly.Poly) bool {
	_, imaginary := in.Decimal(z, 1)
	return imaginary[0] != '-'
}
