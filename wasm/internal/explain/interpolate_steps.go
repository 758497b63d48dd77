package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/fraction"
	"eliminant/internal/interpolation"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// Lagrange tells Lagrange's formula.
func (w Interpolation) Lagrange(nodes []interpolation.Node, value fraction.Fraction) (steps []doc.Block) {
	if slices.ContainsFunc(w.Conditions, interpolation.Condition.IsRemainder) {
		var values []typeset.Formula
		for _, node := range nodes {
			values = append(values, w.formula("#1 = #2", w.valueAt(0, w.quotient(node.At)), w.quotient(node.Value)))
		}
		steps = append(steps, w.step("interpolate.values-title", w.Para("interpolate.values"), displayList(values...)))
	}
	if len(nodes) == 1 || value.IsZero() {
		return append(steps, w.Para("interpolate.constant", w.quotient(value)))
	}
	letter := freshLetter("LKM", poly.Var(w.Name), value.Num(), value.Den())
	basic := []doc.Block{w.Para("interpolate.basic")}
	var named, expanded []typeset.Formula
	for i, node := range nodes {
		if node.Value.IsZero() {
			basic[0] = doc.Para{Text: inSequence(w.text("interpolate.basic"), w.text("interpolate.basic-zeros"))}
			continue
		}
		var above, below []typeset.Formula
		for _, other := range slices.Concat(nodes[:i], nodes[i+1:]) {
			above = append(above, w.xMinus(other.At))
			below = append(below, w.formula("#1 - @2", w.quotient(node.At), w.quotient(other.At)))
		}
		name := w.formula("#1_#2", letter, i+1)
		inFactors := typeset.Fraction(juxtaposed(above), juxtaposed(below))
		worked := typeset.Fraction(w.byPowers(node.Others), w.quotient(node.Scale))
		if node.Scale.Equal(fraction.Of(poly.Int(1))) {
			worked = w.byPowers(node.Others)
		} else if !numbers.IsNumber(node.Scale.Num()) {
			worked = inFactors
		}
		basic = append(basic, chain(name, inFactors, worked))
		named = append(named, w.scaledBy(node.Value, name))
		expanded = append(expanded, w.scaledBy(w.Quo(node.Value, node.Scale), typeset.Factor(w.byPowers(node.Others))))
	}
	sum := chain(typeset.Var(w.Name), typeset.Sum(named...), typeset.Sum(expanded...), w.byPowers(value))
	return append(steps, w.step("interpolate.basic-title", basic...),
		w.step("interpolate.sum-title", w.Para("interpolate.sum"), mainFigure(sum)))
}

// TaylorSteps tells Taylor's formula.
func (w Interpolation) TaylorSteps(t interpolation.Taylor) []doc.Block {
	var general, known []typeset.Formula
	for k, coeff := range t.Coeffs {
		term, worked := w.valueAt(k, t.At), w.poly(coeff)
		if k > 1 {
			term = w.formula(`\frac{#1}{#2!}`, term, k)
		}
		if k > 0 {
			power := typeset.Factor(typeset.Raise(w.xMinus(fraction.Of(t.At)), k))
			term, worked = typeset.Product(term, power), w.Numbers.Scaled(coeff, power)
		}
		general = append(general, term)
		if !coeff.IsZero() {
			known = append(known, worked)
		}
	}
	sum := chain(typeset.Var(w.Name), typeset.Sum(general...), typeset.Sum(known...), w.byPowers(t.Value))
	return []doc.Block{w.step("interpolate.taylor-title", w.Para("interpolate.taylor", t.At), mainFigure(sum))}
}

// dottedBy writes a·f, with no factor 1.
func (w Writer) dottedBy(a fraction.Fraction, f typeset.Formula) typeset.Formula {
	switch {
	case a.Num().Len() == 1 && w.hasMinus(a.Num()):
		return typeset.Negative(w.dottedBy(w.field().Neg(a), typeset.Factor(f)))
	case a.Equal(fraction.Of(poly.Int(1))):
		return f
	}
	return dotted([]typeset.Formula{w.byPowers(a), f})
}

// Merges tells how Bézout's identity joins the congruences.
func (w Interpolation) Merges(merges []interpolation.Merge, value fraction.Fraction) (steps []doc.Block) {
	if merges == nil {
		return []doc.Block{w.Para("interpolate.one-remainder", w.byPowers(value))}
	}
	for i, m := range merges {
		ua, vb := w.dottedBy(m.U, w.divisor(m.A)), w.dottedBy(m.V, w.divisor(m.B))
		identity := []doc.Block{w.Para("interpolate.pair"),
			doc.Display{Formula: w.congruence(m.First.Remainder, m.First.Divisor)},
			doc.Display{Formula: w.congruence(m.Second.Remainder, m.Second.Divisor)}}
		if i == 0 && !slices.ContainsFunc(w.Conditions, func(c interpolation.Condition) bool { return !c.IsRemainder() }) {
			identity[0] = w.Para("interpolate.first-pair")
		}
		if m.Common.IsOne() {
			identity = append(identity, w.Para("interpolate.coprime"))
		} else {
			identity = append(identity, w.Para("interpolate.common", m.Common))
		}
		identity = append(identity, w.Display("#1 = 1", typeset.Sum(ua, vb)))
		if slices.Equal(numbers.Vars(m.A, m.B), []string{w.Main}) {
			identity = append(identity, w.offer("interpolate.see-bezout", request.Request{Op: "bezout", Method: "euclid"}, m.A, m.B))
		}
		sum := chain(typeset.Sum(w.dottedBy(m.First.Remainder, vb), w.dottedBy(m.Second.Remainder, ua)), w.byPowers(m.Sum))
		combine := []doc.Block{w.Para("interpolate.combine"), mainFigure(sum)}
		if !m.Sum.Equal(m.Merged.Remainder) {
			combine = append(combine, w.Para("interpolate.reduce", w.divisor(m.Merged.Divisor)))
		}
		if i == len(merges)-1 {
			combine = append(combine, w.Display("#1 = #2", w.Name, w.byPowers(value)))
		} else {
			combine = append(combine, doc.Display{Formula: w.congruence(m.Merged.Remainder, m.Merged.Divisor)})
		}
		steps = append(steps, w.step("interpolate.bezout-title", identity...), w.step("interpolate.combine-title", combine...))
	}
	return steps
}

// Coefficients tells how the conditions become equations for the coefficients, and solves those.
func (w Interpolation) Coefficients(s interpolation.System) []doc.Block {
	names := unknownNames("abcdefghk", s.Size, append(w.Letters(), w.Main, w.Name))
	var form poly.Poly
	for _, name := range names {
		form = form.Shift(w.Main, 1).Add(poly.Var(name))
	}
	setUp := []doc.Block{w.Para("interpolate.form", s.Size, s.Size-1)}
	if s.Size != w.Count() || s.Free != nil {
		setUp[0] = w.Para("interpolate.form-searched", s.Size-1)
	}
	for order := 0; !form.IsZero(); order++ {
		if order == 0 || slices.ContainsFunc(w.Conditions, func(c interpolation.Condition) bool { return c.Order == order }) {
			setUp = append(setUp, w.Display(w.derivative(order)+" = #1", form))
		}
		form = w.Numbers.Derivative(form, w.Main)
	}
	var solving []doc.Block
	for _, move := range s.Moves {
		source := s.Sources[move.From]
		c, solved := w.Conditions[source.Place], w.solving(s.Equations[move.From], move, names, s.Values)
		if c.IsRemainder() {
			solving = append(solving, w.Para("interpolate.from-remainder", w.power(source.Power), c.Divisor, solved))
		} else {
			solving = append(solving, w.Para("interpolate.from-value", w.condition(c), solved))
		}
	}
	for _, i := range s.Free {
		solving = append(solving, w.Para("interpolate.free", names[i]))
	}
	solving = append(solving, mainFigure(w.Display("#1 = #2", w.Name, w.byPowers(s.Value))))
	return []doc.Block{w.step("interpolate.form-title", setUp...), w.step("interpolate.solve-title", solving...)}
}
