package task

import (
	"cmp"
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// A Fraction says which fractions a task takes as f. The job's f and g are then the numerator and the denominator.
type Fraction int

// The values of [Task.Fraction].
const (
	NoFraction   Fraction = iota
	OneFraction           // a dividend over a divisor
	AnyFractions          // any sum, product or quotient of fractions
)

// isWholeFraction reports whether r gives t a fraction in f alone.
func (t Task) isWholeFraction(r request.Request) bool {
	return t.Fraction != NoFraction && (!t.Takes("g") || strings.TrimSpace(r.G) == "")
}

// readFraction sets f, g and the main variable from the fraction in the field f.
func (j *job) readFraction() *request.Failure {
	whole := wholeOf(j.Request, "f")
	exprs, failure := j.read(whole)
	if failure != nil {
		return failure
	}
	j.typed = exprs
	root := exprs[0].Root()
	q, isQuotient := quotientOf(root)
	switch {
	case isQuotient:
		j.f, j.g = q.polynomials()
	case !j.task.Takes("g") || j.task.Fraction == AnyFractions && !root.IsPolynomial():
		fraction := root.Ratio().Fraction()
		j.f, j.g = fraction.Num, fraction.Den
	default:
		return j.notOneFraction(whole, root)
	}
	j.x = cmp.Or(j.x, numbers.MainVar(j.f, j.g))
	j.unreduced = []poly.Poly{j.f, j.g}
	ps, failure := j.admit([]piece{whole}, j.f, j.g)
	if failure != nil {
		return failure
	}
	j.f, j.g = ps[0], ps[1]
	j.warnOfMain()
	return nil
}

// typedDenominator returns the factors of g as they were typed, in its own field or in a whole fraction.
func (j *job) typedDenominator() []syntax.Factor {
	if len(j.typed) == 1 {
		return j.typed[0].Root().Ratio().Den
	}
	if j.typed[1].IsList() {
		return []syntax.Factor{{Base: j.g, Power: 1}}
	}
	return j.typed[1].Root().Ratio().Num
}

// A quotient is one fraction as it was typed, with polynomials above and below its bar.
type quotient struct {
	isNegative   bool
	above, below []syntax.Part
}

// quotientOf returns part as one fraction, if it is one. A number that divides counts as a coefficient above the
// bar, as in x²/2/(x + 1), unless it comes last.
func quotientOf(part syntax.Part) (q quotient, ok bool) {
	q.isNegative = part.Kind() == syntax.Negative
	if q.isNegative {
		part = part.Parts()[0]
	}
	if part.Kind() != syntax.Product {
		return q, false
	}
	factors := part.Parts()
	for i, factor := range factors {
		if factor.Kind() == syntax.Reciprocal && (!factor.IsPolynomial() || i == len(factors)-1) {
			q.below = append(q.below, factor.Parts()[0])
		} else {
			q.above = append(q.above, factor)
		}
	}
	isFraction := func(p syntax.Part) bool { return !p.IsPolynomial() }
	endsBelow := factors[len(factors)-1].Kind() == syntax.Reciprocal
	return q, endsBelow && !slices.ContainsFunc(slices.Concat(q.above, q.below), isFraction)
}

func (q quotient) polynomials() (f, g poly.Poly) {
	f, g = productOfParts(q.above), productOfParts(q.below)
	if q.isNegative {
		f = f.Neg()
	}
	return f, g
}

func productOfParts(parts []syntax.Part) poly.Poly {
	factors := make([]poly.Poly, len(parts))
	for i, part := range parts {
		factors[i] = part.Poly()
	}
	return poly.Product(factors...)
}

// notOneFraction refuses an f with no g that is not a fraction that the task takes.
func (j *job) notOneFraction(whole piece, root syntax.Part) *request.Failure {
	above, below, hasBar := splitAtBar(whole, "/", "÷")
	switch {
	case !root.IsPolynomial() || hasBar && slices.ContainsFunc(j.warnings, isDoubtfulDivisor):
		failure := &request.Failure{Code: string(syntax.NotPolynomial), Key: "input.not-one-fraction"}
		if hasBar {
			failure.Offer = &request.Offer{Key: "fix.divide-by", Args: []any{request.Quoted(below.text)}, Request: j.Request}
			failure.Offer.Request.F, failure.Offer.Request.G = above.text, below.text
		}
		return j.failIn(whole, failure)
	case j.Lacks("g"):
		return request.Bad("g", "request.missing", "g")
	}
	_, failure := j.read(wholeOf(j.Request, "g"))
	return failure
}

// isDoubtfulDivisor reports whether w is the warning for a text such as (x² + x)/2x.
func isDoubtfulDivisor(w *request.Failure) bool { return w.Key == "slip.fraction-times" }
