package explain

import (
	"strconv"

	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/zamansky"
	"eliminant/internal/undetermined"
	"eliminant/wasm/internal/doc"
)

// PoleByPole tells how each pole gave its terms: by a value, by ascending division or by Bézout's identity.
func (w Partial) PoleByPole() []doc.Block {
	steps := w.opening()
	if nothing := w.nothingToSplit(); nothing != nil {
		return append(steps, nothing)
	}
	simple, simplePoles := []doc.Block{w.Para("partial.simple")}, 0
	for i, pole := range w.D.Poles {
		own := w
		own.Writer = w.In(pole.Numbers)
		switch {
		case pole.Shift == nil:
			steps = append(steps, own.bezoutPole(pole))
		case pole.Power > 1:
			steps = append(steps, own.multiplePole(pole, "pole"+strconv.Itoa(i)))
		default:
			simple = append(simple, own.simplePole(pole)...)
			simplePoles++
		}
	}
	if simplePoles == 0 {
		return steps
	}
	return append(steps, w.step(w.Lang.Plural("partial.simple-title", simplePoles), simple...))
}

// simplePole covers up the factor of the pole, and puts its root into the rest.
func (w Partial) simplePole(pole partial.Pole) []doc.Block {
	root, value := undetermined.CoverUp(w.D, pole, w.Main)
	MustAgree("the numerator at a pole", value.Num(), pole.Terms[0].Numerator)
	at := w.quotient(root)
	sides := append(w.covered(pole, at), w.quotient(value))
	return []doc.Block{w.Para("partial.cover-at", w.factor(pole.Base), w.Main, at), chain(sides...)}
}

// multiplePole moves the pole to zero, and reads its terms off an ascending division, which is copied under the name.
func (w Partial) multiplePole(pole partial.Pole, name string) doc.Block {
	shift, s := pole.Shift, pole.Numbers
	local := w.Writer // writes in the variable that is zero at the pole
	isMoved := !shift.Local.Equal(poly.Var(w.Main))
	if isMoved {
		local.Main = freshLetter("htuy", w.D.Numerator, w.D.Denominator)
	}
	h, power := local.Main, local.power(pole.Power)
	rename := func(p poly.Poly) poly.Poly { return p.Substitute(w.Main, poly.Var(h)) }
	above, below := rename(shift.Numerator), rename(shift.Denominator)
	// Higher powers cannot reach the quotient.
	long, _ := zamansky.AscendingIn(s, above.Truncate(h, pole.Power), below.Truncate(h, pole.Power), h, pole.Power-1)
	MustAgree("the series at a pole", s.Mul(long.Quotient, shift.Series.Over), s.Mul(rename(shift.Series.Quotient), long.Over))

	opening, back := w.Para("partial.at-zero", power), w.Para("partial.divide-back", power)
	if isMoved {
		opening, back = w.Para("partial.shift", h, shift.Local, power), w.Para("partial.back", power, h, shift.Local)
	}
	setApart := w.formula(`\frac{1}{#1}·\frac{#2}{#3}`, power, local.rising(above), local.rising(below))
	start := doc.Display{Formula: setApart}
	if !w.D.Apart {
		start = doc.Chain(w.proper(), setApart)
	}
	blocks := []doc.Block{opening, start, w.Para("partial.multiple", pole.Power-1, power)}
	blocks = append(blocks, w.inverse(below.Coeff(h, 0))...)
	if !long.Over.IsOne() {
		blocks = append(blocks, local.Para("divide.scaled", below.Coeff(h, 0), long.Over))
	}
	division := mainFigure(local.newSheet(long).figure(name, w.Layout))
	quotient := typeset.Fraction(local.rising(long.Quotient), s.Scaled(long.Over, power))
	return w.poleStep(pole, append(blocks, division, back, chain(quotient, typeset.Sum(w.terms(pole)...))))
}

// bezoutPole finds the terms over a factor of degree 2 or more, from the inverse of its cofactor.
func (w Partial) bezoutPole(pole partial.Pole) doc.Block {
	b := pole.Bezout
	blocks := []doc.Block{w.Para("partial.bezout", pole.Base, pole.Cofactor), w.Display("(#1) C + (#2) P = #3", b.U, b.V, b.Value)}
	inverse := w.over(w.poly(b.U), b.Value)
	switch {
	case pole.Cofactor.IsOne():
		blocks = []doc.Block{w.Para("partial.rounds-alone", pole.Base), w.rounds(b)}
	case pole.Power == 1:
		blocks = append(blocks, w.Para("partial.round", inverse, w.Numbers.Scaled(w.D.Whole.Remainder, w.formula("u"))))
	default:
		blocks = append(blocks, w.Para("partial.rounds", inverse), w.rounds(b))
	}
	return w.poleStep(pole, append(blocks, doc.Display{Formula: typeset.Sum(w.terms(pole)...)}))
}

func (w Partial) rounds(b *partial.Bezout) doc.Block {
	table := doc.Table{Caption: w.text("partial.rounds-caption"), Head: []doc.Text{w.math("k"), w.math("N"), w.math("A")}}
	numerator := func(term partial.Term) doc.Text { return doc.Math(w.over(w.poly(term.Numerator), term.Over)) }
	for _, round := range b.Rounds {
		cells := []doc.Text{w.math("#1", round.Left.Power), numerator(round.Left), numerator(round.Found)}
		table.Rows = append(table.Rows, doc.TableRow{Cells: cells})
	}
	return table
}

func (w Partial) poleStep(pole partial.Pole, blocks []doc.Block) doc.Block {
	return doc.Step{Title: w.text("partial.pole-title", typeset.Raise(w.poly(pole.Base), pole.Power)), Blocks: blocks}
}
