package explain

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/sturm"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

func signText(sign int) doc.Text { return doc.Math(typeset.Symbol([]string{"−", "0", "+"}[sign+1])) }

// SturmSteps tells how Sturm's sequence counts the real roots and separates them.
func (w Writer) SturmSteps(s sturm.Sequence, intervals []sturm.Interval) []doc.Block {
	steps, letter := []doc.Block{w.sturmSequence(s)}, "S"
	if s.HasRepeatedRoot() {
		letter = "T"
		blocks := []doc.Block{w.Para("sturm.repeated", len(s.Terms)-1)}
		for k, p := range s.Simple {
			blocks = append(blocks, w.Display("T_#1 = #2", k, p))
		}
		steps = append(steps, w.step("sturm.repeated-title", blocks...))
	}
	left, right := s.AtInfinity()
	table := w.signTable(letter, len(left))
	table.Rows = []doc.TableRow{w.signRow(w.math("-∞"), left), w.signRow(w.math("+∞"), right)}
	steps = append(steps, w.step("sturm.count-title", w.Para("sturm.theorem", w.Main), table,
		w.Para("sturm.count", w.math("#1 - #2 = #3", left.Changes(), right.Changes(), s.Count()))))
	if len(intervals) > 0 {
		steps = append(steps, w.separation(letter, intervals))
	}
	return steps
}

func (w Writer) sturmSequence(s sturm.Sequence) doc.Block {
	blocks := []doc.Block{w.Para("sturm.sequence"), w.Display("S_0 = f = #1", s.Terms[0].Poly)}
	var divisions []doc.Block
	for k := 1; k < len(s.Terms); k++ {
		term := s.Terms[k]
		blocks = append(blocks, w.Display("S_#1 = #2", k, term.Poly))
		scaled := w.Numbers.Scaled(term.Scale, w.formula("S_#1", k))
		if k == 1 {
			divisions = append(divisions, w.Display("f′ = #1 = #2", s.Terms[0].Poly.Derivative(w.Main), scaled))
		} else {
			divisions = append(divisions, w.Display("S_#1 = @2 S_#3 - #4", k-2, term.Quotient, k-1, scaled))
		}
	}
	return w.step("sturm.sequence-title", append(blocks, w.fold("sturm.divisions", divisions...))...)
}

func (w Writer) signTable(letter string, count int) doc.Table {
	table := doc.Table{Caption: w.text("sturm.signs"), Head: []doc.Text{w.math("#1", w.Main)}}
	for k := range count {
		table.Head = append(table.Head, w.math("#1_#2", letter, k))
	}
	table.Head = append(table.Head, w.math("V"))
	return table
}

func (w Writer) signRow(at doc.Text, signs sturm.Signs) doc.TableRow {
	row := doc.TableRow{Cells: []doc.Text{at}}
	for _, sign := range signs {
		row.Cells = append(row.Cells, signText(sign))
	}
	row.Cells = append(row.Cells, w.math("#1", signs.Changes()))
	return row
}

func (w Writer) separation(letter string, intervals []sturm.Interval) doc.Block {
	table := w.signTable(letter, len(intervals[0].From.Signs))
	var places []doc.Block
	for i, interval := range intervals {
		if i == 0 || !intervals[i-1].To.At.Equal(interval.From.At) {
			table.Rows = append(table.Rows, w.signRow(w.math("#1", interval.From.At), interval.From.Signs))
		}
		table.Rows = append(table.Rows, w.signRow(w.math("#1", interval.To.At), interval.To.Signs))
		name := w.rootName(len(intervals), i)
		place := w.formula("#1 < #2 < #3", interval.From.At, name, interval.To.At)
		if interval.To.IsRoot() {
			place = w.formula("#1 = #2", name, interval.To.At)
		}
		places = append(places, w.withMultiplicity(place, interval.Multiplicity))
	}
	blocks := append([]doc.Block{w.Para("sturm.separate"), table}, places...)
	if slices.ContainsFunc(intervals, func(i sturm.Interval) bool { return i.Multiplicity > 1 }) {
		blocks = append(blocks, w.Para("sturm.multiplicities"))
	}
	return w.step("sturm.separate-title", blocks...)
}

// DeterminantSigns tells how the signs of Pomey's determinants of f and f′ count the real roots of f.
func (w Writer) DeterminantSigns(f poly.Poly, d sturm.Determinants) []doc.Block {
	t, n := tableau{w, d.Tableau, d.Minors, rolesOf(false)}, f.Degree(w.Main)
	names := []doc.Text{w.math("a_#1", n)}
	for i := n - 1; i >= 0; i-- {
		names = append(names, doc.Math(t.symbol(i, i+1)))
	}
	values := doc.Table{Caption: w.text("signs.values-title"), Head: []doc.Text{nil, w.text("signs.value"), w.text("signs.sign")}}
	for i, value := range d.Values {
		values.Rows = append(values.Rows, doc.TableRow{Cells: []doc.Text{names[i], w.math("#1", value), signText(d.Signs[i])}})
	}
	listing := []doc.Block{w.Para("signs.values", n), values}
	if d.Distinct() < n {
		listing = append(listing, w.Para(w.Lang.Plural("signs.last-zeros", n-d.Distinct()), n-d.Distinct(), d.Distinct()))
	}
	derivative := w.Display("g = f′ = #1", f.Derivative(w.Main))
	return []doc.Block{
		w.step("signs.tableau-title", w.Para("signs.tableau"), w.Display("f = #1", f), derivative, t.peeling(0, 1)),
		w.step("signs.values-title", listing...),
		w.step("signs.count-title", w.countingPairs(d, names)...),
	}
}

func (w Writer) countingPairs(d sturm.Determinants, names []doc.Text) []doc.Block {
	blocks := []doc.Block{w.Para("signs.rule")}
	if slices.ContainsFunc(d.Pairs, func(p sturm.Pair) bool { return p.Zeros() > 0 }) {
		blocks = append(blocks, w.Para("signs.rule-zeros"))
	}
	table := doc.Table{Caption: w.text("signs.count-title")}
	table.Head = []doc.Text{w.text("signs.pair"), w.text("signs.signs"), w.text("signs.counts")}
	var counts []typeset.Formula
	for _, pair := range d.Pairs {
		var signs []doc.Text
		for _, sign := range d.Signs[pair.From : pair.To+1] {
			signs = append(signs, signText(sign))
		}
		counts = append(counts, typeset.Int(pair.Count))
		table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{
			commas([]doc.Text{names[pair.From], names[pair.To]}), commas(signs), w.math("#1", pair.Count)}})
	}
	total := typeset.Join("=", unrepeated([]typeset.Formula{typeset.Sum(counts...), typeset.Int(d.Count())})...)
	return append(blocks, table, w.Para("sturm.count", total))
}
