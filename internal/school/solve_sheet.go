package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A solver says what is sought.
type solver struct {
	in     numbers.System
	wanted numbers.Kind // of the roots
	x      string
	used   poly.Poly // has the unknowns of the equations that this one serves
}

// A sheet is an equation that is being solved.
type sheet struct {
	solver
	Solving
	now Equation // what the moves so far have made of it
}

// start opens a sheet, in the numbers of the equation if those are more than the solver's.
func (s solver) start(e Equation) *sheet {
	s.in = LargestField(s.in, e.Left, e.Right)
	return &sheet{s, Solving{Var: s.x, Equation: e, Power: 1}, e}
}

func (w *sheet) plain(p poly.Poly) Form { return Plain(w.in, p) }

// value is the left side less the right.
func (w *sheet) value() poly.Poly { return w.in.Sub(w.now.Left.expanded(), w.now.Right.expanded()) }

// piece shows a form to the rules of factoring. They bring in no new numbers.
func (w *sheet) piece(f Form) *piece {
	return &piece{setting: setting{in: w.in, x: w.x}, form: f, value: w.in.Reduce(f.expanded()), exponent: 1}
}

// terms returns the terms of a side as they are written, without any that is 0.
func (w *sheet) terms(side Form) []term {
	if side.Kind == Product || side.Kind == Power {
		side = Form{Kind: Sum, Parts: []Form{side}}
	}
	return slices.DeleteFunc(w.piece(side).written(), func(t term) bool { return t.number.IsZero() })
}

// allTerms returns the terms of the left side, and those of the right with their signs changed.
func (w *sheet) allTerms() []term {
	terms := w.terms(w.now.Left)
	for _, t := range w.terms(w.now.Right) {
		terms = append(terms, t.neg())
	}
	return terms
}

// side writes the sum of terms, which is 0 if there are none.
func (w *sheet) side(terms []term) Form {
	if len(terms) == 0 {
		return Form{}
	}
	return sumOf(w.in, terms...)
}

// rewrite records a move that leaves one equation, the last of its lines.
func (w *sheet) rewrite(rule Rule, detail any, lines ...Equation) {
	w.Moves = append(w.Moves, Move{Rule: rule, Lines: lines, Detail: detail})
	w.now = lines[len(lines)-1]
}

// finish records the last move, with the roots of its cases and any that it found itself.
func (w *sheet) finish(move Move, roots ...Zero) bool {
	w.Moves, w.Roots = append(w.Moves, move), roots
	for _, inner := range move.Cases {
		for _, root := range inner.Roots {
			w.Roots = append(w.Roots, Zero{root.Value, root.Multiplicity * inner.Power})
		}
		for _, part := range inner.Rest {
			part.Power *= inner.Power
			w.Rest = append(w.Rest, part)
		}
	}
	return true
}

func (w *sheet) isNegative(c poly.Poly) bool { return w.in.IsReal(c) && w.in.Sign(c) < 0 }

// isNumber reports whether t is free of the unknown.
func (t term) isNumber() bool { return t.letters.IsOne() && len(t.brackets) == 0 }

// varying returns the terms that hold the unknown.
func varying(terms []term) []term { return slices.DeleteFunc(slices.Clone(terms), term.isNumber) }
