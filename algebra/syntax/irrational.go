package syntax

import (
	"strings"

	"eliminant/algebra/typeset"
)

// irrationalNames are the names of the functions that give algebraic numbers, each with the one that stands for it in a tree.
var irrationalNames = [...]struct{ typed, name string }{
	{"sqrt", "sqrt"}, {"racine", "sqrt"}, {"√", "sqrt"}, {"cbrt", "cbrt"}, {"∛", "cbrt"}, {"∜", "fourth"},
	{"cos", "cos"}, {"sin", "sin"}, {"exp", "exp"}, {"root", "root"}, {"pi", "pi"}, {"π", "pi"}, {"𝜋", "pi"},
}

// irrationalAt returns the function or constant that starts at a place, if the reader allows it, and its size there.
func (p *parser) irrationalAt(at int) (name string, size int) {
	if !p.reader.Irrational {
		return "", 0
	}
	word, isSign := p.text[at:p.limit], p.byteAt(at) == notPoly
	if isSign {
		word = strings.TrimPrefix(p.typed(at, at+1), `\`)
	}
	for _, known := range irrationalNames {
		switch size := len(known.typed); {
		case isSign && word == known.typed:
			return known.name, 1
		case !isSign && len(word) >= size && strings.EqualFold(word[:size], known.typed) && len(functionPrefix(word)) <= size:
			return known.name, size
		}
	}
	return "", 0
}

// irrational reads π, a radical, or a function and its argument. It returns nil if none of them comes next.
func (p *parser) irrational() *node {
	name, size := p.irrationalAt(p.at)
	if name == "" || p.wordNameSize() > 0 || name == "exp" && !p.reader.Imaginary {
		return nil
	}
	n := &node{op: irrational, text: name, start: p.at}
	isTeX := strings.HasPrefix(p.typed(p.at, p.at+size), `\`)
	p.at += size
	p.descend()
	switch name {
	case "sqrt", "cbrt", "fourth":
		p.radical(n, isTeX)
	case "root":
		n.args = p.rootArguments(n)
	case "cos", "sin", "exp":
		// Without brackets, cos π/3 has two readings.
		if c := p.peek(); !isOpening(c) && c != fractionBar {
			p.fail(NotPolynomial, "bad-angle", n.start, n.start+size)
		}
		n.args = []*node{p.atom()}
	}
	p.depth--
	n.end = p.at
	return n
}

// radical reads what follows a root sign. With no bracket it covers one number or letter, so √2x is √2·x.
func (p *parser) radical(n *node, isTeX bool) {
	index := &node{op: number, text: "2", start: n.start, end: p.at}
	switch {
	case n.text == "cbrt":
		index.text = "3"
	case n.text == "fourth":
		index.text = "4"
	case isTeX && p.peek() == '[':
		index = p.bracket()
	}
	operand := (*parser).atom
	if isTeX {
		operand = (*parser).argument
	}
	n.text, n.args = "sqrt", []*node{p.signed(operand), index}
}

// raisedRadical reads ³√2, or returns nil.
func (p *parser) raisedRadical() *node {
	start := p.at
	digits := runOf(strings.TrimPrefix(p.rest(), "^{"), isDigit)
	sign := start + len("^{}") + len(digits)
	if digits == "" || p.byteAt(sign) != notPoly || p.byteAt(sign-1) != '}' || !p.reader.Irrational || p.typed(sign, sign+1) != "√" {
		return nil
	}
	p.at = sign
	n := p.irrational()
	n.start, n.args[1].text = start, digits
	return n
}

// rootArguments reads the (p, k) of root(p, k), where n is the node of the root.
func (p *parser) rootArguments(n *node) []*node {
	commaParts := p.commaParts
	p.commaParts = true
	var args []*node
	for _, before := range []byte("(,") {
		if !p.accept(before) {
			p.fail(NotPolynomial, "bad-root", n.start, p.at)
		}
		args = append(args, p.sum())
	}
	if !p.accept(')') {
		p.fail(NotPolynomial, "bad-root", n.start, p.at)
	}
	p.commaParts = commaParts
	return args
}

// withImaginary returns the imaginary unit in place of the variable i, if the reader allows it.
func (p *parser) withImaginary(n *node) *node {
	if p.reader.Imaginary && n.op == variable && (n.text == "i" || n.text == "I") {
		n.op, n.text = irrational, "i"
	}
	return n
}

// isExponential reports whether a power is one such as e^(iπ/3).
func (p *parser) isExponential(base, exponent *node) (found bool) {
	if p.reader.Imaginary && base.op == variable && (base.text == "e" || base.text == "E") {
		exponent.walk(func(n *node) { found = found || n.op == irrational && n.text == "pi" })
	}
	return found
}

// irrationalFormula lays out the irrational number n, given the formulas of its arguments.
func (n *node) irrationalFormula(args []typeset.Formula) typeset.Formula {
	switch n.text {
	case "i":
		return typeset.Var("i")
	case "pi":
		return typeset.Angle(1, 1)
	case "exp":
		return typeset.Power(typeset.Var("e"), args[0])
	case "root":
		return typeset.Template(`\root(#1, #2)`, args[0], args[1])
	case "cos", "sin":
		return typeset.Template(`\`+n.text+"(#1)", args[0])
	}
	const mostIndexDigits = 5
	index := n.args[1]
	if index.op == number && index.scale == 0 && len(index.text) <= mostIndexDigits && strings.Trim(index.text, "0") != "" {
		return typeset.Radical(args[0], smallValue(index.expand("")))
	}
	return typeset.Power(args[0], typeset.Fraction(typeset.Int(1), args[1]))
}
