package school

import "eliminant/algebra/poly"

// reciprocal factors the polynomial that [halveDegree] gives, and goes back to x.
func reciprocal(p *piece) (Step, bool) {
	simpler, u, ok := halveDegree(p)
	if !ok {
		return Step{}, false
	}
	x := p.variable()
	r, _ := byRules(setting{p.in, u, p.adjoins}, simpler)
	if !r.splits() {
		return Step{}, false
	}
	factors := []Form{p.plain(r.Unit)}
	for _, part := range r.Factors {
		var back poly.Poly
		for k, c := range part.Base.Coeffs(u) {
			back = back.Add(c.Mul(poly.Power(x, 2).Add(one).Pow(k)).Shift(x, part.Base.Degree(u)-k))
		}
		factors = append(factors, power(Plain(part.Numbers, back), part.Power))
	}
	change := Change{[]string{u}, []Form{rational(poly.Var(x))}, p.plain(simpler), r.withoutProofs()}
	return Step{Rule: Reciprocal, Detail: change, Working: []Form{product(factors...)}}, true
}

// halveDegree halves the degree 2m of a polynomial whose coefficients read the same in both directions. Divided by
// xᵐ it is a sum of the xᵏ + 1/xᵏ, and each of those is a polynomial in u = x + 1/x: u times the one before,
// less the one before that.
func halveDegree(p *piece) (simpler poly.Poly, u string, ok bool) {
	const highest = 5 // m for which the sums are still worked out by hand
	x := p.variable()
	m := p.degree() / 2
	if m < 2 || m > highest || p.degree()%2 != 0 || !p.value.Transpose(x).Equal(p.value) {
		return poly.Poly{}, "", false
	}
	u = freshLetters(p.value, 1)[0]
	simpler = p.value.Coeff(x, m)
	before, current := poly.Int(2), poly.Var(u)
	for k := 1; k <= m; k++ {
		simpler = simpler.Add(p.value.Coeff(x, m+k).Mul(current))
		before, current = current, current.Shift(u, 1).Sub(before)
	}
	return simpler, u, true
}
