package poly

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
)

// The tests of this file reach each method by name, so they cannot use polytest, which imports poly.

var testVars = []string{"x", "y", "z", "t", "a", "b", "c", "d", "a1", "a2", "a3", "a4"}

var testBits = []int{1, 3, 14, 26, 28, 29, 30, 31, 32, 55, 59, 60, 61, 62, 63, 64, 65, 130, 700}

// draw returns a polynomial that is not constant. Often all its coefficients are extreme and of one sign.
func draw(rng *rand.Rand, vars, degree int) Poly {
	b, exps := NewBuilder(testVars[:vars]), make([]int, vars)
	limit, extreme := new(big.Int).Lsh(big.NewInt(1), uint(testBits[rng.IntN(len(testBits))])), rng.IntN(3) == 0
	for range 1 + rng.IntN(30) {
		for v := range exps {
			exps[v] = rng.IntN(degree + 1)
		}
		c := new(big.Int).Sub(limit, big.NewInt(1))
		if !extreme {
			c.Rsh(c.Mul(c, big.NewInt(rng.Int64N(1<<62)-1<<61)), 61)
		}
		b.Add(exps, integer.FromBig(c))
	}
	if p := b.Poly(); !p.IsConstant() {
		return p
	}
	return draw(rng, vars, degree)
}

func forPairs(t *testing.T, check func(p, q Poly) string) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 700 {
		shape := [][2]int{{1, 3}, {1, 60}, {2, 4}, {3, 2}, {4, 3}, {3, 5000}, {12, 1}, {12, 40}}[rng.IntN(8)]
		p, q := draw(rng, shape[0], shape[1]), draw(rng, 1+rng.IntN(shape[0]), shape[1])
		if fault := check(p, q); fault != "" {
			t.Fatalf("%s is wrong for %v and %v", fault, p, q)
		}
	}
}

// boxes returns each box of the frame that is small enough to test.
func boxes(f *frame) (all []box) {
	for k := 0; k <= len(f.vars) && volume(f.degrees[len(f.vars)-k:]) < 3000; k++ {
		all = append(all, newBox(f.layout, f.degrees, k))
	}
	return all
}

func TestProductsAgree(t *testing.T) {
	forPairs(t, func(p, q Poly) string {
		f := commonFrame(p, q, func(a, b int) int { return a + b })
		a, b := p.in(f), q.in(f)
		want := f.assemble(f.mulByMerging(a, b))
		for _, inner := range boxes(f) {
			if !f.poly(mulByBlocks(a, b, inner, cuttingFor(measure(a.coeffs), measure(b.coeffs)), 0)).Equal(want) {
				return "the product by blocks"
			}
		}
		if volume(f.degrees) < 3000 && !f.poly(f.mulByImages(a, b, productBits(measure(a.coeffs), measure(b.coeffs)))).Equal(want) {
			return "the product by images"
		}
		if volume(f.degrees) < 3000 && !f.poly(f.mulByPacking(a, b, productBits(measure(a.coeffs), measure(b.coeffs)))).Equal(want) {
			return "the product by packing"
		}
		if !p.Mul(q).Equal(want) {
			return "Mul"
		}
		return ""
	})
}

func TestQuotientsAgree(t *testing.T) {
	forPairs(t, func(p, q Poly) string {
		product := p.Mul(q)
		d, _ := newDivision(product, q)
		right := func(quotient terms, v verdict) bool { return v == exact && d.assemble(quotient).Equal(p) }
		divisor := measure(q.coeffs)
		cut := cuttingFor(magnitude{q.Len(), p.BitLen(), p.BitLen() + ceilLog(q.Len())}, divisor)
		for _, inner := range boxes(d.frame) {
			if !right(d.byBlocks(inner, cut, divisor, product.BitLen())) {
				return "the quotient by blocks"
			}
		}
		switch {
		case volume(d.degrees) < 3000 && !right(d.byImages(2*p.BitLen()+100)):
			return "the quotient by images"
		case !right(d.bySubtraction(p.Len())) || !d.mayDivide():
			return "long division"
		case !product.Quo(q.Times(integer.New(-6))).Equal(p.Over(integer.New(-6))):
			return "Quo"
		}
		if _, ok := product.Add(p.Lead("x").Coeff("y", 0).Pow(2)).Add(Int(1)).Divide(q); ok && q.Has("x") {
			return "an inexact division"
		}
		return ""
	})
}

// The dividend is a multiple of the divisor modulo the first primes, which are all that the quotient seems to need.
func TestImagesAreChecked(t *testing.T) {
	q := Var("x").Add(Int(1))
	p := q.Pow(3).Add(FromInteger(crt.Modulus(zp.FirstFields(100))))
	d, _ := newDivision(p, q)
	if _, v := d.byImages(90); v == exact {
		t.Errorf("%v divides %v", q, p)
	}
}

func TestPowersAgree(t *testing.T) {
	forPairs(t, func(p, q Poly) string {
		base, n := p.assemble(p.slice(p.terms, 0, min(p.Len(), 4))), 2+q.Len()%5
		want := base.powBySquaring(n)
		if !base.Pow(n).Equal(want) || !base.powBy(layout.powByRecurrence, n).Equal(want) || !base.powBy(layout.powByMultinomials, n).Equal(want) {
			return "the power"
		}
		return ""
	})
}
