package syntax

import (
	"strings"

	"eliminant/algebra/poly"
)

// warn notes a likely slip, once for each reason, and returns that warning. Without details, it quotes the text.
func (p *parser) warn(reason string, start, end int, details ...string) *Warning {
	for i := range p.warnings {
		if p.warnings[i].Reason == reason {
			return &p.warnings[i]
		}
	}
	if details == nil {
		details = []string{p.typed(start, end)}
	}
	from, to := p.span(start, end)
	p.warnings = append(p.warnings, Warning{Reason: reason, Start: from, End: to, Details: details})
	return &p.warnings[len(p.warnings)-1]
}

// mend adds a fix to w. The first names it, and later ones of the same action add their edits.
func (w *Warning) mend(fix *Fix) {
	if w.Fix == nil {
		w.Fix = fix
	} else if w.Fix.Action == fix.Action {
		w.Fix.Edits = append(w.Fix.Edits, fix.Edits...)
	}
}

// checkImplicitProduct judges a product written with no sign between the factors so far and next.
func (p *parser) checkImplicitProduct(factors []*node, next *node) {
	last := factors[len(factors)-1]
	first, gap := p.text[next.start], p.text[min(last.end, next.start):next.start]
	if gap == "" && (!isLetter(first) || !isLetter(p.text[next.start-1])) {
		p.omitsStars = true
	}
	switch {
	case isDigit(first) && (last.op != variable && isDigit(p.text[last.end-1]) || last.op == number && p.text[last.end-1] == '.'):
		p.fail(Malformed, "two-numbers", next.start, next.end)
	case last.op == number && isDigit(p.text[last.start]) && first == fractionBar && isPlainFraction(next):
		whole, part := p.typed(last.start, last.end), next.args[0].text+"/"+next.args[1].args[0].text
		mixed := "(" + whole + " + " + part + ")"
		fix := p.replacing("write", last.start, next.end, mixed, mixed)
		p.failOffering(fix, Ambiguous, "two-readings", last.start, next.end, mixed, whole+"*"+part)
	case last.op == reciprocal:
		p.warnOfDivisor(factors[len(factors)-2], last, next)
	case isDigit(first):
		w := p.warnOfFactors("number-after", last, next)
		if last.op != power {
			w.mend(p.replacing("powers", last.end, next.start, "^"))
		}
	case strings.Contains(gap, "\n"):
		p.warnOfFactors("line-break", last, next)
	case gap != "" && p.partsFormulas(last.end, next.start):
		p.warnOfFactors("gap", last, next)
	case last.op == variable && (first == '(' || first == '['):
		p.checkApplication(last, next, len(factors) == 1)
	}
}

// warnOfFactors warns of the product of two neighbours, and quotes each.
func (p *parser) warnOfFactors(reason string, left, right *node) *Warning {
	return p.warn(reason, left.start, right.end, p.typed(left.start, left.end), p.typed(right.start, right.end))
}

// partsFormulas reports whether what was typed between two places more often parts two formulas than two factors.
func (p *parser) partsFormulas(start, end int) bool {
	from, to := p.span(start, end)
	gap := p.original[from:to]
	return len(gap) > 1 && (strings.Contains(gap, "quad") || strings.Contains(gap, "     ")) || strings.ContainsAny(gap, "&\t")
}

// checkSign warns of a minus sign that ends one line and is written again at the start of the next, at p.at.
func (p *parser) checkSign() {
	if before := p.previous(p.at); p.here() == '-' && p.byteAt(before) == '-' && strings.Contains(p.text[before:p.at], "\n") {
		p.warn("repeated-sign", before, p.at+1).mend(p.leaveOut(p.at, p.at+1))
	}
}

func isPlainFraction(n *node) bool {
	return n.op == product && n.args[0].op == number && n.args[1].op == reciprocal && n.args[1].args[0].op == number
}

// warnOfDivisor warns of a/bc. Among fractions it offers a/(bc), and elsewhere to make a/b*c plain.
func (p *parser) warnOfDivisor(dividend, divisor, next *node) {
	w := p.warn("fraction-times", dividend.start, next.end, p.typed(divisor.start, divisor.end), p.typed(next.start, next.end))
	if !p.reader.Fractions {
		w.mend(p.replacing("times", divisor.end, next.start, "*", p.typed(next.start, next.end)))
		return
	}
	end := next.end
	continuesProduct := func(c byte) bool { return isAlphanumeric(c) || isOpening(c) || c == '^' || c == '_' }
	for at := p.next(end); continuesProduct(p.byteAt(at)); at = p.next(end) {
		end = at + 1
		if isOpening(p.text[at]) {
			end = max(end, p.closer(at)+1)
		}
		if end-next.end > longestLookahead {
			return
		}
	}
	edits := []Edit{p.edit(divisor.start, divisor.start, "("), p.insertAfter(end, ")")}
	w.mend(&Fix{Action: "divide-by", Details: []string{p.typed(divisor.start, end)}, Edits: edits})
}

// longestLookahead bounds the search for the end of a fix, which keeps reading linear.
const longestLookahead = 400

// An application is a letter before a bracket that holds a number, such as c(1).
type application struct{ name, argument *node }

// checkApplication judges a letter before a bracket, which may be a function, an order of magnitude or an index.
func (p *parser) checkApplication(name, bracket *node, startsTerm bool) {
	argument := bracket
	if bracket.op == power && bracket.start == bracket.args[0].start { // as in y(t)²
		argument = bracket.args[0]
	}
	isLone, isSquare := argument.op == variable, p.text[bracket.start] == '['
	switch {
	case (name.text == "O" || name.text == "o") && startsTerm && (isLone || argument.op == power || argument.op == number):
		start := name.start
		if sign := p.previous(start); p.byteAt(sign) == '+' || p.byteAt(sign) == '-' {
			start = p.previous(sign) + 1
		}
		fix := p.replacing("leave-out", start, bracket.end, "", p.typed(name.start, bracket.end))
		p.failOffering(fix, NotPolynomial, "big-o", name.start, bracket.end)
	case argument == bracket && isFunctionLetter(name.text) && (isLone || argument.op == number) && !p.hasStars,
		isLone && isValueOfFunction(name.text, argument.text, isSquare),
		hasLetterOf("fg", name.text) && !name.inRun && startsTerm && !isSquare && argument.op != number && !p.followsSign(name):
		p.warn("function-value", name.start, bracket.end)
	case argument.op == number || isSquare && name.end == bracket.start:
		p.applications = append(p.applications, application{name, argument})
	}
}

// followsSign reports whether n starts a later term, where f is likelier one coefficient among others.
func (p *parser) followsSign(n *node) bool { return isOperator(p.byteAt(p.previous(n.start))) }

// isValueOfFunction reports whether name(argument) is like p(x) or y(t), and not like the x(x) of an expansion.
func isValueOfFunction(name, argument string, isSquare bool) bool {
	if name == argument || !poly.IsUnknown(argument) {
		return false
	}
	isUsualPair := hasLetterOf("pqhruv", name) && hasLetterOf("xXtsz", argument) || hasLetterOf("xyz", name) && argument == "t"
	return isSquare || isFunctionLetter(name) || isUsualPair
}

// warnOfApplications warns of c(1)*x + c(0), where the numbers are probably indices. In a(2)² + b(2) + c they are
// values put in for x, and there each letter has one number and no product has a star.
func (p *parser) warnOfApplications() {
	numbers, isIndexed := map[string]string{}, map[string]bool{}
	for _, a := range p.applications {
		if a.argument.op != number {
			continue
		}
		name, digits := a.name.text, a.argument.text
		earlier, seen := numbers[name]
		countsFromOne := seen && earlier != digits && min(earlier, digits) <= "1"
		isIndexed[name] = isIndexed[name] || p.hasStars || countsFromOne
		numbers[name] = digits
	}
	for _, a := range p.applications {
		name, argument := a.name, a.argument
		isSquare, isNegativeNumber := p.text[argument.start] == '[', argument.op == negative && argument.args[0].op == number
		switch isWhole := argument.op == number && argument.scale == 0; {
		case isWhole && isIndexed[name.text]:
			w := p.warn("bracket-index", name.start, argument.end)
			if letter, _ := poly.SplitVar(name.text); letter == name.text {
				w.mend(p.replacing("indices", name.end, argument.end, "_"+argument.text))
			}
		case argument.op == number && isIndexed[name.text], isSquare && (p.hasBracketIndex || isNegativeNumber):
			p.warn("bracket-index", name.start, argument.end)
		case argument.op == number && isFunctionLetter(name.text):
			p.warn("function-value", name.start, argument.end)
		}
	}
}
