package gcd

import (
	"slices"

	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/interpolate"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// An evaluation is a polynomial's terms at a random point modulo a prime. Multiplying some variables' values by an unknown
// makes of it a polynomial in that unknown. If that keeps its degree, so do the images of its divisors, and the
// gcd of two such images bounds the degree of the true gcd in those variables.
type evaluation struct {
	field   *zp.Field
	values  []uint32
	columns [][]int32 // the exponents of each variable
}

func evaluate(p poly.Poly, vars []string, field *zp.Field) evaluation {
	w := evaluation{field: field, values: crt.NewVector(p.Integers()).Mod(field)}
	for v, a := range interpolate.Point(field, len(vars), 0) {
		w.columns = append(w.columns, p.Exponents(vars[v]))
		if p.Has(vars[v]) {
			field.MulEach(w.values, field.PowersAt(a, w.columns[v], p.Degree(vars[v])))
		}
	}
	return w
}

// image returns the polynomial whose terms have the given exponents, at most degree. It may end in zeros.
func (w evaluation) image(exps []int32, degree int) zp.Poly {
	return w.field.SumBy(exps, w.values, degree+1)
}

// totals returns each term's degree in all variables but one, and the largest.
func (w evaluation) totals(except int) (totals []int32, degree int) {
	totals = make([]int32, len(w.values))
	for v, column := range w.columns {
		if v != except {
			for i, e := range column {
				totals[i] += e
			}
		}
	}
	return totals, int(slices.Max(totals))
}

// degreeBound returns a bound on the degree of the gcd, from images of f and g.
func degreeBound(field *zp.Field, a, b zp.Poly) int {
	if len(a) == 1 || len(b) == 1 || a.Lead() == 0 || b.Lead() == 0 {
		return min(a.Degree(), b.Degree())
	}
	return field.GCD(a, b).Degree()
}

// boundDegrees bounds the gcd's degree in each variable, from a new point.
func (s *search) boundDegrees() {
	field := zp.Nth(s.primes)
	f, g := evaluate(s.f, s.vars, field), evaluate(s.g, s.vars, field)
	s.evaluations, s.degrees = [2]evaluation{f, g}, make([]int, len(s.vars))
	for v, x := range s.vars {
		if s.f.Has(x) && s.g.Has(x) {
			s.degrees[v] = degreeBound(field, f.image(f.columns[v], s.f.Degree(x)), g.image(g.columns[v], s.g.Degree(x)))
		}
	}
}

// A total degree is worth a gcd of images up to this size.
const mostForTotal = 1000

// bounds returns bounds on the gcd times a factor of lead, in the variables other than the main one.
func (s *search) bounds(main int, lead poly.Poly) (b interpolate.Bounds) {
	for v, y := range s.vars {
		if v != main {
			b.Degrees = append(b.Degrees, min(s.degrees[v]+lead.Degree(y), s.f.Degree(y), s.g.Degree(y)))
			b.Total += b.Degrees[len(b.Degrees)-1]
		}
	}
	// Only a grid gains by a tighter total, and no total makes a grid smaller than this.
	least := interpolate.Bounds{Degrees: b.Degrees, Total: slices.Max(b.Degrees)}
	if len(b.Degrees) > 1 && b.Total < mostForTotal && s.suitsGrid(least, main) {
		f, g := s.evaluations[0], s.evaluations[1]
		b.Total = min(b.Total, lead.TotalDegree()+degreeBound(f.field, f.image(f.totals(main)), g.image(g.totals(main))))
	}
	return b
}

// mainVariable returns the variable of the gcd that promises the least work. A long leading coefficient can multiply
// the terms to find, and a high degree makes each image slow.
func (s *search) mainVariable() (main int) {
	least := 0.0
	for v, x := range s.vars {
		if s.degrees[v] == 0 {
			continue
		}
		m, n := s.f.Degree(x), s.g.Degree(x)
		leadTerms := min(count(s.evaluations[0].columns[v], m), count(s.evaluations[1].columns[v], n))
		// An image costs an evaluation of the terms and a run of Euclid's algorithm.
		perImage := float64(5*(s.f.Len()+s.g.Len()) + 100*(m+n) + 2*m*n)
		if cost := float64(leadTerms) * perImage / float64(min(s.degrees[v]+1, s.g.Len())); least == 0 || cost < least {
			main, least = v, cost
		}
	}
	return main
}

func count(exps []int32, e int) (n int) {
	for _, other := range exps {
		if int(other) == e {
			n++
		}
	}
	return n
}
