package solve

import (
	"slices"

	"eliminant/algebra/division"
	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// A Fibre tells what the eliminated unknown is at the roots of one irreducible factor of the resultant.
// The roots are conjugate, so one calculation modulo the factor serves them all.
type Fibre struct {
	Factor poly.Poly
	Power  int // in the resultant

	// At these roots the gcd of the two equations has the given Degree, and is Divisor, which comes from Source.
	// Reduced is Divisor modulo Factor, made primitive.
	Degree           int
	Source           Source
	Divisor, Reduced poly.Poly

	// The gcd has a single root, Numerator/Denominator, a fraction in the kept unknown.
	// Denominator is 1 when Factor has degree 1 or 2.
	Numerator, Denominator poly.Poly

	OnCommon bool // the points lie on the common curve, so they are not isolated
}

// A Source says where the gcd of a fibre comes from.
type Source int

const (
	// Minor is Pomey's Rₚ,₁ + Rₚ,₂y + … + Rₚyᵖ for p = Degree: R₀ … Rₚ₋₁ vanish at the roots, and Rₚ does not.
	// Its signs are those of the first tableau, with the equation of higher degree first.
	Minor Source = iota
	// FirstEquation is F itself, which at these roots divides G.
	FirstEquation
	// SecondEquation is G itself, which at these roots divides F.
	SecondEquation
)

// isRootOf reports whether each root of the factor is one of p.
func (f *Fibre) isRootOf(p poly.Poly) bool {
	_, divides := p.Divide(f.Factor)
	return divides
}

// reduce returns p modulo the factor.
func (f *Fibre) reduce(p poly.Poly, x string) poly.Poly {
	step, _ := division.Euclidean(p, f.Factor, x) // the factor is not 0
	return step.Remainder
}

// findRoot finds the gcd in y at the roots x of the factor, and its root. It reports false if there are several.
func (f *Fibre) findRoot(candidates []candidate, x, y string) bool {
	keepsDegree := func(c candidate) bool { return !f.isRootOf(c.poly().Coeff(y, c.degree)) }
	first := candidates[slices.IndexFunc(candidates, keepsDegree)]
	f.Degree, f.Source, f.Divisor = first.degree, first.source, first.poly()
	_, f.Reduced = f.reduce(f.Divisor, x).Primitive(y)

	// In sₚ(y − β)ᵖ, we have −β = sₚ₋₁/(p·sₚ), and each sⱼ/sⱼ₊₁ is −β·(j + 1)/(p − j).
	p, s := f.Degree, f.Reduced.Coeffs(y)
	times := func(n int, a poly.Poly) poly.Poly { return a.Times(integer.New(int64(n))) }
	for j := p - 2; j >= 0; j-- {
		if !f.isRootOf(times(p*(p-j), s[p].Mul(s[j])).Sub(times(j+1, s[p-1].Mul(s[j+1])))) {
			return false
		}
	}
	num, den := s[p-1].Neg(), times(p, s[p])
	if f.Factor.Degree(x) <= 2 {
		_, inverse, _ := gcd.Extended(den, f.Factor)
		f.Numerator, f.Denominator = f.reduce(num.Mul(inverse), x), poly.Int(1)
		return true
	}
	shared := gcd.Of(num, den)
	f.Numerator, f.Denominator = num.Quo(shared), den.Quo(shared)
	return true
}

// liesOn reports whether the fibre's points are on the curve c = 0.
func (f *Fibre) liesOn(c poly.Poly, y string) bool {
	var sum poly.Poly
	power := poly.Int(1)
	for _, coeff := range slices.Backward(c.Coeffs(y)) {
		sum, power = sum.Mul(f.Numerator).Add(coeff.Mul(power)), power.Mul(f.Denominator)
	}
	return f.isRootOf(sum)
}
