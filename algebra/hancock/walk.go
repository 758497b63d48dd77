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
	record       *Search
	degree       int
	deepest      int // the last row that was ever reached
	a, b, c      []integer.Int
	sides        []integer.Int // Cᵣ
	ranges       []*Range
	d, inverse   integer.Int // D, and the A of a₀B + b₀A = D
	stepA, stepB integer.Int // a₀/D and b₀/D
}

func newWalk(s *searcher, record *Search, c []integer.Int, a0, b0 integer.Int, degree int) *walk {
	s.spendOnProducts(16, a0.BitLen(), b0.BitLen())
	n, inverse := len(c), new(big.Int)
	d := integer.FromBig(new(big.Int).GCD(nil, inverse, a0.Big(), b0.Big()))
	w := &walk{
		searcher: s, record: record, degree: degree, c: c,
		a: make([]integer.Int, n), b: make([]integer.Int, n), sides: make([]integer.Int, n), ranges: make([]*Range, n),
		d: d, inverse: integer.FromBig(inverse), stepA: a0.Quo(d), stepB: b0.Quo(d),
	}
	w.a[0], w.b[0] = a0, b0
	return w
}

// solveFrom solves rows r and after in every positive way, and reports whether one gave two factors.
func (w *walk) solveFrom(r int) bool {
	m := len(w.c) - 1
	if r > m {
		found := w.trial(m)
		w.record.Found = &found
		return true
	}
	w.spendOnProducts(float64(2*min(r, w.degree)+6), w.a[0].BitLen(), w.b[0].BitLen())
	w.deepest = max(w.deepest, r)
	side := w.c[r]
	for i := 1; i < r && i <= w.degree; i++ {
		side = side.Sub(w.a[i].Mul(w.b[r-i]))
	}
	w.sides[r], w.a[r], w.b[r], w.ranges[r] = side, integer.Int{}, integer.Int{}, nil

	switch {
	case r > m-w.degree && side.IsZero():
		return w.solveFrom(r + 1)
	case r > m-w.degree:
		return w.fail(r, LeftOver)
	case side.Sign() <= 0:
		return w.fail(r, NotPositive)
	case r <= w.degree:
		return w.choose(r)
	}
	b, remainder := side.QuoRem(w.a[0])
	if !remainder.IsZero() {
		return w.fail(r, NotDivisible)
	}
	w.b[r] = b
	return w.solveFrom(r + 1)
}

// choose tries each K that makes aᵣ and bᵣ positive.
func (w *walk) choose(r int) bool {
	side, remainder := w.sides[r].QuoRem(w.d)
	if !remainder.IsZero() {
		return w.fail(r, NotDivisible)
	}
	// The particular solution is the one with the least positive aᵣ, so K starts at 0.
	a := arith.Residue(side.Mul(w.inverse).Sub(one), w.stepA).Add(one)
	b := side.Sub(a.Mul(w.stepB)).Quo(w.stepA)
	spare := b.Sub(one)
	choices := &Range{A: a, B: b, High: spare.Sub(arith.Residue(spare, w.stepB)).Quo(w.stepB)}
	w.ranges[r] = choices
	if choices.High.Sign() < 0 {
		return w.fail(r, EmptyRange)
	}
	for ; b.Sign() > 0; choices.K = choices.K.Add(one) {
		w.a[r], w.b[r] = a, b
		found := w.solveFrom(r + 1)
		if found {
			return true
		}
		a, b = a.Add(w.stepA), b.Sub(w.stepB)
	}
	return false
}

// fail records a dead end at row r, and returns false.
func (w *walk) fail(r int, why Failure) bool {
	w.record.fail(why, func() Trial { return w.trial(r) })
	return false
}

// trial returns the record of the path that has led to row last.
func (w *walk) trial(last int) Trial {
	number := poly.FromInteger
	t := Trial{
		A0: number(w.a[0]), B0: number(w.b[0]), Degree: w.degree,
		A: number(w.inverse), B: number(w.d.Sub(w.b[0].Mul(w.inverse)).Quo(w.a[0])), D: number(w.d),
	}
	for r := 1; r <= last; r++ {
		row := Row{C: number(w.sides[r]), A: number(w.a[r]), B: number(w.b[r])}
		if w.ranges[r] != nil {
			choices := *w.ranges[r]
			row.Range = &choices
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
