package school

import "eliminant/algebra/poly"

// squareOfThree recognizes (A + B + C)² multiplied out: three squares and three double products.
func squareOfThree(p *piece) (Step, bool) {
	if len(p.sorted()) != 6 {
		return Step{}, false
	}
	root, found := p.polynomialRoot(p.value)
	if !found || root.Len() != 3 {
		return Step{}, false
	}
	terms := monomials(root, p.x)
	a, b, c := terms[0].form(p.in), terms[1].form(p.in), terms[2].form(p.in)
	double := func(u, v Form) Form { return Form{Kind: Product, Parts: []Form{rational(poly.Int(2)), u, v}} }
	noticed := sum(power(a, 2), power(b, 2), power(c, 2), double(a, b), double(a, c), double(b, c))
	return Step{Rule: PerfectSquare, Detail: Identity{2, 1, 3}, Working: []Form{noticed, power(rational(root), 2)}}, true
}
