package school

import "eliminant/internal/cyclotomic"

// complexRoot tries i and the cube roots of 1 and of −1. With rational coefficients, the conjugate of a root is a
// root too, so the quadratic of the two is a factor.
func complexRoot(p *piece) (Step, bool) {
	x := p.variable()
	for _, order := range []int{4, 3, 6} {
		quadratic := cyclotomic.Polynomial(order, x)
		if _, divides := p.value.Divide(quadratic); divides && p.degree() > 2 {
			detail := Divisor{Var: x, Factor: rational(quadratic), Order: order}
			return Step{Rule: ComplexRoot, Detail: detail, Working: []Form{p.dividedOut(quadratic)}}, true
		}
	}
	return Step{}, false
}
