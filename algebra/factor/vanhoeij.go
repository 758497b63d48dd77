package factor

import (
	"slices"

	"eliminant/algebra/internal/hensel"
	"eliminant/algebra/internal/lattice"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

const (
	// firstDepth is how many bits the first lift gives to the best constraint, besides one for every two local factors.
	firstDepth = 48
	// firstMostUnchanged is how many constraints in a row may change nothing before the precision is raised.
	firstMostUnchanged = 4
	// leastForSubsets is the number of local factors from which it pays to look for small subsets first.
	leastForSubsets = 40
)

// vanHoeij returns the irreducible factors of f, which is primitive, square-free and not divisible by x.
// It is mirrored if it is known to be irreducible or else ±g(x)·g(−x) with g irreducible.
//
// Modulo a power of a prime, f is a product of local factors, and each true factor g is the product of some of them.
// The map from g to f·g′/g turns that product into a sum, whose coefficients are small only for true factors. Finding
// the subsets is then a knapsack problem. Every true factor is a union of the knapsack's classes, so a class that
// divides f is irreducible, and so is what remains when one class is left.
// This is van Hoeij's algorithm.
func vanHoeij(f poly.Poly, x string, mirrored bool) []poly.Poly {
	coeffs := f.Dense()
	bounds := coefficientBounds(coeffs)
	bits := min(bounds[1], bounds[len(bounds)-2]) + firstDepth
	field, locals := localFactors(coeffs, bits)
	if len(locals) <= 1 {
		return []poly.Poly{f}
	}
	r := recombination{x: x, rest: f, coeffs: coeffs, remaining: indices(len(locals))}
	if !mirrored {
		r.restart(r.remaining)
	} else if partners, ok := mirrorImages(field, locals); ok {
		r.knapsack = lattice.NewMirroredKnapsack(partners)
	} else {
		return []poly.Poly{f}
	}

	lifter := hensel.NewAdic(field, coeffs, locals)
	bits += len(locals) / 2
	for mostUnchanged := firstMostUnchanged; len(r.remaining) > 0; bits, mostUnchanged = 2*bits, min(4*mostUnchanged, len(coeffs)) {
		r.lifted, r.ring.M = lifter.Lift(bits)
		r.takeClasses()
		if r.isUnconstrained && len(r.remaining) >= leastForSubsets {
			if isPrecise := r.takeSmallSubsets(); !isPrecise {
				continue
			}
		}
		for foundFactor := true; foundFactor && len(r.remaining) > 0; {
			foundFactor = r.constrain(mostUnchanged)
		}
	}
	return r.found
}

// mirrorImages finds ±g(−x) among locals for each g. It fails if some g is its own image.
func mirrorImages(field *zp.Field, locals []zp.Poly) (partners []int, ok bool) {
	for i, g := range locals {
		image := slices.Clone(g)
		for k := g.Degree() - 1; k >= 0; k -= 2 {
			image[k] = field.Neg(g[k])
		}
		partners = append(partners, slices.IndexFunc(locals, func(h zp.Poly) bool { return slices.Equal(h, image) }))
		if partners[i] == i {
			return nil, false
		}
	}
	return partners, true
}
