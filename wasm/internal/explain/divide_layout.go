package explain

import (
	"maps"
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/zamansky"
	"eliminant/wasm/internal/doc"
)

// A Layout is a way to set out long division on paper.
type Layout string

// The layouts.
const (
	French  Layout = "french"  // the divisor at the right, and the quotient under it
	English Layout = "english" // the divisor at the left of a bracket, and the quotient on top
)

// A sheet sets out a long division. Each power has two columns, its sign and its term, so that both line up.
type sheet struct {
	Writer
	zamansky.Long
	powers []int // in the order of the columns
}

func (w Writer) newSheet(long zamansky.Long) sheet {
	present := map[int]bool{}
	note := func(p poly.Poly) {
		for exps := range p.Terms([]string{long.X}) {
			present[exps[0]] = true
		}
	}
	note(long.Dividend)
	for _, line := range long.Lines {
		note(line.Product)
	}
	if len(present) == 0 {
		present[0] = true
	}
	return sheet{w, long, slices.Sorted(maps.Keys(present))}
}

// ordered writes p in the direction of the division.
func (s sheet) ordered(p poly.Poly) typeset.Formula {
	if s.Ascending {
		return s.rising(p)
	}
	return s.collected(p)
}

// cells spreads p over the columns, and returns them with the first and last that it fills.
// If p is 0, that is written in the column zeroAt.
func (s sheet) cells(p poly.Poly, zeroAt int) (cells []doc.Cell, first, last int) {
	cells = make([]doc.Cell, 2*len(s.powers)+1)
	first = -1
	for i, power := range s.powers {
		c := p.Coeff(s.X, power)
		if c.IsZero() {
			continue
		}
		sign := "+"
		if s.hasMinus(c) {
			sign, c = "−", c.Neg()
		}
		if first < 0 {
			first = 2 * i
			if sign == "+" {
				sign = ""
			}
		}
		last = 2*i + 1
		if sign != "" {
			cells[last-1].Formula = typeset.Symbol(sign)
		}
		cells[last].Formula = typeset.Factor(s.Numbers.Monomial(c, s.X, power))
	}
	if first < 0 {
		cells[zeroAt].Formula, first, last = typeset.Int(0), zeroAt, zeroAt
	}
	return cells, first, last
}

// working is the dividend, and two rows for each line, of which only the first lines are written yet.
func (s sheet) working(lines int) []doc.GridRow {
	dividend, _, _ := s.cells(s.Numbers.Mul(s.Dividend, s.Over), 1)
	rows := []doc.GridRow{{Head: s.text("layout.dividend"), Cells: dividend}}
	for i, line := range s.Lines {
		product, first, last := s.cells(line.Product, 1)
		opening := "−("
		if !product[first].Formula.IsEmpty() {
			opening += "−"
		}
		product[first] = doc.Cell{Formula: typeset.Symbol(opening), Marks: doc.Hanging}
		product[last+1] = doc.Cell{Formula: typeset.Symbol(")"), Marks: doc.AlignLeft}
		rest, _, restLast := s.cells(line.Rest, last)
		for j := range product {
			if first <= j && j <= max(last+1, restLast) {
				product[j].Marks |= doc.RuleBelow
			}
			if i >= lines {
				product[j].Marks, rest[j].Marks = product[j].Marks|doc.Hidden, doc.Hidden
			} else if i == lines-1 && lines < len(s.Lines) && !rest[j].Formula.IsEmpty() {
				rest[j].Marks = doc.Current
			}
		}
		rows = append(rows, doc.GridRow{Head: s.text("layout.subtract"), Cells: product})
		rows = append(rows, doc.GridRow{Head: s.text("layout.rest"), Cells: rest})
	}
	return rows
}

// grid draws the division after the given number of lines.
func (s sheet) grid(layout Layout, lines int) doc.Grid {
	var quotient poly.Poly
	for _, line := range s.Lines[:lines] {
		quotient = quotient.Add(line.Coeff.Shift(s.X, line.Power))
	}
	if layout == English { // The quotient stands in the same columns, so its powers need some too.
		for _, line := range s.Lines {
			if !slices.Contains(s.powers, line.Power) {
				s.powers = append(slices.Clip(s.powers), line.Power)
			}
		}
	}
	s.powers = slices.Sorted(slices.Values(s.powers))
	if !s.Ascending {
		slices.Reverse(s.powers)
	}
	grid := doc.Grid{Kind: doc.Division, Caption: s.text("layout.caption", s.ordered(s.Dividend), s.ordered(s.Divisor))}
	unwritten := lines == 0 && len(s.Lines) > 0
	if layout == English {
		grid.Rows = s.inEnglishLayout(s.working(lines), quotient, unwritten)
	} else {
		grid.Rows = s.inFrenchLayout(s.working(lines), quotient, unwritten)
	}
	return grid
}

// inFrenchLayout adds a column at the right of the working, with the divisor and under it the quotient.
func (s sheet) inFrenchLayout(rows []doc.GridRow, quotient poly.Poly, unwritten bool) []doc.GridRow {
	if len(rows) == 1 {
		rows = append(rows, doc.GridRow{Head: s.text("layout.quotient"), Cells: make([]doc.Cell, len(rows[0].Cells))})
	}
	for i := range rows {
		cell := doc.Cell{Marks: doc.RuleLeft | doc.AlignLeft}
		if i == 0 {
			cell.Formula, cell.Marks = s.ordered(s.Divisor), cell.Marks|doc.RuleBelow
		} else if i == 1 && !unwritten {
			cell.Formula = typeset.Tint("kept", s.ordered(quotient))
		}
		rows[i].Cells = append(rows[i].Cells, cell)
	}
	return rows
}

// inEnglishLayout adds the quotient above the working, and the divisor at its left.
func (s sheet) inEnglishLayout(rows []doc.GridRow, quotient poly.Poly, unwritten bool) []doc.GridRow {
	top, _, _ := s.cells(quotient, 2*len(s.powers)-1)
	for j := range top {
		if !top[j].Formula.IsEmpty() {
			top[j].Formula = typeset.Tint("kept", top[j].Formula)
		}
		if unwritten {
			top[j].Marks = doc.Hidden
		}
		rows[0].Cells[j].Marks |= doc.RuleAbove
	}
	rows[0].Cells[0].Marks |= doc.RuleLeft
	rows = append([]doc.GridRow{{Head: s.text("layout.quotient"), Cells: top}}, rows...)
	for i := range rows {
		rows[i].Cells = append([]doc.Cell{{}}, rows[i].Cells...)
	}
	rows[1].Cells[0].Formula = s.ordered(s.Divisor)
	return rows
}

// figure is the finished division, ready to copy.
func (s sheet) figure(name string, layout Layout) doc.Block {
	return copyable(name, s.grid(layout, len(s.Lines)))
}
