package zp

// A polynomial in several variables comes here as a list of terms: a vector of values, and for each variable a vector
// of exponents. Multiplying the values by [Field.PowersAt] gives a variable a value, and [Field.SumBy] then collects
// the terms by their powers of the variable that is left.

// A table of all powers pays while it has at most this many entries for each one that is read.
const mostTablePerPower = 64

// PowersAt returns a raised to each of the exponents, which are at most degree.
func (f *Field) PowersAt(a uint32, exps []int32, degree int) Multipliers {
	powers := make([]uint32, len(exps))
	if degree >= mostTablePerPower*len(exps) {
		for i, e := range exps {
			powers[i] = f.Pow(a, int(e))
		}
		return f.Prepare(powers)
	}
	table := f.Prepare(f.Powers(a, degree+1))
	for i, e := range exps {
		powers[i] = table[e]
	}
	return powers
}

// SumBy returns n sums, having added each value to the one at its place.
func (f *Field) SumBy(places []int32, values []uint32, n int) []uint32 {
	sums, reduced := make([]uint64, n), make([]uint32, n)
	for i, place := range places {
		sums[place] += uint64(values[i])
	}
	for i, sum := range sums {
		if sum != 0 {
			reduced[i] = uint32(sum % uint64(f.P))
		}
	}
	return reduced
}
