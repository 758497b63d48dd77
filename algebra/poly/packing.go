package poly

import (
	"math"
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/radix"
	"eliminant/algebra/internal/zp"
)

// Taking a coefficient to its images and back is quadratic in its length. So a dense product of very long ones goes
// a step beyond Kronecker's substitution: a huge power of two stands for the one variable that is left, and the product
// becomes that of two integers. Each coefficient is then a slot of whole words.

// Packing and unpacking a word of the product take about as long as this many terms of a dot product.
const packingWork = 150

// slotWords returns the length of a slot that holds a coefficient of so many bits, and its sign.
func slotWords(bits int) int { return bits/64 + 1 }

// packingCost is the time of a product whose coefficients have so many bits.
func (f *frame) packingCost(bits int) float64 {
	words := volume(f.degrees) * float64(slotWords(bits))
	limbs := words * 64 / kernel.Bits
	if limbs > zp.MaxLength {
		return math.Inf(1)
	}
	return 3*float64(zp.TransformCost(int(limbs))) + words*packingWork
}

func (f *frame) mulByPacking(a, b terms, bits int) terms {
	whole, slot := newBox(f.layout, f.degrees, len(f.vars)), slotWords(bits)
	x, y := whole.pack(a, slot), whole.pack(b, slot)
	product := new(big.Int).SetBits(radix.Mul(x.Bits(), y.Bits()))
	return whole.terms(unpack(product.Bits(), x.Sign()*y.Sign(), whole.cells, slot))
}

// pack returns the value of t when each cell counts for slot words more than the last.
func (b box) pack(t terms, slot int) *big.Int {
	cells := b.number(t.exps)
	positive, negative := make([]big.Word, (cells[0]+1)*slot), make([]big.Word, (cells[0]+1)*slot)
	for i, c := range t.coeffs {
		words := positive
		if c.Sign() < 0 {
			words = negative
		}
		copy(words[cells[i]*slot:], c.Big().Bits())
	}
	value := new(big.Int).SetBits(positive)
	return value.Sub(value, new(big.Int).SetBits(negative))
}

// unpack returns the coefficient in each cell of a packed number, given its sign and its words.
// A slot whose top bit is set holds a negative coefficient, which has borrowed from the next.
func unpack(words []big.Word, sign, cells, slot int) []integer.Int {
	coeffs, one := make([]integer.Int, cells), big.NewInt(1)
	base := new(big.Int).Lsh(one, uint(64*slot))
	borrowed := false
	for cell := 0; cell*slot < len(words) || borrowed; cell++ {
		start, end := min(cell*slot, len(words)), min((cell+1)*slot, len(words))
		c := new(big.Int).SetBits(words[start:end:end])
		if borrowed {
			c.Add(c, one)
		}
		borrowed = c.BitLen() >= 64*slot
		if borrowed {
			c.Sub(c, base)
		}
		if sign < 0 {
			c.Neg(c)
		}
		coeffs[cell] = integer.FromBig(c)
	}
	return coeffs
}
