package zp

import "math/bits"

// Newton's method divides in about the time of this many products.
const productsPerDivision = 4

// From this many coefficients, folding finds a remainder by a short divisor sooner than dot products do.
const leastToFold = 300

// QuoRem returns the quotient and remainder of a by b. It panics if b is 0.
func (f *Field) QuoRem(a, b Poly) (quotient, remainder Poly) {
	if len(a)-len(b) < mostForRows {
		quotient = make(Poly, max(0, len(a)-len(b)+1))
		return quotient, f.reduceByRows(padded(a, 0), b, quotient)
	}
	quotient = f.Quo(a, b)
	return quotient, f.remainder(a, b, quotient)
}

// Rem returns the remainder of a by b. It panics if b is 0.
func (f *Field) Rem(a, b Poly) Poly {
	if len(b) <= mostForRows && len(a) >= leastToFold {
		a = f.fold(a, b)
	}
	_, remainder := f.QuoRem(a, b)
	return remainder
}

// fold shortens a modulo a short b, by halves: high·xʰ + low becomes high·(xʰ mod b) + low.
func (f *Field) fold(a, b Poly) Poly {
	const firstHalf = 2 * mostForRows
	powers := []Poly{f.reduceByRows(append(make(Poly, firstHalf), 1), b, nil)}
	for k := 0; firstHalf<<(k+1) < len(a); k++ {
		powers = append(powers, f.reduceByRows(f.Product(powers[k], powers[k]), b, nil))
	}
	for k := len(powers) - 1; k >= 0; k-- {
		a = f.Sum(a.Low(firstHalf<<k), f.Product(a.High(firstHalf<<k), powers[k]))
	}
	return a
}

// Quo returns the quotient of a by b. It panics if b is 0.
func (f *Field) Quo(a, b Poly) Poly {
	n := len(a) - len(b) + 1
	if n <= 0 {
		return nil
	}
	b = b.High(max(0, len(b)-n))
	if f.newtonWins(n, len(b)) {
		top, divisor, half := Reversed(a[len(a)-n:]), Reversed(b), (n+1)/2
		inverse := f.SeriesInverse(divisor, half)
		return Reversed(f.extendQuotient(f.Convolve(top[:half], inverse)[:half], top, divisor, inverse))
	}
	return f.quoByDots(a[len(a)-n:], b)
}

// newtonWins reports whether Newton's method is the quicker for n terms of a quotient and m ≤ n of a divisor.
func (f *Field) newtonWins(n, m int) bool {
	return TransformsWin(n, m-m*m/(2*n), productsPerDivision*f.primesFor(n, n))
}

// reduceByRows returns a mod b in a's storage, and fills quotient unless it is nil.
func (f *Field) reduceByRows(a, b, quotient Poly) Poly {
	n, inverse := b.Degree(), f.Inv(b.Lead())
	for k := a.Degree() - n; k >= 0; k-- {
		if a[k+n] == 0 {
			continue
		}
		c := f.Mul(a[k+n], inverse)
		f.AddMul(a[k:], b[:n], f.Neg(c))
		if quotient != nil {
			quotient[k] = c
		}
	}
	return a.Low(n)
}

// quoByDots divides the top coefficients of a polynomial by b, giving as many.
func (f *Field) quoByDots(top []uint32, b Poly) Poly {
	quotient, lower, inverse := make(Poly, len(top)), Reversed(b)[1:], f.Inv(b.Lead())
	for k := len(top) - 1; k >= 0; k-- {
		known := quotient[k+1 : min(len(top), k+len(b))]
		quotient[k] = f.Mul(f.Sub(top[k], f.Dot(known, lower)), inverse)
	}
	return quotient
}

// quoByInverse returns the n coefficients of a quotient, given the series inverse of the reversed divisor.
func (f *Field) quoByInverse(a Poly, n int, inverse []uint32) Poly {
	return Reversed(f.Convolve(Reversed(a[len(a)-n:]), inverse[:n])[:n])
}

func (f *Field) remainder(a, b, quotient Poly) Poly {
	n := b.Degree()
	if f.cyclicWins(n, n, min(n, len(quotient))) {
		return f.Difference(f.wrapped(a, n).Low(n), Trim(f.cyclicProduct(b, quotient, n)))
	}
	return f.Difference(a.Low(n), f.Product(b.Low(n), quotient.Low(n)).Low(n))
}

// SeriesInverse returns the first n ≥ 1 coefficients of 1/a, for a[0] ≠ 0.
func (f *Field) SeriesInverse(a []uint32, n int) []uint32 {
	a = a[:min(n, len(a))]
	one := padded([]uint32{1}, n)
	if !f.newtonWins(n, len(a)) {
		return Reversed(f.quoByDots(Reversed(one), Reversed(a)))
	}
	inverse := f.SeriesInverse(a, (n+1)/2)
	return f.extendQuotient(inverse, one, a, inverse)
}

// extendQuotient returns as many coefficients of the series a/b as a has, given the first half of them and of 1/b.
//
// If b·q = a + xʰ·e, then q − xʰ·e/b is the whole quotient, and h terms of 1/b give h more of it. This is Newton's method.
func (f *Field) extendQuotient(quotient, a, b, inverse []uint32) []uint32 {
	n, half := len(a), len(quotient)
	excess := f.cyclicProduct(b, quotient, n)[half:] // What wraps round falls in the low half.
	f.AddMul(excess, a[half:], f.P-1)
	quotient = padded(quotient, n)
	f.Scale(quotient[half:], f.Convolve(excess, inverse[:n-half])[:n-half], f.P-1)
	return quotient
}

// A Modulus is a polynomial of degree at least 1, prepared for many remainders.
type Modulus struct {
	Poly    Poly
	field   *Field
	inverse []uint32 // of the reversed polynomial; nil if dot products divide sooner
}

// NewModulus prepares m, which it keeps.
func (f *Field) NewModulus(m Poly) *Modulus {
	modulus := &Modulus{Poly: m, field: f}
	if f.newtonWins(2*len(m), 2*len(m)) {
		modulus.inverse = f.SeriesInverse(Reversed(m), len(m))
	}
	return modulus
}

// Rem returns a modulo m.
func (m *Modulus) Rem(a Poly) Poly {
	if n := len(a) - m.Poly.Degree(); n > mostForRows && n <= len(m.inverse) {
		return m.field.remainder(a, m.Poly, m.field.quoByInverse(a, n, m.inverse))
	}
	return m.field.Rem(a, m.Poly)
}

// Mul returns a·b modulo m.
func (m *Modulus) Mul(a, b Poly) Poly { return m.Rem(m.field.Product(a, b)) }

// Pow returns aⁿ modulo m, for n ≥ 0.
func (m *Modulus) Pow(a Poly, n int) Poly {
	power := Poly{1}
	for bit := bits.Len(uint(n)) - 1; bit >= 0; bit-- {
		power = m.Mul(power, power)
		if n>>bit&1 == 1 {
			power = m.Mul(power, a)
		}
	}
	return power
}
