package byhand

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/worontzoff"
)

// byResultants removes the unknown of lowest degree, and reports whether that is short enough.
func (s *system) byResultants() bool {
	const slack = 4 // since the estimate counts terms that may well be absent
	x, pivot := s.lowest()
	holding := s.holding(x)
	others := without(holding, pivot)
	for _, e := range others {
		order := pivot.Poly.Degree(x) + e.Poly.Degree(x)
		if order > mostOrder || resultant.Estimate(pivot.Poly, e.Poly, x).Terms > slack*mostTerms*float64(s.Degree()) {
			return false
		}
	}
	s.setAside(Level{Unknown: x, Equations: holding, ByResultants: true, mayNotExtend: len(others) > 1,
		pivot: slices.IndexFunc(holding, func(e Equation) bool { return e.Number == pivot.Number })})
	move := Move{Kind: Resultants, Unknown: x, Pivot: pivot}
	var common poly.Poly
	for _, e := range others {
		change := s.resultant(pivot, e, x)
		move.Changes = append(move.Changes, change)
		common = s.GCD(common, change.Raw, numbers.MainVar(change.Raw))
	}
	// A factor that they all share may only say that each equation meets the pivot, and at different points.
	move.Repaired = len(others) > 1 && len(numbers.Vars(common)) > 1
	if move.Repaired {
		move.Changes = append(move.Changes, s.resultant(others[0], others[1], x))
	}
	s.addMove(move)
	return true
}

// lowest returns the unknown and the equation that give the smallest resultants. A leading coefficient that is a
// number is preferred, since one that can vanish brings extraneous factors.
func (s *system) lowest() (x string, pivot Equation) {
	var least []int
	for _, unknown := range s.occurring() {
		holding, highest := s.holding(unknown), 0
		for _, e := range holding {
			highest = max(highest, e.Poly.Degree(unknown))
		}
		for _, e := range holding {
			lead := e.Poly.Lead(unknown)
			cost := []int{e.Poly.Degree(unknown), highest, len(holding), numbers.TotalDegree(lead), numbers.TotalDegree(e.Poly)}
			if least == nil || slices.Compare(cost, least) < 0 {
				x, pivot, least = unknown, e, cost
			}
		}
	}
	return x, pivot
}

// resultant works out the determinant of Sylvester's matrix, and states that it is 0.
func (s *system) resultant(e, f Equation, x string) Change {
	change := Change{From: []Equation{e, f}, Matrix: worontzoff.NewSystemIn(s.System, e.Poly, f.Poly, x, worontzoff.Sylvester)}
	change.Raw, _ = change.Matrix.Solve()
	change.Result = s.state(s.normal(change.Raw))
	return change
}
