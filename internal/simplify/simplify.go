// Package simplify brings a sum, product or quotient of fractions to one fraction in lowest terms, as one does on
// paper: from the inside out, by factoring, common denominators and cancelling. Start at [Algebra.Stages].
package simplify

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
)

// A Side is the numerator or the denominator of an operand.
type Side struct {
	Typed    []typeset.Formula // its factors as they were typed; none if it is 1, or an earlier stage gave it
	Bases    []poly.Poly       // the values of those factors
	Factored Product
}

// An Operand is a fraction to a power, which is negative for a divisor.
type Operand struct {
	Above, Below Side
	Exponent     int
}

// An Addend is a term of a sum. It is Numerator/Denominator, which Missing brings to the common denominator.
type Addend struct {
	Operand
	Negative             bool // a minus sign was typed before it
	Numerator            poly.Poly
	Denominator, Missing Product
}

// A Place says where in the whole expression a stage works.
type Place int

// The places.
const (
	Whole Place = iota
	Numerator
	Denominator
	Within
)

// A Stage makes one fraction of a sum or of a product, whose own sums are single fractions by then.
type Stage struct {
	Place    Place
	Addends  []Addend  // of a sum
	Total    poly.Poly // the numerator of that sum, over Before.Below
	Operands []Operand // of a product
	Negative bool      // a minus sign was typed before that product
	Cancellation
}

type simplifier struct {
	Algebra
	value  func(poly.Poly) poly.Poly
	stages []Stage
}

// Stages simplifies an expression in which no divisor is zero. The last stage ends in the result.
// The function value brings a polynomial that was read into the numbers.
func (a Algebra) Stages(whole syntax.Part, value func(poly.Poly) poly.Poly) []Stage {
	s := &simplifier{Algebra: a, value: value}
	if whole.Kind() == syntax.Sum && s.holdsFraction(whole) {
		s.add(whole, Whole)
	} else {
		inner, negative := unsigned(whole)
		s.multiply(s.operands(inner, topPlace(inner)), negative, Whole)
	}
	return s.stages
}

// topPlace is where the first factor of the whole expression stands.
func topPlace(whole syntax.Part) Place {
	if parts := whole.Parts(); whole.Kind() == syntax.Product && len(parts) == 2 && parts[1].Kind() == syntax.Reciprocal {
		return Numerator
	}
	return Within
}

func unsigned(part syntax.Part) (inner syntax.Part, negative bool) {
	for part.Kind() == syntax.Negative {
		part, negative = part.Parts()[0], !negative
	}
	return part, negative
}

// holdsFraction counts a number that divides only over the rationals, where the result has whole coefficients.
func (s *simplifier) holdsFraction(part syntax.Part) bool {
	return !part.IsPolynomial() || s.Numbers.Kind() == numbers.Rational && len(part.Divisors()) > 0
}

// side factors a polynomial part to a positive power, one typed factor at a time.
func (s *simplifier) side(part syntax.Part, exponent int) Side {
	side := Side{Typed: []typeset.Formula{typeset.Raise(part.Formula(), exponent)}, Factored: one}
	ratio := part.Ratio()
	for _, f := range ratio.Num {
		base := s.value(f.Base)
		side.Bases = append(side.Bases, base)
		side.Factored = s.Times(side.Factored, s.Factor(base), f.Power*exponent)
	}
	for _, f := range ratio.Den { // which are numbers
		side.Factored.Unit = s.Numbers.Quo(side.Factored.Unit, s.Numbers.Pow(s.value(f.Base), f.Power*exponent))
	}
	return side
}

func operandOf(q Quotient) Operand {
	return Operand{Above: Side{Factored: q.Above}, Below: Side{Factored: q.Below}, Exponent: 1}
}

// operands lists the fractions that part multiplies. Each sum of fractions within it gets a stage first.
func (s *simplifier) operands(part syntax.Part, place Place) []Operand {
	if !s.holdsFraction(part) {
		return []Operand{{Above: s.side(part, 1), Below: Side{Factored: one}, Exponent: 1}}
	}
	switch part.Kind() {
	case syntax.Sum:
		return []Operand{operandOf(s.add(part, place))}
	case syntax.Product:
		return s.factors(part.Parts(), place)
	case syntax.Negative:
		return s.negated(s.operands(part.Parts()[0], place))
	}
	base, exponent := powerOf(part)
	if exponent < 0 && !s.holdsFraction(base) {
		return []Operand{{Above: Side{Factored: one}, Below: s.side(base, -exponent), Exponent: 1}}
	}
	operands := s.operands(base, place)
	for i := range operands {
		operands[i].Exponent *= exponent
	}
	return slices.DeleteFunc(operands, func(o Operand) bool { return o.Exponent == 0 })
}

// powerOf reads a reciprocal as the power −1.
func powerOf(part syntax.Part) (base syntax.Part, exponent int) {
	if part.Kind() == syntax.Reciprocal {
		return part.Parts()[0], -1
	}
	return part.Parts()[0], part.Exponent()
}

func (s *simplifier) negated(operands []Operand) []Operand {
	minusOne := operandOf(Quotient{Product{Unit: s.Numbers.Neg(poly.Int(1))}, one})
	return slices.Insert(operands, 0, minusOne)
}

// factors reads a·b/c·d/e as the fractions ab/c and d/e.
func (s *simplifier) factors(parts []syntax.Part, place Place) (operands []Operand) {
	lastIsOpen := false // the last operand was typed here, and has no denominator yet
	for _, part := range parts {
		if place == Numerator && part.Kind() == syntax.Reciprocal {
			place = Denominator
		}
		next := s.operands(part, place)
		isAbove := !s.holdsFraction(part)
		isBelow := len(next) == 1 && next[0].Above.Typed == nil && next[0].Below.Typed != nil && next[0].Exponent == 1
		if lastIsOpen && (isAbove || isBelow) {
			last := &operands[len(operands)-1]
			last.Above, last.Below = s.joined(last.Above, next[0].Above), next[0].Below
		} else {
			operands = append(operands, next...)
		}
		lastIsOpen = isAbove
	}
	return operands
}

func (s *simplifier) joined(a, b Side) Side {
	return Side{slices.Concat(a.Typed, b.Typed), slices.Concat(a.Bases, b.Bases), s.Times(a.Factored, b.Factored, 1)}
}

// multiply records the stage for a product.
func (s *simplifier) multiply(operands []Operand, negative bool, place Place) Quotient {
	q := Quotient{one, one}
	if negative {
		q.Above.Unit = s.Numbers.Neg(q.Above.Unit)
	}
	for _, o := range operands {
		if o.Exponent < 0 {
			o = o.Inverse()
		}
		q = Quotient{s.Times(q.Above, o.Above.Factored, o.Exponent), s.Times(q.Below, o.Below.Factored, o.Exponent)}
	}
	return s.record(Stage{Place: place, Operands: operands, Negative: negative, Cancellation: s.Cancel(q)})
}

// Inverse returns the same value as o, upside down and with the opposite exponent.
func (o Operand) Inverse() Operand { return Operand{o.Below, o.Above, -o.Exponent} }

// add records the stage for a sum.
func (s *simplifier) add(sum syntax.Part, place Place) Quotient {
	stage := Stage{Place: place}
	common := one
	for _, part := range sum.Parts() {
		addend := s.addend(part)
		stage.Addends, common = append(stage.Addends, addend), s.lcm(common, addend.Denominator)
	}
	for i := range stage.Addends {
		addend := &stage.Addends[i]
		addend.Missing = s.without(common, addend.Denominator)
		term := s.Numbers.Mul(addend.Numerator, s.Value(addend.Missing))
		if addend.Negative {
			term = s.Numbers.Neg(term)
		}
		stage.Total = s.Numbers.Add(stage.Total, term)
	}
	stage.Cancellation = s.Cancel(Quotient{s.Factor(stage.Total), common})
	return s.record(stage)
}

// addend makes one fraction of a term of a sum, with a stage of its own if that takes any work.
func (s *simplifier) addend(part syntax.Part) Addend {
	inner, negative := unsigned(part)
	operands := s.operands(inner, Within)
	if len(operands) != 1 || operands[0].Exponent != 1 {
		operands = []Operand{operandOf(s.multiply(operands, false, Within))}
	}
	q := s.normalized(Quotient{operands[0].Above.Factored, operands[0].Below.Factored})
	return Addend{Operand: operands[0], Negative: negative, Numerator: s.Value(q.Above), Denominator: q.Below}
}

func (s *simplifier) record(stage Stage) Quotient {
	progress.Report(len(s.stages), 0)
	s.stages = append(s.stages, stage)
	return stage.After
}

// Excluded returns the irreducible polynomials at whose zeros the expression divides by zero. Those of a divisor
// that is a fraction come from its numerator, and from its denominator too, which is a divisor within it.
func (a Algebra) Excluded(whole syntax.Part, value func(poly.Poly) poly.Poly) (bases []poly.Poly) {
	all := one
	for _, divisor := range whole.Divisors() {
		for _, f := range divisor.Ratio().Num {
			all = a.Times(all, Product{Unit: one.Unit, Factors: a.Factor(value(f.Base)).Factors}, 1)
		}
	}
	for _, f := range all.Factors {
		bases = append(bases, f.Base)
	}
	return bases
}
