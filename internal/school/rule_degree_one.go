package school

import "eliminant/algebra/numbers"

// degreeOne proves irreducible a polynomial of degree 1 in a letter whose two coefficients share no factor.
func degreeOne(p *piece) (Step, bool) {
	for _, v := range p.mainFirst() {
		if p.value.Degree(v) == 1 && numbers.IsNumber(p.in.Content(p.value, v)) {
			return Step{Rule: DegreeOne, Detail: v}, true
		}
	}
	return Step{}, false
}
