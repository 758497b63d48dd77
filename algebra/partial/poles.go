package partial

import (
	"eliminant/algebra/division"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
)

// A Shift moves a pole of order e to 0. With h = Local, the proper fraction is Numerator/(Denominator·hᵉ),
// and the ascending division of Numerator by Denominator to order e − 1 gives the terms.
// Here h is written with the same letter as x.
type Shift struct {
	// Local is Base made monic, or Base itself if its leading coefficient holds parameters.
	Local                  poly.Poly
	Numerator, Denominator poly.Poly
	Series                 division.Result
}

// byShift finds the terms of a linear pole, and records its [Shift].
func (p *Pole) byShift(numerator poly.Poly, x string) {
	s := p.Numbers
	scale := poly.Int(1) // Base = scale·Local
	if lead := p.Base.Lead(x); numbers.IsNumber(lead) {
		scale = lead
	}
	shift := &Shift{Local: s.Quo(p.Base, scale)}
	// With h = ax + b, put (h − b)/a for x and clear the denominators with one power of a, above and below.
	a, b := shift.Local.Lead(x), shift.Local.Coeff(x, 0)
	degree := max(numerator.Degree(x), p.Cofactor.Degree(x))
	shifted := func(q poly.Poly) poly.Poly {
		coeffs := q.Coeffs(x)
		for k := range coeffs {
			coeffs[k] = s.Mul(coeffs[k], s.Pow(a, degree-k))
		}
		return s.Substitute(poly.FromCoeffs(x, coeffs), x, s.Sub(poly.Var(x), b))
	}
	shift.Numerator, shift.Denominator = shifted(numerator), s.Mul(shifted(p.Cofactor), s.Pow(scale, p.Power))
	shift.Series, _ = s.Ascending(shift.Numerator, shift.Denominator, x, p.Power-1) // the cofactor is not 0 at the pole
	for k, c := range shift.Series.Quotient.Coeffs(x) {
		p.add(fraction.Field{Numbers: s}.New(s.Mul(c, s.Pow(scale, p.Power-k)), shift.Series.Over), p.Power-k)
	}
	p.Shift = shift
}

// A Bezout is the identity U·Cofactor + V·Base = Value, where Value is free of x, and the rounds that use it.
//
// For a numerator N over Cofactor·Baseᵏ, the term over Baseᵏ is the remainder A of N·U/Value by Base.
// Base then divides N − A·Cofactor, and the quotient is the numerator of the next round.
type Bezout struct {
	U, V, Value poly.Poly
	Rounds      []Round
}

// A Round takes the term Found out of the fraction whose numerator is Left.
type Round struct{ Left, Found Term }

// inverseOfCofactor returns U/Value, and inverts nothing in the pole's own field, which may be huge.
//
// With Of = Base·Rest, the cofactor is Outer·Restᵉ, where Outer has the coefficients of f and g. Modulo Base, the
// derivative Of′ is Base′·Rest. So the inverse is Base′ᵉ times that of Outer·Of′ᵉ, which can be taken modulo Of.
func (d Decomposition) inverseOfCofactor(p Pole, x string) fraction.Fraction {
	s, own := d.Numbers, fraction.Field{Numbers: p.Numbers}
	if p.Of.Equal(p.Base) {
		_, inverse, _ := fraction.Field{Numbers: s}.Bezout(p.Cofactor, p.Base, x)
		return inverse
	}
	outer := s.Quo(s.Mul(d.Denominator, d.Whole.Over), s.Pow(p.Of, p.Power))
	_, inverse, _ := fraction.Field{Numbers: s}.Bezout(s.Mul(outer, s.Pow(s.Derivative(p.Of, x), p.Power)), p.Of, x)
	slope := fraction.Of(p.Numbers.Derivative(p.Base, x))
	_, inverse = own.QuoRem(own.Mul(inverse, own.Pow(slope, p.Power)), fraction.Of(p.Base), x)
	return inverse
}

// byBezout finds the terms of any pole from u, the inverse of its cofactor modulo its base, and records its [Bezout].
func (p *Pole) byBezout(numerator poly.Poly, u fraction.Fraction, x string) {
	fractions := fraction.Field{Numbers: p.Numbers}
	base, cofactor := fraction.Of(p.Base), fraction.Of(p.Cofactor)
	v, _ := fractions.QuoRem(fractions.Sub(fraction.Of(poly.Int(1)), fractions.Mul(u, cofactor)), base, x)
	cleared, value := fractions.Common(u, v)
	p.Bezout = &Bezout{U: cleared[0], V: cleared[1], Value: value}
	left := fraction.Of(numerator)
	for power := p.Power; power > 0 && !left.IsZero(); power-- {
		_, found := fractions.QuoRem(fractions.Mul(left, u), base, x)
		p.Bezout.Rounds = append(p.Bezout.Rounds, Round{Left: termOf(left, power), Found: termOf(found, power)})
		p.add(found, power)
		left, _ = fractions.QuoRem(fractions.Sub(left, fractions.Mul(found, cofactor)), base, x)
	}
}
