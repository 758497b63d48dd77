package byhand

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A problem holds what all its cases share.
type problem struct {
	numbers.System
	method      Method
	eliminating bool     // letters are being eliminated, so each new equation must be a sum of multiples of the old
	letters     []string // all that are in use
	numbered    int      // how many equations have a number
}

// A system is a case in progress.
type system struct {
	*problem
	record    *Case
	equations []Equation
	unknowns  []string // those yet to be removed
	aside     []Level  // what will give the others, in the order of their removal
}

func start(pr *problem, equations []poly.Poly, unknowns []string) *system {
	s := &system{problem: pr, record: &Case{}, unknowns: slices.Clone(unknowns)}
	for _, p := range equations {
		pr.numbered++
		if !p.IsZero() {
			s.equations = append(s.equations, Equation{pr.numbered, p})
		}
	}
	return s
}

func (s *system) isShort() bool {
	return s.numbered <= mostEquations && !slices.ContainsFunc(s.equations, func(e Equation) bool { return e.Poly.Len() > mostTerms })
}

func (s *system) isAbsurd() bool {
	return slices.ContainsFunc(s.equations, func(e Equation) bool { return numbers.IsNumber(e.Poly) })
}

// holding returns the equations in which x occurs.
func (s *system) holding(x string) []Equation {
	return slices.DeleteFunc(slices.Clone(s.equations), func(e Equation) bool { return !e.Poly.Has(x) })
}

// occurring returns the unknowns that occur in the equations, the last first, since one removes y sooner than x.
func (s *system) occurring() []string {
	occurring := slices.DeleteFunc(slices.Clone(s.unknowns), func(x string) bool { return len(s.holding(x)) == 0 })
	slices.Reverse(occurring)
	return occurring
}

// without returns the equations other than e.
func without(equations []Equation, e Equation) []Equation {
	return slices.DeleteFunc(slices.Clone(equations), func(other Equation) bool { return other.Number == e.Number })
}

func areLinear(equations []Equation) bool {
	return !slices.ContainsFunc(equations, func(e Equation) bool { return numbers.TotalDegree(e.Poly) > 1 })
}

// state adds the equation p = 0 to the system, unless it is there already or says 0 = 0, and returns it.
func (s *system) state(p poly.Poly) Equation {
	if numbers.IsNumber(p) {
		if !p.IsZero() {
			s.equations = append(s.equations, Equation{Poly: p})
		}
		return Equation{Poly: p}
	}
	if i := slices.IndexFunc(s.equations, func(e Equation) bool { return s.normal(e.Poly).Equal(s.normal(p)) }); i >= 0 {
		return s.equations[i]
	}
	s.numbered++
	e := Equation{s.numbered, p}
	s.equations = append(s.equations, e)
	return e
}

// replace states p = 0 in place of old.
func (s *system) replace(old Equation, p poly.Poly) Equation {
	s.equations = without(s.equations, old)
	return s.state(p)
}

func (s *system) addMove(move Move) { s.record.Moves = append(s.record.Moves, move) }

func (pr *problem) normal(p poly.Poly) poly.Poly { return Simplest(pr.System, p) }

// Simplest returns the multiple of p, by a number, that has no denominator and the least whole first coefficient.
func Simplest(s numbers.System, p poly.Poly) poly.Poly {
	_, monic := s.Monic(p, numbers.MainVar(p))
	return monic.Numerator()
}

// wholeAndPositive clears the denominators of p, and makes its first term positive. It leaves a number as it is.
func wholeAndPositive(p poly.Poly) poly.Poly {
	if numbers.IsNumber(p) {
		return p
	}
	p = p.Numerator()
	if p.Sign() < 0 {
		return p.Neg()
	}
	return p
}
