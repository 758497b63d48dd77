// Package poly provides exact polynomials with rational coefficients in any number of named variables.
//
// A [Poly] is an immutable value that knows its own variables, so any two can be combined. Numbers are
// constant polynomials. A degree of 2³¹ or more in any variable causes a panic, with a value of the package fault.
//
// To read the source, start with the packed monomials of layout.go. Then mul.go, divide.go and pow.go each choose
// among their methods. The longer methods are in block.go, divide_blocks.go, images.go, packing.go and multinomial.go.
package poly

import (
	"cmp"
	"math/big"
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
)

// Poly is a polynomial over the rationals. The zero value is 0.
//
// It is stored as integer terms over one denominator, in a form that is unique for each polynomial.
type Poly struct {
	_     [0]func() // so that == does not compile: it would compare addresses
	*form           // nil exactly for 0
}

type form struct {
	frame             // of the variables that occur, with layoutFor(degrees)
	terms             // in descending lexicographic order
	den   integer.Int // coprime to the content; 0 stands for 1
}

var noTerms = form{frame: frame{layout: layoutFor(nil)}}

// read returns p's form, also for 0.
func (p Poly) read() *form {
	if p.form == nil {
		return &noTerms
	}
	return p.form
}

// with returns p, which is not 0, with other coefficients and another denominator.
func (p Poly) with(coeffs []integer.Int, den integer.Int) Poly {
	changed := *p.form
	changed.coeffs, changed.den = coeffs, den
	if den.IsOne() {
		changed.den = integer.Int{}
	}
	return Poly{form: &changed}
}

// unit is the monomial of every constant.
var unit = []uint64{0}

// Int returns the constant v.
func Int(v int64) Poly { return FromInteger(integer.New(v)) }

// FromInteger returns the constant c.
func FromInteger(c integer.Int) Poly {
	if c.IsZero() {
		return Poly{}
	}
	return noTerms.poly(terms{unit, []integer.Int{c}})
}

// Fraction returns the constant num/den. It panics if den is 0.
func Fraction(num, den integer.Int) Poly { return FromInteger(num).Over(den) }

// FromRat returns the constant r.
func FromRat(r *big.Rat) Poly {
	return Fraction(integer.FromBig(new(big.Int).Set(r.Num())), integer.FromBig(new(big.Int).Set(r.Denom())))
}

// Var returns the variable x.
func Var(x string) Poly { return Power(x, 1) }

// Power returns xⁿ. It panics if n is negative.
func Power(x string, n int) Poly {
	switch {
	case n < 0:
		panic(fault.Argument{Package: "poly", Problem: "negative power"})
	case n == 0:
		return Int(1)
	}
	degrees := []int{n}
	f := frame{[]string{x}, degrees, layoutFor(degrees)}
	return f.poly(terms{[]uint64{uint64(n)}, []integer.Int{integer.New(1)}})
}

// IsZero reports whether p is 0.
func (p Poly) IsZero() bool { return p.form == nil }

// IsOne reports whether p is 1.
func (p Poly) IsOne() bool {
	return !p.IsZero() && len(p.vars) == 0 && p.den.IsZero() && p.coeffs[0].IsOne()
}

// IsConstant reports whether p is a number.
func (p Poly) IsConstant() bool { return len(p.read().vars) == 0 }

// IsIntegral reports whether all coefficients are integers.
func (p Poly) IsIntegral() bool { return p.read().den.IsZero() }

// Len returns the number of terms.
func (p Poly) Len() int { return len(p.read().coeffs) }

// Vars returns the variables that occur in p, ordered by [CompareVars].
func (p Poly) Vars() []string { return slices.Clone(p.read().vars) }

// Has reports whether x occurs in p.
func (p Poly) Has(x string) bool { return p.index(x) >= 0 }

// index returns the number of the variable x, or -1.
func (p Poly) index(x string) int { return slices.Index(p.read().vars, x) }

// Degree returns the degree in x, or -1 for the zero polynomial.
func (p Poly) Degree(x string) int {
	if p.IsZero() {
		return -1
	}
	if v := p.index(x); v >= 0 {
		return p.degrees[v]
	}
	return 0
}

// TotalDegree returns the largest sum of a term's exponents, or -1 for the zero polynomial.
func (p Poly) TotalDegree() int {
	if p.IsZero() {
		return -1
	}
	return p.totalDegree(p.exps)
}

// Denominator returns the least positive integer d such that d·p has integer coefficients.
func (p Poly) Denominator() integer.Int {
	if p.IsIntegral() {
		return integer.New(1)
	}
	return p.den
}

// Numerator returns p times its denominator.
func (p Poly) Numerator() Poly {
	if p.IsIntegral() {
		return p
	}
	return p.with(p.coeffs, integer.Int{})
}

// BitLen returns the number of bits in the largest coefficient of the numerator.
func (p Poly) BitLen() int { return measure(p.read().coeffs).bits }

// Rat returns the value of a constant, and false if p is not one.
func (p Poly) Rat() (*big.Rat, bool) {
	switch {
	case !p.IsConstant():
		return nil, false
	case p.IsZero():
		return new(big.Rat), true
	}
	return new(big.Rat).SetFrac(p.coeffs[0].Big(), p.Denominator().Big()), true
}

// Integer returns the value of an integer constant, and false if p is not one.
func (p Poly) Integer() (integer.Int, bool) {
	if p.IsZero() || !p.IsConstant() || !p.IsIntegral() {
		return integer.Int{}, p.IsZero()
	}
	return p.coeffs[0], true
}

// Sign returns the sign of the leading term, with the variables ordered by [CompareVars].
// With x as the main variable instead, that sign is p.Lead(x).Sign().
func (p Poly) Sign() int {
	if p.IsZero() {
		return 0
	}
	return p.coeffs[0].Sign()
}

// Equal reports whether p = q.
func (p Poly) Equal(q Poly) bool {
	if p.IsZero() || q.IsZero() {
		return p.form == q.form
	}
	return slices.Equal(p.vars, q.vars) && slices.Equal(p.degrees, q.degrees) && slices.Equal(p.exps, q.exps) &&
		p.den.Equal(q.den) && slices.EqualFunc(p.coeffs, q.coeffs, integer.Int.Equal)
}

// Compare is a total order for sorting: by total degree, then by number of terms, variables and value.
func Compare(p, q Poly) int {
	if c := cmp.Or(cmp.Compare(p.TotalDegree(), q.TotalDegree()), cmp.Compare(p.Len(), q.Len()),
		slices.CompareFunc(p.read().vars, q.read().vars, CompareVars)); c != 0 {
		return c
	}
	return p.Sub(q).Sign()
}
