package practice

func init() {
	subjects["interpolate"] = subject{blanks: []string{"interpolate"}, mark: markInterpolate}
}

func markInterpolate(m *marker, answers []span) Verdict {
	return m.followToResult(answers[0], "value", "verdict.interpolation")
}
