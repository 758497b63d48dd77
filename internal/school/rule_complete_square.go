package school

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// completeSquare adds and takes away a square, to make A² + kAB + B² a difference of squares:
// x⁴ + 4 = (x² + 2)² − (2x)². It needs AB to be a square, up to its coefficient.
func completeSquare(p *piece) (Step, bool) {
	terms := p.sorted()
	if len(terms) > 3 {
		return Step{}, false
	}
	first, last := terms[0], terms[len(terms)-1]
	a, firstIsSquare := first.root(2)
	if _, evenPowers := last.rootWith(one, 2); !firstIsSquare || !evenPowers {
		return Step{}, false
	}
	in, number, found := p.squareRoot(last.number)
	if !found {
		return Step{}, false
	}
	b, _ := last.rootWith(number, 2)
	middle := p.value.Sub(first.monomial()).Sub(last.monomial())
	for _, b := range []term{b, b.neg()} {
		double := in.Mul(poly.Int(2), a.monomial(), b.monomial())
		missing := monomials(in.Sub(double, middle), p.x)
		if _, evenPowers := missing[0].rootWith(one, 2); len(missing) > 1 || !evenPowers || in.Sign(missing[0].number) <= 0 {
			continue
		}
		in, number, found := p.within(in).squareRoot(missing[0].number)
		if !found {
			continue
		}
		c, _ := missing[0].rootWith(number, 2)
		completed := sum(sum(first.form(in), Plain(in, double), last.form(in)), minus(missing[0].form(in)))
		apart := p.within(in).factorSquares(sumOf(in, a, b), c.form(in))
		working := []Form{completed, apart[0], apart[len(apart)-1]}
		return Step{Rule: CompleteSquare, Detail: missing[0].form(in), Working: working}, true
	}
	return Step{}, false
}

// completeSquareInField completes the square in x⁴ + bx² + c with real roots of its coefficients, where putting
// u = x² would give no real u. Over the complex numbers, x⁴ + c is left to [binomialRoots].
func completeSquareInField(p *piece) (Step, bool) {
	if !p.isQuadraticInSquareWithoutRoots() || len(p.sorted()) == 2 && p.in.Kind() == numbers.Complex {
		return Step{}, false
	}
	return completeSquare(p)
}

// isQuadraticInSquareWithoutRoots reports whether p is a real ax⁴ + bx² + c with b² < 4ac.
func (p *piece) isQuadraticInSquareWithoutRoots() bool {
	x := p.variable()
	c := p.value.Coeffs(x)
	if len(c) != 5 || !c[3].IsZero() || !c[1].IsZero() || !p.in.IsReal(p.value) {
		return false
	}
	return p.in.Sign(p.in.Sub(p.in.Mul(c[2], c[2]), p.in.Mul(poly.Int(4), c[4], c[0]))) < 0
}
