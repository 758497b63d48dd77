package interpolate

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// A Grid interpolates with one point for each monomial within bounds, which must be true ones.
//
// The point of a monomial takes, for each parameter, the element of a progression that its exponent numbers. With
// a monomial the grid holds all its divisors. Newton's basis then makes interpolation triangular, so it can be done
// along one parameter after another although the lines differ in length.
type Grid struct {
	*Problem
	bounds  Bounds
	sources []*source
	images  [][]uint32
	levels  [][]level // by source and parameter
	exps    [][]int32 // by parameter and point; the last parameter changes most slowly
	lines   [][]int32 // by parameter: the points of each line along it, each line closed by -1
	points  int

	field  *zp.Field
	values []uint32 // by power of x and point
	done   int
	result []uint32
}

// NewGrid prepares to interpolate p.
func NewGrid(p *Problem, bounds Bounds) *Grid {
	g := &Grid{Problem: p, bounds: bounds, exps: make([][]int32, len(p.Params)), result: make([]uint32, p.Width)}
	g.sources, g.images = p.sources()
	for _, s := range g.sources {
		g.levels = append(g.levels, levelsOf(s))
	}
	totals := []int32{0}
	for v := len(p.Params) - 1; v >= 0; v-- {
		var parents, longer []int32
		for i, total := range totals {
			for e := range min(int32(bounds.Degrees[v]), int32(bounds.Total)-total) + 1 {
				parents, longer, g.exps[v] = append(parents, int32(i)), append(longer, total+e), append(g.exps[v], e)
			}
		}
		for later := v + 1; later < len(p.Params); later++ {
			g.exps[later] = gather(g.exps[later], parents)
		}
		totals = longer
	}
	g.points = len(totals)
	for v := range p.Params {
		g.lines = append(g.lines, g.linesAlong(v, totals))
	}
	return g
}

// linesAlong uses that a step along a parameter keeps the order of the points: those that can take one lead,
// in order, to those whose exponent is not 0.
func (g *Grid) linesAlong(v int, totals []int32) (lines []int32) {
	exps, next, reached := g.exps[v], make([]int32, g.points), int32(0)
	for i, e := range exps {
		if int(e) < g.bounds.Degrees[v] && int(totals[i]) < g.bounds.Total {
			reached++
			for exps[reached] == 0 {
				reached++
			}
			next[i] = reached
		}
	}
	for i, e := range exps {
		if e == 0 && next[i] > 0 {
			lines = append(lines, int32(i))
			for point := next[i]; point > 0; point = next[point] {
				lines = append(lines, point)
			}
			lines = append(lines, -1)
		}
	}
	return lines
}

// Image implements [Method].
func (g *Grid) Image(f *zp.Field) ([]uint32, bool) {
	g.field, g.values, g.done = f, make([]uint32, g.Width*g.points), 0
	n := len(g.Params)
	starts, ratios, axes := Point(f, n, 1), Point(f, n, 2), make([]*zp.Progression, n)
	for v := range n {
		var distinct bool
		axes[v], distinct = f.NewProgression(starts[v], ratios[v], g.bounds.Degrees[v]+1)
		if !distinct {
			return nil, false
		}
		for i, s := range g.sources {
			l := &g.levels[i][v]
			l.first, l.ratios = ones(len(l.exps)), f.PowersAt(ratios[v], l.exps, s.degrees[v])
			f.MulEach(l.first, f.PowersAt(starts[v], l.exps, s.degrees[v]))
		}
	}
	for i, s := range g.sources {
		g.levels[i][max(0, n-1)].coeffs = s.coeffs.Mod(f)
	}
	if solved := g.walk(n-1, g.bounds.Total); !solved {
		return nil, false
	}
	for _, half := range []func(*zp.Progression, []uint32){(*zp.Progression).ToNewton, (*zp.Progression).FromNewton} {
		for v, axis := range axes {
			g.alongLines(v, func(line []uint32) { half(axis, line) })
		}
	}
	return g.values, true
}

// walk solves the problem at each point of the parameters up to v, whose exponents may add up to total.
func (g *Grid) walk(v, total int) bool {
	if v < 0 {
		return g.solve()
	}
	for e := range min(g.bounds.Degrees[v], total) + 1 {
		for i, levels := range g.levels {
			l, targets := &levels[v], g.images[i]
			if e == 0 {
				l.current = append(l.current[:0], l.first...)
			} else {
				l.advance(g.field)
			}
			if v > 0 {
				targets = levels[v-1].coeffs
			} else if len(l.runs) < len(targets) {
				clear(targets)
			}
			l.sum(g.field, l.coeffs, targets)
		}
		if solved := g.walk(v-1, total-e); !solved {
			return false
		}
	}
	return true
}

// solve solves the problem at the current point, and records the result.
func (g *Grid) solve() bool {
	if len(g.Params) == 0 {
		for i, s := range g.sources {
			clear(s.image)
			for k, c := range g.levels[i][0].coeffs {
				s.image[s.powers[k]] = c
			}
		}
	}
	if solved := g.Solve(g.field, g.images, g.result); !solved {
		return false
	}
	for k, c := range g.result {
		g.values[k*g.points+g.done] = c
	}
	g.done++
	return true
}

// alongLines applies change to the values on each line along parameter v that are not all 0.
func (g *Grid) alongLines(v int, change func(line []uint32)) {
	line := make([]uint32, g.bounds.Degrees[v]+1)
	for k := range g.Width {
		values := g.values[k*g.points:]
		for points := g.lines[v]; len(points) > 0; {
			n, nonzero := 0, uint32(0)
			for ; points[n] >= 0; n++ {
				line[n] = values[points[n]]
				nonzero |= line[n]
			}
			if nonzero != 0 {
				change(line[:n])
				for i, c := range line[:n] {
					values[points[i]] = c
				}
			}
			points = points[n+1:]
		}
	}
}

// Poly implements [Method].
func (g *Grid) Poly(coeffs []integer.Int) poly.Poly {
	return g.build(coeffs, g.exps, func(i int) (power, monomial int) { return i / g.points, i % g.points })
}
