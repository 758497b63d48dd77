// Package fraction computes with quotients of polynomials, in lowest terms, in any number system that is a field.
package fraction

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Fraction is a quotient in lowest terms. The zero value is 0.
type Fraction struct {
	num, den poly.Poly // a den of 0 stands for 1
}

// Of returns p as a fraction. It must be reduced in the system in which it will be used.
func Of(p poly.Poly) Fraction { return Fraction{num: p} }

// Num returns the numerator.
func (a Fraction) Num() poly.Poly { return a.num }

// Den returns the denominator, as [numbers.System.Normal] gives it. So it is 1 unless it holds a letter.
func (a Fraction) Den() poly.Poly {
	if a.IsPolynomial() {
		return poly.Int(1)
	}
	return a.den
}

// IsPolynomial reports whether the denominator is 1.
func (a Fraction) IsPolynomial() bool { return a.den.IsZero() }

// IsZero reports whether a is 0.
func (a Fraction) IsZero() bool { return a.num.IsZero() }

// Equal reports whether a = b.
func (a Fraction) Equal(b Fraction) bool { return a.num.Equal(b.num) && a.den.Equal(b.den) }

// A Field computes with the fractions whose coefficients are in Numbers. The zero value has the rationals.
type Field struct{ Numbers numbers.System }

// New returns num/den in lowest terms. Like a division of integers, it panics if den is 0.
func (k Field) New(num, den poly.Poly) Fraction {
	s := k.Numbers
	if den.IsOne() {
		return Of(num)
	}
	if !numbers.IsNumber(den) {
		common := k.gcd(num, den)
		num, den = s.Quo(num, common), s.Quo(den, common)
	}
	if numbers.IsNumber(den) {
		return Of(s.Quo(num, den))
	}
	unit, den := s.Normal(den, numbers.MainVar(den))
	return Fraction{s.Quo(num, unit), den}
}

func (k Field) gcd(a, b poly.Poly) poly.Poly { return k.Numbers.GCD(a, b, numbers.MainVar(a, b)) }

// Neg returns −a.
func (k Field) Neg(a Fraction) Fraction { return Fraction{k.Numbers.Neg(a.num), a.den} }

// Add returns a + b.
func (k Field) Add(a, b Fraction) Fraction {
	nums, den := k.Common(a, b)
	return k.New(k.Numbers.Add(nums[0], nums[1]), den)
}

// Sub returns a − b.
func (k Field) Sub(a, b Fraction) Fraction { return k.Add(a, k.Neg(b)) }

// Mul returns a·b.
func (k Field) Mul(a, b Fraction) Fraction {
	return k.New(k.Numbers.Mul(a.num, b.num), k.Numbers.Mul(a.Den(), b.Den()))
}

// Quo returns a/b. It panics if b is 0.
func (k Field) Quo(a, b Fraction) Fraction {
	return k.New(k.Numbers.Mul(a.num, b.Den()), k.Numbers.Mul(a.Den(), b.num))
}

// Pow returns aⁿ. It panics if a is 0 and n is negative.
func (k Field) Pow(a Fraction, n int) Fraction {
	if n < 0 {
		a, n = k.New(a.Den(), a.num), -n
	}
	if n == 0 || a.IsPolynomial() {
		return Of(k.Numbers.Pow(a.num, n))
	}
	return Fraction{k.Numbers.Pow(a.num, n), k.Numbers.Pow(a.den, n)}
}

// Common writes the fractions over their least common denominator.
func (k Field) Common(fractions ...Fraction) (nums []poly.Poly, den poly.Poly) {
	s := k.Numbers
	den = poly.Int(1)
	for _, a := range fractions {
		if !a.IsPolynomial() && !a.den.Equal(den) {
			den = s.Mul(den, s.Quo(a.den, k.gcd(den, a.den)))
		}
	}
	for _, a := range fractions {
		if !den.IsOne() {
			a.num = s.Mul(a.num, s.Quo(den, a.Den()))
		}
		nums = append(nums, a.num)
	}
	return nums, den
}

// At returns p with value in place of x.
func (k Field) At(p poly.Poly, x string, value Fraction) (sum Fraction) {
	for _, c := range slices.Backward(p.Coeffs(x)) {
		sum = k.Add(k.Mul(sum, value), Of(c))
	}
	return sum
}

// Root returns the value of x at which p is zero. It panics unless p has degree 1 in x.
func (k Field) Root(p poly.Poly, x string) Fraction {
	if p.Degree(x) != 1 {
		panic(fault.Argument{Package: "fraction", Problem: "Root needs degree 1"})
	}
	return k.New(k.Numbers.Neg(p.Coeff(x, 0)), p.Lead(x))
}

// FromCoeffs returns the sum of coeffs[i]·xⁱ.
func (k Field) FromCoeffs(x string, coeffs []Fraction) Fraction {
	nums, den := k.Common(coeffs...)
	return k.New(poly.FromCoeffs(x, nums), den)
}
