package truth

import (
	"math/big"
	"math/bits"
	"slices"

	"eliminant/algebra/poly"
)

// The variables that stand for the imaginary unit, and for the unknown factor in O(xⁿ). No user can type them.
const (
	imaginary = "#i"
	bigO      = "#O"
)

// A value is a fraction of polynomials. The zero value is 0.
type value struct {
	num     poly.Poly
	den     poly.Poly // 0 stands for 1, and a denominator that is a number is divided out
	inexact bool      // whether it was made from an irrational number
}

func exactly(p poly.Poly) value { return value{num: p} }

func whole(n int) value { return exactly(poly.Int(int64(n))) }

func (v value) denominator() poly.Poly {
	if v.den.IsZero() {
		return poly.Int(1)
	}
	return v.den
}

// withSquareOfI returns p with −1 in place of i².
func withSquareOfI(p poly.Poly) poly.Poly {
	for p.Degree(imaginary) > 1 {
		p = p.Truncate(imaginary, 2).Sub(p.Shift(imaginary, -2))
	}
	return p
}

func fraction(num, den poly.Poly, inexact bool) value {
	num, den = withSquareOfI(num), withSquareOfI(den)
	if slices.Equal(den.Vars(), []string{imaginary}) {
		conjugate := den.Substitute(imaginary, poly.Var(imaginary).Neg())
		return fraction(num.Mul(conjugate), den.Mul(conjugate), inexact)
	}
	if den.IsConstant() {
		return value{num: num.Quo(den), inexact: inexact}
	}
	return value{num, den, inexact}
}

func (v value) add(w value) value {
	if v.den.Equal(w.den) {
		return value{v.num.Add(w.num), v.den, v.inexact || w.inexact}
	}
	num := v.num.Mul(w.denominator()).Add(w.num.Mul(v.denominator()))
	return fraction(num, v.denominator().Mul(w.denominator()), v.inexact || w.inexact)
}

func (v value) neg() value { return value{v.num.Neg(), v.den, v.inexact} }

func (v value) sub(w value) value { return v.add(w.neg()) }

func (v value) mul(w value) value {
	return fraction(v.num.Mul(w.num), v.denominator().Mul(w.denominator()), v.inexact || w.inexact)
}

func (v value) over(w value) value {
	if w.num.IsZero() {
		panic(falsehood("it divides by zero"))
	}
	return v.mul(value{w.denominator(), w.num, w.inexact})
}

func (v value) pow(n int) value {
	if n < 0 {
		return whole(1).over(v.pow(-n))
	}
	return fraction(v.num.Pow(n), v.denominator().Pow(n), v.inexact)
}

// at returns v with w in place of the variable x.
func (v value) at(x string, w value) value {
	horner := func(p poly.Poly) value {
		sum := value{inexact: v.inexact}
		for _, c := range slices.Backward(p.Coeffs(x)) {
			sum = sum.mul(w).add(exactly(c))
		}
		return sum
	}
	return horner(v.num).over(horner(v.denominator()))
}

func (v value) derivative(x string) value {
	den := v.denominator()
	return fraction(v.num.Derivative(x).Mul(den).Sub(v.num.Mul(den.Derivative(x))), den.Mul(den), v.inexact)
}

// coeff returns the coefficient of xᵏ.
func (v value) coeff(x string, k int) value {
	if v.den.Has(x) {
		panic(unknown("a fraction has no coefficients"))
	}
	return value{v.num.Coeff(x, k), v.den, v.inexact}
}

// rational returns a value that is a real number.
func (v value) rational() *big.Rat {
	if v.inexact && isTiny(v.num.Coeff(imaginary, 1)) {
		v.num = v.num.Coeff(imaginary, 0)
	}
	r, isNumber := v.num.Rat()
	if !isNumber || !v.den.IsZero() {
		panic(unknown(v.num.String() + " is not a real number"))
	}
	return r
}

// isTiny reports whether the coefficients of p are all within the error of the irrational numbers.
func isTiny(p poly.Poly) bool {
	return p.IsZero() || p.BitLen()+precision/2 < p.Denominator().BitLen()
}

// determinant expands by minors, from the last row up, keeping the minor of each set of columns.
func determinant(rows [][]value) value {
	minors := map[uint]value{0: whole(1)}
	for _, row := range slices.Backward(rows) {
		larger := map[uint]value{}
		for columns, minor := range minors {
			for j, entry := range row {
				column := uint(1) << j
				if columns&column != 0 || entry.num.IsZero() {
					continue
				}
				term := entry.mul(minor)
				if bits.OnesCount(columns&(column-1))%2 == 1 {
					term = term.neg()
				}
				larger[columns|column] = larger[columns|column].add(term)
			}
		}
		minors = larger
	}
	return minors[1<<len(rows)-1]
}
