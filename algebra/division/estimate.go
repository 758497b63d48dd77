package division

import (
	"math"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
)

// EstimateEuclidean returns the size of the quotient and remainder of [Euclidean], erring on the high side.
func EstimateEuclidean(f, g poly.Poly, x string) poly.Size {
	if g.IsZero() || f.Degree(x) < g.Degree(x) {
		return poly.Size{Terms: float64(f.Len()), Bits: float64(f.BitLen()), Degree: float64(mostDegree(f))}
	}
	size := EstimateAscending(f.Transpose(x), g.Transpose(x), x, f.Degree(x)-g.Degree(x))
	size.Degree = max(size.Degree, float64(mostDegree(f)))
	// An exact quotient escapes the growth of the series. A short or dense one is quickly found or ruled out.
	if size.Terms*size.Bits > mostUnrefined && monomial.DenseTerms(f) <= mostToTry {
		if q, exact := f.Divide(g); exact {
			return poly.Size{Terms: float64(q.Len()), Bits: float64(q.BitLen()), Degree: float64(mostDegree(q))}
		}
	}
	return size
}

const (
	mostUnrefined = 1 << 26 // bits in a result whose first estimate is low enough to leave alone
	mostToTry     = 2e6     // monomials within the degrees of a dividend
)

// EstimateAscending returns the size of the quotient and remainder of [Ascending], erring on the high side.
func EstimateAscending(f, g poly.Poly, x string, order int) poly.Size {
	if f.IsZero() || g.Valuation(x) != 0 || order < 0 {
		return poly.Size{}
	}
	divisor, steps := g.Numerator().Over(g.Content()), float64(order)
	size := poly.Size{Degree: float64(max(order, mostDegree(f), mostDegree(g)))}
	used := divisor.Truncate(x, order+1)
	powers, constant := used.Exponents(x), used.Coeff(x, 0)
	monomials := steps + float64(max(f.Degree(x)-order, g.Degree(x))+1)
	for _, y := range slices.DeleteFunc(poly.VarsOf(f, g), func(y string) bool { return y == x }) {
		below := constant.Degree(y)
		rate := float64(below)
		for i, e := range used.Exponents(y) {
			if powers[i] > 0 {
				rate = max(rate, float64(below)+float64(int(e)-below)/float64(powers[i]))
			}
		}
		degree := float64(f.Degree(y)+g.Degree(y)) + math.Floor(steps*rate)
		size.Degree, monomials = max(size.Degree, degree), monomials*(degree+1)
	}
	size.Terms = min(monomials, products(powers, constant.Len(), steps)*float64(f.Len())*float64(g.Len()))
	fixed := float64(f.BitLen()+f.Denominator().BitLen()+g.BitLen()+g.Denominator().BitLen()) + math.Log2(float64(f.Len()*g.Len()))
	below, rate := denominatorRate(used, constant, powers), growth(used, x)
	size.Bits = fixed + steps*(below+max(0, rate))
	if len(used.Vars()) == 1 && size.Terms*size.Bits > mostUnrefined {
		rate, lost := refinedGrowth(used, x)
		size.Bits = min(size.Bits, fixed+lost+steps*(below+max(0, rate)))
	}
	return size
}

func mostDegree(p poly.Poly) (degree int) {
	for _, y := range p.Vars() {
		degree = max(degree, p.Degree(y))
	}
	return degree
}

// products bounds the number of products of a divisor's terms, all but one, whose powers of x add up to at most
// steps. It is the volume of a simplex. If the constant term has several terms, each counts as one step.
func products(powers []int32, inConstant int, steps float64) float64 {
	weights := slices.DeleteFunc(slices.Clone(powers), func(e int32) bool { return e == 0 })
	if inConstant > 1 {
		weights = slices.Repeat([]int32{1}, len(powers)-1)
	}
	for _, w := range weights {
		steps += float64(w)
	}
	logarithm := 0.0
	for i, w := range weights {
		logarithm += math.Log2(steps / float64(w) / float64(i+1))
	}
	return math.Ceil(math.Exp2(logarithm))
}

// denominatorRate bounds the bits that each step adds to the denominator. A prime's power there grows by at most
// what it loses from g₀ to gⱼ, every j steps.
func denominatorRate(g, constant poly.Poly, powers []int32) (rate float64) {
	shared, isNumber := constant.Integer()
	if !isNumber {
		return logSize(norms(constant, make([]int32, constant.Len()))[0])
	}
	contents := make([]integer.Int, slices.Max(powers)+1)
	for i, c := range g.Integers() {
		contents[powers[i]] = integer.GCD(contents[powers[i]], c)
	}
	for j := 1; j < len(contents) && shared.BitLen() > 1; j++ {
		less := integer.GCD(shared, contents[j])
		rate, shared = rate+(logSize(shared)-logSize(less))/float64(j), less
	}
	return rate
}

// norms returns the sum of the absolute values of the coefficients of each power.
func norms(g poly.Poly, powers []int32) []integer.Int {
	sums := make([]integer.Int, slices.Max(powers)+1)
	for i, c := range g.Integers() {
		sums[powers[i]] = sums[powers[i]].Add(c.Abs())
	}
	return sums
}

// logSize returns the binary logarithm of |c|, to within a bit if c is long.
func logSize(c integer.Int) float64 {
	if v, small := c.Int64(); small {
		return math.Log2(math.Abs(float64(v)))
	}
	return float64(c.BitLen())
}

// growth bounds the bits that each coefficient of 1/g gains over the last. It is Cauchy's bound on the inverse roots:
// the r with Σ |gⱼ|·2^(−j·r) = |g₀|, found by bisection. It is never given as less than a denominator can make up for.
func growth(g poly.Poly, x string) float64 {
	sums := norms(g, g.Exponents(x))
	var powers, logs []float64
	low := -logSize(sums[0])
	for j, c := range sums[1:] {
		if !c.IsZero() {
			powers, logs = append(powers, float64(j+1)), append(logs, logSize(c)-logSize(sums[0]))
			low = max(low, logs[len(logs)-1]/float64(j+1))
		}
	}
	high := low + 1
	for range 16 {
		middle, sum := (low+high)/2, 0.0
		for i, power := range powers {
			if exponent := logs[i] - power*middle; exponent > -40 {
				sum += math.Exp2(exponent)
			}
		}
		if sum > 1 {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// refinedGrowth sharpens growth by Graeffe's method: g(x)·g(−x) = h(x²), where h has the squares of g's roots.
// Then 1/g = g(−x)/h(x²), and the numerators add so many bits once.
func refinedGrowth(g poly.Poly, x string) (rate, lost float64) {
	const mostRounds, mostBits = 10, 1 << 21
	scale := 1.0
	for round := 0; round < mostRounds && g.Degree(x)*(g.BitLen()+30) < mostBits; round++ {
		halves := [2][]integer.Int{}
		for j, c := range g.Dense() {
			halves[j%2] = append(halves[j%2], c)
		}
		lost += float64(g.BitLen()) - logSize(halves[0][0]) + math.Log2(float64(g.Len()))
		g, scale = poly.FromDense(x, halves[0]).Pow(2).Sub(poly.FromDense(x, halves[1]).Pow(2).Shift(x, 1)), 2*scale
	}
	return growth(g, x) / scale, lost
}
