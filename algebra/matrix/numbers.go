package matrix

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/arith"
)

// DetIn is [Det] for entries that are reduced in a field.
func DetIn(field numbers.System, m Matrix) poly.Poly {
	if len(m) == 0 {
		return poly.Int(1)
	}
	return DetsIn(field, m[:1], m[1:])[0]
}

// leastForGauss is the order from which it pays to invert irrational pivots.
const leastForGauss = 12

// DetsIn is [Dets] for entries that are reduced in a field.
func DetsIn(field numbers.System, firstRows, rest Matrix) []poly.Poly {
	rows := slices.Concat(firstRows, rest)
	needColumns(rows, len(rest)+1)
	entries := slices.Concat(rows...)
	if len(rest)+1 >= leastForGauss && len(numbers.Vars(entries...)) == 0 && !numbers.IsRational(entries...) {
		return gauss(field, firstRows, rest)
	}
	// A determinant is made of sums and products, so it may be reduced last.
	dets := Dets(firstRows, rest)
	for i, det := range dets {
		dets[i] = field.Reduce(det)
	}
	return dets
}

// gauss is [DetsIn] for irrational numbers, whose powers would pile up if they were reduced last. Each row of rest in
// turn gives a pivot, and clears its column in the rows below it and in the first rows. A row is held as a polynomial,
// with column j as its coefficient of xʲ, so that it is reduced all at once.
func gauss(field numbers.System, firstRows, rest Matrix) []poly.Poly {
	const x = "x"
	var rows []poly.Poly
	for _, row := range slices.Concat(rest, firstRows) {
		rows = append(rows, poly.FromCoeffs(x, row))
	}
	dets, columns := make([]poly.Poly, len(firstRows)), make([]int, len(rest)+1)
	for j := range columns {
		columns[j] = j
	}
	pivots, swaps := poly.Int(1), len(rest) // so many moved the first row to the bottom
	for stage := range rest {
		progress.Report(stage, len(rest))
		pivot, monic := field.Monic(rows[0], x)
		if pivot.IsZero() {
			return dets
		}
		column := monic.Degree(x)
		place := slices.Index(columns, column)
		rows, columns = rows[1:], slices.Delete(columns, place, place+1)
		pivots, swaps = field.Mul(pivots, pivot), swaps+place
		for i, row := range rows {
			// The numerators are combined, so that the fractions are put in lowest terms only once.
			if entry := row.Numerator().Coeff(x, column); !entry.IsZero() {
				cleared := row.Numerator().Times(monic.Denominator()).Sub(field.Mul(entry, monic.Numerator()))
				rows[i] = cleared.Over(row.Denominator().Mul(monic.Denominator()))
			}
		}
	}
	for i, row := range rows {
		dets[i] = field.Mul(pivots, arith.Signed(row.Coeff(x, columns[0]), swaps))
	}
	return dets
}
