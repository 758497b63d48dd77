package practice

import (
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
)

// A chain says how to mark an answer that is one expression, perhaps at the end of lines that each equal the last.
type chain struct {
	question   *fraction                // what every line must equal, if the answer is the question in another form
	mayEqual0  bool                     // "= 0" may follow, as it does after the factors of an equation
	mayRescale bool                     // a line may be the one before times a number
	value      func(expression) Verdict // judges the value; nil where question does
	form       func(expression) Verdict // judges how far a right value is worked out
}

// follow marks the first line that does not follow, or else judges the last.
func (m *marker) follow(answer span, c chain) Verdict {
	lines := answer.lines()
	if len(lines) == 0 {
		m.refuse(answer, "unread.empty")
	}
	written := make([][]expression, len(lines))
	for i, l := range lines {
		written[i] = m.expressions(l.span, c) // all are read first, so that one that cannot be costs no attempt
	}
	previous, against := c.question, "question"
	for i, sides := range written {
		for k, side := range sides {
			if k > 0 {
				against = "side"
			}
			if previous != nil && !m.same(side.fraction, *previous) && !(c.mayRescale && m.proportional(side.fraction, *previous)) {
				return onLine(m.difference(side.fraction, *previous, against), lines, i)
			}
			previous, against = &side.fraction, "line"
		}
	}
	last := written[len(written)-1]
	if c.value != nil {
		if v := c.value(last[len(last)-1]); !v.IsRight() {
			return onLine(v, lines, 0)
		}
	}
	// The question may be repeated on either side of the answer.
	if slices.ContainsFunc(last, func(side expression) bool { return c.form(side).IsRight() }) {
		return verdict(Right)
	}
	return c.form(last[len(last)-1])
}

// onLine says which of the lines a verdict is about, if the student wrote several.
func onLine(v Verdict, lines []line, place int) Verdict {
	if lines[0].number != lines[len(lines)-1].number {
		v.Line = lines[place].number
	}
	return v
}

// expressions reads the sides of a line, without those that only name it.
func (m *marker) expressions(s span, c chain) (read []expression) {
	sides := m.withoutModulus(s).sides()
	if len(sides) == 0 {
		m.refuse(s, "unread.empty")
	}
	values := slices.DeleteFunc(slices.Clone(sides), func(side span) bool {
		return len(sides) > 1 && (side.isName(m.letters) || c.mayEqual0 && side.text == "0")
	})
	if len(values) == 0 {
		values = sides[len(sides)-1:]
	}
	for _, side := range values {
		read = append(read, m.read(side))
	}
	return read
}

// withoutModulus drops a closing "mod 5", where 5 is the problem's modulus.
func (m *marker) withoutModulus(s span) span {
	if m.Kind() != numbers.Modular {
		return s
	}
	n, squeeze := m.Modulus().String(), strings.NewReplacer(" ", "", "(", "", ")", "", "{", "", "}", "", `\`, "")
	for i := max(0, len(s.text)-len(n)-len(`\pmod{ } `)-2); i < len(s.text); i++ {
		rest := s.text[i:]
		if slices.Contains([]string{"mod" + n, "modulo" + n, "[" + n + "]"}, squeeze.Replace(rest)) && !strings.ContainsAny(rest[:1], ")}") {
			return s.part(0, i).trimmed()
		}
	}
	return s
}

// difference says how got differs from what it should equal, without saying what it should be.
func (m *marker) difference(got, want fraction, against string) Verdict {
	other := verdict("against." + against)
	p, isPolynomial := m.polynomial(got)
	q, shouldBe := m.polynomial(want)
	switch {
	case m.same(got, m.negative(want)):
		return verdict("differs.sign", other)
	case m.proportional(got, want):
		return verdict("differs.constant", other)
	case isPolynomial && shouldBe:
		if term := firstMonomial(m.Sub(p, q), m.X); !term.IsOne() {
			return verdict("differs.term", other, m.show(term))
		}
		return verdict("differs.constant-term", other)
	}
	for _, at := range []int64{0, 1, 2, -1, 3, -2, 4, 5} {
		value := func(f fraction) (poly.Poly, bool) {
			den := m.Substitute(f.den, m.X, poly.Int(at))
			if den.IsZero() || !numbers.IsNumber(den) {
				return den, false
			}
			return m.Divide(m.Substitute(f.num, m.X, poly.Int(at)), den)
		}
		mine, hasMine := value(got)
		if theirs, hasTheirs := value(want); hasMine && hasTheirs && !m.Equal(mine, theirs) {
			return verdict("differs.value", other, m.X, int(at), m.show(mine), m.show(theirs))
		}
	}
	return verdict("differs.somehow", other)
}

// firstMonomial returns the letters of p's first term.
func firstMonomial(p poly.Poly, x string) poly.Poly {
	monomial := poly.Int(1)
	for _, name := range append([]string{x}, numbers.Vars(p)...) {
		monomial, p = monomial.Shift(name, p.Degree(name)), p.Lead(name)
	}
	return monomial
}

// summands returns the terms of a sum as they were written, through its brackets and signs.
func summands(part syntax.Part) (terms []syntax.Part) {
	if part.Kind() != syntax.Sum && part.Kind() != syntax.Negative {
		return []syntax.Part{part}
	}
	for _, inner := range part.Parts() {
		terms = append(terms, summands(inner)...)
	}
	return terms
}

// isCollected reports whether no sum within part has terms that could be added together or that cancel.
func isCollected(part syntax.Part) bool {
	if slices.ContainsFunc(part.Parts(), func(inner syntax.Part) bool { return !isCollected(inner) }) {
		return false
	}
	if part.Kind() != syntax.Sum || !part.IsPolynomial() {
		return true
	}
	count := 0
	for _, term := range part.Parts() {
		count += term.Poly().Len()
	}
	return count == part.Poly().Len()
}

// collected is the judge of form for an answer that may be written in any way, so long as it is worked out.
func collected(e expression) Verdict {
	if !isCollected(e.Part) {
		return verdict("verdict.collect")
	}
	return verdict(Right)
}

// equalTo returns the judge of an answer that must have one value.
func (m *marker) equalTo(want fraction, otherwise string) func(expression) Verdict {
	return func(e expression) Verdict {
		switch {
		case m.same(e.fraction, want):
			return verdict(Right)
		case m.same(e.fraction, m.negative(want)):
			return verdict("verdict.sign")
		}
		return verdict(otherwise)
	}
}

// final returns the value that a blank's working ends in, unless the working itself is at fault.
func (m *marker) final(answer span) (last fraction, v Verdict) {
	v = m.follow(answer, chain{form: collected, value: func(e expression) Verdict {
		last = e.fraction
		return verdict(Right)
	}})
	return last, v
}

// known reads a text of the engine's result.
func (m *marker) known(text string) poly.Poly {
	reader := syntax.Reader{Irrational: true, Imaginary: m.Numbers.Kind() == numbers.Complex}
	expr, err := reader.Read(text)
	if err != nil {
		panic(err)
	}
	constants, err := m.adjoin(reader.Constants)
	if err != nil {
		panic(err)
	}
	p, _ := constants.Admit(expr.Poly(m.X)) // a result has no denominator without an inverse
	m.know(p)
	return p
}
