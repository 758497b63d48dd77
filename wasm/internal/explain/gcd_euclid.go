package explain

import (
	"slices"
	"strconv"

	"eliminant/algebra/euclid"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/zamansky"
	"eliminant/wasm/internal/doc"
)

// A Euclid is the record of Euclid's algorithm on a problem whose operands both hold the main variable.
type Euclid struct {
	Contents [2]poly.Poly // the factors free of the main variable that were first taken out of f and of g
	Steps    []euclid.Step
	Back     []euclid.Combination // only for Bézout's identity
}

// Last is the last divisor.
func (e Euclid) Last() poly.Poly { return e.Steps[len(e.Steps)-1].Divisor }

// Euclid tells how Euclid's algorithm solved p.
func (w Writer) Euclid(p GCDProblem, e Euclid, layout Layout) (steps []doc.Block) {
	var contents []doc.Block
	for i, operand := range []poly.Poly{p.F, p.G} {
		if c := e.Contents[i]; !c.IsOne() {
			contents = append(contents, w.Display("#1 = #2·@3", "fg"[i:i+1], typeset.Factor(w.poly(c)), w.Numbers.Quo(operand, c)))
		}
	}
	if contents != nil {
		contents = slices.Insert(contents, 0, w.paraForLettersOrNumbers("euclid.content", "euclid.content-number", p.F, p.G))
		steps = append(steps, w.step("euclid.content-title", contents...))
	}
	var lines []doc.Block
	for i, step := range worthShowing(e.Steps, w.Main) {
		lines = append(lines, w.euclidLine(step))
		lines = append(lines, w.longDivisionFold(step, "division"+strconv.Itoa(i), layout)...)
	}
	steps = append(steps, w.step("euclid.divide-title", append(w.euclidRules(e.Steps), mainFigure(lines...))...))

	last := w.Para("euclid.last", e.Last())
	if !e.Last().Has(w.Main) {
		last = w.paraForLettersOrNumbers("euclid.constant", "euclid.number", p.F, p.G)
	} else if len(e.Steps) == 1 {
		last = w.Para("euclid.at-once", e.Last())
	}
	steps = append(steps, w.step("euclid.read-title", append([]doc.Block{last}, w.fromMultipleToGCD(p, e.Last())...)...))
	if p.Identity != nil {
		steps = append(steps, w.backSubstitution(p, e))
	}
	return steps
}

// worthShowing leaves out a last division by a constant. The remainder before it is then shown whole.
func worthShowing(steps []euclid.Step, x string) []euclid.Step {
	if steps[len(steps)-1].Divisor.Has(x) {
		return steps
	}
	steps = slices.Clone(steps[:len(steps)-1])
	steps[len(steps)-1].Removed = poly.Int(1)
	return steps
}

// euclidRules states the rule, and those of its refinements that the steps use.
func (w Writer) euclidRules(steps []euclid.Step) []doc.Block {
	blocks := []doc.Block{w.Para("euclid.rule")}
	steps = worthShowing(steps, w.Main)
	if slices.ContainsFunc(steps, func(step euclid.Step) bool { return !step.Over.IsOne() }) {
		blocks = append(blocks, w.Para("euclid.scaled", w.Main))
	}
	if slices.ContainsFunc(steps, func(step euclid.Step) bool { return !step.Removed.IsOne() }) {
		blocks = append(blocks, w.paraForLettersOrNumbers("euclid.removed", "euclid.removed-number", steps[0].Dividend, steps[0].Divisor))
	}
	return blocks
}

// euclidLine is dividend = quotient·divisor + remainder, with the next divisor marked.
func (w Writer) euclidLine(step euclid.Step) doc.Block {
	in := w.Numbers
	product := w.times(step.Quotient, step.Divisor)
	if step.Quotient.IsOne() {
		product = w.formula("1·@1", step.Divisor)
	}
	remainder := typeset.Int(0)
	if !step.Remainder.IsZero() {
		remainder = in.Scaled(step.Removed, typeset.Tint("kept", typeset.Factor(w.poly(in.Quo(step.Remainder, step.Removed)))))
	}
	return doc.Chain(in.Scaled(step.Over, w.poly(step.Dividend)), typeset.Sum(product, remainder))
}

// longDivisionFold offers the long division of a step, if that fits on paper. It is worked out when it is opened.
func (w Writer) longDivisionFold(step euclid.Step, name string, layout Layout) []doc.Block {
	const mostTerms = 40
	if max(step.Quotient.Len(), step.Divisor.Len(), step.Dividend.Len()/2) > mostTerms {
		return nil
	}
	return []doc.Block{w.fold("euclid.long", doc.Live(func(doc.View) []doc.Block {
		long, _ := zamansky.DescendingIn(w.Numbers, step.Dividend, step.Divisor, w.Main) // in a field, by a divisor that is not 0
		MustAgree("a quotient", w.Numbers.Mul(long.Quotient, step.Over), w.Numbers.Mul(step.Quotient, long.Over))
		return append(w.inverse(step.Divisor.Lead(w.Main)), w.newSheet(long).figure(name, layout))
	}))}
}
