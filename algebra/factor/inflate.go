package factor

import (
	"slices"

	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// mostWitnesses bounds the primes that get a chance to show that a root is no q-th power. Most succeed.
// A small q gets fewer, because little is lost if they all fail.
const mostWitnesses = 4

// splitInflated factors what g inflates to. g is irreducible and no monomial.
// It inflates by one prime at a time, so that each split happens at the lowest degree that it can.
func splitInflated(g poly.Poly, spacing monomial.Spacing) []Factor {
	vars := g.Vars()
	step := func(x string) int { return spacing.Steps[slices.Index(spacing.Vars, x)] }
	if len(vars) == 1 {
		return splitInPower(g, vars[0], step(vars[0]))
	}
	widest := step(slices.MaxFunc(vars, func(a, b string) int { return step(a) - step(b) }))
	if widest == 1 {
		return eachOnce(g)
	}
	q, now, later := arith.PrimeDivisors(widest)[0], spacing, spacing
	now.Steps, later.Steps = nil, nil
	for _, k := range spacing.Steps {
		now.Steps, later.Steps = append(now.Steps, arith.GCD(k, q)), append(later.Steps, k/arith.GCD(k, q))
	}
	return refine(splitByShape(now.Inflate(g)), func(part poly.Poly) []Factor { return splitInflated(part, later) })
}

// splitInPower factors g(xᵏ), where g is irreducible and is not x.
//
// By Capelli's theorem, g(xᵏ) is reducible exactly when a root α of g is a q-th power in Q(α) for a prime q | k,
// or 4 | k and α is −4 times a fourth power. So only g(x^q) and g(x⁴) need be looked at, and seldom factored.
func splitInPower(g poly.Poly, x string, k int) []Factor {
	if k == 1 {
		return eachOnce(g)
	}
	whole := inPower(g, x, k)
	if factors, ok := splitCyclotomic(whole, x); ok {
		return factors
	}
	exponents := arith.PrimeDivisors(k)
	if k%4 == 0 {
		exponents = append(exponents, 4)
	}
	for _, q := range exponents {
		sign, power := 1, q
		if q == 4 { // If α is −4 times a fourth power, then −α is a square.
			sign, power = -1, 2
		}
		if isNoPower(g, sign, power) {
			continue
		}
		if parts := splitSquareFree(inPower(g, x, q), x, q == 2); len(parts) > 1 {
			return refine(parts, func(part poly.Poly) []Factor { return splitInPower(part, x, k/q) })
		}
	}
	return eachOnce(whole)
}

// inPower returns g(xᵏ).
func inPower(g poly.Poly, x string, k int) poly.Poly {
	return monomial.Map(g, []string{x}, func(exps []int) { exps[0] *= k })
}

// isNoPower reports whether it could prove that sign·α is not a q-th power in Q(α), for a root α of g.
// If it were, so would be its norm from each factor of g modulo a prime p ≡ 1 mod q.
func isNoPower(g poly.Poly, sign, q int) bool {
	tries := 0
	for field, image := range goodPrimes(g.Dense(), q) {
		k := finite.Small(field)
		for _, factor := range k.Separate(k.ByDegree(image)) {
			norm := factor[0]
			if sign > 0 && factor.Degree()%2 == 1 {
				norm = field.Neg(norm)
			}
			if field.Pow(norm, int(field.P-1)/q) != 1 {
				return true
			}
		}
		tries++
		if tries == min(q-1, mostWitnesses) {
			break
		}
	}
	return false
}
