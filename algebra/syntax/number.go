package syntax

import (
	"strconv"
	"strings"
)

// number reads digits with their thousands marks, decimal sign and exponent.
func (p *parser) number() *node {
	start := p.at
	whole := p.digits()
	mark := p.here()
	if groups := p.thousands(whole); groups != "" {
		whole += groups
	} else {
		mark = 0
	}
	fraction, comma := "", p.here() == ','
	switch c := p.here(); {
	case c != mark && (c == '.' || c == ',' && !p.commaParts) && isDigit(p.byteAt(p.at+1)):
		p.at++
		fraction = p.digits()
		if c == ',' && mark == 0 && canLeadGroups(whole) && len(fraction) == 3 {
			p.fail(Ambiguous, "two-readings", start, p.at, whole+fraction, whole+"."+fraction)
		}
	case c == '.' && p.byteAt(p.at+1) != '.' && !isDigit(p.byteAt(p.at+1)):
		p.at++ // Python writes 2. for 2.0
	}
	if whole == "" {
		whole = "0"
	}
	if repeated := p.repeating(start, whole, fraction); repeated != nil {
		return repeated
	}
	n := &node{op: number, text: whole + fraction, scale: -len(fraction), hasComma: comma && fraction != "", start: start, end: p.at}
	p.decimalExponent(n)
	if c := p.here(); (c == '.' || c == ',' && !p.commaParts) && isDigit(p.byteAt(p.at+1)) {
		p.fail(Malformed, "bad-number", start, p.at+1+len(runOf(p.rest()[1:], isDigit)))
	}
	return n
}

func (p *parser) digits() string {
	digits := runOf(p.rest(), isDigit)
	p.at += len(digits)
	return digits
}

// canLeadGroups reports whether digits can stand before a thousands mark.
func canLeadGroups(digits string) bool {
	return 1 <= len(digits) && len(digits) <= 3 && digits[0] != '0'
}

// thousands reads the groups of three digits that follow lead, where they can be nothing else:
// 1 000, 1'000, 1,000,000 and 1.000,5, but not 1,000 or 1.000.
func (p *parser) thousands(lead string) string {
	mark := p.here()
	if p.inExponent || !canLeadGroups(lead) || strings.IndexByte(" '_.,", mark) < 0 || mark == ',' && p.commaParts {
		return ""
	}
	var groups strings.Builder
	end := p.at
	for p.byteAt(end) == mark && len(runOf(p.text[end+1:p.limit], isDigit)) == 3 {
		groups.WriteString(p.text[end+1 : end+4])
		end += 4
	}
	after := p.byteAt(end)
	decimalsFollow := after != mark && (after == '.' || after == ',' && !p.commaParts) && isDigit(p.byteAt(end+1))
	if (mark == '.' || mark == ',') && groups.Len() == 3 && !decimalsFollow {
		return ""
	}
	p.at = end
	return groups.String()
}

// decimalExponent reads the e3 of 1.5e3.
func (p *parser) decimalExponent(n *node) {
	if !p.atExponentMark(n) {
		return
	}
	first := p.at + 1
	if p.byteAt(first) == '+' || p.byteAt(first) == '-' {
		first++
	}
	if !isDigit(p.byteAt(first)) {
		return
	}
	digits := runOf(p.text[first:p.limit], isDigit)
	signed := p.text[p.at+1 : first+len(digits)]
	p.at = first + len(digits)
	n.end = p.at
	exponent, err := strconv.Atoi(signed)
	if err != nil || max(exponent, -exponent) > 2*MaxDigits {
		p.fail(TooLarge, "digits", n.start, n.end)
	}
	// No program writes 2e+1 for twenty.
	if signed[0] == '+' && len(digits) == 1 && n.scale == 0 {
		p.warnOfExponent(n)
	}
	n.scale += exponent
	p.doubtfulE = append(p.doubtfulE, n)
}

// atExponentMark reports whether a letter that may start a power of ten comes next, and moves to it.
// PARI/GP prints 1.0000000 E-8, Maxima 1.0b-8 and Fortran 1.0D-08. With few digits, those may be products.
func (p *parser) atExponentMark(n *node) bool {
	const fewestPrinted = 5
	if p.here()|0x20 == 'e' || n.scale == 0 {
		return p.here()|0x20 == 'e'
	}
	mark := p.at
	if p.here() == ' ' && p.byteAt(mark+1)|0x20 == 'e' {
		mark++
	} else if strings.IndexByte("bD", p.here()) < 0 {
		return false
	}
	after := p.text[mark+1 : p.limit]
	switch {
	case max(matchStart("0", after), matchStart("-0", after), matchStart("+0", after)) == 0:
		return false
	case mark > p.at && -n.scale >= fewestPrinted:
		p.at = mark
		return true
	case mark > p.at || -n.scale >= fewestPrinted || strings.HasSuffix(n.text, "0") || p.here() == 'D':
		p.warn("e-letter", n.start, mark+1).mend(p.replacing("power-of-ten", p.at, mark+1, "e"))
	}
	return false
}

// warnOfExponent warns that the e of the number n may be a letter.
func (p *parser) warnOfExponent(n *node) {
	e := n.start + strings.IndexAny(p.text[n.start:n.end], "eE")
	p.warn("e-exponent", n.start, n.end).mend(p.replacing("letter-e", e, e, "*"))
}
