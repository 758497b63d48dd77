package syntax

import (
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/poly"
)

// A Constant defines a number that may be irrational. In the polynomials that were read it is a variable, with
// a name that cannot be typed and that sorts after all others. The reader does not work out its value, so it
// may be rational after all, as √4 is, or undefined, as 1/(√4 − 2) is.
type Constant struct {
	Name  string
	Kind  ConstantKind
	Arg   poly.Poly // in earlier constants
	Index int
	Var   string // the unknown of a PolynomialRoot

	Text       string // the whole text in which it was first read
	Start, End int    // in bytes of that text
}

// A ConstantKind says how a [Constant] is defined.
type ConstantKind int

// The kinds of constant.
const (
	ImaginaryUnit  ConstantKind = iota
	Radical                     // the Index-th root of Arg
	Cosine                      // of Arg·π, where Arg is rational
	Sine                        // of Arg·π
	PolynomialRoot              // the Index-th root, from 1, of the polynomial Arg in Var
	Inverse                     // 1/Arg
)

const constantMark = "~"

// constantName returns the name of the constant at a place of [Reader.Constants].
func constantName(place int) string { return constantMark + strconv.Itoa(place+1) }

// IsConstantName reports whether a variable stands for a [Constant].
func IsConstantName(name string) bool { return strings.HasPrefix(name, constantMark) }

// letters returns the variables of p that are no constants.
func letters(p poly.Poly) []string { return slices.DeleteFunc(slices.Clone(p.Vars()), IsConstantName) }

// define returns the variable that stands for c, which was written as n.
func (m *measurer) define(c Constant, n *node) poly.Poly {
	const most = 256 // This keeps the search short, and is far beyond what a number field can hold.
	for _, known := range m.reader.Constants {
		if known.Kind == c.Kind && known.Index == c.Index && known.Arg.Equal(c.Arg) {
			return poly.Var(known.Name)
		}
	}
	if len(m.reader.Constants) >= most {
		m.fail(TooLarge, "constants", n.start, n.end)
	}
	c.Name, c.Text = constantName(len(m.reader.Constants)), m.original
	c.Start, c.End = m.span(n.start, n.end)
	m.reader.Constants = append(m.reader.Constants, c)
	return poly.Var(c.Name)
}

// settle gives n its value, and returns the size of that.
func settle(n *node, value poly.Poly) size {
	n.value = &value
	return sizeOf(value)
}

// irrational returns the value of i, of a radical or of a function.
func (m *measurer) irrational(n *node) poly.Poly {
	switch n.text {
	case "i":
		return m.define(Constant{Kind: ImaginaryUnit}, n)
	case "sqrt":
		return m.radical(n, m.number(n.args[0], "variable-radicand"), m.rank(n.args[1]))
	case "cos":
		return m.define(Constant{Kind: Cosine, Arg: m.angle(n.args[0], poly.Int(1))}, n)
	case "sin":
		return m.define(Constant{Kind: Sine, Arg: m.angle(n.args[0], poly.Int(1))}, n)
	case "exp":
		i := m.define(Constant{Kind: ImaginaryUnit}, n)
		angle := m.angle(n.args[0], i)
		return m.define(Constant{Kind: Cosine, Arg: angle}, n).Add(i.Mul(m.define(Constant{Kind: Sine, Arg: angle}, n)))
	case "root":
		p, rank := m.polynomial(n.args[0]), m.rank(n.args[1])
		unknowns := letters(p)
		if len(unknowns) != 1 || p.Degree(unknowns[0]) < rank {
			m.fail(NotPolynomial, "bad-root", n.start, n.end)
		}
		return m.define(Constant{Kind: PolynomialRoot, Arg: p, Var: unknowns[0], Index: rank}, n)
	}
	// What is left is π.
	if !m.inAngle {
		m.fail(NotPolynomial, "transcendental", n.start, n.end)
	}
	return poly.Var("pi")
}

func (m *measurer) radical(n *node, radicand poly.Poly, index int) poly.Poly {
	return m.define(Constant{Kind: Radical, Arg: radicand, Index: index}, n)
}

// rank returns the value of the 3 in ∛2 or in root(p, 3).
func (m *measurer) rank(n *node) int {
	value := m.constant(n, "bad-rank")
	if !value.IsIntegral() || value.Sign() <= 0 || value.Sub(poly.Int(MaxDegree)).Sign() > 0 {
		m.fail(NotPolynomial, "bad-rank", n.start, n.end)
	}
	return smallValue(value)
}

// angle returns the rational q for which n is q·π·unit.
func (m *measurer) angle(n *node, unit poly.Poly) poly.Poly {
	wasInAngle := m.inAngle
	m.inAngle = true
	q, divides := m.polynomial(n).Divide(poly.Var("pi").Mul(unit))
	m.inAngle = wasInAngle
	if !divides || !q.IsConstant() {
		m.fail(NotPolynomial, "bad-angle", n.start, n.end)
	}
	return q
}

// number returns the value of n, which may be irrational, and fails with the reason if it holds a letter.
func (m *measurer) number(n *node, reason string) poly.Poly {
	const fewTerms = 100 // Expanding so many is enough to see that x − x is a number.
	s := m.size(n)
	if s.terms > fewTerms && s.hasLetter() {
		m.fail(NotPolynomial, reason, n.start, n.end)
	}
	value := n.evaluate()
	if len(letters(value)) > 0 {
		m.fail(NotPolynomial, reason, n.start, n.end)
	}
	return value
}

// inverse returns 1/value, where n is the text at fault if that is undefined.
func (m *measurer) inverse(n *node, value poly.Poly) poly.Poly {
	switch {
	case value.IsZero():
		m.fail(Undefined, "zero-divisor", n.start, n.end)
	case !value.IsConstant():
		return m.define(Constant{Kind: Inverse, Arg: value}, n)
	}
	return poly.Int(1).Quo(value)
}

// irrationalPower returns base^exponent for a fractional exponent, or a negative one on an irrational base.
func (m *measurer) irrationalPower(n *node, exponent poly.Poly) poly.Poly {
	reason := "negative-exponent"
	if !exponent.IsIntegral() {
		reason = "fractional-exponent"
	}
	if m.size(n.args[0]).hasLetter() {
		m.fail(NotPolynomial, reason, n.start, n.end)
	}
	value, index := n.args[0].evaluate(), poly.FromInteger(exponent.Denominator())
	if max(log2(exponent.Numerator()), log2(index)) > log2(poly.Int(MaxDegree)) {
		m.fail(TooLarge, "degree", n.start, n.end)
	}
	if !index.IsOne() {
		value = m.radical(n, value, smallValue(index))
	}
	count := smallValue(exponent.Numerator())
	if count < 0 {
		value, count = m.inverse(n, value), -count
	}
	return m.multiply(n, []Factor{{value, count}})
}
