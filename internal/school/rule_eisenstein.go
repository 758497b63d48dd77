package school

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// A Criterion says that Prime divides every coefficient of Shifted but the first, and its square does not divide
// the last. Shifted is the polynomial with Var + Shift in place of Var.
type Criterion struct {
	Var     string
	Prime   integer.Int
	Shift   int
	Shifted poly.Poly
}

// eisenstein proves a polynomial irreducible by Eisenstein's criterion.
func eisenstein(p *piece) (Step, bool) { return eisensteinAfter(p, 0) }

// shiftedEisenstein applies the criterion after a small shift of the variable, which does not change whether p splits.
func shiftedEisenstein(p *piece) (Step, bool) {
	const highest = 16 // degree at which the shifted polynomial is still worth writing out
	if p.degree() > highest {
		return Step{}, false
	}
	return eisensteinAfter(p, 1, -1, 2, -2)
}

// eisensteinAfter tries the criterion after each of the shifts.
func eisensteinAfter(p *piece, shifts ...int) (Step, bool) {
	x := p.variable()
	for _, shift := range shifts {
		shifted := p.value.Substitute(x, poly.Var(x).Add(poly.Int(int64(shift))))
		powers, _ := primeFactors(shifted.Coeff(x, 0))
		for _, prime := range powers {
			if meetsCriterion(shifted.Dense(), prime.Base) {
				return Step{Rule: Eisenstein, Detail: Criterion{x, prime.Base, shift, shifted}}, true
			}
		}
	}
	return Step{}, false
}

// meetsCriterion takes the coefficients by rising powers. It divides the constant by the square of the prime, since
// a search for primes that was cut short may have found the prime only once.
func meetsCriterion(coeffs []integer.Int, prime integer.Int) bool {
	isPrimeTo := func(n integer.Int) bool { return integer.GCD(n, prime).IsOne() }
	return slices.IndexFunc(coeffs, isPrimeTo) == len(coeffs)-1 && isPrimeTo(coeffs[0].Quo(prime))
}
