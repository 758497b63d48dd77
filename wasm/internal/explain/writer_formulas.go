package explain

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/fraction"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/doc"
)

// chain displays sides that are all equal, without those that only repeat the one before.
func chain(sides ...typeset.Formula) doc.Block { return doc.Chain(unrepeated(sides)...) }

// namedChain is [chain] for a short name and its forms, where the name must not be left on a line of its own.
func namedChain(name typeset.Formula, forms ...typeset.Formula) doc.Block {
	forms = unrepeated(forms)
	forms[0] = typeset.Join("=", name, forms[0])
	return doc.Chain(forms...)
}

// unrepeated keeps the last of each run of sides that read the same.
func unrepeated(sides []typeset.Formula) (kept []typeset.Formula) {
	for i, side := range sides {
		if i+1 == len(sides) || !readAlike(side, sides[i+1]) {
			kept = append(kept, side)
		}
	}
	return kept
}

// readAlike reports whether two formulas read the same. It does not lay out those too long to be shown whole.
func readAlike(a, b typeset.Formula) bool {
	return a.Len() < longestLine && b.Len() < longestLine && a.Text() == b.Text()
}

// hasMinus reports whether p is written with a minus sign first.
func (w Writer) hasMinus(p poly.Poly) bool {
	_, negative := w.Numbers.Printed(p, w.Main)
	return negative
}

// quotient writes a fraction, with its sign in front if its numerator is a single term.
func (w Writer) quotient(a fraction.Fraction) typeset.Formula {
	if a.IsPolynomial() {
		return w.poly(a.Num())
	}
	return w.signedOver(a.Num(), w.poly(a.Den()))
}

// signedOver writes above/below with whole coefficients above, and with a leading minus sign in front of the bar.
func (w Writer) signedOver(above poly.Poly, below typeset.Formula) typeset.Formula {
	if w.hasMinus(above) {
		return typeset.Negative(w.signedOver(above.Neg(), below))
	}
	whole := above.Denominator()
	return typeset.Fraction(w.poly(above.Times(whole)), typeset.Scaled(poly.FromInteger(whole), below))
}

// substituted writes p with value in place of the main variable, before anything is worked out.
func (w Writer) substituted(p poly.Poly, value typeset.Formula) typeset.Formula {
	var terms []typeset.Formula
	for k, c := range slices.Backward(p.Coeffs(w.Main)) {
		switch {
		case c.IsZero():
		case k == 0:
			terms = append(terms, w.poly(c))
		case k == 1 && c.IsOne() && terms == nil:
			terms = append(terms, value)
		case numbers.IsNumber(c) && !c.IsConstant() && c.Len() == 1: // 2i·i, and not 2ii
			terms = append(terms, typeset.Join("·", w.poly(c), typeset.Factor(typeset.Raise(value, k))))
		default:
			terms = append(terms, w.Numbers.Scaled(c, typeset.Factor(typeset.Raise(value, k))))
		}
	}
	if p.Len() == 2 && w.hasMinus(p) { // as in 1 − x
		slices.Reverse(terms)
	}
	return typeset.Sum(terms...)
}

func (w Writer) field() fraction.Field { return fraction.Field{Numbers: w.Numbers} }

// xMinus writes x − a.
func (w Writer) xMinus(a fraction.Fraction) typeset.Formula {
	if a.IsZero() {
		return w.power(1)
	}
	return typeset.Sum(w.power(1), w.quotient(w.field().Neg(a)))
}

// factor writes p by rising powers if that spares it a leading minus sign, as in 1 − x.
func (w Writer) factor(p poly.Poly) typeset.Formula {
	if w.hasMinus(p) {
		return w.Numbers.Rising(p, w.Main)
	}
	return w.poly(p)
}

// product writes a factorization with its factors in their order, single letters first.
func (w Writer) product(p factor.Factorization) typeset.Formula {
	if len(p.Factors) == 0 || p.Unit.IsZero() {
		return w.poly(p.Unit)
	}
	letters := poly.Int(1)
	var factors []typeset.Formula
	for _, f := range p.Factors {
		if isLetter(f.Base) {
			letters = letters.Mul(f.Base.Pow(f.Power))
		} else {
			factors = append(factors, typeset.Raise(w.factor(f.Base), f.Power))
		}
	}
	if !letters.IsOne() {
		factors = slices.Insert(factors, 0, w.poly(letters))
	}
	return w.Numbers.Scaled(p.Unit, juxtaposed(factors))
}

// isLetter reports whether p is a single variable.
func isLetter(p poly.Poly) bool { return p.Equal(poly.Var(numbers.MainVar(p))) }

// factorsOf factors p for the reader's sake: fully if it is small, and otherwise only as far as is quick.
func (w Writer) factorsOf(p poly.Poly) factor.Factorization {
	const mostTerms, highestDegree = 1000, 60
	if p.Len() > mostTerms || p.TotalDegree() > highestDegree {
		return w.Numbers.SquareFree(p, w.Main)
	}
	return simplify.Algebra{Numbers: w.Numbers, X: w.Main}.Factor(p)
}

func (w Writer) inFactors(p poly.Poly) typeset.Formula { return w.product(w.factorsOf(p)) }

// asFactors puts brackets around the sums among formulas, if there are several.
func asFactors(formulas []typeset.Formula) []typeset.Formula {
	if len(formulas) == 1 {
		return formulas
	}
	bracketed := make([]typeset.Formula, len(formulas))
	for i, f := range formulas {
		bracketed[i] = typeset.Factor(f)
	}
	return bracketed
}

// juxtaposed multiplies formulas by setting them side by side.
func juxtaposed(factors []typeset.Formula) typeset.Formula {
	return typeset.Product(asFactors(factors)...)
}

// dotted multiplies formulas with a dot between each two.
func dotted(factors []typeset.Formula) typeset.Formula {
	if factors == nil {
		return typeset.Int(1)
	}
	return typeset.Join("·", asFactors(factors)...)
}

// weightedSum is the sum of parts, each times its weight, without those whose weight is 0.
func (w Writer) weightedSum(weights []poly.Poly, parts ...typeset.Formula) typeset.Formula {
	var terms []typeset.Formula
	for i, weight := range weights {
		if weight.IsOne() && len(parts) > 1 {
			terms = append(terms, typeset.Factor(parts[i]))
		} else if !weight.IsZero() {
			terms = append(terms, w.Numbers.Scaled(weight, parts[i]))
		}
	}
	return typeset.Sum(terms...)
}

// multipleOf displays p, which has the name, as a multiple of d.
func (w Writer) multipleOf(d poly.Poly, name typeset.Formula, p poly.Poly) doc.Block {
	return w.Display("#1 = #2", name, w.times(d, w.Numbers.Quo(p, d)))
}

// times writes the product of a and b, with a single term first and without a factor 1. A long factor loses its middle.
func (w Writer) times(a, b poly.Poly) typeset.Formula {
	const longest = 24 // terms
	factor := func(p poly.Poly) typeset.Formula {
		if terms, _ := w.Numbers.Printed(p, w.Main); terms > longest {
			return typeset.Paren(w.poly(p).Abridged())
		}
		return typeset.Factor(w.poly(p))
	}
	if numbers.IsNumber(b) || b.Len() == 1 && a.Len() > 1 {
		a, b = b, a
	}
	switch {
	case a.IsZero() || b.IsOne():
		return w.poly(a)
	case numbers.IsNumber(a) || a.Len() == 1 && b.Len() > 1:
		return w.Numbers.Scaled(a, factor(b))
	case a.Len() == 1:
		return w.formula("#1·#2", a, factor(b))
	}
	return typeset.Product(factor(a), factor(b))
}

// minus is −c·f as a term of a sum, with c kept in view unless its own minus sign would come first.
func (w Writer) minus(c poly.Poly, f typeset.Formula) typeset.Formula {
	if terms, negative := w.Numbers.Printed(c, w.Main); negative && (terms == 1 || numbers.IsNumber(c)) {
		return w.Numbers.Scaled(c.Neg(), typeset.Factor(f))
	}
	return typeset.Negative(w.Numbers.Scaled(c, typeset.Factor(f)))
}

// dividedBy writes f divided by c: as a fraction, or where that would not show how it is done, times the inverse.
func (w Writer) dividedBy(f typeset.Formula, c poly.Poly) typeset.Formula {
	isAwkwardBelow := c.IsConstant() && (!c.IsIntegral() || c.Neg().IsOne()) // a fraction, or −1
	if inverse, err := w.Numbers.Invert(c); err == nil && (w.needsInverse(c) || isAwkwardBelow) {
		return w.Numbers.Scaled(inverse, f)
	}
	return w.over(f, c)
}

// needsInverse reports whether to divide by c is more than to write a fraction.
func (w Writer) needsInverse(c poly.Poly) bool {
	return numbers.IsNumber(c) && !c.IsOne() && (w.Numbers.Kind() == numbers.Modular || !c.IsConstant())
}

// providedNotZero notes that a denominator in the parameters must not be zero.
func (w Writer) providedNotZero(over poly.Poly) doc.Block {
	var bases []typeset.Formula
	for _, f := range w.factorsOf(over).Factors {
		bases = append(bases, w.poly(f.Base))
	}
	return w.Note("divide.over", juxtaposed(bases))
}
