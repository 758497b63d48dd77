// Package interpolation finds the polynomial of least degree with given values, derivatives and remainders.
//
// A value at a is a remainder by x − a, and the first k derivatives at a are a remainder by (x − a)ᵏ. So most problems
// are congruences, which the Chinese remainder theorem solves. Where a derivative is given without the lower ones,
// only linear equations for the coefficients are left, and several polynomials may share the least degree.
//
// [Problem.Solve] gives the answer. The methods that give steps are in methods.go.
package interpolation

import (
	"errors"
	"slices"
	"strconv"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/fraction"
)

// A Condition says that the derivative of some Order has a Value At a point, or that Value is the remainder by Divisor.
type Condition struct {
	Value   poly.Poly
	At      poly.Poly
	Order   int
	Divisor poly.Poly // 0 for a condition at a point
}

// IsRemainder reports whether c has a divisor.
func (c Condition) IsRemainder() bool { return !c.Divisor.IsZero() }

// A Problem is conditions on a polynomial in X. Only a remainder and its divisor may hold X.
type Problem struct {
	fraction.Field
	X          string
	Conditions []Condition
}

// A ConflictError names a condition that cannot hold with the others.
type ConflictError struct{ Place int }

func (e *ConflictError) Error() string {
	return "interpolation: condition " + strconv.Itoa(e.Place+1) + " conflicts with the others"
}

// MaxUnknowns is the most coefficients that are found by linear equations.
const MaxUnknowns = 60

// ErrTooLarge says that a problem that is not congruences might need more than [MaxUnknowns] coefficients.
var ErrTooLarge = errors.New("interpolation: too many unknown coefficients")

// A Solution is the polynomial of least degree. Its denominator does not hold X.
type Solution struct {
	Value fraction.Fraction
	// Period is what any two solutions differ by a multiple of, or 0 if the problem is not congruences.
	Period poly.Poly
	Unique bool // no other solution has as low a degree
}

// Solve returns the solution. The error is a *[ConflictError] or [ErrTooLarge].
func (p Problem) Solve() (Solution, error) {
	congruences, complete := p.congruences()
	if !complete {
		system, err := p.ByCoefficients()
		return Solution{Value: system.Value, Unique: system.Free == nil}, err
	}
	// For each congruence, Newton's and Garner's method adds a multiple of the period so far, which spoils no earlier
	// one. The multiplier is what the value lacks, divided by that period modulo the new divisor. So what it lacks must
	// be a multiple of the gcd of the two, and otherwise the conditions conflict.
	var value fraction.Fraction
	period := poly.Int(1)
	for i, c := range congruences {
		progress.Report(i, len(congruences))
		reduced := p.modulo(fraction.Of(period), c.Divisor)
		common, inverse, _ := p.Bezout(reduced.Num(), c.Divisor, p.X)
		inverse = p.Mul(inverse, fraction.Of(reduced.Den()))
		lacking, rest := p.QuoRem(p.modulo(p.Sub(c.Remainder, value), c.Divisor), common, p.X)
		if !rest.IsZero() {
			return Solution{}, &ConflictError{c.Place}
		}
		added := p.Numbers.Quo(c.Divisor, common.Num())
		value = p.Add(value, p.Mul(fraction.Of(period), p.modulo(p.Mul(lacking, inverse), added)))
		period = p.Numbers.Mul(period, added)
	}
	return Solution{Value: value, Period: period, Unique: true}, nil
}

func (p Problem) modulo(a fraction.Fraction, divisor poly.Poly) fraction.Fraction {
	_, remainder := p.QuoRem(a, fraction.Of(divisor), p.X)
	return remainder
}

// A Congruence gives a remainder, which may need reducing, and the place of the last condition that it comes from.
type Congruence struct {
	Remainder fraction.Fraction
	Divisor   poly.Poly
	Place     int
}

// congruences turns the conditions into remainders, and reports whether it can.
func (p Problem) congruences() (congruences []Congruence, complete bool) {
	for place, c := range p.Conditions {
		if c.IsRemainder() {
			congruences = append(congruences, Congruence{fraction.Of(c.Value), c.Divisor, place})
			continue
		}
		formula, complete := p.taylor(c)
		if !complete {
			return nil, false
		}
		divisor := p.Numbers.Pow(p.Numbers.Sub(poly.Var(p.X), c.At), c.Order+1)
		congruences = append(congruences, Congruence{formula.Value, divisor, place})
	}
	return congruences, true
}

// taylor returns Taylor's formula up to c, and reports whether all its derivatives are given.
func (p Problem) taylor(c Condition) (formula Taylor, complete bool) {
	formula.At = c.At
	factorial := poly.Int(1)
	for order := range c.Order + 1 {
		factorial = p.Numbers.Reduce(factorial.Times(integer.New(int64(max(order, 1)))))
		given := c
		if order < c.Order {
			place := slices.IndexFunc(p.Conditions, func(other Condition) bool {
				return !other.IsRemainder() && other.Order == order && other.At.Equal(c.At)
			})
			if place < 0 {
				return formula, false
			}
			given = p.Conditions[place]
		}
		if factorial.IsZero() { // modulo a prime that is not above the order
			return formula, false
		}
		formula.Coeffs = append(formula.Coeffs, p.Numbers.Quo(given.Value, factorial))
	}
	formula.Value = p.At(poly.FromCoeffs(p.X, formula.Coeffs), p.X, fraction.Of(p.Numbers.Sub(poly.Var(p.X), c.At)))
	return formula, true
}

// Left returns what the left side of c comes to for a polynomial: a derivative's value, or a remainder.
func (p Problem) Left(c Condition, value fraction.Fraction) fraction.Fraction {
	if c.IsRemainder() {
		return p.modulo(value, c.Divisor)
	}
	derivative := value.Num()
	for range min(c.Order, derivative.Degree(p.X)+1) {
		derivative = p.Numbers.Reduce(derivative.Derivative(p.X))
	}
	return p.New(p.Numbers.Reduce(derivative.Substitute(p.X, c.At)), value.Den())
}

// Right returns what the left side of c must come to.
func (p Problem) Right(c Condition) fraction.Fraction {
	if c.IsRemainder() {
		return p.modulo(fraction.Of(c.Value), c.Divisor)
	}
	return fraction.Of(c.Value)
}

// Count is the number of equations that the conditions put on the coefficients.
func (p Problem) Count() (count int) {
	for _, c := range p.Conditions {
		count += max(c.Divisor.Degree(p.X), 1)
	}
	return count
}

// Letters lists the letters of the conditions.
func (p Problem) Letters() []string {
	var all []poly.Poly
	for _, c := range p.Conditions {
		all = append(all, c.Value, c.At, c.Divisor)
	}
	return numbers.Vars(all...)
}
