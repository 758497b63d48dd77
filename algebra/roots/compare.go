package roots

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// Compare orders roots: the real ones first, in exactly ascending order, then the others by their real and then their
// imaginary parts. It is 0 exactly for equal numbers. A tie between real parts is proven for polynomials of
// small degrees. Otherwise two real parts count as equal once they share several hundred bits more than the
// coefficients have.
func Compare(a, b Root) int {
	switch {
	case a.Real && !b.Real:
		return -1
	case b.Real && !a.Real:
		return 1
	}
	for accuracy := firstBits; ; accuracy *= 2 {
		gap := a.place.minus(b.place.disc)
		if gap.re.CmpAbs(gap.radius) > 0 {
			return gap.re.Sign()
		}
		// The discs of different roots of one polynomial lie far apart.
		conjugates := slices.EqualFunc(a.MinPoly.Dense(), b.MinPoly.Dense(), integer.Int.Equal)
		if conjugates && gap.mayHoldZero() {
			return 0
		}
		mirrored := conjugates && a.place.minus(b.place.conjugate()).mayHoldZero()
		tied := mirrored || a.imaginary && b.imaginary || isTie(a, b, gap, accuracy)
		if !a.Real && tied && !gap.mayHoldZero() {
			return gap.im.Sign()
		}
		a, b = a.refined(accuracy), b.refined(accuracy)
	}
}

// isTie reports whether the real parts of a and b are to count as equal, when the disc of a − b meets the imaginary axis.
//
// Let L be the product of the two leading coefficients. Then L·(a + ā − b − b̄) is an algebraic integer. It has at most
// one conjugate for each choice of a pair of roots of each polynomial, and Cauchy's bound keeps those below 2^(bits+3).
// Their product is whole, so if the number is not 0 it cannot be very small. This is Liouville's inequality.
func isTie(a, b Root, gap disc, accuracy int) bool {
	const mostToProve = 1 << 13 // bits
	pairs := func(r Root) int { return r.MinPoly.TotalDegree() * (r.MinPoly.TotalDegree() - 1) / 2 }
	bits := a.MinPoly.BitLen() + b.MinPoly.BitLen()
	if conjugates := pairs(a) * pairs(b); conjugates <= max(1, mostToProve/(bits+3)) {
		return gap.width() < -conjugates*(bits+3)-1
	}
	return accuracy > 4*firstBits+8*bits // past the reach of the proof; see [Compare]
}

// Image returns the index in among of the number num(r)/den(r), where num and den are polynomials in one variable.
// The caller must know that the number is there, once: the others are ruled out.
// It panics if den(r) is 0, if there are several variables, or if all are ruled out.
func (r Root) Image(num, den poly.Poly, among []Root) int {
	if den.IsZero() || len(poly.VarsOf(num, den)) > 1 {
		panic(fault.Argument{Package: "roots", Problem: "the image needs a fraction in one variable"})
	}
	top, bottom := num.Numerator().Times(den.Denominator()).Dense(), den.Numerator().Times(num.Denominator()).Dense()
	among = slices.Clone(among)
	left := make([]int, len(among))
	for i := range left {
		left[i] = i
	}
	for accuracy := firstBits / 2; ; accuracy *= 2 {
		r = r.refined(accuracy)
		value, ok := evaluate(top, r.place.disc, 2*accuracy).over(evaluate(bottom, r.place.disc, 2*accuracy), 2*accuracy)
		if !ok {
			if _, vanishes := poly.FromDense(poly.MainVar(r.MinPoly), bottom).Divide(r.MinPoly); vanishes {
				panic(fault.Argument{Package: "roots", Problem: "the denominator of the image is 0 at the root"})
			}
			continue
		}
		left = slices.DeleteFunc(left, func(i int) bool { return !value.minus(among[i].place.disc).mayHoldZero() })
		switch len(left) {
		case 0:
			panic(fault.Argument{Package: "roots", Problem: "the image is not among the candidates"})
		case 1:
			return left[0]
		}
		for _, i := range left {
			if among[i].place.width() > value.width() {
				among[i] = among[i].refined(accuracy)
			}
		}
	}
}
