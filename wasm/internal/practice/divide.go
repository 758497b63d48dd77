package practice

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/wasm/internal/request"
)

func init() {
	subjects["divide"] = subject{blanks: divisionBlanks, mark: markDivision, draw: drawDivision, grids: divisionGrids}
}

var divisionBlanks = []string{"quotient", "remainder"}

func drawDivision(d *dice, level int, r request.Request) request.Request {
	degree := min(level, 2)
	g := d.polynomial(poly.Int(int64(max(1, level-1))), degree, 3)
	quotient := d.polynomial(d.nonzero(3), max(2, level), 4)
	return stating(r, g.Mul(quotient).Add(d.polynomial(d.nonzero(5), degree-1, 5)), g)
}

// A division is a quotient and a remainder, which may have a denominator in the parameters.
type division struct{ quotient, remainder fraction }

// divisions returns the student's division and the engine's, or a fault in the student's working.
func (m *marker) divisions(answers []span) (given, want division, fault Verdict) {
	want = division{m.resultOver("quotient"), m.resultOver("remainder")}
	var ofQuotient, ofRemainder Verdict
	given.quotient, ofQuotient = m.final(m.withoutQuestion(answers[0]))
	given.remainder, ofRemainder = m.final(answers[1])
	if given.quotient.den.Has(m.X) || given.remainder.den.Has(m.X) {
		return given, want, verdict("verdict.no-polynomial")
	}
	return given, want, firstFault(ofQuotient, ofRemainder)
}

// withoutQuestion drops the fraction f/g from before a quotient, which students set equal to it.
func (m *marker) withoutQuestion(quotient span) span {
	sides := quotient.sides()
	if len(sides) != 2 || !strings.Contains(sides[0].text, "/") || sides[0].isName(m.letters) {
		return quotient
	}
	if before := m.read(sides[0].plain()); m.same(before.fraction, fraction{m.F, m.G}) {
		return sides[1]
	}
	return quotient
}

// isConsistent reports whether f = gQ + R.
func (m *marker) isConsistent(d division) bool {
	return m.same(whole(m.F), m.plus(m.times(whole(m.G), d.quotient), d.remainder))
}

// markRemainder judges the remainder beside a right quotient.
func (m *marker) markRemainder(given, want fraction) Verdict {
	switch {
	case m.same(given, want):
		return verdict(Right)
	case m.same(given, m.negative(want)):
		return verdict("verdict.remainder-sign")
	}
	return verdict("verdict.remainder")
}

func markDivision(m *marker, answers []span) Verdict {
	if strings.TrimSpace(answers[1].text) == "" && strings.ContainsAny(answers[0].text, `/\`) {
		return m.markMixed(answers)
	}
	given, want, fault := m.divisions(answers)
	if !fault.IsRight() {
		return fault
	}
	switch excess := m.minus(given.quotient, want.quotient).num; {
	case excess.IsZero():
		return m.markRemainder(given.remainder, want.remainder)
	case m.isConsistent(given):
		return verdict("verdict.stopped-early")
	default:
		return m.wrongQuotient(excess.Degree(m.X))
	}
}

// markMixed takes a division written as Q + R/g, with no remainder beside it.
func (m *marker) markMixed(answers []span) Verdict {
	sides := answers[0].plain().sides()
	if len(sides) == 0 || !m.read(last(sides)).den.Has(m.X) {
		m.refuse(answers[1], "unread.empty")
	}
	return m.follow(answers[0], chain{question: &fraction{m.F, m.G}, form: func(e expression) Verdict {
		isImproper := func(term fraction) bool { return term.den.Has(m.X) && term.num.Degree(m.X) >= term.den.Degree(m.X) }
		terms := m.terms(e, e.Part)
		if slices.ContainsFunc(terms, isImproper) {
			return verdict("verdict.stopped-early")
		}
		return m.withoutLikeTerms(terms)
	}})
}

// wrongQuotient names the power at which a quotient first goes wrong.
func (m *marker) wrongQuotient(power int) Verdict {
	if power == 0 {
		return verdict("verdict.quotient-constant")
	}
	return verdict("verdict.quotient", poly.Power(m.X, power))
}
