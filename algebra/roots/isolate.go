package roots

import (
	"math/big"
	"math/bits"
	"math/cmplx"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// How roots are certified. Let f have degree n and no repeated root. Since f′/f = Σ 1/(z − ξ) over the roots ξ,
// the disc of radius n·|f(z)/f′(z)| about any z holds a root. If n such discs are disjoint, each holds exactly
// one. We ask for more: every other centre lies at least 16n radii away. Three things follow.
//
//   - A root within ten radii of a centre is the root of that disc.
//   - So if a disc meets the real axis, its root is its own conjugate: it is real. Likewise, when f is even,
//     a disc that meets the imaginary axis has its root on that axis.
//   - Newton's method converges from the centre, so each root can be refined alone.
//
// The centres come from Aberth's iteration, which is Newton's method on f divided by the other approximate
// roots.

const (
	// firstBits is the precision of the first evaluations. It doubles whenever rounding hides a value.
	firstBits = 120
	// firstPause is the number of sweeps before the first zoom. Pauses lengthen, so zooms cannot stall the iteration.
	firstPause = 4
	// leastStepBits is the accuracy of a step below which the precision doubles.
	leastStepBits = 8
	// guardBits is the precision that Newton's method works with beyond the accuracy that it can reach.
	guardBits = 32
	// aside is the direction in which a point leaves a bad place. It lies on no likely line of symmetry.
	aside = 0.6 + 0.8i
)

// An equation is a polynomial in one variable with no repeated root, and its derivative.
type equation struct {
	coeffs, slope []integer.Int
	roots         []Root // once they are found
}

func newEquation(f poly.Poly) *equation {
	return &equation{coeffs: f.Dense(), slope: f.Derivative(poly.MainVar(f)).Dense()}
}

func (e *equation) degree() int { return len(e.coeffs) - 1 }

// An estimate is a disc that holds a root, with what it takes to improve it.
type estimate struct {
	disc
	step disc // f/f′ at the centre
	bits int  // the precision that this took
}

// estimate returns a disc about the centre of z that holds a root.
func (e *equation) estimate(z disc, precision int) estimate {
	for ; ; precision *= 2 {
		z = z.centre().at(min(z.exp, z.size()-precision))
		step, ok := evaluate(e.coeffs, z, precision).over(evaluate(e.slope, z, precision), precision)
		if !ok {
			z = z.minus(point(aside, z.size()-precision/2)) // step aside, in case f′ is 0 here
			continue
		}
		width := max(step.size()+1, step.width()) + 1 + bits.Len(uint(e.degree()))
		z.radius = new(big.Int).Lsh(one, uint(max(0, width-z.exp)))
		return estimate{z, step, precision}
	}
}

// moved returns the estimate at the centre of z minus step.
func (e *equation) moved(z estimate, step disc) estimate {
	if z.step.accuracy() < leastStepBits {
		z.bits *= 2
	}
	next := z.minus(step)
	if next.size() == logOfZero {
		next = point(aside, z.size()-z.bits) // precision is relative, so 0 is no place to stand
	}
	return e.estimate(next.at(next.size()-z.bits), z.bits)
}

// isolate returns well separated discs, one for each root. The constant term must not be 0.
func (e *equation) isolate() []estimate {
	zs := make([]estimate, e.degree())
	for i, z := range guess(e.coeffs) {
		progress.Report(i, len(zs))
		zs[i] = e.estimate(z, firstBits)
	}
	// A sweep looks only at discs that were crowded in the last one, and the last sweep looks at them all.
	settled := make([]bool, len(zs))
	whole, pause := true, firstPause
	for sweep := 1; ; sweep++ {
		if sweep > pause {
			e.zoom(zs, settled)
			sweep, pause = 0, pause+1
		}
		moves := 0
		for i := range zs {
			if settled[i] && !whole {
				continue
			}
			var step disc
			step, settled[i] = aberthStep(zs, i)
			if !settled[i] {
				zs[i] = e.moved(zs[i], step)
				moves++
			}
		}
		if moves == 0 && whole {
			return zs
		}
		whole = moves == 0
		progress.Report(len(zs)-moves, len(zs))
	}
}

// aberthStep returns the correction of zs[i], and whether that disc is already well apart from the others.
func aberthStep(zs []estimate, i int) (step disc, apart bool) {
	z := zs[i]
	newton, exp := z.step.float()
	reach := z.width() + 4 + bits.Len(uint(len(zs))) // 16n radii
	apart = true
	var push complex128
	for j, other := range zs {
		if j != i {
			gap := z.centre().minus(other.centre())
			apart = apart && gap.size() > reach
			distance, distanceExp := gap.float()
			push += scale(newton/distance, exp-distanceExp)
		}
	}
	// A slight twist frees points that rounding has left on a line of symmetry.
	const twist = 1 + 0x1p-10i
	if correction := twist * newton / (1 - push); isFinite(correction) && cmplx.Abs(correction) > 0 {
		return point(correction, exp), apart
	}
	return point(aside, min(z.width(), z.size()-z.bits/4)), apart
}

// refine returns a disc for the same root as z, whose points share at least the given number of bits.
func (e *equation) refine(z estimate, accuracy int) estimate {
	for next := z; z.accuracy() < accuracy; {
		next.bits = max(next.bits, min(2*next.accuracy(), accuracy)+guardBits)
		next = e.moved(next, next.step)
		if next.width() < z.width() {
			if !next.minus(z.disc).mayHoldZero() {
				panic(fault.Internal{Package: "roots", Problem: "Newton's method left its disc"})
			}
			z = next
		}
	}
	return z
}
