package practice

import (
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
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
	lines := m.lines(answer)
	written := make([][]expression, len(lines))
	for i, l := range lines {
		written[i] = m.expressions(l.span, c) // all are read first, so that one that cannot be costs no attempt
	}
	agree := func(a, b fraction) bool { return m.same(a, b) || c.mayRescale && m.proportional(a, b) }
	previous, against := c.question, "question"
	for i, sides := range written {
		for _, side := range sides {
			if previous != nil && !agree(side.fraction, *previous) {
				return onLine(m.difference(side.fraction, *previous, against), lines, i)
			}
			previous, against = &side.fraction, "side"
		}
		against = "line"
	}
	ending := last(written)
	if c.value != nil {
		// All the lines have one value, so if that is wrong, it is so from the first.
		if v := c.value(last(ending)); !v.IsRight() {
			return onLine(v, lines, 0)
		}
	}
	// The question may be repeated on either side of the answer.
	if slices.ContainsFunc(ending, func(side expression) bool { return c.form(side).IsRight() }) {
		return verdict(Right)
	}
	return c.form(last(ending))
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
	const room = 11 // the bytes that the word, the brackets and the spaces may take
	n := m.Modulus().String()
	squeeze := strings.NewReplacer(" ", "", "(", "", ")", "", "{", "", "}", "", `\`, "")
	for i := max(0, len(s.text)-len(n)-room); i < len(s.text); i++ {
		rest := s.text[i:]
		if slices.Contains([]string{"mod" + n, "modulo" + n, "[" + n + "]"}, squeeze.Replace(rest)) && !strings.ContainsAny(rest[:1], ")}") {
			return s.part(0, i).trimmed()
		}
	}
	return s
}

// difference says how got differs from what it should equal, without saying what it should be.
// That other thing is worded under against.<against>.
func (m *marker) difference(got, want fraction, against string) Verdict {
	other := verdict("against." + against)
	p, gotPolynomial := m.polynomial(got)
	q, wantPolynomial := m.polynomial(want)
	switch {
	case m.same(got, m.negative(want)):
		return verdict("differs.sign", other)
	case m.proportional(got, want):
		return verdict("differs.constant", other)
	case gotPolynomial && wantPolynomial:
		if term := firstMonomial(m.Sub(p, q), m.X); !term.IsOne() {
			return verdict("differs.term", other, m.show(term))
		}
		return verdict("differs.constant-term", other)
	}
	for _, at := range []int{0, 1, 2, -1, 3, -2, 4, 5} {
		gotValue, hasGot := m.valueAt(got, at)
		wantValue, hasWant := m.valueAt(want, at)
		if hasGot && hasWant && !m.Equal(gotValue, wantValue) {
			return verdict("differs.value", other, m.X, at, m.show(gotValue), m.show(wantValue))
		}
	}
	return verdict("differs.somehow", other)
}

// valueAt puts a number for the main variable, and reports whether f is then a polynomial in the others.
func (m *marker) valueAt(f fraction, at int) (poly.Poly, bool) {
	x := poly.Int(int64(at))
	den := m.Substitute(f.den, m.X, x)
	if !numbers.IsNumber(den) {
		return poly.Poly{}, false
	}
	return m.Divide(m.Substitute(f.num, m.X, x), den)
}

// firstMonomial returns the letters of p's first term.
func firstMonomial(p poly.Poly, x string) poly.Poly {
	monomial := poly.Int(1)
	for _, name := range append([]string{x}, numbers.Vars(p)...) {
		monomial, p = monomial.Shift(name, p.Degree(name)), p.Lead(name)
	}
	return monomial
}

// followToResult marks an answer that must equal the field of a name in the engine's result.
// Any other value gets the verdict with the key wrong, unless only its sign is at fault.
func (m *marker) followToResult(answer span, name, wrong string) Verdict {
	want := m.resultOver(name)
	return m.follow(answer, chain{form: collected, value: func(e expression) Verdict {
		switch {
		case m.same(e.fraction, want):
			return verdict(Right)
		case m.same(e.fraction, m.negative(want)):
			return verdict("verdict.sign")
		}
		return verdict(wrong)
	}})
}

// final returns the value that a blank's working ends in, unless the working itself is at fault.
func (m *marker) final(answer span) (value fraction, v Verdict) {
	v = m.follow(answer, chain{form: collected, value: func(e expression) Verdict {
		value = e.fraction
		return verdict(Right)
	}})
	return value, v
}
