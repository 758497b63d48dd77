package school

import "eliminant/algebra/poly"

// frobenius uses g(xᵖ) = g(x)ᵖ, which holds modulo the prime p.
func frobenius(p *piece) (Step, bool) {
	x := p.variable()
	if !p.in.Derivative(p.value, x).IsZero() {
		return Step{}, false
	}
	prime, _ := p.in.Modulus().Int64() // it divides the degree
	var root poly.Poly
	for _, t := range p.sorted() {
		root = root.Add(t.number.Shift(x, t.letters.Degree(x)/int(prime)))
	}
	return Step{Rule: Frobenius, Working: []Form{power(rational(root), int(prime))}}, true
}
