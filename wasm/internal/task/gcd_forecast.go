package task

import (
	"math"
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
)

// gcdTime is that of the gcd of f and g if it is about as large as they are. That of coprime operands may take far less.
func (j *job) gcdTime() seconds {
	vars := numbers.Vars(j.f, j.g)
	terms, length := float64(min(j.f.Len(), j.g.Len())), limbs(float64(min(j.f.BitLen(), j.g.BitLen())))
	isModular := j.numbers.Kind() == numbers.Modular
	switch {
	case terms < 2:
		return 0
	case len(vars) > 1 && (isModular || !numbers.IsRational(j.f, j.g)):
		return j.subresultantsTime(vars)
	case isModular:
		degree := float64(min(j.f.Degree(j.x), j.g.Degree(j.x)))
		return degree * math.Pow(limbs(float64(j.numbers.Modulus().BitLen())), 1.5) * 2000 * nanosecond
	}
	return terms * length * length * 5 * nanosecond
}

// subresultantsTime is that of a gcd in several variables outside the rationals. The engine then goes through the
// subresultants in the variable of least degree, which grow to the size of the resultant.
func (j *job) subresultantsTime(vars []string) seconds {
	degree := func(x string) int { return min(j.f.Degree(x), j.g.Degree(x)) }
	x := slices.MinFunc(vars, func(a, b string) int { return degree(a) - degree(b) })
	size := j.sizeIn(func(f, g poly.Poly) poly.Size { return resultant.Estimate(f, g, x) })
	return float64(degree(x)) * math.Pow(size.Terms, 1.5) * limbs(size.Bits) * 70 * nanosecond
}
