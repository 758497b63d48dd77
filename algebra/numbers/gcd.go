package numbers

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/gcd"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/prs"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/order"
)

// GCD returns the greatest common divisor of f and g in a field: as [gcd.Of] gives it over the rationals, and
// otherwise monic with x as the main variable. GCD(0, 0) is 0. Outside a field, it may panic with a [*NoInverseError].
func (s System) GCD(f, g poly.Poly, x string) poly.Poly {
	if s.kind == Rational {
		return gcd.Of(f, g)
	}
	_, monic := s.Monic(s.commonDivisor(f, g), x)
	return monic
}

// commonDivisor returns the gcd times some number.
func (s System) commonDivisor(f, g poly.Poly) poly.Poly {
	x := MainVar(f, g)
	switch {
	case f.IsZero() || g.IsZero():
		return f.Add(g)
	case IsNumber(f) || IsNumber(g):
		return poly.Int(1)
	case s.isPlain(f, g):
		return gcd.Of(f, g)
	case !inOneVariable(x, f, g):
		return s.inSeveralVariables(f, g)
	case !s.IsField():
		monic, _, _ := s.Extended(f, g, x)
		return monic
	case s.modulus != nil:
		return poly.FromDense(x, finite.New(s.modulus.M).CommonDivisor(f.Dense(), g.Dense()))
	}
	return s.holding(f, g).gcdByImages(f, g, x)
}

// inSeveralVariables follows Gauss's lemma: the contents and the primitive parts have their gcds apart.
func (s System) inSeveralVariables(f, g poly.Poly) poly.Poly {
	// The variable of least degree makes the shortest sequence of remainders.
	x := slices.MinFunc(Vars(f, g), func(a, b string) int {
		return min(f.Degree(a), g.Degree(a)) - min(f.Degree(b), g.Degree(b))
	})
	contentF, contentG := s.content(f, x, poly.Poly{}), s.content(g, x, poly.Poly{})
	_, last := prs.RunIn(s, s.Quo(f, contentF), s.Quo(g, contentG), x)
	common := s.commonDivisor(contentF, contentG)
	if !last.Has(x) {
		return common
	}
	return s.Mul(common, s.Quo(last, s.content(last, x, poly.Poly{})))
}

// Content returns the gcd, as [System.GCD] gives it, of f's coefficients as a polynomial in x.
func (s System) Content(f poly.Poly, x string) poly.Poly {
	if s.kind == Rational {
		return gcd.Content(f, x)
	}
	return s.content(f, x, poly.Poly{})
}

// content returns the monic gcd of start and of f's coefficients as a polynomial in x.
func (s System) content(f poly.Poly, x string, start poly.Poly) poly.Poly {
	if start.IsOne() {
		return start
	}
	coeffs := f.Coeffs(x)
	order.Sort(coeffs, func(a, b poly.Poly) int { return a.Len() - b.Len() })
	for _, c := range coeffs {
		start = s.commonDivisor(start, c)
		if !start.IsZero() && IsNumber(start) {
			return poly.Int(1)
		}
	}
	_, monic := s.Monic(start, x)
	return monic
}

// Extended is [gcd.Extended] in a field. It panics if f or g has a variable other than x.
func (s System) Extended(f, g poly.Poly, x string) (monic, u, v poly.Poly) {
	if s.isPlain(f, g) {
		return gcd.Extended(f, g)
	}
	if !inOneVariable(x, f, g) {
		panic(fault.Argument{Package: "numbers", Problem: "Extended needs one variable"})
	}
	if a, b, ok := s.inWords(f, g, x); ok {
		common, u, v := s.modulus.small.ExtendedGCD(a, b)
		return fromWords(common, x), fromWords(u, x), fromWords(v, x)
	}
	// Each remainder is made monic, which keeps its numbers short. Each is u·f plus some multiple of g.
	type row struct{ remainder, u poly.Poly }
	scaled := func(r row) row {
		if r.remainder.IsZero() {
			return r
		}
		inverse := must(s.Invert(r.remainder.Lead(x)))
		return row{s.Mul(r.remainder, inverse), s.Mul(r.u, inverse)}
	}
	last, next := scaled(row{f, poly.Int(1)}), scaled(row{g, poly.Poly{}})
	for !next.remainder.IsZero() {
		progress.Report(g.Degree(x)-next.remainder.Degree(x), g.Degree(x))
		quotient, remainder, _ := s.descending(last.remainder, next.remainder, x)
		last, next = next, scaled(row{remainder, s.Sub(last.u, quotient.Mul(next.u))})
	}
	if last.remainder.IsZero() {
		return monic, u, v
	}
	v, _ = s.Divide(s.Sub(last.remainder, last.u.Mul(f)), g) // which is 0 if g is
	return last.remainder, last.u, v
}
