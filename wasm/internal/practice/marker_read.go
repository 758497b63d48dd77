package practice

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// An expression is a text that has been read: how it was written, and its value.
type expression struct {
	syntax.Part
	fraction
	admit func(poly.Poly) poly.Poly // takes a polynomial of the text into the marker's numbers
}

// read reads one side of an equation.
func (m *marker) read(s span) expression {
	// Respelling takes "+-" for ±. Where the answer has no plainer ±, it is a sum after all, as in x+-3.
	isTyped := func(sign string) bool { return strings.Contains(m.answers[s.blank], sign) }
	if !slices.ContainsFunc([]string{"±", "∓", `\pm`, "+/-", "+/−"}, isTyped) {
		s.text = strings.ReplaceAll(s.text, "±", "+-")
	}
	reader := syntax.Reader{Fractions: true, Irrational: m.Kind() != numbers.Modular, Expects: syntax.Expressions}
	reader.Imaginary = reader.Irrational && !slices.Contains(m.letters, "i")
	expr, err := reader.Read(s.text)
	if cause, isUnreadable := errors.AsType[*syntax.Error](err); isUnreadable {
		panic(m.placed(request.Unreadable("", s.text, cause), s, cause.Start, cause.End))
	}
	for _, w := range expr.Warnings {
		if w.Fix != nil {
			doubt := m.placed(request.Slip("", s.text, w), s, w.Start, w.End)
			doubt.Code = string(syntax.Ambiguous)
			*m.doubts = append(*m.doubts, doubt)
		}
	}
	constants, err := m.adjoin(reader.Constants)
	if err != nil {
		m.refuse(s, "unread.number")
	}
	e := expression{Part: expr.Root(), admit: func(p poly.Poly) poly.Poly {
		admitted, err := constants.Admit(m.inOwnLetters(p, s))
		if err != nil {
			m.refuse(s, "unread.no-inverse")
		}
		return admitted
	}}
	e.fraction = e.valueOf(e.Part)
	if e.den.IsZero() {
		m.refuse(s, "unread.over-zero")
	}
	return e
}

// adjoin grows the marker's numbers by the irrational ones of a text. They may be complex whatever the problem's are,
// so that such an answer is found wrong rather than unreadable.
func (m *marker) adjoin(read []syntax.Constant) (algebraic.Constants, error) {
	constants := algebraic.Constants{Field: m.System}
	if len(read) == 0 {
		return constants, nil
	}
	constants.Field = m.Complex()
	constants, err := constants.With(read)
	if err == nil {
		m.System = constants.Field
	}
	return constants, err
}

// inOwnLetters returns p in the letters of the problem, since a student may write x for its X.
func (m *marker) inOwnLetters(p poly.Poly, s span) poly.Poly {
	for _, name := range p.Vars() {
		if syntax.IsConstantName(name) || slices.Contains(m.letters, name) {
			continue
		}
		same := slices.IndexFunc(m.letters, func(letter string) bool { return strings.EqualFold(letter, name) })
		if same < 0 {
			m.refuse(s, "unread.foreign", name)
		}
		p = p.Substitute(name, poly.Var(m.letters[same]))
	}
	return p
}

// valueOf returns the value of a part of e.
func (e expression) valueOf(part syntax.Part) fraction {
	value := part.Ratio().Fraction()
	return fraction{e.admit(value.Num), e.admit(value.Den)}
}

// links reads a chain of equalities, and returns what each of them says is 0. A lone expression is said to be 0.
func (m *marker) links(sides []span) (zeros []poly.Poly) {
	left := m.read(sides[0]).fraction
	if len(sides) == 1 {
		return []poly.Poly{left.num}
	}
	for _, side := range sides[1:] {
		right := m.read(side).fraction
		zeros = append(zeros, m.minus(left, right).num)
		left = right
	}
	return zeros
}

// resultOver returns the field of a name in the engine's result, over the denominator in the parameters if there is one.
func (m *marker) resultOver(name string) fraction {
	return fraction{m.readResult(m.result.String(name)), m.readResult(cmp.Or(m.result.String("over"), "1"))}
}

// readResult reads a text of the engine's result, whose letters an answer may then hold.
func (m *marker) readResult(text string) poly.Poly {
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
	m.allowLetters(p)
	return p
}
