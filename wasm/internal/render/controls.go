package render

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/words"
)

// Action is a button that sends the page an action and its value.
func Action(action, value string, children ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Data("action", action), h.Data("value", value), g.Group(children))
}

// Pressed marks a button as one of several choices.
func Pressed(chosen bool) g.Node { return h.Aria("pressed", strconv.FormatBool(chosen)) }

// copyMenu offers the ways to take a part of the solution away.
func copyMenu(title string, items g.Node) g.Node {
	return h.Details(h.Class("copy"), h.Summary(g.Text(title)), h.Div(items))
}

// CopyButtons offer a part of the solution in each format.
func CopyButtons(lang words.Lang, part string) g.Node {
	return g.Map([]Format{LaTeX, Markdown, MathML, Plain}, func(format Format) g.Node {
		return Action("copy", part+"."+string(format), g.Text(lang.String("format."+string(format))))
	})
}

func (r *HTML) buttons(b doc.Buttons) g.Node {
	return h.Div(h.Class("controls"),
		g.If(b.Label != nil, g.Group{h.Role("group"), h.Aria("label", b.Label.String()), h.Span(h.Class("caption"), r.Text(b.Label))}),
		g.Map(b.Items, r.Button))
}

// Button draws one button.
func (r *HTML) Button(b doc.Button) g.Node {
	action, value := "view", link.Pairs(b.Set)
	if b.Open != "" {
		action, value = "open", b.Open
	}
	// A disabled button would lose the focus, so it is only marked as such.
	return Action(action, value, g.If(b.Choice, Pressed(b.Chosen)), g.If(b.Disabled, h.Aria("disabled", "true")),
		g.If(b.Name != "", g.Group{h.Aria("label", b.Name), h.Title(b.Name)}), r.Name(b.Label))
}

func (r *HTML) slider(s doc.Slider) g.Node {
	return h.Label(h.Class("slider"), h.Span(r.Text(s.Shown)),
		h.Input(h.Type("range"), h.Data("view", s.Key), h.Min(strconv.Itoa(s.Min)), h.Max(strconv.Itoa(s.Max)),
			h.Value(strconv.Itoa(s.Value)), h.Aria("label", s.Label.String()), h.Aria("valuetext", s.Shown.String())))
}

// copyable draws a part with its menu. A figure can be saved as well, and of the notations only LaTeX can draw a plot.
func (r *HTML) copyable(part doc.Copyable) g.Node {
	title, items := "plot.copy-or-save", CopyButtons(r.Lang, part.Name)
	save := Action("save", part.Name+"."+string(SVG), g.Text(r.Lang.String("plot.save")))
	switch figure, _ := figureIn(part.Blocks, r.View); figure.(type) {
	case doc.Plot:
		items = g.Group{Action("copy", part.Name+"."+string(LaTeX), g.Text(r.Lang.String("format.tex"))), save}
	case doc.Grid:
		items = g.Group{items, save}
	default:
		title = "export.copy"
	}
	return h.Div(h.Class("copyable"), r.Blocks(part.Blocks), g.If(r.Live, copyMenu(r.Lang.String(title), items)))
}
