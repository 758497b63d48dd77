package explain

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/doc"
)

// A rewriting gives an expression a new form, with the wording of its step.
type rewriting struct {
	title    string
	why      doc.Text
	sides    []typeset.Formula
	factored []poly.Poly // the polynomials that it writes as products
}

// rewrite is a rewriting whose reason takes no arguments.
func (w Writer) rewrite(title, why string, sides ...typeset.Formula) rewriting {
	return rewriting{title: title, why: w.text(why), sides: sides}
}

// SimplifySteps gives each rewriting of the whole expression a step. A part within it has one step for all of its own.
func (w Writer) SimplifySteps(stages []simplify.Stage) (steps []doc.Block) {
	for _, stage := range stages {
		start, lines := w.stageLines(stage)
		switch {
		case stage.Place == simplify.Whole:
			for _, line := range lines {
				blocks := []doc.Block{doc.Para{Text: line.why}, chain(append([]typeset.Formula{start}, line.sides...)...)}
				steps = append(steps, w.step(line.title, append(blocks, w.howFactored(line.factored...)...)...))
				start = w.formula("f")
			}
			if !stage.Cancels() && (stage.After.Below.Factors != nil || lines == nil) {
				steps = append(steps, w.Para("simplify.nothing"))
			}
		case lines != nil:
			steps = append(steps, w.innerStage(stage, start, lines))
		}
	}
	return steps
}

func (w Writer) innerStage(stage simplify.Stage, start typeset.Formula, lines []rewriting) doc.Block {
	title, why := "simplify.inner-product-title", lines[0].why
	if stage.Addends != nil {
		title = []string{
			simplify.Numerator:   "simplify.numerator-title",
			simplify.Denominator: "simplify.denominator-title",
			simplify.Within:      "simplify.inner-sum-title",
		}[stage.Place]
		why = w.text("simplify.inner-sum", w.product(stage.Before.Below))
	}
	sides := []typeset.Formula{start}
	for _, line := range lines {
		sides = append(sides, line.sides...)
	}
	return w.step(title, doc.Para{Text: why}, chain(sides...))
}

// stageLines returns the expression as the stage finds it, and the rewritings that change how it reads.
func (w Writer) stageLines(stage simplify.Stage) (start typeset.Formula, lines []rewriting) {
	var all []rewriting
	if stage.Addends != nil {
		start, all = w.adding(stage)
	} else {
		start, all = w.multiplying(stage)
	}
	last := start
	for _, line := range append(all, w.cancelling(stage.Cancellation)...) {
		if slices.ContainsFunc(line.sides, func(side typeset.Formula) bool { return !readAlike(side, last) }) {
			lines, last = append(lines, line), line.sides[len(line.sides)-1]
		}
	}
	return start, lines
}

// side writes a numerator or a denominator as it was typed, or in factors if it was worked out.
func (w Writer) side(s simplify.Side) typeset.Formula {
	if s.Typed == nil {
		return w.product(s.Factored)
	}
	return juxtaposed(s.Typed)
}

// operand writes a fraction as it was typed, to the size of its exponent.
func (w Writer) operand(o simplify.Operand) typeset.Formula {
	f := typeset.Fraction(w.side(o.Above), w.side(o.Below))
	if o.Above.Typed == nil && o.Below.Typed == nil {
		f = w.factoredFraction(simplify.Quotient{Above: o.Above.Factored, Below: o.Below.Factored})
	} else if o.Below.Typed == nil && simplify.IsOne(o.Below.Factored) {
		f = w.side(o.Above)
	}
	return typeset.Raise(f, max(o.Exponent, -o.Exponent))
}

func signed(negative bool, f typeset.Formula) typeset.Formula {
	if negative {
		return typeset.Negative(typeset.Factor(f))
	}
	return f
}

// multiplying returns a product or a quotient as it was typed, and the rewritings that make it one fraction.
func (w Writer) multiplying(stage simplify.Stage) (start typeset.Formula, lines []rewriting) {
	var above, below, flipped []typeset.Formula
	for _, o := range stage.Operands {
		if o.Exponent < 0 {
			below, flipped = append(below, w.operand(o)), append(flipped, w.operand(o.Inverse()))
			continue
		}
		above = append(above, w.operand(o))
		if !simplify.IsOne(o.Above.Factored) || !simplify.IsOne(o.Below.Factored) {
			flipped = append(flipped, w.operand(o))
		}
	}
	start = signed(stage.Negative, dotted(above))
	if below != nil {
		start = signed(stage.Negative, typeset.Fraction(dotted(above), dotted(below)))
		lines = append(lines, w.rewrite("simplify.flip-title", "simplify.flip", signed(stage.Negative, dotted(flipped))))
	}
	factored := w.rewrite("simplify.factor-title", "simplify.factor", w.factoredFraction(stage.Before))
	for _, o := range stage.Operands {
		factored.factored = slices.Concat(factored.factored, o.Above.Bases, o.Below.Bases)
	}
	if len(stage.Operands) > 1 || below != nil {
		factored.title, factored.why = "simplify.multiply-title", w.text("simplify.multiply")
	}
	return start, append(lines, factored)
}

// adding returns a sum as it was typed, and the rewritings that make it one fraction.
func (w Writer) adding(stage simplify.Stage) (start typeset.Formula, lines []rewriting) {
	algebra := simplify.Algebra{Numbers: w.Numbers, X: w.Main}
	common := w.product(stage.Before.Below)
	var typed, factored, raised, expanded []typeset.Formula
	var denominators []poly.Poly
	termCount := 0
	for _, a := range stage.Addends {
		denominators = append(denominators, a.Below.Bases...)
		negative, numerator := a.Negative, a.Numerator
		if w.hasMinus(numerator) && (numerator.Len() == 1 || w.hasMinus(a.Below.Factored.Unit)) {
			negative, numerator = !negative, numerator.Neg()
		}
		typed = append(typed, signed(a.Negative, w.operand(a.Operand)))
		above := simplify.Side{Typed: []typeset.Formula{w.poly(numerator)}}
		over := simplify.Operand{Above: above, Below: simplify.Side{Factored: a.Denominator}, Exponent: 1}
		factored = append(factored, signed(negative, w.operand(over)))
		raised = append(raised, signed(negative, typeset.Fraction(w.multiplied(numerator, a.Missing), common)))
		product := w.Numbers.Mul(numerator, algebra.Value(a.Missing))
		expanded = append(expanded, signed(negative, w.poly(product)))
		termCount += product.Len()
	}
	areAlike := !slices.ContainsFunc(stage.Addends, func(a simplify.Addend) bool { return !simplify.IsOne(a.Missing) })
	if slices.ContainsFunc(stage.Addends, w.factorsBelow) {
		why := "simplify.denominators"
		if areAlike {
			why = "simplify.same-denominators"
		}
		line := w.rewrite("simplify.denominators-title", why, typeset.Sum(factored...))
		line.factored = denominators
		lines = append(lines, line)
	}
	if !areAlike {
		sides := []typeset.Formula{typeset.Sum(raised...)}
		lines = append(lines, rewriting{title: "simplify.common-title", why: w.text("simplify.common", common), sides: sides})
	}
	total := w.factoredFraction(simplify.Quotient{Above: w.unfactored(stage.Total), Below: stage.Before.Below})
	combined := []typeset.Formula{typeset.Fraction(typeset.Sum(expanded...), common), total}
	if termCount == stage.Total.Len() && termCount == len(stage.Addends) { // nothing to collect, and no bracket to remove
		combined = combined[1:]
	}
	numeratorInFactors := w.rewrite("simplify.factor-title", "simplify.factor-numerator", w.factoredFraction(stage.Before))
	numeratorInFactors.factored = []poly.Poly{stage.Total}
	return typeset.Sum(typed...), append(lines, w.rewrite("simplify.add-title", "simplify.add", combined...), numeratorInFactors)
}

// factorsBelow reports whether factoring changes how the denominator reads.
func (w Writer) factorsBelow(a simplify.Addend) bool {
	return a.Below.Typed != nil && !readAlike(w.side(a.Below), w.product(a.Denominator))
}

// multiplied writes p times a product, without multiplying out.
func (w Writer) multiplied(p poly.Poly, by simplify.Product) typeset.Formula {
	switch {
	case simplify.IsOne(by):
		return w.poly(p)
	case p.IsOne():
		return w.product(by)
	case numbers.IsNumber(p) || slices.ContainsFunc(by.Factors, func(f factor.Factor) bool { return !isLetter(f.Base) }):
	case by.Factors == nil || p.Len() > 1: // a number or a single term goes before a bracket
		return juxtaposed([]typeset.Formula{w.product(by), w.poly(p)})
	default:
		return dotted([]typeset.Formula{w.poly(p), w.product(by)})
	}
	return juxtaposed([]typeset.Formula{w.poly(p), w.product(by)})
}

// cancelling strikes out the common factor, or else only tidies the fraction.
func (w Writer) cancelling(c simplify.Cancellation) []rewriting {
	after := w.factoredFraction(c.After)
	if c.Before.Above.Unit.IsZero() {
		return []rewriting{w.rewrite("simplify.tidy-title", "simplify.zero-numerator", after)}
	}
	if !c.Cancels() {
		return []rewriting{w.rewrite("simplify.tidy-title", "simplify.tidy", after)}
	}
	common := w.product(c.Common)
	struck := func(rest simplify.Product) typeset.Formula {
		cancelled := typeset.Tint("cancelled", typeset.Factor(common))
		if simplify.IsOne(rest) {
			return cancelled
		}
		if !rest.Unit.IsOne() {
			return typeset.Join("·", typeset.Factor(w.product(rest)), cancelled) // a number goes first
		}
		return typeset.Join("·", cancelled, typeset.Factor(w.product(rest)))
	}
	above, negative := c.After.Above, w.hasMinus(c.After.Above.Unit)
	if negative {
		above.Unit = above.Unit.Neg()
	}
	before := signed(negative, typeset.Fraction(struck(above), struck(c.After.Below)))
	return []rewriting{{title: "simplify.cancel-title", why: w.text("simplify.cancel", common), sides: []typeset.Formula{before, after}}}
}
