package numbers

import (
	"errors"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/ball"
	"eliminant/algebra/poly"
)

// ErrArgument says that a radicand or an angle is not a number of the kind needed, or that an index is not positive.
var ErrArgument = errors.New("numbers: bad argument")

// Sqrt is [System.Root] with index 2.
func (s System) Sqrt(a poly.Poly) (System, poly.Poly, error) { return s.Root(a, 2) }

// Root returns a field that holds the n-th root of the number a, and that root: the real one, not negative for an even
// n, if there is one, and otherwise the principal one. The field grows only if it must. Powers are taken out from under
// the sign, and a square root is denested where it can be.
//
// Only positive numbers ever stand under a sign. So a root of odd index of a number that is not real is
// [ErrNoClosedForm], unless the argument of that number is a rational multiple of π.
func (s System) Root(a poly.Poly, n int) (System, poly.Poly, error) {
	switch {
	case !s.isAlgebraic():
		return s, poly.Poly{}, ErrNotAlgebraic
	case n < 1 || !IsNumber(a):
		return s, poly.Poly{}, ErrArgument
	case n > mostOrder:
		return s, poly.Poly{}, ErrTooLarge
	case n == 1 || s.isZero(a):
		return s, a, nil
	}
	if s.IsReal(a) {
		if sign := s.Sign(a); sign > 0 || n%2 == 1 {
			s, root := s.positiveRoot(withSign(a, sign), n)
			return s, withSign(root, sign), nil
		}
	}
	if err := s.mayGrow(false); err != nil {
		return s, poly.Poly{}, err
	}
	return s.complexRoot(a, n)
}

// withSign returns p times a sign, which is −1, 0 or 1.
func withSign(p poly.Poly, sign int) poly.Poly { return p.Times(integer.New(int64(sign))) }

// complexRoot returns the principal n-th root of a number that has no real one.
func (s System) complexRoot(a poly.Poly, n int) (System, poly.Poly, error) {
	if n == 2 && !s.isAllReal() && s.IsField() {
		if root, ok := s.principalInField(a); ok {
			return s, root, nil
		}
	}
	if argument, ok := s.Argument(a); ok {
		s, size := s.absolute(a)
		s, radius := s.positiveRoot(size, n)
		s, turn, err := s.Unity(argument.Over(integer.New(int64(n))))
		return s, s.Mul(radius, turn), err
	}
	mirrored, ok := s.Conjugate(a)
	if n%2 == 1 || !ok {
		return s, poly.Poly{}, ErrNoClosedForm
	}
	// The square root u + iv has u² − v² = Re a and u² + v² = |a|, and then 2u·iv = a − Re a.
	two := integer.New(2)
	re := a.Add(mirrored).Over(two)
	s, size := s.absolute(a)
	s, u := s.positiveRoot(size.Add(re).Over(two), 2)
	inverse, err := s.Invert(u.Times(two))
	if err != nil {
		return s, poly.Poly{}, err
	}
	return s.Root(u.Add(s.Mul(a.Sub(re), inverse)), n/2)
}

// principalInField returns the principal square root of a number that is negative or not real, if the field holds it.
// That lies on the same side of the real axis as a, or above it.
func (s System) principalInField(a poly.Poly) (poly.Poly, bool) {
	factors := s.byNorms(poly.Power(unknown, 2).Sub(a), unknown)
	if len(factors) == 1 {
		return poly.Poly{}, false
	}
	isBelow := func(z poly.Poly) bool {
		offAxis := func(b ball.Ball) bool { return !b.ImaginaryPart().MayBeZero() }
		return !s.IsReal(z) && s.refined(z, offAxis).Im.Sign() < 0
	}
	root := factors[0].Coeff(unknown, 0)
	if isBelow(root) != isBelow(a) {
		root = root.Neg()
	}
	return root, true
}

// absolute returns |a| for a nonzero number whose conjugate is in the field.
func (s System) absolute(a poly.Poly) (System, poly.Poly) {
	if s.IsReal(a) {
		return s, withSign(a, s.Sign(a))
	}
	mirrored, _ := s.Conjugate(a)
	return s.positiveRoot(s.Mul(a, mirrored), 2)
}

// positiveRoot returns the positive n-th root of a positive number.
func (s System) positiveRoot(a poly.Poly, n int) (System, poly.Poly) {
	if rational, r, ok := s.asSurd(a); ok {
		return s.withSurd(rootOfRational(rational, n), r.power(1, n))
	}
	if n%2 == 0 {
		if larger, root, ok := s.denest(a); ok {
			return larger.positiveRoot(root, n/2)
		}
	}
	if n == 1 {
		return s, a
	}
	outside, radicand := takeOutPowers(a, n)
	if g := s.find(func(g *generator) bool { return g.index == n && g.radicand.Equal(radicand) }); g != nil {
		return s, poly.Var(g.name).Mul(outside)
	}
	binomial := equationOf(poly.Power(unknown, n).Sub(radicand), false)
	s, root := s.adjoin(binomial, meaning{shape: nestedRadical, radicand: radicand, index: n})
	return s, root.Mul(outside)
}

// takeOutPowers writes a as outsideⁿ·radicand, where radicand has whole coefficients and no n-th power divides them.
func takeOutPowers(a poly.Poly, n int) (outside, radicand poly.Poly) {
	outside, _ = simplify(rootOfRational(poly.Fraction(a.Content(), a.Denominator()), n))
	return outside, a.Quo(outside.Pow(n))
}

// denest returns the square root of a positive number with no more layers of radicals than that number has, if it can.
//
// Let a = p + q, where q is a multiple of a square root and changes sign with it. If p² − q² has a square root m in the
// field of p, then √a = √((p + m)/2) ± √((p − m)/2), with the sign of q. Failing that, the same may work for a·√d, which
// brings in the fourth root of d.
func (s System) denest(a poly.Poly) (System, poly.Poly, bool) {
	g := s.holding(a).top
	if g == nil || g.degree != 2 || g.shape != plainRadical && g.shape != nestedRadical || !g.proven {
		return s, poly.Poly{}, false
	}
	larger, root, ok := s.splitRoot(a, g)
	if !ok && g.shape == plainRadical {
		larger, root, ok = s.splitRoot(s.Mul(a, poly.Var(g.name)), g)
		if ok {
			var inverse poly.Poly
			larger, inverse = larger.withSurd(g.surd.power(-1, 2))
			root = larger.Mul(root, inverse)
		}
	}
	if !ok || larger.depth(root) > s.depth(a) {
		return s, poly.Poly{}, false
	}
	return larger, root, true
}

// splitRoot applies the formula of [System.denest], for the square root g. It fails if there is no such m.
func (s System) splitRoot(a poly.Poly, g *generator) (System, poly.Poly, bool) {
	p := a.Coeff(g.name, 0)
	q := a.Sub(p)
	lower := s.under(g)
	square := s.Sub(p.Mul(p), q.Mul(q))
	if !s.IsReal(p) || square.Has(g.name) || q.IsZero() || s.Sign(square) <= 0 {
		return s, poly.Poly{}, false
	}
	grown, m := lower.positiveRoot(square, 2)
	if grown.top != lower.top {
		return s, poly.Poly{}, false
	}
	two, sign := integer.New(2), s.Sign(q)
	s, first := s.positiveRoot(p.Add(m).Over(two), 2)
	s, second := s.positiveRoot(p.Sub(m).Over(two), 2)
	return s, first.Add(withSign(second, sign)), true
}

// depth counts the layers of radicals in c.
func (s System) depth(c poly.Poly) (depth int) {
	for _, g := range s.generators() {
		switch {
		case !c.Has(g.name):
		case g.shape == nestedRadical:
			depth = max(depth, 1+s.depth(g.radicand))
		default:
			depth = max(depth, 1)
		}
	}
	return depth
}
