// Package euclid runs Euclid's algorithm on polynomials and records its divisions.
package euclid

import (
	"iter"
	"slices"

	"eliminant/algebra/division"
	"eliminant/algebra/fault"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// A Step is one division: Over·Dividend = Divisor·Quotient + Remainder.
type Step struct {
	Dividend, Divisor poly.Poly
	division.Result
	// Removed is the factor free of x that is taken out of Remainder before it becomes the next divisor,
	// which keeps the coefficients small and whole.
	Removed poly.Poly
}

// A Chain is the record of Euclid's algorithm.
type Chain struct {
	Steps []Step
	Last  poly.Poly // the last divisor: the gcd, up to a factor free of x
}

// GCD divides the operand of higher degree in x by the other, then that by the remainder, and so on.
func GCD(f, g poly.Poly, x string) Chain {
	chain := Chain{Last: f.Add(g)} // if one is 0, that is the other
	for step := range Divisions(numbers.System{}, f, g, x, Simplified) {
		chain.Steps, chain.Last = append(chain.Steps, step), step.Divisor
	}
	return chain
}

// Remainders says what is done to a remainder before it becomes the next divisor.
type Remainders int

const (
	// Simplified remainders lose their factor free of x. They become whole and primitive over the rationals,
	// and monic in other numbers.
	Simplified Remainders = iota
	// Untouched remainders stay as they are, as [BackSubstitute] needs them.
	Untouched
)

// Divisions yields the steps of [GCD] one at a time, for polynomials that are reduced in a field.
// It yields none if f or g is 0. Outside a field, it panics at a divisor whose first coefficient has no inverse.
func Divisions(field numbers.System, f, g poly.Poly, x string, remainders Remainders) iter.Seq[Step] {
	if f.Degree(x) < g.Degree(x) {
		f, g = g, f
	}
	return func(yield func(Step) bool) {
		for dividend, divisor := f, g; !divisor.IsZero(); {
			progress.Report(g.Degree(x)-divisor.Degree(x), g.Degree(x))
			result, err := field.Euclidean(dividend, divisor, x)
			if err != nil {
				panic(fault.Argument{Package: "euclid", Problem: "the numbers are not a field"})
			}
			step := Step{Dividend: dividend, Divisor: divisor, Result: result, Removed: poly.Int(1)}
			dividend, divisor = divisor, step.Remainder
			if remainders == Simplified && !divisor.IsZero() {
				_, divisor = field.Normal(field.Quo(divisor, field.Content(divisor, x)), x)
				step.Removed = field.Quo(step.Remainder, divisor)
			}
			if !yield(step) {
				return
			}
		}
	}
}

// A Combination writes the last divisor of a chain by means of one of its steps, as U·Dividend + V·Divisor.
type Combination struct{ U, V poly.Poly }

// BackSubstitute returns a combination for each step of a whole chain in one variable, with [Untouched] remainders.
// The first is Bézout's identity, up to a number.
//
// A step's divisor is the remainder of the step before it. So its U·Dividend + V·Divisor becomes
// V·Dividend + (U − V·Quotient)·Divisor in the terms of that earlier step.
func BackSubstitute(field numbers.System, steps []Step) []Combination {
	combinations := make([]Combination, len(steps))
	c := Combination{U: poly.Int(1)} // in the terms of a step after the last, whose divisor would be 0
	for i, step := range slices.Backward(steps) {
		c = Combination{c.V, field.Sub(c.U, field.Mul(c.V, step.Quotient))}
		combinations[i] = c
	}
	return combinations
}
