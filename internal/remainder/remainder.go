// Package remainder finds the remainder of a polynomial of high degree without dividing it, as exercises do.
package remainder

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
	"eliminant/internal/interpolation"
)

// A Lowering puts the number Value in place of x^Period, which leaves that remainder by the divisor.
type Lowering struct {
	Period             int
	Value              poly.Poly
	Lowered, Remainder poly.Poly // the dividend after that, and its remainder
}

// ByLowering finds the remainder of f by g, whose leading coefficient is an invertible number.
// It reports false unless a low power of x leaves a number.
func ByLowering(s numbers.System, f, g poly.Poly, x string) (l Lowering, found bool) {
	const longestPeriod = 30
	modulo := func(p poly.Poly) poly.Poly {
		r, _ := s.Euclidean(p, g, x)
		return r.Remainder
	}
	l.Period = g.Degree(x)
	for l.Value = modulo(poly.Power(x, l.Period)); !numbers.IsNumber(l.Value); l.Period++ {
		if l.Period >= longestPeriod {
			return Lowering{}, false
		}
		l.Value = modulo(l.Value.Shift(x, 1))
	}
	for k, c := range f.Coeffs(x) {
		if !c.IsZero() {
			l.Lowered = s.Add(l.Lowered, s.Mul(c, s.Pow(l.Value, k/l.Period)).Shift(x, k%l.Period))
		}
	}
	l.Remainder = modulo(l.Lowered)
	return l, true
}

// AtRoots returns the conditions that settle the remainder of f by g: at each root of g it has the value of f, and at
// a multiple root the first derivatives too. It reports false unless g splits into monic factors of degree 1.
func AtRoots(s numbers.System, f, g poly.Poly, x string) (interpolation.Problem, bool) {
	p := interpolation.Problem{Field: fraction.Field{Numbers: s}, X: x}
	factors, err := s.Factor(g, x)
	if err != nil || s.Kind() == numbers.Modular { // where derivatives may vanish, and so say too little
		return p, false
	}
	for _, factor := range factors.Factors {
		if factor.Base.Degree(x) != 1 || !numbers.IsNumber(factor.Base.Lead(x)) {
			return p, false
		}
		root, derivative := p.Root(factor.Base, x).Num(), f
		for order := range factor.Power {
			p.Conditions = append(p.Conditions, interpolation.Condition{At: root, Order: order, Value: s.Substitute(derivative, x, root)})
			derivative = s.Derivative(derivative, x)
		}
	}
	return p, true
}
