package hensel

import (
	"math/rand/v2"
	"slices"

	"eliminant/algebra/internal/zp"
	"eliminant/algebra/progress"
)

// liftSparse returns the factors of f that have the given images at point. It fails if there are
// none or if the point or the prime is unlucky, and only rarely returns a wrong answer instead.
//
// The variables are recovered one at a time. Suppose that the factors are known with y and all later variables at
// the point. Unless the point is unlucky, each power of y then comes with no monomials but those already seen, so
// only their coefficients are unknown. Give the earlier variables the values β, β², …: each leaves a problem in x and y
// alone, and the coefficients follow from a Vandermonde system. The cost depends on the number of terms and not on how
// many there could be. This is sparse Hensel lifting.
func liftSparse(field *zp.Field, f terms, point []uint32, images []zp.Poly, random *rand.PCG) ([]terms, bool) {
	draw := func() uint32 { return 1 + uint32(random.Uint64()%uint64(field.P-1)) }
	factors := make([]sampled, len(images))
	for i, image := range images {
		var x column
		for e := range image {
			x.add(e)
		}
		factors[i] = sampled{terms{[]column{x}, image}, ones(field, len(image))}
	}
	whole := sampled{terms{f.columns, f.values(field, point)}, ones(field, len(f.coeffs))}
	for v, y := range f.columns[1:] {
		field.MulEach(whole.coeffs, y.powers(field, field.Inv(point[v])))
		isLifted := liftVariable(newPlane(field, point[v], draw(), y.degree), whole, y, factors)
		if !isLifted {
			return nil, false
		}
		beta := draw()
		whole.include(field, y, beta)
		for _, g := range factors {
			g.include(field, g.columns[v+1], beta)
		}
	}

	// The factors must also divide f at a random point.
	elsewhere := make([]uint32, len(point))
	for v := range elsewhere {
		elsewhere[v] = draw()
	}
	lifted, rest := make([]terms, len(factors)), zp.Trim(f.at(field, elsewhere))
	for i, g := range factors {
		image := zp.Trim(g.at(field, elsewhere))
		if len(image) != len(images[i]) || len(field.Rem(rest, image)) > 0 {
			return nil, false
		}
		lifted[i] = g.terms
	}
	return lifted, true
}

// sampled terms know their nodes: the values at β of their monomials in the variables recovered so far.
type sampled struct {
	terms
	nodes zp.Multipliers
}

func ones(field *zp.Field, n int) zp.Multipliers { return field.Prepare(slices.Repeat([]uint32{1}, n)) }

// include makes y one of the variables recovered.
func (s sampled) include(field *zp.Field, y column, beta uint32) {
	field.MulEach(s.nodes, y.powers(field, beta))
}

// liftVariable adds a column for y to each factor of f.
func liftVariable(p *plane, f sampled, y column, factors []sampled) bool {
	field := p.field
	systems, values := make([][]system, len(factors)), make([][]uint32, len(factors))
	samples := 0
	for i, g := range factors {
		systems[i], values[i] = make([]system, g.columns[0].degree+1), slices.Clone(g.coeffs)
		for term, e := range g.columns[0].exps {
			systems[i][e].terms = append(systems[i][e].terms, term)
			samples = max(samples, len(systems[i][e].terms))
		}
	}
	layout, whole := newGrid(f.columns[0], y), slices.Clone(f.coeffs)
	images := make([]zp.Poly, len(factors))
	for k := range samples {
		progress.Report(k, samples)
		field.MulEach(whole, f.nodes)
		for i, g := range factors {
			field.MulEach(values[i], g.nodes)
			images[i] = g.columns[0].collect(field, values[i])
		}
		lifted, ok := p.lift(layout.collect(field, whole), images)
		if !ok {
			return false
		}
		constant := true
		for i, g := range lifted {
			for e, row := range g {
				constant = constant && len(row) <= 1
				if fits := systems[i][e].record(k, row); !fits {
					return false
				}
			}
		}
		// If the first sample lacks y, the factors all but surely do, and need no more samples.
		if constant && k == 0 && samples > 1 {
			for i, g := range factors {
				factors[i].columns = append(g.columns, column{exps: make([]int32, len(g.coeffs))})
			}
			return true
		}
	}
	for i, g := range factors {
		var ok bool
		factors[i], ok = g.refined(field, systems[i])
		if !ok {
			return false
		}
	}
	return true
}

// refined returns s with one more variable, by solving the system of each power of x.
func (s sampled) refined(field *zp.Field, systems []system) (sampled, bool) {
	next := sampled{terms: terms{columns: make([]column, len(s.columns)+1)}}
	nodes := slices.Repeat([]uint32{1}, len(s.nodes))
	field.MulEach(nodes, s.nodes)
	for _, system := range systems {
		ok := system.solve(field, nodes, func(term, e int, c uint32) {
			for v, old := range s.columns {
				next.columns[v].add(int(old.exps[term]))
			}
			next.columns[len(s.columns)].add(e)
			next.coeffs, next.nodes = append(next.coeffs, c), append(next.nodes, s.nodes[term])
		})
		if !ok {
			return next, false
		}
	}
	return next, next.columns[0].degree == s.columns[0].degree
}

// A grid gives each term its place among the coefficients of a polynomial in x and y.
type grid struct {
	starts []int // of each power of x, and then the end
	places []int32
}

func newGrid(x, y column) grid {
	g := grid{make([]int, x.degree+2), make([]int32, len(x.exps))}
	for i, e := range x.exps {
		g.starts[e+1] = max(g.starts[e+1], int(y.exps[i])+1)
	}
	for e := range x.degree + 1 {
		g.starts[e+1] += g.starts[e]
	}
	for i, e := range x.exps {
		g.places[i] = int32(g.starts[e]) + y.exps[i]
	}
	return g
}

func (g grid) collect(field *zp.Field, values []uint32) series {
	rows := make(series, len(g.starts)-1)
	sums := field.SumBy(g.places, values, g.starts[len(rows)])
	for e := range rows {
		rows[e] = zp.Trim(sums[g.starts[e]:g.starts[e+1]])
	}
	return rows
}
