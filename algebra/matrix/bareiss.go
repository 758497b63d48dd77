package matrix

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/arith"
)

// Fraction-free elimination (Bareiss's algorithm).
//
// A stage takes a pivot p, and replaces each entry a outside its row and column by
//
//	(p·a − b·c) / q,
//
// where b and c are the entries in line with both, and q is the pivot of the stage before. By Sylvester's
// identity the result is itself a minor of the original matrix, so the division is exact and the entries
// grow no faster than determinants must. The last entry left is the determinant.

// A ring is what elimination needs of its entries, which are integers or polynomials.
type ring[T any] interface {
	Mul(T) T
	Sub(T) T
	Quo(T) T
	Neg() T
	IsZero() bool
}

// condense returns a row as it is after one stage, whose pivot is in the given column of pivotRow.
func condense[T ring[T]](row, pivotRow []T, column int, previous T) []T {
	next := make([]T, 0, len(row)-1)
	for j, entry := range row {
		if j != column {
			next = append(next, pivotRow[column].Mul(entry).Sub(row[column].Mul(pivotRow[j])).Quo(previous))
		}
	}
	return next
}

// bareiss is [Dets] by elimination. It takes its pivots from rest, so each first row is only carried along.
func bareiss[T ring[T]](firstRows, rest [][]T, one T) []T {
	dets := make([]T, len(firstRows))
	rows, previous := slices.Concat(rest, firstRows), one
	swaps := len(rest) // so many moved the first row to the bottom
	for stage := range rest {
		column := slices.IndexFunc(rows[0], func(entry T) bool { return !entry.IsZero() })
		if column < 0 {
			return dets
		}
		swaps += column
		pivotRow := rows[0]
		rows = rows[1:]
		for i, row := range rows {
			progress.Report(stage, len(rest))
			rows[i] = condense(row, pivotRow, column, previous)
		}
		previous = pivotRow[column]
	}
	for i, row := range rows {
		dets[i] = arith.Signed(row[0], swaps)
	}
	return dets
}

// An Elimination is the record of a determinant worked out by fraction-free elimination.
type Elimination struct {
	Stages []Stage
	Swaps  int // each changes the sign
	Det    poly.Poly
}

// A Stage is one matrix of an elimination. Its pivot is its top left entry. The last stage has one entry,
// or a first column of zeros.
type Stage struct {
	Matrix  Matrix
	Swapped int       // the row that changed places with the first to give a pivot, or 0
	Divisor poly.Poly // by which the entries of the next stage are divided
}

// Eliminate works out the determinant of the square matrix m as one does by hand, and records each stage.
func Eliminate(m Matrix) Elimination { return EliminateIn(numbers.System{}, m) }

// EliminateIn is [Eliminate] for entries that are reduced in a field.
func EliminateIn(field numbers.System, m Matrix) Elimination {
	needColumns(m, len(m))
	e := Elimination{Det: poly.Int(1)}
	for len(m) > 0 {
		stage := Stage{Matrix: slices.Clone(m), Divisor: e.Det}
		if row := slices.IndexFunc(m, func(row []poly.Poly) bool { return !row[0].IsZero() }); row > 0 {
			stage.Matrix[0], stage.Matrix[row], stage.Swapped = m[row], m[0], row
			e.Swaps++
		}
		e.Stages = append(e.Stages, stage)
		e.Det = stage.Matrix[0][0]
		if e.Det.IsZero() {
			break
		}
		m = nil
		for _, row := range stage.Matrix[1:] {
			progress.Report(len(e.Stages), len(e.Stages)+len(row))
			next := condense(row, stage.Matrix[0], 0, poly.Int(1))
			for j, entry := range next {
				next[j] = field.Quo(field.Reduce(entry), stage.Divisor)
			}
			m = append(m, next)
		}
	}
	e.Det = field.Reduce(arith.Signed(e.Det, e.Swaps))
	return e
}
