package poly

import (
	"math"
	"slices"

	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/zp"
	"eliminant/internal/arith"
)

// Up to this many products of terms, or with two terms in a factor, no other method repays its preparation.
const mostForMerging = 48

// Mul returns p·q.
func (p Poly) Mul(q Poly) Poly {
	if p.Len() > q.Len() {
		p, q = q, p
	}
	switch {
	case p.IsZero():
		return p
	case p.IsConstant():
		return q.Times(p.coeffs[0]).Over(p.Denominator())
	}
	f := commonFrame(p, q, func(a, b int) int { return a + b })
	return f.poly(f.mul(p.in(f), q.in(f))).Over(p.Denominator().Mul(q.Denominator()))
}

// mul returns the product of a and b, where a is no longer than b, by the method that should cost least.
func (f *frame) mul(a, b terms) terms {
	if len(a.coeffs) <= 2 || len(a.coeffs)*len(b.coeffs) <= mostForMerging {
		return f.mulByMerging(a, b)
	}
	sizeA, sizeB := measure(a.coeffs), measure(b.coeffs)
	products := float64(sizeA.count) * float64(sizeB.count)
	cut := cuttingFor(sizeA, sizeB)
	inner, byBlocks := f.productBox(a, b, cut)
	byBlocks += products * float64(cut.products()) * scatterCost
	bits := productBits(sizeA, sizeB)
	convolving, remaindering := f.imagesCost(bits, min(products, volume(f.degrees)))
	byImages, byPacking := convolving+remaindering, f.packingCost(bits)
	switch min(byBlocks, byImages, byPacking, products*mergingCost(sizeA.bits, sizeB.bits)) {
	case byBlocks:
		return mulByBlocks(a, b, inner, cut, f.expectedTerms(a, b))
	case byImages:
		return f.mulByImages(a, b, bits)
	case byPacking:
		return f.mulByPacking(a, b, bits)
	}
	return f.mulByMerging(a, b)
}

func (f *frame) productBox(a, b terms, cut cutting) (box, float64) {
	groupsA, groupsB := groupCounts(f.layout, a.exps, len(f.vars)), groupCounts(f.layout, b.exps, len(f.vars))
	return chooseBox(f.layout, f.degrees, cut.sums(), func(outer int) (pairs, blocks float64) {
		pairs = groupsA[outer] * groupsB[outer]
		return pairs, min(pairs, volume(f.degrees[:outer]))
	})
}

// expectedTerms guesses the length of a product, to spare copying it as it grows.
func (f *frame) expectedTerms(a, b terms) int {
	const manyProducts, denseShare = 10000, 16
	products := float64(len(a.coeffs)) * float64(len(b.coeffs))
	if products > manyProducts {
		total, variables := f.totalDegree(a.exps)+f.totalDegree(b.exps), len(f.vars)
		monomials := min(arith.Binomial(float64(total+variables), float64(variables)), volume(f.degrees))
		if monomials < min(products/denseShare, denseShare*float64(len(b.coeffs))) {
			return int(monomials) + 1
		}
	}
	return len(a.coeffs) + len(b.coeffs)
}

// mergingCost is the time to multiply two integers of the given sizes and add the product to a sum.
func mergingCost(bitsA, bitsB int) float64 {
	long, short := max(bitsA, bitsB)/kernel.Bits+1, min(bitsA, bitsB)/kernel.Bits+1
	square := min(10*math.Pow(float64(short), math.Log2(3)), 3*float64(zp.TransformCost(2*short)))
	return 2000 + float64(long)*(10+square/float64(short))
}

// mulByMerging multiplies b by each half of a and merges the two products. It is the reference for the other methods,
// and the best for a few huge coefficients.
func (l layout) mulByMerging(a, b terms) terms {
	if half := len(a.coeffs) / 2; half > 0 {
		return l.merge(l.mulByMerging(l.slice(a, 0, half), b), l.mulByMerging(l.slice(a, half, len(a.coeffs)), b))
	}
	product := terms{make([]uint64, len(b.exps)), scaled(b.coeffs, a.coeffs[0])}
	for w, e := range a.exps {
		for i := w; i < len(b.exps); i += l.words {
			product.exps[i] = b.exps[i] + e
		}
	}
	return product
}

func mulByBlocks(a, b terms, inner box, cut cutting, expected int) terms {
	block := newBlock(inner, cut.width, cut.sums())
	rows, columns := block.group(a, cut.limbsA), block.group(b, cut.limbsB)
	heap := pairs{words: inner.words, columns: columns.outer}
	for i := range len(rows.starts) - 1 {
		heap.addRow(inner.monomial(rows.outer, i), 0)
	}
	product := inner.room(expected)
	var work meter
	taken, total := 0, (len(rows.starts)-1)*(len(columns.starts)-1)
	for outer := make([]uint64, inner.words); heap.peek(outer); {
		top := 0
		for i, j, ok := heap.take(outer); ok; i, j, ok = heap.take(outer) {
			x, y := rows.at(i), columns.at(j)
			if len(x) > len(y) {
				x, y = y, x
			}
			kernel.Scatter(block.sums, x, y)
			taken++
			work.add(pairCost+len(x)*len(y), taken, total)
			top = max(top, x[0].Place+y[0].Place)
		}
		for cell, c := block.takeBelow(top/block.perCell + 1); cell >= 0; cell, c = block.takeBelow(cell) {
			inner.place(product.add(outer, c), cell)
		}
	}
	return product
}

// Product returns the product of ps.
func Product(ps ...Poly) Poly {
	switch len(ps) {
	case 0:
		return Int(1)
	case 1:
		return ps[0]
	}
	cut := whereToCut(ps)
	return Product(ps[:cut]...).Mul(Product(ps[cut:]...))
}

// whereToCut parts a list of factors in two. Halves are best in one or two variables, where long products are dense.
// In more, two halves can have far more pairs of terms than all the partial products have terms, so the factors
// come in one short batch after another.
func whereToCut(ps []Poly) int {
	const mostForHalves, mostInBatch = 2, 16 // variables, and terms
	cut := len(ps) - 1
	for terms := ps[cut].Len(); cut > 0 && terms*ps[cut-1].Len() <= mostInBatch; cut-- {
		terms *= ps[cut-1].Len()
	}
	if cut == 0 {
		return len(ps) / 2
	}
	sums := slices.DeleteFunc(slices.Clone(ps), func(p Poly) bool { return p.Len() < 2 })
	if len(VarsOf(sums...)) <= mostForHalves {
		return len(ps) / 2
	}
	return cut
}
