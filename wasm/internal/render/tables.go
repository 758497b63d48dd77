package render

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// markClasses names each doc.Mark, lowest bit first.
var markClasses = []string{
	"of-f", "of-g", "of-both", "structural", "peeled", "replaced", "current",
	"rule-above", "rule-below", "rule-left", "left", "hanging", "unwritten",
}

// classNames lists the classes of the marks, with a space before each.
func classNames(marks doc.Mark) (names string) {
	for bit, class := range markClasses {
		if marks.Has(1 << bit) {
			names += " " + class
		}
	}
	return names
}

func classOf(marks doc.Mark) g.Node {
	return g.If(marks != 0, h.Class(strings.TrimSpace(classNames(marks))))
}

// scrolling keeps wide content within its own box, which the keyboard can reach.
func scrolling(name doc.Text, children ...g.Node) g.Node {
	return h.Div(h.Class("scroll"), h.TabIndex("0"), h.Role("group"), h.Aria("label", name.String()), g.Group(children))
}

func (r *HTML) heading(scope string, text doc.Text) g.Node {
	if len(text) == 0 {
		return h.Td()
	}
	return h.Th(h.Scope(scope), r.Name(text))
}

// Name draws the text of a heading or a button. Browsers take no name from MathML, so a formula
// that stands alone is there as plain text too.
func (r *HTML) Name(text doc.Text) g.Node {
	if len(text) != 1 || text[0].Words != "" {
		return r.Text(text)
	}
	return g.Group{h.Span(h.Aria("hidden", "true"), r.math(text[0].Math, inLine, false)), h.Span(h.Class("unseen"), g.Text(text.String()))}
}

func (r *HTML) table(t doc.Table) g.Node {
	return scrolling(t.Caption, h.Table(h.Class("listing"), h.Caption(h.Class("unseen"), r.Text(t.Caption)),
		h.THead(h.Tr(g.Map(t.Head, func(head doc.Text) g.Node { return r.heading("col", head) }))),
		h.TBody(g.Map(t.Rows, func(row doc.TableRow) g.Node {
			return h.Tr(g.If(row.Marked, h.Aria("current", "true")), r.heading("row", row.Cells[0]),
				g.Map(row.Cells[1:], func(cell doc.Text) g.Node { return h.Td(r.Text(cell)) }))
		}))))
}

func (r *HTML) cell(cell doc.Cell) g.Node {
	if digits, ok := cell.Formula.ShortInteger(); ok {
		// Most of a page is such cells, so they go without a component for each tag.
		return g.Raw(`<td class="whole` + classNames(cell.Marks) + `">` + digits + "</td>")
	}
	return h.Td(classOf(cell.Marks), r.unbroken(cell.Formula, inLine))
}

func (r *HTML) grid(grid doc.Grid) g.Node {
	heads := h.THead(h.Tr(h.Td(), g.Map(grid.Heads, func(head typeset.Formula) g.Node { return r.heading("col", doc.Math(head)) })))
	rows := g.Map(grid.Rows, func(row doc.GridRow) g.Node {
		var head g.Node
		if grid.Kind.IsDivision() {
			head = h.Th(h.Scope("row"), h.Span(h.Class("unseen"), r.Text(row.Head)))
		} else if row.Head != nil {
			head = r.heading("row", row.Head)
		}
		return h.Tr(head, g.Map(row.Cells, r.cell))
	})
	caption := h.Caption(h.Class("unseen"), r.Text(grid.Caption))
	table := h.Table(h.Class(string(grid.Kind)), caption, g.If(grid.Heads != nil, heads), h.TBody(rows))
	before, after := h.Span(r.unbroken(grid.Before, inLine)), h.Span(r.unbroken(grid.After, inLine))
	return scrolling(grid.Caption, h.Div(h.Class("figure"), before, table, after))
}
