package school

import "eliminant/algebra/numbers"

// differenceOfSquares uses A² − B² = (A − B)(A + B).
func differenceOfSquares(p *piece) (Step, bool) {
	terms := p.written()
	if len(terms) != 2 {
		return Step{}, false
	}
	if terms[0].isNegative() {
		terms[0], terms[1] = terms[1], terms[0]
	}
	a, isSquare := terms[0].root(2)
	b, isMinusSquare := terms[1].neg().root(2)
	if !isSquare || !isMinusSquare {
		return Step{}, false
	}
	return Step{Rule: DifferenceOfSquares, Working: p.factorSquares(a.form(p.in), b.form(p.in))}, true
}

// factorSquares is the working from a² − b² to its two factors.
func (p *piece) factorSquares(a, b Form) []Form {
	return p.withInnerOpened(sum(power(a, 2), minus(power(b, 2))), product(sum(a, minus(b)), sum(a, b)))
}

// squaresInField is a difference of squares in which B has an irrational or an imaginary coefficient:
// (x + 1)² − 3, and with i also x² + 4. Over the complex numbers, higher powers are left to [binomialRoots].
func squaresInField(p *piece) (Step, bool) {
	terms := p.written()
	if !hasBrackets(terms) {
		terms = p.sorted()
	}
	if len(terms) != 2 {
		return Step{}, false
	}
	square := terms[1].neg()
	tooHigh := p.degree() > 4 || p.degree() > 2 && p.in.Kind() == numbers.Complex
	if p.adjoins && !hasBrackets(terms) && tooHigh {
		return Step{}, false
	}
	a, isSquare := terms[0].root(2)
	if _, evenPowers := square.rootWith(one, 2); !isSquare || !evenPowers {
		return Step{}, false
	}
	in, root, found := p.squareRoot(square.number)
	if !found || !p.in.IsReal(square.number) && in.Degree() > p.in.Degree() {
		return Step{}, false // a new root of a complex number is better found in polar form
	}
	b, _ := square.rootWith(root, 2)
	if x := p.variable(); in.Degree() > p.in.Degree() && b.form(in).Value().Degree(x) >= a.form(in).Value().Degree(x) {
		return Step{}, false // the new root would get into a leading coefficient, and so into the unit
	}
	step := Step{Rule: DifferenceOfSquares, Working: p.within(in).factorSquares(a.form(in), b.form(in))}
	if p.in.IsReal(square.number) && p.in.Sign(square.number) < 0 {
		step.Rule = SumOfSquares
	}
	return step, true
}
