package school

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// An Image is a polynomial modulo a prime that leaves its degree unchanged, and its factorization there.
// Either it is irreducible, or it has one factor of degree 1 and one other. In the second case a factor over the
// rationals would have degree 1 too, and NoRoot shows that there is none.
type Image struct {
	Prime  integer.Int
	Poly   poly.Poly
	Result Result
	NoRoot *RootSearch
}

// reductionModulo proves a polynomial irreducible from its factors modulo one of the primes.
func reductionModulo(primes ...int) rule {
	return func(p *piece) (Step, bool) {
		x := p.variable()
		var withRoot *Image
		for _, prime := range primes {
			in, _ := numbers.Modulo(whole(prime))
			image := Image{Prime: whole(prime), Poly: in.Reduce(p.value)}
			if image.Poly.Degree(x) < p.degree() {
				continue
			}
			var complete bool
			image.Result, complete = byRules(setting{in: in, x: x}, image.Poly)
			switch {
			case complete && !image.Result.splits():
				return Step{Rule: Reduction, Detail: image}, true
			case complete && withRoot == nil && isRootTimesRest(image.Result.Factors, x):
				withRoot = &image
			}
		}
		noRoot, none := p.lacksRationalRoot()
		if withRoot == nil || !none {
			return Step{}, false
		}
		withRoot.NoRoot = &noRoot
		return Step{Rule: Reduction, Detail: *withRoot}, true
	}
}

// isRootTimesRest reports whether there are just two factors, of which one has degree 1.
func isRootTimesRest(parts []Part, x string) bool {
	if len(parts) != 2 || parts[0].Power > 1 || parts[1].Power > 1 {
		return false
	}
	return parts[0].Base.Degree(x) == 1 || parts[1].Base.Degree(x) == 1
}
