package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// geometricSum solves 1 + x + … + xⁿ = 0 by the roots of unity.
func (w *sheet) geometricSum() bool {
	p := w.piece(w.now.Left)
	if w.wanted != numbers.Complex || !p.isGeometric() {
		return false
	}
	step, found := unityRoots(p)
	return found && w.byCircle(step.Detail.(Circle))
}

// isGeometric reports whether p is 1 + x + … + xⁿ, or the same in −x, from degree 4 on.
func (p *piece) isGeometric() bool {
	n := p.degree()
	return n >= 4 && slices.ContainsFunc([]poly.Poly{one, one.Neg()}, func(sign poly.Poly) bool {
		multiple := p.value.Mul(poly.Var(p.x).Sub(sign))
		return multiple.Equal(poly.Power(p.x, n+1).Sub(sign.Pow(n + 1)))
	})
}

// circleOf solves xⁿ = of in polar form. It leaves to factoring a sum or a difference of cubes, and x⁴ − a⁴.
func (w *sheet) circleOf(n int, of poly.Poly) (Circle, bool) {
	if _, isPower := rationalRootOf(of, n); isPower && n <= 4 {
		return Circle{}, false
	}
	if step, found := binomialRoots(w.piece(w.plain(poly.Power(w.x, n).Sub(of)))); found {
		return step.Detail.(Circle), true
	}
	// The points may be too many to list, and their general form is then all that is given.
	in, size, angle, found := polar(w.in, of)
	if !found {
		return Circle{}, false
	}
	in, radius, err := in.Root(size, n)
	return Circle{Var: w.x, N: n, Power: w.plain(of), Size: Plain(in, size), Angle: angle, Radius: Plain(in, radius)}, err == nil
}

// byCircle finishes with the points of a circle.
func (w *sheet) byCircle(c Circle) bool {
	if c.Points == nil {
		w.Rest = []Part{{w.value(), w.in, 1}}
	}
	var roots []Zero
	for _, point := range c.Points {
		roots = append(roots, Zero{c.Root(point), 1})
	}
	return w.finish(Move{Rule: RootsOfUnity, Lines: []Equation{w.now}, Detail: c}, roots...)
}
