// Package solve solves systems of polynomial equations over the complex numbers.
//
// [System] finds where two plane curves meet, by elimination, and records how. The resultant of f and g in y vanishes
// at the x of each solution. At such an x, the first of Pomey's minors that does not vanish is the gcd of f and g,
// whose root is the y of that solution.
//
// [Equations] solves any system, and [Eliminate] removes letters from one. They use Gröbner bases, and keep no record.
//
// All of this is exact. Approximations only serve to tell which root of a known polynomial a coordinate is, and they
// are certified.
package solve

import (
	"errors"
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/resultant"
	"eliminant/algebra/roots"
	"eliminant/internal/order"
)

// ErrUnknowns says that the two unknowns have the same name, or that an equation has a third.
var ErrUnknowns = errors.New("solve: the equations must be in two unknowns")

// A Result holds the solutions of f = g = 0 and the steps that led to them.
type Result struct {
	// Common is the primitive gcd of f and g. Every point of the curve Common = 0 is a solution, and none of
	// them is isolated. It is 1 when there is no such curve, and 0 when both equations are 0 = 0.
	Common poly.Poly
	// F and G are f and g over Common, made primitive. If either is a constant, nothing is left to solve.
	F, G poly.Poly

	Rejected    []Elimination // the ways of eliminating that met an [Obstacle], in the order tried
	Elimination *Elimination  // the way that worked, or nil if nothing was left to solve

	// Solutions lists each isolated complex solution once, the real ones first, by x and then by y.
	Solutions []Solution
	// Dropped lists the solutions of F = G = 0 that lie on the common curve.
	Dropped []Solution
}

// A Solution is a point where two curves meet.
type Solution struct {
	X, Y         roots.Root // each with its minimal polynomial, digits and closed form
	Real         bool
	Multiplicity int // of the intersection: 1 where the curves cross, more where they touch or one is singular
	Fibre        int // the index in Elimination.Fibres of the factor that gave this point
}

// Point returns s as a point whose coordinates are X and Y.
func (s Solution) Point() Point { return Point{[]roots.Root{s.X, s.Y}, s.Multiplicity} }

// System solves f = g = 0 in the unknowns x and y.
func System(f, g poly.Poly, x, y string) (Result, error) {
	if x == y || slices.ContainsFunc(poly.VarsOf(f, g), func(v string) bool { return v != x && v != y }) {
		return Result{}, ErrUnknowns
	}
	var r Result
	_, r.Common = gcd.Of(f, g).Primitive(x)
	if r.Common.IsZero() {
		return r, nil
	}
	_, r.F = f.Quo(r.Common).Primitive(x)
	_, r.G = g.Quo(r.Common).Primitive(x)
	if r.F.IsConstant() || r.G.IsConstant() {
		return r, nil
	}
	inX, inY := resultant.Of(r.F, r.G, y), resultant.Of(r.F, r.G, x)
	for e := range eliminations(r.F, r.G, x, y, inX, inY) {
		e.findFibres()
		if e.Obstacle == 0 {
			r.Elimination = &e
			break
		}
		r.Rejected = append(r.Rejected, e)
	}
	r.collect(x, y, roots.Of(inX), roots.Of(inY))
	return r, nil
}

// collect finds the point over each root of each fibre's factor. Its x is one of xs and its y is one of ys,
// the roots of the two resultants, so it is enough to rule out all but one of each.
func (r *Result) collect(x, y string, xs, ys []roots.Root) {
	e := r.Elimination
	kept, eliminated, common := xs, ys, r.Common
	if e.Eliminated == x {
		kept, eliminated = ys, xs
	}
	if e.Shear != 0 {
		common = e.shear(common, x)
	}
	for i := range e.Fibres {
		fibre := &e.Fibres[i]
		fibre.OnCommon = fibre.liesOn(common, e.Eliminated)
		num, den := fibre.Numerator, fibre.Denominator
		bases := kept
		if e.Shear != 0 {
			bases = roots.Of(fibre.Factor)
		}
		for k, base := range bases {
			if !base.MinPoly.Equal(fibre.Factor) {
				continue
			}
			progress.Report(k, len(bases))
			s := Solution{X: base, Y: eliminated[base.Image(num, den, eliminated)], Multiplicity: fibre.Power, Fibre: i}
			switch {
			case e.Shear != 0:
				ofX := poly.Var(e.Kept).Mul(den).Sub(poly.Int(int64(e.Shear)).Mul(num)) // x = u − t·y, times den
				s.X = xs[base.Image(ofX, den, xs)]
			case e.Eliminated != y:
				s.X, s.Y = s.Y, s.X
			}
			s.Real = s.X.Real && s.Y.Real
			if fibre.OnCommon {
				r.Dropped = append(r.Dropped, s)
			} else {
				r.Solutions = append(r.Solutions, s)
			}
		}
	}
	compare := func(a, b Solution) int { return comparePoints(a.Point(), b.Point()) }
	order.Sort(r.Solutions, compare)
	order.Sort(r.Dropped, compare)
}
