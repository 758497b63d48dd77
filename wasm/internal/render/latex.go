package render

import (
	"strconv"
	"strings"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

type latex struct{}

// LaTeXFile wraps the body of a document so that pdflatex compiles it as it is.
func LaTeXFile(body string) string {
	return `\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\begin{document}
\sloppy

` + body + "\n\\end{document}\n"
}

func inlineLaTeX(f typeset.Formula) string { return "$" + f.LaTeX() + "$" }

func (latex) text(text doc.Text) string {
	return spell(text, typeset.EscapeLaTeX, func(words string) string { return `\emph{` + words + "}" }, inlineLaTeX)
}

func (l latex) paragraph(text doc.Text) string { return l.text(text) }
func (latex) newPage() string                  { return `\newpage` }
func (latex) whole(body string) string         { return body }

func (l latex) heading(level int, title doc.Text) string {
	return `\` + strings.Repeat("sub", min(level-1, 2)) + "section*{" + l.text(title) + "}"
}

// lineWidth is about how many characters of plain text fill a line of mathematics.
const lineWidth = 95

func (latex) display(f typeset.Formula) string {
	if len(f.Text()) > lineWidth { // TeX breaks only formulas that are within a line
		breakable := strings.ReplaceAll(f.LaTeX(), `\right) \left(`, `\right) \allowbreak\left(`) // it sees no place between factors
		return "\\begin{center}\n$\\displaystyle " + breakable + "$\n\\end{center}"
	}
	return `\[ ` + f.LaTeX() + ` \]`
}

// latexColumns declares the columns of a table. If they are too wide for a line they share it, and their cells wrap.
func latexColumns(t doc.Table) (columns string) {
	const (
		usable, gap = 0.98, 0.026 // of the line: the room for a table, and what LaTeX sets around each column
		narrowest   = 0.02
	)
	widths, total := columnWidths(tableCells(plain{}, t))
	if total <= lineWidth {
		return strings.Repeat("l", len(widths))
	}
	// A very wide column gets less than its proportion, and a very narrow one more.
	weight := func(width int) float64 { return float64(min(width, lineWidth/2) + 4) }
	sum := 0.0
	for _, width := range widths {
		sum += weight(width)
	}
	for _, width := range widths {
		share := (usable - gap*float64(len(widths))) * weight(width) / sum
		columns += "p{" + strconv.FormatFloat(max(share, narrowest), 'f', 2, 64) + `\linewidth}`
	}
	return columns
}

func (l latex) table(t doc.Table) string {
	out := "\\begin{center}\n\\renewcommand{\\arraystretch}{1.3}\n\\begin{tabular}{" + latexColumns(t) + "}\n"
	for i, row := range tableCells(l, t) {
		out += strings.Join(row, " & ") + " \\\\\n"
		if i == 0 {
			out += "\\hline\n"
		}
	}
	return out + "\\end{tabular}\n\\end{center}"
}

func (latex) grid(grid doc.Grid) string {
	_, width := columnWidths(gridCells(grid, typeset.Formula.Text))
	size := ""
	switch {
	case grid.Kind == doc.Division:
		size = `\setlength{\arraycolsep}{1.5pt}`
	case width > 3*lineWidth/2:
		size = `\tiny\setlength{\arraycolsep}{2pt}`
	case width > lineWidth:
		size = `\footnotesize\setlength{\arraycolsep}{3pt}`
	}
	return `{\renewcommand{\arraystretch}{1.3}` + size + "\n\\[\n" + latexArray(grid) + "\n\\]}"
}

// latexArray is a grid in math mode. Unless it is a division, it keeps to what MathJax and KaTeX know too.
func latexArray(grid doc.Grid) string {
	rows := gridCells(grid, typeset.Formula.LaTeX)
	if len(rows) == 0 {
		return grid.Before.LaTeX() + `\left|\;\right|` + grid.After.LaTeX()
	}
	columns, opening, closing := strings.Repeat("c", len(rows[0])), "", ""
	switch grid.Kind {
	case doc.Tableau:
		columns = "c|" + columns[1:]
	case doc.Determinant:
		opening, closing = `\left|`, `\right|`
	case doc.Division, doc.Synthetic:
		columns = strings.Repeat("r", len(rows[0]))
	}
	var body strings.Builder
	for i, row := range rows {
		above, below := "", ""
		if grid.Kind.IsDivision() {
			above, below = latexRules(grid.Rows[i].Cells, row)
		} else if grid.Kind == doc.Tableau && i == 0 {
			below = ` \hline`
		}
		if i < len(rows)-1 || below != "" {
			below = ` \\` + below
		}
		body.WriteString(above + strings.Join(row, " & ") + below + "\n")
	}
	return grid.Before.LaTeX() + opening + `\begin{array}{` + columns + "}\n" + body.String() + `\end{array}` + closing + grid.After.LaTeX()
}

// latexRules aligns a row's spelled cells in place, and returns the rules to draw above and below it.
func latexRules(cells []doc.Cell, spelled []string) (above, below string) {
	for j, cell := range cells {
		if cell.Marks.Has(doc.RuleLeft) {
			spelled[j] = `\multicolumn{1}{|l}{\;` + spelled[j] + "}"
		} else if cell.Marks.Has(doc.AlignLeft) {
			spelled[j] = `\multicolumn{1}{l}{` + spelled[j] + "}"
		}
	}
	rules := func(mark doc.Mark) (text string) {
		ruled := func(j int) bool {
			return 0 <= j && j < len(cells) && cells[j].Marks.Has(mark) && !cells[j].Marks.Has(doc.Hidden)
		}
		for j := range cells {
			if ruled(j) && !ruled(j-1) {
				text += `\cline{` + strconv.Itoa(j+1) + "-"
			}
			if ruled(j) && !ruled(j+1) {
				text += strconv.Itoa(j+1) + "}"
			}
		}
		return text
	}
	return rules(doc.RuleAbove), rules(doc.RuleBelow)
}
