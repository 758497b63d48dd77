package zp

// The quotients that bring a pair of degree n down to n − k depend only on the top 2k coefficients. So the first
// quarter of Euclid's algorithm can be run on the top halves, recursively, and applied to the whole pair as one
// matrix; likewise the second quarter. This half-gcd takes the time of O(log n) products.

const (
	// Below this many coefficients, halve takes Euclid's steps one by one.
	leastToRecurse = 300
	// From this many coefficients, GCD gains by halving in a field with long transforms. Others need several times more.
	leastToHalve = 1500
)

// A matrix takes a pair of polynomials to a later pair of its remainder sequence, up to constant factors.
type matrix [2][2]Poly

func identity() matrix { return matrix{{{1}, nil}, {nil, {1}}} }

func (f *Field) halvingWins(n int) bool {
	return n >= leastToHalve && (levelsFor(n) <= f.levels || n >= 2*leastToHalve*f.exactPrimes(n))
}

// fillingLength returns the most coefficients, up to n, whose halving fills all its transforms: just under a power of two.
// Halving a few more would take twice as long, so those are left for the next round.
func fillingLength(n int) int {
	power := 1 << levelsFor(n)
	if n < power-power/64 {
		power /= 2
	}
	return power - power/64
}

// halve returns the matrix that leads to the first pair whose second has less than half of a's degree.
// The degree of b is below a's.
func (f *Field) halve(a, b Poly) matrix {
	half := len(a) / 2
	if len(a) < leastToRecurse || len(b) <= half {
		return f.bySteps(a, b, half)
	}
	m := f.halve(a.High(half), b.High(half))
	a, b = f.apply(m, a, b)
	if len(b) <= half {
		return m
	}
	quotient, remainder := f.QuoRem(a, b)
	m = f.withStep(m, quotient)
	if len(remainder) <= half {
		return m
	}
	cut := 2*half - b.Degree()
	return f.compose(f.halve(b.High(cut), remainder.High(cut)), m)
}

// wholeMatrix returns the matrix of the whole of Euclid's algorithm.
func (f *Field) wholeMatrix(a, b Poly) matrix {
	if len(b) < leastToRecurse {
		return f.bySteps(a, b, 0)
	}
	quotient, remainder := f.QuoRem(a, b)
	half := f.halve(b, remainder)
	return f.compose(f.wholeMatrix(f.apply(half, b, remainder)), f.compose(half, f.withStep(identity(), quotient)))
}

// bySteps returns the matrix that leads to the first pair whose second has at most n coefficients.
func (f *Field) bySteps(a, b Poly, n int) matrix {
	m := identity()
	for a, b = padded(a, 0), padded(b, 0); len(b) > n; {
		if !f.fallsByOne(a, b) {
			quotient, remainder := f.QuoRem(a, b)
			m, a, b = f.withStep(m, quotient), b, remainder
			continue
		}
		u, v, w := f.stepWeights(a, b)
		for j, upper := range m[0] {
			lower := m[1][j]
			size := max(len(upper), len(lower)+1)
			upper, lower = append(upper, make(Poly, size-len(upper))...), append(lower, make(Poly, size-len(lower))...)
			f.odd.Combine(upper, lower, u, v, w)
			m[0][j], m[1][j] = Trim(lower), Trim(upper)
		}
		f.odd.Combine(a[:len(b)-1], b, u, v, w)
		a, b = b, Trim(a[:len(b)-1])
	}
	return m
}

// withStep returns m followed by a step with the given quotient.
func (f *Field) withStep(m matrix, quotient Poly) matrix {
	return matrix{m[1], {
		f.Difference(m[0][0], f.Product(quotient, m[1][0])),
		f.Difference(m[0][1], f.Product(quotient, m[1][1])),
	}}
}

// apply returns the pair that m leads to from a and b. Its degree is a's less that of m's last entry.
func (f *Field) apply(m matrix, a, b Poly) (Poly, Poly) {
	pair := f.timesMatrix(m, len(a)-m[1][1].Degree(), [2]Poly{a, b})[0]
	return pair[0], pair[1]
}

// compose returns the matrix that applies first and then second.
func (f *Field) compose(second, first matrix) matrix {
	longest := func(m matrix) int { return max(len(m[0][0]), len(m[0][1]), len(m[1][0]), len(m[1][1])) }
	left, right := [2]Poly{first[0][0], first[1][0]}, [2]Poly{first[0][1], first[1][1]}
	columns := f.timesMatrix(second, longest(first)+longest(second)-1, left, right)
	return matrix{{columns[0][0], columns[1][0]}, {columns[0][1], columns[1][1]}}
}

// timesMatrix replaces each column by m times it, and returns them. No entry has more than n coefficients, before or
// after. Transforms of that length are then enough, though the products may be longer, and each is made only once.
func (f *Field) timesMatrix(m matrix, n int, columns ...[2]Poly) [][2]Poly {
	// Sharing the transforms saves a third of them.
	if !f.cyclicWins(n, 3*max(len(columns[0][0]), len(columns[0][1]))/2, len(m[1][1])) {
		for k, c := range columns {
			for i, row := range m {
				columns[k][i] = f.Sum(f.Product(row[0], c[0]), f.Product(row[1], c[1]))
			}
		}
		return columns
	}
	lists := make([][]Poly, len(columns))
	for k, c := range columns {
		lists[k] = []Poly{f.wrapped(c[0], n), f.wrapped(c[1], n)}
	}
	results := f.CyclicProducts([][]Poly{m[0][:], m[1][:]}, lists, n)
	for i := range 2 * len(columns) {
		columns[i/2][i%2] = Trim(results[i*n : (i+1)*n : (i+1)*n])
	}
	return columns
}
