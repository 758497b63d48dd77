package syntax

import "eliminant/algebra/typeset"

// A typesetter lays trees out as they were typed.
type typesetter struct {
	source *source
	x      string                     // the unknown of a list
	values map[string]typeset.Formula // stand in for variables
}

// Equation lays e out as an equation, with 0 on the right if it had no equals sign. The formulas in values
// stand in for the variables that they are named after. A list of coefficients is a polynomial in x.
func (e *Expr) Equation(values map[string]typeset.Formula) typeset.Formula {
	root := e.Root()
	s := typesetter{root.source, "x", values}
	if e.left == nil {
		return typeset.Join("=", s.formula(root.node), typeset.Int(0))
	}
	return typeset.Join("=", s.formula(e.left), s.formula(e.right))
}

func (s typesetter) variable(name string) typeset.Formula {
	if value, found := s.values[name]; found {
		return value
	}
	return typeset.Var(name)
}

// formula lays n out so that its structure shows.
func (s typesetter) formula(n *node) typeset.Formula {
	n = Part{n, s.source}.tree()
	if n.op == irrational {
		s.values = nil // The unknown of root(p, k) is its own, whatever it is called.
	}
	args := make([]typeset.Formula, len(n.args))
	for i, arg := range n.args {
		args[i] = s.formula(arg)
	}
	switch n.op {
	case number:
		return n.decimal()
	case variable:
		return s.variable(n.text)
	case sum:
		for i, arg := range n.args {
			if (arg.op == sum || arg.op == expanded) && i > 0 {
				args[i] = typeset.Paren(args[i])
			}
		}
		return typeset.Sum(args...)
	case negative:
		return typeset.Negative(typeset.Factor(args[0]))
	case product:
		return n.productFormula(args)
	case reciprocal:
		return args[0]
	case power:
		return typeset.Power(args[0], args[1])
	case irrational:
		return n.irrationalFormula(args)
	case factorial:
		if count := n.args[0]; count.op != variable && (count.op != number || count.scale != 0) {
			args[0] = typeset.Paren(args[0])
		}
		return typeset.Template("#1!", args[0])
	}
	// What is left is a list of coefficients.
	for i := range args[:len(args)-1] {
		args[i] = typeset.Product(typeset.Factor(args[i]), typeset.Raise(s.variable(s.x), len(args)-1-i))
	}
	return typeset.Sum(args...)
}

// productFormula lays out the product n, given the formulas of its factors. Each divisor goes under those before it.
func (n *node) productFormula(args []typeset.Formula) typeset.Formula {
	var earlier, factors []typeset.Formula
	for i, arg := range n.args {
		switch {
		case arg.op == reciprocal:
			factors = []typeset.Formula{typeset.Fraction(bracketed(factors), args[i])}
		case i > 0 && n.args[i-1].op == reciprocal: // a/b·c/d is two fractions side by side.
			earlier = append(earlier, factors...)
			factors = []typeset.Formula{args[i]}
		default:
			factors = append(factors, args[i])
		}
	}
	return bracketed(append(earlier, factors...))
}

// bracketed multiplies factors, with brackets around the sums among several.
func bracketed(factors []typeset.Formula) typeset.Formula {
	if len(factors) == 1 {
		return factors[0]
	}
	for i := range factors {
		factors[i] = typeset.Factor(factors[i])
	}
	return typeset.Product(factors...)
}

// decimal lays out the number n.
func (n *node) decimal() typeset.Formula {
	switch point := len(n.text) + n.scale; {
	case n.scale == 0:
		return typeset.Number(n.text)
	case n.scale < 0 && point > 0:
		sign := "."
		if n.hasComma {
			sign = ","
		}
		return typeset.Number(n.text[:point] + sign + n.text[point:])
	}
	return typeset.Template("#1·10^#2", typeset.Number(n.text), n.scale)
}
