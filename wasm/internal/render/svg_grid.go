package render

import (
	g "maragu.dev/gomponents"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/lettering"
)

// gridFontSize is the size of the type in a saved grid, in pixels.
const gridFontSize = 20

// A gridSheet is a grid laid out as a picture.
type gridSheet struct {
	kind          doc.GridKind
	entries       [][]entry
	xs, ys        []float64 // the edges of the columns and of the rows
	ascents       []float64 // from the top of each row to its baseline
	before, after lettering.Box
	width, height float64
}

type entry struct {
	lettering.Box
	marks doc.Mark
}

// entriesOf letters a grid's cells, after its headings if it is a tableau.
func entriesOf(grid doc.Grid) (rows [][]entry) {
	for _, row := range grid.Cells() {
		var entries []entry
		for _, cell := range row {
			entries = append(entries, entry{lettering.Of(cell.Formula), cell.Marks})
		}
		rows = append(rows, entries)
	}
	return rows
}

// padding is the room at each side of an entry. The terms of a division stand close, as in a polynomial.
func (s gridSheet) padding(marks doc.Mark) float64 {
	if s.kind == doc.Division && !marks.Has(doc.RuleLeft) {
		return 0.12 * gridFontSize
	}
	return 0.5 * gridFontSize
}

func layOutGrid(grid doc.Grid) gridSheet {
	const margin, leading = 1.2 * gridFontSize, 0.3
	s := gridSheet{kind: grid.Kind, entries: entriesOf(grid), before: lettering.Of(grid.Before), after: lettering.Of(grid.After)}
	s.xs, s.ys = []float64{margin + s.before.Width*gridFontSize}, []float64{margin}
	var widths []float64
	for i, row := range s.entries {
		ascent, descent := lettering.Ascent, lettering.Descent
		for j, e := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			if e.Width > 0 {
				widths[j] = max(widths[j], e.Width*gridFontSize+2*s.padding(e.marks))
			}
			ascent, descent = max(ascent, e.Ascent), max(descent, e.Descent)
		}
		s.ascents = append(s.ascents, (ascent+leading)*gridFontSize)
		s.ys = append(s.ys, s.ys[i]+(ascent+descent+2*leading)*gridFontSize)
	}
	for j, width := range widths {
		s.xs = append(s.xs, s.xs[j]+width)
	}
	s.width, s.height = s.xs[len(widths)]+s.after.Width*gridFontSize+margin, s.ys[len(s.entries)]+margin
	return s
}

// backgroundOf is the colour behind a cell, if it has one.
func backgroundOf(marks doc.Mark) string {
	switch {
	case marks.Has(doc.Current):
		return "#d5e8dd"
	case marks.Has(doc.Peeled | doc.Replaced):
		return "#efede6"
	case marks.Has(doc.OfF):
		return "#e6eefb"
	}
	return ""
}

func (s gridSheet) draw() g.Node {
	left, right, top, bottom := s.xs[0], s.xs[len(s.xs)-1], s.ys[0], s.ys[len(s.ys)-1]
	var rules [][]doc.Point
	switch s.kind {
	case doc.Tableau:
		rules = append(rules, segment(left, s.ys[1], right, s.ys[1]), segment(s.xs[1], top, s.xs[1], bottom))
	case doc.Determinant:
		rules = append(rules, segment(left, top, left, bottom), segment(right, top, right, bottom))
	}
	var cells g.Group
	for i, row := range s.entries {
		for j, e := range row {
			if !e.marks.Has(doc.Hidden) {
				cells = append(cells, s.drawCell(i, j))
			}
			rules = append(rules, s.rulesOf(i, j)...)
		}
	}
	baseline := (top+bottom)/2 + gridFontSize/4
	return g.Group{cells, stroked(rules, ink, 1.2),
		lettered(s.before, doc.Point{X: left - (s.before.Width+0.2)*gridFontSize, Y: baseline}, gridFontSize, ink),
		lettered(s.after, doc.Point{X: right + 0.2*gridFontSize, Y: baseline}, gridFontSize, ink)}
}

func (s gridSheet) drawCell(i, j int) g.Node {
	e, left, right := s.entries[i][j], s.xs[j], s.xs[j+1]
	at := doc.Point{X: (left + right - e.Width*gridFontSize) / 2, Y: s.ys[i] + s.ascents[i]}
	if e.marks.Has(doc.AlignLeft) {
		at.X = left + s.padding(e.marks)
	} else if s.kind.IsDivision() {
		at.X = right - e.Width*gridFontSize - s.padding(e.marks)
	}
	colour := inkOf(e.marks)
	if e.marks.Has(doc.Peeled | doc.Replaced) {
		colour = softInk
	}
	background := backgroundOf(e.marks)
	return g.Group{g.If(background != "", rectangle(left, s.ys[i], right-left, s.ys[i+1]-s.ys[i], background)),
		g.If(e.Width > 0, lettered(e.Box, at, gridFontSize, colour))}
}

func (s gridSheet) rulesOf(i, j int) (rules [][]doc.Point) {
	marks, left, right, top, bottom := s.entries[i][j].marks, s.xs[j], s.xs[j+1], s.ys[i], s.ys[i+1]
	if marks.Has(doc.RuleLeft) {
		rules = append(rules, segment(left, top, left, bottom))
	}
	if marks.Has(doc.RuleAbove) {
		rules = append(rules, segment(left, top, right, top))
	}
	if marks.Has(doc.RuleBelow) && !marks.Has(doc.Hidden) {
		rules = append(rules, segment(left, bottom, right, bottom))
	}
	if marks.Has(doc.Replaced) {
		rules = append(rules, segment(left, (top+bottom)/2, right, (top+bottom)/2))
	}
	return rules
}
