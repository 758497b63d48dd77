package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A RootSearch is the values at which a polynomial was evaluated in turn. If its step splits, the last is a root.
type RootSearch struct {
	Var string
	// Candidates has the positive ones among the rational numbers that could be roots: a divisor of the constant
	// term over a divisor of the leading coefficient. It is empty for the other rules.
	Candidates []poly.Poly
	Tried      []Value
	Skipped    int // values that had failed for a multiple of the polynomial, and were not tried again
}

// A Value is what a polynomial Is when its variable is At.
type Value struct{ At, Is Form }

func (s RootSearch) failed() (values []poly.Poly) {
	for _, v := range s.Tried {
		if !v.Is.Poly.IsZero() && numbers.IsRational(v.At.Poly) {
			values = append(values, v.At.Poly)
		}
	}
	return values
}

// search evaluates p at each value until it vanishes.
func (p *piece) search(values []poly.Poly) (s RootSearch, found bool) {
	s.Var = p.variable()
	for _, at := range values {
		if slices.ContainsFunc(p.notRoots, at.Equal) {
			s.Skipped++
			continue
		}
		var is poly.Poly
		for _, c := range slices.Backward(p.value.Coeffs(s.Var)) {
			is = p.in.Add(p.in.Mul(is, at), c)
		}
		s.Tried = append(s.Tried, Value{p.plain(at), p.plain(is)})
		if is.IsZero() {
			return s, true
		}
	}
	return s, false
}

// byRoot divides p by x − r, for the root r that ends a search.
func (p *piece) byRoot(rule Rule, s RootSearch) Step {
	divisor := p.in.Sub(poly.Var(s.Var), s.Tried[len(s.Tried)-1].At.Poly)
	return Step{Rule: rule, Detail: s, Working: []Form{product(p.plain(divisor), p.plain(p.in.Quo(p.value, divisor)))}}
}
