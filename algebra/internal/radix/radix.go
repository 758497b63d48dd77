// Package radix multiplies long natural numbers and converts them to and from decimal.
//
// math/big has no double-word product in WebAssembly and no quasi-linear product anywhere. Here a number is a list
// of limbs below 2³⁰, lowest first, in a binary or a decimal base, so that dot products and transforms do the work.
package radix

import (
	"math/big"
	"math/bits"

	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/zp"
)

// The engine counts on 64-bit words: this does not compile with fewer.
const _ = uint(bits.UintSize - 64)

// A base is what a limb counts up to.
type base uint64

const (
	binary  base = 1 << kernel.Bits
	decimal base = 1e9
)

// Mul returns the product of two numbers that are not 0.
func Mul(a, b []big.Word) []big.Word {
	x := AppendLimbs(nil, a)
	if len(a) == len(b) && &a[0] == &b[0] {
		return toWords(binary.mulAdd(x, x, nil))
	}
	return toWords(binary.mulAdd(x, AppendLimbs(nil, b), nil))
}

// Window returns the 64 bits of words that start at the given bit, which must lie within words.
func Window(words []big.Word, bit uint) uint64 {
	i := bit / 64
	window := uint64(words[i]) >> (bit % 64)
	if i+1 < uint(len(words)) {
		window |= uint64(words[i+1]) << 1 << (^bit % 64)
	}
	return window
}

// Deposit sets the bits of words that are set in v, from the given bit on. The word after that bit's must exist.
func Deposit(words []big.Word, bit uint, v uint64) {
	words[bit/64] |= big.Word(v << (bit % 64))
	words[bit/64+1] |= big.Word(v >> 1 >> (^bit % 64))
}

// AppendLimbs appends the binary limbs of words, the last of which is not 0.
func AppendLimbs(limbs []uint32, words []big.Word) []uint32 {
	if len(words) == 0 {
		return limbs
	}
	end := uint(64*len(words) - bits.LeadingZeros(uint(words[len(words)-1])))
	for bit := uint(0); bit < end; bit += 2 * kernel.Bits {
		window := Window(words, bit)
		limbs = append(limbs, uint32(window&kernel.Mask), uint32(window>>kernel.Bits&kernel.Mask))
	}
	return zp.Trim(limbs)
}

func toWords(limbs []uint32) []big.Word {
	words := make([]big.Word, len(limbs)*kernel.Bits/64+2)
	for i, limb := range limbs {
		Deposit(words, uint(i)*kernel.Bits, uint64(limb))
	}
	return words
}

// splitOff cuts high·2³⁰ + low into a limb and a carry.
func (b base) splitOff(high, low uint64) (limb uint32, carry uint64) {
	if b == binary {
		return uint32(low & kernel.Mask), high + low>>kernel.Bits
	}
	upper := high / uint64(decimal)
	low += (high - upper*uint64(decimal)) << kernel.Bits
	lower := low / uint64(decimal)
	return uint32(low - lower*uint64(decimal)), upper<<kernel.Bits + lower
}

// mulAdd returns x·y + z, where z is no longer than y.
func (b base) mulAdd(x, y, z []uint32) []uint32 {
	sum := make([]uint32, len(x)+len(y))
	copy(sum, z)
	b.addProduct(sum, x, y)
	return zp.Trim(sum)
}

// addProduct adds x·y to sum, which has room for the result.
func (b base) addProduct(sum, x, y []uint32) {
	if len(x) < len(y) {
		x, y = y, x
	}
	var carry uint64
	n := len(x) + len(y) - 1
	switch {
	case len(y) == 0:
		return
	case n > zp.MaxLength || len(x) > 8*len(y) && zp.TransformsWin(4*len(y), len(y), 3):
		b.addProduct(sum, x[:len(x)/2], y)
		b.addProduct(sum[len(x)/2:], x[len(x)/2:], y)
		return
	case zp.TransformsWin(len(x), len(y), 3):
		carry = b.addByTransforms(sum[:n], x, y)
	default:
		carry = b.addByDots(sum[:n], x, y)
	}
	for ; carry > 0; n++ {
		sum[n], carry = b.splitOff(0, uint64(sum[n])+carry)
	}
}

func (b base) addByDots(sum, x, y []uint32) (carry uint64) {
	reversed := zp.Reversed(y)
	for k, limb := range sum {
		first := max(0, k-len(y)+1)
		high, low := kernel.Dot(x[first:min(k+1, len(x))], reversed[len(y)-1-k+first:])
		sum[k], carry = b.splitOff(high, low+carry+uint64(limb))
	}
	return carry
}

func (b base) addByTransforms(sum, x, y []uint32) (carry uint64) {
	digits, primes := zp.ExactConvolution(x, y, 3)
	second := uint64(primes[0].P)
	thirdLow, thirdHigh := b.splitOff(0, second*uint64(primes[1].P))
	for k, limb := range sum {
		top := uint64(digits[2][k])
		low := uint64(digits[0][k]) + second*uint64(digits[1][k]) + uint64(thirdLow)*top + carry + uint64(limb)
		sum[k], carry = b.splitOff(0, low)
		carry += thirdHigh * top
	}
	return carry
}
