package explain

import (
	"math"
	"math/cmplx"
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/sturm"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/plot"
)

// rootPictures shows the graph if there is a real root to see on it, and otherwise the complex plane. The other is folded.
func (w Writer) rootPictures(f poly.Poly, found []algebraic.Root, reals int) []doc.Block {
	var graph, plane doc.Block
	if w.Numbers.IsReal(f) {
		graph = w.rootsOnGraph(f, found, reals)
	}
	if w.Numbers.Kind() == numbers.Complex && (graph == nil || f.Degree(w.Main) > 1) {
		plane = w.rootsInPlane(found)
	}
	shown, folded, title := graph, plane, "roots.plane-title"
	mostlyOnCircle := f.Len() == 2 && reals <= len(found)/2
	if graph == nil || plane != nil && (reals == 0 || mostlyOnCircle) {
		shown, folded, title = plane, graph, "roots.graph-title"
	}
	blocks := []doc.Block{doc.Figure{Blocks: []doc.Block{shown}}}
	if folded != nil {
		blocks = append(blocks, w.fold(title, folded))
	}
	return blocks
}

func (w Writer) rootLabel(found []algebraic.Root, i int) typeset.Formula {
	if len(found) > 2*mostRootsShown || len(found) == 1 {
		return typeset.Formula{}
	}
	return w.rootName(len(found), i)
}

func (w Writer) rootsOnGraph(f poly.Poly, found []algebraic.Root, reals int) doc.Block {
	y := freshLetter("yzw", f)
	scene := w.scene(w.Main, y)
	scene.Curves = []plot.StyledCurve{w.graphOf(f, doc.OfF)}
	for i, r := range found[:reals] {
		scene.Points = append(scene.Points, plot.Point{XY: plot.XY{X: real(r.Digits.Approx)}, Label: w.rootLabel(found, i)})
	}
	var spread []float64
	if reals == 0 {
		spread = w.spreadOfRoots(f)
	}
	legend := w.text("roots.graph-large")
	if small(f) && f.Len() <= mostRootsShown {
		legend = w.text("roots.graph", y, f)
	}
	return w.plotted("graph", scene, scene.GraphWindow(spread...), w.text(w.Lang.Plural("roots.graph-marks", reals), reals), legend)
}

// spreadOfRoots returns two numbers on either side of the mean of f's complex roots, about as far from it as they are.
// The graph bends on that scale.
func (w Writer) spreadOfRoots(f poly.Poly) []float64 {
	in, n := w.Numbers, f.Degree(w.Main)
	_, monic := in.Monic(f, w.Main)
	mean := monic.Coeff(w.Main, n-1).Quo(poly.Int(int64(-n)))
	distances := cmplx.Abs(in.Approx(in.Substitute(monic, w.Main, mean))) // from the mean to the roots, multiplied
	centre, radius := real(in.Approx(mean)), math.Pow(distances, 1/float64(n))
	return []float64{centre - radius, centre + radius}
}

func (w Writer) rootsInPlane(found []algebraic.Root) doc.Block {
	var points []complexPoint
	for i, r := range found {
		points = append(points, complexPoint{At: r.Digits.Approx, Label: w.rootLabel(found, i)})
	}
	return w.complexPlane(points, slices.ContainsFunc(points, complexPoint.seemsOnUnitCircle), nil)
}

// descartes states the rule of signs for f, from degree 2 on.
func (w Writer) descartes(f poly.Poly) []doc.Block {
	positive, negative, err := sturm.Descartes(w.Numbers, f, w.Main)
	if err != nil || f.Degree(w.Main) < 2 || !small(f) {
		return nil
	}
	mirrored := f.Substitute(w.Main, poly.Var(w.Main).Neg())
	return []doc.Block{w.fold("roots.descartes-title", w.Para("roots.descartes"),
		w.Para("roots.descartes-positive", f, w.signChanges(positive), w.possibleCounts(positive.Changes())),
		w.Para("roots.descartes-negative", mirrored, w.signChanges(negative), w.possibleCounts(negative.Changes()), w.Main))}
}

func (w Writer) signChanges(signs sturm.Signs) doc.Text {
	if signs.Changes() == 0 {
		return w.text("roots.no-change")
	}
	return w.text(w.Lang.Plural("roots.changes", signs.Changes()), signs.Changes())
}

func (w Writer) possibleCounts(most int) doc.Text {
	var counts []doc.Text
	for count := most; count >= 0; count -= 2 {
		counts = append(counts, w.math("#1", count))
	}
	return w.Lang.List("list.or", counts...)
}
