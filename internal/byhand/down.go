package byhand

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// Past these sizes, nobody would follow the work.
const (
	mostEquations = 60  // in all the cases together
	mostTerms     = 120 // of one equation
	mostOrder     = 12  // of a resultant's matrix
	mostDegree    = 32  // of the numbers in which a point lies
	mostPoints    = 64  // of one level
)

// A Method says which moves may be made.
type Method int

// The methods.
const (
	Natural     Method = iota // whichever move is the simplest
	ByResultant               // resultants, but for an unknown that is plainly linear in a system of three or more
)

// Solve solves equations that are reduced in s, and whose letters are among the unknowns.
func Solve(s numbers.System, equations []poly.Poly, unknowns []string, method Method) (*Case, error) {
	return start(&problem{System: s, method: method, letters: unknowns}, equations, unknowns).solve()
}

// Eliminate removes some letters from equations that are reduced in s. What is left follows from the equations,
// but it may have extraneous factors, and it may not be all that follows.
func Eliminate(s numbers.System, equations []poly.Poly, removed []string) (*Case, error) {
	return start(&problem{System: s, eliminating: true}, equations, removed).solve()
}

// IsNatural reports whether [Solve] would start on two equations by anything but a resultant.
func IsNatural(s numbers.System, equations []poly.Poly, unknowns []string) bool {
	sys := start(&problem{System: s, letters: unknowns}, equations, unknowns)
	return sys.isShort() && (len(sys.equations) < 2 || sys.isAbsurd() || sys.simplify())
}

// solve makes moves until the case ends.
func (s *system) solve() (*Case, error) {
	for s.record.End != ByFactors {
		progress.Report(0, 0)
		switch {
		case !s.isShort():
			return nil, ErrTooLong
		case s.isAbsurd():
			s.record.End = Absurd
			return s.record, nil
		case len(s.occurring()) > 0:
			moved := makeFirst(s.simplify, s.byResultants)
			if !moved {
				return nil, ErrTooLong
			}
		case s.eliminating:
			s.record.End, s.record.Left, s.record.Levels = Done, s.equations, s.aside
			return s.record, nil
		default:
			return s.record, s.goUp()
		}
	}
	return s.record, s.solveCases()
}

// simplify makes the first move that applies, other than resultants, and reports whether there was one.
func (s *system) simplify() bool {
	switch {
	case s.eliminating:
		return makeFirst(s.anyAside, s.byLinear, s.bySimplest, s.byQuotient)
	case s.method == ByResultant && len(s.letters) > 2:
		return makeFirst(s.lastUnknown, s.plainlyAside, s.byLinear, s.byFactors, s.pairAside, s.byPolynomial, s.anyAside)
	case s.method == ByResultant:
		return makeFirst(s.lastUnknown, s.plainlyAside, s.byFactors, s.pairAside, s.anyAside)
	}
	return makeFirst(s.lastUnknown, s.plainlyAside, s.clearFractions, s.byLinear, s.byFactors, s.pairAside,
		s.bySimplest, s.byPlainQuotient, s.bySymmetry, s.intoFactors, s.byQuotient, s.anyAside)
}

// makeFirst makes the first of the moves that applies, and reports whether there was one.
func makeFirst(moves ...func() bool) bool {
	for _, move := range moves {
		if move() {
			return true
		}
	}
	return false
}

// lastUnknown replaces several equations in the only unknown left by their gcd.
func (s *system) lastUnknown() bool {
	occurring, from := s.occurring(), s.equations
	if len(occurring) > 1 || len(from) == 1 {
		return false
	}
	var common poly.Poly
	for _, e := range from {
		common = s.GCD(common, e.Poly, occurring[0])
	}
	s.equations = nil
	result := s.state(s.normal(common))
	s.addMove(Move{Kind: Common, Unknown: occurring[0], Changes: []Change{{From: from, Result: result}}})
	return true
}
