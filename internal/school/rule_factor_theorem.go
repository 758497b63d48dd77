package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// factorTheorem tries for one letter the values ±y, ±y ± 1 and ±y ± z made of the others, as one does
// with symmetric polynomials such as x³ + y³ + z³ − 3xyz.
func factorTheorem(p *piece) (Step, bool) {
	const mostLetters = 4
	vars := p.mainFirst()
	if len(vars) > mostLetters {
		return Step{}, false
	}
	for _, x := range vars {
		for _, value := range signedSums(slices.DeleteFunc(slices.Clone(vars), func(v string) bool { return v == x })) {
			if !numbers.IsNumber(value) && p.value.Substitute(x, value).IsZero() {
				divisor := poly.Var(x).Sub(value)
				search := RootSearch{Var: x, Tried: []Value{{At: rational(value)}}}
				factored := product(rational(divisor), rational(p.value.Quo(divisor)))
				return Step{Rule: FactorTheorem, Detail: search, Working: []Form{factored}}, true
			}
		}
	}
	return Step{}, false
}

// signedSums lists the sums of some of the letters and 1, each with either sign, the shortest first.
func signedSums(letters []string) []poly.Poly {
	sums := []poly.Poly{{}, one, one.Neg()}
	for _, v := range letters {
		for _, s := range slices.Clone(sums) {
			sums = append(sums, s.Add(poly.Var(v)), s.Sub(poly.Var(v)))
		}
	}
	order.Sort(sums, func(a, b poly.Poly) int { return a.Len() - b.Len() })
	return sums
}
