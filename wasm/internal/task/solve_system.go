package task

import (
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/solve"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

const (
	maxSystemUnknowns  = 8
	maxEquations       = 100
	maxSystemSolutions = 1000 // by Bézout's bound
)

// checkEquations refuses a list of equations that is empty or too long.
func (j *job) checkEquations() *request.Failure {
	switch pieces := piecesOf(j.Request, "equations"); {
	case len(pieces) == 0:
		return request.Bad("equations", "request.missing", "equations")
	case len(pieces) > maxEquations:
		return request.TooLarge("equations", "system.equations", len(pieces), maxEquations)
	}
	return nil
}

func (j *job) readEquations() ([]poly.Poly, *request.Failure) {
	equations, failure := j.readPieces(piecesOf(j.Request, "equations")...)
	j.Main = j.x
	return equations, failure
}

// systemWithinLimits refuses equations whose degrees allow too many solutions, and foresees the time of others.
func (j *job) systemWithinLimits(equations []poly.Poly, unknowns int) *request.Failure {
	if solve.Bound(j.numbers, equations, max(unknowns, 1)) > maxSystemSolutions {
		return request.TooLarge("", "system.solutions", maxSystemSolutions)
	}
	j.foresee(j.systemTime(equations, unknowns))
	return nil
}

// solveSystem solves any number of equations.
func (j *job) solveSystem(equations []poly.Poly) (outcome, *request.Failure) {
	unknowns := j.typedLetters(equations)
	if len(unknowns) > maxSystemUnknowns {
		return outcome{}, request.TooLarge("", "system.unknowns", len(unknowns), strings.Join(unknowns, ", "), maxSystemUnknowns)
	}
	if failure := j.systemWithinLimits(equations, len(unknowns)); failure != nil {
		return outcome{}, failure
	}
	set, err := solve.Equations(j.numbers, equations, unknowns)
	if err != nil {
		panic(err) // the limits have been checked
	}
	problem, method := explain.System{Unknowns: unknowns, Equations: equations, Typed: j.typed}, byhand.Natural
	if j.Method == "resultant" {
		method = byhand.ByResultant
	}
	return outcome{
		result:    j.setFields(set),
		answer:    func() explain.Answer { return j.SolutionSet(problem, set) },
		classical: func(*json.Object) func() []doc.Block { return readySteps(j.byHand(problem, set, method)...) },
	}, nil
}

// typedLetters returns the letters of the equations, or the main variable if they have none.
func (j *job) typedLetters(equations []poly.Poly) []string {
	if letters := numbers.Vars(equations...); len(letters) > 0 {
		return letters
	}
	return []string{j.x}
}

func (j *job) setFields(set solve.Set) json.Object {
	fields := json.Object{}.With("dimension", set.Dimension)
	if set.Dimension <= 0 {
		return fields.With("solutions", solutionList(set.Unknowns, set.Points))
	}
	values, _, isLinear := set.Family()
	if !isLinear {
		return fields.With("basis", j.texts(set.Basis))
	}
	family := json.Object{}
	for _, x := range set.Unknowns {
		value, bound := values[x]
		if !bound {
			value = poly.Var(x)
		}
		family = family.With(x, j.text(value))
	}
	return fields.With("family", family)
}

func solutionList(unknowns []string, points []solve.Point) any {
	return json.List(points, func(p solve.Point) any {
		var minpoly, approx json.Object
		for i, r := range p.Coordinates {
			minpoly = minpoly.With(unknowns[i], json.Plain(func(out []byte) []byte { return r.MinPoly.Append(out, unknowns[i]) }))
			approx = approx.With(unknowns[i], []any{json.Number(r.Re), json.Number(r.Im)})
		}
		return json.Object{}.With("real", p.IsReal()).With("multiplicity", p.Multiplicity).With("minpoly", minpoly).With("approx", approx)
	})
}
