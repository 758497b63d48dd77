// Package sturm counts and separates the real roots of a polynomial by signs alone: those of its coefficients
// (Descartes), of its remainders by its derivative (Sturm), or of Pomey's determinants. Every sign is decided exactly.
//
// Sturm's sequence is f, f′, and the remainders of Euclid's algorithm with their signs changed. Where a term after
// the first vanishes, its neighbours have opposite signs, so the number V(x) of changes of sign along the sequence
// does not move. Where f vanishes, f and f′ differ in sign just before and agree just after, so V drops by one.
// The number of distinct roots with a < x ≤ b is therefore V(a) − V(b).
package sturm

import (
	"errors"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/arith"
)

// ErrPolynomial says that a polynomial is constant, has another variable, or has a coefficient that is not real.
var ErrPolynomial = errors.New("sturm: the polynomial must have one variable, real coefficients and a positive degree")

// check returns [ErrPolynomial] for a polynomial that has no signs to count.
func check(in numbers.System, f poly.Poly, x string) error {
	if in.Kind() == numbers.Modular || f.Degree(x) < 1 || len(numbers.Vars(f)) > 1 || !in.IsReal(f) {
		return ErrPolynomial
	}
	return nil
}

// A Sequence is Sturm's sequence S₀, S₁, … of a polynomial.
type Sequence struct {
	// Terms starts with f, and ends with a gcd of f and f′.
	Terms []Term
	// Simple has each term divided by that gcd, if it is not a number. Its first has the roots of f, each once,
	// and its terms never all vanish together. The signs are read from it.
	Simple []poly.Poly

	in numbers.System
	x  string
}

// A Term is Sₖ. A positive Scale, which changes no sign, is taken out to keep its numbers small:
// f′ = Scale·S₁, and Sₖ₋₂ = Quotient·Sₖ₋₁ − Scale·Sₖ.
type Term struct{ Poly, Quotient, Scale poly.Poly }

// New returns the sequence of f, a polynomial in x whose coefficients are reduced in the given numbers.
func New(in numbers.System, f poly.Poly, x string) (Sequence, error) {
	if err := check(in, f, x); err != nil {
		return Sequence{}, err
	}
	s := Sequence{Terms: []Term{{Poly: f, Scale: poly.Int(1)}}, in: in, x: x}
	var quotient poly.Poly
	for last, next := f, f.Derivative(x); !next.IsZero(); {
		progress.Report(len(s.Terms), f.Degree(x))
		scale := s.scaleOf(next)
		term := Term{in.Quo(next, scale), quotient, scale}
		s.Terms = append(s.Terms, term)
		step, _ := in.Euclidean(last, term.Poly, x) // the divisor starts with a rational number
		last, next, quotient = term.Poly, step.Remainder.Neg(), step.Quotient
	}
	for _, term := range s.Terms {
		if s.HasRepeatedRoot() {
			term.Poly = in.Quo(term.Poly, s.GCD())
		}
		s.Simple = append(s.Simple, term.Poly)
	}
	return s, nil
}

// scaleOf returns the positive number that leaves p with coprime whole coefficients, or else with ±1 as its first.
func (s Sequence) scaleOf(p poly.Poly) poly.Poly {
	if numbers.IsRational(p) {
		return poly.Fraction(p.Content(), p.Denominator())
	}
	lead := p.Lead(s.x)
	return lead.Mul(poly.Int(int64(s.in.Sign(lead))))
}

// GCD returns the last term, whose roots are the repeated roots of f.
func (s Sequence) GCD() poly.Poly { return s.Terms[len(s.Terms)-1].Poly }

// HasRepeatedRoot reports whether f has one, real or not.
func (s Sequence) HasRepeatedRoot() bool { return s.GCD().Has(s.x) }

// Signs lists the signs of some numbers, each −1, 0 or 1.
type Signs []int

// Changes returns how often the sign changes along the list, with its zeros left out.
func (signs Signs) Changes() (count int) {
	last := 0
	for _, sign := range signs {
		if sign*last < 0 {
			count++
		}
		if sign != 0 {
			last = sign
		}
	}
	return count
}

// At returns the signs of the sequence at a real number.
func (s Sequence) At(x poly.Poly) (signs Signs) {
	for _, p := range s.Simple {
		signs = append(signs, s.in.Sign(s.in.Substitute(p, s.x, x)))
	}
	return signs
}

// AtInfinity returns the signs of the sequence far to the left and far to the right.
func (s Sequence) AtInfinity() (left, right Signs) {
	for _, p := range s.Simple {
		sign := s.in.Sign(p.Lead(s.x))
		left, right = append(left, sign*arith.MinusOneTo(p.Degree(s.x))), append(right, sign)
	}
	return left, right
}

// Count returns the number of distinct real roots.
func (s Sequence) Count() int {
	left, right := s.AtInfinity()
	return left.Changes() - right.Changes()
}

// Descartes returns the signs of the coefficients of f(x) and of f(−x), highest power first. Counted with
// multiplicity, f has as many positive roots as the first has changes of sign, or fewer by an even number.
// The second says the same of its negative roots.
func Descartes(in numbers.System, f poly.Poly, x string) (positive, negative Signs, err error) {
	if err := check(in, f, x); err != nil {
		return nil, nil, err
	}
	coeffs := f.Coeffs(x)
	for k := len(coeffs) - 1; k >= 0; k-- {
		sign := in.Sign(coeffs[k])
		positive, negative = append(positive, sign), append(negative, sign*arith.MinusOneTo(k))
	}
	return positive, negative, nil
}
