package algebraic

import (
	"math"
	"math/cmplx"

	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// The rules here are suggested by the roots' approximate values, and then proved by a remainder.

const (
	// tolerance is how near two approximate values must be to suggest that they are equal.
	tolerance = 1e-10
	// leastRadius is that of a circle, over the size of its centre, on which approximate angles can be trusted.
	leastRadius = 1e-6
	// orderRatio bounds the order of a root of unity over its degree.
	orderRatio = 6
	// mostCentre bounds the denominator of a centre that is read from its approximate value.
	mostCentre = 1000
)

// nearFraction returns the fraction with the least denominator that is very near to v, if that is at most most.
func nearFraction(v float64, most int) (num, den int, ok bool) {
	for den = 1; den <= most && math.Abs(v) < 1/tolerance; den++ {
		if scaled := v * float64(den); math.Abs(scaled-math.Round(scaled)) < tolerance*float64(den) {
			return int(math.Round(scaled)), den, true
		}
	}
	return 0, 0, false
}

// angles reads each root's angle as a rational multiple of π, and returns a common denominator of them.
func (p problem) angles(angleOf func(z complex128) float64) (turns []poly.Poly, common int, ok bool) {
	most := 2 * orderRatio * p.degree() * p.s.Degree()
	common = 1
	for _, z := range p.zeros {
		num, den, ok := nearFraction(angleOf(z.Approx)/math.Pi, most)
		if !ok {
			return nil, 0, false
		}
		common = arith.LCM(common, den)
		if common > most {
			return nil, 0, false
		}
		turns = append(turns, fraction(num, den))
	}
	return turns, common, turns != nil
}

// onCircle solves a factor of (x − c)ⁿ − a for a real a, such as a cyclotomic polynomial.
func (p problem) onCircle() []Number {
	if p.zeros == nil {
		return nil
	}
	centre, place := p.circumcentre()
	turns, n, ok := p.angles(func(z complex128) float64 { return cmplx.Phase(z - place) })
	if !ok || !p.haveOneDistance(place) {
		return nil
	}
	r, err := p.s.Euclidean(poly.Power(p.x, n), p.about(centre), p.x)
	a := r.Remainder
	if err != nil || a.Has(p.x) || !p.s.IsReal(a) {
		return nil
	}
	// Each root is now known to be at some multiple of π/n from the centre, so its approximate angle is right.
	s, radius, err := p.s.Root(a.Times(whole(p.s.Sign(a))), n)
	if err != nil {
		return nil
	}
	return around(s, centre, radius, turns)
}

// circumcentre guesses the rational centre of a circle through the roots, or else takes their mean.
func (p problem) circumcentre() (centre poly.Poly, place complex128) {
	a, b, c := p.zeros[0].Approx, p.zeros[len(p.zeros)/2].Approx, p.zeros[len(p.zeros)-1].Approx
	w := (c - a) / (b - a) // the third point, when the first two are moved to 0 and 1
	place = a + (b-a)*(w-w*cmplx.Conj(w))/(w-cmplx.Conj(w))
	if num, den, ok := nearFraction(real(place), mostCentre); ok && math.Abs(imag(place)) < tolerance {
		centre = fraction(num, den)
	} else {
		centre = p.mean()
	}
	return centre, p.s.Approx(centre)
}

// haveOneDistance reports whether the roots seem to lie on a circle about the place, and one so large that their
// approximate angles can be trusted.
func (p problem) haveOneDistance(place complex128) bool {
	radius := cmplx.Abs(p.zeros[0].Approx - place)
	for _, z := range p.zeros {
		if gap := math.Abs(cmplx.Abs(z.Approx-place) - radius); !(gap < tolerance*radius) { // a NaN fails too
			return false
		}
	}
	return cmplx.Abs(place)*leastRadius < radius
}

// cosines solves a polynomial whose roots are c + r·cos θ for rational multiples θ of π, with a small c and r.
func (p problem) cosines() []Number {
	for _, z := range p.zeros {
		if !z.Real {
			return nil
		}
	}
	for _, form := range [...]struct{ c, r int }{{0, 1}, {0, 2}, {1, 2}, {-1, 2}, {2, 2}, {-2, 2}} {
		angleOf := func(z complex128) float64 { return math.Acos((real(z) - float64(form.c)) / float64(form.r)) }
		turns, n, ok := p.angles(angleOf)
		centre, radius := fraction(form.c, 1), fraction(form.r, 1)
		if !ok || !p.hasWholeTurns(poly.Var(p.x).Sub(centre).Quo(radius), n) {
			continue
		}
		var found []Number
		for _, q := range turns {
			field, cosine, err := p.s.Cos(q)
			if err != nil {
				return nil
			}
			found = append(found, Number{field, centre.Add(radius.Mul(cosine))})
		}
		return found
	}
	return nil
}

// hasWholeTurns reports whether cos nθ = ±1 wherever f is 0, for the given polynomial as cos θ.
func (p problem) hasWholeTurns(cosine poly.Poly, n int) bool {
	last, next := poly.Int(1), cosine
	for range n - 1 {
		r, _ := p.s.Euclidean(p.s.Sub(cosine.Mul(next).Times(whole(2)), last), p.f, p.x) // f is monic
		last, next = next, r.Remainder
	}
	return next.IsOne() || next.Neg().IsOne()
}
