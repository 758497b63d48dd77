package syntax

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// A node is part of an expression as it was written.
type node struct {
	op       operation
	hasComma bool // a number was typed with a decimal comma
	isMarked bool // a name was typed so that it cannot be a slip, as x_2 and ξ are
	inRun    bool // a name touches other letters; its first use has this only if all its uses do

	text       string // a number's digits, or a variable's name
	scale      int    // a number is its digits times 10^scale
	args       []*node
	start, end int        // in the folded text
	value      *poly.Poly // once it is known
	ratio      *Ratio     // if there is a letter in a divisor
}

type operation uint8

const (
	number operation = iota
	variable
	sum
	negative
	product
	reciprocal // a divisor within a product
	power
	factorial
	irrational // i, pi, or the function that text names: sqrt, cos, sin, exp or root
	list       // of coefficients, highest first
	expanded   // a sum read by the fast path: it has its value, and a use of each variable
)

// compound returns the operation on args, at the place that they cover.
func compound(op operation, args ...*node) *node {
	return &node{op: op, args: args, start: args[0].start, end: args[len(args)-1].end}
}

// walk visits n and all that is under it, in reading order. The unknown of root(p, k) is no variable, and is left out.
func (n *node) walk(visit func(*node)) {
	visit(n)
	if n.op == irrational && n.text == "root" {
		return
	}
	for _, arg := range n.args {
		arg.walk(visit)
	}
}

// factors appends the factors that the measured n is written as.
func (n *node) factors(found []*node) []*node {
	switch n.op {
	case reciprocal:
		return found
	case negative:
		return n.args[0].factors(found)
	case power:
		switch exponent := n.args[1].expand(""); {
		case exponent.Sign() <= 0:
			return found
		case exponent.IsIntegral():
			return n.args[0].factors(found)
		}
	case product:
		for _, arg := range n.args {
			found = arg.factors(found)
		}
		return found
	}
	return append(found, n)
}

// expand returns the value of n, which has been measured. A list is a polynomial in x.
func (n *node) expand(x string) poly.Poly {
	if n.value != nil {
		return *n.value
	}
	args := make([]poly.Poly, len(n.args))
	for i, arg := range n.args {
		args[i] = arg.expand(x)
	}
	switch n.op {
	case number:
		digits, ten := poly.FromInteger(integer.FromDigits(n.text)), integer.New(10)
		switch {
		case n.scale < 0:
			return digits.Over(ten.Pow(-n.scale))
		case n.scale > 0:
			return digits.Times(ten.Pow(n.scale))
		}
		return digits
	case variable:
		return poly.Var(n.text)
	case sum:
		return poly.Sum(args...)
	case negative:
		return args[0].Neg()
	case product:
		return poly.Product(args...)
	case reciprocal:
		return poly.Int(1).Quo(args[0])
	case power:
		exponent := smallValue(args[1])
		if exponent < 0 {
			return poly.Int(1).Quo(args[0].Pow(-exponent))
		}
		return args[0].Pow(exponent)
	case factorial:
		factors := make([]poly.Poly, smallValue(args[0]))
		for i := range factors {
			factors[i] = poly.Int(int64(i + 1))
		}
		return poly.Product(factors...)
	}
	slices.Reverse(args) // Only a list is left, since the other operations have their values.
	return poly.FromCoeffs(x, args)
}

// evaluate expands n, which has been measured and is no list, and keeps the value.
func (n *node) evaluate() poly.Poly {
	value := n.expand("")
	n.value = &value
	return value
}

// smallValue returns a whole number that is known to be small.
func smallValue(p poly.Poly) int {
	whole, _ := p.Integer()
	small, _ := whole.Int64()
	return int(small)
}
