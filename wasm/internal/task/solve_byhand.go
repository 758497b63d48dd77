package task

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/solve"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
)

// byHand returns the steps of a classical method, or else those of resultants, or else a note that both are too long.
func (j *job) byHand(problem explain.System, set solve.Set, method byhand.Method) []doc.Block {
	if steps, finished := j.tryByHand(problem, set, method); finished {
		return steps
	}
	if method != byhand.ByResultant {
		return j.byHand(problem, set, byhand.ByResultant)
	}
	return []doc.Block{j.Note("system.too-long")}
}

// tryByHand runs the classical method, and compares what it finds with the engine's set.
func (j *job) tryByHand(problem explain.System, set solve.Set, method byhand.Method) (steps []doc.Block, finished bool) {
	record, err := byhand.Solve(j.numbers, problem.Equations, problem.Unknowns, method)
	if err != nil {
		return nil, false
	}
	if !agrees(record, set) {
		panic(explain.Disagreement("the solutions"))
	}
	return j.SystemSteps(problem, record), true
}

// agrees reports whether the cases found the engine's set, as far as they were decided.
func agrees(record *byhand.Case, set solve.Set) bool {
	decided, infinite := true, false
	reached := make([]bool, len(set.Points))
	for _, c := range record.Leaves() {
		switch c.End {
		case byhand.Undecided:
			decided = false
		case byhand.Infinite:
			infinite = true
			if set.Dimension < max(1, len(c.Free)) || !satisfies(c.Points(), set.Basis) {
				return false
			}
		case byhand.Finite:
			if set.Dimension > 0 {
				if !satisfies(c.Points(), set.Basis) {
					return false
				}
				continue
			}
			for _, found := range c.Points() {
				var p solve.Point
				for _, x := range set.Unknowns {
					p.Coordinates = append(p.Coordinates, found.Digits[x])
				}
				i := slices.IndexFunc(set.Points, p.Equal)
				if i < 0 {
					return false
				}
				reached[i] = true
			}
		}
	}
	return !decided || infinite == (set.Dimension > 0) && !slices.Contains(reached, false)
}

// satisfies reports whether the points make each polynomial 0.
func satisfies(points []*byhand.Point, ps []poly.Poly) bool {
	for _, point := range points {
		if slices.ContainsFunc(ps, func(p poly.Poly) bool { return !point.At(p).IsZero() }) {
			return false
		}
	}
	return true
}
