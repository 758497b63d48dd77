package school

// expand opens the brackets and collects like terms.
func expand(p *piece) (Step, bool) {
	if p.isMultipliedOut() {
		return Step{}, false
	}
	return Step{Rule: Expand, Working: []Form{p.plain(p.value)}}, true
}
