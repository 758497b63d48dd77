package task

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/request"
)

// readEquation reads f as a polynomial, and only if that fails as an equation with the unknown in a denominator.
// Then f and g are the numerator and the denominator of its left side less its right.
func readEquation(j *job) *request.Failure {
	fractions := j.reader
	j.reader.Fractions, j.g = false, poly.Int(1)
	failure := j.readPolynomials("f")
	if failure == nil || failure.Code != string(syntax.NotPolynomial) || j.numbers.Kind() == numbers.Modular {
		return failure
	}
	j.reader = fractions
	return j.readFraction()
}

// sides returns what was typed on each side of the equals sign, or all of it if there is none.
func sides(expr *syntax.Expr) []syntax.Part {
	if left, right, isEquation := expr.Sides(); isEquation {
		return []syntax.Part{left, right}
	}
	return []syntax.Part{expr.Root()}
}

// equation returns the equation of the job, as it was typed and with no fraction.
func (j *job) equation() explain.Equation {
	e := explain.Equation{Cleared: school.Equation{Left: school.Plain(j.numbers, j.f)}, Reduced: j.f}
	root := j.typed[0].Root()
	e.Stated = typeset.Template("#1 = 0", j.numbers.Descending(j.f, j.x))
	if root.IsPolynomial() && (len(j.F) > explain.LongestTyped || j.typed[0].IsList()) {
		return e
	}
	typed, stated := sides(j.typed[0]), []typeset.Formula{{}, typeset.Int(0)}
	for i, side := range typed {
		stated[i] = side.Formula()
	}
	e.Stated = typeset.Join("=", stated...)
	if j.numbers.Kind() == numbers.Modular {
		e.Stated = typeset.Join("≡", stated...)
		return e
	}
	var cleared [2]school.Form
	if root.IsPolynomial() {
		for i, side := range typed {
			cleared[i] = j.formOf(side)
		}
	} else {
		e.Excluded = simplify.Algebra{Numbers: j.numbers, X: j.x}.Excluded(root, j.inNumbers)
		common := j.commonDenominator(typed)
		e.Denominator = j.timesFactors(poly.Int(1), common)
		for i, side := range typed {
			cleared[i] = j.clearedSide(side, common)
		}
	}
	e.Cleared = school.Equation{Left: cleared[0], Right: cleared[1]}
	e.Reduced = j.withoutRootsOf(j.numbers.Sub(cleared[0].Value(), cleared[1].Value()), e.Excluded)
	return e
}

// withoutRootsOf divides f by all that it shares with the divisors.
func (j *job) withoutRootsOf(f poly.Poly, divisors []poly.Poly) poly.Poly {
	for _, divisor := range divisors {
		for !f.IsZero() {
			shared := j.numbers.GCD(f, divisor, j.x)
			if !shared.Has(j.x) {
				break
			}
			f = j.numbers.Quo(f, shared)
		}
	}
	return f
}

// inNumbers brings into the job's numbers a part of a text that has been admitted as a whole.
func (j *job) inNumbers(p poly.Poly) poly.Poly {
	p, _ = j.admitted(p)
	return p
}

func termsOf(side syntax.Part) []syntax.Part {
	if side.Kind() == syntax.Sum {
		return side.Parts()
	}
	return []syntax.Part{side}
}

// fractionOf returns a term without its sign, and its denominator with it.
func (j *job) fractionOf(term syntax.Part) (num, den poly.Poly) {
	if term.Kind() == syntax.Negative {
		num, den = j.fractionOf(term.Parts()[0])
		return num, den.Neg()
	}
	fraction := term.Ratio().Fraction()
	num, den = j.inNumbers(fraction.Num), j.inNumbers(fraction.Den)
	whole := num.Denominator()
	return num.Times(whole), den.Times(whole)
}

// commonDenominator returns the least common denominator of the terms of the sides.
func (j *job) commonDenominator(sides []syntax.Part) poly.Poly {
	common := poly.Int(1)
	for _, side := range sides {
		for _, term := range termsOf(side) {
			_, den := j.fractionOf(term)
			_, missing := j.numbers.Quo(den, j.numbers.GCD(common, den, j.x)).Primitive(j.x)
			common = j.numbers.Mul(common, missing)
			common = common.Times(j.numbers.Quo(common, den).Denominator())
		}
	}
	return common
}

// clearedSide multiplies each term of a side by the common denominator, and leaves the products unopened.
func (j *job) clearedSide(side syntax.Part, common poly.Poly) school.Form {
	var terms []school.Form
	for _, term := range termsOf(side) {
		num, den := j.fractionOf(term)
		terms = append(terms, j.timesFactors(num, j.numbers.Quo(common, den)))
	}
	if len(terms) == 1 {
		return terms[0]
	}
	return school.Form{Kind: school.Sum, Parts: terms}
}

// timesFactors writes p times the factors of q.
func (j *job) timesFactors(p, q poly.Poly) school.Form {
	if product := j.numbers.Mul(p, q); product.IsOne() || product.IsZero() {
		return school.Form{Poly: product}
	}
	in := j.numbers
	if numbers.IsRational(q) {
		in = numbers.System{} // whose factors have whole coefficients
	}
	found, _ := in.Factor(q, j.x) // which cannot fail in a number field
	factors := []school.Form{school.Plain(j.numbers, found.Unit), school.Plain(j.numbers, p)}
	for _, factor := range found.Factors {
		form := school.Plain(j.numbers, factor.Base)
		if isOneTerm(factor.Base) {
			form.Poly = form.Poly.Pow(factor.Power)
		} else if factor.Power > 1 {
			form = school.Form{Kind: school.Power, Parts: []school.Form{form}, Exponent: factor.Power}
		}
		factors = append(factors, form)
	}
	return j.productOf(factors)
}
