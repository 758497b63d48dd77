package render

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/lettering"
)

func (r *HTML) plot(p doc.Plot) g.Node {
	return h.Div(h.Class("plot"), h.Role("img"), h.Aria("label", p.Description.String()),
		g.If(r.Live, g.Group{h.TabIndex("0"), h.Title(r.Lang.String("plot.hint")), h.Data("plot", p.Key), h.Data("window", p.Window)}),
		canvas(doc.PlotWidth, doc.PlotHeight, h.Aria("hidden", "true"), drawPlot(p)))
}

// axesOf returns those of the two axes that are in the picture.
func axesOf(p doc.Plot) (axes [][]doc.Point) {
	if y := p.Origin.Y; 0 <= y && y <= doc.PlotHeight {
		axes = append(axes, segment(0, y, doc.PlotWidth, y))
	}
	if x := p.Origin.X; 0 <= x && x <= doc.PlotWidth {
		axes = append(axes, segment(x, 0, x, doc.PlotHeight))
	}
	return axes
}

func gridOf(p doc.Plot) (lines [][]doc.Point) {
	for _, x := range p.XTicks {
		lines = append(lines, segment(x, 0, x, doc.PlotHeight))
	}
	for _, y := range p.YTicks {
		lines = append(lines, segment(0, y, doc.PlotWidth, y))
	}
	return lines
}

func drawPlot(p doc.Plot) g.Node {
	return g.Group{stroked(gridOf(p), gridInk, 0.6, h.Class("grid")), stroked(axesOf(p), axisInk, 1, h.Class("axis")),
		g.Map(p.Curves, drawCurve), g.Map(p.Labels, drawLabel), g.Map(p.Points, drawDot)}
}

func drawLabel(label doc.Label) g.Node {
	colour := ink
	if label.Kind == doc.TickNumber {
		colour = softInk
	}
	return lettered(lettering.Of(label.Formula), label.Point, label.Kind.Size(), colour, h.Class(string(label.Kind)))
}

// Lengths in a plot.
const (
	dash, dashGap                        = 7, 5
	speckRadius, dotRadius, ringedRadius = 3.5, 5, 9
)

// widthOf is that of a curve's line.
func widthOf(marks doc.Mark) float64 {
	switch {
	case marks.Has(doc.OfBoth):
		return 4
	case marks.Has(doc.Structural):
		return 1
	}
	return 2.2
}

func disc(at doc.Point, radius float64, colour string, attributes ...g.Node) g.Node {
	return g.El("circle", measure("cx", at.X), measure("cy", at.Y), measure("r", radius), g.Attr("fill", colour), g.Group(attributes))
}

func drawCurve(c doc.Curve) g.Node {
	colour := inkOf(c.Marks)
	line := stroked(c.Lines, colour, widthOf(c.Marks))
	if c.Marks.Has(doc.OfG) { // a hairline runs under the dashes, so that no gap hides a cusp or a meeting
		dashes := g.Attr("stroke-dasharray", coordinate(dash)+" "+coordinate(dashGap))
		line = g.Group{stroked(c.Lines, colour, 0.7), stroked(c.Lines, colour, widthOf(c.Marks), dashes)}
	}
	specks := g.Map(c.Dots, func(at doc.Point) g.Node { return disc(at, speckRadius, colour) })
	return g.El("g", h.Class("curve"+classNames(c.Marks)), line, specks)
}

func drawDot(dot doc.Dot) g.Node {
	colour, class := inkOf(dot.Marks), h.Class("dot"+classNames(dot.Marks))
	switch {
	case dot.Marks.Has(doc.Current):
		return disc(dot.Point, ringedRadius, accentInk, class,
			g.Attr("fill-opacity", "0.2"), g.Attr("stroke", accentInk), measure("stroke-width", 2.5))
	case dot.Marks.Has(doc.Structural):
		return disc(dot.Point, dotRadius-1, paper, class, g.Attr("stroke", colour), measure("stroke-width", 1.5))
	}
	return disc(dot.Point, dotRadius, colour, class, g.Attr("stroke", paper), measure("stroke-width", 1.5))
}
