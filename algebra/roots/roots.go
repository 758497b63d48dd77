// Package roots finds the complex roots of a polynomial in one variable, with proof.
//
// A root is known exactly, by its minimal polynomial and a small disc that holds no other root of it.
// Whether it is real is decided exactly, and every digit given is certified.
//
// Start with [Of]. The discs are found and proved in isolate.go, from the first guesses of guess.go.
package roots

import (
	"math/big"
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/internal/ball"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// Digits is the number of significant digits in [Root.Re] and [Root.Im].
const Digits = 20

// A Root is an algebraic number, as a root of some polynomial.
type Root struct {
	MinPoly      poly.Poly // irreducible and primitive, with a positive first term
	Multiplicity int       // the power of MinPoly in the polynomial
	Real         bool
	Re, Im       string     // as [Root.Decimal] gives them, to [Digits] digits
	Approx       complex128 // for drawing; a part out of range is 0 or infinite
	Exact        *Surd      // the closed form, or nil if MinPoly has a degree above 2

	equation  *equation // nil for the root 0
	place     estimate
	imaginary bool // the real part is 0
	index     int  // among the roots of MinPoly
}

// Of returns the distinct roots of f in the order of [Compare]. A constant, even 0, gives none.
// It panics if f has several variables.
func Of(f poly.Poly) []Root {
	switch {
	case f.IsConstant():
		return nil
	case len(f.Vars()) > 1:
		panic(fault.Argument{Package: "roots", Problem: "several variables"})
	}
	var all []Root
	for _, part := range factor.Of(f, poly.MainVar(f)).Factors {
		for _, r := range ofIrreducible(part.Base) {
			r.Multiplicity = part.Power
			all = append(all, r)
		}
	}
	order.Sort(all, Compare)
	return all
}

// ofIrreducible returns the roots of f in the order of [Compare].
func ofIrreducible(f poly.Poly) []Root {
	e := newEquation(f)
	if e.coeffs[0].IsZero() {
		origin := estimate{disc: disc{zero, zero, zero, 0}}
		return []Root{{MinPoly: f, Real: true, Re: "0", Im: "0", Exact: &Surd{}, place: origin, imaginary: true}}
	}
	// If a root is purely imaginary, its negative is its conjugate. The irreducible f is then even.
	even := true
	for k := 1; k < len(e.coeffs); k += 2 {
		even = even && e.coeffs[k].IsZero()
	}
	var found []Root
	for _, z := range e.isolate() {
		r := Root{MinPoly: f, Multiplicity: 1, equation: e, place: z}
		r.Real = z.im.CmpAbs(z.radius) <= 0
		r.imaginary = even && z.re.CmpAbs(z.radius) <= 0
		switch {
		case r.Real:
			found = append(found, r.withApproximations())
		case z.im.Sign() > 0:
			r = r.withApproximations()
			found = append(found, r.mirrored(), r)
		}
	}
	if len(found) != e.degree() {
		panic(fault.Internal{Package: "roots", Problem: "a root was lost"})
	}
	order.Sort(found, Compare)
	for i := range found {
		found[i].index = i
	}
	e.roots = found
	if e.degree() <= 2 {
		for i, s := range surds(e.coeffs) {
			found[i].Exact = &s
		}
	}
	return found
}

// Conjugates returns all the roots of r's minimal polynomial, in the order of [Compare].
func (r Root) Conjugates() []Root {
	if r.equation == nil {
		return []Root{r}
	}
	return slices.Clone(r.equation.roots)
}

// Index returns the place of r among its [Root.Conjugates], from 0.
func (r Root) Index() int { return r.index }

// Conjugate returns the complex conjugate of r.
func (r Root) Conjugate() Root {
	if r.Real || r.equation == nil {
		return r
	}
	mirror := r.place.conjugate()
	at := slices.IndexFunc(r.equation.roots, func(other Root) bool { return other.place.minus(mirror).mayHoldZero() })
	image := r.equation.roots[at]
	image.Multiplicity = r.Multiplicity
	return image
}

// withApproximations returns r with Re, Im and Approx filled in.
func (r Root) withApproximations() Root {
	r = r.withDigits(Digits)
	r.Re, r.Im = r.Decimal(Digits)
	re, im := r.parts()
	r.Approx = complex(ball.Float(re, r.place.exp), ball.Float(im, r.place.exp))
	return r
}

// mirrored returns the mirror image of a root above the real axis.
func (r Root) mirrored() Root {
	r.place.disc, r.place.step = r.place.conjugate(), r.place.step.conjugate()
	r.Im, r.Approx = "-"+r.Im, complex(real(r.Approx), -imag(r.Approx))
	return r
}

// parts returns the centre of r's disc, moved onto any axis that r lies on.
func (r Root) parts() (re, im *big.Int) {
	re, im = r.place.re, r.place.im
	if r.imaginary {
		re = zero
	}
	if r.Real {
		im = zero
	}
	return re, im
}

// refined returns r with a disc whose points share at least the given number of bits.
func (r Root) refined(accuracy int) Root {
	if r.equation != nil {
		r.place = r.equation.refine(r.place, accuracy)
	}
	return r
}
