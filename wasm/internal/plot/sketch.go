package plot

import (
	"math"

	"eliminant/algebra/poly"
	"eliminant/wasm/internal/doc"
)

// A sketch draws a curve that is too large to take apart, by the signs of its polynomial on a grid.
type sketch []term

// A term is c times x and y to the given powers.
type term struct {
	x, y int
	c    float64
}

func newSketch(p poly.Poly, x, y string) (s sketch) {
	// The coefficients are scaled by a power of 2, to keep them within the range of floating point.
	const mostBits = 900
	scale := max(p.BitLen()/2, p.BitLen()-mostBits)
	for exps, c := range p.Terms([]string{x, y}) {
		s = append(s, term{exps[0], exps[1], dyadic{c.Big(), scale}.float()})
	}
	return s
}

// height returns the y at x of a curve of degree 1 in y.
func (s sketch) height(x float64) float64 {
	var coefficients [2]float64
	for _, t := range s {
		coefficients[t.y] += t.c * math.Pow(x, float64(t.x))
	}
	return -coefficients[0] / coefficients[1]
}

// The picture is sampled on a grid of square cells.
const (
	cell    = 2.5
	columns = int(doc.PlotWidth/cell) + 1
	rows    = int(doc.PlotHeight/cell) + 1
	// offset keeps the samples off round numbers, where curves like to pass.
	offset = 0.137
)

func (s sketch) sample(w Window) [][columns]float64 {
	values := make([][columns]float64, rows)
	across, down := 2*w.ReachX/doc.PlotWidth*cell, 2*w.ReachY/doc.PlotHeight*cell
	powers := map[int]*[columns]float64{}
	for _, t := range s {
		if powers[t.x] == nil {
			powers[t.x] = new([columns]float64)
			for j := range columns {
				powers[t.x][j] = math.Pow(w.X-w.ReachX+(float64(j)+offset)*across, float64(t.x))
			}
		}
		ofX := powers[t.x]
		for i := range values {
			factor := t.c * math.Pow(w.Y+w.ReachY-(float64(i)-2*offset)*down, float64(t.y))
			for j := range columns {
				values[i][j] += factor * ofX[j]
			}
		}
	}
	return values
}

// An edge joins the sample at (row, column) to the next one down or to the right.
type edge struct {
	row, column int
	down        bool
}

// trace follows the curve through the cells whose corners differ in sign, which is known as marching squares.
func (s sketch) trace(w Window) (lines [][]doc.Point) {
	values := s.sample(w)
	crossing := func(e edge) (doc.Point, bool) {
		from, dx, dy := values[e.row][e.column], 1, 0
		if e.down {
			dx, dy = 0, 1
		}
		to := values[e.row+dy][e.column+dx]
		if !(from < 0 && to >= 0 || from >= 0 && to < 0) || math.IsInf(from-to, 0) {
			return doc.Point{}, false
		}
		t := from / (from - to)
		return doc.Point{X: (float64(e.column) + offset + t*float64(dx)) * cell, Y: (float64(e.row) - 2*offset + t*float64(dy)) * cell}, true
	}
	next := map[edge][]edge{}
	var starts []edge
	for i := range rows - 1 {
		for j := range columns - 1 {
			upper, lower := &values[i], &values[i+1]
			if negative := upper[j] < 0; negative == (upper[j+1] < 0) && negative == (lower[j] < 0) && negative == (lower[j+1] < 0) {
				continue
			}
			var cut []edge
			for _, e := range [...]edge{{i, j, false}, {i, j + 1, true}, {i + 1, j, false}, {i, j, true}} {
				if _, ok := crossing(e); ok {
					cut = append(cut, e)
				}
			}
			for k := 0; k+1 < len(cut); k += 2 {
				next[cut[k]], next[cut[k+1]] = append(next[cut[k]], cut[k+1]), append(next[cut[k+1]], cut[k])
				starts = append(starts, cut[k])
			}
		}
	}
	for _, e := range starts {
		for len(next[e]) > 0 {
			lines = append(lines, follow(next, e, crossing))
		}
	}
	return lines
}

// follow walks from e for as long as there is a segment that is not yet drawn.
func follow(next map[edge][]edge, e edge, crossing func(edge) (doc.Point, bool)) (line []doc.Point) {
	for {
		point, _ := crossing(e)
		line = append(line, point)
		if len(next[e]) == 0 {
			return line
		}
		to := next[e][0]
		next[e] = next[e][1:]
		if back := next[to]; back[0] == e {
			next[to] = back[1:]
		} else {
			next[to] = back[:1]
		}
		e = to
	}
}
