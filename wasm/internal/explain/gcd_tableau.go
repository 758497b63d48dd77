package explain

import (
	"slices"
	"strconv"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// A tableau is one of Pomey's, with its determinants, ready to draw.
type tableau struct {
	Writer
	pomey.Tableau
	minors []poly.Poly
	roles
}

// symbol is Rᵢ,ⱼ or rᵢ,ⱼ, and Rᵢ or rᵢ when j = i + 1.
func (t tableau) symbol(i, j int) typeset.Formula {
	if j == i+1 {
		return t.formula("#1_#2", t.initial(), i)
	}
	return t.formula("#1_{#2,#3}", t.initial(), i, j)
}

// initial is the letter that names the determinants.
func (t tableau) initial() string {
	if t.Kind == pomey.Bezout {
		return "r"
	}
	return "R"
}

// index is the letter for a level, which must not be taken for the imaginary unit.
func (t tableau) index() string {
	if t.Numbers.Kind() == numbers.Complex {
		return "k"
	}
	return "i"
}

// value is that of Rᵢ,ⱼ.
func (t tableau) value(i, j int) poly.Poly { return t.minors[i].Coeff(t.X, j-1) }

// columnName says which polynomial a column lists.
func (t tableau) columnName(c pomey.Column) (typeset.Formula, doc.Mark) {
	switch {
	case c.U.IsZero():
		return t.shifted(c.Index, t.formula(t.low)), markOf[t.low]
	case c.V.IsZero():
		return t.shifted(c.Index, t.formula(t.high)), markOf[t.high]
	}
	return t.mixed(c.Index), doc.OfBoth
}

// mixed is gᵢf − fᵢg, or the other way round if g has the higher degree.
func (t tableau) mixed(i any) typeset.Formula {
	return t.formula("#2_#3 #1 - #1_#3 #2", t.high, t.low, i)
}

// generic writes the polynomial of the given degree whose coefficients are letter0, letter1, ….
func (t tableau) generic(letter string, degree int) typeset.Formula {
	coeffs := make([]poly.Poly, degree+1)
	for k := range coeffs {
		coeffs[k] = poly.Var(letter + strconv.Itoa(k))
	}
	return typeset.Ascending(poly.FromCoeffs(t.X, coeffs), t.X)
}

// genericEntry is an entry for general f and g: a coefficient aₖ or bₖ, or the sum of products in gᵢf − fᵢg.
func (t tableau) genericEntry(c pomey.Column, row int) poly.Poly {
	a, b := letterOf[t.high], letterOf[t.low]
	coefficient := func(letter string, k, degree int) poly.Poly {
		if k < 0 || k > degree {
			return poly.Poly{}
		}
		return poly.Var(letter + strconv.Itoa(k))
	}
	switch {
	case c.U.IsZero():
		return coefficient(b, row-c.Index, t.N)
	case c.V.IsZero():
		return coefficient(a, row-c.Index, t.M)
	}
	var sum poly.Poly
	for k := range min(c.Index, row) + 1 {
		other := row + c.Index + 1 - k
		sum = sum.Add(coefficient(a, k, t.M).Mul(coefficient(b, other, t.N))).
			Sub(coefficient(a, other, t.M).Mul(coefficient(b, k, t.N)))
	}
	return sum
}

// grid draws the tableau with all but Rᵢ,ⱼ peeled off. If letters is set, its entries are those of general f and g.
func (t tableau) grid(i, j int, letters bool) doc.Grid {
	grid := doc.Grid{Kind: doc.Tableau, Caption: t.text("tableau.caption", t.symbol(i, j)), Rows: make([]doc.GridRow, len(t.Entries))}
	first, end := t.Window(i)
	for c, column := range t.Columns {
		name, source := t.columnName(column)
		grid.Heads = append(grid.Heads, name)
		for r := range t.Entries {
			entry, marks := t.Entries[r][c], source
			if letters {
				entry = t.genericEntry(column, r)
			}
			if source != doc.OfBoth && (r < column.Index || r > column.Poly.Degree(t.X)) {
				marks = doc.Structural
			}
			switch inside := first <= c && c < end; {
			case inside && r == j-1 && j <= i:
				marks |= doc.Current
			case inside && r == first && j <= i:
				marks |= doc.Replaced
			case !inside || r < first || r >= end:
				marks |= doc.Peeled
			}
			grid.Rows[r].Head = doc.Math(t.power(r))
			grid.Rows[r].Cells = append(grid.Rows[r].Cells, doc.Cell{Formula: t.poly(entry), Marks: marks})
		}
	}
	return grid
}

// gridWithSwitch is the grid with its switch between values and letters.
func (t tableau) gridWithSwitch(view doc.View, key string, i, j int) []doc.Block {
	buttons, chosen := t.choices(view, key+"-letters", "tableau.show", "tableau.values", "tableau.letters")
	blocks := []doc.Block{copyable(key, t.grid(i, j, chosen == 1)), buttons}
	if chosen == 1 {
		m, n := inOrder(t.roles, t.M, t.N)
		blocks = append(blocks, t.Para("tableau.generic", t.generic("a", m), t.generic("b", n)))
	}
	return blocks
}

// explorer lets the reader choose a determinant among those of the given levels, starting at Rᵢ,ⱼ.
func (t tableau) explorer(key string, levels []int, i, j int) doc.Live {
	return func(view doc.View) []doc.Block {
		i, j := i, j
		if chosen := view.Int(key+"-level", 0, len(t.minors)-1, i); slices.Contains(levels, chosen) {
			i = chosen
		}
		j = view.Int(key+"-row", 1, i+1, min(j, i+1))
		pick := func(level, row int, chosen bool) doc.Button {
			set := doc.View{key + "-level": strconv.Itoa(level), key + "-row": strconv.Itoa(row)}
			return doc.Button{Label: doc.Math(t.symbol(level, row)), Set: set, Choice: true, Chosen: chosen}
		}
		frames, rows := doc.Buttons{Label: t.text("tableau.peel")}, doc.Buttons{Label: t.text("tableau.move")}
		for _, level := range levels {
			frames.Items = append(frames.Items, pick(level, level+1, level == i))
		}
		for row := 1; row <= i+1; row++ {
			rows.Items = append(rows.Items, pick(i, row, row == j))
		}
		blocks := []doc.Block{rows}
		if len(levels) > 1 {
			blocks = []doc.Block{frames, rows}
		}
		working := t.offerDeterminant(view, key, t.symbol(i, j), t.Block(i, j), t.value(i, j))
		return slices.Concat(blocks, t.gridWithSwitch(view, key, i, j), t.howTaken(i, j), working)
	}
}

// howTaken says how Rᵢ,ⱼ is taken from the tableau, and what it comes to.
func (t tableau) howTaken(i, j int) []doc.Block {
	const largestRepeated = 6 // order
	sentence := t.Para("tableau.whole", t.symbol(i, j))
	switch {
	case j <= i:
		sentence = t.Para("tableau.moved", t.symbol(i, j), t.symbol(i, i+1), t.power(j-1), t.power(i))
	case i > 0 && t.Kind == pomey.Sylvester:
		sentence = t.Para(t.Lang.Plural("tableau.frames", i), t.symbol(i, j), i)
	case i > 0:
		sentence = t.Para(t.Lang.Plural("tableau.corner", i), t.symbol(i, j), i)
	}
	block := t.Block(i, j)
	if i == 0 || len(block) == 1 || len(block) > largestRepeated || !small(t.value(i, j)) {
		return []doc.Block{sentence, t.Display("#1 = #2", t.symbol(i, j), t.value(i, j))}
	}
	grid := t.determinant(block, doc.Math(t.symbol(i, j)))
	grid.Before, grid.After = t.formula("#1 =", t.symbol(i, j)), t.formula("= #1", t.value(i, j))
	if j <= i {
		for c := range grid.Rows[0].Cells {
			grid.Rows[0].Cells[c].Marks = doc.Current
		}
	}
	return []doc.Block{sentence, grid}
}

// peeling is the document's figure: the explorer of every level, starting at Rᵢ,ⱼ.
func (t tableau) peeling(i, j int) doc.Block {
	return mainFigure(t.explorer("peel", t.levels(), i, j))
}

// setUpStep is the step that sets the tableau up, and shows it in the given picture.
func (t tableau) setUpStep(picture ...doc.Block) doc.Block {
	m, n := inOrder(t.roles, t.M, t.N)
	blocks := []doc.Block{
		t.Para("tableau.first", m, n, t.X, len(t.Entries), t.shifts("f", n), t.shifts("g", m)),
		t.Para("tableau.legend", t.tinted("f"), t.tinted("g")),
	}
	switch {
	case t.N == 0:
		blocks = []doc.Block{t.Para("tableau.constant", t.low, t.X, t.shifts(t.low, t.M))}
	case t.Kind == pomey.Bezout:
		blocks = t.secondTableauColumns()
	}
	return t.step("tableau.title", append(blocks, picture...)...)
}

// shifts lists the first count of f, xf, x²f, …, for the polynomial with the name.
func (t tableau) shifts(name string, count int) typeset.Formula {
	var all []typeset.Formula
	for k := range count {
		all = append(all, t.shifted(k, t.formula(name)))
	}
	return elided(all)
}

// secondTableauColumns sets up the columns of the second tableau.
func (t tableau) secondTableauColumns() []doc.Block {
	const mostWorkedOut = 6
	general := t.mixed(t.index())
	blocks := []doc.Block{t.Para("tableau.second", t.M, t.X, general, t.index())}
	for _, c := range t.Columns[:min(t.N, mostWorkedOut)] {
		if small(c.Poly, c.U, c.V) {
			worked := typeset.Sum(t.Numbers.Scaled(c.U, t.formula(t.high)), t.minus(t.Numbers.Neg(c.V), t.formula(t.low)))
			blocks = append(blocks, chain(t.mixed(c.Index), worked, t.collected(c.Poly)))
		}
	}
	if t.M == t.N {
		return append(blocks, t.Para("tableau.second-equal", t.X))
	}
	return append(blocks, t.Para("tableau.second-columns", t.X, t.shifts(t.low, t.M-t.N)),
		t.Para("tableau.legend-mixed", typeset.Tint("of-both", general), t.tinted(t.low)))
}

// listing is the table of every determinant.
func (t tableau) listing(marked int) doc.Block {
	letter, i := t.initial(), t.index()
	table := doc.Table{Caption: t.text("minors.all"), Head: []doc.Text{
		t.math("#1", i), t.math("#1_#2", letter, i), t.math("#1_{#3,1} + #1_{#3,2} #2 + ⋯ + #1_#3 #2^#3", letter, t.X, i)}}
	for i, minor := range t.minors {
		table.Rows = append(table.Rows, doc.TableRow{Marked: i == marked, Cells: []doc.Text{
			t.math("#1", i), t.math("#1", t.value(i, i+1)), doc.Math(t.Numbers.Rising(minor, t.X))}})
	}
	return table
}

func (t tableau) levels() []int {
	levels := make([]int, len(t.minors))
	for i := range levels {
		levels[i] = i
	}
	return levels
}
