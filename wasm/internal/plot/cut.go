package plot

import (
	"math"
	"math/big"
	"slices"
)

// A cut is a vertical line between two strips.
type cut struct {
	column                  // the points of the curve on it
	isVertical    bool      // it is itself part of the curve, and the points are those of the rest
	fences        []float64 // below, between and above the points
	before, after column    // so near that no branch crosses a fence on its way to the cut
}

// cutAt returns the cut at places[i], and false if their precision is too low to step away from it.
func (c Curve) cutAt(places []dyadic, i int) (cut, bool) {
	x := places[i]
	fibre := c.fibre(x, 0)
	t := cut{isVertical: len(fibre) == 0}
	if t.isVertical {
		fibre = c.fibre(x, 1)
	}
	t.column = column{x.float(), c.pointsOf(fibre)}
	t.fences = fencesAround(t.ys)

	// The step is 2^exp units of the last bit of x.
	exp := max(x.bits, x.whole.BitLen()-4)
	for _, neighbour := range []int{i - 1, i + 1} {
		if 0 <= neighbour && neighbour < len(places) {
			exp = min(exp, new(big.Int).Sub(places[neighbour].whole, x.whole).BitLen()-2)
		}
	}
	for _, fence := range t.fences {
		if math.IsInf(fence+t.x, 0) || math.IsNaN(fence+t.x) {
			return t, false
		}
		along := substitute(c.inX, dyadicOf(fence)).about(x)
		if t.isVertical {
			along = along[1:]
		}
		exp = min(exp, -along.reversed().rootBits())
	}
	const guardBits = 16
	if exp < guardBits {
		return t, false
	}
	dropped := min(exp-2, x.bits)
	stepped := func(sign int64) column {
		whole := new(big.Int).Lsh(big.NewInt(sign), uint(exp-1))
		whole.Add(whole, x.whole)
		return c.columnAt(dyadic{whole.Rsh(whole, uint(dropped)), x.bits - dropped})
	}
	t.before, t.after = stepped(-1), stepped(1)
	return t, true
}

// fibre returns p or, for order 1, ∂p/∂x as a polynomial in y on the cut at x. Coefficients that are mere rounding
// become 0.
func (c Curve) fibre(x dyadic, order int) dense {
	p, largest := make(dense, len(c.inY)), 0
	for k, row := range c.inY {
		p[k] = row.about(x)[order]
		for _, coefficient := range row {
			largest = max(largest, coefficient.BitLen())
		}
	}
	// Rounding x and the coefficients is worth a few units of their last bit, and more where x is large.
	const noisyBits = 16
	degree := len(c.inX) - 1
	noise := largest + (degree-order)*max(x.bits, x.whole.BitLen()) - x.bits + noisyBits
	for k := range p {
		if p[k].BitLen() <= noise {
			p[k] = new(big.Int)
		}
	}
	return p.trimmed()
}

// pointsOf returns the distinct real roots of a fibre. Rounding has scattered each multiple root into a tiny cluster,
// perhaps off the real axis, which the search reports as one.
func (c Curve) pointsOf(fibre dense) []float64 {
	// The search would overlook a cluster that straddles one of its own round numbers, so it starts slightly aside.
	const aside = 3
	offset := dyadic{big.NewInt(1), c.resolution + aside}
	ys := fibre.about(offset).realRoots(-aside)
	unit := math.Ldexp(1, -c.resolution)
	for i, y := range ys {
		ys[i] = math.Ldexp(y+1, -offset.bits)
		if math.Abs(ys[i]) < 2*unit {
			ys[i] = 0
		}
	}
	return slices.CompactFunc(ys, func(a, b float64) bool { return math.Abs(a-b) < 4*unit || areClose(a, b) })
}

// areClose reports whether two numbers differ by little more than rounding.
func areClose(a, b float64) bool { return math.Abs(a-b) <= 1e-13*math.Abs(a) }

func fencesAround(ys []float64) []float64 {
	if len(ys) == 0 {
		return []float64{0}
	}
	lowest, highest := ys[0], ys[len(ys)-1]
	fences := []float64{lowest - 1 - math.Abs(lowest)}
	for i := 1; i < len(ys); i++ {
		fences = append(fences, (ys[i-1]+ys[i])/2)
	}
	return append(fences, highest+1+math.Abs(highest))
}

// ends returns where each branch of a column beside the cut meets the cut.
func (t cut) ends(beside column) column {
	limits := slices.Concat([]float64{math.Inf(-1)}, t.ys, []float64{math.Inf(1)})
	ends := column{x: t.x}
	for _, y := range beside.ys {
		fencesBelow, _ := slices.BinarySearch(t.fences, y)
		ends.ys = append(ends.ys, limits[fencesBelow])
	}
	return ends
}

// arriving returns the y in a column beside the cut of each branch that ends at the point y.
func (t cut) arriving(beside column, y float64) (ys []float64) {
	for i, end := range t.ends(beside).ys {
		if end == y {
			ys = append(ys, beside.ys[i])
		}
	}
	return ys
}

// noteFeatures records the vertical line, the isolated points and the landmarks on a cut.
func (c *Curve) noteFeatures(t cut) {
	if t.isVertical {
		c.verticals = append(c.verticals, t.x)
	}
	for _, y := range t.ys {
		before, after := t.arriving(t.before, y), t.arriving(t.after, y)
		if len(before)+len(after) == 0 && !t.isVertical {
			c.isolated = append(c.isolated, XY{t.x, y})
		}
		passes := len(before) == 1 && len(after) == 1
		turns := passes && (before[0] < y) == (after[0] < y) && !areClose(before[0], y)
		if t.isVertical || !passes || turns {
			c.landmarks = append(c.landmarks, XY{t.x, y})
		}
	}
}
