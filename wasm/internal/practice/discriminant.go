package practice

func init() {
	subjects["discriminant"] = subject{blanks: []string{"discriminant"}, mark: markDiscriminant}
}

func markDiscriminant(m *marker, answers []span) Verdict {
	return m.followToResult(answers[0], "discriminant", "verdict.discriminant")
}
