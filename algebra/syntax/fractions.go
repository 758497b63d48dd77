package syntax

import (
	"slices"

	"eliminant/algebra/poly"
)

// A Fraction is a quotient of polynomials.
type Fraction struct{ Num, Den poly.Poly }

// ParseFractions reads a sum of quotients such as x + 1/(x − 1) − 2/x², and returns its terms as they were
// written, with products multiplied out over sums. The error is an *[Error].
func ParseFractions(text string) (terms []Fraction, err error) {
	_, _, err = new(Reader).readAll([]string{text}, false, func(p *parser) { terms = p.measurer().fractions(p.root) })
	return terms, err
}

// maxFractions keeps products of sums of fractions, which multiply their terms, within reason.
const maxFractions = 100

// dividesByLetter reports whether n may be more than a polynomial.
func (n *node) dividesByLetter() bool {
	if n.op == reciprocal || n.op == power && n.args[1].op == negative {
		return n.args[0].hasLetter()
	}
	return slices.ContainsFunc(n.args, (*node).dividesByLetter)
}

func (n *node) hasLetter() (found bool) {
	n.walk(func(leaf *node) { found = found || leaf.op == variable })
	return found
}

// fractions returns n as a sum of quotients.
func (m *measurer) fractions(n *node) (terms []Fraction) {
	one := poly.Int(1)
	switch {
	case !n.dividesByLetter():
		return []Fraction{{m.polynomial(n), one}}
	case n.op == reciprocal:
		return m.oneOver(n.args[0])
	case n.op == power && n.args[1].op == negative:
		return m.oneOver(&node{op: power, args: []*node{n.args[0], n.args[1].args[0]}, start: n.start, end: n.end})
	case n.op == sum:
		for _, arg := range n.args {
			terms = append(terms, m.fractions(arg)...)
		}
	case n.op == negative:
		return m.productOf(n, []Fraction{{one.Neg(), one}}, m.fractions(n.args[0]))
	case n.op == product:
		terms = []Fraction{{one, one}}
		for _, arg := range n.args {
			terms = m.productOf(n, terms, m.fractions(arg))
		}
	default:
		m.fail(NotPolynomial, "variable-divisor", n.start, n.end)
	}
	return terms
}

func (m *measurer) oneOver(n *node) []Fraction {
	den := m.polynomial(n)
	if den.IsZero() {
		m.fail(Undefined, "zero-divisor", n.start, n.end)
	}
	return []Fraction{{poly.Int(1), den}}
}

// productOf multiplies two sums of quotients out, and fails at n if that is past a limit.
func (m *measurer) productOf(n *node, left, right []Fraction) (terms []Fraction) {
	if len(left)*len(right) > maxFractions {
		m.fail(TooLarge, "terms", n.start, n.end)
	}
	times := func(a, b poly.Poly) poly.Poly { return m.multiply(n, []Factor{{a, 1}, {b, 1}}) }
	for _, a := range left {
		for _, b := range right {
			terms = append(terms, Fraction{times(a.Num, b.Num), times(a.Den, b.Den)})
		}
	}
	return terms
}
