package practice

import (
	"slices"

	"eliminant/wasm/internal/request"
)

func init() {
	subjects["partial-fractions"] = subject{
		blanks: []string{"partial-fractions"}, mark: markPartial, draw: drawPartial,
		namesNumbers: true,
	}
}

// drawPartial adds up simple fractions with whole numerators.
func drawPartial(d *dice, level int, r request.Request) request.Request {
	first := d.factors(linear)
	second := d.factors([][]string{linear, linear, quadratic}[level-1])
	f, g, power := d.nonzero(4), first, ""
	if level > 1 {
		f, g, power = f.Add(d.nonzero(3).Mul(first)), first.Pow(2), "^2"
	}
	overSecond := d.polynomial(d.nonzero(3), second.Degree(unknown)-1, 3)
	f, g = f.Mul(second).Add(overSecond.Mul(g)), g.Mul(second)
	if level == 3 {
		f = f.Add(d.number(2).Mul(g))
	}
	r.F, r.G = spelt(f), "("+spelt(first)+")"+power+"("+spelt(second)+")"
	return r
}

func markPartial(m *marker, answers []span) Verdict {
	return m.follow(answers[0], chain{question: &fraction{m.F, m.G}, form: m.decomposed})
}

// decomposed judges whether a sum that is right has only a polynomial and simple fractions, each once.
func (m *marker) decomposed(e expression) Verdict {
	terms := slices.DeleteFunc(m.terms(e, e.Part), func(term fraction) bool { return term.num.IsZero() })
	for _, term := range terms {
		if v := m.simple(term); !v.IsRight() {
			return v
		}
	}
	return m.withoutLikeTerms(terms)
}

// simple judges whether a term is a polynomial, or lies over a power of one irreducible factor and has a lower degree than that.
func (m *marker) simple(term fraction) Verdict {
	if !term.den.Has(m.X) {
		return verdict(Right)
	}
	den := m.Quo(term.den, m.Content(term.den, m.X))
	bases := m.SquareFree(den, m.X).Factors
	base := bases[0].Base
	switch v := m.irreducible(base); {
	case len(bases) > 1 || v.Key == "verdict.not-factored":
		return verdict("verdict.compound", m.show(term.den))
	case !v.IsRight():
		return v
	case term.num.Degree(m.X) >= base.Degree(m.X):
		return verdict("verdict.improper", m.show(term.den), m.show(base))
	}
	return verdict(Right)
}
