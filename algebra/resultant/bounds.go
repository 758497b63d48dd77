package resultant

import (
	"math"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/interpolate"
	"eliminant/algebra/poly"
)

// A pair is two polynomials with integer coefficients and degrees m ≥ n ≥ 1 in x, with bounds on their resultant.
type pair struct {
	f, g    poly.Poly
	x       string
	m, n    int
	params  []string
	hidden  string // a parameter that has been set to 1, or ""
	degrees interpolate.Bounds
	bits    int
}

func newPair(f, g poly.Poly, x string) *pair {
	p := &pair{f: f, g: g, x: x, m: f.Degree(x), n: g.Degree(x)}
	p.params = slices.DeleteFunc(poly.VarsOf(f, g), func(y string) bool { return y == x })
	powersF, powersG := f.Exponents(x), g.Exponents(x)
	totalsF, totalsG := make([]int32, f.Len()), make([]int32, g.Len())
	for _, y := range p.params {
		expsF, expsG := f.Exponents(y), g.Exponents(y)
		p.degrees.Degrees = append(p.degrees.Degrees, degreeBound(hull(powersF, expsF), hull(powersG, expsG)))
		addTo(totalsF, expsF)
		addTo(totalsG, expsG)
	}
	if len(p.params) > 0 {
		p.degrees.Total = degreeBound(hull(powersF, totalsF), hull(powersG, totalsG))
		p.dehomogenize(powersF, totalsF, powersG, totalsG)
	}
	// Hadamard's bound, applied where the parameters have modulus 1, bounds each coefficient.
	// The two extra bits are far more than the rounding of the logarithms.
	p.bits = int(float64(p.n)*logNorm(f, powersF)+float64(p.m)*logNorm(g, powersG)) + 2
	return p
}

func addTo(totals, exps []int32) {
	for i, e := range exps {
		totals[i] += e
	}
}

// logNorm returns the binary logarithm of the Euclidean norm of f's coefficients in x, each measured by the sum of
// the absolute values of its own.
func logNorm(f poly.Poly, powers []int32) float64 {
	// Long coefficients are rounded up to their first bits.
	dropped := max(0, f.BitLen()-100)
	sums := make([]float64, slices.Max(powers)+1)
	for i, c := range f.Integers() {
		sums[powers[i]] += sizeOver(c, dropped)
	}
	squares := 0.0
	for _, sum := range sums {
		squares += sum * sum
	}
	return math.Log2(squares)/2 + float64(dropped)
}

// sizeOver returns about |c|/2ⁿ, and not noticeably less.
func sizeOver(c integer.Int, n int) float64 {
	if v, small := c.Int64(); small {
		return math.Abs(float64(v)) / math.Ldexp(1, min(n, 64))
	}
	words := c.Big().Bits()
	top := len(words) - 1
	size := float64(words[top])
	if top > 0 {
		size += (float64(words[top-1]) + 1) / (1 << 64)
	}
	return math.Ldexp(size, max(64*top-n, -64))
}

// A corner says that the coefficient of a power of x has some degree.
type corner struct{ power, degree int }

// hull returns the upper side of the Newton polygon of the terms with the given powers of x and degrees.
func hull(powers, degrees []int32) (corners []corner) {
	highest := make([]int32, slices.Max(powers)+1)
	for i, power := range powers {
		highest[power] = max(highest[power], degrees[i]+1)
	}
	for power, above := range highest {
		if above == 0 {
			continue
		}
		next := corner{power, int(above) - 1}
		for n := len(corners); n > 1 && !steeper(corners[n-2], corners[n-1], corners[n-1], next); n-- {
			corners = corners[:n-1]
		}
		corners = append(corners, next)
	}
	return corners
}

// steeper reports whether the side from a to b rises more steeply than that from c to d.
func steeper(a, b, c, d corner) bool {
	return (b.degree-a.degree)*(d.power-c.power) > (d.degree-c.degree)*(b.power-a.power)
}

// degreeBound returns the degree of the resultant of general polynomials with the given Newton polygons.
//
// The extreme terms of the general resultant belong to the staircases from (0, 0) to (m, n): a step from (i, j) to the
// right is a factor bⱼ, and a step up is a factor aᵢ. The staircase of most degree takes the steeper side first.
func degreeBound(a, b []corner) int {
	// If both lack a constant term the resultant is 0, and any bound will do.
	degree := a[0].power*b[0].degree + b[0].power*a[0].degree
	for len(a) > 1 || len(b) > 1 {
		if len(a) == 1 || len(b) > 1 && steeper(b[0], b[1], a[0], a[1]) {
			a, b = b, a
		}
		degree, a = degree+(a[1].power-a[0].power)*b[0].degree, a[1:]
	}
	return degree
}
