package typeset

import (
	"strings"
	"unicode/utf8"
)

// LaTeX returns f as LaTeX for math mode. It needs the amsmath package at most.
func (f Formula) LaTeX() string {
	switch f.kind {
	case row:
		return spaced(f.parts, Formula.LaTeX, latexGap)
	case letter:
		return latexLetter(f.text)
	case variable:
		return latexVariable(f.text)
	case name:
		return `\operatorname{` + EscapeLaTeX(f.text) + "}"
	case words:
		return `\text{` + EscapeLaTeX(f.text) + "}"
	case infix, prefix, symbol:
		return signOf(f.text).latex
	case power:
		if f.parts[1].text == "′" {
			return f.parts[0].LaTeX() + "'"
		}
		return f.parts[0].LaTeX() + "^{" + f.parts[1].LaTeX() + "}"
	case index:
		base := f.parts[0].LaTeX()
		if strings.Contains(base, "_") {
			base = "{" + base + "}"
		}
		return base + "_{" + f.parts[1].LaTeX() + "}"
	case fraction:
		return `\frac{` + f.parts[0].LaTeX() + "}{" + f.parts[1].LaTeX() + "}"
	case root:
		if len(f.parts) > 1 {
			return `\sqrt[` + f.parts[1].LaTeX() + "]{" + f.parts[0].LaTeX() + "}"
		}
		return `\sqrt{` + f.parts[0].LaTeX() + "}"
	case fenced:
		inner := f.parts[0].LaTeX()
		if strings.Contains(inner, `\frac`) && len(inner) < longestUnbroken {
			return `\left` + f.text[:1] + inner + `\right` + f.text[1:]
		}
		return f.text[:1] + inner + f.text[1:]
	case tinted, alias:
		return f.parts[0].LaTeX()
	case terms:
		return f.sum.layOut(0).LaTeX()
	}
	return strings.ReplaceAll(f.text, ",", "{,}")
}

// longestUnbroken is the most source that goes between \left and \right, where TeX cannot break the line.
const longestUnbroken = 150

func latexLetter(text string) string {
	switch r, size := utf8.DecodeRuneInString(text); {
	case size < len(text): // A program may name a variable with several letters.
	case r == 'π':
		return signOf(text).latex
	case r == 'φ' || r == 'ε':
		return `\var` + GreekName(r)
	case GreekName(r) != "":
		return `\` + GreekName(r)
	}
	return EscapeLaTeX(text)
}

// EscapeLaTeX returns text so that LaTeX's text mode prints it as it stands.
func EscapeLaTeX(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch r {
		case '#', '$', '%', '&', '_', '{', '}':
			out.WriteString(`\` + string(r))
		case '\\':
			out.WriteString(`\textbackslash{}`)
		case '^':
			out.WriteString(`\textasciicircum{}`)
		case '~':
			out.WriteString(`\textasciitilde{}`)
		case '\u00a0':
			out.WriteString("~")
		case '\u202f':
			out.WriteString(`\,`)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
