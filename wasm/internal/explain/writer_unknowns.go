package explain

import (
	"slices"
	"strconv"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/fraction"
	"eliminant/internal/unknowns"
	"eliminant/wasm/internal/doc"
)

// unknownNames returns count letters of the alphabet that are not taken, or else one of them with indices.
func unknownNames(alphabet string, count int, taken []string) (names []string) {
	free := func(name string) bool { return !slices.Contains(taken, name) }
	for _, letter := range alphabet {
		if free(string(letter)) {
			names = append(names, string(letter))
		}
	}
	if len(names) >= count {
		return names[:count]
	}
	names = nil
	for i := 1; len(names) < count; i++ {
		if name := alphabet[:1] + strconv.Itoa(i); free(name) {
			names = append(names, name)
		}
	}
	return names
}

// scaledBy writes c·f for a fraction c.
func (w Writer) scaledBy(c fraction.Fraction, f typeset.Formula) typeset.Formula {
	if c.IsPolynomial() {
		return w.Numbers.Scaled(c.Num(), f)
	}
	return typeset.Product(w.quotient(c), typeset.Factor(f))
}

// linear lists the terms of the left side of e.
func (w Writer) linear(e unknowns.Equation, names []string) (terms []typeset.Formula) {
	for _, i := range e.Unknowns() {
		terms = append(terms, w.scaledBy(e.Coeffs[i], typeset.Var(names[i])))
	}
	return terms
}

func (w Writer) linearEquation(e unknowns.Equation, names []string) typeset.Formula {
	return w.formula("#1 = #2", typeset.Sum(w.linear(e, names)...), w.quotient(e.Value))
}

// solvedFor writes the unknown of a move in terms of the others.
func (w Writer) solvedFor(move unknowns.Move, names []string) typeset.Formula {
	var terms []typeset.Formula
	if !move.Solved.Value.IsZero() {
		terms = append(terms, w.quotient(move.Solved.Value))
	}
	for _, i := range move.Solved.Unknowns() {
		if i != move.Unknown {
			terms = append(terms, w.scaledBy(w.field().Neg(move.Solved.Coeffs[i]), typeset.Var(names[i])))
		}
	}
	return w.formula("#1 = #2", names[move.Unknown], typeset.Sum(terms...))
}

// solving tells a move, from the equation as it was first written to the values that it settles.
func (w Writer) solving(original unknowns.Equation, move unknowns.Move, names []string, values []fraction.Fraction) doc.Text {
	stages := []typeset.Formula{w.linearEquation(original, names), w.linearEquation(move.Reduced, names), w.solvedFor(move, names)}
	isAlone := len(move.Reduced.Unknowns()) == 1
	hasUnit := w.field().Pow(move.Reduced.Coeffs[move.Unknown], 2).Equal(fraction.Of(poly.Int(1))) // its coefficient is ±1
	if isAlone && (hasUnit || len(original.Unknowns()) == 2 && move.Freed == nil) {                // done at sight
		stages = slices.Delete(stages, 1, 2)
	}
	stages = unrepeated(stages)
	var text doc.Text
	switch len(stages) {
	case 1:
		text = doc.Math(stages[0])
	case 2:
		text = w.text("solving.so", stages[0], stages[1])
	default:
		text = w.text("solving.becomes", stages[0], stages[1], stages[2])
	}
	if move.Freed == nil {
		return text
	}
	return w.text("solving.then", text, w.valuesOf(move.Freed, names, values))
}

// valuesOf lists the unknowns at the places, each with its value.
func (w Writer) valuesOf(places []int, names []string, values []fraction.Fraction) doc.Text {
	var all []doc.Text
	for _, i := range places {
		all = append(all, w.math("#1 = #2", names[i], w.quotient(values[i])))
	}
	return w.Lang.List("list.and", all...)
}
