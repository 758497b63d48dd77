package practice

import (
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/request"
)

func init() {
	subjects["bezout"] = subject{blanks: []string{"u", "v"}, mark: markBezout, draw: drawBezout}
}

// drawBezout runs Euclid's algorithm backwards from a remainder of 1, so that u and v are whole.
func drawBezout(d *dice, level int, r request.Request) request.Request {
	f, g := d.factors(linear), poly.Int(1)
	for range min(level, 2) {
		quotient := poly.Var(unknown).Add(d.number(2))
		f, g = f.Mul(quotient).Add(g.Mul(d.sign())), f
	}
	if level == 3 {
		common := d.factors(linear)
		f, g = f.Mul(common), g.Mul(common)
	}
	return stating(r, f, g)
}

// markBezout accepts any pair that gives the monic gcd, not only that of least degree.
func markBezout(m *marker, answers []span) Verdict {
	u, ofU := m.final(answers[0])
	v, ofV := m.final(answers[1])
	if fault := firstFault(ofU, ofV); !fault.IsRight() {
		return fault
	}
	_, uIsPolynomial := m.polynomial(u)
	_, vIsPolynomial := m.polynomial(v)
	gcd, _, _ := m.Extended(m.F, m.G, m.X)
	monic := whole(gcd)
	sum := m.plus(m.times(u, whole(m.F)), m.times(v, whole(m.G)))
	switch {
	case !uIsPolynomial || !vIsPolynomial:
		return verdict("verdict.no-polynomial")
	case m.same(sum, monic):
		return verdict(Right)
	case m.proportional(sum, monic):
		return verdict("verdict.not-monic")
	case m.same(m.plus(m.times(v, whole(m.F)), m.times(u, whole(m.G))), monic):
		return verdict("verdict.exchanged")
	}
	combination, _ := m.polynomial(sum)
	return verdict("verdict.combination", m.show(combination))
}
