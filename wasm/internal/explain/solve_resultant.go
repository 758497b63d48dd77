package explain

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/solve"
	"eliminant/algebra/typeset"
	"eliminant/algebra/worontzoff"
	"eliminant/internal/order"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// about returns a writer whose main variable is x.
func (w Writer) about(x string) Writer {
	w.Main = x
	return w
}

// CommonCurve is the step that takes out the common factor of two equations, or nothing if there is none.
func (w Writer) CommonCurve(common poly.Poly, rest ...doc.Block) []doc.Block {
	if numbers.IsNumber(common) {
		return rest
	}
	return []doc.Block{w.step("solve.common-title", append([]doc.Block{w.Para("solve.common", common)}, rest...)...)}
}

// OnlyCommonCurve is the one step for two equations of which one is a number times their common factor.
func (w Writer) OnlyCommonCurve(common poly.Poly) []doc.Block {
	return []doc.Block{w.step("solve.common-title", w.Para("solve.only-common", common))}
}

// ResultantSteps tells how two curves were met by their resultant, whose matrix is nil if it is not to be drawn.
func (w Writer) ResultantSteps(r solve.Result, y string, matrix *worontzoff.System) []doc.Block {
	if r.Common.IsZero() {
		return nil
	}
	e := r.Elimination
	switch {
	case e == nil && r.Common.IsConstant():
		return []doc.Block{w.step("solve.trivial-title", w.Para("solve.trivial"))}
	case e == nil:
		return w.OnlyCommonCurve(r.Common)
	}
	steps := w.CommonCurve(r.Common, append([]doc.Block{w.Para("solve.standard")}, w.named(r.F, r.G)...)...)
	if len(r.Rejected) > 0 {
		steps = append(steps, w.directionStep(r, y))
	}
	kept := w.about(e.Kept)
	steps = append(steps, kept.resultantStep(e, matrix))
	if len(e.Fibres) == 0 {
		return steps
	}
	if len(e.Fibres) > 1 || e.Fibres[0].Power > 1 {
		steps = append(steps, kept.resultantFactors(e))
	}
	return append(steps, w.fibresStep(r, y))
}

// named gives two polynomials the names f and g, in their colours.
func (w Writer) named(f, g poly.Poly) []doc.Block {
	return []doc.Block{w.Display("#1 = #2", w.tinted("f"), f), w.Display("#1 = #2", w.tinted("g"), g)}
}

// directionStep says why the first ways of eliminating were given up.
func (w Writer) directionStep(r solve.Result, y string) doc.Block {
	var blocks []doc.Block
	for _, e := range r.Rejected[:min(2, len(r.Rejected))] { // the rest are slants that failed in the same way
		key := "solve.leads-vanish"
		if e.Obstacle == solve.SharedCoordinate {
			key = "solve.shared"
		}
		blocks = append(blocks, w.Para(key, e.Eliminated, w.asEquation(e.Blocked.Factor), e.Kept))
	}
	e := r.Elimination
	if e.Shear == 0 {
		return w.step("solve.direction-title", append(blocks, w.Para("solve.other-way", e.Eliminated))...)
	}
	slanted := poly.Var(w.Main).Add(poly.Var(y).Mul(poly.Int(int64(e.Shear))))
	blocks = append(blocks, w.Para("solve.shear", e.Kept, slanted))
	return w.step("solve.direction-title", append(blocks, w.about(y).named(e.F, e.G)...)...)
}

func (w Writer) resultantStep(e *solve.Elimination, matrix *worontzoff.System) doc.Block {
	gone := w.about(e.Eliminated)
	blocks := []doc.Block{w.Para("solve.eliminate", e.Eliminated, e.Kept)}
	if matrix != nil {
		blocks = append(blocks, gone.sylvesterMatrix(*matrix))
		if matrix.SwapSign() < 0 {
			blocks = append(blocks, w.Para("solve.swapped"))
		}
	}
	blocks = append(blocks, w.Display("#1_#2(f, g) = #3", w.name("name.resultant"), e.Eliminated, e.Resultant))
	switch {
	case e.Resultant.IsConstant():
		blocks = append(blocks, w.Para("solve.constant"))
	case len(e.Fibres) == 1 && e.Fibres[0].Power == 1:
		blocks = append(blocks, w.Para("solve.irreducible", e.Kept))
	}
	return doc.Step{Title: w.text("solve.eliminate-title", e.Eliminated),
		Blocks: append(blocks, gone.offer("offer.resultant", request.Request{Op: "resultant"}, e.F, e.G))}
}

func (w Writer) resultantFactors(e *solve.Elimination) doc.Block {
	factors, key := factor.Factorization{Unit: e.Unit}, "solve.factor"
	for _, fibre := range e.Fibres {
		factors.Factors = append(factors.Factors, factor.Factor{Base: fibre.Factor, Power: fibre.Power})
		if fibre.Power > 1 {
			key = "solve.factor-powers"
		}
	}
	return w.step("solve.factor-title", w.Para(key, e.Kept),
		w.Display("#1_#2(f, g) = #3", w.name("name.resultant"), e.Eliminated, w.product(factors)))
}

// fibresStep finds the eliminated unknown. Factors whose gcd comes from the same place share a sentence and a table.
func (w Writer) fibresStep(r solve.Result, y string) doc.Block {
	e := r.Elimination
	blocks := []doc.Block{w.Para("solve.fibres", e.Eliminated, e.Kept)}
	for i, first := range e.Fibres {
		alike := func(f solve.Fibre) bool { return f.Source == first.Source && f.Degree == first.Degree }
		if slices.ContainsFunc(e.Fibres[:i], alike) {
			continue
		}
		var group []int
		for k, fibre := range e.Fibres {
			if alike(fibre) {
				group = append(group, k)
			}
		}
		order.Sort(group, func(a, b int) int { return firstSolution(r, a) - firstSolution(r, b) })
		blocks = slices.Concat(blocks, w.fibreGCD(e, first), w.fibreGroup(r, group))
	}
	if e.Shear != 0 {
		unslanted := poly.Var(e.Kept).Sub(poly.Var(y).Mul(poly.Int(int64(e.Shear))))
		blocks = append(blocks, w.Para("solve.unshear", w.Main, w.about(e.Kept).poly(unslanted)))
	}
	return doc.Step{Title: w.text("system.find", w.math("#1", e.Eliminated)), Blocks: blocks}
}

func firstSolution(r solve.Result, fibre int) int {
	return slices.IndexFunc(r.Solutions, func(s solve.Solution) bool { return s.Fibre == fibre })
}

// fibreGCD says where the gcd of a fibre comes from.
func (w Writer) fibreGCD(e *solve.Elimination, fibre solve.Fibre) []doc.Block {
	source := w.Para("solve.by-minor", fibre.Degree)
	switch fibre.Source {
	case solve.FirstEquation:
		source = w.Para("solve.by-equation", w.tinted("f"))
	case solve.SecondEquation:
		source = w.Para("solve.by-equation", w.tinted("g"))
	}
	_, divisor := fibre.Divisor.Primitive(e.Eliminated)
	return []doc.Block{source, w.Display("#1 = 0", w.about(e.Eliminated).collected(divisor))}
}

// fibreGroup gives the root of the gcd for some factors: in a table, unless they are too long for one.
func (w Writer) fibreGroup(r solve.Result, group []int) (blocks []doc.Block) {
	const mostTerms = 12
	e := r.Elimination
	kept := w.about(e.Kept)
	table := doc.Table{Caption: w.text("system.find", w.math("#1", e.Eliminated)),
		Head: []doc.Text{w.text("solve.where"), w.text("solve.then"), w.text("solve.points")}}
	for _, i := range group {
		fibre := e.Fibres[i]
		where := w.asEquation(fibre.Factor)
		if fibre.Factor.Degree(e.Kept) == 1 {
			where = w.formula("#1 = #2", e.Kept, w.field().Root(fibre.Factor, e.Kept).Num())
		}
		root := w.formula("#1 = #2", e.Eliminated, kept.solved(fibre.Numerator, fibre.Denominator))
		switch points := w.pointsOf(r, i); {
		case fibre.Factor.Len()+fibre.Numerator.Len()+fibre.Denominator.Len() > mostTerms:
			blocks = append(blocks, w.Para("solve.long-fibre", fibre.Factor.Degree(e.Kept), e.Eliminated, points))
		case len(group) == 1:
			blocks = append(blocks, w.Para("solve.one-fibre", where, root, points))
		default:
			table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{doc.Math(where), doc.Math(root), points}})
		}
	}
	if table.Rows != nil {
		return append([]doc.Block{table}, blocks...)
	}
	return blocks
}

// solved writes the value num/den of an unknown.
func (w Writer) solved(num, den poly.Poly) typeset.Formula {
	switch number := numberIn(num); {
	case den.IsOne() && numbers.IsNumber(num):
		return w.poly(num)
	case !num.IsIntegral():
		return w.solved(num.Numerator(), den.Times(num.Denominator()))
	case w.hasMinus(den):
		return w.solved(num.Neg(), den.Neg())
	case w.hasMinus(num) && !number.IsZero() && !w.hasMinus(number): // as in 10 − 2x
		return w.over(typeset.Sum(w.poly(number), w.poly(num.Sub(number))), den)
	}
	for _, x := range numbers.Vars(num) {
		if w.hasMinus(num) && !w.hasMinus(num.Coeff(x, num.Valuation(x))) { // as in y − xy
			return w.over(w.Numbers.Rising(num, x), den)
		}
	}
	if den.IsOne() {
		return w.poly(num)
	}
	return w.signedOver(num, w.poly(den))
}

// pointsOf names the solutions that a fibre gives.
func (w Writer) pointsOf(r solve.Result, fibre int) doc.Text {
	const mostNamed = 8
	var points []doc.Text
	for k, s := range r.Solutions {
		if s.Fibre == fibre {
			points = append(points, doc.Math(pointName(k)))
		}
	}
	switch {
	case points == nil:
		return w.text("solve.on-common")
	case len(r.Solutions) == 1: // which has no name
		return w.text("solve.the-one")
	case len(points) > mostNamed:
		return w.text("solve.so-many", len(points))
	}
	return w.Lang.List("list.and", points...)
}
