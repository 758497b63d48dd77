package zp

// A transform of length N multiplies modulo xᴺ − 1. That loses nothing of a result that is known to have at most N
// coefficients, however long the products that add up to it. So such a result takes shorter transforms.

// CyclicLength returns the N of a result with n coefficients.
func CyclicLength(n int) int { return 1 << levelsFor(n) }

// CyclicProducts multiplies each row by each column, as matrices do, modulo xᴺ − 1. It returns the first n coefficients
// of each result, end to end and column by column. Rows and columns have one or two entries, none longer than N, and
// each is transformed only once. The length n is from 2 to [MaxLength].
func (f *Field) CyclicProducts(rows, columns [][]Poly, n int) []uint32 {
	if levelsFor(n) > f.levels {
		primes := make([]*Field, f.exactPrimes(len(rows[0])*n))
		digits := make([][]uint32, len(primes))
		for i := range primes {
			primes[i] = Nth(i)
			digits[i] = primes[i].CyclicProducts(rows, columns, n)
		}
		MixedRadix(primes, digits)
		return f.fromDigits(digits, primes)
	}
	t := f.newTransform(levelsFor(n))
	factors := make([][]Multipliers, len(rows))
	for i, row := range rows {
		for _, entry := range row {
			factors[i] = append(factors[i], t.factor(t.forward(entry)))
		}
	}
	results := make([]uint32, 0, n*len(rows)*len(columns))
	sum, term := make([]uint32, CyclicLength(n)), make([]uint32, CyclicLength(n))
	for _, column := range columns {
		values := make([][]uint32, len(column))
		for j, entry := range column {
			values[j] = t.forward(entry)
		}
		for _, row := range factors {
			copy(sum, values[0])
			t.times(sum, row[0])
			if len(row) == 2 {
				copy(term, values[1])
				f.AddMul(sum, t.times(term, row[1]), 1)
			}
			results = append(results, t.backward(sum)[:n]...)
		}
	}
	return results
}

// cyclicProduct returns the first n coefficients of a·b modulo xᴺ − 1.
func (f *Field) cyclicProduct(a, b Poly, n int) []uint32 {
	if n > MaxLength {
		return padded(f.wrapped(f.Product(a, b), n), n)[:n]
	}
	return f.CyclicProducts([][]Poly{{f.wrapped(a, n)}}, [][]Poly{{f.wrapped(b, n)}}, n)
}

// wrapped returns a modulo xᴺ − 1.
func (f *Field) wrapped(a Poly, n int) Poly {
	length := CyclicLength(n)
	if len(a) <= length {
		return a
	}
	return f.Sum(a.Low(length), f.wrapped(a.High(length), n))
}

// cyclicWins reports whether a cyclic product with n results is quicker than dot products of a entries with b.
func (f *Field) cyclicWins(n, a, b int) bool {
	primes := 1
	if levelsFor(n) > f.levels {
		primes = f.exactPrimes(n)
	}
	return n <= MaxLength && min(a, b) > mostForRows && primes*TransformCost(n) < dotsCost(a, b)
}
