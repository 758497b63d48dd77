package explain

import (
	"maps"
	"math"
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/solve"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/plot"
)

// highestPictured is the highest degree of a graph or a condition that is drawn again at each move of a slider.
const highestPictured = 16

// pictures shows what the sliders do: the graphs of f and g, and for two parameters the plane of the cases.
func (c cases) pictures(samples map[int][]int) doc.Block {
	var beside doc.Beside
	if degree := max(c.f.Degree(c.Main), c.g.Degree(c.Main)); 0 < degree && degree <= highestPictured {
		beside.Parts = append(beside.Parts, []doc.Block{c.movingGraphs(samples)})
	}
	if scene, ok := c.planeOfCases(); ok {
		beside.Parts = append(beside.Parts, []doc.Block{c.movingPoint(scene)})
	}
	return beside
}

// graphsAt is the graphs of f and g at some positions of the sliders, with their real roots.
func (c cases) graphsAt(positions []int) (scene plot.Scene, shared int) {
	values := c.values(positions)
	f, g := c.f.SubstituteAll(values), c.g.SubstituteAll(values)
	scene = c.scene(c.Main, freshLetter("yzw", c.f, c.g))
	scene.Curves = []plot.StyledCurve{c.graphOf(f, doc.OfF), c.graphOf(g, doc.OfG)}
	mark := func(p poly.Poly, style doc.Mark) {
		for _, r := range roots.Of(p) {
			if r.Real {
				scene.Points = append(scene.Points, plot.Point{XY: plot.XY{X: real(r.Approx)}, Style: style})
			}
		}
	}
	mark(f, doc.OfF)
	mark(g, doc.OfG)
	apart := len(scene.Points)
	mark(gcd.Of(f, g), doc.Current)
	return scene, len(scene.Points) - apart
}

// movingGraphs keeps its window still while the sliders move, unless a root leaves it.
// The window suits the positions that the buttons of the cases go to.
func (c cases) movingGraphs(samples map[int][]int) doc.Live {
	const mostSamples = 4
	all, _ := c.graphsAt(c.positions(nil))
	for _, i := range slices.Sorted(maps.Keys(samples))[:min(len(samples), mostSamples)] {
		sample, _ := c.graphsAt(samples[i])
		all = all.With(sample)
	}
	still := all.GraphWindow()
	return func(view doc.View) []doc.Block {
		scene, shared := c.graphsAt(c.positions(view))
		home := still
		if !scene.FitsIn(home) {
			home = all.With(scene).GraphWindow()
		}
		description := c.text(c.Lang.Plural("plot.graphs", shared), shared)
		return c.plotted("graph", scene, home, description, c.text("plot.legend-graphs", c.tinted("f"), c.tinted("g")))(view)
	}
}

// planeOfCases draws the curves and the points where the equations of each case hold, labelled with its number.
func (c cases) planeOfCases() (scene plot.Scene, ok bool) {
	const highestDegree = 8
	if len(c.parameters) != 2 {
		return scene, false
	}
	a, b := c.parameters[0], c.parameters[1]
	scene = c.scene(a, b)
	for i, one := range c.Cases {
		var common poly.Poly
		for _, p := range one.Zero {
			common = gcd.Of(common, p)
			if p.TotalDegree() > highestDegree && len(one.Zero) > 1 {
				return scene, false
			}
		}
		for _, curve := range c.curves(common, a, b, doc.OfBoth) {
			curve.Label = typeset.Int(i + 1)
			scene.Curves = append(scene.Curves, curve)
		}
		for _, at := range pointsWhere(one.Zero, one.Nonzero, a, b) {
			scene.Points = append(scene.Points, plot.Point{XY: at, Label: typeset.Int(i + 1)})
		}
	}
	return scene, len(scene.Curves)+len(scene.Points) > 0
}

// pointsWhere returns the isolated real points where all of zero vanish, and none of nonzero.
func pointsWhere(zero, nonzero []poly.Poly, x, y string) (points []plot.XY) {
	if len(zero) < 2 {
		return nil
	}
	// A real point is a zero of them all exactly if it is one of the sum of their squares.
	others := zero[1]
	if len(zero) > 2 {
		others = sumOfSquares(zero[1:])
	}
	r, _ := solve.System(zero[0], others, x, y) // the two parameters are the only variables
	for _, s := range r.Solutions {
		at := plot.XY{X: real(s.X.Approx), Y: real(s.Y.Approx)}
		if s.Real && !slices.ContainsFunc(nonzero, func(p poly.Poly) bool { return seemsZero(p, x, y, at) }) {
			points = append(points, at)
		}
	}
	return points
}

func sumOfSquares(ps []poly.Poly) (sum poly.Poly) {
	for _, p := range ps {
		sum = sum.Add(p.Pow(2))
	}
	return sum
}

// seemsZero reports whether the terms of p cancel at a point, as far as floating point can tell.
func seemsZero(p poly.Poly, x, y string, at plot.XY) bool {
	const roundingError = 1e-12
	sum, size := 0.0, 0.0
	for exps, coefficient := range p.Terms([]string{x, y}) {
		value, _ := coefficient.Big().Float64()
		term := value * math.Pow(at.X, float64(exps[0])) * math.Pow(at.Y, float64(exps[1]))
		sum, size = sum+term, size+math.Abs(term)
	}
	return math.Abs(sum) <= roundingError*size
}

// movingPoint marks the sliders' values in the plane of the cases, whose window holds all that they can reach.
func (c cases) movingPoint(plane plot.Scene) doc.Live {
	const reach = sliderReach / sliderParts
	corners := plot.Scene{Points: []plot.Point{{XY: plot.XY{X: -reach, Y: -reach}}, {XY: plot.XY{X: reach, Y: reach}}}}
	home := plane.With(corners).Window()
	a, b := c.parameters[0], c.parameters[1]
	return func(view doc.View) []doc.Block {
		positions := c.positions(view)
		values := c.values(positions)
		at := plot.XY{X: float64(positions[0]) / sliderParts, Y: float64(positions[1]) / sliderParts}
		current := plot.Point{XY: at, Style: doc.Current}
		description := c.text("plot.cases", a, b, c.text("plot.point", values[a], values[b]), c.At(values)+1)
		picture := c.plotted("plane", plane.With(plot.Scene{Points: []plot.Point{current}}), home, description, c.text("plot.legend-cases"))
		// On a phone the first sliders are a screen away from here.
		return slices.Insert(picture(view), 1, c.sliders(view)...)
	}
}
