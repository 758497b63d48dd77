// Package ball computes with complex numbers in fixed point, each with a bound on its error.
// Package numbers reads signs and digits from them.
package ball

import (
	"math"
	"math/bits"
	"math/cmplx"

	"eliminant/algebra/integer"
	"eliminant/internal/arith"
)

// A Ball is the set of complex numbers within Radius of Re + i·Im, all in units of 2^−Bits. The result of an operation
// holds its value for every choice of points in the operands, which must have the same Bits.
type Ball struct {
	Re, Im, Radius integer.Int
	Bits           int
}

// rounding bounds the error of rounding both parts of a centre, and the radius.
var rounding = integer.New(3)

// Whole returns n exactly.
func Whole(n integer.Int, bits int) Ball { return Ball{Re: arith.Shift(n, bits), Bits: bits} }

// Near returns the numbers whose parts are each within two units of re and im.
func Near(re, im integer.Int, bits int) Ball { return Ball{re, im, rounding, bits} }

// Rounded returns b with fewer bits.
func (b Ball) Rounded(bits int) Ball {
	n := bits - b.Bits
	return Ball{arith.Shift(b.Re, n), arith.Shift(b.Im, n), arith.Shift(b.Radius, n).Add(rounding), bits}
}

// Add returns b + c.
func (b Ball) Add(c Ball) Ball {
	return Ball{b.Re.Add(c.Re), b.Im.Add(c.Im), b.Radius.Add(c.Radius), b.Bits}
}

// Sub returns b − c.
func (b Ball) Sub(c Ball) Ball {
	return Ball{b.Re.Sub(c.Re), b.Im.Sub(c.Im), b.Radius.Add(c.Radius), b.Bits}
}

// Mul returns b·c.
func (b Ball) Mul(c Ball) Ball {
	return Ball{
		Re:     b.Re.Mul(c.Re).Sub(b.Im.Mul(c.Im)),
		Im:     b.Re.Mul(c.Im).Add(b.Im.Mul(c.Re)),
		Radius: b.reach().Mul(c.Radius).Add(c.reach().Mul(b.Radius)),
		Bits:   2 * b.Bits,
	}.Rounded(b.Bits)
}

// reach bounds the modulus of every point of b.
func (b Ball) reach() integer.Int { return b.Re.Abs().Add(b.Im.Abs()).Add(b.Radius) }

// Over returns b/d for a positive d.
func (b Ball) Over(d integer.Int) Ball {
	if d.IsOne() {
		return b
	}
	return Ball{b.Re.Quo(d), b.Im.Quo(d), b.Radius.Quo(d).Add(rounding), b.Bits}
}

// Pow returns bⁿ for n ≥ 1.
func (b Ball) Pow(n int) Ball {
	power := b
	for bit := bits.Len(uint(n)) - 2; bit >= 0; bit-- {
		power = power.Mul(power)
		if n>>bit&1 == 1 {
			power = power.Mul(b)
		}
	}
	return power
}

// RealPart returns Re b.
func (b Ball) RealPart() Ball { return Ball{Re: b.Re, Radius: b.Radius, Bits: b.Bits} }

// ImaginaryPart returns i·Im b.
func (b Ball) ImaginaryPart() Ball { return Ball{Im: b.Im, Radius: b.Radius, Bits: b.Bits} }

// MayBeZero is false only if b does not hold 0.
func (b Ball) MayBeZero() bool { return b.Re.Abs().Cmp(b.Radius) <= 0 && b.Im.Abs().Cmp(b.Radius) <= 0 }

// Accuracy returns about how many leading bits all the points of b share.
func (b Ball) Accuracy() int { return max(b.Re.BitLen(), b.Im.BitLen()) - b.Radius.BitLen() }

// Float returns the centre. A part out of range is 0 or infinite.
func (b Ball) Float() complex128 {
	return complex(Float(b.Re.Big(), -b.Bits), Float(b.Im.Big(), -b.Bits))
}

// Root returns the positive n-th roots of the positive numbers in b.
func (b Ball) Root(n int) Ball {
	low := arith.FloorRoot(arith.Shift(b.Re.Sub(b.Radius), (n-1)*b.Bits), n)
	high := low
	if !b.Radius.IsZero() {
		high = arith.FloorRoot(arith.Shift(b.Re.Add(b.Radius), (n-1)*b.Bits), n)
	}
	return Ball{Re: low, Radius: high.Sub(low).Add(integer.New(1)), Bits: b.Bits}
}

// floatBits is the length of the fraction of a float64.
const floatBits = 52

// Unity returns cos θ + i·sin θ for θ = π·num/den, where den is below a million.
//
// That is a root of zⁿ = 1 with n = 2·den, which Newton's method refines from the machine's value. If zⁿ is within a
// small ε of 1, then some root is within ε of z, and the other roots are too far from the first guess to be that one.
func Unity(num, den, precision int) Ball {
	const spare = 64 // bits, which the n-th power uses up
	n, working := 2*den, precision+spare
	guess := cmplx.Rect(1<<floatBits, math.Pi*float64(num)/float64(den))
	part := func(v float64) integer.Int { return arith.Shift(integer.New(int64(v)), working-floatBits) }
	z, one := Ball{Re: part(real(guess)), Im: part(imag(guess)), Bits: working}, Whole(integer.New(1), working)
	for {
		excess := z.Pow(n).Sub(one)
		if excess.reach().BitLen() < spare {
			z.Radius = excess.reach()
			return z.Rounded(precision)
		}
		z = z.Sub(z.Mul(excess).Over(integer.New(int64(n))))
		z.Radius = integer.Int{}
	}
}
