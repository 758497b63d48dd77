package school

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// linear solves an equation in which the unknown is left with degree 1 at most.
func (w *sheet) linear() bool {
	if w.value().Degree(w.x) > 1 {
		return false
	}
	unknown := poly.Var(w.x)
	if !w.isSolved() {
		w.clearFractions()
		w.expand()
		w.clearFractions()
	}
	value := w.value()
	if !value.Has(w.x) {
		line := Equation{Right: w.plain(value.Neg())}
		return w.finish(Move{Rule: NoUnknown, Lines: []Equation{line}})
	}
	if w.now.Right.Value().Has(w.x) && w.isNegative(value.Lead(w.x)) {
		value = value.Neg() // the unknown goes to the side that has more of it
	}
	w.isolate(rational(unknown), value.Lead(w.x), value.Coeff(w.x, 0).Neg())
	w.Roots = []Zero{{w.now.Right, 1}}
	return true
}

func (w *sheet) isSolved() bool {
	return w.now.Left.Poly.Equal(poly.Var(w.x)) && w.now.Right.Kind == Polynomial && !w.now.Right.Poly.Has(w.x)
}

// isolate goes to times·form = number, and on to form alone, by the moves that change something.
func (w *sheet) isolate(form Form, times, number poly.Poly) {
	left := w.multiple(times, form)
	hasSingleTerms := len(w.terms(w.now.Left)) == 1 && len(w.terms(w.now.Right)) <= 1
	if !hasSingleTerms || !w.in.Equal(w.now.Left.expanded(), left.expanded()) {
		rule := Transpose
		if len(varying(w.allTerms())) > 1 {
			rule = Collect
		}
		w.rewrite(rule, nil, Equation{left, w.plain(number)})
	}
	w.now = Equation{left, w.plain(number)}
	line := Equation{form, w.plain(w.in.Quo(number, times))}
	switch {
	case times.IsOne():
	case times.IsConstant() && !times.IsIntegral():
		w.rewrite(Multiply, rational(one.Quo(times)), line)
	default:
		w.rewrite(Divide, w.plain(times), line)
	}
}

func (w *sheet) multiple(times poly.Poly, f Form) Form {
	if f.Kind == Polynomial {
		return w.plain(w.in.Mul(times, f.Poly))
	}
	return product(w.plain(times), f)
}

// clearFractions multiplies both sides by the least common denominator of their terms, as they are written.
func (w *sheet) clearFractions() {
	common := integer.New(1)
	for _, t := range w.allTerms() {
		common = common.Mul(t.number.Times(common).Denominator())
	}
	if common.IsOne() {
		return
	}
	multiplied := func(side Form) Form {
		terms := w.terms(side)
		for i := range terms {
			terms[i].number = terms[i].number.Times(common)
		}
		return w.side(terms)
	}
	w.rewrite(Multiply, rational(poly.FromInteger(common)), Equation{multiplied(w.now.Left), multiplied(w.now.Right)})
}

// expand opens the brackets on each side, and then gathers its like terms.
func (w *sheet) expand() {
	const mostOpened = 12 // terms that are shown before they are gathered
	opened := func(side Form) (terms []term) {
		for _, t := range w.terms(side) {
			terms = append(terms, w.terms(t.form(w.in).simplified())...)
		}
		return terms
	}
	left, right := opened(w.now.Left), opened(w.now.Right)
	gathered := Equation{w.plain(w.piece(w.now.Left).value), w.plain(w.piece(w.now.Right).value)}
	hasLike := len(left) > len(w.terms(gathered.Left)) || len(right) > len(w.terms(gathered.Right))
	switch brackets := hasBrackets(w.allTerms()); {
	case brackets && hasLike && len(left)+len(right) <= mostOpened:
		w.rewrite(Expand, nil, Equation{w.side(left), w.side(right)}, gathered)
	case brackets:
		w.rewrite(Expand, nil, gathered)
	case hasLike:
		w.rewrite(Gather, nil, gathered)
	}
	w.now = gathered
}

// standardForm leaves 0 at the right, and at the left a polynomial that is primitive if it is rational.
func (w *sheet) standardForm() {
	w.clearFractions()
	value := w.value()
	if !w.now.Right.Value().IsZero() {
		if w.isNegative(value.Lead(w.x)) {
			value = value.Neg()
		}
		w.rewrite(OneSide, nil, Equation{Left: w.plain(value)})
	}
	if unit, primitive := value.Primitive(w.x); numbers.IsRational(value) && !unit.IsOne() {
		value = primitive
		w.rewrite(Divide, rational(unit), Equation{Left: rational(value)})
	}
	w.now = Equation{Left: w.plain(value)}
}
