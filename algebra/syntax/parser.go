package syntax

import (
	"strings"

	"eliminant/algebra/poly"
)

// A parser reads folded text by recursive descent:
//
//	sum     = product { ("+" | "-") product }
//	product = signed { "*" signed | "/" signed | power }
//	signed  = { "+" | "-" } power
//	power   = atom [ index ] [ "!" ] [ "^" signed ]
//	atom    = number | variable | irrational | bracket sum bracket | \frac argument argument
//
// It stops at the first error by a panic that [Reader.readAll] catches.
type parser struct {
	source
	manner
	reader *Reader

	at, limit  int // the part of text still to read
	depth      int
	inExponent bool // digits are not grouped there: x^2 100 is no x^2100
	commaParts bool // a comma parts the entries of a list, and is no decimal sign
	wordEnd    int  // of the letters that are being read
	inRun      bool // those are several names

	root         *node
	left, right  *node // the sides of an equation
	label        label
	uses         []*node // the first of each variable
	tookFastPath bool
	warnings     []Warning
	expansion    poly.Size // once it has been measured

	clues
}

// clues are what a text shows of how its writer spells things, for the warnings that need all of it in view.
type clues struct {
	omitsStars      bool // some product has neither a sign nor a space, as 2x
	hasBracketIndex bool
	isFlat          *bool           // the answer of lacksPowers, once it is known
	runs            map[string]*run // by their letters
	runOrder        []*run          // the same, in the order of the text
	applications    []application
	doubtfulE       []*node // numbers such as 2e3, which are suspect if e is also a variable
}

func (p *parser) rest() string { return p.text[p.at:p.limit] }

// here returns the byte at the reading place, or 0 at the end.
func (p *parser) here() byte { return p.byteAt(p.at) }

func (p *parser) byteAt(i int) byte {
	if i < 0 || i >= p.limit {
		return 0
	}
	return p.text[i]
}

// peek skips spaces and returns the next byte.
func (p *parser) peek() byte {
	for isSpace(p.here()) {
		p.at++
	}
	return p.here()
}

// accept reads c if it comes next.
func (p *parser) accept(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

// next returns the first place from at on that holds no space.
func (p *parser) next(at int) int {
	for isSpace(p.byteAt(at)) {
		at++
	}
	return at
}

// previous returns the last place before at that holds no space, or -1.
func (p *parser) previous(at int) int {
	for isSpace(p.byteAt(at - 1)) {
		at--
	}
	return at - 1
}

// descend enters one more level of nesting, and fails past the limit. The caller lowers depth again.
func (p *parser) descend() {
	p.depth++
	if p.depth > MaxNesting {
		p.fail(TooLarge, "nesting", p.at-1, p.at)
	}
}

func (p *parser) sum() *node {
	terms := []*node{p.term()}
	for p.peek() == '+' || p.here() == '-' {
		terms = append(terms, p.term())
	}
	if len(terms) == 1 {
		return terms[0]
	}
	return compound(sum, terms...)
}

// term reads a product with the signs before it.
func (p *parser) term() *node { return p.signed((*parser).product) }

// signed reads any signs, and then the operand.
func (p *parser) signed(operand func(*parser) *node) *node {
	isNegative := false
	p.peek()
	start := p.at
	for p.peek() == '+' || p.here() == '-' {
		if p.at > start {
			p.checkSign()
		}
		isNegative = isNegative != (p.here() == '-')
		p.at++
	}
	n := operand(p)
	if isNegative {
		n = &node{op: negative, args: []*node{n}, start: start, end: n.end}
	}
	return n
}

func (p *parser) product() *node { return p.factors(false) }

// factors reads a product. One that divides ends before the next × or ÷.
func (p *parser) factors(divides bool) *node {
	factors := []*node{p.power()}
	for {
		last := factors[len(factors)-1]
		switch c := p.peek(); {
		case divides && (c == '*' && p.typed(p.at, p.at+1) != "*" || c == ':' || c == '/' && p.isObelus(p.at)):
			return productOf(factors)
		case c == '*' || c == '.' && startsNamedOperand(p.byteAt(p.next(p.at+1))):
			p.at++
			factors = append(factors, p.signed((*parser).power))
		case c == '/' || c == ':' && p.reader.Fractions:
			p.at++
			divisor := p.divisor()
			if last.op == power && last.args[1].text == "1" && isDigit(p.byteAt(last.end-1)) {
				p.warn("fraction-exponent", last.start, divisor.end)
			}
			factors = append(factors, compound(reciprocal, divisor))
		case startsNamedOperand(c) || isDigit(c):
			next := p.power()
			p.checkImplicitProduct(factors, next)
			factors = append(factors, next)
		default:
			return productOf(factors)
		}
	}
}

func productOf(factors []*node) *node {
	if len(factors) == 1 {
		return factors[0]
	}
	return compound(product, factors...)
}

// divisor reads what follows a sign of division. Among fractions, ÷ and : bind loosely, as textbooks mean:
// a/b ÷ c/d is a quotient of two fractions, and 6x² ÷ 2x is 3x.
func (p *parser) divisor() *node {
	if !p.reader.Fractions || !p.isObelus(p.at-1) {
		return p.signed((*parser).power)
	}
	return p.signed(func(p *parser) *node { return p.factors(true) })
}

// isObelus reports whether the sign of division at a place was typed as ÷ or :, and not as /.
func (p *parser) isObelus(at int) bool {
	sign := p.typed(at, at+1)
	return sign == ":" || sign == "÷" || sign == `\div` || sign == "➗"
}

// startsNamedOperand reports whether c starts an operand other than a number.
func startsNamedOperand(c byte) bool {
	return isLetter(c) || strings.IndexByte("([{\\|"+string(fractionBar)+string(vulgar)+string(notPoly)+string(overline), c) >= 0
}

func (p *parser) power() *node {
	base := p.atom()
	p.index(base)
	p.withImaginary(base)
	if p.peek() == '!' && p.byteAt(p.at+1) != '=' {
		base = p.factorial(base)
	}
	if !p.accept('^') {
		return base
	}
	p.descend()
	wasInExponent := p.inExponent
	p.inExponent = true
	exponent := p.signed((*parser).exponent)
	p.inExponent = wasInExponent
	p.depth--
	if p.isExponential(base, exponent) {
		return &node{op: irrational, text: "exp", args: []*node{exponent}, start: base.start, end: exponent.end}
	}
	raised := compound(power, base, exponent)
	if p.index(base) { // TeX allows x^2_1, where the index lies outside the place of the base.
		raised.end, base.end = base.end, exponent.start
	}
	return raised
}

func (p *parser) exponent() *node {
	if p.peek() != '{' {
		return p.power()
	}
	exponent := p.atom()
	if p.peek() == '^' {
		p.fail(Ambiguous, "double-exponent", p.at, p.at+1)
	}
	return exponent
}

// factorial reads the ! after n. At the very end of the text, that may be an exclamation.
func (p *parser) factorial(n *node) *node {
	p.at++
	end := p.at
	if p.here() == '!' {
		p.fail(Malformed, "unexpected", p.at, p.at+1)
	}
	if p.peek() == 0 && p.byteAt(n.start-1) != '/' && n.text != "1" && n.text != "2" {
		p.warn("factorial", n.start, p.at).mend(p.leaveOut(p.previous(p.at), p.at))
	}
	return &node{op: factorial, args: []*node{n}, start: n.start, end: end}
}

// unexpected fails at the next character, with the given reason unless the character suggests a better one.
func (p *parser) unexpected(reason string) {
	switch c := p.peek(); {
	case c == 0:
		last := len(strings.TrimRight(p.text[:p.limit], " \n"))
		p.fail(Malformed, "early-end", last, last, p.typed(max(0, last-1), last))
	case c == notPoly || c == overline || c == '|':
		p.fail(NotPolynomial, "function", p.at, p.at+1)
	case strings.HasPrefix(p.rest(), ".."):
		p.fail(Malformed, "ellipsis", p.at, p.at+len(runOf(p.rest(), func(c byte) bool { return c == '.' })))
	case c == ',' || c == ';':
		reason = "separator"
	case c == '<' || c == '>' || strings.HasPrefix(p.rest(), "!="):
		reason = "inequality"
	case strings.IndexByte("+-*/^=)]}", c) < 0:
		reason = "unexpected"
	}
	p.fail(Malformed, reason, p.at, p.at+1)
}
