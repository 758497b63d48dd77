// Package typeset prints polynomials, and formulas made of them, as plain text, LaTeX and MathML.
//
// [Of] makes a [Formula] of a polynomial, and [Template] builds a larger one from a pattern. Functions such as [Sum],
// [Product] and [Power] do the same piece by piece. A formula is a small tree, which each printer walks:
// [Formula.Text], [Formula.LaTeX], [Formula.MathML], and [Formula.ScreenPieces] for a page that must break its lines.
package typeset

import (
	"slices"
	"strconv"

	"eliminant/algebra/poly"
)

// A Formula is a piece of mathematics laid out for printing. The zero value is empty.
type Formula struct {
	kind  kind
	text  string
	parts []Formula
	sum   *polynomial
}

type kind uint8

const (
	row      kind = iota // parts side by side
	number               // text is its digits
	letter               // text is one Latin or Greek letter
	variable             // text is a variable's name
	name                 // an upright operator name, such as deg
	words                // ordinary text
	infix                // text is an operator between operands
	prefix               // text is a sign before an operand
	symbol               // text stands as an operand, as … does
	applied              // the invisible join in f(x), which is not a product
	power                // parts are the base and the exponent
	index                // parts are the base and the index
	fraction             // parts are the numerator and the denominator
	root                 // the square root of parts[0], or its root of index parts[1]
	fenced               // parts[0] between the two brackets of text
	tinted               // parts[0] with text as its class in MathML
	alias                // parts[0], but text in plain text
	terms                // sum, whose terms are laid out only when printed
)

// Row sets formulas side by side.
func Row(parts ...Formula) Formula {
	if len(parts) == 1 {
		return parts[0]
	}
	size := 0
	for _, part := range parts {
		size += max(1, len(part.parts))
	}
	flat := make([]Formula, 0, size)
	for _, part := range parts {
		if part.kind == row {
			flat = append(flat, part.parts...)
		} else {
			flat = append(flat, part)
		}
	}
	return Formula{parts: flat}
}

// Number is an unsigned number as it is written, such as 12 or 1.5.
func Number(digits string) Formula { return Formula{kind: number, text: digits} }

// Int is a whole number.
func Int(v int) Formula {
	if v < 0 {
		return Negative(Number(strconv.Itoa(v)[1:]))
	}
	return Number(strconv.Itoa(v))
}

// Var is a variable, with its Greek letter and its index set as such.
func Var(x string) Formula { return Formula{kind: variable, text: x} }

// Name is the upright name of an operator, such as gcd.
func Name(text string) Formula { return Formula{kind: name, text: text} }

// Words is ordinary text within a formula.
func Words(text string) Formula { return Formula{kind: words, text: text} }

// Symbol is signs or brackets that stand alone, with no space around them.
func Symbol(text string) Formula { return Formula{kind: symbol, text: text} }

// Negative puts a minus sign before f.
func Negative(f Formula) Formula { return Row(Formula{kind: prefix, text: "−"}, f) }

// Paren puts f in round brackets.
func Paren(f Formula) Formula { return Formula{kind: fenced, text: "()", parts: []Formula{f}} }

// Fraction sets num over den.
func Fraction(num, den Formula) Formula { return Formula{kind: fraction, parts: []Formula{num, den}} }

// Power raises base, in brackets where it needs them, to exponent.
func Power(base, exponent Formula) Formula {
	switch base.simplest().kind {
	case row, terms, fraction, power, root:
		base = Paren(base)
	}
	return Formula{kind: power, parts: []Formula{base, exponent}}
}

// Raise is [Power] with a whole exponent, which is left out when it is 1.
func Raise(base Formula, n int) Formula {
	if n == 1 {
		return base
	}
	return Power(base, Int(n))
}

// Tint gives f a class in MathML, by which a style sheet can colour it.
func Tint(class string, f Formula) Formula {
	return Formula{kind: tinted, text: class, parts: []Formula{f}}
}

// Factor returns f ready to stand in a product: in brackets if it is a sum or has a sign.
func Factor(f Formula) Formula {
	if simple := f.simplest(); simple.kind == terms || simple.kind == row && slices.ContainsFunc(simple.parts, isLoose) {
		return Paren(f)
	}
	return f
}

// isLoose reports whether part makes its row bind less tightly than a product.
func isLoose(part Formula) bool {
	if part.kind == terms {
		return part.sum.p.Len() > 1 || part.sum.p.Sign() < 0
	}
	return part.kind == prefix || part.kind == infix && part.text != "·"
}

// Join sets the operator op between parts.
func Join(op string, parts ...Formula) Formula {
	var all []Formula
	for i, part := range parts {
		if i > 0 {
			all = append(all, Formula{kind: infix, text: op})
		}
		all = append(all, part)
	}
	return Row(all...)
}

// Sum adds parts, writing a − b for a + −b. The empty sum is 0.
func Sum(parts ...Formula) Formula {
	if len(parts) == 0 {
		return Number("0")
	}
	all := []Formula{parts[0]}
	for _, part := range parts[1:] {
		all = append(all, Signed(part))
	}
	return Row(all...)
}

// Signed returns f as a later term of a sum, with the + or − that joins it on.
func Signed(f Formula) Formula {
	if f.kind == terms {
		f = f.sum.layOut(0)
	}
	if f.kind == row && len(f.parts) > 0 {
		switch first := f.parts[0]; first.kind {
		case prefix:
			return Row(Formula{kind: infix, text: first.text}, Row(f.parts[1:]...))
		case terms:
			return Row(Signed(first), Row(f.parts[1:]...))
		}
	}
	return Row(Formula{kind: infix, text: "+"}, f)
}

// Product multiplies parts, with a dot only before a number. The empty product is 1.
func Product(parts ...Formula) Formula {
	if len(parts) == 0 {
		return Number("1")
	}
	var all []Formula
	for i, part := range parts {
		if i > 0 && part.startsWithNumber() {
			all = append(all, Formula{kind: infix, text: "·"})
		}
		all = append(all, part)
	}
	return Row(all...)
}

// Scaled is c·f as one writes it: f when c is 1, −f when it is −1, and a sum c in brackets.
func Scaled(c poly.Poly, f Formula) Formula {
	switch {
	case c.IsOne():
		return f
	case c.Len() == 1 && c.Sign() < 0:
		return Negative(Scaled(c.Neg(), Factor(f)))
	}
	return Product(Factor(Of(c)), Factor(f))
}

// IsEmpty reports whether f prints nothing.
func (f Formula) IsEmpty() bool { return f.kind == row && len(f.parts) == 0 }

// simplest looks through tints and lays out a single term, so that f's shape can be judged.
func (f Formula) simplest() Formula {
	switch {
	case f.kind == tinted:
		return f.parts[0].simplest()
	case f.kind == terms && f.sum.p.Len() <= 1:
		return f.sum.layOut(0)
	}
	return f
}

// startsWithNumber reports whether f needs a dot after another factor, as a number and a fraction do.
func (f Formula) startsWithNumber() bool {
	f = f.simplest()
	switch f.kind {
	case row, power:
		return len(f.parts) > 0 && f.parts[0].startsWithNumber()
	case fraction:
		return true
	}
	return f.kind == number
}
