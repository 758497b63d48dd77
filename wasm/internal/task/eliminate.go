package task

import (
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/solve"
	"eliminant/algebra/syntax"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var eliminateTask = Task{
	Op: "eliminate", Group: "solve", Fields: []string{"equations", "vars"}, Equations: true, Options: []string{"numbers"},
	read: (*job).checkEquations, run: runEliminate,
	Examples: []Example{
		{"parametric-loop", problem{Equations: "x = t^2 - 1\ny = t^3 - t", Vars: "t"}},
		{"heron", problem{Equations: "p^2 + h^2 = b^2\n(c - p)^2 + h^2 = a^2\n2S = ch", Vars: "p, h"}},
		{"sum-of-radicals", problem{Equations: "x = a + b\na^2 = 2\nb^3 = 3", Vars: "a, b"}},
		{"cardioid", problem{Equations: "x = 2c(1 - c)\ny = 2s(1 - c)\nc^2 + s^2 = 1", Vars: "c, s"}},
		{"envelope", problem{Equations: "y = tx - t^3\nx = 3t^2", Vars: "t"}},
	},
}

// maxLetters is the most letters in equations from which some are eliminated.
const maxLetters = 16

func runEliminate(j *job) (outcome, *request.Failure) {
	equations, failure := j.readEquations()
	if failure != nil {
		return outcome{}, failure
	}
	letters := numbers.Vars(equations...)
	if len(letters) > maxLetters {
		return outcome{}, request.TooLarge("equations", "eliminate.letters", len(letters), maxLetters)
	}
	removed, failure := j.readRemoved(letters)
	if failure != nil {
		return outcome{}, failure
	}
	if failure := j.systemWithinLimits(equations, len(letters)); failure != nil {
		return outcome{}, failure
	}
	relations := j.relations(equations, removed)
	if j.Var == "" {
		j.x = numbers.MainVar(relations...)
		j.Main = j.x
	}
	for i, p := range relations {
		if _, negative := j.numbers.Printed(p, j.x); negative {
			relations[i] = p.Neg()
		}
	}
	problem := explain.System{Unknowns: removed, Equations: equations, Typed: j.typed}
	return outcome{
		result: json.Object{}.With("relations", j.texts(relations)),
		answer: func() explain.Answer { return j.Relations(problem, relations) },
		classical: func(*json.Object) func() []doc.Block {
			record, err := byhand.Eliminate(j.numbers, equations, removed)
			if err != nil {
				return readySteps(j.Note("system.too-long"))
			}
			if !j.followsFrom(record, relations) {
				panic(explain.Disagreement("the relations"))
			}
			return readySteps(j.EliminationSteps(problem, record, relations)...)
		},
	}, nil
}

// relations returns the reduced Gröbner basis of all that follows from the equations without the removed letters.
func (j *job) relations(equations []poly.Poly, removed []string) []poly.Poly {
	relations, err := solve.Eliminate(j.numbers, equations, removed)
	if err != nil {
		panic(err) // the limits have been checked
	}
	return relations
}

// followsFrom reports whether what was found by hand adds nothing to the engine's relations.
func (j *job) followsFrom(record *byhand.Case, relations []poly.Poly) bool {
	together := slices.Clone(relations)
	for _, e := range record.Left {
		together = append(together, e.Poly)
	}
	if record.End == byhand.Absurd {
		together = append(together, poly.Int(1))
	}
	return slices.EqualFunc(j.relations(together, nil), j.relations(relations, nil), poly.Poly.Equal)
}

// readRemoved reads the letters to remove, each of which must be one of the equations'.
func (j *job) readRemoved(letters []string) (removed []string, failure *request.Failure) {
	whole, at := wholeOf(j.Request, "vars"), 0
	for _, text := range strings.FieldsFunc(whole.text, func(r rune) bool { return strings.ContainsRune(",; \t\n", r) }) {
		start := at + strings.Index(whole.text[at:], text)
		at = start + len(text)
		switch name, ok := syntax.Variable(text); {
		case !ok:
			return nil, j.failIn(whole.part(start, at), request.Bad("vars", "eliminate.not-letter", request.Quoted(text)))
		case !slices.Contains(letters, name):
			return nil, j.failIn(whole.part(start, at), request.Bad("vars", "eliminate.absent", request.Quoted(text)))
		case !slices.Contains(removed, name):
			removed = append(removed, name)
		}
	}
	if removed == nil {
		return nil, request.Bad("vars", "eliminate.no-letter")
	}
	return removed, nil
}
