package typeset

import (
	"strings"
	"unicode/utf8"
)

// Text returns f as plain text, with * between factors and ^ before exponents.
func (f Formula) Text() string {
	switch f.kind {
	case row:
		return spaced(f.parts, Formula.Text, textGap)
	case letter:
		if r, _ := utf8.DecodeRuneInString(f.text); GreekName(r) != "" {
			return GreekName(r)
		}
		return signOf(f.text).text
	case infix, prefix, symbol:
		return signOf(f.text).text
	case power:
		if f.parts[1].kind == symbol {
			return f.parts[0].Text() + f.parts[1].Text()
		}
		return f.parts[0].Text() + "^" + f.parts[1].tightText()
	case index:
		return f.parts[0].Text() + "_" + f.parts[1].tightText()
	case fraction:
		return Factor(f.parts[0]).Text() + "/" + f.parts[1].tightText()
	case alias:
		return f.text
	case root:
		if len(f.parts) > 1 {
			return f.parts[0].baseText() + "^(1/" + f.parts[1].Text() + ")"
		}
		return "sqrt(" + f.parts[0].Text() + ")"
	case fenced:
		return f.text[:1] + f.parts[0].Text() + f.text[1:]
	case tinted:
		return f.parts[0].Text()
	case terms:
		return f.sum.layOut(0).Text()
	}
	return f.text
}

// tightText is the text of f, in brackets unless it binds as tightly as a power.
func (f Formula) tightText() string {
	if kind := f.simplest().kind; kind == row || kind == terms || kind == fraction {
		return "(" + f.Text() + ")"
	}
	return f.Text()
}

// baseText is the text of f as the base of a power. It also brackets what is written with ^, which groups to the right.
func (f Formula) baseText() string {
	if simple := f.simplest(); simple.kind == power || simple.kind == root && len(simple.parts) > 1 {
		return "(" + f.Text() + ")"
	}
	return f.tightText()
}

// textGap returns what stands between two parts of a row in plain text.
func textGap(left, right Formula) string {
	switch {
	case left.text == "·" || right.text == "·" || left.text == "/" || right.text == "/":
		return ""
	case left.kind == infix || right.kind == infix || left.kind == name || left.kind == words || right.kind == words:
		return " "
	}
	return "*"
}

// spaced prints a row, asking gap what goes between two parts that do not simply touch.
func spaced(parts []Formula, print func(Formula) string, gap func(left, right Formula) string) string {
	var out strings.Builder
	for i, part := range parts {
		if i > 0 && !touch(parts[i-1], part) {
			out.WriteString(gap(parts[i-1], part))
		}
		out.WriteString(print(part))
	}
	return out.String()
}

// touch reports whether two parts of a row have nothing between them in any notation.
func touch(left, right Formula) bool {
	return left.kind == prefix || left.kind == applied || right.kind == applied || right.text == "," || right.text == "!"
}

// A sign is an operator or symbol in each notation that cannot write it as itself.
type sign struct{ unicode, text, latex string }

var signs = [...]sign{
	{"−", "-", "-"}, {"·", "*", `\cdot`}, {"×", "*", `\times`}, {"±", "+/-", `\pm `}, {"≠", "!=", `\neq`},
	{"≤", "<=", `\leq`}, {"≥", ">=", `\geq`}, {"≈", "~", `\approx`}, {"≡", "=", `\equiv`}, {"…", "...", `\ldots`},
	{"⋯", "...", `\cdots`}, {"→", "->", `\to`}, {"↦", "->", `\mapsto`}, {"⇒", "=>", `\Rightarrow`},
	{"∏", "prod", `\prod`}, {"∑", "sum", `\sum`}, {"∞", "infinity", `\infty`}, {"′", "'", "'"}, {wideSpace, "", `\quad`},
	{"π", "pi", `\pi`}, {"ℚ", "Q", `\mathbf{Q}`}, {"ℝ", "R", `\mathbf{R}`}, {"ℂ", "C", `\mathbf{C}`}, {"ℤ", "Z", `\mathbf{Z}`},
	{"∈", "in", `\in`},
}

func signOf(unicode string) sign {
	for _, s := range signs {
		if s.unicode == unicode {
			return s
		}
	}
	ascii := strings.ReplaceAll(unicode, "−", "-")
	return sign{unicode, ascii, ascii}
}
