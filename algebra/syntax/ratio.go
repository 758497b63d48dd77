package syntax

import (
	"slices"

	"eliminant/algebra/poly"
)

// A Ratio is a quotient of products, with the factors that were typed, numbers among them. Nothing is cancelled.
// A sum of fractions has one factor above, and below each factor of its terms' denominators once.
type Ratio struct{ Num, Den []Factor }

// A Factor is a polynomial to a positive power.
type Factor struct {
	Base  poly.Poly
	Power int
}

// Fraction multiplies r's factors out. It panics if a power is negative.
func (r Ratio) Fraction() Fraction { return Fraction{multiplyOut(r.Num), multiplyOut(r.Den)} }

func multiplyOut(factors []Factor) poly.Poly {
	powers := make([]poly.Poly, len(factors))
	for i, factor := range factors {
		powers[i] = factor.Base.Pow(factor.Power)
	}
	return poly.Product(powers...)
}

// raised returns r to the power k.
func (r Ratio) raised(k int) Ratio {
	if k == 0 {
		return Ratio{}
	}
	num, den := slices.Clone(r.Num), slices.Clone(r.Den)
	for _, factors := range [][]Factor{num, den} {
		for i := range factors {
			factors[i].Power *= max(k, -k)
		}
	}
	if k < 0 {
		return Ratio{den, num}
	}
	return Ratio{num, den}
}

// asRatio returns the measured n as a ratio, given how to expand the parts that are no products.
func (n *node) asRatio(expand func(*node) poly.Poly) (r Ratio) {
	switch {
	case n.ratio != nil:
		return Ratio{slices.Clone(n.ratio.Num), slices.Clone(n.ratio.Den)}
	case n.op == negative:
		r = n.args[0].asRatio(expand)
		r.Num = slices.Insert(r.Num, 0, Factor{poly.Int(-1), 1})
	case n.op == product:
		for _, arg := range n.args {
			factor := arg.asRatio(expand)
			r.Num, r.Den = append(r.Num, factor.Num...), append(r.Den, factor.Den...)
		}
	case n.op == reciprocal:
		r = n.args[0].asRatio(expand).raised(-1)
	case n.op == power && n.value == nil && n.isPlainPower():
		r = n.args[0].asRatio(expand).raised(smallValue(n.args[1].expand("")))
	default:
		r.Num = []Factor{{expand(n), 1}}
	}
	return r
}

// measureFractions gives a ratio to n and to each part of it that has a letter in a divisor. It measures the
// other parts of those, and reports whether n holds a letter.
func (m *measurer) measureFractions(n *node) (hasLetter bool) {
	if n.op == irrational || n.op == factorial || n.op == list {
		return n.op == list // Their arguments must be polynomials.
	}
	operands, isFraction := n.args, false
	if n.op == power {
		operands = n.args[:1]
	}
	for _, arg := range operands {
		hasLetter = m.measureFractions(arg) || hasLetter
		isFraction = isFraction || arg.ratio != nil
	}
	divides := n.op == reciprocal || n.op == power && m.constant(n.args[1], "variable-exponent").Sign() < 0
	if isFraction || divides && hasLetter {
		m.settleRatio(n, operands, divides)
	}
	return hasLetter || n.op == variable
}

// settleRatio gives n its ratio, once those of its operands that are fractions have theirs.
func (m *measurer) settleRatio(n *node, operands []*node, divides bool) {
	for _, arg := range operands {
		if arg.ratio == nil {
			m.size(arg)
		}
	}
	switch {
	case n.op == power && !n.args[1].value.IsIntegral():
		m.fail(NotPolynomial, "fractional-exponent", n.start, n.end)
	case n.op == power && !n.isPlainPower():
		m.fail(TooLarge, "degree", n.start, n.end)
	}
	var r Ratio
	if n.op == sum {
		r = m.addRatios(n, operands)
	} else {
		r = n.asRatio((*node).evaluate)
	}
	if divides && slices.ContainsFunc(r.Den, func(f Factor) bool { return f.Base.IsZero() }) {
		m.fail(Undefined, "zero-divisor", n.start, n.end)
	}
	// The limit on degrees does not stop the powers of a factor 1 from piling up.
	if slices.ContainsFunc(slices.Concat(r.Num, r.Den), func(f Factor) bool { return f.Power >= 1<<plainExponentBits }) {
		m.fail(TooLarge, "degree", n.start, n.end)
	}
	m.size(productNode(n, r.Num))
	m.size(productNode(n, r.Den))
	n.ratio = &r
}

// addRatios adds the terms of the sum n by halves, which keeps the products balanced.
func (m *measurer) addRatios(n *node, terms []*node) Ratio {
	const mostFactors = 2000 // Each is compared with all the others.
	if len(terms) == 1 {
		return terms[0].asRatio((*node).evaluate)
	}
	a, b := m.addRatios(n, terms[:len(terms)/2]), m.addRatios(n, terms[len(terms)/2:])
	if len(a.Den)+len(b.Den) > mostFactors {
		m.fail(TooLarge, "denominators", n.start, n.end)
	}
	denA, denB := gathered(a.Den), gathered(b.Den)
	lackedByA, lackedByB := without(denB, denA), without(denA, denB)
	num := m.multiply(n, append(a.Num, lackedByA...)).Add(m.multiply(n, append(b.Num, lackedByB...)))
	return Ratio{[]Factor{{num, 1}}, gathered(append(denA, lackedByA...))}
}

func indexOfBase(factors []Factor, base poly.Poly) int {
	return slices.IndexFunc(factors, func(f Factor) bool { return f.Base.Equal(base) })
}

// gathered returns the same product with each base once.
func gathered(factors []Factor) (distinct []Factor) {
	for _, factor := range factors {
		if i := indexOfBase(distinct, factor.Base); i >= 0 {
			distinct[i].Power += factor.Power
		} else {
			distinct = append(distinct, factor)
		}
	}
	return distinct
}

// without returns what is left of a when the powers that it shares with b are taken out. Both are gathered.
func without(a, b []Factor) (left []Factor) {
	for _, factor := range a {
		if i := indexOfBase(b, factor.Base); i >= 0 {
			factor.Power -= b[i].Power
		}
		if factor.Power > 0 {
			left = append(left, factor)
		}
	}
	return left
}

// productNode writes factors as a tree that can be measured, at the place of n.
func productNode(n *node, factors []Factor) *node {
	known := func(value poly.Poly) *node { return &node{op: expanded, value: &value, start: n.start, end: n.end} }
	whole := &node{op: product, start: n.start, end: n.end}
	for _, factor := range factors {
		whole.args = append(whole.args, compound(power, known(factor.Base), known(poly.Int(int64(factor.Power)))))
	}
	return whole
}

// multiply returns the product of factors, and fails at n if it is past a limit.
func (m *measurer) multiply(n *node, factors []Factor) poly.Poly {
	return m.polynomial(productNode(n, factors))
}
