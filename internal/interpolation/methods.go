package interpolation

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
	"eliminant/internal/unknowns"
)

// A Node is a point of Lagrange's formula. Its basic polynomial is Others/Scale, which is 1 there and 0 at the others.
type Node struct {
	At, Value fraction.Fraction
	Others    fraction.Fraction // the product of x − At over the other nodes
	Scale     fraction.Fraction // Others at this node
}

// ByLagrange solves a problem with no conflict by Lagrange's formula. It reports false unless every condition is a
// value, or a remainder by a divisor of degree 1.
func (p Problem) ByLagrange() (nodes []Node, value fraction.Fraction, applies bool) {
	for _, c := range p.Conditions {
		node := Node{At: fraction.Of(c.At), Value: p.Right(c)}
		switch {
		case c.Order > 0 || c.IsRemainder() && c.Divisor.Degree(p.X) != 1:
			return nil, value, false
		case c.IsRemainder():
			node.At = p.Root(c.Divisor, p.X)
		}
		if !slices.ContainsFunc(nodes, func(other Node) bool { return other.At.Equal(node.At) }) {
			nodes = append(nodes, node)
		}
	}
	for i := range nodes {
		node := &nodes[i]
		node.Others, node.Scale = fraction.Of(poly.Int(1)), fraction.Of(poly.Int(1))
		for _, other := range slices.Concat(nodes[:i], nodes[i+1:]) {
			node.Others = p.Mul(node.Others, p.Sub(fraction.Of(poly.Var(p.X)), other.At))
			node.Scale = p.Mul(node.Scale, p.Sub(node.At, other.At))
		}
		value = p.Add(value, p.Mul(p.Quo(node.Value, node.Scale), node.Others))
	}
	return nodes, value, true
}

// A Taylor is Taylor's formula: Value is the sum of Coeffs[k]·(x − At)ᵏ.
type Taylor struct {
	At     poly.Poly
	Coeffs []poly.Poly
	Value  fraction.Fraction
}

// ByTaylor solves a problem with no conflict, and reports false unless it gives the first derivatives at one point.
func (p Problem) ByTaylor() (Taylor, bool) {
	highest := slices.MaxFunc(p.Conditions, func(a, b Condition) int { return a.Order - b.Order })
	isElsewhere := func(c Condition) bool { return c.IsRemainder() || !c.At.Equal(highest.At) }
	if slices.ContainsFunc(p.Conditions, isElsewhere) {
		return Taylor{}, false
	}
	return p.taylor(highest)
}

// A Merge makes one congruence of two. With their divisors Common·A and Common·B, and U·A + V·B = 1,
// the Sum First.Remainder·V·B + Second.Remainder·U·A meets both, and Merged has its remainder by Common·A·B.
type Merge struct {
	First, Second, Merged Congruence
	Common, A, B          poly.Poly
	U, V, Sum             fraction.Fraction
}

// ByBezout solves a problem of values and remainders with no conflict, two conditions at a time.
func (p Problem) ByBezout() (merges []Merge, value fraction.Fraction) {
	congruences, _ := p.congruences()
	reduced := func(c Congruence) Congruence {
		c.Remainder = p.modulo(c.Remainder, c.Divisor)
		return c
	}
	s, soFar := p.Numbers, reduced(congruences[0])
	for _, next := range congruences[1:] {
		m := Merge{First: soFar, Second: reduced(next)}
		_, m.Common = s.Normal(s.GCD(soFar.Divisor, next.Divisor, p.X), p.X)
		m.A, m.B = s.Quo(soFar.Divisor, m.Common), s.Quo(next.Divisor, m.Common)
		_, m.U, m.V = p.Bezout(m.A, m.B, p.X)
		vB, uA := p.Mul(m.V, fraction.Of(m.B)), p.Mul(m.U, fraction.Of(m.A))
		m.Sum = p.Add(p.Mul(m.First.Remainder, vB), p.Mul(m.Second.Remainder, uA))
		m.Merged = reduced(Congruence{m.Sum, s.Mul(soFar.Divisor, m.B), next.Place})
		merges, soFar = append(merges, m), m.Merged
	}
	return merges, soFar.Remainder
}

// A System finds the coefficients as unknowns, numbered from the highest power down.
type System struct {
	Size      int // of the unknowns
	Equations []unknowns.Equation
	Sources   []Source // of each equation
	Moves     []unknowns.Move
	Free      []int // unknowns that no equation settles, which are taken as 0
	Values    []fraction.Fraction
	Value     fraction.Fraction
}

// A Source is the place of a condition, and for a remainder the power whose coefficients are equated.
type Source struct{ Place, Power int }

// ByCoefficients solves the problem with as many unknowns as equations, if that gives one solution.
// Otherwise it takes the fewest unknowns that give any. The error is a *[ConflictError] or [ErrTooLarge].
func (p Problem) ByCoefficients() (System, error) {
	enough := p.Count() // with the missing derivatives given too, the problem would be congruences
	for _, c := range p.Conditions {
		enough += c.Order
	}
	if p.Count() > MaxUnknowns {
		return System{}, ErrTooLarge
	}
	system, err := p.system(p.Count())
	if err == nil && system.Free == nil {
		return system, nil
	}
	switch _, err := p.system(min(enough, MaxUnknowns)); {
	case err != nil && enough > MaxUnknowns:
		return System{}, ErrTooLarge
	case err != nil:
		return System{}, err
	}
	for size := 1; ; size++ {
		if system, err := p.system(size); err == nil {
			return system, nil
		}
	}
}

// system solves the problem with so many unknown coefficients.
func (p Problem) system(size int) (System, error) {
	system := System{Size: size}
	for place, c := range p.Conditions {
		lefts := make([]fraction.Fraction, size)
		for i := range lefts {
			lefts[i] = p.Left(c, fraction.Of(poly.Power(p.X, size-1-i)))
		}
		for power := max(c.Divisor.Degree(p.X), 1) - 1; power >= 0; power-- {
			e := unknowns.Equation{Value: p.coeff(p.Right(c), power)}
			for _, left := range lefts {
				e.Coeffs = append(e.Coeffs, p.coeff(left, power))
			}
			system.Equations = append(system.Equations, e)
			system.Sources = append(system.Sources, Source{place, power})
		}
	}
	solver := unknowns.New(p.Field, system.Equations)
	for move, more := solver.Next(); more; move, more = solver.Next() {
		system.Moves = append(system.Moves, move)
	}
	if place, found := solver.Conflict(); found {
		return System{}, &ConflictError{system.Sources[place].Place}
	}
	for i := range size {
		value, _ := solver.Value(i)
		system.Values = append(system.Values, value)
		if solver.IsFree(i) {
			system.Free = append(system.Free, i)
		}
		system.Value = p.Add(p.Mul(system.Value, fraction.Of(poly.Var(p.X))), value)
	}
	return system, nil
}

func (p Problem) coeff(a fraction.Fraction, power int) fraction.Fraction {
	return p.New(a.Num().Coeff(p.X, power), a.Den())
}
