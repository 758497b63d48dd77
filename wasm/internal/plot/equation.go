package plot

import (
	"math/big"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// floatBits is a precision past what floating point keeps.
const floatBits = 60

// An equation is p(x, y) = 0, with real coefficients that may be irrational.
type equation struct {
	in   numbers.System
	p    poly.Poly
	x, y string
}

func (e equation) isRational() bool { return numbers.IsRational(e.p) }

// rationalMultiple returns the product of p's distinct conjugates, unless that would be large.
func (e equation) rationalMultiple() (poly.Poly, bool) {
	const mostDegree = 48
	if e.isRational() {
		return e.p, true
	}
	if e.in.Degree()*max(e.p.Degree(e.x), e.p.Degree(e.y)) > mostDegree {
		return poly.Poly{}, false
	}
	multiple := poly.Int(1)
	for _, part := range factor.SquareFree(e.in.Norm(e.p), e.x).Factors {
		multiple = multiple.Mul(part.Base)
	}
	return multiple, true
}

// rounded returns p with each irrational coefficient rounded to so many significant bits.
func (e equation) rounded(bits int) poly.Poly {
	if e.isRational() {
		return e.p
	}
	var terms []poly.Poly
	for i, ofX := range e.p.Coeffs(e.x) {
		for k, c := range ofX.Coeffs(e.y) {
			digits, _ := e.in.Decimal(c, digitsFor(bits))
			terms = append(terms, poly.FromRat(parseDecimal(digits)).Shift(e.x, i).Shift(e.y, k))
		}
	}
	return poly.Sum(terms...)
}

// digitsFor returns a number of decimal digits that hold at least so many bits.
func digitsFor(bits int) int { return bits/3 + 2 }

func parseDecimal(digits string) *big.Rat {
	value, _ := new(big.Rat).SetString(digits) // the digits are the library's own
	return value
}
