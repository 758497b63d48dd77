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
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/plot"
	"eliminant/wasm/internal/request"
)

// An Equation has one unknown, which may stand in denominators.
type Equation struct {
	Stated      typeset.Formula // as it was typed
	Excluded    []poly.Poly     // the factors of what it divides by
	Denominator school.Form     // common to its terms
	Cleared     school.Equation // both sides times that
	Reduced     poly.Poly       // the polynomial whose roots are just its solutions
}

// mostRootsShown is how many roots are listed, labelled or written in polar form before that would crowd the page.
const mostRootsShown = 12

// Roots gives the roots of an equation that are of the writer's kind of number, with their pictures.
func (w Writer) Roots(e Equation, found []algebraic.Root) Answer {
	a := Answer{Given: []doc.Block{doc.Display{Formula: e.Stated}}}
	if e.Reduced.IsZero() {
		a.Answer = []doc.Block{results(w.everyNumber(e))}
		return a
	}
	var reals, others []doc.Block
	total := 0
	for i, r := range found {
		total += r.Multiplicity
		if r.Digits.Real {
			reals = append(reals, w.rootLine(found, i))
		} else {
			others = append(others, w.rootLine(found, i))
		}
	}
	if len(others) > mostRootsShown {
		others = []doc.Block{doc.Fold{Title: w.text("roots.not-real", len(others)), Blocks: others}}
	}
	a.Answer = []doc.Block{results(slices.Concat(w.rootCount(e, len(found), len(reals)), reals, others, w.namedRoots(found))...)}
	if total < e.Reduced.Degree(w.Main) {
		a.Answer = append(a.Answer, w.offer("roots.offer-complex", request.Request{Op: "roots", Method: "school", Numbers: "complex"}, e.Reduced))
	}
	if e.Reduced.Has(w.Main) {
		a.Check = append(w.rootPictures(e.Reduced, found, len(reals)), w.descartes(e.Reduced)...)
	}
	return a
}

func (w Writer) everyNumber(e Equation) doc.Block {
	if e.Excluded == nil {
		return w.Para("roots.identity")
	}
	return w.Para("roots.identity-except", w.exclusions(e))
}

// exclusions says which values would divide by zero.
func (w Writer) exclusions(e Equation) doc.Text {
	var items []doc.Text
	for _, p := range e.Excluded {
		if p.Degree(w.Main) == 1 {
			items = append(items, w.math("#1 ≠ #2", w.Main, w.Numbers.Quo(p.Coeff(w.Main, 0).Neg(), p.Lead(w.Main))))
		} else {
			items = append(items, w.math("#1 ≠ 0", p))
		}
	}
	return w.Lang.List("list.and", items...)
}

// rootCount says how many roots there are, where the list does not make that plain.
func (w Writer) rootCount(e Equation, count, reals int) []doc.Block {
	switch kind := w.Numbers.Kind(); {
	case !e.Reduced.Has(w.Main):
		return []doc.Block{w.Para("roots.none")}
	case count == 0 && kind == numbers.Rational:
		return []doc.Block{w.Para("roots.none-rational")}
	case count == 0:
		return []doc.Block{w.Para("roots.none-real")}
	case kind == numbers.Rational:
		return []doc.Block{w.Para(w.Lang.Plural("roots.rational", count), count)}
	case kind == numbers.Real:
		return []doc.Block{w.Para(w.Lang.Plural("roots.real", count), count)}
	case reals == count:
		return nil
	case reals == 0:
		return []doc.Block{w.Para(w.Lang.Plural("roots.complex-only", count), count)}
	}
	return []doc.Block{w.Para(w.Lang.Plural("roots.some-real", reals), count, reals)}
}

func (w Writer) rootName(count, i int) typeset.Formula {
	if count == 1 {
		return typeset.Var(w.Main)
	}
	return w.formula("#1_#2", w.Main, i+1)
}

func (w Writer) rootLine(found []algebraic.Root, i int) doc.Block {
	const digits = 6
	r, name := found[i], w.rootName(len(found), i)
	line := w.formula("#1 ≈ #2", name, w.Approximate(r.Digits))
	if r.IsClosed() {
		line = w.formula("#1 = #2", name, r.Formula())
	}
	switch re, _ := r.Digits.Decimal(digits); {
	case !r.IsClosed() || r.Value.IsConstant():
	case r.Digits.Real:
		line = w.formula("#1 ≈ #2", line, w.decimal(re))
	case 2 < len(found) && len(found) <= mostRootsShown:
		if radius, angle, ok := r.Polar(); ok && !angle.Add(angle).IsIntegral() {
			line = w.formula("#1 = #2", line, radius.Field.Scaled(radius.Value, w.exponential(angle, "")))
		}
	}
	return w.withMultiplicity(line, r.Multiplicity)
}

func (w Writer) withMultiplicity(line typeset.Formula, multiplicity int) doc.Block {
	if multiplicity > 1 {
		return w.Display(`#1 \quad #2`, line, typeset.Words(w.Lang.String("roots.multiplicity", multiplicity)))
	}
	return doc.Display{Formula: line}
}

// namedRoots says exactly what the roots with no closed form are.
func (w Writer) namedRoots(found []algebraic.Root) []doc.Block {
	var factors []poly.Poly
	var equations []doc.Text
	for _, r := range found {
		if !r.IsClosed() && !slices.ContainsFunc(factors, r.Of.Equal) {
			_, whole := r.Of.Primitive(w.Main)
			factors, equations = append(factors, r.Of), append(equations, w.math("#1", whole))
		}
	}
	if factors == nil {
		return nil
	}
	return []doc.Block{w.Para("roots.named", w.Lang.List("list.or", equations...), shownDigits)}
}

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
	if graph == nil || plane != nil && reals <= len(found)/2 && (reals == 0 || f.Len() == 2) {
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
	centre, radius := real(in.Approx(mean)), math.Pow(cmplx.Abs(in.Approx(in.Substitute(monic, w.Main, mean))), 1/float64(n))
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
