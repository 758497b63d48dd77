package typeset

import (
	"strings"
	"unicode/utf8"

	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
)

// Template builds a formula from a pattern in a small dialect of TeX:
//
//	#1 … #9          an argument: a Formula, a poly.Poly, an int, or a variable's name
//	@1 … @9          the same, in brackets if it is a sum or has a sign
//	a_i  x^{n+1}     indices and powers
//	\frac{a}{b}  \sqrt{a}  \deg   any other \word is an upright name
//	f(x)  (a) (b)    a bracket that touches a letter or a name applies it; otherwise it multiplies
//
// Greek letters and signs such as · ≠ ≤ … are written as themselves. Patterns belong to the program,
// never to its users, so a faulty one panics.
func Template(pattern string, args ...any) Formula {
	t := template{rest: pattern, args: args}
	return t.rowUntil(0)
}

// A template reads what is left of a pattern.
type template struct {
	rest string
	args []any
}

func (t *template) take() rune {
	r, size := utf8.DecodeRuneInString(t.rest)
	if size == 0 {
		panic(fault.Argument{Package: "typeset", Problem: "pattern ends early"})
	}
	t.rest = t.rest[size:]
	return r
}

func (t *template) skip(text string) (found bool) {
	t.rest, found = strings.CutPrefix(t.rest, text)
	return found
}

// span reads all the characters of set that come next.
func (t *template) span(set string) string {
	text := t.rest[:len(t.rest)-len(strings.TrimLeft(t.rest, set))]
	t.rest = t.rest[len(text):]
	return text
}

// rowUntil reads up to the character end, or to the end of the pattern if that is 0.
func (t *template) rowUntil(end rune) Formula {
	var parts []Formula
	for {
		t.span(" ")
		if end == 0 && t.rest == "" || end != 0 && t.skip(string(end)) {
			return Row(parts...)
		}
		part := t.atom()
		callable := part.kind == letter || part.kind == name
		part = t.withScripts(part)
		afterOperator := len(parts) == 0 || parts[len(parts)-1].kind == infix
		if afterOperator && part.kind == infix && strings.Contains("−+±", part.text) {
			part.kind = prefix
		}
		parts = append(parts, part)
		if callable && strings.HasPrefix(t.rest, "(") {
			parts = append(parts, Formula{kind: applied})
		}
	}
}

// withScripts reads the indices, exponents and primes that follow base.
func (t *template) withScripts(base Formula) Formula {
	for {
		switch {
		case t.skip("_"):
			base = Formula{kind: index, parts: []Formula{base, t.atom()}}
		case t.skip("^"):
			base = Power(base, t.atom())
		case t.skip("′"):
			base = Formula{kind: power, parts: []Formula{base, {kind: symbol, text: "′"}}}
		default:
			return base
		}
	}
}

func (t *template) atom() Formula {
	if digits := t.span("0123456789"); digits != "" {
		return Number(digits)
	}
	switch r := t.take(); r {
	case '#':
		return t.argument()
	case '@':
		return Factor(t.argument())
	case '{':
		return t.rowUntil('}')
	case '(':
		return Paren(t.rowUntil(')'))
	case '|':
		return Formula{kind: fenced, text: "||", parts: []Formula{t.rowUntil('|')}}
	case '\\':
		return t.command(t.span("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"))
	case '-':
		return Formula{kind: infix, text: "−"}
	case '…', '⋯', '*', '∏', '∑', '!', '∞', 'ℚ', 'ℝ', 'ℂ', 'ℤ':
		return Formula{kind: symbol, text: string(r)}
	default:
		if 'a' <= r|0x20 && r|0x20 <= 'z' || GreekName(r) != "" || r == 'π' {
			return Formula{kind: letter, text: string(r)}
		}
		return Formula{kind: infix, text: string(r)}
	}
}

func (t *template) command(word string) Formula {
	switch word {
	case "frac":
		return Fraction(t.atom(), t.atom())
	case "sqrt":
		return Formula{kind: root, parts: []Formula{t.atom()}}
	case "quad":
		return Formula{kind: infix, text: wideSpace}
	}
	return Name(word)
}

const wideSpace = "\u2003"

func (t *template) argument() Formula {
	place := int(t.take() - '1')
	if place < 0 || place >= len(t.args) {
		panic(fault.Argument{Package: "typeset", Problem: "a pattern names an argument that is not given"})
	}
	switch arg := t.args[place].(type) {
	case Formula:
		return arg
	case poly.Poly:
		return Of(arg)
	case int:
		return Int(arg)
	case string:
		return Var(arg)
	}
	panic(fault.Argument{Package: "typeset", Problem: "an argument has a type that cannot be set"})
}
