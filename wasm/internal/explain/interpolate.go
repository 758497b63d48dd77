package explain

import (
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/fraction"
	"eliminant/internal/interpolation"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/plot"
)

// An Interpolation explains a problem about the polynomial that is called Name.
type Interpolation struct {
	Writer
	interpolation.Problem
	Name string
}

// derivative is the pattern of P, P′, P″ or P⁽ⁿ⁾. The name is one Latin letter.
func (w Interpolation) derivative(order int) string {
	if order < 3 {
		return w.Name + strings.Repeat("′", order)
	}
	return w.Name + "^{(" + strconv.Itoa(order) + ")}"
}

func (w Interpolation) valueAt(order int, at any) typeset.Formula {
	return w.formula(w.derivative(order)+"(#1)", at)
}

// divisor keeps a repeated factor in view, as it is typed in (x − 1)².
func (w Interpolation) divisor(p poly.Poly) typeset.Formula {
	if !small(p) {
		return w.poly(p)
	}
	return w.product(w.Numbers.SquareFree(p, w.Main))
}

func (w Interpolation) congruence(remainder fraction.Fraction, divisor poly.Poly) typeset.Formula {
	return w.formula(`#1 ≡ #2 \quad (\mod #3)`, w.Name, w.byPowers(remainder), w.divisor(divisor))
}

func (w Interpolation) condition(c interpolation.Condition) typeset.Formula {
	if c.IsRemainder() {
		return w.congruence(fraction.Of(c.Value), c.Divisor)
	}
	return w.formula("#1 = #2", w.valueAt(c.Order, c.At), c.Value)
}

// byPowers writes a polynomial whose coefficients may have letters below a bar.
func (w Writer) byPowers(a fraction.Fraction) typeset.Formula {
	if a.IsPolynomial() {
		return w.collected(a.Num())
	}
	var terms []typeset.Formula
	for k, c := range slices.Backward(a.Num().Coeffs(w.Main)) {
		if coeff := w.field().New(c, a.Den()); k == 0 && !c.IsZero() {
			terms = append(terms, w.quotient(coeff))
		} else if !c.IsZero() {
			terms = append(terms, w.scaledBy(coeff, w.power(k)))
		}
	}
	return typeset.Sum(terms...)
}

// Answer gives the solution, and checks it against each condition.
func (w Interpolation) Answer(s interpolation.Solution) Answer {
	const mostChecked = 8
	a := Answer{Answer: []doc.Block{w.result(typeset.Var(w.Name), w.byPowers(s.Value))}}
	if !s.Value.IsPolynomial() {
		a.Answer = append(a.Answer, w.providedNotZero(s.Value.Den()))
	}
	if !s.Unique {
		a.Answer = append(a.Answer, w.Para("interpolate.not-unique"))
	} else if !s.Period.IsZero() && w.Count() <= mostChecked {
		key := "interpolate.others"
		if slices.ContainsFunc(w.Conditions, interpolation.Condition.IsRemainder) {
			key = "interpolate.others-remainder"
		}
		a.Answer = append(a.Answer, w.Para(key, w.inFactors(s.Period)))
	}
	for _, c := range w.Conditions {
		a.Given = append(a.Given, doc.Display{Formula: w.condition(c)})
		if len(w.Conditions) <= mostChecked && s.Value.IsPolynomial() && small(s.Value.Num()) {
			a.Check = append(a.Check, w.check(c, s.Value))
		}
	}
	if a.Check != nil {
		a.Check = append(a.Check, w.graph(s.Value.Num())...)
	}
	return a
}

// graph plots the solution through its points, if all is real and has no parameter.
func (w Interpolation) graph(p poly.Poly) []doc.Block {
	s, y := w.Numbers, freshLetter("yz", poly.Var(w.Main))
	scene := w.scene(w.Main, y)
	isRealNumber := func(c poly.Poly) bool { return s.Kind() != numbers.Modular && numbers.IsNumber(c) && s.IsReal(c) }
	for _, c := range w.Conditions {
		if c.IsRemainder() || !isRealNumber(c.At) || !isRealNumber(c.Value) {
			return nil
		}
		if c.Order == 0 {
			at := plot.XY{X: real(s.Approx(c.At)), Y: real(s.Approx(c.Value))}
			scene.Points = append(scene.Points, plot.Point{XY: at, Label: w.formula("(#1, #2)", c.At, c.Value)})
		}
	}
	if len(scene.Points) < 2 {
		return nil
	}
	scene.Curves = w.curves(poly.Var(y).Sub(p), w.Main, y, doc.OfF)
	return []doc.Block{mainFigure(w.plotted("plot", scene, scene.Window(), w.text("interpolate.graph", w.Name), nil))}
}

// check shows that the solution meets a condition.
func (w Interpolation) check(c interpolation.Condition, value fraction.Fraction) doc.Block {
	if c.IsRemainder() {
		quotient, remainder := w.QuoRem(value, fraction.Of(c.Divisor), w.Main)
		multiple := w.formula("@1 (#2)", w.divisor(c.Divisor), w.byPowers(quotient))
		return chain(typeset.Var(w.Name), typeset.Sum(multiple, typeset.Factor(w.byPowers(remainder))))
	}
	derivative := value.Num()
	for range min(c.Order, derivative.Degree(w.Main)+1) {
		derivative = w.Numbers.Derivative(derivative, w.Main)
	}
	return chain(w.valueAt(c.Order, c.At), w.substituted(derivative, w.poly(c.At)), w.quotient(w.Left(c, value)))
}
