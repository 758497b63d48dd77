package numbers

import (
	"eliminant/algebra/division"
	"eliminant/algebra/fault"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// Divide returns p/q, and whether q divides p. It is false if q is 0, or if q's first number has no inverse.
func (s System) Divide(p, q poly.Poly) (poly.Poly, bool) {
	switch {
	case q.IsZero():
		return poly.Poly{}, false
	case q.IsOne() || p.IsZero():
		return p, true
	case s.isPlain(q):
		return p.Divide(q)
	case IsNumber(q):
		inverse, err := s.Invert(q)
		return s.Mul(p, inverse), err == nil
	}
	x := MainVar(q)
	inverse, err := s.Invert(firstNumber(q, x))
	if err != nil || p.Degree(x) < q.Degree(x) {
		return poly.Poly{}, false
	}
	quotient, remainder, ok := s.descending(s.Mul(p, inverse), s.Mul(q, inverse), x)
	return quotient, ok && remainder.IsZero()
}

// Quo returns p/q where q is known to divide p, and panics if it does not.
func (s System) Quo(p, q poly.Poly) poly.Poly {
	quotient, exact := s.Divide(p, q)
	if !exact {
		panic(fault.Argument{Package: "numbers", Problem: "a quotient is not exact"})
	}
	return quotient
}

// Euclidean is [division.Euclidean] in s. Outside the rationals, Over is monic. If the leading coefficient of g has
// no inverse, the error is a [*NoInverseError].
func (s System) Euclidean(f, g poly.Poly, x string) (division.Result, error) {
	if g.IsZero() || s.dividesPlainly(f, g, g.Lead(x)) {
		r, err := division.Euclidean(f, g, x)
		return s.withMonicOver(r, x), err
	}
	if s.dividesDensely(f, g, x) {
		q, r, _ := s.descending(f, g, x)
		return division.Result{Quotient: q, Remainder: r, Over: poly.Int(1)}, nil
	}
	return s.withPivot(f, g, g.Lead(x), f.Degree(x)-g.Degree(x)+1, x, func(f, g poly.Poly) (q, r poly.Poly) {
		q, r, _ = s.descending(f, g, x)
		return q, r
	})
}

// Ascending is [division.Ascending] in s. Outside the rationals, Over is monic. If the constant term of g has
// no inverse, the error is a [*NoInverseError].
func (s System) Ascending(f, g poly.Poly, x string, order int) (division.Result, error) {
	pivot := g.Coeff(x, 0)
	if pivot.IsZero() || order < 0 || s.dividesPlainly(f, g, pivot) {
		r, err := division.Ascending(f, g, x, order)
		return s.withMonicOver(r, x), err
	}
	return s.withPivot(f, g, pivot, order+1, x, func(f, g poly.Poly) (q, r poly.Poly) {
		q, _ = s.series(f, g, x, order+1)
		return q, s.Reduce(f.Sub(g.Mul(q)).Shift(x, -order-1))
	})
}

// dividesPlainly reports whether the rational engine can divide f by g. With a rational g, it only ever multiplies
// the generators in f by rationals.
func (s System) dividesPlainly(f, g, pivot poly.Poly) bool {
	return s.isPlain(g) && (pivot.IsConstant() || s.isPlain(f))
}

// dividesDensely reports whether the kernels for a prime modulus can divide f by g.
func (s System) dividesDensely(f, g poly.Poly, x string) bool {
	return s.modulus != nil && s.modulus.prime && inOneVariable(x, f, g)
}

// withMonicOver rescales a result of the rational engine, so that Over is monic outside the rationals.
func (s System) withMonicOver(r division.Result, x string) division.Result {
	if unit := firstNumber(r.Over, x); s.kind != Rational && !unit.IsZero() && !unit.IsOne() {
		return division.Result{Quotient: r.Quotient.Quo(unit), Remainder: r.Remainder.Quo(unit), Over: r.Over.Quo(unit)}
	}
	return r
}

// A divider divides f by a g with a monic pivot, where the quotient is known to be a polynomial.
type divider func(f, g poly.Poly) (quotient, remainder poly.Poly)

// withPivot runs a division of so many steps, each of which divides by pivot. It makes the pivot monic, and if that
// leaves parameters it first multiplies f by enough of them.
func (s System) withPivot(f, g, pivot poly.Poly, steps int, x string, divide divider) (division.Result, error) {
	inverse, err := s.Invert(firstNumber(pivot, x))
	if err != nil {
		return division.Result{}, err
	}
	if !IsNumber(pivot) && !s.IsField() {
		return division.Result{}, &NoInverseError{pivot}
	}
	over := s.Pow(s.Mul(pivot, inverse), max(steps, 0))
	q, r := divide(s.Mul(f, over), s.Mul(g, inverse))
	q = s.Mul(q, inverse)
	spare := s.content(r, x, s.content(q, x, over))
	return division.Result{Quotient: s.Quo(q, spare), Remainder: s.Quo(r, spare), Over: s.Quo(over, spare)}, nil
}

// mostByTerms is the degree of a quotient up to which long division beats long products.
const mostByTerms = 16

// descending divides f by g. It fails if a coefficient of the quotient is no polynomial.
func (s System) descending(f, g poly.Poly, x string) (quotient, remainder poly.Poly, ok bool) {
	gap := f.Degree(x) - g.Degree(x)
	if gap < 0 {
		return poly.Poly{}, f, true
	}
	if s.dividesDensely(f, g, x) {
		q, r := finite.New(s.modulus.M).Divide(f.Dense(), g.Dense())
		return poly.FromDense(x, q), poly.FromDense(x, r), true
	}
	if gap <= mostByTerms && g.Lead(x).IsOne() {
		for f.Degree(x) >= g.Degree(x) {
			term := f.Lead(x).Shift(x, f.Degree(x)-g.Degree(x))
			quotient, f = quotient.Add(term), s.Sub(f, term.Mul(g))
		}
		return quotient, f, true
	}
	// Reversing the coefficients turns one division into the other.
	reversed, ok := s.series(f.Transpose(x), g.Transpose(x), x, gap+1)
	if !ok {
		return poly.Poly{}, poly.Poly{}, false
	}
	quotient = reversed.Transpose(x).Shift(x, gap-reversed.Degree(x))
	return quotient, s.Sub(f, g.Mul(quotient)), true
}

// series returns the first n ≥ 1 terms of f/g. It fails if one of them is no polynomial.
//
// The first half of the quotient depends only on the first halves of f and g. The second half is the quotient of
// what the first leaves. So the work is in a few long products, which are fast.
func (s System) series(f, g poly.Poly, x string, n int) (poly.Poly, bool) {
	f, g = f.Truncate(x, n), g.Truncate(x, n)
	if f.IsZero() || !g.Has(x) {
		return s.Divide(f, g)
	}
	if a, b, ok := s.inWords(f, g, x); ok {
		field := s.modulus.small
		return fromWords(field.Product(a, field.SeriesInverse(b, n)).Low(n), x), true
	}
	progress.Report(0, 0)
	half := n / 2
	low, ok := s.series(f, g, x, half)
	if !ok {
		return poly.Poly{}, false
	}
	left := f.Sub(g.Mul(low)).Truncate(x, n).Shift(x, -half)
	high, ok := s.series(s.Reduce(left), g, x, n-half)
	return low.Add(high.Shift(x, half)), ok
}
