package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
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
		overComplexes := request.Request{Op: "roots", Method: "school", Numbers: "complex"}
		a.Answer = append(a.Answer, w.offer("roots.offer-complex", overComplexes, e.Reduced))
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
			items = append(items, w.math("#1 ≠ #2", w.Main, w.field().Root(p, w.Main).Num()))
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
			line = w.formula("#1 = #2", line, w.inPolar(radius.Field, radius.Value, angle))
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
