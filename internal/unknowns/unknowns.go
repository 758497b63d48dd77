// Package unknowns solves linear equations by substitution, in the order that one would choose on paper:
// of the equations on offer, always the one with the fewest unknowns left. It serves the methods of undetermined
// coefficients, so its equations may hold parameters. Systems of polynomial equations are for package byhand.
package unknowns

import (
	"slices"

	"eliminant/algebra/progress"
	"eliminant/internal/fraction"
)

// An Equation says that the sum of Coeffs[i] times unknown i is Value.
type Equation struct {
	Coeffs []fraction.Fraction
	Value  fraction.Fraction
}

// Unknowns lists those that occur in e.
func (e Equation) Unknowns() (places []int) {
	for i, c := range e.Coeffs {
		if !c.IsZero() {
			places = append(places, i)
		}
	}
	return places
}

// A Move solves one equation for one unknown.
type Move struct {
	From    int      // the place of the equation among those on offer
	Reduced Equation // that equation, with all that was found before put into it
	Unknown int
	Solved  Equation // Reduced, divided so that Unknown has the coefficient 1
	Freed   []int    // other unknowns, whose values this move has settled
}

// A Solver holds equations, and what has been drawn from them so far.
type Solver struct {
	field   fraction.Field
	offered []Equation       // with all that was found put into them
	solved  map[int]Equation // for an unknown, in terms of those that are not yet solved for
}

// New returns a solver of the equations, which all have as many coefficients. Among equations
// that are equally simple, it takes the first.
func New(field fraction.Field, equations []Equation) *Solver {
	return &Solver{field: field, offered: slices.Clone(equations), solved: map[int]Equation{}}
}

// Value returns the value of an unknown, and whether it is settled. Unknowns that are still free count as 0.
func (s *Solver) Value(unknown int) (value fraction.Fraction, settled bool) {
	e, solved := s.solved[unknown]
	return e.Value, solved && len(e.Unknowns()) == 1
}

// IsFree reports whether no equation has been solved for the unknown.
func (s *Solver) IsFree(unknown int) bool {
	_, solved := s.solved[unknown]
	return !solved
}

// Conflict returns the place of an equation that has become 0 = c, with c not 0, if there is one.
func (s *Solver) Conflict() (place int, found bool) {
	place = slices.IndexFunc(s.offered, func(e Equation) bool { return e.Unknowns() == nil && !e.Value.IsZero() })
	return place, place >= 0
}

// Next makes the simplest move, and reports false if no equation has an unknown left.
func (s *Solver) Next() (Move, bool) {
	from, fewest := -1, 0
	for i, e := range s.offered {
		if count := len(e.Unknowns()); count > 0 && (from < 0 || count < fewest) {
			from, fewest = i, count
		}
	}
	if from < 0 {
		return Move{}, false
	}
	move := s.Use(s.offered[from])
	move.From = from
	return move, true
}

// Use solves e, which was found in some other way, and must still have an unknown in it.
func (s *Solver) Use(e Equation) Move {
	progress.Report(len(s.solved), len(e.Coeffs))
	for unknown, rule := range s.solved {
		e = s.substituted(e, unknown, rule)
	}
	move := Move{From: -1, Reduced: e, Unknown: easiest(e)}
	move.Solved = s.divided(e, e.Coeffs[move.Unknown])
	for i, other := range s.offered {
		s.offered[i] = s.substituted(other, move.Unknown, move.Solved)
	}
	for unknown := range e.Coeffs {
		rule, solved := s.solved[unknown]
		if !solved || rule.Coeffs[move.Unknown].IsZero() {
			continue
		}
		s.solved[unknown] = s.substituted(rule, move.Unknown, move.Solved)
		if _, settled := s.Value(unknown); settled {
			move.Freed = append(move.Freed, unknown)
		}
	}
	s.solved[move.Unknown] = move.Solved
	return move
}

// easiest is the last unknown of e that has the coefficient ±1, or else its last.
func easiest(e Equation) int {
	places := e.Unknowns()
	for _, i := range slices.Backward(places) {
		if c := e.Coeffs[i]; c.Den().IsOne() && (c.Num().IsOne() || c.Num().Neg().IsOne()) {
			return i
		}
	}
	return places[len(places)-1]
}

func (s *Solver) divided(e Equation, by fraction.Fraction) Equation {
	quotient := Equation{Coeffs: make([]fraction.Fraction, len(e.Coeffs)), Value: s.field.Quo(e.Value, by)}
	for _, i := range e.Unknowns() {
		quotient.Coeffs[i] = s.field.Quo(e.Coeffs[i], by)
	}
	return quotient
}

// substituted takes the unknown out of e, by a rule in which it has the coefficient 1.
func (s *Solver) substituted(e Equation, unknown int, rule Equation) Equation {
	times := e.Coeffs[unknown]
	if times.IsZero() {
		return e
	}
	rest := Equation{Coeffs: slices.Clone(e.Coeffs), Value: s.field.Sub(e.Value, s.field.Mul(times, rule.Value))}
	for _, i := range rule.Unknowns() {
		rest.Coeffs[i] = s.field.Sub(e.Coeffs[i], s.field.Mul(times, rule.Coeffs[i]))
	}
	return rest
}
