package hancock

import (
	"eliminant/algebra/division"
	"eliminant/algebra/factor"
	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// searchPolynomials runs the method in several variables.
//
// As c₀ has no repeated factor in y, any split has a₀B + b₀A = δ with δ free of y. Row r then says that
// aᵣ ≡ Cᵣ·A/δ modulo a₀, and the [Repair] says that aᵣ is the remainder itself. So K is forced, and each
// split has one candidate. This is Hensel lifting.
func (s *searcher) searchPolynomials(record *Search) {
	s.shiftWithRepair(record)
	record.Below = s.search(record.Constant.Quo(record.Scale), record.Repair.Var)
	pieces := record.Below.Factors()
	order.Sort(pieces, poly.Compare)
	for _, p := range pieces {
		record.Pieces = append(record.Pieces, factor.Factor{Base: p, Power: 1})
	}
	c := s.mul(record.Scale, record.Positive).Coeffs(record.Var)

	// try adds count more of the pieces to a₀, in every way, until one gives two factors.
	var try func(a0 poly.Poly, pieces []poly.Poly, count int) bool
	try = func(a0 poly.Poly, pieces []poly.Poly, count int) bool {
		if count == 0 {
			return s.lift(record, c, a0)
		}
		if len(pieces) < count {
			return false
		}
		return try(s.mul(a0, pieces[0]), pieces[1:], count-1) || try(a0, pieces[1:], count)
	}
	for count := 1; 2*count < len(pieces); count++ {
		try(record.Scale, pieces, count)
		if record.Found != nil {
			return
		}
	}
	if len(pieces)%2 == 0 { // of two equal halves, the first has the first piece
		try(record.Scale.Mul(pieces[0]), pieces[1:], len(pieces)/2-1)
	}
}

// lift solves system IV for the coefficients c from a₀, and reports whether that gave two factors.
func (s *searcher) lift(record *Search, c []poly.Poly, a0 poly.Poly) bool {
	record.Splits++
	y, m := record.Repair.Var, len(c)-1
	t := Trial{A0: a0, B0: c[0].Quo(a0)}
	t.A, t.D = s.bezout(t.A0.Quo(record.Scale), t.B0.Quo(record.Scale), y)
	t.D = t.D.Mul(record.Scale)
	t.B = t.D.Sub(s.mul(t.B0, t.A)).Quo(t.A0)

	degreeA, degreeB := 0, 0
	for r := 1; r <= m; r++ {
		side := c[r]
		for i := 1; i < r; i++ {
			side = side.Sub(s.mul(t.Rows[i-1].A, t.Rows[r-i-1].B))
		}
		row, ok := s.solveRow(&t, side, y)
		t.Rows = append(t.Rows, row)
		if !row.A.IsZero() {
			degreeA = r
		}
		if !row.B.IsZero() {
			degreeB = r
		}
		switch {
		case !ok:
			record.fail(Fractional, func() Trial { return t })
			return false
		case degreeA+degreeB > m:
			record.fail(TooHigh, func() Trial { return t })
			return false
		}
	}
	record.Found = &t
	return true
}

// solveRow returns the solution of a₀b + b₀a = side in which a has a lower degree in y than a₀,
// and whether it is a pair of polynomials over the integers.
func (s *searcher) solveRow(t *Trial, side poly.Poly, y string) (Row, bool) {
	step := s.euclidean(s.mul(side, t.A), t.A0, y)
	a, ok := s.divide(step.Remainder, s.mul(step.Over, t.D))
	if !ok || !a.IsIntegral() {
		return Row{C: side}, false
	}
	b, ok := s.divide(side.Sub(s.mul(t.B0, a)), t.A0)
	if !ok || !b.IsIntegral() {
		return Row{C: side}, false
	}
	return Row{C: side, A: a, B: b}, true
}

// bezout is the extended Euclidean algorithm in y, for a and b with no common factor that involves y.
// It returns A and δ, which have no common factor, such that b·A ≡ δ modulo a and δ is free of y.
func (s *searcher) bezout(a, b poly.Poly, y string) (cofactor, delta poly.Poly) {
	var earlier poly.Poly // a ≡ b·earlier and delta ≡ b·cofactor, modulo the first a
	for delta, cofactor = b, poly.Int(1); delta.Has(y); {
		step := s.euclidean(a, delta, y)
		next := s.mul(step.Over, earlier).Sub(s.mul(step.Quotient, cofactor))
		// Placed one above the other, the two lose their common content together.
		gap := delta.Degree(y)
		both := next.Shift(y, gap).Add(step.Remainder).Numerator()
		s.spendOnGCD(both)
		both = both.Quo(gcd.Content(both, y))
		a, earlier = delta, cofactor
		delta, cofactor = both.Truncate(y, gap), both.Shift(y, -gap)
	}
	if delta.Sign() < 0 {
		return cofactor.Neg(), delta.Neg()
	}
	return cofactor, delta
}

// euclidean is [division.Euclidean], once it is paid for.
func (s *searcher) euclidean(f, g poly.Poly, y string) division.Result {
	// Each step of the division multiplies what is left by the leading coefficient of g.
	steps, lead := max(1, f.Degree(y)-g.Degree(y)+1), g.Lead(y)
	terms := float64(f.Len()) * float64(steps*(lead.Len()-1)+1)
	s.spendOnProducts(terms*float64(g.Len()+steps), f.BitLen()+steps*lead.BitLen(), g.BitLen())
	step, _ := division.Euclidean(f, g, y) // g is not 0
	return step
}
