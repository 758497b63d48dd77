package practice

import (
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
)

func init() {
	subjects["roots"] = subject{
		blanks: []string{"roots"}, mark: markRoots, draw: drawRoots,
		isEndless:    func(p task.Stated, _ json.Object) bool { return p.F.IsZero() },
		namesNumbers: true,
	}
}

func drawRoots(d *dice, level int, r request.Request) request.Request {
	shapes := [][]pools{
		{{linear, linear}, {linear, scaled}},
		{{withSurds}, {linear, linear, scaled}, {linear, withSurds}},
		{{scaled, withComplex}, {linear, linear, withSurds}, {linear, scaled, withComplex}},
	}[level-1]
	if level < 3 {
		r.Numbers = "real"
	}
	return stating(r, d.factors(pick(d, shapes...)...))
}

// markRoots takes the equation as f/g = 0, which no root of g solves.
func markRoots(m *marker, answers []span) Verdict {
	solutions := zeros{of: m.without(m.F, m.G, m.X), in: m.X, among: m.Numbers.Kind(), excluded: m.G, wrong: "verdict.no-root"}
	return m.followZeros(answers[0], solutions)
}
