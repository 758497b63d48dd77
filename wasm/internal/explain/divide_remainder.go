package explain

import (
	"slices"
	"strings"

	"eliminant/algebra/division"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/interpolation"
	"eliminant/internal/remainder"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// RemainderFirst is the answer of a division of a high power, whose long quotient would hide the remainder.
func (w Writer) RemainderFirst(r division.Result) Answer {
	blocks := []doc.Block{results(w.Display("R = #1", w.inLowestTerms(r.Remainder, r.Over, w.collected)),
		w.fold("remainder.quotient", w.Display("Q = #1", w.inLowestTerms(r.Quotient, r.Over, w.collected))))}
	if !r.Over.IsOne() {
		blocks = append(blocks, w.providedNotZero(r.Over))
	}
	return Answer{Answer: append(blocks, w.whenExact(r)...)}
}

// RemainderTheorem finds the remainder of f by g, of degree 1, as a value of f, and draws the factor theorem from it.
func (w Writer) RemainderTheorem(f, g poly.Poly, r division.Result) doc.Block {
	const mostSubstituted = 12 // terms
	k := w.field()
	root := k.Root(g, w.Main)
	value := k.At(f, w.Main, root)
	MustAgree("the remainder", w.Numbers.Mul(value.Num(), r.Over), w.Numbers.Mul(r.Remainder, value.Den()))
	at := w.quotient(root)
	sides := []typeset.Formula{w.formula("f(#1)", at), w.substituted(f, at), w.quotient(value)}
	if f.Len() > mostSubstituted || root.IsPolynomial() && isLetter(root.Num()) { // a letter only takes the place of x
		sides = slices.Delete(sides, 1, 2)
	}
	verdict := w.Para("remainder.no-factor", g, at)
	if value.IsZero() {
		verdict = w.Para("remainder.factor", g, at)
	} else if !numbers.IsNumber(value.Num()) {
		verdict = w.Para("remainder.factor-when", g, value.Num())
	}
	return w.step("remainder.title", w.Para("remainder.theorem", w.Main, at), chain(sides...), verdict)
}

// Lowering tells how the powers of f were lowered.
func (w Writer) Lowering(f poly.Poly, l remainder.Lowering) doc.Block {
	rewritten := func(base typeset.Formula) typeset.Formula {
		var terms []typeset.Formula
		for k, c := range slices.Backward(f.Coeffs(w.Main)) {
			times, left := k/l.Period, k%l.Period
			switch power := typeset.Factor(typeset.Raise(base, times)); {
			case c.IsZero():
			case times == 0:
				terms = append(terms, w.Numbers.Monomial(c, w.Main, left))
			case left == 0:
				terms = append(terms, w.Numbers.Scaled(c, power))
			default:
				terms = append(terms, w.Numbers.Scaled(c, typeset.Join("·", power, w.power(left))))
			}
		}
		return typeset.Sum(terms...)
	}
	congruent := typeset.Join("≡", unrepeated([]typeset.Formula{rewritten(w.poly(l.Value)), w.poly(l.Lowered), w.poly(l.Remainder)})...)
	return w.step("remainder.power-title", w.Para("remainder.power", w.power(l.Period), l.Value),
		w.Display("f = #1", rewritten(w.power(l.Period))), w.Display(`f ≡ #1 \quad (\mod g)`, congruent))
}

// AtRootsOf tells how the roots of the divisor g give equations for the coefficients of the remainder.
func (w Interpolation) AtRootsOf(f, g poly.Poly, s interpolation.System) []doc.Block {
	rule, dividend := "remainder.at-roots", Interpolation{Writer: w.Writer, Name: "f"}
	var values []doc.Block
	for _, c := range w.Conditions {
		derivative := f
		for range c.Order {
			derivative = w.Numbers.Derivative(derivative, w.Main)
		}
		worked := w.substituted(derivative, w.poly(c.At))
		values = append(values, chain(w.valueAt(c.Order, c.At), dividend.valueAt(c.Order, c.At), worked, w.poly(c.Value)))
		if c.Order > 0 {
			rule = "remainder.at-multiple-roots"
		}
	}
	values = slices.Insert(values, 0, w.Para(rule, w.inFactors(g)))
	return append([]doc.Block{w.step("remainder.roots-title", values...)}, w.Coefficients(s)...)
}

// whenExact says for which values of the parameters a remainder vanishes, if it has any.
func (w Writer) whenExact(r division.Result) []doc.Block {
	letters := slices.DeleteFunc(numbers.Vars(r.Remainder), func(name string) bool { return name == w.Main })
	if len(letters) == 0 || slices.ContainsFunc(letters, poly.IsUnknown) || !small(r.Remainder) {
		return nil
	}
	var equations []doc.Text
	var system []string
	for _, c := range slices.Backward(r.Remainder.Coeffs(w.Main)) {
		if c.IsZero() {
			continue
		}
		switch vars := numbers.Vars(c); {
		case len(vars) == 0:
			return nil
		case len(vars) == 1 && c.Degree(vars[0]) == 1 && w.Numbers.IsField():
			equations = append(equations, w.math("#1 = #2", vars[0], w.quotient(w.field().Root(c, vars[0]))))
		default:
			equations = append(equations, w.math("#1 = 0", c))
		}
		system = append(system, w.Numbers.Text(c, w.Main)+" = 0")
	}
	blocks := []doc.Block{w.Para("divide.exact-when", w.Lang.List("list.and", equations...))}
	if len(system) > 1 && w.Numbers.Kind() != numbers.Modular {
		solve := w.withNumbers(request.Request{Op: "solve", Equations: strings.Join(system, "; ")})
		blocks = append(blocks, w.opens("divide.solve", solve))
	}
	return blocks
}

// WholeDivision folds away the steps of a long division whose remainder has been found by a short cut.
func (w Writer) WholeDivision(steps []doc.Block) doc.Block {
	return w.fold("remainder.whole", steps...)
}
