package roots

import "eliminant/algebra/integer"

// zoomGain is the least number of bits by which a zoom must shrink a cluster to be worth making.
const zoomGain = 8

// zoom hastens the approach to clusters of roots, where Aberth's iteration gains only about a bit in a sweep.
//
// From afar, k close roots look like one root of multiplicity k, which is a simple root of the (k−1)-th
// derivative. A step of Newton's method on that derivative doubles the known bits of the cluster's centre, and
// the first k + 1 Taylor coefficients there tell how far off its roots are. This only moves estimates about:
// a cluster misjudged costs time, and nothing else.
func (e *equation) zoom(zs []estimate, settled []bool) {
	seen := make([]bool, len(zs))
	for i, z := range zs {
		if seen[i] || settled[i] {
			continue
		}
		var members []int
		spread := logOfZero
		for j, other := range zs {
			if gap := z.minus(other.disc); !seen[j] && gap.mayHoldZero() {
				members, seen[j] = append(members, j), true
				spread = max(spread, gap.size())
			}
		}
		if len(members) < 2 {
			continue
		}
		precision := 2 * z.bits
		centre, offsets := e.cluster(z.centre(), len(members), precision)
		if len(offsets) > 0 && offsets[len(offsets)-1].size() < spread-zoomGain {
			for k, j := range members {
				zs[j], settled[j] = e.estimate(centre.minus(offsets[k]), precision), false
			}
		}
	}
}

// cluster returns a better centre for k roots near z, and guesses at their offsets from it, the largest last.
// It returns no offsets if it cannot tell.
func (e *equation) cluster(z disc, k, precision int) (centre disc, offsets []disc) {
	taylor := [][]integer.Int{e.coeffs} // the j-th derivative over j!
	for j := 1; j <= k; j++ {
		next := make([]integer.Int, len(e.coeffs)-j)
		for i := range next {
			next[i] = taylor[j-1][i+1].Mul(integer.New(int64(i + 1))).Quo(integer.New(int64(j)))
		}
		taylor = append(taylor, next)
	}
	slope := evaluate(taylor[k], z, precision)
	slope = evaluate([]integer.Int{{}, integer.New(int64(k))}, slope, precision) // times k
	step, ok := evaluate(taylor[k-1], z, precision).over(slope, precision)
	if !ok {
		return z, nil
	}
	centre = z.minus(step).centre()
	logs := make([]int, k+1)
	for j, coeffs := range taylor {
		value := evaluate(coeffs, centre, precision)
		logs[j] = max(value.size(), value.width())
	}
	if logs[0] == logOfZero || logs[k] == logOfZero {
		return z, nil
	}
	return centre, onCircles(logs)
}
