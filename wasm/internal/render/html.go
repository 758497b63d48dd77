// Package render writes a worked document as HTML, LaTeX, Markdown, MathML or plain text.
//
// [HTML] draws it for the page. An [Exporter] writes it as text, through one notation for each format. The files
// svg*.go draw plots, and grids that are saved as pictures.
package render

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/algebra/fault"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/words"
)

// HTML draws documents as components.
type HTML struct {
	Lang words.Lang
	View doc.View
	Live bool // with controls, and long formulas shortened, for the app's own page

	styled    bool // for a saved page, which has our style sheet as a live one does
	shortened bool
	depth     int    // of nested steps
	within    string // the number of each fold around this place
	folds     int    // drawn so far within those
}

// Shortened reports whether anything drawn so far has been shortened.
func (r *HTML) Shortened() bool { return r.shortened }

// String renders a component.
func String(node g.Node) string {
	var out strings.Builder
	_ = node.Render(&out) // a Builder never fails
	return out.String()
}

// Document draws d. Without withGiven, its title and problem are drawn only in print.
func (r *HTML) Document(d doc.Document, withGiven bool) g.Node {
	section := func(class, title string, blocks []doc.Block) g.Node {
		return g.If(len(blocks) > 0, h.Section(h.Class(class), h.H2(h.Class("label"), g.Text(r.Lang.String(title))), r.Blocks(blocks)))
	}
	class := "given"
	if !withGiven {
		class += " print-only"
	}
	given := h.Section(h.Class(class), h.H2(r.Text(d.Title)), r.Blocks(d.Given))
	answer := section("answer", "section.answer", d.Answer)
	check := section("check", "section.check", d.Check)
	steps := section("steps", "section.steps", d.Steps)
	body := h.Div(h.Class("body"), r.Blocks(d.Body))
	shortened := h.Div(g.If(r.shortened, r.downloads("export.shortened"))) // last, as only drawing the rest tells
	if r.Live {
		return g.Group{given, answer, shortened, g.Raw(PartBreak), check, g.Raw(PartBreak), steps, body}
	}
	return h.Article(h.Class("solution"), h.Lang(string(r.Lang)), given, answer, shortened, check, steps, body)
}

// PartBreak stands before the check and before the steps of a live document, where the page sets its own controls.
const PartBreak = "<!--part-->"

// downloads gives the reason why not all is shown, and buttons that save it whole.
func (r *HTML) downloads(reason string) g.Node {
	return h.P(h.Class("note"), r.Text(r.Lang.Text(reason)), g.Text(" "),
		Action("save", "answer.txt", r.Text(r.Lang.Text("export.whole-answer"))), g.Text(" "),
		Action("save", "solution.txt", r.Text(r.Lang.Text("export.whole-solution"))))
}

// Blocks draws blocks.
func (r *HTML) Blocks(blocks []doc.Block) g.Node {
	nodes := make(g.Group, len(blocks))
	for i, block := range blocks {
		nodes[i] = r.block(block)
	}
	return nodes
}

func (r *HTML) block(block doc.Block) g.Node {
	switch b := block.(type) {
	case doc.Para:
		return h.P(r.Text(b.Text))
	case doc.Note:
		return h.P(h.Class("note"), r.Text(b.Text))
	case doc.Display:
		if len(b.Sides) > 1 {
			return r.chain(b.Sides)
		}
		return h.Div(h.Class("display"), r.math(b.Formula, displayed, true))
	case doc.Step:
		heading := h.H3
		if r.depth > 0 {
			heading = h.H4
		}
		return h.Section(h.Class("step"), heading(r.Text(b.Title)), r.nested(b.Blocks))
	case doc.Fold:
		return r.fold(b)
	case doc.Sheet:
		return h.Section(h.Class("sheet"), h.H2(r.Text(b.Title)), r.Blocks(b.Blocks))
	case doc.Beside:
		return h.Div(h.Class("beside"), g.Map(b.Parts, func(part []doc.Block) g.Node { return h.Div(r.Blocks(part)) }))
	case doc.Table:
		return r.table(b)
	case doc.Grid:
		return r.grid(b)
	case doc.Plot:
		return r.plot(b)
	case doc.Copyable:
		return r.copyable(b)
	case doc.Figure:
		return r.Blocks(b.Blocks)
	case doc.Live:
		return h.Div(h.Class("live"), r.Blocks(b(r.View)))
	case doc.TooLong:
		return r.downloads("export.too-long")
	case doc.Buttons:
		return g.If(r.Live, r.buttons(b))
	case doc.Slider:
		return g.If(r.Live, r.slider(b))
	}
	panic(fault.Internal{Package: "render", Problem: "unknown block"})
}

// chain draws each side of an equality as a part of its own, so that a narrow screen breaks before an equals sign.
func (r *HTML) chain(sides []typeset.Formula) g.Node {
	// A short left side, such as f, would be left alone on its line.
	const shortSide = 10
	if left, _ := sides[0].ScreenPieces(r.Live); len(left) == 1 && left[0].Width <= shortSide {
		sides = append([]typeset.Formula{typeset.Template("#1 = #2", sides[0], sides[1])}, sides[2:]...)
	}
	nodes := make(g.Group, len(sides))
	for i, side := range sides {
		if i > 0 {
			side = typeset.Template("= #1", side)
		}
		nodes[i] = h.Div(r.math(side, displayed, true))
	}
	return h.Div(h.Class("display chain"), nodes)
}

// FoldPrefix starts the keys under which a view says which folds are open.
const FoldPrefix = "fold"

// fold leaves a closed fold of a live page empty. Opening it changes the view, which fills it.
func (r *HTML) fold(f doc.Fold) g.Node {
	r.folds++
	outer, count := r.within, r.folds
	r.within, r.folds = outer+"-"+strconv.Itoa(count), 0
	defer func() { r.within, r.folds = outer, count }()
	key := FoldPrefix + r.within
	open := r.Live && r.View[key] == "1"
	return h.Details(h.Class("fold"), g.If(r.Live, h.Data("view", key)), g.If(open, g.Attr("open")), h.Summary(r.Text(f.Title)),
		h.Div(g.Iff(open || !r.Live, func() g.Node { return r.Blocks(f.Blocks) })))
}

func (r *HTML) nested(blocks []doc.Block) g.Node {
	r.depth++
	defer func() { r.depth-- }()
	return r.Blocks(blocks)
}

// Text draws words and formulas.
func (r *HTML) Text(text doc.Text) g.Node {
	nodes := make(g.Group, 0, len(text))
	for i := 0; i < len(text); i++ {
		switch span := text[i]; {
		case span.Stressed:
			nodes = append(nodes, h.Em(g.Text(span.Words)))
		case span.Math.IsEmpty():
			nodes = append(nodes, g.Text(span.Words))
		case i+1 < len(text) && strings.IndexAny(text[i+1].Words, ".,:;?)") == 0:
			// A line may break after any formula, which would strand its punctuation.
			after := text[i+1].Words
			nodes = append(nodes, h.Span(h.Class("joined"), r.Math(span.Math), g.Text(after[:1])), g.Text(after[1:]))
			i++
		default:
			nodes = append(nodes, r.Math(span.Math))
		}
	}
	return nodes
}

// Page returns d as a page of its own with the given style sheet, and no script.
func Page(d doc.Document, lang words.Lang, view doc.View, styles string) string {
	r := HTML{Lang: lang, View: view, styled: true}
	return String(h.Doctype(h.HTML(h.Lang(string(lang)), h.Class("eliminant-page"),
		h.Head(h.Meta(h.Charset("utf-8")), h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.TitleEl(g.Text(d.Title.String())), h.StyleEl(g.Raw(styles))),
		h.Body(h.Main(h.Class("eliminant"), h.Div(h.Class("column"), r.Document(d, true)))))))
}
