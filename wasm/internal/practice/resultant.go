package practice

import (
	"eliminant/wasm/internal/request"
)

func init() {
	subjects["resultant"] = subject{blanks: []string{"resultant"}, mark: markResultant, draw: drawResultant}
}

func drawResultant(d *dice, level int, r request.Request) request.Request {
	f := d.polynomial(d.positive(2), max(2, level), 3)
	g := d.polynomial(d.positive(2), min(2, level), 3)
	return stating(r, f, g)
}

func markResultant(m *marker, answers []span) Verdict {
	return m.followToResult(answers[0], "resultant", "verdict.resultant")
}
