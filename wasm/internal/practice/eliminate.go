package practice

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/wasm/internal/json"
)

func init() {
	subjects["eliminate"] = subject{
		blanks: []string{"eliminate"}, mark: markEliminate,
		needsNoMain: true,
	}
}

// markEliminate judges the last line. If that says too little, the relations may run over the lines before it too.
// The working before those is not marked.
func markEliminate(m *marker, answers []span) Verdict {
	lines := m.lines(answers[0])
	given := m.relationsIn(last(lines).span)
	v := m.compareRelations(given)
	longer := v
	for i := len(lines) - 2; i >= 0 && longer.Key == weaker; i-- {
		given = append(given, m.relationsIn(lines[i].span)...)
		longer = m.compareRelations(given)
	}
	if longer.IsRight() {
		return longer
	}
	return v
}

const weaker = "verdict.weaker"

// compareRelations accepts any relations that say just what the engine's do, which is when both have one reduced basis.
func (m *marker) compareRelations(given []poly.Poly) Verdict {
	removed := m.exercise.listedLetters()
	for _, name := range removed {
		if slices.Contains(poly.VarsOf(given...), name) {
			return verdict("verdict.not-eliminated", name)
		}
	}
	switch want := basisIn(m.result); {
	case m.basis(given, m.exercise.Equations) != want:
		return verdict("verdict.no-consequence")
	case m.basis(given, removed...) != want: // the task removes only letters that occur, so each gets an equation
		return verdict(weaker)
	}
	return verdict(Right)
}

// relationsIn returns what the equations of a line say is 0.
func (m *marker) relationsIn(l span) (relations []poly.Poly) {
	for _, item := range l.items(spelling{}) {
		if sides := item.sides(); len(sides) > 0 && !item.isNothing() {
			relations = append(relations, m.links(sides)...)
		}
	}
	return relations
}

// basis eliminates the exercise's letters from the relations and from more equations.
func (m *marker) basis(relations []poly.Poly, more ...string) string {
	var equations []string
	for _, p := range relations {
		equations = append(equations, m.Text(p, m.X))
	}
	r := m.exercise.Request
	r.Equations = strings.Join(append(equations, more...), "\n")
	return basisIn(compute(r))
}

// basisIn returns the relations of a result as one text, to be compared.
func basisIn(result json.Object) string { return string(json.Append(nil, result.Get("relations"))) }
