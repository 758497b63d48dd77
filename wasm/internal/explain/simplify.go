package explain

import (
	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/doc"
)

// Simplified gives the typed expression in lowest terms, and the values at which it is not defined.
func (w Writer) Simplified(typed typeset.Formula, q simplify.Quotient, excluded []poly.Poly) Answer {
	value := w.factoredFraction(q)
	sides := []typeset.Formula{w.formula("f"), value}
	// Books leave a denominator in its factors, and multiply out a polynomial.
	if above := (simplify.Algebra{Numbers: w.Numbers, X: w.Main}).Value(q.Above); q.Below.Factors == nil && small(above) {
		sides = append(sides, w.factoredFraction(simplify.Quotient{Above: w.unfactored(above), Below: q.Below}))
	}
	a := Answer{Given: []doc.Block{w.Display("f = #1", typed)}, Answer: []doc.Block{resultShownAs(value, chain(sides...))}}
	var conditions []doc.Text
	for _, base := range excluded {
		conditions = append(conditions, w.notZero(base)...)
	}
	if conditions != nil {
		a.Answer = append(a.Answer, w.Para("simplify.excluded", w.Lang.List("list.and", conditions...)))
	} else if excluded != nil {
		a.Answer = append(a.Answer, w.Para("simplify.none-excluded"))
	}
	return a
}

// unfactored is p as a product of one factor, after its sign.
func (w Writer) unfactored(p poly.Poly) simplify.Product {
	switch {
	case numbers.IsNumber(p):
		return simplify.Product{Unit: p}
	case w.hasMinus(p):
		return simplify.Product{Unit: poly.Int(-1), Factors: []factor.Factor{{Base: p.Neg(), Power: 1}}}
	}
	return simplify.Product{Unit: poly.Int(1), Factors: []factor.Factor{{Base: p, Power: 1}}}
}

// notZero says where an irreducible polynomial is not zero: as values of a letter, wherever it can.
func (w Writer) notZero(base poly.Poly) (conditions []doc.Text) {
	letters := numbers.Vars(base)
	for _, letter := range letters {
		if base.Degree(letter) == 1 && numbers.IsNumber(base.Lead(letter)) {
			return []doc.Text{w.math("#1 ≠ #2", letter, w.quotient(w.field().Root(base, letter)))}
		}
	}
	switch {
	case len(letters) == 1 && w.Numbers.Kind() == numbers.Modular:
		return nil
	case len(base.Vars()) == 1 && w.Numbers.Kind() != numbers.Complex && roots.CountReal(base) == 0:
		return nil
	case len(letters) > 1 || base.Degree(letters[0]) > 2:
		return []doc.Text{w.math("#1 ≠ 0", base)}
	}
	for _, root := range algebraic.Roots(w.Numbers, base, letters[0]) {
		if root.Digits.Real || w.Numbers.Kind() == numbers.Complex {
			conditions = append(conditions, w.math("#1 ≠ #2", letters[0], root.Formula()))
		}
	}
	return conditions
}

// factoredFraction writes q with its sign in front, and without a denominator of 1.
func (w Writer) factoredFraction(q simplify.Quotient) typeset.Formula {
	switch {
	case simplify.IsOne(q.Below):
		return w.product(q.Above)
	case w.hasMinus(q.Above.Unit):
		q.Above.Unit = q.Above.Unit.Neg()
		return typeset.Negative(w.factoredFraction(q))
	}
	return typeset.Fraction(w.product(q.Above), w.product(q.Below))
}
