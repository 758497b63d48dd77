package practice

func init() {
	subjects["minors"] = subject{blanks: []string{"minors"}, mark: markMinors, grids: tableauGrids}
}

// markMinors takes the determinants R₀, R₁, … in their order.
func markMinors(m *marker, answers []span) Verdict {
	minors, _ := m.result.Get("minors").([]any)
	var given []fraction
	for _, l := range answers[0].lines() {
		if l.isList() {
			l.span, _ = l.inside()
		}
		for _, item := range l.items(spelling{}) {
			value, v := m.final(item)
			if !v.IsRight() {
				return v
			}
			given = append(given, value)
		}
	}
	if len(given) != len(minors) {
		m.refuse(answers[0], "unread.count", len(minors))
	}
	for i, minor := range minors {
		if !m.same(given[i], whole(m.readResult(minor.(string)).Coeff(m.X, i))) {
			return verdict("verdict.minor", i)
		}
	}
	return verdict(Right)
}
