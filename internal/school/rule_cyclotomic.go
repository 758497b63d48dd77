package school

import (
	"eliminant/algebra/numbers"
	"eliminant/internal/cyclotomic"
)

// Orders says that a polynomial is the product of the cyclotomic polynomials Φ of these orders, in Var.
// Gauss proved each of them irreducible over the rationals.
type Orders struct {
	Var    string
	N      int // the least for which the polynomial divides Varᴺ − 1
	Orders []int
}

// maxOrder is the highest order of a root of unity that is looked for.
const maxOrder = 2 * maxDegree

// unityOrder returns the least n for which p divides xⁿ − 1, or 0.
func (p *piece) unityOrder() int {
	if !p.hasOneVariable() || !p.value.IsIntegral() || !numbers.IsRational(p.value) {
		return 0
	}
	x := p.variable()
	if !p.value.Lead(x).IsOne() || !p.value.Coeff(x, 0).Pow(2).IsOne() {
		return 0
	}
	rest := one // the remainder of xⁿ by p
	for n := 1; n <= maxOrder; n++ {
		rest = rest.Shift(x, 1)
		rest = rest.Sub(p.value.Mul(rest.Coeff(x, p.value.Degree(x))))
		if rest.IsOne() {
			return n
		}
	}
	return 0
}

// orders lists the orders of p's roots, if they are distinct roots of unity.
func (p *piece) orders() Orders {
	x := p.variable()
	found := Orders{Var: x, N: p.unityOrder()}
	for d := 1; d <= found.N; d++ {
		if found.N%d != 0 {
			continue
		}
		if _, divides := p.value.Divide(cyclotomic.Polynomial(d, x)); divides {
			found.Orders = append(found.Orders, d)
		}
	}
	return found
}

// cyclotomicProduct splits xⁿ ± 1 at once, where squares, cubes and one sum of odd powers would not finish it
// or would take many steps.
func cyclotomicProduct(p *piece) (Step, bool) {
	const lowestDegree = 13
	n := p.degree()
	isPowerOfTwo := n&(n-1) == 0
	if len(p.sorted()) != 2 || n < lowestDegree || isPowerOfTwo || len(p.orders().Orders) < 3 {
		return Step{}, false
	}
	return cyclotomicDivisor(p)
}

// cyclotomicDivisor splits a polynomial that divides xⁿ − 1.
func cyclotomicDivisor(p *piece) (Step, bool) {
	found := p.orders()
	if len(found.Orders) < 2 {
		return Step{}, false
	}
	var factors []Form
	for _, d := range found.Orders {
		factors = append(factors, rational(cyclotomic.Polynomial(d, found.Var)))
	}
	return Step{Rule: Cyclotomic, Detail: found, Working: []Form{product(factors...)}}, true
}

// cyclotomicPolynomial recognizes a single Φₙ.
func cyclotomicPolynomial(p *piece) (Step, bool) {
	found := p.orders()
	return Step{Rule: Cyclotomic, Detail: found}, len(found.Orders) == 1
}
