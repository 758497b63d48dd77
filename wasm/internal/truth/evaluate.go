package truth

import (
	"math/big"
	"strings"

	"eliminant/algebra/poly"
)

// An unknown says why a formula cannot be worked out, and a falsehood why it is wrong whatever it equals.
type (
	unknown   string
	falsehood string
)

func (u unknown) Error() string   { return string(u) }
func (f falsehood) Error() string { return string(f) }

// attempt runs work, and returns the unknown or the falsehood that stops it.
func attempt(work func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case unknown:
			err = cause
		case falsehood:
			err = cause
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

// An evaluator works out a formula by recursive descent.
type evaluator struct {
	*Checker
	rest      []token
	usedNames bool
}

func (c *Checker) evaluate(tokens []token) (v value, err error) {
	err = attempt(func() { v = (&evaluator{Checker: c}).all(tokens) })
	return v, err
}

func (e *evaluator) all(tokens []token) value {
	e.rest = tokens
	v := e.remainder()
	if len(e.rest) > 0 {
		panic(unknown("cannot read " + e.rest[0].text))
	}
	return v
}

func (e *evaluator) skip(text string) bool {
	found := len(e.rest) > 0 && e.rest[0].text == text
	if found {
		e.rest = e.rest[1:]
	}
	return found
}

func (e *evaluator) remainder() value {
	v := e.sum()
	if e.skip("mod") {
		return e.reduced(v, e.sum())
	}
	return v
}

func (e *evaluator) sum() (sum value) {
	for first := true; ; first = false {
		switch {
		case e.skip("−"):
			sum = sum.sub(e.product())
		case e.skip("+") || first:
			sum = sum.add(e.product())
		default:
			return sum
		}
	}
}

func (e *evaluator) product() value {
	v := e.power()
	for {
		switch {
		case e.skip("/"):
			v = v.over(e.nonzero(e.power()))
		case e.skip("·") || e.skip(applied) || len(e.rest) > 0 && (e.rest[0].kind == name || e.rest[0].text == "("):
			v = v.mul(e.power())
		default:
			return v
		}
	}
}

func (e *evaluator) nonzero(v value) value {
	if e.isZero(v) {
		panic(falsehood("it divides by zero"))
	}
	return v
}

func (e *evaluator) power() value {
	v, isFunction := e.atom()
	for {
		switch {
		case e.skip("^"):
			exponent, _ := e.atom()
			r := exponent.rational()
			if !r.IsInt() {
				v = nthRoot(v, int(r.Denom().Int64()))
			}
			v, isFunction = v.pow(int(r.Num().Int64())), false
		case e.skip("′"):
			v = v.derivative(e.facts.Main)
		case e.skip("″"):
			v = v.derivative(e.facts.Main).derivative(e.facts.Main)
		case e.skip("!"):
			v = exactly(poly.FromRat(new(big.Rat).SetInt(new(big.Int).MulRange(1, v.rational().Num().Int64()))))
		case isFunction && e.skip(applied):
			v, isFunction = v.at(e.variableOf(v), e.arguments(1)[0]), false
		default:
			return v
		}
	}
}

// variableOf returns the letter that the argument of a function stands for. That is the main variable, unless the
// function is of one other unknown alone, as a factor in y may be.
func (e *evaluator) variableOf(function value) string {
	if letters := function.num.Vars(); len(letters) == 1 && poly.IsUnknown(letters[0]) {
		return letters[0]
	}
	return e.facts.Main
}

// atom also reports whether it read a bound name, which a bracket may apply.
func (e *evaluator) atom() (v value, isFunction bool) {
	if len(e.rest) == 0 {
		panic(unknown("it ends early"))
	}
	if v, found := e.bound(); found {
		return v, true
	}
	t := e.rest[0]
	switch {
	case t.text == "(":
		return e.arguments(1)[0], false
	case t.kind == number:
		e.rest = e.rest[1:]
		return exactly(poly.FromRat(decimal(t.text))), false
	case t.kind == name:
		e.rest = e.rest[1:]
		return e.named(t.text), false
	}
	panic(unknown("cannot read " + t.text))
}

func decimal(digits string) *big.Rat {
	r, ok := new(big.Rat).SetString(strings.Replace(digits, ",", ".", 1))
	if !ok {
		panic(unknown("cannot read " + digits))
	}
	return r
}

// bound takes the longest bound name that comes next.
func (e *evaluator) bound() (value, bool) {
	const longest = 8 // symbols
	if e.rest[0].kind != name {
		return value{}, false
	}
	for length := min(longest, len(e.rest)); length > 0; length-- {
		if v, found := e.names[spelling(e.rest[:length])]; found && e.rest[length-1].text != applied {
			e.rest, e.usedNames = e.rest[length:], true
			return v, true
		}
	}
	return value{}, false
}

// arguments reads a bracket that holds count values.
func (e *evaluator) arguments(count int) (values []value) {
	e.skip(applied)
	for opening := "("; len(values) < count && e.skip(opening); opening = "," {
		values = append(values, e.remainder())
	}
	if len(values) < count || !e.skip(")") {
		panic(unknown("cannot read a bracket"))
	}
	return values
}

// operand reads what a name such as cos or deg applies to.
func (e *evaluator) operand() value {
	e.skip(applied)
	if len(e.rest) > 0 && e.rest[0].text == "(" {
		return e.arguments(1)[0]
	}
	return e.power()
}

func (e *evaluator) named(text string) value {
	if letter, found := e.letters[text]; found {
		return exactly(poly.Var(letter))
	}
	switch function, index, _ := strings.Cut(text, "_"); {
	case text == "i" && e.facts.Complex:
		return exactly(poly.Var(imaginary))
	case text == "π":
		return pi()
	case text == "e" && e.skip("^"):
		return exponential(e.arguments(1)[0])
	case text == "cos":
		cos, _ := cosineAndSine(e.operand())
		return cos
	case text == "sin":
		_, sin := cosineAndSine(e.operand())
		return sin
	case text == "deg":
		return whole(e.degree(e.operand(), e.facts.Main))
	case text == "O":
		return exactly(poly.Var(bigO)).mul(e.operand())
	case function == "Res":
		x, found := e.letters[index]
		if !found {
			x = e.facts.Main
		}
		operands := e.arguments(2)
		return e.resultant(operands[0], operands[1], x)
	}
	panic(unknown(text + " is not bound"))
}

func (c *Checker) isZero(v value) bool {
	switch modulus := c.facts.Modulus; {
	case modulus != 0:
		return isMultiple(v.num, big.NewInt(modulus))
	case v.inexact: // a sum of fractions gathers a large denominator, and its error grows with it
		den := v.denominator()
		return isTiny(v.num.Quo(poly.Int(2).Pow(max(0, den.BitLen()-den.Denominator().BitLen()))))
	}
	return v.num.IsZero()
}

// isMultiple reports whether every coefficient of p is 0 modulo m.
func isMultiple(p poly.Poly, m *big.Int) bool {
	return new(big.Int).Mod(p.Content().Big(), m).Sign() == 0
}

func (c *Checker) degree(v value, x string) int {
	degree := v.num.Degree(x)
	for degree >= 0 && c.isZero(v.coeff(x, degree)) {
		degree--
	}
	return degree
}

// reduced is the remainder of v by a polynomial in the main variable, or of one whole number by another.
func (c *Checker) reduced(v, by value) value {
	x := c.facts.Main
	n := c.degree(by, x)
	if n < 1 {
		return exactly(poly.FromRat(new(big.Rat).SetInt(new(big.Int).Mod(v.rational().Num(), by.rational().Num()))))
	}
	for k := c.degree(v, x); k >= n; k-- {
		v = v.sub(v.coeff(x, k).over(by.coeff(x, n)).mul(exactly(poly.Power(x, k-n))).mul(by))
	}
	return v
}

// resultant is Sylvester's determinant.
func (c *Checker) resultant(f, g value, x string) value {
	m, n := c.degree(f, x), c.degree(g, x)
	if m < 0 || n < 0 {
		return value{}
	}
	var rows [][]value
	shifted := func(p value, degree, count int) {
		for i := range count {
			row := make([]value, m+n)
			for k := range degree + 1 {
				row[i+k] = p.coeff(x, degree-k)
			}
			rows = append(rows, row)
		}
	}
	shifted(f, m, n)
	shifted(g, n, m)
	return determinant(rows)
}
