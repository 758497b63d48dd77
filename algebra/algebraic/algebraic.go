// Package algebraic finds the roots of a polynomial as exact numbers, and so its factors over the real and the complex
// numbers. A root is written in closed form where one is in reach, and is otherwise named.
//
// All the roots together may need a huge field. So each comes with a field of its own, which extends that of the
// coefficients, and in which it can be computed with and printed.
//
// Start with [Roots] and [Split]. The rules for closed forms are in closed.go and circle.go. [Constants] goes the other
// way, from the radicals and cosines of a text to numbers.
package algebraic

import (
	"errors"

	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
	"eliminant/internal/order"
)

// A Number is an algebraic number, as a value in a field.
type Number struct {
	Field numbers.System
	Value poly.Poly
}

// Formula lays n out.
func (n Number) Formula() typeset.Formula { return n.Field.Formula(n.Value) }

// Text returns n as exact plain text.
func (n Number) Text() string { return n.Field.Text(n.Value, "x") }

// IsClosed reports whether n is written with no named root.
func (n Number) IsClosed() bool { return len(n.Field.Names(n.Value)) == 0 }

// Equal reports whether n = m, whatever their fields.
func (n Number) Equal(m Number) bool {
	return roots.Compare(n.Field.Identify(n.Value), m.Field.Identify(m.Value)) == 0
}

// Polar writes n as radius·(cos qπ + i·sin qπ), if that can be done with a rational q. Then −1 < q ≤ 1.
func (n Number) Polar() (radius Number, q poly.Poly, ok bool) {
	if q, ok = n.Field.Argument(n.Value); !ok {
		return Number{}, q, false
	}
	mirrored, _ := n.Field.Conjugate(n.Value)
	field, value, err := n.Field.Complex().Sqrt(n.Field.Mul(n.Value, mirrored))
	return Number{field, value}, q, err == nil
}

// A Root is a root of a polynomial.
type Root struct {
	Number
	Multiplicity int
	Digits       roots.Root // the same number, with its minimal polynomial and certified digits
	Of           poly.Poly  // the monic factor, irreducible over the field of the coefficients, that it is a root of
}

// ErrSystem says that a system is modular or is not known to be a field.
var ErrSystem = errors.New("algebraic: the coefficients are not in a number field")

// Roots returns the distinct complex roots of f in the order of [roots.Compare]. A constant, even 0, has none.
// It panics if f has a variable other than x, and with [ErrSystem] if s is no number field.
func Roots(s numbers.System, f poly.Poly, x string) []Root {
	if vars := numbers.Vars(f); len(vars) > 1 || len(vars) == 1 && vars[0] != x {
		panic(fault.Argument{Package: "algebraic", Problem: "several variables"})
	}
	var all []Root
	s = s.Complex().Avoiding(x)
	for _, part := range factorIn(s, f, x).Factors {
		var found []Root
		s, found = rootsOfIrreducible(s, part, x)
		all = append(all, found...)
	}
	order.Sort(all, func(a, b Root) int { return roots.Compare(a.Digits, b.Digits) })
	return all
}

// factorIn factors f over the field s itself.
func factorIn(s numbers.System, f poly.Poly, x string) factor.Factorization {
	if s.Kind() == numbers.Modular || !s.IsField() {
		panic(ErrSystem)
	}
	factors, _ := s.Factor(f, x) // which cannot fail in a number field
	return factors
}

// rootsOfIrreducible returns the roots of one factor, and s without any letter that it took to name them.
func rootsOfIrreducible(s numbers.System, part factor.Factor, x string) (numbers.System, []Root) {
	zeros := s.Zeros(part.Base, x)
	found := make([]Root, len(zeros))
	for i, z := range zeros {
		found[i] = Root{Multiplicity: part.Power, Digits: z, Of: part.Base}
	}
	closed := problem{s, part.Base, x, zeros}.solve()
	for _, n := range closed {
		at := n.Field.Which(n.Value, zeros)
		if found[at].Field.Kind() == numbers.Complex { // it has a number already
			panic(fault.Internal{Package: "algebraic", Problem: "two closed forms are the same root"})
		}
		found[at].Number = n
	}
	if closed != nil {
		return s, found
	}
	for i, z := range zeros {
		found[i].Field, found[i].Value = s.AdjoinZero(z, part.Base, x)
	}
	for _, name := range found[0].Field.Names(found[0].Value) {
		s = s.Avoiding(name.Letter)
	}
	return s, found
}

// Of returns r as a number in a field of its own.
func Of(r roots.Root) Number { return In(numbers.Complexes(), r) }

// In returns r as a number in a field that extends s. It panics with [ErrSystem] if s is no number field.
func In(s numbers.System, r roots.Root) Number {
	if s.Kind() == numbers.Modular {
		panic(ErrSystem)
	}
	s = s.Complex()
	x := poly.MainVar(r.MinPoly)
	_, f := s.Monic(r.MinPoly, x)
	zeros := r.Conjugates()
	// A real radical needs no factoring over s. With an even index, the first root is its opposite.
	if n := f.Degree(x); r.Real && f.Len() == 2 && n > 1 {
		if field, root, err := s.Root(f.Coeff(x, 0).Neg(), n); err == nil {
			if n%2 == 0 && r.Index() == 0 {
				root = root.Neg()
			}
			return Number{field, root}
		}
	}
	var closed []Number
	switch {
	case s.Degree() == 1:
		closed = problem{s, f, x, zeros}.solve()
	case problem{numbers.Complexes(), f, x, zeros}.solve() != nil: // only then is it worth factoring f over s
		for _, root := range Roots(s, f, x) {
			closed = append(closed, root.Number)
		}
	}
	for _, n := range closed {
		if n.Field.Which(n.Value, zeros) == r.Index() {
			return n
		}
	}
	field, value, _ := s.Adjoin(r) // a complex field takes any root
	return Number{field, value}
}
