package roots

import (
	"math"
	"math/cmplx"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/ball"
)

const (
	floatBits     = 900     // the longest coefficients whose sums cannot overflow a float64
	floatSweeps   = 200     // Aberth's iteration rarely needs 30
	roundingError = 0x1p-50 // of a value, over the sum of the sizes of its terms
)

// guess returns a first approximation of each root of a polynomial with a nonzero constant term.
// Nothing is promised of them: they only save work.
func guess(coeffs []integer.Int) []disc {
	logs, floats := make([]int, len(coeffs)), make([]float64, len(coeffs))
	for k, c := range coeffs {
		logs[k], floats[k] = disc{}.log(c.Big()), ball.Float(c.Big(), 0)
	}
	points := onCircles(logs)
	if slices.Max(logs) > floatBits {
		return points
	}
	zs := make([]complex128, len(points))
	for i, p := range points {
		zs[i] = scale(p.float())
	}
	polish(floats, zs)
	for i, z := range zs {
		points[i] = point(z, 0)
	}
	return points
}

// onCircles spreads points over circles that the Newton polygon gives: an edge of the upper hull of the
// points (k, logs[k] = log₂|cₖ|), of width w and slope −s, stands for w roots of modulus near 2ˢ.
func onCircles(logs []int) []disc {
	var points []disc
	for from := 0; from < len(logs)-1; {
		to, slope := from, math.Inf(-1)
		for k := from + 1; k < len(logs); k++ {
			s := float64(logs[k]-logs[from]) / float64(k-from)
			if logs[k] != logOfZero && s >= slope {
				to, slope = k, s
			}
		}
		whole, fraction := math.Modf(-slope)
		for k := from; k < to; k++ {
			// The offset keeps the points from being symmetric about an axis, which they could never leave.
			angle := 2*math.Pi*float64(k)/float64(to-from) + 0.7 + float64(from)
			points = append(points, point(cmplx.Rect(math.Exp2(fraction), angle), int(whole)))
		}
		from = to
	}
	return points
}

// polish runs Aberth's iteration on zs in machine arithmetic.
func polish(coeffs []float64, zs []complex128) {
	settled := make([]bool, len(zs))
	for range floatSweeps {
		for i, z := range zs {
			if settled[i] {
				continue
			}
			pull, noise := logDerivative(coeffs, z)
			for j, other := range zs {
				if j != i {
					pull -= 1 / (z - other)
				}
			}
			next := z - 1/pull
			settled[i] = noise || !isFinite(next) || next == 0
			if !settled[i] {
				zs[i] = next
			}
		}
	}
}

// logDerivative returns f′(z)/f(z), and whether f(z) is lost in rounding errors.
// Outside the unit circle it reads the coefficients backwards at 1/z, so that nothing overflows.
func logDerivative(coeffs []float64, z complex128) (ratio complex128, noise bool) {
	n, outside := len(coeffs)-1, cmplx.Abs(z) > 1
	if outside {
		z = 1 / z
	}
	var value, slope complex128
	modulus, sum := cmplx.Abs(z), 0.0
	for k := range coeffs {
		c := coeffs[n-k]
		if outside {
			c = coeffs[k]
		}
		slope = slope*z + value
		value = value*z + complex(c, 0)
		sum = sum*modulus + math.Abs(c)
	}
	ratio = slope / value
	if outside {
		ratio = z * (complex(float64(n), 0) - z*ratio)
	}
	return ratio, cmplx.Abs(value) <= sum*roundingError
}

// scale returns z·2^exp.
func scale(z complex128, exp int) complex128 {
	return complex(math.Ldexp(real(z), exp), math.Ldexp(imag(z), exp))
}

func isFinite(z complex128) bool { return !cmplx.IsInf(z) && !cmplx.IsNaN(z) }
