// Package matrix computes exact determinants with numbers or polynomials as entries, without fractions.
// Its functions panic on a matrix that is not square.
//
// [Dets] chooses the quickest method, and [Eliminate] records the stages of the one that is done by hand.
package matrix

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Matrix is a list of rows.
type Matrix = [][]poly.Poly

// needColumns panics unless each row of m has n entries.
func needColumns(m Matrix, n int) {
	if slices.ContainsFunc(m, func(row []poly.Poly) bool { return len(row) != n }) {
		panic(fault.Argument{Package: "matrix", Problem: "the matrix is not square"})
	}
}

// Transpose returns the matrix whose rows are the columns of the square matrix m.
func Transpose(m Matrix) Matrix {
	needColumns(m, len(m))
	t := make(Matrix, len(m))
	for i := range t {
		for _, row := range m {
			t[i] = append(t[i], row[i])
		}
	}
	return t
}

// Det returns the determinant of the square matrix m. That of the empty matrix is 1.
func Det(m Matrix) poly.Poly { return DetIn(numbers.System{}, m) }

// With several letters, the intermediate products of elimination are far larger than the determinant,
// and expansion by minors wins as long as its 2ⁿ minors are few.
const (
	manyLetters      = 3
	largestExpansion = 14
)

// Dets returns, for each of firstRows, the determinant with that first row above the rows of rest.
// The work on rest is done once.
func Dets(firstRows, rest Matrix) []poly.Poly {
	needColumns(slices.Concat(firstRows, rest), len(rest)+1)
	entries := slices.Concat(slices.Concat(firstRows...), slices.Concat(rest...))
	switch letters := len(poly.VarsOf(entries...)); {
	case letters == 0:
		return numericDets(firstRows, rest, entries)
	case letters >= manyLetters && len(rest) < largestExpansion:
		return expandByMinors(firstRows, rest)
	}
	return bareiss(firstRows, rest, poly.Int(1))
}

// numericDets clears denominators and eliminates in plain integers.
func numericDets(firstRows, rest Matrix, entries []poly.Poly) []poly.Poly {
	den := integer.New(1)
	for _, entry := range entries {
		den = den.Mul(entry.Denominator().Quo(integer.GCD(den, entry.Denominator())))
	}
	scaled := func(m Matrix) [][]integer.Int {
		rows := make([][]integer.Int, len(m))
		for i, row := range m {
			for _, entry := range row {
				whole, _ := entry.Times(den).Integer()
				rows[i] = append(rows[i], whole)
			}
		}
		return rows
	}
	var dets []poly.Poly
	for _, det := range bareiss(scaled(firstRows), scaled(rest), integer.New(1)) {
		dets = append(dets, poly.Fraction(det, den.Pow(len(rest)+1)))
	}
	return dets
}
