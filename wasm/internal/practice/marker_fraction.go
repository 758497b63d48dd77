package practice

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
)

// A fraction is a quotient of polynomials, not in lowest terms.
type fraction struct{ num, den poly.Poly }

func whole(p poly.Poly) fraction { return fraction{p, poly.Int(1)} }

func (m *marker) same(a, b fraction) bool { return m.Equal(m.Mul(a.num, b.den), m.Mul(b.num, a.den)) }

func (m *marker) plus(a, b fraction) fraction {
	return fraction{m.Add(m.Mul(a.num, b.den), m.Mul(b.num, a.den)), m.Mul(a.den, b.den)}
}

func (m *marker) minus(a, b fraction) fraction { return m.plus(a, m.negative(b)) }

func (m *marker) times(a, b fraction) fraction {
	return fraction{m.Mul(a.num, b.num), m.Mul(a.den, b.den)}
}

func (m *marker) negative(a fraction) fraction { return fraction{m.Neg(a.num), a.den} }

// polynomial returns a as a polynomial, if it is one.
func (m *marker) polynomial(a fraction) (poly.Poly, bool) { return m.Divide(a.num, a.den) }

// number returns a as a number, if it is one.
func (m *marker) number(a fraction) (poly.Poly, bool) {
	p, isPolynomial := m.polynomial(a)
	return p, isPolynomial && numbers.IsNumber(p)
}

func (m *marker) divides(d, p poly.Poly) bool {
	if d.IsZero() {
		return p.IsZero()
	}
	_, exact := m.Divide(p, d)
	return exact
}

// proportional reports whether a is b times a number other than 0.
func (m *marker) proportional(a, b fraction) bool {
	left, right := m.Mul(a.num, b.den), m.Mul(b.num, a.den)
	return m.IsField() && m.divides(left, right) && m.divides(right, left)
}

func (m *marker) show(p poly.Poly) typeset.Formula { return m.Descending(p, m.X) }
