package task

import (
	"math"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/solve"
)

// systemTime grows with the cube of the number of solutions, and with the length of their minimal polynomials'
// coefficients. Equations with few terms take far less, and those that leave a curve or more of solutions far more.
func (j *job) systemTime(equations []poly.Poly, unknowns int) seconds {
	solutions := solve.Bound(j.numbers, equations, max(unknowns, 1))
	var terms, bitsPerSolution float64
	for _, p := range equations {
		terms += float64(p.Len())
		bitsPerSolution += float64(p.BitLen()+2) / float64(max(1, p.TotalDegree()))
	}
	basisTime := func(size float64) seconds {
		density := min(1, terms/max(1, size))
		return math.Pow(size, 3) * float64(unknowns) * bitsPerSolution * density * 70 * nanosecond
	}
	if len(equations) >= unknowns {
		return rootsTime(solutions) + basisTime(solutions)
	}
	forecast := basisTime(solutions*solutions) / 15 // fitted, like the other constants
	if len(equations) == 2 {
		return min(forecast, eliminationTime(equations[0], equations[1]))
	}
	return forecast
}

// eliminationTime is that of removing any one letter from two equations, which leaves about their resultant.
func eliminationTime(f, g poly.Poly) seconds {
	var terms float64
	for _, x := range numbers.Vars(f, g) {
		terms = max(terms, resultant.Estimate(f, g, x).Terms)
	}
	return terms * terms * 1500 * nanosecond
}
