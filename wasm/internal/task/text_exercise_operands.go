package task

import (
	"slices"
	"strings"

	"eliminant/algebra/syntax"
)

// trimmed returns p without the spaces and punctuation at its ends.
func trimmed(p piece) piece {
	for {
		text := strings.TrimLeftFunc(p.text, func(r rune) bool { return isBlank(r) || strings.ContainsRune(",;:?«“\"`", r) })
		for _, start := range []string{". ", ".\n", `\quad`, `\qquad`, `\,`, `\;`, `\ `, "()"} {
			text = strings.TrimPrefix(text, start)
		}
		start := len(p.text) - len(text)
		text = strings.TrimRightFunc(text, func(r rune) bool { return isBlank(r) || strings.ContainsRune(",;:?»”\"`\\", r) })
		for _, end := range []string{`\quad`, `\qquad`, "//", "="} {
			text = strings.TrimSuffix(text, end)
		}
		if !strings.HasSuffix(text, "..") {
			text = strings.TrimSuffix(text, ".")
		}
		if text == p.text {
			return p
		}
		p = p.part(start, start+len(text))
	}
}

// A cut says at which of the doubtful marks a formula is parted. Semicolons and other commas always part it.
type cut struct {
	tightCommas bool // between digits, as in gcd(x-1,2x), where it may also be a decimal sign
	lines       bool // which may also be the wrapped lines of one formula
}

// cutsFor lists the ways to part the formulas of e, the likeliest first.
func (e *exercise) cutsFor() []cut {
	isCall, hasOtherMarks := false, false
	for _, f := range e.formulas {
		isCall = isCall || f.isCalled
		hasOtherMarks = hasOtherMarks || strings.Contains(f.text, ";") || strings.Contains(f.text, ", ")
	}
	switch {
	case hasOtherMarks:
		return []cut{{}, {lines: true}}
	case isCall:
		return []cut{{tightCommas: true}, {}}
	}
	return []cut{{}, {lines: true}, {tightCommas: true}}
}

// splitOutsideBrackets parts p at the marks that are in no bracket, and leaves out what is empty.
// The function markSize gives the size of the mark at a place, or 0 if none is there.
func splitOutsideBrackets(p piece, markSize func(text string, at int) int) (parts []piece) {
	start, depth := 0, 0
	add := func(end int) {
		if part := trimmed(p.part(start, end)); part.text != "" {
			parts = append(parts, part)
		}
	}
	for at := 0; at < len(p.text); at++ {
		switch p.text[at] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		default:
			if size := markSize(p.text, at); size > 0 && depth <= 0 {
				add(at)
				start = at + size
				at = start - 1
			}
		}
	}
	add(len(p.text))
	return parts
}

// markSize returns the size of the mark at which c parts text at a place, or 0.
func (c cut) markSize(text string, at int) int {
	switch isEscaped := at > 0 && text[at-1] == '\\'; {
	case isEscaped:
		return 0
	case strings.HasPrefix(text[at:], "&&"):
		return 2
	case text[at] == ',':
		isTight := at > 0 && at+1 < len(text) && isDigit(text[at-1]) && isDigit(text[at+1])
		if !isTight || c.tightCommas {
			return 1
		}
	case text[at] == ';' || text[at] == '\n' && c.lines:
		return 1
	}
	return 0
}

// inside returns what is between the brackets around all of p. One of a pair may be missing: the brace before a
// system is never closed, and the bracket after a call is lost when an option stands last in it.
func inside(p piece) (piece, bool) {
	if text := strings.TrimPrefix(strings.TrimPrefix(p.text, `\left`), `\`); text != p.text && strings.HasPrefix(text, "{") {
		p = p.part(len(p.text)-len(text), len(strings.TrimSuffix(p.text, `\right`)))
	}
	if p.text == "" || !strings.ContainsAny(p.text[:1], "([{") {
		return p, false
	}
	depth := 0
	for at := range len(p.text) {
		switch p.text[at] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			if depth == 0 {
				return trimmed(p.part(1, at)), at == len(p.text)-1
			}
		}
	}
	return trimmed(p.part(1, len(p.text))), p.text[0] == '{'
}

// operands returns the formulas of e one by one, out of their calls and lists. Points stay whole if keepsPoints.
func (e *exercise) operands(c cut, keepsPoints bool) (operands []piece) {
	const deepest = 3
	var open func(p piece, depth int)
	open = func(p piece, depth int) {
		for _, part := range splitOutsideBrackets(p, c.markSize) {
			if inner, isWrapped := inside(part); isWrapped && depth < deepest && isListOfOperands(part, inner, c, keepsPoints) {
				open(inner, depth+1)
			} else {
				operands = append(operands, part)
			}
		}
	}
	for i, f := range e.formulas {
		inner, isWrapped := inside(f.piece)
		switch {
		case f.isCalled && (isWrapped || openBrackets(f.text) > 0 && i < len(e.formulas)-1):
			open(inner, 0)
		case i > 0 && openBrackets(f.text) < 0 && strings.ContainsAny(f.text[len(f.text)-1:], ")]"):
			open(f.part(0, len(f.text)-1), 0)
		default:
			open(f.piece, 0)
		}
	}
	if keepsPoints {
		return operands
	}
	return withDefinitions(operands)
}

// openBrackets counts the brackets that text opens, less those that it closes.
func openBrackets(text string) int {
	return strings.Count(text, "(") + strings.Count(text, "[") - strings.Count(text, ")") - strings.Count(text, "]")
}

// isListOfOperands reports whether the brackets of whole hold several things, and are no list of coefficients.
func isListOfOperands(whole, inner piece, c cut, keepsPoints bool) bool {
	if strings.Contains(inner.text, "=") {
		return true
	}
	if keepsPoints {
		return startsWithAny(inner.text, "(", "[", "{") && !strings.ContainsAny(inner.text[len(inner.text)-1:], "0123456789")
	}
	isCoefficients := whole.text[0] == '[' && !strings.ContainsAny(inner.text, "xXyYz")
	return !isCoefficients && len(splitOutsideBrackets(inner, c.markSize)) > 1
}

// withDefinitions puts in place of each name its definition, as in "the gcd of A and B, where A = … and B = …".
func withDefinitions(operands []piece) []piece {
	const most = 16
	if len(operands) > most {
		return operands
	}
	resolved := slices.Clone(operands)
	for i, use := range operands {
		text := strings.ReplaceAll(use.text, " ", "")
		if head, isZero := strings.CutSuffix(text, ")=0"); isZero {
			text = head + ")" // as in "solve P(x) = 0"
		}
		name := polynomialNamed(text)
		var definitions []int
		for k, other := range operands {
			if left, _, isDefined := strings.Cut(other.text, "="); k != i && isDefined && name != "" && polynomialNamed(left) == name {
				definitions = append(definitions, k)
			}
		}
		if len(definitions) == 1 && resolved[i].text != "" {
			resolved[i], resolved[definitions[0]] = operands[definitions[0]], piece{}
		}
	}
	return slices.DeleteFunc(resolved, func(p piece) bool { return p.text == "" })
}

// polynomialNamed returns the name in a text such as P, f(x) or "A_1(X) :", or "" if text is anything else.
func polynomialNamed(text string) string {
	typed, arguments, _ := strings.Cut(strings.TrimRight(text, " :"), "(")
	names := namesIn(piece{text: typed})
	if len(names) != 1 || strings.Trim(arguments, "xXyYzZst, )") != "" {
		return ""
	}
	if !isPolynomialName(names[0]) && !startsWithAny(names[0], "h", "p", "q") {
		return ""
	}
	return names[0]
}

// isPolynomialName reports whether name is one that is given to polynomials, and not to unknowns.
func isPolynomialName(name string) bool {
	return name[0] == 'f' || name[0] == 'g' && !strings.HasPrefix(name, "gamma") || name[0] < 'T'
}

// namesIn returns the variables that p names, if it is nothing but one of them or a list of them.
func namesIn(p piece) (names []string) {
	const longest = 100
	if len(p.text) > longest {
		return nil
	}
	for text := range strings.SplitSeq(strings.Trim(p.text, "[]{}"), ",") {
		name, isName := syntax.Variable(text)
		if !isName {
			return nil
		}
		names = append(names, name)
	}
	return names
}

func isWholeNumber(p piece) bool { return strings.Trim(p.text, "-0123456789") == "" }

func isEquation(p piece) bool { return strings.Contains(p.text, "=") }

// holdsTwoEquations reports whether a comma or the end of a line lies between two equals signs of p.
func holdsTwoEquations(p piece) bool {
	first, last := strings.Index(p.text, "="), strings.LastIndex(p.text, "=")
	return first < last && strings.ContainsAny(p.text[first:last], ",\n")
}

// splitAtBar parts p at its one sign of division outside brackets, of which signs are the spellings.
func splitAtBar(p piece, signs ...string) (above, below piece, ok bool) {
	parts := splitOutsideBrackets(p, func(text string, at int) int {
		for _, sign := range signs {
			if strings.HasPrefix(text[at:], sign) {
				return len(sign)
			}
		}
		return 0
	})
	if len(parts) != 2 {
		return p, p, false
	}
	for i, part := range parts {
		if inner, isWrapped := inside(part); isWrapped && part.text[0] == '(' {
			parts[i] = inner
		}
	}
	return parts[0], parts[1], true
}
