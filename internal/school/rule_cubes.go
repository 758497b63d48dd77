package school

import "eliminant/algebra/numbers"

// cubes uses A³ ± B³ = (A ± B)(A² ∓ AB + B²).
func cubes(p *piece) (Step, bool) {
	a, b, sign, found := twoPowers(p, 3)
	if !found {
		return Step{}, false
	}
	return p.factorCubes(a.form(p.in), b.form(p.in), sign), true
}

// twoPowers writes p as aⁿ ± bⁿ for an odd n, with positive numbers in a and b.
func twoPowers(p *piece, n int) (a, b term, sign int, found bool) {
	terms := p.written()
	if len(terms) != 2 {
		return a, b, 0, false
	}
	if terms[0].isNegative() {
		terms[0], terms[1] = terms[1], terms[0]
	}
	a, firstIsPower := terms[0].root(n)
	b, secondIsPower := terms[1].root(n)
	if !firstIsPower || !secondIsPower || a.isNegative() {
		return a, b, 0, false
	}
	if b.isNegative() {
		return a, b.neg(), -1, true
	}
	return a, b, 1, true
}

// factorCubes is the step from a³ ± b³ to its two factors.
func (p *piece) factorCubes(a, b Form, sign int) Step {
	noticed := sum(power(a, 3), signed(sign, power(b, 3)))
	small := sum(a, signed(sign, b))
	large := sum(power(a, 2), signed(-sign, product(a, b)), power(b, 2))
	if !hasBrackets(p.written()) {
		large = sum(power(a, 2).simplified(), signed(-sign, product(a, b)).simplified(), power(b, 2).simplified())
	}
	return Step{Rule: Cubes, Detail: Identity{3, sign, 2}, Working: p.withInnerOpened(noticed, product(small, large))}
}

// cubesInField writes x³ ± c over the real numbers as a sum or a difference of cubes, with the cube root of c.
func cubesInField(p *piece) (Step, bool) {
	terms := p.sorted()
	if p.in.Kind() != numbers.Real || len(terms) != 2 || p.degree() != 3 {
		return Step{}, false
	}
	c, sign := terms[1].number, p.in.Sign(terms[1].number)
	if sign < 0 {
		c = c.Neg()
	}
	a, isCube := terms[0].root(3)
	in, root, err := p.in.Root(c, 3)
	if !isCube || err != nil {
		return Step{}, false
	}
	return p.within(in).factorCubes(a.form(in), Plain(in, root), sign), true
}
