package school

// groupedSquares finds three terms that make a square, where the others make minus a square, or the reverse:
// x² + 6x + 9 − y², or 25 − x² + 2xy − y².
func groupedSquares(p *piece) (Step, bool) {
	terms := p.written()
	if len(terms) != 4 && len(terms) != 6 {
		return Step{}, false
	}
	return subsets(terms, 3, func(chosen, others []term) (Step, bool) {
		if step, found := p.squareMinusSquare(chosen, others); found {
			return step, true
		}
		return p.squareMinusSquare(others, chosen)
	})
}

func (p *piece) squareMinusSquare(added, taken []term) (Step, bool) {
	negated := make([]term, len(taken))
	for i, t := range taken {
		negated[i] = t.neg()
	}
	plus, less := sumOf(p.in, added...), sumOf(p.in, negated...)
	a, firstIsSquare := p.polynomialRoot(plus.Value())
	b, secondIsSquare := p.polynomialRoot(less.Value())
	if !firstIsSquare || !secondIsSquare || a.IsZero() || b.IsZero() {
		return Step{}, false
	}
	working := append([]Form{sum(plus, minus(less))}, p.factorSquares(p.plain(a), p.plain(b))...)
	return Step{Rule: GroupedSquares, Working: working}, true
}
