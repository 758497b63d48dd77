package poly

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"eliminant/algebra/integer"
)

func sample(rng *rand.Rand, vars, terms, degree, bits int) Poly {
	b, exps := NewBuilder(testVars[:vars]), make([]int, vars)
	for range terms {
		for v := range exps {
			exps[v] = rng.IntN(degree + 1)
		}
		b.Add(exps, integer.New(3).Pow(bits*5/8).Add(integer.New(rng.Int64N(100))))
	}
	return b.Poly()
}

// BenchmarkMethods times each method of multiplying beside the one that is chosen, and the division back.
func BenchmarkMethods(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct{ vars, short, long, degree, bits int }{
		{1, 6, 6, 4, 8}, {1, 20, 20, 10, 8}, {1, 2, 2000, 1000, 8}, {6, 2, 300, 5, 8}, {6, 4, 12, 5, 8}, {6, 4, 300, 5, 8},
		{6, 16, 300, 5, 8}, {6, 200, 200, 5, 8}, {1, 400, 400, 100, 8}, {1, 2000, 2000, 500, 8}, {1, 400, 400, 100, 200},
		{2, 2000, 2000, 25, 60}, {1, 40, 40, 10, 3000}, {1, 12, 12, 3, 40000}, {3, 30, 30, 20, 3000},
		{1, 120, 120, 30, 1700}, {1, 400, 400, 100, 10000},
	} {
		p, q := sample(rng, c.vars, c.short, c.degree, c.bits), sample(rng, c.vars, c.long, c.degree, c.bits)
		f, product := commonFrame(p, q, func(a, b int) int { return a + b }), p.Mul(q)
		x, y, sizeX, sizeY := p.in(f), q.in(f), measure(p.coeffs), measure(q.coeffs)
		run := func(method string, multiply func()) {
			b.Run(fmt.Sprint(c, method), func(b *testing.B) {
				for b.Loop() {
					multiply()
				}
			})
		}
		run("chosen", func() { f.mul(x, y) })
		run("merging", func() { f.mulByMerging(x, y) })
		run("blocks", func() {
			cut := cuttingFor(sizeX, sizeY)
			inner, _ := f.productBox(x, y, cut)
			mulByBlocks(x, y, inner, cut, f.expectedTerms(x, y))
		})
		if volume(f.degrees) < 10000 {
			run("images", func() { f.mulByImages(x, y, productBits(sizeX, sizeY)) })
			run("packing", func() { f.mulByPacking(x, y, productBits(sizeX, sizeY)) })
		}
		run("divide", func() { product.Quo(p) })
	}
}
