package hancock

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A walk is the state of system IV for one split of c₀ and one degree of the first factor.
type walk struct {
	*searcher
	search       *Search
	degree       int
	deepest      int // the last row that was ever reached
	a, b, c      []integer.Int
	sides        []integer.Int // Cᵣ
	ranges       []*Range
	d, inverse   integer.Int // D, and the A of a₀B + b₀A = D
	stepA, stepB integer.Int // a₀/D and b₀/D
}

func newWalk(w *searcher, s *Search, c []integer.Int, a0, b0 integer.Int, degree int) *walk {
	w.spendOnProducts(16, a0.BitLen(), b0.BitLen())
	n, inverse := len(c), new(big.Int)
	d := integer.FromBig(new(big.Int).GCD(nil, inverse, a0.Big(), b0.Big()))
	k := &walk{
		searcher: w, search: s, degree: degree, c: c,
		a: make([]integer.Int, n), b: make([]integer.Int, n), sides: make([]integer.Int, n), ranges: make([]*Range, n),
		d: d, inverse: integer.FromBig(inverse), stepA: a0.Quo(d), stepB: b0.Quo(d),
	}
	k.a[0], k.b[0] = a0, b0
	return k
}

// from solves rows r and after in every positive way, and reports whether one gave two factors.
func (k *walk) from(r int) bool {
	m := len(k.c) - 1
	if r > m {
		found := k.trial(m)
		k.search.Found = &found
		return true
	}
	k.spendOnProducts(float64(2*min(r, k.degree)+6), k.a[0].BitLen(), k.b[0].BitLen())
	k.deepest = max(k.deepest, r)
	side := k.c[r]
	for i := 1; i < r && i <= k.degree; i++ {
		side = side.Sub(k.a[i].Mul(k.b[r-i]))
	}
	k.sides[r], k.a[r], k.b[r], k.ranges[r] = side, integer.Int{}, integer.Int{}, nil

	switch {
	case r > m-k.degree && side.IsZero():
		return k.from(r + 1)
	case r > m-k.degree:
		return k.fail(r, LeftOver)
	case side.Sign() <= 0:
		return k.fail(r, NotPositive)
	case r <= k.degree:
		return k.choose(r)
	}
	b, remainder := side.QuoRem(k.a[0])
	if !remainder.IsZero() {
		return k.fail(r, NotDivisible)
	}
	k.b[r] = b
	return k.from(r + 1)
}

// choose tries each K that makes aᵣ and bᵣ positive.
func (k *walk) choose(r int) bool {
	side, remainder := k.sides[r].QuoRem(k.d)
	if !remainder.IsZero() {
		return k.fail(r, NotDivisible)
	}
	// The particular solution is the one with the least positive aᵣ, so K starts at 0.
	a := arith.Residue(side.Mul(k.inverse).Sub(one), k.stepA).Add(one)
	b := side.Sub(a.Mul(k.stepB)).Quo(k.stepA)
	spare := b.Sub(one)
	choices := &Range{A: a, B: b, High: spare.Sub(arith.Residue(spare, k.stepB)).Quo(k.stepB)}
	k.ranges[r] = choices
	if choices.High.Sign() < 0 {
		return k.fail(r, EmptyRange)
	}
	for ; b.Sign() > 0; a, b, choices.K = a.Add(k.stepA), b.Sub(k.stepB), choices.K.Add(one) {
		k.a[r], k.b[r] = a, b
		if k.from(r + 1) {
			return true
		}
	}
	return false
}

func (k *walk) fail(r int, why Failure) bool {
	k.search.fail(why, func() Trial { return k.trial(r) })
	return false
}

// trial returns the record of the path that has led to row last.
func (k *walk) trial(last int) Trial {
	number := poly.FromInteger
	t := Trial{
		A0: number(k.a[0]), B0: number(k.b[0]), Degree: k.degree,
		A: number(k.inverse), B: number(k.d.Sub(k.b[0].Mul(k.inverse)).Quo(k.a[0])), D: number(k.d),
	}
	for r := 1; r <= last; r++ {
		row := Row{C: number(k.sides[r]), A: number(k.a[r]), B: number(k.b[r])}
		if k.ranges[r] != nil {
			choices := *k.ranges[r]
			row.Range = &choices
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
