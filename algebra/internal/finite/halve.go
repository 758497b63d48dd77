package finite

import (
	"eliminant/algebra/progress"
)

// leastToHalve is the degree from which a half-gcd beats Euclid's steps, for a prime of several words.
const leastToHalve = 32

// shortened returns a later pair of the remainder sequence of a and b, which is short enough for Euclid's steps.
func (k *wide) shortened(a, b words) (words, words) {
	for k.degree(b) > 8*leastToHalve {
		_, remainder := k.QuoRem(a, b)
		a, b = k.apply(k.halve(b, remainder), b, remainder)
	}
	return a, b
}

func (k *wide) degree(a words) int { return len(a)/len(k.p) - 1 }

// A matrix takes a pair of polynomials to a later pair of its remainder sequence.
type matrix [2][2]words

// halve returns the matrix that leads to the first pair whose second has less than half of a's degree.
// The degree of b is below a's. Package zp explains the method.
func (k *wide) halve(a, b words) matrix {
	half := (k.degree(a) + 1) / 2
	high := func(a words, from int) words { return a[min(len(a), from*len(k.p)):] }
	m := matrix{{k.one, nil}, {nil, k.one}}
	step := func() {
		quotient, remainder := k.QuoRem(a, b)
		a, b = b, remainder
		for j := range 2 {
			m[0][j], m[1][j] = m[1][j], k.Difference(m[0][j], k.Product(quotient, m[1][j]))
		}
	}
	if k.degree(a) < leastToHalve || k.degree(b) < half {
		for k.degree(b) >= half {
			step()
		}
		return m
	}
	progress.Report(0, 0)
	m = k.halve(high(a, half), high(b, half))
	a, b = k.apply(m, a, b)
	if k.degree(b) < half {
		return m
	}
	step()
	if k.degree(b) < half {
		return m
	}
	cut := 2*half - k.degree(a)
	second := k.halve(high(a, cut), high(b, cut))
	// The entries in the last corner are the longest.
	length := k.degree(second[1][1]) + k.degree(m[1][1]) + 1
	entries := k.timesMatrix(second, length, []words{m[0][0], m[1][0]}, []words{m[0][1], m[1][1]})
	return matrix{{entries[0], entries[2]}, {entries[1], entries[3]}}
}

// apply returns the pair that m leads to from a and b. Its degree is a's less that of m's last entry.
func (k *wide) apply(m matrix, a, b words) (words, words) {
	pair := k.timesMatrix(m, k.degree(a)-k.degree(m[1][1])+1, []words{a, b})
	return pair[0], pair[1]
}

// timesMatrix returns the entries of the product of m with each column. None has more than so many coefficients.
func (k *wide) timesMatrix(m matrix, length int, columns ...[]words) (entries []words) {
	// Sharing the transforms saves about half of them.
	if k.transformsWin(2*len(m[1][1]), len(columns[0][1])) {
		for i, c := range columns {
			columns[i] = []words{k.wrapped(c[0], length), k.wrapped(c[1], length)}
		}
		return k.cyclicProducts([][]words{m[0][:], m[1][:]}, columns, length)
	}
	for _, c := range columns {
		for _, row := range m {
			entries = append(entries, k.Sum(k.Product(row[0], c[0]), k.Product(row[1], c[1])))
		}
	}
	return entries
}
