package syntax

import (
	"strings"

	"eliminant/internal/excerpt"
)

// list reads the rest of the text as a list of coefficients, or returns nil if it is not one.
func (p *parser) list() *node {
	p.openWrapper()
	p.refuseRow()
	if p.peek() != '[' || p.closer(p.at) != p.limit-1 || p.text[p.limit-1] != ']' {
		return nil
	}
	start, end := p.at, p.limit
	inside := p.text[start+1 : end-1]
	var entries []*node
	switch {
	case strings.Contains(inside, ";"):
		entries = p.entries(';')
	case strings.Contains(inside, ",") && !isDecimalSum(inside):
		p.checkCommas(inside)
		p.commaParts = true
		entries = p.entries(',')
	default:
		entries = p.spacedEntries(inside)
		if entries == nil {
			p.warnOfSpacedList(inside)
			return nil
		}
	}
	p.at = end
	n := &node{op: list, args: entries, start: start, end: end}
	n.walk(func(use *node) {
		if use.op == variable && use.text == "x" {
			p.fail(Malformed, "unknown-in-list", use.start, use.end)
		}
	})
	return n
}

// isDecimalSum reports whether text is an expression with decimal commas, as in [0,5x + 1].
func isDecimalSum(text string) bool {
	return strings.ContainsAny(text, "xXyYzt") && strings.Count(text, ",") == len(tightCommas(text))
}

// tightCommas returns the places of the commas that stand between two digits.
func tightCommas(text string) []int {
	var places []int
	for i := 1; i+1 < len(text); i++ {
		if text[i] == ',' && isDigit(text[i-1]) && isDigit(text[i+1]) {
			places = append(places, i)
		}
	}
	return places
}

// checkCommas refuses a list whose commas may be of two kinds, as in [1,5, 2].
func (p *parser) checkCommas(inside string) {
	tight := tightCommas(inside)
	if len(tight) == 0 {
		return
	}
	first := tight[0]
	if strings.Contains(inside, ", ") || inside[first+1] == '0' && len(runOf(inside[first+1:], isDigit)) > 1 {
		before, after := "["+inside[:first], inside[first+1:]+"]"
		p.fail(Ambiguous, "two-readings", p.at+1+first, p.at+2+first, excerpt.Of(before+", "+after), excerpt.Of(before+"."+after))
	}
	if strings.Count(inside, ",") == 1 {
		p.warn("short-list", p.at, p.limit)
	}
}

// entries reads the list that opens here, whose entries are parted by separator.
func (p *parser) entries(separator byte) []*node {
	p.at++
	entries := []*node{p.sum()}
	for p.accept(separator) && p.peek() != ']' {
		entries = append(entries, p.sum())
	}
	if p.peek() != ']' || p.at != p.limit-1 {
		p.unexpected("unexpected")
	}
	return entries
}

// spacedEntries reads numbers parted by spaces alone, as in [1 0 2], or returns nil if inside is anything else.
// A sign or a group of three digits could also join two of them, so those are refused.
func (p *parser) spacedEntries(inside string) []*node {
	fields := strings.Fields(inside)
	if len(fields) < 2 {
		return nil
	}
	var joined strings.Builder // the other reading
	joinable := false
	// NumPy prints [ 1. -3.5], with a point in every entry. Nobody writes a sum so.
	isPrinted, hasBarePoint := true, strings.Contains(inside+" ", ". ")
	for i, field := range fields {
		digits := strings.TrimLeft(field, "+-")
		if !isPrintedNumber(digits) {
			return nil
		}
		isFloat := strings.HasSuffix(digits, ".") || strings.Contains(digits, "e") || strings.Contains(digits, ".") && hasBarePoint
		isPrinted = isPrinted && isFloat
		switch {
		case i == 0:
			joined.WriteString(field)
		case digits != field:
			joined.WriteString(" " + field[:1] + " " + digits)
			joinable = true
		case len(runOf(field, isDigit)) == 3 && canLeadGroups(strings.TrimLeft(fields[i-1], "+-")):
			joined.WriteString(field)
			joinable = true
		default:
			joined.WriteString(", " + field)
		}
	}
	if joinable && !isPrinted {
		apart, together := excerpt.Of(listOf(fields)), excerpt.Of("["+joined.String()+"]")
		p.failOffering(p.asList(p.at, p.limit), Ambiguous, "two-readings", p.at, p.limit, apart, together)
	}
	return p.readFields(fields)
}

// listOf writes fields as a list of coefficients.
func listOf(fields []string) string { return "[" + strings.Join(fields, ", ") + "]" }

// readFields reads the entries of the list that opens here, each as far as its field goes.
func (p *parser) readFields(fields []string) []*node {
	end := p.limit
	entries := make([]*node, len(fields))
	p.at++
	for i, field := range fields {
		p.limit = end
		p.peek()
		p.limit = p.at + len(field)
		entries[i] = p.sum()
		if p.peek() != 0 {
			p.unexpected("unexpected")
		}
	}
	p.limit = end
	return entries
}

// isPrintedNumber reports whether text is an unsigned number, such as 2, 1/2, 3. or 1.5e-03.
func isPrintedNumber(text string) bool {
	mantissa := runOf(text, func(c byte) bool { return isDigit(c) || c == '.' || c == '/' })
	rest := text[len(mantissa):]
	isEnded := rest == "" || max(matchStart("e0", rest), matchStart("e+0", rest), matchStart("e-0", rest)) == len(rest)
	return isEnded && strings.ContainsFunc(mantissa, isDigitRune) && mantissa[0] != '/' && !strings.HasSuffix(mantissa, "/")
}

// wrappers are the calls that make a list of coefficients, highest first, in other systems.
const wrappers = " array np.array numpy.array poly1d np.poly1d numpy.poly1d poly2sym Pol "

// openWrapper leaves only the list of a text such as array([1, 0, -2]).
func (p *parser) openWrapper() {
	name := runOf(p.rest(), func(c byte) bool { return isAlphanumeric(c) || c == '.' })
	open := p.at + len(name)
	if matchStart("( [", p.text[open:p.limit]) > 0 && isWordOf(wrappers, name) && p.closer(open) == p.limit-1 {
		p.at, p.limit = open+1, p.previous(p.limit-1)+1
	}
}

// refuseRow fails at numbers that are set out in cells or columns, as "1   -3   -4", which would pass for a sum.
func (p *parser) refuseRow() {
	if strings.TrimLeft(p.rest(), "0123456789.-+ \n") != "" {
		return
	}
	if fix := p.asList(p.at, p.limit); fix != nil && (strings.Contains(p.rest(), "  -") || strings.Contains(p.original, "\t-")) {
		p.failOffering(fix, Ambiguous, "row", p.at, p.limit)
	}
}

// asList returns the fix that makes a list of text[start:end], or nil if that is not several numbers.
func (p *parser) asList(start, end int) *Fix {
	fields := strings.FieldsFunc(strings.Trim(p.text[start:end], "()[]{}"), func(r rune) bool { return strings.ContainsRune(" \n,;", r) })
	for _, field := range fields {
		if !isPrintedNumber(strings.TrimLeft(field, "+-")) {
			return nil
		}
	}
	if len(fields) < 2 {
		return nil
	}
	return p.replacing("list", start, end, listOf(fields))
}

// warnOfSpacedList warns of [m c k], which is a product here and a list in MATLAB.
func (p *parser) warnOfSpacedList(inside string) {
	fields := strings.Fields(inside)
	for _, field := range fields {
		if !endsOperand(field[len(field)-1]) || strings.ContainsAny(field, `x\`) || strings.Count(field, "(") != strings.Count(field, ")") {
			return
		}
	}
	if len(fields) > 1 {
		p.warn("spaced-list", p.at, p.limit).mend(p.replacing("list", p.at, p.limit, listOf(fields)))
	}
}

// isPlainList reports whether text is in square brackets and can only be a list.
func isPlainList(text string) bool {
	inside, isOpened := strings.CutPrefix(text, "[")
	if !isOpened || strings.IndexByte(inside, ']') != len(inside)-1 || isDecimalSum(inside) {
		return false
	}
	isSum := strings.Contains(inside, "+ ") || strings.Contains(inside, "- ")
	isRow := matchStart(" 0", inside) > 0 && len(strings.Fields(inside)) > 1 && !isSum
	return isRow || strings.ContainsAny(inside, ",;")
}
