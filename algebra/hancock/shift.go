package hancock

import (
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// The triangle of substitutions. Write f = ℓ₀xᵐ + … + ℓₘ. The other variables are shifted first, in the same
// way, until ℓ₀ is full: its coefficients are positive, and with each monomial it has all that divide it.
// Then x becomes x + 1 + α·T, where T = (1 + y)ᵈ(1 + z)ᵉ… is so high that ℓ₀·Tⁱ has every monomial of ℓᵢ.
// Each coefficient of the result is a polynomial in α whose highest term comes from ℓ₀, so a large α makes the
// result full in its turn. Hancock's own constants are far larger than the least that work, which we take.

// makePositive returns substitutions that make ±f full, with x last, and the full polynomial.
func (s *searcher) makePositive(f poly.Poly, x string) ([]Substitution, poly.Poly) {
	if len(f.Vars()) == 1 {
		f = f.Times(integer.New(int64(f.Sign())))
		bound := s.bound(f.Dense())
		sub := Substitution{Var: x, Of: f, Constant: bound.H, Bound: bound}
		return []Substitution{sub}, s.translate(f, x, sub.Offset())
	}
	shift, f := s.makeLeadFull(f, x)
	sub, positive := s.leastAlpha(Substitution{Var: x, Of: f, Constant: one, Powers: covering(f, x)})
	return append(shift, sub), positive
}

// makeLeadFull shifts the other variables, and changes the sign if need be, to make the coefficient of the
// highest power of x full.
func (s *searcher) makeLeadFull(f poly.Poly, x string) ([]Substitution, poly.Poly) {
	var shift []Substitution
	if lead := f.Lead(x); !isFull(lead) && !isFull(lead.Neg()) {
		// The variable of highest degree needs the lowest T.
		highest := slices.MaxFunc(lead.Vars(), func(u, v string) int { return lead.Degree(u) - lead.Degree(v) })
		shift, _ = s.makePositive(lead, highest)
	}
	for _, sub := range shift {
		f = s.translate(f, sub.Var, sub.Offset())
	}
	return shift, f.Times(integer.New(int64(f.Lead(x).Sign())))
}

// isFull reports whether f has positive coefficients, and with each monomial all that divide it.
func isFull(f poly.Poly) bool {
	for _, c := range f.Terms(nil) {
		if c.Sign() < 0 {
			return false
		}
	}
	// Positive terms cannot cancel, so a sum gains terms exactly when a monomial is missing.
	return !slices.ContainsFunc(f.Vars(), func(v string) bool { return f.Add(f.Shift(v, -1)).Len() > f.Len() })
}

// covering returns the least T such that, for each i, the first term of ℓ₀ times Tⁱ reaches the degrees of ℓᵢ.
// It has a power, perhaps the 0th, for each variable but x.
func covering(f poly.Poly, x string) []Power {
	coeffs, others := f.Coeffs(x), slices.DeleteFunc(f.Vars(), func(v string) bool { return v == x })
	m, corner := len(coeffs)-1, f.Lead(x)
	powers := make([]Power, len(others))
	for k, v := range others {
		powers[k].Var = v
		for i := 1; i <= m; i++ {
			excess := coeffs[m-i].Degree(v) - corner.Degree(v)
			powers[k].Exponent = max(powers[k].Exponent, (excess+i-1)/i)
		}
		corner = corner.Lead(v)
	}
	return powers
}

// leastAlpha completes sub with an α that makes sub.Of full while α − 1 does not, and returns the full polynomial.
func (s *searcher) leastAlpha(sub Substitution) (Substitution, poly.Poly) {
	sub.Powers = slices.DeleteFunc(sub.Powers, func(p Power) bool { return p.Exponent == 0 })
	terms, bits := 1.0, 0
	for _, p := range sub.Powers {
		terms, bits = terms*float64(p.Exponent+1), bits+p.Exponent
	}
	s.spendOnProducts(terms*terms, bits, bits) // for Offset
	var positive poly.Poly
	sub.Alpha = leastPositive(func(alpha integer.Int) bool {
		sub.Alpha = alpha
		shifted := s.translate(sub.Of, sub.Var, sub.Offset())
		if !isFull(shifted) {
			return false
		}
		positive = shifted // the last to succeed is the least
		return true
	})
	return sub, positive
}

// shiftWithRepair makes record.Poly positive by a shift that obeys the [Repair] and leaves no repeated factor in c₀.
func (s *searcher) shiftWithRepair(record *Search) {
	x := record.Var
	shift, f := s.makeLeadFull(record.Poly, x)
	powers := covering(f, x)
	record.Repair = newRepair(f, x, powers[0].Var)
	powers[0].Exponent = record.Repair.D
	last, positive := s.leastAlpha(Substitution{Var: x, Of: f, Constant: one, Powers: powers})

	// A repeated factor is an accident of the two constants, so go through all pairs by rising sum.
	alpha := last.Alpha
	for toAlpha, toConstant := int64(0), int64(0); !s.suits(positive, x, record.Repair.Var); {
		toAlpha, toConstant = toAlpha-1, toConstant+1
		if toAlpha < 0 {
			toAlpha, toConstant = toConstant, 0
		}
		last.Alpha, last.Constant = alpha.Add(integer.New(toAlpha)), integer.New(1+toConstant)
		positive = s.translate(f, x, last.Offset())
	}
	record.Shift, record.Positive, record.Constant = append(shift, last), positive, positive.Coeff(x, 0)
	record.Scale = gcd.Content(record.Constant, record.Repair.Var)
}

// newRepair returns the [Repair] in y, for an f whose x is yet to be shifted.
func newRepair(f poly.Poly, x, y string) *Repair {
	r := &Repair{Var: y, D: 1}
	for _, c := range slices.Backward(f.Coeffs(x)) {
		r.Degrees = append(r.Degrees, c.Degree(y))
	}
	for i := 1; i < len(r.Degrees); i++ {
		if excess := r.Degrees[i] - r.Degrees[0]; excess > 0 {
			r.D = max(r.D, excess/i+1)
		}
	}
	return r
}

// suits reports whether a shifted polynomial is full, and its term free of x has no repeated factor that holds y.
func (s *searcher) suits(positive poly.Poly, x, y string) bool {
	if !isFull(positive) {
		return false
	}
	constant := positive.Coeff(x, 0)
	s.spendOnGCD(constant)
	return !gcd.Of(constant, constant.Derivative(y)).Has(y)
}

// shiftBack undoes the substitutions, the last one first.
func (s *searcher) shiftBack(f poly.Poly, shift []Substitution) poly.Poly {
	for _, sub := range slices.Backward(shift) {
		f = s.translate(f, sub.Var, sub.Offset().Neg())
	}
	return f
}
