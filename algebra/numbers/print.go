package numbers

import (
	"iter"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
)

// Text returns p as exact plain text that descends in x, such as x^2 - (1 + sqrt(5))/2*x + 2*i.
func (s System) Text(p poly.Poly, x string) string { return string(s.Append(nil, p, x)) }

// Append appends [System.Text] to text.
func (s System) Append(text []byte, p poly.Poly, x string) []byte {
	if s.holding(p).top == nil {
		return p.Append(text, x)
	}
	return append(text, s.Descending(p, x).Text()...)
}

// Formula is p, descending in its default main variable.
func (s System) Formula(p poly.Poly) typeset.Formula { return s.Descending(p, MainVar(p)) }

// Descending is p with the highest power of x first, and with one coefficient for each product of variables.
func (s System) Descending(p poly.Poly, x string) typeset.Formula {
	if s.holding(p).top == nil {
		return typeset.Descending(p, x)
	}
	return s.inOrder(p, x, slices.Backward)
}

// Rising is [System.Descending] with the lowest power of x first.
func (s System) Rising(p poly.Poly, x string) typeset.Formula {
	if s.holding(p).top == nil {
		return typeset.Ascending(p, x)
	}
	return s.inOrder(p, x, slices.All)
}

// Monomial is c·xᵏ, where c is free of x, with c in brackets if it is a sum.
func (s System) Monomial(c poly.Poly, x string, k int) typeset.Formula {
	if s.holding(c).top == nil {
		return typeset.Monomial(c, x, k)
	}
	if k == 0 || len(byMonomial(c)) == 1 {
		return s.inOrder(c.Shift(x, k), x, slices.Backward)
	}
	return s.Scaled(c, typeset.Raise(typeset.Var(x), k))
}

// Scaled is [typeset.Scaled] in s.
func (s System) Scaled(c poly.Poly, f typeset.Formula) typeset.Formula {
	if s.holding(c).top == nil {
		return typeset.Scaled(c, f)
	}
	if IsNumber(c) {
		return s.product(c, typeset.Factor(f))
	}
	if terms, negative := s.Printed(c, MainVar(c)); terms == 1 && negative {
		return typeset.Negative(s.Scaled(c.Neg(), f))
	}
	return typeset.Product(typeset.Factor(s.Formula(c)), typeset.Factor(f))
}

// Printed returns the number of terms that [System.Descending] adds up, and whether the first has a minus sign in
// front of it or in its numerator. A sum in brackets or over a denominator is one term.
func (s System) Printed(p poly.Poly, x string) (terms int, negative bool) {
	if p.IsZero() {
		return 0, false
	}
	if s.holding(p).top == nil {
		return p.Len(), p.Lead(x).Sign() < 0
	}
	for _, part := range byMonomial(p) {
		if part.monomial.IsOne() {
			terms += len(fractions(s.terms(part.coeff)))
		} else {
			terms++
		}
	}
	first := s.positiveFirst
	if IsNumber(p) {
		first = s.headTerms
	}
	return terms, first(firstNumber(p, x))[0].rational.Sign() < 0
}

// A part is a number times a product of variables.
type part struct{ coeff, monomial poly.Poly }

// byMonomial lists p's parts, the leading one first.
func byMonomial(p poly.Poly) (parts []part) {
	if IsNumber(p) {
		return []part{{p, poly.Int(1)}}
	}
	x := MainVar(p)
	for k, c := range slices.Backward(p.Coeffs(x)) {
		if c.IsZero() {
			continue
		}
		for _, inner := range byMonomial(c) {
			parts = append(parts, part{inner.coeff, inner.monomial.Shift(x, k)})
		}
	}
	return parts
}

// inOrder adds up the terms of p, in the order in which each lists the powers of x.
func (s System) inOrder(p poly.Poly, x string, each func([]poly.Poly) iter.Seq2[int, poly.Poly]) typeset.Formula {
	var sum []typeset.Formula
	for k, c := range each(p.Coeffs(x)) {
		if c.IsZero() {
			continue
		}
		for _, part := range byMonomial(c) {
			switch monomial := part.monomial.Shift(x, k); {
			case !monomial.IsOne():
				sum = append(sum, s.product(part.coeff, typeset.Descending(monomial, x)))
			case sum == nil:
				sum = append(sum, number(s.headTerms(part.coeff), true))
			default:
				sum = append(sum, number(s.terms(part.coeff), false))
			}
		}
	}
	return typeset.Sum(sum...)
}

// product is the number c times f, with any minus sign in front.
func (s System) product(c poly.Poly, f typeset.Formula) typeset.Formula {
	terms := s.positiveFirst(c)
	if terms[0].rational.Sign() < 0 {
		return typeset.Negative(s.product(c.Neg(), f))
	}
	if c.IsOne() {
		return f
	}
	return typeset.Product(typeset.Factor(number(terms, false)), f)
}

// mostOverBar is the most terms in a numerator. More go in brackets, where a line can break.
const mostOverBar = 3

// number writes a sum of terms. At the head of a formula, it may start with a minus sign in a numerator, as (−1 + √5)/2 does.
func number(terms []term, atHead bool) typeset.Formula {
	var sum []typeset.Formula
	for i, group := range fractions(terms) {
		den := denominator(group)
		scale := den
		signInside := len(group) > 1 && i == 0 && (atHead || den.IsOne())
		negative := group[0].rational.Sign() < 0 && !signInside
		if negative {
			scale = den.Neg()
		}
		f := numerator(group, scale)
		switch bar := typeset.Number(den.String()); {
		case den.IsOne():
		case len(group) > mostOverBar:
			f = typeset.Product(typeset.Fraction(typeset.Int(1), bar), typeset.Factor(f))
		default:
			f = typeset.Fraction(f, bar)
		}
		if negative {
			f = typeset.Negative(f)
		}
		sum = append(sum, f)
	}
	return typeset.Sum(sum...)
}

// fractions groups the terms that share a fraction bar or a bracket: the real ones, and the imaginary ones. One of
// each with the same denominator go together, as in (1 + i√3)/2.
func fractions(terms []term) (groups [][]term) {
	at := slices.IndexFunc(terms, func(t term) bool { return t.imaginary })
	if at < 0 {
		at = len(terms)
	}
	re, im := terms[:at], terms[at:]
	if den := denominator(re); len(re) == 1 && len(im) == 1 && !den.IsOne() && den.Equal(denominator(im)) {
		return [][]term{terms}
	}
	if denominator(re).IsOne() {
		groups = slices.Collect(slices.Chunk(re, 1))
	} else {
		groups = [][]term{re}
	}
	if len(im) > 0 {
		groups = append(groups, im)
	}
	return groups
}

// denominator returns the least common one of the terms.
func denominator(terms []term) integer.Int {
	den := integer.New(1)
	for _, t := range terms {
		den = den.Mul(t.rational.Times(den).Denominator())
	}
	return den
}

// numerator writes scale times the sum of terms, whose coefficients are then whole.
func numerator(terms []term, scale integer.Int) typeset.Formula {
	shareI := len(terms) > 1 && terms[0].imaginary
	sum := make([]typeset.Formula, len(terms))
	for i, t := range terms {
		t.rational, t.imaginary = t.rational.Times(scale), t.imaginary && !shareI
		sum[i] = t.formula()
	}
	if shareI {
		return typeset.Template("i (#1)", typeset.Sum(sum...))
	}
	return typeset.Sum(sum...)
}

// formula writes a term whose rational is whole.
func (t term) formula() typeset.Formula {
	var factors []typeset.Formula
	if t.imaginary {
		factors = append(factors, typeset.Template("i"))
	}
	factors = slices.Concat(factors, t.surd.radicals(), t.factors)
	whole, _ := t.rational.Integer()
	if size := whole.Abs(); !size.IsOne() || len(factors) == 0 {
		factors = slices.Insert(factors, 0, typeset.Number(size.String()))
	}
	if whole.Sign() < 0 {
		return typeset.Negative(typeset.Product(factors...))
	}
	return typeset.Product(factors...)
}

// radicals writes a simplified surd under one sign if that is short, and otherwise under a sign for each index.
func (r surd) radicals() (signs []typeset.Formula) {
	const shortBits = 7 // a radicand below 128 is read at a glance
	for len(r) > 0 {
		group, rest := r, surd(nil)
		radicand, index := r.radical()
		if radicand.BitLen() > shortBits || !slices.ContainsFunc(r, func(p primePower) bool { return p.den == index }) {
			least := slices.MinFunc(r, func(a, b primePower) int { return a.den - b.den }).den
			group = slices.DeleteFunc(slices.Clone(r), func(p primePower) bool { return p.den != least })
			rest = slices.DeleteFunc(slices.Clone(r), func(p primePower) bool { return p.den == least })
		}
		radicand, index = group.radical()
		sign := typeset.Radical(typeset.Number(radicand.String()), index)
		if p := group[0]; len(group) == 1 && p.num > 1 && radicand.BitLen() > shortBits {
			sign = typeset.Template("#1^{#2/#3}", poly.FromInteger(p.base), p.num, p.den)
		}
		signs, r = append(signs, sign), rest
	}
	return signs
}
