package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// homogeneous sets y = 1 in a polynomial in x and y whose terms all have one degree. The factors of the two
// correspond, each being made up to one degree again with powers of y.
func homogeneous(p *piece) (Step, bool) {
	vars, degree := numbers.Vars(p.value), p.degree()
	isLower := func(t term) bool { return t.letters.TotalDegree() < degree }
	if len(vars) != 2 || degree < 3 || slices.ContainsFunc(p.sorted(), isLower) {
		return Step{}, false
	}
	x, y := vars[0], vars[1]
	if y == p.x {
		x, y = y, x
	}
	simpler := p.value.Substitute(y, one)
	r, complete := byRules(setting{in: p.in, x: x}, simpler)
	change := Change{[]string{y}, []Form{rational(one)}, p.plain(simpler), r}
	if !r.splits() {
		return Step{Rule: Homogeneous, Detail: change}, complete
	}
	factors := []Form{p.plain(r.Unit)}
	for _, part := range r.Factors {
		var back poly.Poly
		for k, c := range part.Base.Coeffs(x) {
			back = back.Add(c.Shift(x, k).Shift(y, part.Base.Degree(x)-k))
		}
		factors = append(factors, power(p.plain(back), part.Power))
	}
	change.Result = r.withoutProofs()
	return Step{Rule: Homogeneous, Detail: change, Working: []Form{product(factors...)}}, true
}
