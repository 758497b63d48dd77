package explain

import (
	"eliminant/algebra/division"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/zamansky"
	"eliminant/internal/expansion"
	"eliminant/internal/fraction"
	"eliminant/wasm/internal/doc"
)

// ByDescending gives the quotient and remainder of f by g.
func (w Writer) ByDescending(f, g poly.Poly, r division.Result) Answer {
	a := w.divisionAnswer(r, w.collected)
	if r.Remainder.IsZero() && r.Over.IsOne() {
		a.Answer = append(a.Answer, w.Para("divide.exact"))
	} else if mixed := w.mixed(f, g, r); !mixed.IsEmpty() {
		a.Answer = append(a.Answer, w.Display(`\frac{f}{g} = #1`, mixed))
	}
	a.Answer = append(a.Answer, w.whenExact(r)...)
	a.Check = []doc.Block{w.divisionIdentity(f, g, r, w.collected, 0)}
	return a
}

// mixed is f/g as the quotient and a fraction, where that is short and says more than the two results.
func (w Writer) mixed(f, g poly.Poly, r division.Result) (sum typeset.Formula) {
	const mostTerms = 16
	switch {
	case r.Quotient.IsZero() || g.Len()+r.Quotient.Len()+r.Remainder.Len() > mostTerms:
	case g.Len() == 1 && w.Numbers.IsField():
		_, sum, _ = w.eachTermOver(f, g)
	case !r.Over.IsOne():
	case hasParameters(w.Main, r.Remainder):
		sum = typeset.Sum(w.collected(r.Quotient), typeset.Fraction(w.collected(r.Remainder), w.collected(g)))
	default:
		sum = typeset.Sum(w.collected(r.Quotient), w.signedOver(r.Remainder, w.collected(g)))
	}
	return sum
}

// eachTermOver writes f/g with a fraction for each term of f, as it stands and in lowest terms, and adds those up.
func (w Writer) eachTermOver(f, g poly.Poly) (apart, reduced typeset.Formula, sum fraction.Fraction) {
	var before, after []typeset.Formula
	for _, term := range expansion.Split(f, w.Main) {
		lowest := w.field().New(term, g)
		before, after = append(before, w.signedOver(term, w.poly(g))), append(after, w.quotient(lowest))
		sum = w.field().Add(sum, lowest)
	}
	return typeset.Sum(before...), typeset.Sum(after...), sum
}

// divisionAnswer is the answer of either division, with its polynomials in the order that write gives them.
func (w Writer) divisionAnswer(r division.Result, write func(poly.Poly) typeset.Formula) Answer {
	quotient, remainder := w.inLowestTerms(r.Quotient, r.Over, write), w.inLowestTerms(r.Remainder, r.Over, write)
	a := Answer{Answer: []doc.Block{results(w.Display("Q = #1", quotient), w.Display("R = #1", remainder))}}
	if !r.Over.IsOne() {
		a.Answer = append(a.Answer, w.providedNotZero(r.Over))
	}
	return a
}

// inLowestTerms writes the quotient or the remainder of a division, over as much of their denominator as it needs.
func (w Writer) inLowestTerms(p, over poly.Poly, write func(poly.Poly) typeset.Formula) typeset.Formula {
	lowest := w.field().New(p, over)
	return w.over(write(lowest.Num()), lowest.Den())
}

// divisionIdentity is the identity Over·f = g·Q + x^shift·R.
func (w Writer) divisionIdentity(f, g poly.Poly, r division.Result, write func(poly.Poly) typeset.Formula, shift int) doc.Block {
	terms := []typeset.Formula{w.formula("@1 (#2)", write(g), write(r.Quotient))}
	switch {
	case r.Remainder.IsZero():
	case shift > 0:
		terms = append(terms, w.formula("#1 (#2)", w.power(shift), write(r.Remainder)))
	case r.Remainder.Len() > 1:
		terms = append(terms, typeset.Factor(write(r.Remainder)))
	default:
		terms = append(terms, write(r.Remainder))
	}
	return doc.Chain(w.Numbers.Scaled(r.Over, write(f)), typeset.Sum(terms...))
}

// SameDivision stops a solution in which two divisions disagree.
func (w Writer) SameDivision(got, want division.Result) {
	MustAgree("the quotient", w.Numbers.Mul(got.Quotient, want.Over), w.Numbers.Mul(want.Quotient, got.Over))
	MustAgree("the remainder", w.Numbers.Mul(got.Remainder, want.Over), w.Numbers.Mul(want.Remainder, got.Over))
}

// DescendingSteps sets out a Euclidean division, and in a fold the ascending division that mirrors it.
func (w Writer) DescendingSteps(long zamansky.Long, layout Layout) []doc.Block {
	const mostMirrored = 12 // lines
	s := w.newSheet(long)
	steps := []doc.Block{s.lineByLine(layout, 0)}
	dual, hasDual := zamansky.OfEuclidean(long.Dividend, long.Divisor, w.Main, long.Result)
	if hasDual && long.Divisor.Degree(w.Main) == 1 {
		steps = append(steps, w.RemainderTheorem(long.Dividend, long.Divisor, long.Result))
	}
	if !hasDual || len(long.Lines) > mostMirrored {
		return steps
	}
	other, _ := zamansky.AscendingIn(w.Numbers, dual.Dividend, dual.Divisor, w.Main, dual.Order) // its pivot is the same
	w.SameDivision(other.Result, dual.Result)
	mirror := append(s.transposes(), w.Para("dual.of-euclid", dual.Order), s.beside(other, layout),
		w.divisionIdentity(dual.Dividend, dual.Divisor, other.Result, w.rising, dual.Order+1))
	if long.Remainder.IsZero() {
		mirror = append(mirror, w.Para("dual.no-remainder"))
	} else if dual.Extra > 0 {
		mirror = append(mirror, w.Para("dual.short-remainder", w.power(dual.Extra)))
	}
	return append(steps, w.fold("dual.title", mirror...))
}

// TermByTerm divides by a single term, which needs no layout. It returns nil for any other divisor.
func (w Writer) TermByTerm(f, g poly.Poly, r division.Result) []doc.Block {
	if r.Quotient.IsZero() || g.Len() > 1 || g.IsOne() || !w.Numbers.IsField() {
		return nil
	}
	apart, reduced, sum := w.eachTermOver(f, g)
	k := w.field()
	quotient, _ := k.QuoRem(fraction.Of(sum.Num()), fraction.Of(sum.Den()), w.Main)
	MustAgree("the quotient", w.Numbers.Mul(quotient.Num(), r.Over), w.Numbers.Mul(r.Quotient, quotient.Den()))
	blocks := append(w.inverse(g.Lead(w.Main)), w.Para("divide.single"),
		mainFigure(chain(typeset.Fraction(w.poly(f), w.poly(g)), apart, reduced)))
	if !r.Remainder.IsZero() {
		blocks = append(blocks, w.Para("divide.single-rest", w.Main, w.inLowestTerms(r.Remainder, r.Over, w.poly)))
	}
	return []doc.Block{w.step("divide.single-title", blocks...)}
}

// lineByLine is the division that the reader can go through a line at a time.
func (s sheet) lineByLine(layout Layout, order int) doc.Block {
	if len(s.Lines) == 0 {
		return s.whyItStops(order)
	}
	rule, first := "divide.rule", s.Divisor.Degree(s.X)
	if s.Ascending {
		rule, first = "ascending.rule", 0
	}
	pivot := s.Divisor.Coeff(s.X, first)
	lead := s.Numbers.Monomial(pivot, s.X, first)
	blocks := append([]doc.Block{s.Para(rule, s.X, lead)}, s.inverse(pivot)...)
	byOne := first == 0 && pivot.IsOne()
	if byOne && s.Ascending {
		blocks[0] = s.Para("ascending.rule-by-one", s.X)
	}
	if !s.Over.IsOne() {
		blocks = append(blocks, s.Para("divide.scaled", lead, s.Over))
	}
	describeLine := func(i int) doc.Block {
		line := s.Lines[i]
		top := s.Numbers.Monomial(line.Product.Coeff(s.X, line.Power+first), s.X, line.Power+first)
		product, rest := s.ordered(line.Product), s.ordered(line.Rest)
		if byOne {
			return s.Para("divide.line-by-one", i+1, top, product, rest)
		}
		return s.Para("divide.line", i+1, top, lead, s.Numbers.Monomial(line.Coeff, s.X, line.Power), product, rest)
	}
	division := doc.Live(func(view doc.View) []doc.Block {
		stepper, lines := s.stepper(view, "line", len(s.Lines), len(s.Lines))
		blocks := []doc.Block{copyable("division", s.grid(layout, lines)), stepper}
		switch {
		case lines == len(s.Lines): // the first line shows the pattern of all
			return append(blocks, describeLine(0), s.whyItStops(order))
		case lines > 0:
			return append(blocks, describeLine(lines-1))
		}
		return blocks
	})
	return s.step("divide.title", append(blocks, mainFigure(division))...)
}

// whyItStops says why the division ends where it does.
func (s sheet) whyItStops(order int) doc.Block {
	switch {
	case s.Remainder.IsZero():
		return s.Para("divide.stop-zero")
	case s.Ascending && len(s.Lines) == 0:
		return s.Para("ascending.stop-at-once", s.power(order+1))
	case s.Ascending:
		return s.Para("ascending.stop", s.power(order+1), order)
	case len(s.Lines) == 0:
		return s.Para("divide.stop-at-once", s.Dividend.Degree(s.X), s.Divisor.Degree(s.X))
	}
	return s.Para("divide.stop", s.ordered(s.Remainder), s.Remainder.Degree(s.X), s.Divisor.Degree(s.X))
}
