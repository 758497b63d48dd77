package numbers

import (
	"math/big"

	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

const (
	firstPrime = 1009 // small primes are quick, and these are seldom unlucky
	mostImages = 6    // an irreducible polynomial has usually shown itself by then
	// triesPerDegree primes are tried for each degree of the field, since only about one in that many serves.
	triesPerDegree = 20
)

// isSurelyIrreducible tries to prove that a monic f has no factors over a number field, far sooner than a norm could.
//
// Suppose that the generators' equations have simple roots modulo a prime. Putting those for the generators, and any
// residues for the other variables, maps factors of f to factors modulo the prime. So the degree in x of a factor is a
// sum of some of the degrees there. If no degree is such a sum for each of several primes, there is no factor.
func (s System) isSurelyIrreducible(f poly.Poly, x string) bool {
	possible := big.NewInt(-1) // has a bit for each degree that a factor may have
	tries, images := 0, 0
	for p := uint32(firstPrime); images < mostImages && tries < triesPerDegree*s.Degree(); p += 2 {
		if !zp.IsPrime(p) {
			continue
		}
		tries++
		field := zp.New(p)
		point, ok := s.pointModulo(field, Vars(f))
		if !ok {
			continue
		}
		image, ok := point.image(f, x)
		if !ok {
			continue
		}
		images++
		possible.And(possible, finite.ProductDegrees(finite.Small(field).ByDegree(field.Monic(image))))
		if least := new(big.Int).Rsh(possible, 1).TrailingZeroBits() + 1; int(least) == f.Degree(x) {
			return true
		}
	}
	return false
}

// A point gives each variable a value modulo a prime.
type point struct {
	*zp.Field
	values map[string]uint32
}

// pointModulo gives the generators values that meet their equations, and the parameters arbitrary ones.
func (s System) pointModulo(field *zp.Field, parameters []string) (point, bool) {
	pt := point{field, map[string]uint32{}}
	for v, y := range parameters {
		pt.values[y] = field.Pow(3, 7+v*v) // any values are sound, and unrelated ones are seldom unlucky
	}
	for _, g := range s.generators() {
		equation, ok := pt.image(g.relation(), g.name)
		if !ok {
			return pt, false
		}
		// The roots other than 0 are those of xᵖ⁻¹ − 1.
		power := field.NewModulus(equation).Pow(zp.Poly{0, 1}, int(field.P)-1)
		linear := field.GCD(equation, field.Difference(power, zp.Poly{1}))
		if linear.Degree() < 1 {
			return pt, false
		}
		roots, _ := field.Roots(linear)
		pt.values[g.name] = roots[0]
	}
	return pt, true
}

// image returns f as a polynomial in x at the point. It fails unless that keeps its degree and is square-free.
func (pt point) image(f poly.Poly, x string) (zp.Poly, bool) {
	if crt.Residue(f.Denominator(), pt.Field) == 0 {
		return nil, false
	}
	vars, image := f.Vars(), make(zp.Poly, f.Degree(x)+1)
	for exps, c := range f.Terms(vars) {
		value, power := crt.Residue(c, pt.Field), 0
		for v, e := range exps {
			if vars[v] == x {
				power = e
			} else {
				value = pt.Mul(value, pt.Pow(pt.values[vars[v]], e))
			}
		}
		image[power] = pt.Add(image[power], value)
	}
	return image, image.Lead() != 0 && pt.GCD(image, pt.Derivative(image)).Degree() == 0
}
