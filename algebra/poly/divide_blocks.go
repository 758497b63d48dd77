package poly

import (
	"slices"

	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/limb"
)

// A blockDivision fills each block with a group of the dividend, less the products of the groups of the quotient
// found so far. What is left there must be a multiple of the divisor's first group.
type blockDivision struct {
	*division
	block    *block
	limbs    int // of a coefficient of the quotient
	mostBits int // that those limbs hold with no overflow of a sum

	leadCell int
	tail     []kernel.Digit // the divisor's first group, without its first term
	found    terms
	negated  groups // the quotient so far, with its sign changed
}

// byBlocks gives up if the quotient outgrows the first factor of cut. The divisor has the given size.
func (d *division) byBlocks(inner box, cut cutting, size magnitude, dividendBits int) (terms, verdict) {
	b := blockDivision{division: d, limbs: cut.limbsA, mostBits: cut.limbsA * cut.width}
	if cut.limbsA == 1 { // The quotient's coefficients are left whole, so only the sums limit them.
		b.mostBits = limb.SumBits - min(size.sumBits, cut.width+ceilLog(size.count))
		if cut.limbsB == 1 {
			b.mostBits = limb.SumBits - size.sumBits
		}
	}
	dividendLimbs := limb.Count(dividendBits, cut.width)
	b.block = newBlock(inner, cut.width, max(cut.sums(), dividendLimbs))
	dividend, divisor := b.block.group(d.dividend, dividendLimbs), b.block.group(d.divisor, cut.limbsB)
	b.leadCell = inner.number(d.monomial(d.divisor.exps, 0))[0]
	b.tail = divisor.at(0)
	for len(b.tail) > 0 && b.tail[0].Place >= b.leadCell*b.block.perCell {
		b.tail = b.tail[1:]
	}
	b.negated.starts = []int{0}
	heap := pairs{words: d.words, columns: divisor.outer}
	outer, one := make([]uint64, d.words), []kernel.Digit{{Value: 1}}
	var work meter
	for next := 0; ; {
		more := heap.peek(outer)
		if next < len(dividend.starts)-1 && (!more || slices.Compare(d.monomial(dividend.outer, next), outer) >= 0) {
			copy(outer, d.monomial(dividend.outer, next))
			kernel.Scatter(b.block.sums, one, dividend.at(next))
			next++
		} else if !more {
			return b.found, exact
		}
		for i, j, ok := heap.take(outer); ok; i, j, ok = heap.take(outer) {
			x, y := b.negated.at(i), divisor.at(j)
			kernel.Scatter(b.block.sums, x, y)
			work.add(pairCost+len(x)*len(y), next, len(dividend.starts))
		}
		if v := b.divideBlock(outer); v != exact {
			return terms{}, v
		}
		if n := len(b.negated.digits); n > b.negated.starts[len(b.negated.starts)-1] {
			b.negated.starts = append(grown(b.negated.starts, 1), n)
			for w := range outer {
				outer[w] -= divisor.outer[w]
			}
			heap.addRow(outer, 1)
		}
	}
}

// divideBlock divides the block of the given outer monomial by the divisor's first group, which empties it.
func (b *blockDivision) divideBlock(outer []uint64) verdict {
	for cell, top := b.block.takeBelow(b.block.cells); cell >= 0; cell, top = b.block.takeBelow(cell) {
		c, remainder := top.QuoRem(b.divisor.coeffs[0])
		monomial := b.found.add(outer, c)
		b.block.place(monomial, cell)
		divideMonomial(monomial, b.divisor.exps)
		switch {
		case !remainder.IsZero() || !b.fitsQuotient(monomial):
			return inexact
		case c.BitLen() > b.mostBits:
			return undecided
		case len(b.found.coeffs) == len(b.dividend.coeffs)+suspectExcess && !b.mayDivide():
			return inexact
		}
		start := len(b.negated.digits)
		b.negated.digits = b.block.appendDigits(b.negated.digits, cell-b.leadCell, c.Neg(), b.limbs)
		if len(b.tail) > 0 {
			kernel.Scatter(b.block.sums, b.negated.digits[start:], b.tail)
		}
	}
	return exact
}

// A quotient with this many terms more than its dividend is tested before it grows further.
const suspectExcess = 200
