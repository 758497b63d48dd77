package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// factoredInFields writes a factorization whose factors each have a field of their own.
func (w Writer) factoredInFields(f algebraic.Factorization) typeset.Formula {
	var parts []typeset.Formula
	for _, part := range f.Factors {
		parts = append(parts, typeset.Raise(w.In(part.Field).poly(part.Base), part.Power))
	}
	if parts == nil {
		return w.poly(f.Unit)
	}
	return w.Numbers.Scaled(f.Unit, juxtaposed(parts))
}

// factorsByRoots gives a factorization over the reals or the complex numbers.
func (w Writer) factorsByRoots(f poly.Poly, factors algebraic.Factorization) Answer {
	over := w.overWhat()
	if len(numbers.Vars(f)) > 1 {
		over = w.text("factor.over-field", w.fieldName(factors.Factors[0].Field))
	}
	var named []numbers.Named
	for _, part := range factors.Factors {
		named = append(named, part.Field.Names(part.Base)...)
	}
	value, complete := w.factoredInFields(factors), w.completeness(countFactors(Unsplit(factors)), over)
	blocks := slices.Concat([]doc.Block{w.result(w.formula("f"), value)}, w.legend(named...), []doc.Block{complete})
	polar, found := w.inPolarForm(factors)
	if !found {
		return Answer{Answer: blocks}
	}
	title := "factor.plane-fold"
	if polar.onUnitCircle {
		title = "factor.circle-fold"
	}
	plane := doc.Live(func(doc.View) []doc.Block { return []doc.Block{w.complexPlane(polar.points, polar.onUnitCircle, nil)} })
	exponentials := []doc.Block{w.Para("factor.polar"), w.Display("f = #1", polar.product)}
	switch isComplex := w.Numbers.Kind() == numbers.Complex; {
	case isComplex && !polar.plainCosines:
		parts := w.fold("factor.cartesian-fold", w.Display("f = #1", value))
		blocks = []doc.Block{w.result(w.formula("f"), polar.product), complete, parts, w.fold(title, plane)}
	case isComplex && polar.onUnitCircle:
		blocks = slices.Concat(blocks, exponentials, []doc.Block{w.fold(title, plane)})
	case isComplex || polar.onUnitCircle:
		blocks = append(blocks, w.fold(title, append(exponentials, plane)...))
	}
	return Answer{Answer: blocks}
}

// fieldName writes ℚ, or ℚ(√2, i).
func (w Writer) fieldName(in numbers.System) typeset.Formula {
	var generators []typeset.Formula
	for _, g := range in.Generators() {
		generators = append(generators, in.Formula(poly.Var(g.Name)))
	}
	if generators == nil {
		return w.formula("ℚ")
	}
	return w.formula("ℚ (#1)", typeset.Join(",", generators...))
}

// A polarForm is a factorization over the complex numbers with its roots written as exponentials.
type polarForm struct {
	product      typeset.Formula
	points       []complexPoint
	onUnitCircle bool
	plainCosines bool // every angle is a multiple of π/4 or π/6, so that real and imaginary parts are as short
}

// inPolarForm succeeds if every root has an argument that is a fraction of π, and some root is on neither axis.
func (w Writer) inPolarForm(f algebraic.Factorization) (form polarForm, found bool) {
	const mostFactors = 32
	if len(f.Factors) > mostFactors {
		return polarForm{}, false
	}
	var factors []typeset.Formula
	form.onUnitCircle, form.plainCosines = true, true
	for _, part := range f.Factors {
		x := poly.Var(numbers.MainVar(part.Base))
		for _, root := range part.Roots {
			if !root.IsClosed() {
				return polarForm{}, false
			}
			point, factor := complexPoint{At: root.Digits.Approx, Label: root.Formula()}, w.In(root.Field).poly(x.Sub(root.Value))
			size := root.Field.Mul(root.Value, root.Value) // which is ±1 just if the root is on the unit circle
			if !root.Digits.Real && root.Digits.Re != "0" {
				radius, angle, isPolar := root.Polar()
				if !isPolar {
					return polarForm{}, false
				}
				point.Label, size = w.inPolar(radius.Field, radius.Value, angle), radius.Value
				factor, found = w.formula("#1 - #2", x, point.Label), true
				form.plainCosines = form.plainCosines && (angle.Mul(poly.Int(4)).IsIntegral() || angle.Mul(poly.Int(6)).IsIntegral())
			}
			form.onUnitCircle = form.onUnitCircle && (size.IsOne() || size.Neg().IsOne())
			form.points = append(form.points, point)
			factors = append(factors, typeset.Raise(factor, part.Power))
		}
	}
	form.product = w.Numbers.Scaled(f.Unit, juxtaposed(factors))
	return form, found
}
