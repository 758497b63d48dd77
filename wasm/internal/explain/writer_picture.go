package explain

import (
	"math"
	"math/cmplx"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/plot"
)

// A planeFigure is curves in the plane of X and Y, and the real points where they meet. A constant draws no curve.
type planeFigure struct {
	X, Y         string
	F, G, Common poly.Poly // solid, dashed and thick
	Others       []poly.Poly
	Points       [][2]roots.Root // numbered from 1, if there are several
}

// picture plots the curves with their points. It is empty if a coefficient is not real.
func (w Writer) picture(figure planeFigure) doc.Block {
	scene := w.scene(figure.X, figure.Y)
	styles := []doc.Mark{doc.OfBoth, doc.OfF, doc.OfG, 0}
	for i, p := range append([]poly.Poly{figure.Common, figure.F, figure.G}, figure.Others...) {
		if !w.Numbers.IsReal(p) {
			return noBlock
		}
		scene.Curves = append(scene.Curves, w.curves(p, figure.X, figure.Y, styles[min(i, len(styles)-1)])...)
	}
	var names []doc.Text
	for i, point := range figure.Points {
		const digits = 4
		x, _ := point[0].Decimal(digits)
		y, _ := point[1].Decimal(digits)
		names = append(names, w.text("plot.point", w.decimal(x), w.decimal(y)))
		at := plot.XY{X: real(point[0].Approx), Y: real(point[1].Approx)}
		dot := plot.Point{XY: at}
		if len(figure.Points) > 1 {
			dot.Label = typeset.Int(i + 1)
		}
		scene.Points = append(scene.Points, dot)
	}
	description := w.text("plot.apart", figure.X, figure.Y)
	switch {
	case names != nil:
		description = w.text("plot.meet", figure.X, figure.Y, w.Lang.List("list.and", names...))
	case figure.G.IsZero() && numbers.IsNumber(figure.Common):
		description = w.text("plot.curve", figure.X, figure.Y)
	}
	return mainFigure(w.plotted("plot", scene, scene.Window(), description, w.curvesLegend(figure)))
}

func (w Writer) curvesLegend(figure planeFigure) doc.Text {
	var sentences []doc.Text
	switch {
	case figure.Others != nil:
		sentences = append(sentences, w.text("plot.legend-several"))
	case !figure.G.IsZero() && len(numbers.Vars(figure.F, figure.G)) > 0:
		sentences = append(sentences, w.text("plot.legend"))
	}
	if !numbers.IsNumber(figure.Common) {
		sentences = append(sentences, w.text("plot.legend-common"))
	}
	if len(figure.Points) > 0 {
		sentences = append(sentences, w.text(w.Lang.Plural("plot.legend-points", len(figure.Points))))
	}
	return inSequence(sentences...)
}

// scene is an empty plane.
func (w Writer) scene(x, y string) plot.Scene {
	return plot.Scene{XName: typeset.Var(x), YName: typeset.Var(y), Number: w.decimal}
}

// curves returns the parts of the curve p = 0.
func (w Writer) curves(p poly.Poly, x, y string, style doc.Mark) (curves []plot.StyledCurve) {
	if numbers.IsNumber(p) {
		return nil
	}
	for _, part := range w.Numbers.SquareFree(p, x).Factors {
		curves = append(curves, plot.StyledCurve{Curve: plot.NewCurve(w.Numbers, part.Base, x, y), Style: style})
	}
	return curves
}

func (w Writer) graphOf(f poly.Poly, style doc.Mark) plot.StyledCurve {
	return plot.StyledCurve{Curve: plot.NewGraph(w.Numbers, f, w.Main), Style: style}
}

// A complexPoint is a number to mark in the complex plane.
type complexPoint struct {
	At     complex128
	Label  typeset.Formula // short, since it is left out where there is no room
	Hollow bool
}

// seemsOnUnitCircle reports whether p is on that circle and off the axes, as far as the eye can tell.
func (p complexPoint) seemsOnUnitCircle() bool {
	return real(p.At)*imag(p.At) != 0 && math.Abs(cmplx.Abs(p.At)-1) < 1e-9
}

// complexPlane plots numbers, about the unit circle if that is wanted. The legend may be nil.
func (w Writer) complexPlane(points []complexPoint, unitCircle bool, legend doc.Text) doc.Block {
	scene := plot.Scene{XName: typeset.Name("Re"), YName: typeset.Name("Im"), Number: w.decimal}
	description := w.text(w.Lang.Plural("plot.complex", len(points)), len(points))
	if unitCircle {
		circle := poly.Sum(poly.Power("x", 2), poly.Power("y", 2), poly.Int(-1))
		scene.Curves = w.In(numbers.System{}).curves(circle, "x", "y", doc.Structural)
		description = inSequence(description, w.text("plot.unit-circle"))
	}
	for _, p := range points {
		point := plot.Point{XY: plot.XY{X: real(p.At), Y: imag(p.At)}, Label: p.Label, Style: doc.OfF}
		if p.Hollow {
			point.Style = doc.Structural
		}
		scene.Points = append(scene.Points, point)
	}
	return w.plotted("plane", scene, scene.RoundWindow(), description, legend)
}

// plotted draws a scene, with the buttons that move it from its home. The name is unique in the document.
func (w Writer) plotted(name string, scene plot.Scene, home plot.Window, description, legend doc.Text) doc.Live {
	key := name + "-window"
	if scene.IsSketch() {
		description, legend = inSequence(description, w.text("plot.sketch")), inSequence(legend, w.text("plot.sketch"))
	}
	if !scene.FitsIn(home) {
		legend = inSequence(legend, w.text("plot.far"))
	}
	// A drawing is kept while it is current, since the page and each export ask for it more than once.
	var picture doc.Plot
	return func(view doc.View) []doc.Block {
		window, ok := plot.ParseWindow(view[key])
		if !ok {
			window = home
		}
		if picture.Window != window.String() {
			picture = scene.Draw(window)
			picture.Key, picture.Description = key, description
		}
		blocks := []doc.Block{copyable(name, picture, w.navigation(key, window))}
		if legend != nil {
			blocks = append(blocks, doc.Para{Text: legend})
		}
		return blocks
	}
}

func (w Writer) navigation(key string, window plot.Window) doc.Block {
	const stride, zoom = 0.2, 1.6
	button := func(sign, name string, to plot.Window) doc.Button {
		return doc.Button{Label: doc.Words(sign), Name: w.Lang.String(name), Set: doc.View{key: to.String()}}
	}
	return doc.Buttons{Items: []doc.Button{
		button("+", "plot.in", window.Moved(0, 0, zoom)), button("−", "plot.out", window.Moved(0, 0, 1/zoom)),
		button("←", "plot.left", window.Moved(-stride, 0, 1)), button("→", "plot.right", window.Moved(stride, 0, 1)),
		button("↑", "plot.up", window.Moved(0, stride, 1)), button("↓", "plot.down", window.Moved(0, -stride, 1)),
		{Label: w.text("plot.reset"), Set: doc.View{key: ""}},
	}}
}
