package typeset

import (
	"strings"
	"unicode/utf8"

	"eliminant/algebra/poly"
)

// layOutVariable returns a variable as a letter with its index. A name such as mass_ is that word.
func layOutVariable(name string) Formula {
	base, subscript := poly.SplitVar(name)
	f := Formula{kind: letter, text: glyph(strings.TrimSuffix(base, "_"))}
	switch {
	case subscript == "":
		return f
	case subscript[0] <= '9':
		return Formula{kind: index, parts: []Formula{f, Number(subscript)}}
	}
	return Formula{kind: index, parts: []Formula{f, {kind: letter, text: glyph(subscript)}}}
}

func latexVariable(name string) string {
	base, subscript := poly.SplitVar(name)
	if word, isWord := strings.CutSuffix(base, "_"); isWord {
		base = `\mathit{` + EscapeLaTeX(word) + "}"
	} else {
		base = latexLetter(glyph(base))
	}
	switch shown := glyph(subscript); {
	case subscript == "":
		return base
	case subscript[0] > '9' && utf8.RuneCountInString(shown) > 1:
		return base + `_{\mathrm{` + EscapeLaTeX(subscript) + "}}"
	default:
		return base + "_{" + latexLetter(shown) + "}"
	}
}

// wordTouches reports whether two factors need a thin space between them, because one is a name such as mass_.
func wordTouches(left, right Formula) bool {
	isWord := func(f Formula) bool {
		if f.kind == power {
			f = f.parts[0]
		}
		return f.kind == variable && strings.HasSuffix(f.text, "_")
	}
	return (isWord(left) || isWord(right)) && left.kind != infix && left.kind != prefix && right.kind != infix
}

func latexGap(left, right Formula) string {
	if wordTouches(left, right) {
		return `\,`
	}
	return " "
}
