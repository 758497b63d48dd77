// Package zamansky lays out long division by descending and by ascending powers, and turns each into the
// other, after M. Zamansky, "Algèbre des polynômes", pages 305–306.
package zamansky

import (
	"eliminant/algebra/division"
	"eliminant/algebra/fault"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Long is the record of a long division in X.
//
// If the divisor's first coefficient holds parameters, the dividend is first multiplied by Over, the least
// polynomial in them that lets every line divide out.
type Long struct {
	Dividend, Divisor poly.Poly
	X                 string
	Ascending         bool
	Lines             []Line
	division.Result
}

// A Line is one round of a long division.
type Line struct {
	Coeff   poly.Poly // the quotient gains Coeff·x^Power
	Power   int
	Product poly.Poly // that term times the divisor
	Rest    poly.Poly // what is left after taking Product away
}

// Descending divides f by g, highest powers first, until the degree left is below g's.
func Descending(f, g poly.Poly, x string) (Long, error) {
	return DescendingIn(numbers.System{}, f, g, x)
}

// DescendingIn is [Descending] for polynomials that are reduced in s. Modulo a number that is not prime,
// the error may be a *[numbers.NoInverseError] for g's leading coefficient.
func DescendingIn(s numbers.System, f, g poly.Poly, x string) (Long, error) {
	if g.IsZero() {
		return Long{}, division.ErrZeroDivisor
	}
	long := Long{Dividend: f, Divisor: g, X: x}
	err := long.run(s, g.Degree(x), func(rest poly.Poly) (int, bool) {
		return rest.Degree(x), rest.Degree(x) >= g.Degree(x)
	})
	return long, err
}

// Ascending divides f by g, lowest powers first, until what is left is a multiple of x^(order+1).
// Remainder is what is left without that factor. It panics if order is negative.
func Ascending(f, g poly.Poly, x string, order int) (Long, error) {
	return AscendingIn(numbers.System{}, f, g, x, order)
}

// AscendingIn is [Ascending] for polynomials that are reduced in s. Modulo a number that is not prime,
// the error may be a *[numbers.NoInverseError] for g's constant term.
func AscendingIn(s numbers.System, f, g poly.Poly, x string, order int) (Long, error) {
	switch {
	case order < 0:
		panic(fault.Argument{Package: "zamansky", Problem: "negative order"})
	case g.IsZero():
		return Long{}, division.ErrZeroDivisor
	case g.Valuation(x) > 0:
		return Long{}, division.ErrNoConstantTerm
	}
	long := Long{Dividend: f, Divisor: g, X: x, Ascending: true}
	err := long.run(s, 0, func(rest poly.Poly) (int, bool) {
		return rest.Valuation(x), !rest.IsZero() && rest.Valuation(x) <= order
	})
	long.Remainder = long.Remainder.Shift(x, -order-1)
	return long, err
}

// run does the division. The pivot is the divisor's term of power first. Each line cancels the power of the rest that
// next gives, until next says that there is no more.
func (l *Long) run(s numbers.System, first int, next func(rest poly.Poly) (power int, more bool)) error {
	lead := l.Divisor.Coeff(l.X, first)
	if !s.IsField() {
		if _, err := s.Invert(lead); err != nil {
			return err
		}
	}
	l.Result = division.Result{Remainder: l.Dividend, Over: poly.Int(1)}
	for power, more := next(l.Remainder); more; power, more = next(l.Remainder) {
		top := l.Remainder.Coeff(l.X, power)
		coeff, divides := s.Divide(top, lead)
		if !divides {
			_, missing := s.Normal(s.Quo(lead, s.GCD(lead, top, l.X)), l.X)
			l.scale(s, missing)
			coeff = s.Quo(s.Mul(top, missing), lead)
		}
		term := coeff.Shift(l.X, power-first)
		product := s.Mul(term, l.Divisor)
		l.Quotient, l.Remainder = l.Quotient.Add(term), s.Sub(l.Remainder, product)
		l.Lines = append(l.Lines, Line{Coeff: coeff, Power: power - first, Product: product, Rest: l.Remainder})
	}
	return nil
}

// scale multiplies the dividend, and so all the work done on it, by c.
func (l *Long) scale(s numbers.System, c poly.Poly) {
	l.Over, l.Quotient, l.Remainder = s.Mul(l.Over, c), s.Mul(l.Quotient, c), s.Mul(l.Remainder, c)
	for i, line := range l.Lines {
		line.Coeff, line.Product, line.Rest = s.Mul(line.Coeff, c), s.Mul(line.Product, c), s.Mul(line.Rest, c)
		l.Lines[i] = line
	}
}
