package syntax

import (
	"strings"
	"unicode/utf8"

	"eliminant/internal/order"
)

// A line is one line of the original text, without its end.
type line struct {
	start int
	text  string
}

func (l line) end() int        { return l.start + len(l.text) }
func (l line) trimmed() string { return strings.Trim(l.text, " \t") }

// filledLines returns the lines of text that are not blank.
func filledLines(text string) (lines []line) {
	start := 0
	for content := range strings.Lines(text) {
		if l := (line{start, strings.TrimRight(content, "\r\n")}); l.trimmed() != "" {
			lines = append(lines, l)
		}
		start += len(content)
	}
	return lines
}

// unwrap returns the edits, in order, that put on one line what a terminal spreads over several:
//
//	      2                  x^2 + 12\          x^2 + ...
//	o3 = x  - 4              345*x                  3*x
func unwrap(text string) (edits []Edit) {
	if !strings.Contains(text, "\n") {
		return nil
	}
	lines := filledLines(text)
	var previous line
	isDrawn := false // The text is known to come from a terminal that draws in two dimensions.
	// Each round takes one line of the formula, with any rule and exponents above it and any indices below it.
	for i := 0; i < len(lines); i++ {
		base, isAfterRule := lines[i], isRule(lines[i].trimmed()) && i > 0 && i+1 < len(lines)
		if isAfterRule {
			i++
			base = lines[i]
		}
		var scripts []Edit
		if i+1 < len(lines) {
			scripts = scriptsOf(base, lines[i+1], "^")
			if scripts != nil {
				edits = append(edits, Edit{base.start, base.end(), ""})
				i++
				base = lines[i]
			}
		}
		if isAfterRule {
			edits = append(edits, ruleBetween(previous, base, text))
		} else {
			edits = append(edits, continuation(previous, base)...)
		}
		if i > 0 && i+1 < len(lines) && holdsFractionBar(lines[i-1].text, base.text, lines[i+1].text) {
			return []Edit{{base.start, base.end(), string(drawnBar)}}
		}
		// A lone number under a line is more often an exponent that a web page has dropped.
		isDrawn = isDrawn || scripts != nil || matchStart("o0 =", base.text) > 0
		if isDrawn && i+1 < len(lines) && (i+2 == len(lines) || scriptsOf(lines[i+1], lines[i+2], "^") == nil) {
			if indices := scriptsOf(lines[i+1], base, "_"); indices != nil {
				i++
				scripts = append(append(indices, scripts...), Edit{lines[i].start, lines[i].end(), ""})
			}
		}
		edits, previous = append(edits, scripts...), base
	}
	order.Sort(edits, func(a, b Edit) int { return a.Start - b.Start })
	return edits
}

// scriptsOf returns the exponents or indices that a row of digits gives to base. It returns nil unless
// each number lies over or under blank columns, just after something that can take it.
func scriptsOf(row, base line, sign string) (edits []Edit) {
	if strings.Trim(row.text, " 0123456789") != "" || strings.Contains(base.text, "^") {
		return nil
	}
	var offsets []int // of each column
	for offset := range base.text + strings.Repeat(" ", len(row.text)) {
		offsets = append(offsets, min(offset, len(base.text)))
	}
	offsets = append(offsets, len(base.text))
	for column := 0; column < len(row.text); column++ {
		digits := runOf(row.text[column:], isDigit)
		if digits == "" {
			continue
		}
		from, to := offsets[column], offsets[column+len(digits)]
		if column == 0 || offsets[column-1] == from || strings.Trim(base.text[from:to], " ") != "" {
			return nil
		}
		if before := base.text[from-1]; !isLetter(before) && before < utf8.RuneSelf && (sign == "_" || !endsOperand(before)) {
			return nil
		}
		edits = append(edits, Edit{base.start + from, base.start + from, sign + "{" + digits + "}"})
		column += len(digits)
	}
	return edits
}

func isRule(text string) bool { return len(text) > 1 && strings.Trim(text, "-") == "" }

func isOperator(c byte) bool { return c == '+' || c == '-' || c == '*' || c == '/' }

// ruleBetween judges a line of dashes. Macaulay2 draws a long one where it wraps a sum. Any other is a fraction bar.
func ruleBetween(above, below line, text string) Edit {
	const shortestWrap = 50
	start := above.end() + strings.IndexByte(text[above.end():], '-')
	rule := runOf(text[start:], func(c byte) bool { return c == '-' })
	before, after := above.trimmed(), below.trimmed()
	if len(rule) >= shortestWrap && (isOperator(before[len(before)-1]) || after[0] == '+' || strings.HasPrefix(after, "- ")) {
		return Edit{start, start + len(rule), ""}
	}
	return Edit{start, start + len(rule), string(drawnBar)}
}

// holdsFractionBar reports whether a line has dashes with something above and below them, and blanks beside that.
func holdsFractionBar(above, text, below string) bool {
	filled := func(row string, from, to int) bool {
		isApart := (from == 0 || from > len(row) || row[from-1] == ' ') && (to >= len(row) || row[to] == ' ')
		return isApart && strings.Trim(row[min(from, len(row)):min(to, len(row))], " -+") != ""
	}
	hasBareTerms := strings.HasPrefix(above, " ") && !strings.ContainsAny(above+below, "+-*")
	for from := 0; from < len(text); from++ {
		to := from + len(runOf(text[from:], func(c byte) bool { return c == '-' }))
		isBar := to-from > 1 || to-from == 1 && (to == len(text) || text[to] == ' ') && hasBareTerms
		if isBar && filled(above, from, to) && filled(below, from, to) {
			return true
		}
		from = to
	}
	return false
}

// continuation returns the edits that take out the marks by which one line runs on into the next.
func continuation(first, second line) []Edit {
	before := strings.TrimRight(first.text, " \t")
	if before == "" {
		return nil
	}
	after := strings.TrimLeft(second.text, " \t")
	last := before[len(before)-1]
	if isOperator(last) || last == '\\' {
		for _, prompt := range []string{"> ", "....: ", "...: "} {
			after = strings.TrimLeft(strings.TrimPrefix(after, prompt), " ")
		}
	}
	resume := second.end() - len(after)
	head, isDotted := strings.CutSuffix(before, "...")
	head = strings.TrimRight(head, " ")
	switch mark := first.start + len(before) - 1; {
	case after == "" || head == "":
	case (last == '\\' || last == '#') && len(before) > 1 && isDigit(before[len(before)-2]) && isDigit(after[0]):
		return []Edit{{mark, resume, ""}}
	case last == '\\' && !strings.HasSuffix(before, `\\`):
		return []Edit{{mark, mark + 1, " "}, {second.start, resume, ""}}
	case isDotted && isOperator(head[len(head)-1]) != isOperator(after[0]): // with a sign on both sides, dots stand for terms
		return []Edit{{first.start + len(head), resume, " "}}
	case isOperator(last):
		return []Edit{{second.start, resume, ""}}
	}
	return nil
}
