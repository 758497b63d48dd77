package plot

import (
	"math"
	"math/big"
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/roots"
)

// How a curve p(x, y) = 0 is taken apart. Over each x lie the real roots in y of p. As x moves, two of them can meet
// only where the discriminant vanishes, and one can leave for infinity only where the leading coefficient does.
// The product of those two is Res(p, ∂p/∂y). Likewise a root can turn back only where Res(p, ∂p/∂x) vanishes.
//
// Vertical cuts at the real roots of both resultants therefore part the plane into strips, in each of which the curve
// is a fixed number of branches. They are stacked in order, and each only rises or only falls. So a branch stays within
// the rectangle that any two of its points span, and sampling it can miss nothing.
//
// It remains to tie the branches to the points on the cuts. Draw horizontal fences between those points, and step away
// from the cut by so little that the curve crosses no fence. Each branch then ends at the point between the same two
// fences, or at infinity if it is outside them all. A point that no branch reaches is isolated.

// A Curve is the set of real points where a polynomial is zero.
type Curve struct {
	inY, inX   []dense // the coefficient of each power of y as a polynomial in x, and the other way round
	resolution int     // in bits: points that are closer than this count as one

	strips    []strip
	verticals []float64 // the x of each vertical line
	isolated  []XY
	landmarks []XY // where it turns, ends, crosses itself or leaves along a vertical asymptote

	sketch sketch // stands in for the rest if the curve is too large
}

// A column holds the y of each branch at one x, from the bottom up.
type column struct {
	x  float64
	ys []float64
}

// A strip lies between two cuts. The outermost columns are at infinity, and empty.
type strip struct{ left, right column }

// NewCurve finds the shape of the curve p = 0, or settles for a sketch if that would not be quick.
// The coefficients of p are real numbers of the given system, and p has no repeated factor.
func NewCurve(in numbers.System, p poly.Poly, x, y string) Curve {
	e := equation{in, p, x, y}
	if multiple, ok := e.rationalMultiple(); ok && isQuick(multiple, x, y) {
		if c, ok := takeApart(e, multiple); ok {
			return c
		}
	}
	return Curve{sketch: newSketch(e.rounded(floatBits), x, y)}
}

// NewGraph returns the graph of f, a polynomial in x with real coefficients in the given system.
func NewGraph(in numbers.System, f poly.Poly, x string) Curve {
	// A graph has no singular point that rounding could destroy.
	y := x + "1"
	return NewCurve(numbers.System{}, poly.Var(y).Sub(equation{in, f, x, y}.rounded(floatBits)), x, y)
}

// IsSketch reports whether c is only sampled on a grid, which can miss small parts.
func (c Curve) IsSketch() bool { return c.sketch != nil }

// isQuick reports whether p is small enough to be taken apart while the reader waits.
func isQuick(p poly.Poly, x, y string) bool {
	const mostBranches, mostCuts, mostBits, mostResultantBits = 12, 100, 400, 20_000
	if p.Degree(y) > mostBranches || p.Degree(x) > mostCuts || p.BitLen() > mostBits {
		return false
	}
	size := resultant.Estimate(p, p.Derivative(y), y)
	return size.Degree <= mostCuts && size.Degree*size.Bits <= mostResultantBits
}

// cutsOf returns the x of every cut.
func cutsOf(p poly.Poly, x, y string) []roots.Root {
	product := p
	if p.Has(y) {
		product = resultant.Of(p, p.Derivative(y), y)
	}
	if p.Has(x) {
		sloping := p.Quo(gcd.Of(p, p.Derivative(x))) // a horizontal line would make the resultant zero
		product = product.Mul(resultant.Of(sloping, sloping.Derivative(x), y))
	}
	return slices.DeleteFunc(roots.Of(product), func(r roots.Root) bool { return !r.Real })
}

// roundedRoot returns a real root to the given number of bits after the point.
func roundedRoot(r roots.Root, bits int) dyadic {
	digits, _ := r.Decimal(digitsFor(bits + r.MinPoly.BitLen()))
	value := parseDecimal(digits)
	whole := new(big.Int).Lsh(value.Num(), uint(bits))
	return dyadic{whole.Quo(whole, value.Denom()), bits}
}

// coefficients returns the coefficient of each power of outer in p's numerator, all with the same length.
func coefficients(p poly.Poly, outer, inner string) []dense {
	rows := make([]dense, p.Degree(outer)+1)
	for k := range rows {
		rows[k] = slices.Repeat(dense{new(big.Int)}, p.Degree(inner)+1)
	}
	for exps, c := range p.Terms([]string{outer, inner}) {
		rows[exps[0]][exps[1]] = c.Big()
	}
	return rows
}

// substitute returns a multiple of the polynomial whose coefficients are the rows at v.
func substitute(rows []dense, v dyadic) dense {
	p := make(dense, len(rows))
	for k, row := range rows {
		p[k] = row.at(v)
	}
	return p
}

// takeApart finds the strips of a curve. It uses the cuts of a rational multiple of the equation, which include its own.
// It reports false if two features of the curve are closer than its working precision.
func takeApart(e equation, multiple poly.Poly) (Curve, bool) {
	xs := cutsOf(multiple, e.x, e.y)
	// An error in x moves a root of multiplicity m by its m-th root.
	multiplicity := 1
	for _, r := range xs {
		multiplicity = max(multiplicity, min(r.Multiplicity+1, multiple.Degree(e.y)))
	}
	const leastResolution, spareBits = 40, 24
	c := Curve{resolution: leastResolution + multiple.BitLen()}
	precision := (multiplicity + 1) * (c.resolution + spareBits + multiple.BitLen())
	p := e.rounded(precision)
	c.inY, c.inX = coefficients(p, e.y, e.x), coefficients(p, e.x, e.y)

	places := make([]dyadic, len(xs))
	for i, r := range xs {
		places[i] = roundedRoot(r, precision)
	}
	start := column{x: math.Inf(-1)}
	for i := range places {
		cut, ok := c.cutAt(places, i)
		if !ok || i > 0 && len(start.ys) != len(cut.before.ys) {
			return Curve{}, false
		}
		c.strips = append(c.strips, strip{start, cut.ends(cut.before)})
		start = cut.ends(cut.after)
		c.noteFeatures(cut)
	}
	c.strips = append(c.strips, strip{start, column{x: math.Inf(1)}})
	for _, s := range c.strips {
		step := min(1, (s.right.x-s.left.x)/2)
		c.noteAsymptotes(s.left, step)
		c.noteAsymptotes(s.right, -step)
	}
	return c, true
}

// noteAsymptotes adds a landmark on each branch that ends at infinity, a step inside its strip.
func (c *Curve) noteAsymptotes(end column, step float64) {
	for i, y := range end.ys {
		if x := end.x + step; math.IsInf(y, 0) && !areClose(end.x, x) {
			c.landmarks = append(c.landmarks, XY{x, c.columnAt(dyadicOf(x)).ys[i]})
		}
	}
}

// columnAt returns the column at an x that is on no cut.
func (c Curve) columnAt(x dyadic) column {
	// The roots are simple, so the search ends by itself, however close they are.
	return column{x.float(), substitute(c.inY, x).realRoots(c.resolution + x.bits*len(c.inX))}
}

// pointsNear returns some points of c, among them any that are level with p or straight above or below it.
func (c Curve) pointsNear(p XY) []XY {
	points := slices.Clone(c.landmarks)
	for _, y := range substitute(c.inY, dyadicOf(p.X)).realRoots(c.resolution) {
		points = append(points, XY{p.X, y})
	}
	for _, x := range substitute(c.inX, dyadicOf(p.Y)).realRoots(c.resolution) {
		points = append(points, XY{x, p.Y})
	}
	return points
}

// height returns the y at x of a curve that is the graph of a function.
func (c Curve) height(x float64) float64 {
	if c.IsSketch() {
		return c.sketch.height(x)
	}
	return c.columnAt(dyadicOf(x)).ys[0]
}
