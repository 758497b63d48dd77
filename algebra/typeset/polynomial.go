package typeset

import (
	"slices"
	"sync/atomic"

	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// A polynomial waits to be laid out, since a screen may want only a few of a million terms.
type polynomial struct {
	p         poly.Poly
	x         string
	ascending bool

	shortened atomic.Pointer[Formula] // for the screen, which draws the same formula many times
}

// Of is p, descending in its default main variable.
func Of(p poly.Poly) Formula { return Descending(p, poly.MainVar(p)) }

// Descending is p with the highest power of x first.
func Descending(p poly.Poly, x string) Formula {
	return Formula{kind: terms, sum: &polynomial{p: p, x: x}}
}

// Ascending is p with the lowest power of x first.
func Ascending(p poly.Poly, x string) Formula {
	return Formula{kind: terms, sum: &polynomial{p: p, x: x, ascending: true}}
}

// Monomial is c·xᵏ, where c is free of x, with c in brackets if it is a sum. It panics if k is negative.
func Monomial(c poly.Poly, x string, k int) Formula {
	if k < 0 {
		panic(fault.Argument{Package: "typeset", Problem: "negative power"})
	}
	if k == 0 || c.Len() <= 1 {
		return Descending(c.Shift(x, k), x)
	}
	return Scaled(c, Raise(Var(x), k))
}

// layOut returns the terms in a row. If there are more than most, and most is not 0, dots stand for the middle ones.
func (s *polynomial) layOut(most int) Formula {
	if n, isWhole := s.p.Integer(); isWhole { // as most entries of a tableau are
		if n.Sign() < 0 {
			return Negative(Number(n.Neg().String()))
		}
		return Number(n.String())
	}
	vars, all := s.p.Printed(s.x)
	if s.ascending {
		order.Sort(all, func(a, b poly.Term) int { return a.Exps[0] - b.Exps[0] })
	}
	places := writingOrder(vars)
	var parts []Formula
	for i := 0; i < len(all); i++ {
		if tail := most / 4; most > 0 && len(all) > most && i == most-tail {
			parts = append(parts, Formula{kind: symbol, text: "⋯"})
			i = len(all) - tail - 1
			continue
		}
		parts = append(parts, layOutTerm(all[i], vars, places))
	}
	return Sum(parts...)
}

// writingOrder lists the places of vars as one writes them in a term: parameters before unknowns, as in a·x².
func writingOrder(vars []string) []int {
	places := make([]int, len(vars))
	for v := range places {
		places[v] = v
	}
	slices.SortFunc(places, func(a, b int) int {
		if poly.IsUnknown(vars[a]) != poly.IsUnknown(vars[b]) {
			return poly.CompareVars(vars[b], vars[a])
		}
		return poly.CompareVars(vars[a], vars[b])
	})
	return places
}

// layOutTerm lays out one term, with its variables in the order of places.
func layOutTerm(term poly.Term, vars []string, places []int) Formula {
	var parts []Formula
	if term.Num.Sign() < 0 {
		parts = append(parts, Formula{kind: prefix, text: "−"})
	}
	switch size := term.Num.Abs(); {
	case !term.Den.IsOne():
		parts = append(parts, Fraction(Number(size.String()), Number(term.Den.String())))
	case !size.IsOne() || slices.Max(term.Exps) == 0:
		parts = append(parts, Number(size.String()))
	}
	for _, v := range places {
		if term.Exps[v] > 0 {
			parts = append(parts, Raise(Var(vars[v]), term.Exps[v]))
		}
	}
	return Row(parts...)
}
