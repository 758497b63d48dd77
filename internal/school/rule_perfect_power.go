package school

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// perfectPower recognizes (A ± B)ⁿ multiplied out, from its number of terms and its first and last.
func perfectPower(p *piece) (Step, bool) {
	terms := p.sorted()
	n := len(terms) - 1
	if n < 2 {
		return Step{}, false
	}
	if terms[0].isNegative() { // as in 8 − 12x + 6x² − x³
		terms[0], terms[n] = terms[n], terms[0]
	}
	a, firstIsPower := terms[0].root(n)
	b, lastIsPower := terms[n].root(n)
	if !firstIsPower || !lastIsPower || a.isNegative() {
		return Step{}, false
	}
	if b.isNegative() {
		b = b.neg()
	}
	for _, sign := range []int{1, -1} {
		base := sum(a.form(p.in), signed(sign, b.form(p.in)))
		if base.Value().Pow(n).Equal(p.value) {
			rule := PerfectPower
			if n == 2 {
				rule = PerfectSquare
			}
			working := []Form{binomialSum(a.form(p.in), b.form(p.in), sign, n), power(base, n)}
			return Step{Rule: rule, Detail: Identity{n, sign, 2}, Working: working}, true
		}
	}
	return Step{}, false
}

// binomialSum writes (a ± b)ⁿ by the binomial theorem, with a and b in sight.
func binomialSum(a, b Form, sign, n int) Form {
	var terms []Form
	coefficient := one
	for k := 0; k <= n; k++ {
		factors := []Form{rational(coefficient)}
		if k < n {
			factors = append(factors, power(a, n-k))
		}
		if k > 0 {
			factors = append(factors, power(b, k))
		}
		if k == 0 || k == n {
			terms = append(terms, signed(coefficient.Sign(), factors[1]))
		} else {
			terms = append(terms, Form{Kind: Product, Parts: factors})
		}
		coefficient = coefficient.Mul(poly.Fraction(integer.New(int64(sign*(n-k))), integer.New(int64(k+1))))
	}
	return sum(terms...)
}
