package school

import (
	"slices"

	"eliminant/algebra/poly"
)

// A SumAndProduct is the two numbers that split the middle term of ax² + bx + c: their sum is b and their product ac.
type SumAndProduct struct{ A, B, C, First, Second poly.Poly }

// trinomial factors am² + bmn + cn², where m and n are letters or products of letters, or n is 1.
// A trinomial in a higher power of one letter is left to [substitution].
func trinomial(p *piece) (Step, bool) {
	terms := p.sorted()
	if len(terms) != 3 || p.hasOneVariable() && p.degree() > 2 {
		return Step{}, false
	}
	if last := terms[2]; !last.letters.IsOne() && !last.isNegative() && p.written()[0].letters.Equal(last.letters) {
		slices.Reverse(terms) // to start from the letter that was written first
	}
	m, firstIsSquare := terms[0].rootWith(one, 2)
	n, lastIsSquare := terms[2].rootWith(one, 2)
	if !firstIsSquare || !lastIsSquare || !m.letters.Mul(n.letters).Equal(terms[1].letters) {
		return Step{}, false
	}
	a, b, c := terms[0].number, terms[1].number, terms[2].number
	u, v, found := withSumAndProduct(b, a.Mul(c))
	if !found {
		return Step{}, false
	}
	step := Step{Rule: Trinomial, Detail: SumAndProduct{a, b, c, u, v}}
	if a.IsOne() {
		factor := func(c poly.Poly) Form { return sumOf(p.in, m, term{number: c, letters: n.letters}) }
		step.Working = []Form{product(factor(u), factor(v))}
		return step, true
	}
	split := []term{terms[0], {number: u, letters: terms[1].letters}, {number: v, letters: terms[1].letters}, terms[2]}
	_, grouped, _ := p.inGroups(split[:2], split[2:])
	step.Working = append([]Form{sumOf(p.in, split...)}, grouped[1:]...)
	return step, true
}

// withSumAndProduct returns the two rational numbers that have them, the larger in size last.
func withSumAndProduct(total, times poly.Poly) (u, v poly.Poly, found bool) {
	gap, found := rationalRootOf(total.Pow(2).Sub(times.Mul(poly.Int(4))), 2)
	if total.Sign() < 0 {
		gap = gap.Neg()
	}
	two := poly.Int(2)
	return total.Sub(gap).Quo(two), total.Add(gap).Quo(two), found
}
