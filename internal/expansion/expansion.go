// Package expansion multiplies out an expression as it was typed, from the inside out, by the rules of a first course.
// Start at [Of]. The rules for products of sums are in products.go.
package expansion

import (
	"errors"
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/order"
)

// A Rule is the reason for a [Move].
type Rule int

// The rules.
const (
	Monomials    Rule = iota // a product or a power of single terms
	Distribute               // a(b + c + …)
	EachByEach               // a product of two sums
	Conjugates               // (a + b)(a − b)
	Cubes                    // (a ± b)(a² ∓ ab + b²)
	Binomial                 // (a ± b)ⁿ
	SquareOfMany             // (a + b + c + …)²
	Brackets                 // a sum with brackets in it, and perhaps like terms
	Collect                  // a sum with like terms
)

// A Move applies one rule to a part of the expression whose own parts are already multiplied out.
type Move struct {
	Rule  Rule
	Typed *syntax.Part // for Monomials, what stands before the first line
	A, B  Terms        // what the rule calls a and b
	Minus bool         // it is the rule for a − b
	Lines []Line       // all equal
	// Collects says that like terms were added up to make the last line.
	Collects bool
}

// The limits past which nobody would read the steps.
const (
	MaxTerms = 64 // in one line
	maxMoves = 40
)

// ErrTooLong says that the work would pass the limits.
var ErrTooLong = errors.New("expansion: too long to write out")

type expander struct {
	numbers numbers.System
	x       string
	value   func(syntax.Part) poly.Poly
	moves   []Move
}

// Of multiplies out a polynomial expression, with x as the main variable. It calls value, which reduces in s,
// only for single terms.
func Of(s numbers.System, x string, whole syntax.Part, value func(syntax.Part) poly.Poly) (moves []Move, result poly.Poly, err error) {
	defer func() {
		if cause := recover(); cause == ErrTooLong {
			moves, err = nil, ErrTooLong
		} else if cause != nil {
			panic(cause)
		}
	}()
	e := &expander{numbers: s, x: x, value: value}
	terms := e.expand(whole)
	if e.canCollect(terms) {
		e.add(terms.Line())
	}
	return e.moves, poly.Sum(terms...), nil
}

// allow gives up, by a panic that [Of] catches, unless a line may have that many terms.
func (e *expander) allow(terms int) {
	if terms > MaxTerms || len(e.moves) > maxMoves {
		panic(ErrTooLong)
	}
}

// record works out the last line of a move, collects its like terms, and keeps the move.
func (e *expander) record(move Move) Terms {
	terms := e.workedOut(move.Lines[len(move.Lines)-1])
	move.Lines = append(move.Lines, terms.Line())
	if e.canCollect(terms) {
		isSum := move.Rule == Brackets || move.Rule == Collect
		if groups := e.ordered(alike(terms)); isSum && len(groups) > 1 {
			move.Lines = append(move.Lines, grouped(groups))
		}
		terms, move.Collects = e.collected(terms), true
		move.Lines = append(move.Lines, terms.Line())
	}
	e.moves = append(e.moves, move)
	return terms
}

// grouped writes each group of like terms in brackets.
func grouped(groups []Terms) (line Line) {
	for _, group := range groups {
		line = append(line, product(1, group))
	}
	return line
}

// expand multiplies out a part, and returns its terms.
func (e *expander) expand(part syntax.Part) Terms {
	summands := []syntax.Part{part}
	if part.Kind() == syntax.Sum {
		summands = part.Parts()
	}
	e.allow(len(summands))
	var line Line
	for _, summand := range summands {
		line = append(line, e.summand(summand))
	}
	if only := line[0]; len(line) == 1 && only.Times.IsOne() {
		return only.Factors[0].Base
	}
	if terms := e.workedOut(line); !slices.ContainsFunc(line, hasBrackets) && !e.repeats(terms) {
		return terms
	}
	return e.add(line)
}

// add records the move that adds up a line.
func (e *expander) add(line Line) Terms {
	if slices.ContainsFunc(line, hasBrackets) {
		return e.record(Move{Rule: Brackets, Lines: []Line{line}})
	}
	return e.record(Move{Rule: Collect, Lines: []Line{line}})
}

func hasBrackets(p Product) bool { return len(p.Factors[0].Base) > 1 }

// canCollect reports whether adding up like terms would change how the sum reads.
func (e *expander) canCollect(terms Terms) bool {
	joins := func(group Terms) bool { return len(group) > 1 && !numbers.IsNumber(group[0]) }
	return e.repeats(terms) || slices.ContainsFunc(alike(terms), joins)
}

// repeats reports whether two terms differ only by a rational factor. Terms such as 1 and √2 are better left apart.
func (e *expander) repeats(terms Terms) bool {
	seen := map[string]bool{}
	for _, term := range terms {
		_, shape := term.Primitive(e.x)
		if seen[shape.String()] {
			return true
		}
		seen[shape.String()] = true
	}
	return false
}

// summand multiplies out one term of a sum. It leaves a minus sign before the bracket, if no factor took it.
func (e *expander) summand(part syntax.Part) Product {
	if !holdsSum(part) {
		return product(1, e.single(part))
	}
	term, sums := poly.Int(1), []Terms(nil)
	for _, factor := range factorsOf(part) {
		terms := Terms{poly.Int(-1)}
		if factor.Kind() != syntax.Negative {
			terms = e.factor(factor)
		}
		if len(terms) > 1 {
			sums = append(sums, terms)
		} else {
			term = e.numbers.Mul(term, poly.Sum(terms...))
		}
	}
	switch {
	case sums == nil || term.IsZero():
		return product(1, Terms{term})
	case term.IsOne() || term.Neg().IsOne():
		return Product{term, []Power{{e.multiply(sums), 1}}}
	}
	return product(1, e.record(distribute(term, e.multiply(sums))))
}

// factorsOf lists the factors of a product, however they were bracketed. A Negative among them stands for −1.
func factorsOf(part syntax.Part) (factors []syntax.Part) {
	switch {
	case !holdsSum(part):
		if part.Kind() == syntax.Negative {
			return append([]syntax.Part{part}, factorsOf(part.Parts()[0])...)
		}
		return []syntax.Part{part}
	case part.Kind() == syntax.Negative:
		factors = []syntax.Part{part}
	case part.Kind() != syntax.Product:
		return []syntax.Part{part}
	}
	for _, inner := range part.Parts() {
		factors = append(factors, factorsOf(inner)...)
	}
	return factors
}

// factor multiplies out one factor of a product, which is a single term, a sum or a power.
func (e *expander) factor(part syntax.Part) Terms {
	switch {
	case !holdsSum(part):
		return e.single(part)
	case part.Kind() == syntax.Sum:
		return e.expand(part)
	}
	base, n := e.expand(part.Parts()[0]), part.Exponent()
	switch {
	case n == 1:
		return base
	case len(base) > 1:
		return e.raise(base, n)
	}
	return e.record(Move{Rule: Monomials, Lines: []Line{{raised(1, Terms{poly.Sum(base...)}, n)}}})
}

// holdsSum reports whether part has a sum to multiply out. One that divides is only a number.
func holdsSum(part syntax.Part) bool {
	if part.Kind() == syntax.Reciprocal || part.Exponent() < 1 {
		return false
	}
	return part.Kind() == syntax.Sum || slices.ContainsFunc(part.Parts(), holdsSum)
}

// single returns the term that part is, and records how if it was not typed as one number times distinct letters.
func (e *expander) single(part syntax.Part) Terms {
	value := e.value(part)
	if part.Kind() == syntax.Atom { // which may be a list of coefficients
		e.allow(value.Len())
		return Split(value, e.x)
	}
	if numbers.IsNumber(value) || isTidy(part) {
		return Terms{value}
	}
	atoms := e.atoms(part, 1)
	e.allow(len(atoms))
	order.Sort(atoms, func(a, b Power) int {
		return slices.CompareFunc(numbers.Vars(a.Base[0]), numbers.Vars(b.Base[0]), poly.CompareVars)
	})
	return e.record(Move{Rule: Monomials, Typed: &part, Lines: []Line{{{poly.Int(1), atoms}}}})
}

// atoms lists the numbers and the letters that part multiplies, each with its whole exponent.
func (e *expander) atoms(part syntax.Part, exponent int) (powers []Power) {
	value := e.value(part)
	switch {
	case part.Kind() == syntax.Atom || numbers.IsNumber(value):
		return []Power{{Terms{value}, exponent}}
	case part.Kind() == syntax.Negative:
		powers = e.atoms(part.Parts()[0], exponent)
		if first := powers[0]; numbers.IsNumber(first.Base[0]) && first.Exponent == exponent {
			powers[0].Base = first.Base.neg()
			return powers
		}
		return append([]Power{{Terms{poly.Int(-1)}, exponent}}, powers...)
	}
	for _, inner := range part.Parts() {
		powers = append(powers, e.atoms(inner, exponent*part.Exponent())...)
	}
	return powers
}

// isTidy reports whether a single term has no letter twice, and no letter within brackets.
func isTidy(part syntax.Part) bool {
	parts := part.Parts()
	isOverNumber := len(parts) == 2 && parts[1].Kind() == syntax.Reciprocal // as in (3x)/2
	if part.Kind() == syntax.Negative || isOverNumber {
		return isTidy(parts[0])
	}
	factors := []syntax.Part{part}
	if part.Kind() == syntax.Product {
		factors = parts
	}
	var seen []string
	for _, factor := range factors {
		letters := numbers.Vars(factor.Poly())
		if len(letters) == 0 {
			continue
		}
		if factor.Kind() == syntax.Power {
			factor = factor.Parts()[0]
		}
		if factor.Kind() != syntax.Atom || slices.Contains(seen, letters[0]) {
			return false
		}
		seen = append(seen, letters...)
	}
	return true
}

func (e *expander) isNegative(term poly.Poly) bool {
	_, negative := e.numbers.Printed(term, e.x)
	return negative
}
