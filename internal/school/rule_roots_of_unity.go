package school

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A Circle says that the roots of a polynomial are solutions of Varᴺ = Power, which lie on a circle.
// They are all the solutions if the polynomial has degree N.
type Circle struct {
	Var    string
	N      int
	Power  Form      // which is Size·e^(iπ·Angle)
	Size   Form      // a positive number
	Angle  poly.Poly // a rational number
	Radius Form      // the Nth root of Size
	// Points has one for each root, or over the real numbers for each root that is not below the real axis.
	Points []Point
}

// A Point is the root Radius·e^(iπ·Angle), with −1 < Angle ≤ 1, and the factor that it gives.
// Over the real numbers, that is the factor of the root and its conjugate together.
type Point struct {
	Angle  poly.Poly
	Factor Form
}

// Root returns the root that a point of c stands for, over the complex numbers.
func (c Circle) Root(point Point) Form {
	return Plain(point.Factor.Field(), point.Factor.Poly.Coeff(c.Var, 0).Neg())
}

// circleFirst goes straight to the roots of xⁿ − a and of 1 + x + … + xⁿ from degree 4 or 5 on, where rational
// factors would be a detour. Over the real numbers, squares and cubes do well enough for degrees 6, 8 and 12.
func circleFirst(p *piece) (Step, bool) {
	terms, n := p.sorted(), p.degree()
	isNotSign := func(t term) bool { return !t.number.Pow(2).IsOne() }
	if n >= 4 && len(terms) == n+1 && !slices.ContainsFunc(terms, isNotSign) {
		if order := p.unityOrder(); order == n+1 || order == 2*(n+1) {
			return unityRoots(p)
		}
	}
	if n < 5 || p.in.Kind() == numbers.Real && slices.Contains([]int{6, 8, 12}, n) {
		return Step{}, false
	}
	return binomialRoots(p)
}

// binomialRoots solves xⁿ = a, where the argument of a is a simple fraction of π.
func binomialRoots(p *piece) (Step, bool) {
	terms, n := p.sorted(), p.degree()
	if len(terms) != 2 || !terms[0].number.IsOne() || !terms[1].letters.IsOne() || n == 2 && p.in.Kind() == numbers.Real {
		return Step{}, false
	}
	a := terms[1].number.Neg()
	in, size, angle, found := polar(p.in, a)
	if !found {
		return Step{}, false
	}
	angles := make([]poly.Poly, n)
	for k := range angles {
		angles[k] = angle.Add(poly.Int(int64(2 * k))).Over(whole(n))
	}
	return p.within(in).onCircle(Circle{N: n, Power: p.plain(a), Size: Plain(in, size), Angle: angle}, angles)
}

// polar writes a as size·e^(iπ·angle), in a field that holds the size.
func polar(in numbers.System, a poly.Poly) (field numbers.System, size, angle poly.Poly, found bool) {
	radius, angle, found := algebraic.Number{Field: in, Value: a}.Polar()
	return radius.Field.Like(in), radius.Value, angle, found
}

// unityRoots deals with a polynomial that divides xⁿ − 1, or better xⁿ + 1.
func unityRoots(p *piece) (Step, bool) {
	found := p.orders()
	x, n, orders := found.Var, found.N, found.Orders
	if n == 0 {
		return Step{}, false
	}
	var angles []poly.Poly
	for k := range n {
		if slices.Contains(orders, n/arith.GCD(k, n)) {
			angles = append(angles, poly.Fraction(whole(2*k), whole(n)))
		}
	}
	c := Circle{N: n, Power: rational(one), Size: rational(one)}
	if _, divides := poly.Power(x, n/2).Add(one).Divide(p.value); divides && n%2 == 0 {
		c.N, c.Power, c.Angle = n/2, rational(one.Neg()), one
	}
	return p.onCircle(c, angles)
}

// onCircle completes c with the roots at the given angles, which lie between −π and 2π.
func (p *piece) onCircle(c Circle, angles []poly.Poly) (Step, bool) {
	const mostRoots = 32
	in, radius, err := p.in.Root(c.Size.Poly, c.N)
	if err != nil || len(angles) > mostRoots {
		return Step{}, false
	}
	c.Var = p.variable()
	c.Radius = Plain(in, radius)
	step := Step{Rule: RootsOfUnity}
	if p.in.Kind() == numbers.Real {
		step.Rule = ConjugatePairs
	}
	var factors []Form
	for _, angle := range angles {
		if angle.Sub(one).Sign() > 0 {
			angle = angle.Sub(poly.Int(2))
		}
		if step.Rule == ConjugatePairs && angle.Sign() < 0 {
			continue
		}
		factor, err := factorAt(in, poly.Var(c.Var), radius, angle)
		if err != nil {
			return Step{}, false
		}
		c.Points = append(c.Points, Point{angle, factor})
		factors = append(factors, factor)
	}
	step.Detail, step.Working = c, []Form{product(factors...)}
	return step, true
}

// factorAt is x − r·e^(iθ), or over the real numbers x² − 2r·cos θ·x + r² if that root is not real.
func factorAt(in numbers.System, x, radius, angle poly.Poly) (Form, error) {
	switch {
	case angle.IsZero():
		return Plain(in, x.Sub(radius)), nil
	case angle.IsOne():
		return Plain(in, x.Add(radius)), nil
	case in.Kind() == numbers.Real:
		in, cos, err := in.Cos(angle)
		return Plain(in, x.Pow(2).Sub(in.Mul(poly.Int(2), radius, cos, x)).Add(in.Mul(radius, radius))), err
	}
	in, unit, err := in.Unity(angle)
	return Plain(in, x.Sub(in.Mul(radius, unit))), err
}
