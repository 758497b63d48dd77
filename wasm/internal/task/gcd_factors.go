package task

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/explain"
)

// factorBoth factors f and g for the method of that name, and for Euclid's on single terms, which need no division.
// It reports false for any other method, if one of them is 0, and if they are too large to be factored on a board.
func (j *job) factorBoth() (both explain.FactoredPair, ok bool) {
	const highestDegree, mostTerms = 60, 400
	areSingleTerms := !j.f.IsZero() && !j.g.IsZero() && isOneTerm(j.f) && isOneTerm(j.g)
	if method := j.method().Name; method != byFactors.Name && (method != byEuclid.Name || !areSingleTerms) {
		return both, false
	}
	for i, p := range []poly.Poly{j.f, j.g} {
		if p.IsZero() || p.TotalDegree() > highestDegree || p.Len() > mostTerms {
			return both, false
		}
		factors, err := j.numbers.Factor(p, j.x)
		if err != nil {
			return both, false
		}
		both.Products[i] = factors
		if j.typed[i].IsList() {
			both.Typed = append(both.Typed, p)
			continue
		}
		for _, f := range j.typed[i].Root().Ratio().Num {
			base, _ := j.admitted(f.Base)
			both.Typed = append(both.Typed, base)
		}
	}
	return both, true
}

// gcdAndLCM reads both from the factors. Only whole coefficients keep a number in front.
func (j *job) gcdAndLCM(both explain.FactoredPair) (gcd, lcm simplify.Product) {
	f, g := both.Products[0], both.Products[1]
	shared, all := poly.Int(1), poly.Int(1)
	if j.areBothWhole() {
		a, b := f.Unit.Content(), g.Unit.Content()
		shared = poly.FromInteger(integer.GCD(a, b))
		all = poly.FromInteger(a.Mul(b)).Quo(shared)
	}
	lower := func(a, b int) int { return min(a, b) }
	higher := func(a, b int) int { return max(a, b) }
	return simplify.Combined(shared, f, g, lower), simplify.Combined(all, f, g, higher)
}
