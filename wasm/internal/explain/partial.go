package explain

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
	"eliminant/algebra/zamansky"
	"eliminant/internal/fraction"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
)

// Partial explains D, the decomposition of F/G. Its writer is in the numbers of D.
type Partial struct {
	Writer
	D       partial.Decomposition
	F       poly.Poly
	G       factor.Factorization // as it was typed
	Sum     typeset.Formula      // what was typed, if that was more than one fraction
	Layout  Layout
	Request request.Request // which its buttons open again, with a change
}

// partialFraction writes a term as books do: with whole coefficients above, and any minus sign in front.
func (w Writer) partialFraction(term partial.Term, base poly.Poly) typeset.Formula {
	below := factor.Factorization{Unit: poly.Int(1)}
	if !term.Over.IsOne() {
		below = w.factorsOf(term.Over)
	}
	below.Factors = append(below.Factors, factor.Factor{Base: base, Power: term.Power})
	return w.signedOver(term.Numerator, w.product(below))
}

func (w Writer) terms(pole partial.Pole) (terms []typeset.Formula) {
	for _, term := range pole.Terms {
		terms = append(terms, w.In(pole.Numbers).partialFraction(term, pole.Base))
	}
	return terms
}

// wholePart lists the polynomial part, if there is one.
func (w Partial) wholePart() []typeset.Formula {
	if part := w.D.Polynomial(); !part.Numerator.IsZero() {
		return []typeset.Formula{w.over(w.poly(part.Numerator), part.Over)}
	}
	return nil
}

// parts lists all that f/g is the sum of.
func (w Partial) parts() []typeset.Formula {
	parts := w.wholePart()
	for _, pole := range w.D.Poles {
		parts = append(parts, w.terms(pole)...)
	}
	return parts
}

// Answer gives the decomposition.
func (w Partial) Answer() Answer {
	const highestChecked, highestInView = 60, 4 // degrees
	overs := []fraction.Fraction{w.field().New(poly.Int(1), w.D.Polynomial().Over)}
	var names []numbers.Named
	for _, pole := range w.D.Poles {
		names = append(names, pole.Numbers.Names(pole.Base)...)
		for _, term := range pole.Terms {
			overs = append(overs, w.field().New(poly.Int(1), term.Over))
		}
	}
	terms := w.parts()
	a := Answer{
		Given:  []doc.Block{w.Display("f = #1", w.F), w.Display("g = #1", w.product(w.G))},
		Answer: append([]doc.Block{w.result(w.formula(`\frac{f}{g}`), typeset.Sum(terms...))}, w.legend(names...)...),
	}
	if !w.Sum.IsEmpty() {
		a.Given = []doc.Block{w.Display(`\frac{f}{g} = #1`, w.Sum)}
	}
	if _, over := w.field().Common(overs...); !over.IsOne() {
		a.Answer = append(a.Answer, w.providedNotZero(over))
	}
	a.Answer = append(a.Answer, w.splitsFurther()...)
	if !w.D.Apart && len(terms) > 1 && w.D.Denominator.Degree(w.Main) <= highestChecked {
		sum, over := w.D.Recombined()
		a.Check = []doc.Block{w.Para("partial.check", w.product(w.D.Factored)), doc.Chain(w.cleared(), w.poly(w.Numbers.Quo(sum, over)))}
		if w.D.Denominator.Degree(w.Main) > highestInView {
			a.Check = []doc.Block{w.fold("partial.check-fold", a.Check...)}
		}
	}
	return a
}

// without is the denominator without a power of one of its factors.
func (w Partial) without(base poly.Poly, power int) factor.Factorization {
	rest := factor.Factorization{Unit: w.D.Factored.Unit}
	for _, f := range w.D.Factored.Factors {
		if f.Base.Equal(base) {
			f.Power -= power
		}
		if f.Power > 0 {
			rest.Factors = append(rest.Factors, f)
		}
	}
	return rest
}

// cleared is the sum of the parts, each multiplied by the whole denominator.
func (w Partial) cleared() typeset.Formula {
	const mostShown = 12
	var terms []typeset.Formula
	add := func(term partial.Term, base poly.Poly) {
		rest := w.without(base, term.Power)
		at := slices.IndexFunc(rest.Factors, func(f factor.Factor) bool { return isLetter(f.Base) })
		if at >= 0 && term.Numerator.Len() == 1 {
			letter := rest.Factors[at] // which joins the numerator, to write x² and not x x
			rest.Unit, rest.Factors = rest.Unit.Mul(letter.Base.Pow(letter.Power)), slices.Delete(rest.Factors, at, at+1)
		}
		c := w.field().New(w.Numbers.Mul(term.Numerator, rest.Unit), term.Over)
		rest.Unit = poly.Int(1)
		switch {
		case c.IsZero():
		case len(rest.Factors) == 0:
			terms = append(terms, w.quotient(c))
		default:
			terms = append(terms, w.scaledBy(c, w.product(rest)))
		}
	}
	add(w.D.Polynomial(), poly.Poly{})
	for _, pole := range w.D.Poles {
		for _, term := range pole.Terms {
			if len(terms) == mostShown {
				return typeset.Sum(append(terms, w.formula("⋯"))...)
			}
			add(term, pole.Base)
		}
	}
	return typeset.Sum(terms...)
}

// splitsFurther says which denominators would split over the real or the complex numbers, and offers those.
func (w Partial) splitsFurther() (blocks []doc.Block) {
	var overReals, overComplexes []doc.Text
	for _, pole := range w.D.Poles {
		base, s := pole.Base, pole.Numbers
		switch degree := base.Degree(w.Main); {
		case degree == 1 || s.Kind() == numbers.Modular:
		case hasParameters(w.Main, w.D.Denominator) && s.Kind() != numbers.Rational:
			return []doc.Block{w.Note("partial.letters")}
		case hasParameters(w.Main, base) && degree == 2:
			c := base.Coeffs(w.Main)
			blocks = append(blocks, w.Note("partial.splits-when", base, c[1].Pow(2).Sub(poly.Product(poly.Int(4), c[0], c[2]))))
		case hasParameters(w.Main, w.D.Denominator):
		case s.Kind() == numbers.Rational && (degree > 2 || roots.CountReal(base) > 0):
			overReals = append(overReals, doc.Math(w.factor(base)))
		default:
			overComplexes = append(overComplexes, doc.Math(w.In(s).factor(base)))
		}
	}
	if overReals == nil && overComplexes == nil {
		return blocks
	}
	button := func(key, kind string) doc.Button {
		r := w.Request
		r.Numbers = kind
		return doc.Button{Label: w.text(key), Open: link.Link{Request: r}.String()}
	}
	note := func(key string, bases []doc.Text) doc.Block {
		return w.Note(w.Lang.Plural(key, len(bases)), w.Lang.List("list.and", bases...))
	}
	toReals, toComplexes := button("partial.over-reals", "real"), button("partial.over-complexes", "complex")
	switch {
	case overReals != nil:
		return append(blocks, note("partial.splits-real", overReals), doc.Buttons{Items: []doc.Button{toReals, toComplexes}})
	case w.Request.Numbers == "real": // the reader has chosen, and needs no telling
		return []doc.Block{doc.Buttons{Items: []doc.Button{toComplexes}}}
	}
	return append(blocks, note("partial.splits-complex", overComplexes), doc.Buttons{Items: []doc.Button{toComplexes}})
}

// denominator is that of the proper fraction, without a power of one of its factors.
func (w Partial) denominator(base poly.Poly, power int) factor.Factorization {
	rest := w.without(base, power)
	if !w.D.Whole.Over.IsOne() {
		rest.Factors = slices.Insert(rest.Factors, 0, factor.Factor{Base: w.D.Whole.Over, Power: 1})
	}
	return rest
}

// proper is the fraction that is left after the polynomial part.
func (w Partial) proper() typeset.Formula {
	return typeset.Fraction(w.poly(w.D.Whole.Remainder), w.product(w.denominator(poly.Poly{}, 0)))
}

// opening is the steps that both methods start with, as far as this problem needs them.
func (w Partial) opening() (steps []doc.Block) {
	d := w.D
	cancels := !numbers.IsNumber(d.Cancelled)
	below := w.product(w.G) // the denominator as it stands after the first step
	if cancels && len(w.G.Factors) > 1 || !w.Sum.IsEmpty() {
		below = w.product(d.Factored)
	} else if cancels {
		below = w.poly(d.Denominator)
	}
	lowest := typeset.Fraction(w.poly(d.Numerator), below)
	if d.Denominator.IsOne() {
		lowest = w.poly(d.Numerator)
	}
	if !w.Sum.IsEmpty() {
		r := w.Request
		seeSum := w.opens("partial.see-sum", request.Request{Op: "simplify", F: r.F, Var: r.Var, Numbers: r.Numbers, Modulus: r.Modulus})
		steps = append(steps, w.step("partial.one-title", w.Para("partial.one-fraction"), chain(w.Sum, lowest), seeSum))
	} else if cancels && !w.F.IsZero() {
		typed := typeset.Fraction(w.poly(w.F), w.product(w.G))
		steps = append(steps, w.step("partial.cancel-title", w.Para("partial.cancel", d.Cancelled), chain(typed, lowest)))
	}
	if !d.Whole.Quotient.IsZero() && d.Poles != nil {
		steps = append(steps, w.polynomialPart(below))
	}
	if factored := w.allFactors(); d.Poles != nil && !w.isTypedInFactors() && !readAlike(below, factored) {
		blocks := []doc.Block{chain(below, w.product(d.Factored), factored)}
		if len(d.Factored.Factors) > len(w.G.Factors) || d.Apart {
			factoring := request.Request{Op: "factor", Method: "school", Numbers: w.Request.Numbers}
			blocks = append(blocks, w.offer("partial.see-factors", factoring, d.Denominator))
		}
		steps = append(steps, w.step("partial.factor-title", blocks...))
	}
	return steps
}

// isTypedInFactors reports whether the typed factors are the irreducible ones, perhaps in another order.
func (w Partial) isTypedInFactors() bool {
	return !w.D.Apart && !slices.ContainsFunc(w.G.Factors, func(typed factor.Factor) bool {
		return !slices.ContainsFunc(w.D.Factored.Factors, func(f factor.Factor) bool { return f.Base.Equal(typed.Base) })
	})
}

// allFactors is the denominator with a factor for each pole.
func (w Partial) allFactors() typeset.Formula {
	if !w.D.Apart {
		return w.product(w.D.Factored)
	}
	var factors []typeset.Formula
	for _, pole := range w.D.Poles {
		factors = append(factors, typeset.Raise(w.In(pole.Numbers).poly(pole.Base), pole.Power))
	}
	return w.Numbers.Scaled(w.D.Factored.Unit, juxtaposed(factors))
}

// polynomialPart is the step that divides. The denominator stays as it is written in below.
func (w Partial) polynomialPart(below typeset.Formula) doc.Block {
	long, _ := zamansky.DescendingIn(w.Numbers, w.D.Numerator, w.D.Denominator, w.Main) // the denominator is not 0
	w.SameDivision(long.Result, w.D.Whole)
	blocks := []doc.Block{w.Para("partial.whole")}
	if !readAlike(below, w.poly(w.D.Denominator)) {
		blocks[0] = w.Para("partial.whole-expanded", w.D.Denominator)
	}
	if !long.Over.IsOne() {
		blocks = append(blocks, w.Para("divide.scaled", w.D.Denominator.Lead(w.Main), long.Over))
	}
	left := typeset.Fraction(w.poly(w.D.Whole.Remainder), w.Numbers.Scaled(w.D.Whole.Over, below))
	return w.step("partial.whole-title", append(blocks, w.newSheet(long).figure("whole", w.Layout),
		doc.Chain(w.formula(`\frac{f}{g}`), typeset.Sum(append(w.wholePart(), left)...)))...)
}

// nothingToSplit says so if the proper fraction is a single partial fraction already, or is not there.
func (w Partial) nothingToSplit() doc.Block {
	switch {
	case w.D.Poles == nil:
		return w.Para("partial.polynomial")
	case len(w.D.Poles) == 1 && w.D.Whole.Remainder.Degree(w.Main) < w.D.Poles[0].Base.Degree(w.Main):
		return w.Para("partial.already", w.proper(), w.factor(w.D.Poles[0].Base))
	}
	return nil
}
