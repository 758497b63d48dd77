package explain

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/synthetic"
	"eliminant/wasm/internal/doc"
)

// SyntheticGrid draws the finished synthetic division of f by g, which has degree 1 and an invertible first
// coefficient. Its last row is the quotient by x − r, for the root r of g, and then the remainder f(r).
func (w Writer) SyntheticGrid(f, g poly.Poly) doc.Grid {
	t, err := synthetic.Divide(w.Numbers, f, g, w.Main)
	if err != nil {
		panic(err)
	}
	return w.syntheticGrid(t, len(t.Columns))
}

// syntheticGrid draws a table of which only the first columns are worked out yet.
func (w Writer) syntheticGrid(t synthetic.Table, done int) doc.Grid {
	rule := doc.Cell{Marks: doc.RuleLeft}
	top := []doc.Cell{{Formula: w.quotient(t.Root)}, rule}
	carried, sums := []doc.Cell{{}, rule}, []doc.Cell{{}, {}}
	for i, column := range t.Columns {
		var marks doc.Mark
		if i >= done {
			marks = doc.Hidden
		} else if i == done-1 && done < len(t.Columns) {
			marks = doc.Current
		}
		product := doc.Cell{Formula: w.quotient(column.Carried), Marks: marks}
		if i == 0 {
			product = doc.Cell{}
		}
		sum := doc.Cell{Formula: typeset.Tint("kept", w.quotient(column.Sum)), Marks: marks}
		if i == len(t.Columns)-1 {
			top, carried, sums = append(top, doc.Cell{}), append(carried, doc.Cell{}), append(sums, rule)
			sum.Formula = w.quotient(column.Sum)
		}
		top, carried, sums = append(top, doc.Cell{Formula: w.quotient(column.Coeff)}), append(carried, product), append(sums, sum)
	}
	for j := 1; j < len(sums); j++ {
		sums[j].Marks |= doc.RuleAbove
	}
	caption := w.text("synthetic.caption", w.collected(t.Dividend), w.collected(t.Divisor))
	return doc.Grid{Kind: doc.Synthetic, Caption: caption, Rows: []doc.GridRow{
		{Head: w.text("synthetic.coefficients"), Cells: top},
		{Head: w.text("synthetic.products"), Cells: carried},
		{Head: w.text("synthetic.sums"), Cells: sums},
	}}
}

// SyntheticSteps sets out a synthetic division, reads the result off it, and says what the remainder means.
func (w Writer) SyntheticSteps(t synthetic.Table) []doc.Block {
	if t.Dividend.Degree(w.Main) < 1 {
		return []doc.Block{w.Para("synthetic.constant", w.Main)}
	}
	root := w.quotient(t.Root)
	setUp := slices.Concat(w.inverse(t.Divisor.Lead(w.Main)), []doc.Block{w.Para("synthetic.root", w.Main, root)})
	if missing := w.missingPowers(t.Dividend); missing != nil {
		setUp = append(setUp, w.Para(w.Lang.Plural("synthetic.missing", len(missing)), w.Lang.List("list.and", missing...)))
	}
	table := doc.Live(func(view doc.View) []doc.Block {
		stepper, done := w.stepper(view, "column", len(t.Columns), len(t.Columns))
		blocks := []doc.Block{copyable("division", w.syntheticGrid(t, done)), stepper}
		if 0 < done && done < len(t.Columns) {
			blocks = append(blocks, w.syntheticColumn(t, done-1))
		}
		return blocks
	})
	return []doc.Block{
		w.step("synthetic.title", append(setUp, w.Para("synthetic.rule", root), mainFigure(table))...),
		w.step("synthetic.read-title", w.readOff(t)...),
		w.RemainderTheorem(t.Dividend, t.Divisor, t.Result),
	}
}

// missingPowers names the powers that have a zero in the table, or only the first few of them.
func (w Writer) missingPowers(f poly.Poly) (powers []doc.Text) {
	const most = 4
	for k, c := range slices.Backward(f.Coeffs(w.Main)) {
		switch {
		case !c.IsZero():
		case len(powers) == most:
			return append(powers[:most-1], w.text("synthetic.others"))
		case k == 0:
			powers = append(powers, w.text("synthetic.constant-term"))
		default:
			powers = append(powers, doc.Math(w.power(k)))
		}
	}
	return powers
}

// syntheticColumn says how column i is worked out.
func (w Writer) syntheticColumn(t synthetic.Table, i int) doc.Block {
	c := t.Columns[i]
	if i == 0 {
		return w.Para("synthetic.bring-down", w.quotient(c.Sum))
	}
	return w.Para("synthetic.column", w.formula("@1·@2 = #3", w.quotient(t.Root), w.quotient(t.Columns[i-1].Sum), w.quotient(c.Carried)),
		w.formula("#1 + @2 = #3", w.quotient(c.Coeff), w.quotient(c.Carried), w.quotient(c.Sum)))
}

// readOff takes the quotient and the remainder from the bottom row.
func (w Writer) readOff(t synthetic.Table) []doc.Block {
	quotient, remainder := w.inLowestTerms(t.Quotient, t.Over, w.collected), w.inLowestTerms(t.Remainder, t.Over, w.collected)
	highest := w.power(t.Dividend.Degree(w.Main) - 1)
	lead := t.Divisor.Lead(w.Main)
	if lead.IsOne() {
		rule := w.Para("synthetic.read", highest)
		if len(t.Columns) == 2 {
			rule = w.Para("synthetic.read-constant")
		}
		return []doc.Block{rule, w.Display(`Q = #1, \quad R = #2`, quotient, remainder)}
	}
	monic := w.xMinus(t.Root)
	row := w.over(w.collected(t.ByMonic.Num()), t.ByMonic.Den())
	return []doc.Block{
		w.Para("synthetic.read-monic", monic, w.Numbers.Scaled(lead, monic), lead),
		chain(w.formula("Q"), typeset.Fraction(row, w.poly(lead)), quotient), w.Display("R = #1", remainder),
	}
}
