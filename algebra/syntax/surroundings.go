package syntax

import (
	"strings"

	"eliminant/algebra/poly"
)

// whole reads all the text: a list, an expression or an equation, and what may stand around it.
func (p *parser) whole() *node {
	p.limit = len(p.text)
	p.refuseForeignOutput()
	p.trim()
	if p.peek() == 0 {
		p.fail(Malformed, "empty", 0, 0)
	}
	p.skipDuplicate()
	p.skipPrompts()
	p.skipNumbering()
	p.skipLabel()
	p.cutLastLines()
	p.cutEquationNumber()
	defer p.offerForFailure(p.at, p.limit)
	n := p.list()
	if n == nil {
		n = p.equation()
	}
	switch c := p.peek(); {
	case c == '=':
		p.fail(Malformed, "two-equals", p.at, p.at+1)
	case c != 0:
		p.unexpected("unopened-bracket")
	}
	p.warnOfApplications()
	return n
}

// trim leaves out the delimiters at both ends, and closing punctuation.
func (p *parser) trim() {
	p.at += len(runOf(p.rest(), func(c byte) bool { return isSpace(c) || c == delimiter }))
	for p.limit > p.at && !strings.HasSuffix(p.rest(), "...") && strings.IndexByte(" \n$.,;:?", p.text[p.limit-1]) >= 0 {
		p.limit--
	}
}

// closer returns the place of the bracket that closes the one at open, or -1.
func (p *parser) closer(open int) int {
	depth := 0
	for i := open; i < p.limit; i++ {
		switch p.text[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return -1
}

// equation reads an expression, or an equation as its left side minus its right.
func (p *parser) equation() *node {
	left := p.quotient()
	if !p.accept('=') {
		return left
	}
	if p.here() == '=' {
		p.at++
	}
	p.left, p.right = left, p.quotient()
	if p.right.op == number && p.right.text == "0" {
		return left
	}
	return compound(sum, left, compound(negative, p.right))
}

// skipDuplicate opens the braces of "{\displaystyle f(x) = …}", as which Wikipedia copies a formula. It also skips
// the copy without exponents that comes before them.
func (p *parser) skipDuplicate() {
	open := p.at
	if brace := strings.Index(p.original, `{\displaystyle`); brace >= 0 {
		for open < p.limit && int(p.from[open]) < brace {
			open++
		}
	}
	if p.byteAt(open) != '{' || p.closer(open) != p.limit-1 {
		return
	}
	copied, formula := p.text[p.at:open], p.text[open:p.limit]
	isBracedEquation := copied == "" && strings.Contains(formula, "=")
	isRepeated := copied != "" && isSpace(p.text[open-1]) && lettersAndDigits(copied) == lettersAndDigits(formula)
	if isBracedEquation || isRepeated {
		p.at, p.limit = open+1, p.limit-1
		p.trim()
	}
}

func lettersAndDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if isAlphanumeric(byte(r)) {
			return r
		}
		return -1
	}, text)
}

// skipNumbering skips the "2)" or "(b)" before an exercise. Where that could be a factor, it stays, with a warning.
func (p *parser) skipNumbering() {
	start, size := p.at, 0
	for _, pattern := range []string{"(0)", "(a)", "(a0)", "[0]", "0)", "a)", "0.", "a.", "Q0.", "Q0)"} {
		size = max(size, matchStart(pattern, p.rest()))
	}
	mark, gap := p.rest()[:size], runOf(p.rest()[size:], isSpace)
	next := start + size + len(gap)
	if size == 0 || gap == "" || !p.startsTerm(next) || !isExerciseMark(mark) {
		return
	}
	switch isBare := !isOpening(mark[0]); {
	case isBare && strings.HasSuffix(mark, ")") || p.isWideGap(start+size, next) && !p.hasPointAfter(next):
		p.at = next
		p.trim()
	case isBare && (mark == "1." && !isDigit(p.text[next]) && p.text[next] != '-' || p.hasPointAfter(next)):
		// Mathematica writes 3. x for 3.0 x.
	default:
		p.warn("numbering", start, start+size).mend(p.leaveOut(start, next))
	}
}

// isExerciseMark reports whether a mark such as "2)" or "(E)" could number or name an exercise.
func isExerciseMark(mark string) bool {
	inside := strings.Trim(mark, "()[].")
	isName := mark[0] == '(' && isVariableName(inside) && !poly.IsUnknown(inside) // as (E), or Maxima's (p)
	return isNumbering(strings.TrimPrefix(inside, "Q")) || inside == "Ex" || isName
}

// isNumbering reports whether text could number an exercise or an equation: 12, 2.3, 4a, b or iii.
func isNumbering(text string) bool {
	const longest = len("10.12")
	digits := runOf(text, func(c byte) bool { return isDigit(c) || c == '.' })
	letter := text[len(digits):]
	isEarly := len(letter) == 1 && 'a' <= letter[0] && letter[0] <= 'h'
	return len(digits) <= longest && (digits != "" && digits[0] != '0' && letter == "" || isEarly || isWordOf(" ii iii iv ", text))
}

// startsTerm reports whether an operand, or a minus sign that touches one, is at a place.
func (p *parser) startsTerm(at int) bool {
	if p.byteAt(at) == '-' {
		at++
	}
	return isDigit(p.byteAt(at)) || startsNamedOperand(p.byteAt(at))
}

// hasPointAfter reports whether a number with a decimal point comes after a place.
func (p *parser) hasPointAfter(at int) bool {
	for i := at + 1; i < len(p.text); i++ {
		if p.text[i] == '.' && isDigit(p.text[i-1]) {
			return true
		}
	}
	return false
}

// isWideGap reports whether more was typed between two places than ever parts two factors.
func (p *parser) isWideGap(start, end int) bool {
	from, to := p.span(start, end)
	gap := p.original[from:to]
	for _, wide := range []string{"\t", "   ", "\u2003", "quad", `\hfill`, `\eqno`, `\hspace`, "..", "…", "dots", "---", ", "} {
		if strings.Contains(gap, wide) {
			return !strings.Contains(gap, "\n")
		}
	}
	return false
}

// cutEquationNumber leaves out the "(2)" after a formula. Where that could be a factor, it stays, with a warning.
func (p *parser) cutEquationNumber() {
	open := strings.LastIndexAny(p.rest(), "([") + p.at
	if open <= p.at || p.closer(open) != p.limit-1 {
		return
	}
	inside := strings.Trim(p.text[open+1:p.limit-1], " ")
	end := p.at + len(strings.TrimRight(p.text[p.at:open], " \n$.,;-"))
	gap := p.text[end:open]
	isSign := strings.Contains(gap, "-") && !strings.Contains(gap, "---")
	isMark := isNumbering(inside) || isWordOf(" * E E1 E2 I II i ", inside)
	if end == p.at || gap == "" || isSign || !endsOperand(p.text[end-1]) || !isMark {
		return
	}
	from, _ := p.span(open, open)
	_, to := p.span(end-1, end)
	switch {
	case p.isWideGap(end, open) || strings.Contains(gap, "$"):
		p.limit = end
		p.trim()
	case strings.HasSuffix(p.original[to:max(to, from)], " ") && strings.ContainsFunc(p.text[p.at:end], isLetterRune):
		p.warn("numbering", open, p.limit).mend(p.leaveOut(end, p.limit))
	}
}

// offerForFailure, deferred, adds a fix to an error in text[start:end] that the text as a whole explains.
func (p *parser) offerForFailure(start, end int) {
	cause := recover()
	if failure, ok := cause.(*Error); ok && failure.Fix == nil && (failure.Reason == "two-numbers" || failure.Reason == "separator") {
		failure.Fix = p.asList(start, end)
		for _, w := range p.warnings {
			if w.Reason == "numbering" || w.Reason == "spaced-list" {
				failure.Fix = w.Fix
			}
		}
	}
	if cause != nil {
		panic(cause)
	}
}
