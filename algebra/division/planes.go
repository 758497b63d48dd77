package division

import (
	"math/bits"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/limb"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// With numbers for coefficients, long division is a dot product of the divisor with the last terms of the quotient
// for each new term. The coefficients are cut into limbs, and a plane holds the limbs of one rank. The dot product
// of two planes then needs no carries.

const (
	// Planes run over the divisor's zeros too, at this fraction of the cost of a term in byCoefficients.
	mostZerosPerTerm = 500
	// Each pair of planes costs a call, which a short divisor with more bits than this does not repay.
	mostBitsIfShort, leastLong = 200, 30
	// A divisor is left whole if that leaves the quotient's limbs this wide.
	leastWidth = 16

	reportEvery = 64 // terms
)

func suitsPlanes(f, g poly.Poly, x string) bool {
	return slices.Equal(poly.VarsOf(f, g), []string{x}) && g.Degree(x) < mostZerosPerTerm*g.Len() &&
		(g.BitLen() <= mostBitsIfShort || g.Len() >= leastLong)
}

// A plane holds one limb of the quotient's coefficients, from the first that has it to the last.
type plane struct {
	first int
	limbs []int64
}

// A series is a division in progress, with the divisor and the quotient so far cut into planes.
type series struct {
	width    int
	degree   int       // of the divisor
	divisor  [][]int64 // planes of its negated coefficients, from the leading one down to that of x
	quotient []plane
	sums     []int64
	store    limb.Store
}

func newSeries(g []integer.Int) *series {
	s, longest := &series{degree: len(g) - 1}, 1
	for _, c := range g[1:] {
		longest = max(longest, c.BitLen())
	}
	cut := longest
	s.width = limb.SumBits - bits.Len(uint(s.degree)) - longest
	if s.width < leastWidth {
		s.width = (limb.SumBits - bits.Len(uint(s.degree*limb.Count(longest, leastWidth/2)))) / 2
		cut = s.width
	}
	s.divisor = make([][]int64, limb.Count(longest, cut))
	for rank := range s.divisor {
		s.divisor[rank] = make([]int64, s.degree)
	}
	for j, c := range g[1:] {
		s.sums = limb.Append(s.sums[:0], c, cut)
		for rank, v := range s.sums {
			s.divisor[rank][s.degree-1-j] = -v
		}
	}
	return s
}

// record takes c as the k-th coefficient of the quotient, after all the earlier ones.
func (s *series) record(k int, c integer.Int) {
	s.sums = limb.Append(s.sums[:0], c, s.width)
	for rank, v := range s.sums {
		if rank == len(s.quotient) {
			s.quotient = append(s.quotient, plane{first: k})
		}
		p := &s.quotient[rank]
		if gap := k - p.first - len(p.limbs); gap >= s.degree || len(p.limbs) == 0 {
			p.first, p.limbs = k, p.limbs[:0]
		} else if gap > 0 {
			p.limbs = append(p.limbs, make([]int64, gap)...)
		}
		if n := len(p.limbs); n == cap(p.limbs) && n > 2*s.degree { // The older limbs are out of reach.
			p.first, p.limbs = k-s.degree, p.limbs[:copy(p.limbs, p.limbs[n-s.degree:])]
		}
		p.limbs = append(p.limbs, v)
	}
}

// rest returns c less the coefficient of xᵏ in the divisor times the quotient so far.
func (s *series) rest(k int, c integer.Int) integer.Int {
	sums := limb.Append(s.sums[:0], c, s.width)
	sums = append(sums, make([]int64, max(0, len(s.quotient)+len(s.divisor)-len(sums)))...)
	for rank := range s.quotient {
		p := &s.quotient[rank]
		if from := max(p.first, k-s.degree); from < p.first+len(p.limbs) {
			for other, divisor := range s.divisor {
				sums[rank+other] += kernel.DotSigned(p.limbs[from-p.first:], divisor[from+s.degree-k:])
			}
		}
	}
	s.sums = sums
	return s.store.Join(sums, s.width)
}

// byPlanes divides by ascending powers, for integer coefficients and no parameters.
//
// When the constant term fails to divide, everything is multiplied by a power of it, whose exponent doubles each time.
// So that happens rarely, and the denominator is at most the square of what is needed.
func byPlanes(f, g poly.Poly, x string, order int) Result {
	a, b := f.Dense(), g.Dense()
	s, over, exponent := newSeries(b), integer.New(1), 1
	rest := func(k int) integer.Int {
		if k < len(a) {
			return s.rest(k, a[k].Mul(over))
		}
		return s.rest(k, integer.Int{})
	}
	q := make([]integer.Int, order+1)
	for k := 0; k <= order; {
		if k%reportEvery == 0 {
			progress.Report(k, order+len(b))
		}
		c, remainder := rest(k).QuoRem(b[0])
		if remainder.IsZero() {
			s.record(k, c)
			q[k], k = c, k+1
			continue
		}
		factor := b[0].Pow(min(exponent, order+1-k))
		over, exponent, s.quotient = over.Mul(factor), 2*exponent, nil
		for i := range k {
			q[i] = q[i].Mul(factor)
			if i >= k-s.degree {
				s.record(i, q[i])
			}
		}
	}
	r := make([]integer.Int, max(len(a)-order-1, s.degree))
	for i := range r {
		r[i] = rest(order + 1 + i)
	}
	return Result{Quotient: poly.FromDense(x, q), Remainder: poly.FromDense(x, r), Over: poly.FromInteger(over)}
}
