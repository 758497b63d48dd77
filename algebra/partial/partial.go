// Package partial splits a quotient of polynomials into partial fractions: over the rationals, the real or the complex
// numbers, or modulo a prime. Coefficients may hold parameters.
//
// Each factor of the denominator is a pole, whose terms are found apart from the others': by a [Shift] and an ascending
// division if it is linear, and otherwise by a [Bezout] identity. Start with [DecomposeIn].
package partial

import (
	"slices"

	"eliminant/algebra/division"
	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/fraction"
)

// A Decomposition is the record of f/g = Whole.Quotient/Whole.Over + the terms of all the poles.
type Decomposition struct {
	Cancelled              poly.Poly // the factor taken out of both f and g first
	Numerator, Denominator poly.Poly // what that leaves

	// Whole is the Euclidean division of Numerator by Denominator.
	Whole division.Result
	// Factored is Denominator's factorization in Numbers. Unless Apart is set, each factor that holds x has a pole.
	Factored factor.Factorization
	Poles    []Pole

	// Numbers holds the coefficients of f and g, and those of the poles too unless Apart is set.
	Numbers numbers.System
	// Apart says that each pole has a field of its own, since one for all would be large, or of no use.
	Apart bool
}

// A Pole is the part that belongs to the factor Base^Power of the denominator.
// The proper fraction is Whole.Remainder / (Cofactor·Base^Power).
type Pole struct {
	Base     poly.Poly // irreducible; over the rationals primitive with a positive first term, and otherwise monic
	Power    int
	Cofactor poly.Poly
	Terms    []Term // highest power first, none zero

	Shift  *Shift  // how the terms were found if Base has degree 1
	Bezout *Bezout // and otherwise

	Numbers numbers.System // holds the coefficients of all of these
	Of      poly.Poly      // the factor of the decomposition's Factored that Base divides
}

// A Term is Numerator / (Over·Base^Power). Over is free of x, normalized as a base is, and 1 if there are no parameters.
type Term struct {
	Numerator, Over poly.Poly
	Power           int
}

// Decompose splits f/g over the rationals, as a function of x. The error is [division.ErrZeroDivisor].
func Decompose(f, g poly.Poly, x string) (Decomposition, error) {
	return DecomposeIn(numbers.System{}, f, g, x)
}

// DecomposeIn is [Decompose] for polynomials that are reduced in s. If s is real or complex, g splits over all those
// numbers; but with parameters only over the field of its coefficients. The error may also be that of
// [numbers.System.Factor].
func DecomposeIn(s numbers.System, f, g poly.Poly, x string) (Decomposition, error) {
	switch {
	case g.IsZero():
		return Decomposition{}, division.ErrZeroDivisor
	case !s.IsField():
		return Decomposition{}, numbers.ErrNotField
	}
	d := Decomposition{Numbers: s}
	_, d.Cancelled = s.Normal(s.GCD(f, g, x), x)
	d.Numerator, d.Denominator = s.Quo(f, d.Cancelled), s.Quo(g, d.Cancelled)
	d.Whole, _ = s.Euclidean(d.Numerator, d.Denominator, x) // which cannot fail in a field
	if err := d.findPoles(x); err != nil {
		return Decomposition{}, err
	}
	for i := range d.Poles {
		progress.Report(i, len(d.Poles))
		pole := &d.Poles[i]
		own := pole.Numbers
		pole.Cofactor = own.Quo(own.Mul(d.Denominator, d.Whole.Over), own.Pow(pole.Base, pole.Power))
		if pole.Base.Degree(x) == 1 {
			pole.byShift(d.Whole.Remainder, x)
		} else {
			pole.byBezout(d.Whole.Remainder, d.inverseOfCofactor(*pole, x), x)
		}
		pole.verify(d.Whole.Remainder)
	}
	return d, nil
}

// verify checks that taking p's terms from the proper fraction leaves no Base in its denominator. If that holds for
// every pole, what is left of it is a polynomial of negative degree, so all the terms add up.
func (p *Pole) verify(numerator poly.Poly) {
	s, fractions := p.Numbers, fraction.Field{Numbers: p.Numbers}
	var sum fraction.Fraction // of the terms so far, times Base^power
	power := 0
	for _, term := range slices.Backward(p.Terms) {
		sum = fractions.Mul(sum, fractions.Pow(fraction.Of(p.Base), term.Power-power))
		sum = fractions.Add(sum, fractions.New(term.Numerator, term.Over))
		power = term.Power
	}
	left := s.Sub(s.Mul(numerator, sum.Den()), s.Mul(sum.Num(), p.Cofactor))
	if _, divides := s.Divide(left, s.Pow(p.Base, p.Power)); !divides {
		panic(fault.Internal{Package: "partial", Problem: "the fractions do not add up"})
	}
}

// Polynomial returns the polynomial part as a term of power 0, in lowest terms.
func (d Decomposition) Polynomial() Term {
	return termOf(fraction.Field{Numbers: d.Numbers}.New(d.Whole.Quotient, d.Whole.Over), 0)
}

// Recombined adds all the parts again, as sum / (over·Denominator). It panics if d.Apart is set.
func (d Decomposition) Recombined() (sum, over poly.Poly) {
	if d.Apart {
		panic(fault.Argument{Package: "partial", Problem: "the poles have no common field"})
	}
	s := d.Numbers
	fractions := fraction.Field{Numbers: s}
	parts := []fraction.Fraction{fractions.New(s.Mul(d.Whole.Quotient, d.Denominator), d.Whole.Over)}
	for _, pole := range d.Poles {
		for _, term := range pole.Terms {
			others := s.Quo(d.Denominator, s.Pow(pole.Base, term.Power))
			parts = append(parts, fractions.New(s.Mul(term.Numerator, others), term.Over))
		}
	}
	nums, over := fractions.Common(parts...)
	return s.Reduce(poly.Sum(nums...)), over
}

func termOf(numerator fraction.Fraction, power int) Term {
	return Term{Numerator: numerator.Num(), Over: numerator.Den(), Power: power}
}

func (p *Pole) add(numerator fraction.Fraction, power int) {
	if !numerator.IsZero() {
		p.Terms = append(p.Terms, termOf(numerator, power))
	}
}
