package render

import (
	"strings"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

type plain struct{}

func (plain) text(text doc.Text) string        { return text.String() }
func (plain) paragraph(text doc.Text) string   { return text.String() }
func (plain) newPage() string                  { return "\f" }
func (plain) whole(body string) string         { return body }
func (plain) display(f typeset.Formula) string { return "    " + f.Text() }

func (plain) heading(level int, title doc.Text) string {
	text := title.String()
	switch width := len([]rune(text)); level {
	case 1:
		return text + "\n" + strings.Repeat("=", width)
	case 2:
		return text + "\n" + strings.Repeat("-", width)
	}
	return text
}

func padding(cell string, width int) string { return strings.Repeat(" ", width-len([]rune(cell))) }

func (p plain) table(t doc.Table) string {
	rows := tableCells(p, t)
	widths, _ := columnWidths(rows)
	lines := make([]string, len(rows))
	for i, row := range rows {
		for j, cell := range row {
			lines[i] += cell + padding(cell, widths[j]+3)
		}
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	return strings.Join(lines, "\n")
}

func (plain) grid(grid doc.Grid) string {
	rows := gridCells(grid, typeset.Formula.Text)
	widths, _ := columnWidths(rows)
	if grid.Kind.IsDivision() {
		return plainDivision(grid, rows, widths)
	}
	before := grid.Before.Text()
	lines := make([]string, len(rows))
	for i, row := range rows {
		for j, cell := range row {
			lines[i] += padding(cell, widths[j]+2) + cell
		}
		if grid.Kind == doc.Determinant {
			lines[i] = "|" + lines[i] + "  |"
		}
		if i == len(rows)/2 {
			lines[i] = strings.TrimRight(before+" "+lines[i]+" "+grid.After.Text(), " ")
		} else {
			lines[i] = padding("", len([]rune(before))+1) + lines[i]
		}
	}
	return strings.Join(lines, "\n")
}

// plainDivision draws the spelled rows of a division, with dashes and bars for its rules.
func plainDivision(grid doc.Grid, rows [][]string, widths []int) string {
	var lines []string
	for i, row := range grid.Rows {
		var above, text, below string
		for j, cell := range row.Cells {
			edge := " "
			if cell.Marks.Has(doc.RuleLeft) {
				edge = " | "
			} else if grid.Kind == doc.Synthetic && widths[j] > 0 {
				edge = "  "
			}
			if spelled := rows[i][j]; cell.Marks.Has(doc.AlignLeft) {
				text += edge + spelled + padding(spelled, widths[j])
			} else {
				text += edge + padding(spelled, widths[j]) + spelled
			}
			rule := func(mark doc.Mark) string {
				if cell.Marks.Has(mark) && !cell.Marks.Has(doc.Hidden) {
					return strings.Repeat("-", len(edge)+widths[j])
				}
				return edge + padding("", widths[j])
			}
			above, below = above+rule(doc.RuleAbove), below+rule(doc.RuleBelow)
		}
		for k, line := range []string{above, text, below} {
			if k == 1 || strings.Contains(line, "-") {
				lines = append(lines, strings.TrimRight(line, " "))
			}
		}
	}
	return strings.Join(lines, "\n")
}
