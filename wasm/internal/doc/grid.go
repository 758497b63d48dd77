package doc

import "eliminant/algebra/typeset"

// A Grid is formulas in rows and columns.
type Grid struct {
	Kind    GridKind
	Caption Text
	Heads   []typeset.Formula // of the columns, if they have any
	Rows    []GridRow

	Before, After typeset.Formula // set to the left and right, as in R₁ = |…| = 7
}

// Cells returns the cells row by row. A tableau's headings are its first row and its first column, marked Structural.
func (g Grid) Cells() (rows [][]Cell) {
	if g.Kind != Tableau {
		for _, row := range g.Rows {
			rows = append(rows, row.Cells)
		}
		return rows
	}
	rows = [][]Cell{{{}}}
	for _, head := range g.Heads {
		rows[0] = append(rows[0], Cell{Formula: head, Marks: Structural})
	}
	for _, row := range g.Rows {
		rows = append(rows, append([]Cell{{Formula: row.Head[0].Math, Marks: Structural}}, row.Cells...))
	}
	return rows
}

// A GridKind says how a grid is drawn.
type GridKind string

// The kinds of grid.
const (
	Tableau     GridKind = "tableau"     // with labelled rows and columns
	Determinant GridKind = "determinant" // between bars
	Division    GridKind = "division"    // with rules, as on paper
	Synthetic   GridKind = "synthetic"   // a division that shows only the coefficients
)

// IsDivision reports whether the grid is drawn with the rules that its cells ask for.
func (k GridKind) IsDivision() bool { return k == Division || k == Synthetic }

// A GridRow is a row of a [Grid]. In a division its head is for screen readers only.
type GridRow struct {
	Head  Text
	Cells []Cell
}

// A Cell is an entry of a [Grid].
type Cell struct {
	Formula typeset.Formula
	Marks   Mark
}

// A Mark is a set of ways in which a cell stands out.
type Mark uint16

// The marks.
const (
	OfF        Mark = 1 << iota // a coefficient of f
	OfG                         // a coefficient of g
	OfBoth                      // made from both
	Structural                  // a zero whatever f and g are
	Peeled                      // outside the determinant
	Replaced                    // in the row that another takes the place of
	Current                     // a pivot, a moved row or the newest line
	RuleAbove
	RuleBelow
	RuleLeft
	AlignLeft
	Hanging // may reach into the empty cell at its left
	Hidden  // keeps its room, for a line not yet written
)

// Has reports whether m has any of the other marks.
func (m Mark) Has(other Mark) bool { return m&other != 0 }
