package syntax

import "strings"

// atom reads what can be the base of a power.
func (p *parser) atom() *node {
	c := p.peek()
	if n := p.irrational(); n != nil {
		return n
	}
	switch {
	case c == '^':
		if n := p.raisedRadical(); n != nil {
			return n
		}
	case isDigit(c) || c == '.' && isDigit(p.byteAt(p.at+1)):
		return p.mixedNumber()
	case isLetter(c) || c == '\\':
		return p.variable()
	case isOpening(c):
		return p.bracket()
	case c == fractionBar || c == vulgar:
		start := p.at
		p.at++
		p.descend()
		n := compound(product, p.argument(), compound(reciprocal, p.argument()))
		p.depth--
		n.start = start
		return n
	}
	p.unexpected("missing-operand")
	return nil
}

// mixedNumber reads a number, with the ½ of 2½.
func (p *parser) mixedNumber() *node {
	n := p.number()
	if n.op == number && n.scale == 0 && !p.inExponent && p.peek() == vulgar {
		return compound(sum, n, p.atom())
	}
	return n
}

// argument reads what TeX takes as one argument: a group, or a single digit or letter.
func (p *parser) argument() *node {
	c := p.peek()
	if !isDigit(c) && !isLetter(c) {
		return p.atom()
	}
	n := &node{op: variable, text: p.rest()[:1], start: p.at, end: p.at + 1}
	p.at++
	if isDigit(c) {
		n.op = number
	}
	return p.withImaginary(n)
}

// bracket reads the bracket that opens here. The place of the node includes both ends.
func (p *parser) bracket() *node {
	start := p.at
	closing := ")]}"[strings.IndexByte("([{", p.here())]
	p.at++
	p.descend()
	inExponent := p.inExponent
	p.inExponent = false
	var n *node
	if p.allowsFastPath {
		n = p.expandedBracket()
	}
	if n == nil {
		n = p.quotient()
	}
	p.inExponent = inExponent
	p.depth--
	switch c := p.peek(); {
	case c == 0 || c == '=':
		p.fail(Malformed, "unclosed-bracket", start, start+1)
	case c != closing && strings.IndexByte(")]}", c) >= 0:
		p.fail(Malformed, "wrong-bracket", p.at, p.at+1, p.typed(p.at, p.at+1), p.typed(start, start+1))
	case c != closing:
		p.unexpected("unexpected")
	}
	p.at++
	n.start, n.end = start, p.at
	return n
}

// quotient reads a sum, or one sum \over another.
func (p *parser) quotient() *node {
	n := p.sum()
	if p.accept(over) {
		return compound(product, n, compound(reciprocal, p.sum()))
	}
	return n
}
