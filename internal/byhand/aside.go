package byhand

import (
	"slices"

	"eliminant/algebra/numbers"
)

// setAside keeps a level for the way back up, and takes its unknown and its equations out of the system.
func (s *system) setAside(level Level) {
	if x := level.Unknown; level.Value.Power == 0 && len(level.Equations) == 1 && level.Equations[0].Poly.Degree(x) == 1 {
		if value, _ := s.valueOf(level.Equations[0], x); value.Den.IsOne() {
			level.Value = value
		}
	}
	for _, e := range level.Equations {
		s.equations = without(s.equations, e)
	}
	s.unknowns = slices.DeleteFunc(slices.Clone(s.unknowns), func(x string) bool { return x == level.Unknown })
	s.aside = append(slices.Clip(s.aside), level)
}

// plainlyAside sets aside an equation that has an unknown to itself, with a number for its leading coefficient.
func (s *system) plainlyAside() bool {
	return s.asideIf(func(e Equation, x string) bool { return numbers.IsNumber(e.Poly.Lead(x)) })
}

// anyAside sets aside an equation that has an unknown to itself.
func (s *system) anyAside() bool { return s.asideIf(func(Equation, string) bool { return true }) }

// pairAside sets aside all that hold one of the last two unknowns, if an equation gives the other.
func (s *system) pairAside() bool {
	occurring := s.occurring()
	for _, x := range occurring {
		if holding := s.holding(x); len(occurring) == 2 && len(holding) < len(s.equations) {
			s.setAside(Level{Unknown: x, Equations: holding, mayNotExtend: len(holding) > 1})
			return true
		}
	}
	return false
}

// asideIf sets aside the equation of lowest degree among those that have an unknown to themselves and are suitable.
func (s *system) asideIf(suits func(e Equation, x string) bool) bool {
	var best Level
	least := 0
	for _, x := range s.occurring() {
		holding := s.holding(x)
		if degree := holding[0].Poly.Degree(x); len(holding) == 1 && suits(holding[0], x) && (least == 0 || degree < least) {
			best, least = Level{Unknown: x, Equations: holding, Alone: true}, degree
		}
	}
	if least > 0 {
		s.setAside(best)
	}
	return least > 0
}
