package explain

import (
	"eliminant/algebra/division"
	"eliminant/algebra/poly"
	"eliminant/algebra/zamansky"
	"eliminant/wasm/internal/doc"
)

// ByAscending gives the quotient and remainder of f by g to the given order.
func (w Writer) ByAscending(f, g poly.Poly, order int, r division.Result) Answer {
	a := w.divisionAnswer(r, w.rising)
	a.Answer = append(a.Answer, w.Para("ascending.form", w.power(order+1), order))
	a.Check = []doc.Block{w.divisionIdentity(f, g, r, w.rising, order+1)}
	return a
}

// AscendingSteps sets out an ascending division, the series that it gives, and the Euclidean division that mirrors it.
func (w Writer) AscendingSteps(long zamansky.Long, order int, layout Layout) []doc.Block {
	s := w.newSheet(long)
	if len(long.Lines) == 0 {
		return []doc.Block{s.whyItStops(order)}
	}
	series := w.over(w.rising(long.Quotient), long.Over)
	if !long.Remainder.IsZero() {
		series = w.formula("#1 + O(#2)", series, w.power(order+1))
	}
	steps := []doc.Block{s.lineByLine(layout, order), w.step("series.title",
		w.Para("series.reason", w.power(order+1), w.Main),
		w.Display(`\frac{#1}{#2} = #3`, w.rising(long.Dividend), w.rising(long.Divisor), series),
		w.Para("series.truncated", w.power(order)))}
	return append(steps, s.euclideanMirror(order, layout)...)
}

// euclideanMirror folds away the Euclidean division of the transposes, if there is one.
func (s sheet) euclideanMirror(order int, layout Layout) []doc.Block {
	dual, ok := zamansky.OfAscending(s.Dividend, s.Divisor, s.Main, order, s.Result)
	if !ok || !s.Numbers.IsField() { // the mirror's pivot might have no inverse
		return nil
	}
	other, _ := zamansky.DescendingIn(s.Numbers, dual.Dividend, dual.Divisor, s.Main) // the divisor is not 0
	s.SameDivision(other.Result, dual.Result)
	n, p, q := s.Dividend.Degree(s.Main), s.Divisor.Degree(s.Main), s.Quotient.Degree(s.Main)
	reason := []string{1: "dual.case1", 2: "dual.case2", 3: "dual.case3", 4: "dual.case4"}[dual.Case]
	if s.Remainder.IsZero() {
		reason = "dual.case3-exact"
	}
	mirror := append(s.transposes(), s.Para("dual.degrees", n, p, q, p+q), s.Para(reason, s.power(dual.Extra), n-dual.Extra),
		s.beside(other, layout), s.divisionIdentity(dual.Dividend, dual.Divisor, other.Result, s.poly, 0))
	return []doc.Block{s.fold("dual.title", mirror...), s.fold("history.title", s.Para("dual.history"))}
}

// transposes defines the transpose, and gives those of the dividend and the divisor.
func (s sheet) transposes() []doc.Block {
	blocks := []doc.Block{s.Para("dual.transpose", s.X),
		displayList(s.formula("f^* = #1", s.Dividend.Transpose(s.X)), s.formula("g^* = #1", s.Divisor.Transpose(s.X)))}
	if s.Dividend.Valuation(s.X) > 0 {
		blocks = append(blocks, s.Para("dual.no-constant", s.Dividend.Degree(s.X)))
	}
	return blocks
}

// beside sets the division next to its mirror image.
func (s sheet) beside(other zamansky.Long, layout Layout) doc.Block {
	part := func(s sheet, name string) []doc.Block {
		title := "dual.descending"
		if s.Ascending {
			title = "dual.ascending"
		}
		return []doc.Block{s.Para(title), s.figure(name, layout)}
	}
	return doc.Beside{Parts: [][]doc.Block{part(s, "original"), part(s.newSheet(other), "mirror")}}
}
