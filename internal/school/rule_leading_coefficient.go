package school

// leadingCoefficient makes a polynomial in one variable monic.
func leadingCoefficient(p *piece) (Step, bool) {
	x := p.variable()
	lead, monic := p.in.Monic(p.value, x)
	return Step{Rule: LeadingCoefficient, Working: []Form{product(p.plain(lead), p.plain(monic))}}, !lead.IsOne()
}

// monicFirst makes a polynomial monic before a rule that would otherwise take roots of its leading coefficient.
func monicFirst(p *piece) (Step, bool) {
	if len(p.sorted()) > 2 && !p.isQuadraticInSquareWithoutRoots() {
		return Step{}, false
	}
	return leadingCoefficient(p)
}
