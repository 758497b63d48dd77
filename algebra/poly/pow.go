package poly

import (
	"math/big"
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
)

// The recurrence beats squaring once the exponent is this many times the number of terms.
const leastPowerPerTerm = 6

// Pow returns pⁿ, with 0⁰ = 1. It panics if n is negative.
func (p Poly) Pow(n int) Poly {
	switch {
	case n < 0:
		panic(fault.Argument{Package: "poly", Problem: "negative power"})
	case n == 0:
		return Int(1)
	case n == 1 || p.IsZero():
		return p
	case p.hasFreeTerms():
		return p.powBy(layout.powByMultinomials, n)
	case n >= leastPowerPerTerm*p.Len():
		return p.powBy(layout.powByRecurrence, n)
	}
	return p.powBySquaring(n)
}

// powBy returns pⁿ, given a method that raises the terms of its numerator.
func (p Poly) powBy(method func(l layout, base terms, n int) terms, n int) Poly {
	f := &frame{vars: p.vars, degrees: make([]int, len(p.vars))}
	for v, degree := range p.degrees {
		f.degrees[v] = degree * min(n, 1<<maxWidth)
	}
	f.layout = layoutFor(f.degrees)
	power := f.poly(method(f.layout, p.in(f), n))
	if p.IsIntegral() {
		return power
	}
	return power.with(power.coeffs, p.den.Pow(n))
}

func (p Poly) powBySquaring(n int) Poly {
	switch {
	case n == 1:
		return p
	case n%2 == 1:
		return p.powBySquaring(n - 1).Mul(p)
	}
	root := p.powBySquaring(n / 2)
	return root.Mul(root)
}

// powByRecurrence returns the n-th power g of the base f, each term from the earlier ones.
//
// Let θ multiply each term by its exponent of some variable. Then f·θg = n·g·θf. In the coefficient of the first
// monomial of f times a new monomial of g, everything is known but the new term. That term does not cancel if the
// variable is one in which it differs from the first term of g. This is J. C. P. Miller's recurrence.
func (l layout) powByRecurrence(base terms, n int) terms {
	// A field can also hold a product with one more monomial, since its top bit is spare.
	var g terms
	first := g.add(l.monomial(base.exps, 0), base.coeffs[0].Pow(n))
	for w := range first {
		first[w] *= uint64(n)
	}
	heap := pairs{words: l.words, columns: base.exps}
	heap.addRow(first, 1)
	// The arithmetic is done in place, since garbage would cost more than it does.
	var sum, product, weight, small big.Int
	asBig := func(c integer.Int) *big.Int {
		if v, ok := c.Int64(); ok {
			return small.SetInt64(v)
		}
		return c.Big()
	}
	factors := make([]*big.Int, len(base.coeffs))
	for j, c := range base.coeffs {
		factors[j] = c.Big()
	}
	var work meter
	for m := slices.Clone(first); heap.peek(m); {
		v := 0
		for l.exponent(m, 0, v) == (n+1)*l.exponent(base.exps, 0, v) {
			v++
		}
		sum.SetInt64(0)
		for i, j, ok := heap.take(m); ok; i, j, ok = heap.take(m) {
			weight.Mul(small.SetInt64(int64(n*l.exponent(base.exps, j, v)-l.exponent(g.exps, i, v))), factors[j])
			sum.Add(&sum, product.Mul(&weight, asBig(g.coeffs[i])))
		}
		work.add(10*pairCost+sum.BitLen(), len(g.coeffs), 0)
		if sum.Sign() == 0 {
			continue
		}
		weight.Mul(small.SetInt64(int64(l.exponent(m, 0, v)-(n+1)*l.exponent(base.exps, 0, v))), factors[0])
		product.QuoRem(&sum, &weight, &small)
		c := integer.New(product.Int64())
		if product.BitLen() >= 64 {
			c = integer.FromBig(new(big.Int).Set(&product))
		}
		monomial := g.add(m, c)
		for w := range monomial {
			monomial[w] -= base.exps[w]
		}
		heap.addRow(monomial, 1)
	}
	return g
}
