package school

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// A Quartic is the search for (Kx² + Ax + B)(Lx² + Cx + D) with whole coefficients, when there is no rational root.
// If its step splits, the last attempt succeeded.
type Quartic struct {
	NoRoot   RootSearch
	Attempts []Attempt
}

// An Attempt chooses K, L, B and D among the divisors of the outer coefficients. The term in x² then gives AC,
// and the term in x³ gives LA + KC. If whole A and C have those, the term in x must be AD + BC.
type Attempt struct {
	K, L, B, D poly.Poly
	AC         poly.Poly
	Solved     bool
	A, C       poly.Poly
	Linear     poly.Poly // AD + BC
}

// unknownCoefficients splits a quartic that has no rational root into two quadratics, or proves it irreducible.
func unknownCoefficients(p *piece) (Step, bool) {
	const mostAttempts = 32
	if p.degree() != 4 {
		return Step{}, false
	}
	noRoot, none := p.lacksRationalRoot()
	if !none {
		return Step{}, false
	}
	c := p.value.Coeffs(noRoot.Var)
	q := Quartic{NoRoot: noRoot}
	for _, start := range outerChoices(c[4], c[0]) {
		for _, a := range start.solve(c[3], c[2]) {
			q.Attempts = append(q.Attempts, a)
			if a.Solved && a.Linear.Equal(c[1]) {
				left := poly.FromCoeffs(noRoot.Var, []poly.Poly{a.B, a.A, a.K})
				right := poly.FromCoeffs(noRoot.Var, []poly.Poly{a.D, a.C, a.L})
				return Step{Rule: UnknownCoefficients, Detail: q, Working: []Form{product(rational(left), rational(right))}}, true
			}
		}
		if len(q.Attempts) > mostAttempts {
			return Step{}, false
		}
	}
	return Step{Rule: UnknownCoefficients, Detail: q}, true
}

// outerChoices lists the K, L, B and D with KL = lead and BD = constant, up to the order of the two factors.
func outerChoices(lead, constant poly.Poly) (choices []Attempt) {
	atMostRoot := func(d integer.Int, n poly.Poly) bool {
		size, _ := n.Integer()
		return d.Mul(d).Cmp(size.Abs()) <= 0
	}
	for _, divisor := range divisors(lead) {
		if !atMostRoot(divisor, lead) {
			break
		}
		k := poly.FromInteger(divisor)
		l := lead.Quo(k)
		for _, divisor := range divisors(constant) {
			if k.Equal(l) && !atMostRoot(divisor, constant) {
				break
			}
			b := poly.FromInteger(divisor)
			d := constant.Quo(b)
			choices = append(choices, Attempt{K: k, L: l, B: b, D: d})
			if !k.Equal(l) || !b.Equal(d.Neg()) {
				choices = append(choices, Attempt{K: k, L: l, B: b.Neg(), D: d.Neg()})
			}
		}
	}
	return choices
}

// solve completes a in every way from the coefficients of x³ and x², or returns it unsolved.
func (a Attempt) solve(cubic, square poly.Poly) (attempts []Attempt) {
	a.AC = square.Sub(a.K.Mul(a.D)).Sub(a.L.Mul(a.B))
	u, v, found := withSumAndProduct(cubic, a.AC.Mul(a.K).Mul(a.L))
	orders := [][2]poly.Poly{{u, v}, {v, u}}
	if u.Equal(v) || a.K.Equal(a.L) && a.B.Equal(a.D) {
		orders = orders[:1]
	}
	for _, pair := range orders {
		solved := a
		solved.Solved, solved.A, solved.C = true, pair[0].Quo(a.L), pair[1].Quo(a.K)
		solved.Linear = solved.A.Mul(a.D).Add(a.B.Mul(solved.C))
		if found && solved.A.IsIntegral() && solved.C.IsIntegral() {
			attempts = append(attempts, solved)
		}
	}
	if attempts == nil {
		return []Attempt{a}
	}
	return attempts
}
