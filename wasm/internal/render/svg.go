package render

import (
	"strconv"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/lettering"
)

// A picture carries its colours as attributes, so that it needs no style sheet. On the page, its classes override them.
const (
	ink, softInk, paper = "#1f1d1a", "#5c584f", "#fff"
	gridInk, axisInk    = "#ddd8ca", "#8b8678"
	accentInk           = "#1c5c49"
	fonts               = "STIX Two Text, Times New Roman, Times, serif"
)

func inkOf(marks doc.Mark) string {
	switch {
	case marks.Has(doc.OfF):
		return "#1b4f9c"
	case marks.Has(doc.OfG):
		return "#a2410b"
	case marks.Has(doc.OfBoth):
		return "#64358f"
	case marks.Has(doc.Structural):
		return softInk
	}
	return ink
}

func coordinate(v float64) string {
	return strings.TrimSuffix(strconv.FormatFloat(v, 'f', 1, 64), ".0")
}

func measure(attribute string, v float64) g.Node { return g.Attr(attribute, coordinate(v)) }

// stroked draws broken lines.
func stroked(lines [][]doc.Point, colour string, width float64, attributes ...g.Node) g.Node {
	var path strings.Builder
	for _, points := range lines {
		separator := "M"
		for _, point := range points {
			path.WriteString(separator + coordinate(point.X) + " " + coordinate(point.Y))
			separator = " "
		}
	}
	return g.If(len(lines) > 0, g.El("path", g.Attr("d", path.String()), g.Attr("fill", "none"), g.Attr("stroke", colour),
		measure("stroke-width", width), g.Group(attributes)))
}

func segment(x1, y1, x2, y2 float64) []doc.Point { return []doc.Point{{X: x1, Y: y1}, {X: x2, Y: y2}} }

func rectangle(x, y, width, height float64, colour string) g.Node {
	return g.El("rect", measure("x", x), measure("y", y), measure("width", width), measure("height", height), g.Attr("fill", colour))
}

// lettered draws a formula whose baseline starts at a point.
func lettered(b lettering.Box, at doc.Point, size float64, colour string, attributes ...g.Node) g.Node {
	b = b.Placed(at, size)
	return g.El("g", g.Attr("fill", colour), g.Group(attributes), stroked(b.Strokes, colour, size/20),
		g.Map(b.Runs, func(run lettering.Run) g.Node {
			// Whatever font stands in, a long run keeps to the room that it was given.
			fitted := g.Group{measure("textLength", run.Width), g.Attr("lengthAdjust", "spacingAndGlyphs")}
			return g.El("text", g.If(utf8.RuneCountInString(run.Text) > 1, fitted),
				measure("x", run.X), measure("y", run.Y), measure("font-size", run.Size),
				g.If(run.Italic, g.Attr("font-style", "italic")), g.Text(run.Text))
		}))
}

func canvas(width, height float64, children ...g.Node) g.Node {
	return g.El("svg", g.Attr("viewBox", "0 0 "+coordinate(width)+" "+coordinate(height)), g.Attr("font-family", fonts),
		g.Attr("stroke-linejoin", "round"), g.Group(children))
}

// figureIn returns the plot or the grid among blocks.
func figureIn(blocks []doc.Block, view doc.View) (doc.Block, bool) {
	return doc.First(blocks, view, func(block doc.Block) bool {
		switch block.(type) {
		case doc.Plot, doc.Grid:
			return true
		}
		return false
	})
}

// picture returns the figure in part as an SVG file that stands alone, or "" if there is none.
func picture(part doc.Copyable, view doc.View) string {
	var title doc.Text
	var width, height float64
	var content g.Node
	switch figure, _ := figureIn(part.Blocks, view); b := figure.(type) {
	case doc.Plot:
		title, width, height, content = b.Description, doc.PlotWidth, doc.PlotHeight, drawPlot(b)
	case doc.Grid:
		sheet := layOutGrid(b)
		title, width, height, content = b.Caption, sheet.width, sheet.height, sheet.draw()
	default:
		return ""
	}
	return `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + String(canvas(width, height,
		g.Attr("xmlns", "http://www.w3.org/2000/svg"), measure("width", width), measure("height", height), h.Role("img"),
		h.TitleEl(g.Text(title.String())), rectangle(0, 0, width, height, paper), content)) + "\n"
}
