package syntax

import (
	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
)

// A Part is an expression, or a piece of one, as it was written. Brackets make no part of their own, and an
// equation is its left side minus its right. A list of coefficients is an [Atom], and a polynomial in x.
// The methods of the zero value panic.
type Part struct {
	node   *node
	source *source
}

// A Kind is the operation that makes a [Part] of its parts.
type Kind int

// The kinds of part. So a − b is a Sum of a and the Negative of b, and a/b a Product of a and the Reciprocal of b.
const (
	Atom Kind = iota // a number, rational or not, or a variable
	Sum
	Negative
	Product
	Reciprocal
	Power // with a whole exponent; its only part is its base
)

// Root returns all of e as a part.
func (e *Expr) Root() Part {
	e.check()
	if e.source.isFolded() {
		return Part{e.root, e.source}
	}
	folded, root := fold(e.source.original), *e.root
	root.end = len(folded.text)
	return Part{&root, &folded}
}

// Sides returns the two sides of e if it was written as an equation, and otherwise zero values.
func (e *Expr) Sides() (left, right Part, isEquation bool) {
	e.check()
	if e.left == nil {
		return Part{}, Part{}, false
	}
	return Part{e.left, e.source}, Part{e.right, e.source}, true
}

// checked returns the node of p, and panics if p is the zero value.
func (p Part) checked() *node {
	if p.node == nil {
		panic(fault.Argument{Package: "syntax", Problem: "a Part of no expression"})
	}
	return p.node
}

// Kind returns the operation that p was written as.
func (p Part) Kind() Kind {
	switch p.checked().op {
	case sum, expanded:
		return Sum
	case negative:
		return Negative
	case product:
		return Product
	case reciprocal:
		return Reciprocal
	case power:
		if p.node.isPlainPower() {
			return Power
		}
	}
	return Atom
}

// plainExponentBits is the size of the largest exponent that is kept as an int. The product of two still fits in one.
const plainExponentBits = 30

// isPlainPower reports whether the measured power n has a whole exponent of ordinary size.
func (n *node) isPlainPower() bool {
	exponent := n.args[1].expand("")
	return exponent.IsIntegral() && log2(exponent) < plainExponentBits
}

// tree returns p's node with all its terms, which the fast path does not keep.
func (p Part) tree() *node {
	if p.node.op != expanded {
		return p.node
	}
	return (&parser{source: *p.source, reader: new(Reader), at: p.node.start, limit: p.node.end}).sum()
}

// Parts returns the terms, the factors or the one operand of p, in the order of the text.
func (p Part) Parts() []Part {
	var parts []Part
	switch p.Kind() {
	case Atom:
	case Power:
		parts = append(parts, Part{p.node.args[0], p.source})
	default:
		for _, arg := range p.tree().args {
			parts = append(parts, Part{arg, p.source})
		}
	}
	return parts
}

// Exponent returns the exponent of a [Power], and 1 for any other part.
func (p Part) Exponent() int {
	if p.Kind() != Power {
		return 1
	}
	return smallValue(p.node.args[1].expand(""))
}

// IsPolynomial reports whether p has no letter in a divisor. Only a [Reader] of fractions gives other parts.
func (p Part) IsPolynomial() bool { return p.checked().ratio == nil }

// Poly expands p. Of a part that is no polynomial it gives the numerator.
func (p Part) Poly() poly.Poly {
	if !p.IsPolynomial() {
		return multiplyOut(p.node.ratio.Num)
	}
	return p.node.expand("x")
}

// Ratio returns p as one quotient, with the factors that were typed.
func (p Part) Ratio() Ratio {
	return p.checked().asRatio(func(leaf *node) poly.Poly { return leaf.expand("x") })
}

// Divisors returns all that is divided by within p, numbers too, the inner ones first.
// It does not look into a long expanded sum, whose only divisors are numbers other than 0.
func (p Part) Divisors() []Part {
	if p.checked().op == expanded {
		return nil
	}
	var divisors []Part
	parts := p.Parts()
	for _, part := range parts {
		divisors = append(divisors, part.Divisors()...)
	}
	if p.Kind() == Reciprocal || p.Exponent() < 0 {
		divisors = append(divisors, parts[0])
	}
	return divisors
}

// Formula lays p out as it was written, without the brackets around it.
func (p Part) Formula() typeset.Formula {
	formula := typesetter{source: p.source, x: "x"}.formula(p.checked())
	if p.node.op == reciprocal {
		return typeset.Fraction(typeset.Int(1), formula)
	}
	return formula
}

// Span returns the place of p in the text, in bytes, with the brackets around it.
func (p Part) Span() (start, end int) {
	n := p.checked()
	return p.source.span(n.start, n.end)
}

// Text returns the text at p's place.
func (p Part) Text() string {
	start, end := p.Span()
	return p.source.original[start:end]
}
