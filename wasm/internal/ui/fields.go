package ui

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/task"
)

// A box is a place to type in, with its text. It holds a field of the request, or one line of equations.
type box struct{ name, text string }

// rowPrefix, with a number from 1, names the box of a line of equations.
const rowPrefix = "equation-"

// mostRows keeps a long list of equations from filling the page with boxes. The last box holds the rest.
const mostRows = 12

// inBoxes puts equations that are parted by semicolons each on its line.
func inBoxes(equations string) string {
	if strings.ContainsAny(equations, "\n\\[") { // the semicolons may then be LaTeX's or a list's
		return equations
	}
	return strings.NewReplacer("; ", "\n", ";", "\n").Replace(equations)
}

// hasRows reports whether the problem is stated by a list of equations, rather than by f and g.
func (a *App) hasRows() bool {
	t := a.task()
	return slices.Contains(t.Fields, "equations") || t.Takes("equations") && a.link.Equations != ""
}

// rows lists the equations, be they f and g or a list.
func (a *App) rows() []string {
	if !a.hasRows() {
		return []string{a.link.F, a.link.G}
	}
	return strings.SplitN(a.link.Equations, "\n", mostRows)
}

// setRows keeps two equations as f and g where the task takes those, since that is how links have them.
func (a *App) setRows(rows []string) {
	if len(rows) == 2 && a.task().Takes("g") {
		a.link.F, a.link.G, a.link.Equations = rows[0], rows[1], ""
	} else {
		a.link.Equations = strings.Join(rows, "\n")
	}
}

// typeInRow takes the text of the box of a line of equations.
func (a *App) typeInRow(name, text string) {
	i := slices.IndexFunc(a.boxes(), func(b box) bool { return b.name == name })
	if i < 0 {
		return
	}
	rows := a.rows()
	rows[i] = text
	a.link.Equations = strings.Join(rows, "\n")
	if strings.Contains(text, "\n") {
		a.mustFillFields = true // pasted lines get boxes of their own
	}
}

func (a *App) addRow() {
	a.setRows(append(a.rows(), ""))
	a.goTo(a.link)
	a.draw()
	a.host.Select(a.boxes()[len(a.rows())-1].name)
}

func (a *App) removeRow(place string) {
	if i, err := strconv.Atoi(place); err == nil && 0 <= i && i < len(a.rows()) {
		a.setRows(slices.Delete(a.rows(), i, i+1))
		a.goTo(a.link)
	}
}

// boxes lists the boxes that state the problem, equations first.
func (a *App) boxes() (boxes []box) {
	hasRows := a.hasRows()
	if hasRows {
		for i, row := range a.rows() {
			boxes = append(boxes, box{rowPrefix + strconv.Itoa(i+1), row})
		}
	}
	for _, name := range a.task().Fields {
		if !hasRows || name == "vars" {
			boxes = append(boxes, box{name, *a.link.Field(name)})
		}
	}
	return boxes
}

func (a *App) fields() g.Node {
	t := a.task()
	var equations, others g.Group
	for i, b := range a.boxes() {
		switch {
		case b.name == "vars" || b.name == "given":
			others = append(others, a.wordedField(b))
		case t.Equations:
			equations = append(equations, a.equationField(i, b))
		default:
			others = append(others, a.formulaField(b))
		}
	}
	var add g.Node
	if t.Takes("equations") && len(equations) < mostRows {
		add = a.button("add-row", "field.add-equation", h.Class("plain add-row"))
	}
	return h.Div(h.Class("fields"), equations, add, others)
}

// equationField numbers an equation as a book does, unless it is the only one that the task takes.
func (a *App) equationField(place int, b box) g.Node {
	if !a.task().Takes("equations") {
		return h.Div(h.Class("field alone"), a.textBox(b, a.say("field.only-equation")), a.preview(b.text), a.remarksOn(b.name))
	}
	number := strconv.Itoa(place + 1)
	var remove g.Node
	if len(a.rows()) > 2 {
		remove = render.Action("remove-row", strconv.Itoa(place), h.Class("remove"),
			h.Aria("label", a.say("field.remove-equation", number)), g.Text("×"))
	}
	return h.Div(h.Class("field"), h.Label(h.For(b.name), g.Text("("+number+")")),
		a.textBox(b, a.say("field.equation", number)), a.preview(b.text), a.remarksOn(b.name), remove)
}

// formulaField is a box to type a formula in, with its name and how it reads.
func (a *App) formulaField(b box) g.Node {
	label := a.renderer().Math(typeset.Template("#1 =", b.name))
	return h.Div(h.Class("field"), h.Label(h.For(b.name), label),
		a.textBox(b, a.say("field."+b.name)), a.preview(b.text), a.remarksOn(b.name))
}

// wordedField is a box for a list that is no formula, so it has a label in words and no preview.
func (a *App) wordedField(b box) g.Node {
	return h.Div(h.Class("field worded"), h.Label(h.For(b.name), a.text("field."+b.name)),
		a.textBox(b, a.say("field."+b.name)), a.remarksOn(b.name))
}

// verbatim keeps a browser from correcting what is typed.
var verbatim = g.Group{
	g.Attr("spellcheck", "false"), h.AutoComplete("off"), g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"),
}

// longestPreviewed is the most text that is typeset as it is typed.
const longestPreviewed = 1500

// textBox leaves a long text out of its markup, which is made at every key. The text comes from fillFields.
func (a *App) textBox(b box, spoken string, more ...g.Node) g.Node {
	return h.Textarea(a.described(b.name), g.Group(more), h.Rows("1"), h.Aria("label", spoken), g.Attr("enterkeyhint", "go"), verbatim,
		g.If(len(b.text) <= longestPreviewed, g.Text(b.text)))
}

func (a *App) preview(text string) g.Node {
	var content g.Node
	if len(text) <= longestPreviewed {
		if formula, ok := task.Preview(a.current().Request, text, a.listVariable()); ok {
			content = g.Group{h.Span(h.Class("unseen"), a.text("field.read-as")), a.renderer().Math(formula)}
		}
	}
	return h.Div(h.Class("preview"), content)
}

// listVariable is the variable in which a preview sets out a list of coefficients.
func (a *App) listVariable() string {
	if main := a.shown.Main; main != "" && (a.link.Var != "" || poly.IsUnknown(main)) {
		return main
	}
	return "x"
}
