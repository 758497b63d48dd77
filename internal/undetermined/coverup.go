package undetermined

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
)

// CoverUp returns the root of a pole whose base has degree 1, and the numerator over the highest power of that base:
// the value there of the proper fraction without that power.
func CoverUp(d partial.Decomposition, pole partial.Pole, x string) (root, numerator fraction.Fraction) {
	k := fraction.Field{Numbers: pole.Numbers}
	root = k.Root(pole.Base, x)
	return root, k.Quo(k.At(d.Whole.Remainder, x, root), k.At(pole.Cofactor, x, root))
}

// coversQuadratics reports whether d is over the reals, where courses put in complex roots, and whether its factors
// of degree 2 hold so many unknowns that equations would be longer.
func coversQuadratics(d partial.Decomposition, x string) bool {
	count := 0
	for _, pole := range d.Poles {
		if pole.Base.Degree(x) == 2 {
			count += pole.Power
		}
	}
	// The common field of real factors may be a complex one. Over the complex numbers no factor has degree 2.
	isReal := d.Numbers.Kind() == numbers.Real || d.Numbers.Kind() == numbers.Complex
	return isReal && len(numbers.Vars(d.Numerator, d.Denominator)) == 1 && count > 1 && len(d.Poles) > 1
}

// CoverUpQuadratic is [CoverUp] for a base of degree 2, with x standing for one of its roots. The base lowers the
// proper fraction without its power to above/below, each of degree 1 at most, and that equals the numerator.
func CoverUpQuadratic(d partial.Decomposition, pole partial.Pole, x string) (above, below, numerator poly.Poly) {
	k := fraction.Field{Numbers: d.Numbers}
	lowered := func(p fraction.Fraction) poly.Poly {
		_, rest := k.QuoRem(p, fraction.Of(pole.Base), x)
		return rest.Num()
	}
	above, below = lowered(fraction.Of(d.Whole.Remainder)), lowered(fraction.Of(pole.Cofactor))
	_, inverse, _ := k.Bezout(below, pole.Base, x)
	return above, below, lowered(k.Mul(fraction.Of(above), inverse))
}

// AtRoots returns the numerator at every root x of a simple factor of the denominator, as a polynomial in that root.
// The fraction N/D without x − r is N(r)/D′(r) at r, and Bézout's identity clears that of its denominator.
func AtRoots(d partial.Decomposition, simple poly.Poly, x string) fraction.Fraction {
	k := fraction.Field{Numbers: d.Numbers}
	_, inverse, _ := k.Bezout(d.Numbers.Derivative(d.Denominator, x), simple, x)
	_, numerator := k.QuoRem(k.Mul(k.New(d.Whole.Remainder, d.Whole.Over), inverse), fraction.Of(simple), x)
	return numerator
}
