// Package zp computes modulo primes that fit half a word: with numbers, vectors and dense polynomials.
package zp

import (
	"math/bits"

	"eliminant/algebra/internal/kernel"
)

// Limit bounds the primes. WebAssembly has no double-word product, so sums of products must fit one word.
const Limit = 1 << kernel.Bits

// A Field is the integers modulo a prime P below [Limit]. Its elements are the numbers below P.
// It never changes once made.
type Field struct {
	P uint32

	odd    kernel.Odd // of no use when P is 2
	radix  uint32     // R = 2³², by which the kernels of odd divide
	levels int        // 2^levels is the largest power of two that divides P − 1
	root   uint32     // of unity, of order 2^levels
}

// New returns the field of the prime p.
func New(p uint32) *Field {
	f := NewRing(p)
	f.levels = bits.TrailingZeros32(p - 1)
	if p > 2 {
		nonsquare := uint32(2)
		for f.Pow(nonsquare, int(p/2)) == 1 {
			nonsquare++
		}
		f.root = f.Pow(nonsquare, int(p>>f.levels))
	}
	return f
}

// NewRing returns the integers modulo q, an odd number below [Limit] that need not be prime.
// The sums and products of a [Field] work there, and so does division by a polynomial that starts with a unit.
func NewRing(q uint32) *Field {
	return &Field{P: q, odd: kernel.NewOdd(q), radix: uint32(1 << 32 % uint64(q)), root: 1}
}

// FromInt returns v modulo P.
func (f *Field) FromInt(v int64) uint32 {
	r := v % int64(f.P)
	return uint32(r + r>>63&int64(f.P))
}

// Symmetric returns the integer of least size that is congruent to a.
func (f *Field) Symmetric(a uint32) int64 {
	return int64(a) - (int64(f.P/2)-int64(a))>>63&int64(f.P)
}

// Add returns a + b.
func (f *Field) Add(a, b uint32) uint32 { return f.Sub(a+b, f.P) }

// Sub returns a − b.
func (f *Field) Sub(a, b uint32) uint32 {
	d := int64(a) - int64(b)
	return uint32(d + d>>63&int64(f.P))
}

// Neg returns −a.
func (f *Field) Neg(a uint32) uint32 { return f.Sub(0, a) }

// Mul returns a·b.
func (f *Field) Mul(a, b uint32) uint32 { return uint32(uint64(a) * uint64(b) % uint64(f.P)) }

// Pow returns aⁿ for n ≥ 0.
func (f *Field) Pow(a uint32, n int) uint32 {
	power := uint32(1)
	for ; n > 1; n >>= 1 {
		if n&1 == 1 {
			power = f.Mul(power, a)
		}
		a = f.Mul(a, a)
	}
	if n == 1 {
		return f.Mul(power, a)
	}
	return power
}

// Inv returns 1/a. It panics if a is 0.
func (f *Field) Inv(a uint32) uint32 {
	r, next := uint64(f.P), uint64(a)
	u, nextU := int64(0), int64(1)
	for next != 1 {
		q := r / next
		r, next, u, nextU = next, r-q*next, nextU, u-int64(q)*nextU
	}
	return f.FromInt(nextU)
}

// Dot returns the sum of a[i]·b[i]. Here and below, the second vector may be longer than needed.
func (f *Field) Dot(a, b []uint32) uint32 {
	high, low := kernel.Dot(a, b)
	if high >= 1<<(64-kernel.Bits) {
		high %= uint64(f.P)
	}
	return uint32((high<<kernel.Bits | low) % uint64(f.P))
}

// Scale sets dst[i] to c·a[i]. The entries of a need not be reduced.
func (f *Field) Scale(dst, a []uint32, c uint32) { kernel.Scale(dst, a, c, f.P) }

// AddMul adds c·a[i] to dst[i]. The entries of a need not be reduced.
func (f *Field) AddMul(dst, a []uint32, c uint32) { kernel.AddMul(dst, a, c, f.P) }

// Multipliers are the entries of a vector, prepared for [Field.MulEach].
type Multipliers []uint32

// Prepare turns b into multipliers, in place.
func (f *Field) Prepare(b []uint32) Multipliers {
	f.Scale(b, b, f.radix)
	return b
}

// MulEach multiplies a[i] by b[i]. P must be odd.
func (f *Field) MulEach(a []uint32, b Multipliers) { f.odd.MulEach(a, b) }

// Powers returns 1, a, …, aⁿ⁻¹.
func (f *Field) Powers(a uint32, n int) []uint32 {
	powers := make([]uint32, max(n, 1))
	powers[0] = 1
	for done := 1; done < n; done, a = 2*done, f.Mul(a, a) {
		f.Scale(powers[done:], powers[:min(done, n-done)], a)
	}
	return powers[:n]
}

// Inverses returns the inverse of each entry of a, at the price of one inversion. None may be 0.
func (f *Field) Inverses(a []uint32) []uint32 {
	inverses := make([]uint32, len(a))
	product := uint32(1)
	for i, v := range a {
		inverses[i], product = product, f.Mul(product, v)
	}
	product = f.Inv(product)
	for i := len(a) - 1; i >= 0; i-- {
		inverses[i], product = f.Mul(inverses[i], product), f.Mul(product, a[i])
	}
	return inverses
}
