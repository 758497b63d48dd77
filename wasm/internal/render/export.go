package render

import (
	"strconv"
	"strings"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/words"
)

// A Format is a notation to export in, named by its file extension.
type Format string

// The formats.
const (
	LaTeX    Format = "tex"
	Markdown Format = "md"
	MathML   Format = "xml"
	Plain    Format = "txt"
	SVG      Format = "svg" // for one figure only
)

// A notation spells each kind of block in one format.
type notation interface {
	text(doc.Text) string
	paragraph(doc.Text) string
	heading(level int, title doc.Text) string
	newPage() string
	display(typeset.Formula) string
	table(doc.Table) string
	grid(doc.Grid) string
	whole(body string) string // of several blocks
}

// An Exporter writes documents as text, for what the reader has chosen.
type Exporter struct {
	Format Format
	Lang   words.Lang
	View   doc.View
}

func (e Exporter) notation() notation {
	switch e.Format {
	case LaTeX:
		return latex{}
	case Markdown:
		return markdown{}
	case MathML:
		return mathml{}
	}
	return plain{}
}

// Document writes all of d. In LaTeX that is the body of a document, and needs only amsmath.
func (e Exporter) Document(d doc.Document) string {
	n := e.notation()
	parts := append([]string{n.heading(1, d.Title)}, e.blocks(d.Given, 2)...)
	for _, section := range []struct {
		title  string
		blocks []doc.Block
	}{{"section.answer", d.Answer}, {"section.check", d.Check}, {"section.steps", d.Steps}} {
		if len(section.blocks) > 0 {
			parts = append(parts, n.heading(2, e.Lang.Text(section.title)))
			parts = append(parts, e.blocks(section.blocks, 3)...)
		}
	}
	return n.whole(strings.Join(append(parts, e.blocks(d.Body, 2)...), "\n\n")) + "\n"
}

// Part writes one part alone. A bare formula has no delimiters but Markdown's, so that it pastes anywhere.
func (e Exporter) Part(part doc.Copyable) string {
	switch {
	case e.Format == SVG:
		return picture(part, e.View)
	case part.Bare.IsEmpty():
		parts := e.blocks(part.Blocks, 3)
		if len(parts) == 1 {
			return parts[0]
		}
		return e.notation().whole(strings.Join(parts, "\n\n"))
	case e.Format == LaTeX:
		return part.Bare.LaTeX()
	case e.Format == Plain:
		return part.Bare.Text()
	}
	return e.notation().display(part.Bare)
}

// blocks spells each block, with headings of the given level. Their steps are numbered from 1.
func (e Exporter) blocks(blocks []doc.Block, level int) []string {
	steps := 0
	return e.numbered(blocks, level, &steps)
}

// numbered is [Exporter.blocks] after some steps, so that the count goes on through blocks that only group others.
func (e Exporter) numbered(blocks []doc.Block, level int, steps *int) (parts []string) {
	n := e.notation()
	titled := func(title doc.Text, inner []doc.Block) {
		parts = append(parts, n.heading(level, title))
		parts = append(parts, e.blocks(inner, level+1)...)
	}
	for _, block := range blocks {
		switch b := block.(type) {
		case doc.Para:
			parts = append(parts, n.paragraph(b.Text))
		case doc.Note:
			parts = append(parts, n.paragraph(b.Text))
		case doc.Plot:
			parts = append(parts, e.plot(b))
		case doc.Display:
			parts = append(parts, n.display(b.Formula))
		case doc.Table:
			parts = append(parts, n.table(b))
		case doc.Grid:
			parts = append(parts, n.grid(b))
		case doc.Step:
			*steps++
			titled(append(doc.Words(strconv.Itoa(*steps)+". "), b.Title...), b.Blocks)
		case doc.Fold:
			titled(b.Title, b.Blocks)
		case doc.Sheet:
			if len(parts) > 0 {
				parts = append(parts, n.newPage())
			}
			titled(b.Title, b.Blocks)
		default:
			parts = append(parts, e.numbered(doc.Inner(b, e.View), level, steps)...)
		}
	}
	return parts
}

// plot draws p in LaTeX. The other notations have no pictures, and describe it.
func (e Exporter) plot(p doc.Plot) string {
	if e.Format == LaTeX {
		return latexPlot(p)
	}
	return e.notation().paragraph(p.Description)
}

// spell writes each span of text by the function for its kind.
func spell(text doc.Text, words, stressed func(string) string, math func(typeset.Formula) string) string {
	var out strings.Builder
	for _, span := range text {
		switch {
		case span.Stressed:
			out.WriteString(stressed(words(span.Words)))
		case span.Math.IsEmpty():
			out.WriteString(words(span.Words))
		default:
			out.WriteString(math(span.Math))
		}
	}
	return out.String()
}

// tableCells spells a table's headings and rows.
func tableCells(n notation, t doc.Table) (rows [][]string) {
	for _, row := range append([]doc.TableRow{{Cells: t.Head}}, t.Rows...) {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, n.text(cell))
		}
		rows = append(rows, cells)
	}
	return rows
}

// gridCells spells a grid's entries, after its headings if it is a tableau.
func gridCells(grid doc.Grid, math func(typeset.Formula) string) (rows [][]string) {
	for _, row := range grid.Cells() {
		var cells []string
		for _, cell := range row {
			if cell.Marks.Has(doc.Hidden) {
				cell.Formula = typeset.Formula{}
			}
			cells = append(cells, math(cell.Formula))
		}
		rows = append(rows, cells)
	}
	return rows
}

// columnWidths returns the length of the longest cell in each column, and their sum with a gap after each.
func columnWidths(rows [][]string) (widths []int, total int) {
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], len([]rune(cell)))
		}
	}
	for _, width := range widths {
		total += width + 2
	}
	return widths, total
}
