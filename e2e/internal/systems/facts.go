package main

import (
	_ "embed"
	"fmt"
	"math/cmplx"
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/solve"
	"eliminant/algebra/syntax"
)

// Each side describes its result by lines such as "dimension 0", "point 2: x - 1, y^2 - 2" and "member: x*y - 1".
// A point's line gives its multiplicity and its minimal polynomials.

//go:embed judge.sing
var judge string

// A problem is equations in some unknowns. The letter r stands for √2.
type problem struct {
	equations []poly.Poly
	unknowns  []string
	removed   int // how many of the first unknowns are to be eliminated, or 0 to solve
}

func (p problem) isIrrational() bool { return slices.Contains(poly.VarsOf(p.equations...), "r") }

// script states the problem to Singular.
func (p problem) script() string {
	var equations []string
	for _, e := range p.equations {
		equations = append(equations, e.String())
	}
	ring, call := "ring r = 0, (%s), dp;", "solved(%s);"
	switch {
	case p.isIrrational():
		ring, call = "ring r = (0, a), (%s), dp; minpoly = a^2 - 2;", "counted(%s);"
	case p.removed > 0:
		call = "members(eliminate(%s, " + strings.Join(p.unknowns[:p.removed], "*") + "));"
	}
	ideal := "ideal(" + strings.ReplaceAll(strings.Join(equations, ", "), "r", "a") + ")"
	return fmt.Sprintf(ring+" short = 0; ideal i = %s; "+call, strings.Join(p.unknowns, ", "), ideal, "i")
}

// respelt writes the polynomials of one of Singular's lines as we do.
func respelt(line string) string {
	head, list, found := strings.Cut(line, ": ")
	if !found {
		return line
	}
	var ps []poly.Poly
	for text := range strings.SplitSeq(list, ",") {
		ps = append(ps, syntax.MustParse(text))
	}
	return fact(head, ps...)
}

func fact(head string, ps ...poly.Poly) string {
	var texts []string
	for _, p := range ps {
		_, primitive := p.Primitive(poly.MainVar(p))
		texts = append(texts, primitive.String())
	}
	slices.Sort(texts)
	return head + ": " + strings.Join(texts, ", ")
}

func members(basis []poly.Poly) (facts []string) {
	for _, p := range basis {
		facts = append(facts, fact("member", p))
	}
	return facts
}

// facts solves the problem with our library, and returns the lines of its result and the kind of outcome.
func (p problem) facts() (facts []string, outcome string) {
	field, equations := numbers.System{}, slices.Clone(p.equations)
	if p.removed > 0 {
		relations, err := solve.Eliminate(field, equations, p.unknowns[:p.removed])
		if err != nil {
			return []string{err.Error()}, "error"
		}
		return members(relations), "eliminated"
	}
	if p.isIrrational() {
		var root poly.Poly
		field, root, _ = numbers.Reals().Sqrt(poly.Int(2)) // which is real
		for i, e := range equations {
			equations[i] = field.Substitute(e, "r", root)
		}
	}
	set, err := solve.Equations(field, equations, p.unknowns)
	if err != nil {
		return []string{err.Error()}, "error"
	}
	facts = []string{fmt.Sprint("dimension ", set.Dimension)}
	switch {
	case set.Dimension < 0:
		return facts, "none"
	case set.Dimension > 0 && p.isIrrational():
		return facts, "infinite"
	case set.Dimension > 0:
		return append(facts, members(set.Basis)...), "infinite"
	}
	return p.pointFacts(facts, set.Points)
}

// pointFacts adds to facts. That the coordinates belong together shows in their digits, so a point that is off the
// equations, or that comes twice, adds a fact that Singular lacks.
func (p problem) pointFacts(facts []string, points []solve.Point) ([]string, string) {
	total := 0
	for i, point := range points {
		total += point.Multiplicity
		misses := func(e poly.Poly) bool { return !p.nearlyZero(e, point.Coordinates) }
		if slices.ContainsFunc(points[:i], point.Equal) || slices.ContainsFunc(p.equations, misses) {
			facts = append(facts, fmt.Sprint("false point ", i))
		}
		if !p.isIrrational() {
			var minimal []poly.Poly
			for _, r := range point.Coordinates {
				minimal = append(minimal, r.MinPoly)
			}
			facts = append(facts, fact(fmt.Sprint("point ", point.Multiplicity), minimal...))
		}
	}
	facts = append(facts, fmt.Sprint("total ", total), fmt.Sprint("distinct ", len(points)))
	if total > len(points) {
		return facts, "multiple"
	}
	return facts, "simple"
}

func (p problem) nearlyZero(e poly.Poly, at []roots.Root) bool {
	values := []complex128{cmplx.Sqrt(2)}
	for _, r := range at {
		values = append(values, r.Approx)
	}
	var sum complex128
	var size float64
	for exps, c := range e.Terms(append([]string{"r"}, p.unknowns...)) {
		coefficient, _ := c.Big().Float64()
		term := complex(coefficient, 0)
		for v, exponent := range exps {
			for range exponent {
				term *= values[v]
			}
		}
		sum, size = sum+term, size+cmplx.Abs(term)
	}
	return cmplx.Abs(sum) <= 1e-12*size
}
