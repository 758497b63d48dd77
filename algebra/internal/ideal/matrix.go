package ideal

import (
	"slices"

	"eliminant/algebra/progress"
)

// A matrix says where the terms fall when some polynomials are divided by a basis. It holds no coefficients, so it
// serves every prime, and the integers too. This is the symbolic half of Faugère's algorithm F4.
type matrix struct {
	columns  support
	reducers []row // for each column, a multiple of a member with that lead, if there is one
	rows     []row // the polynomials to divide
}

// reportEvery is the number of columns between reports of progress.
const reportEvery = 256

// A row places the terms of a polynomial in columns.
type row struct {
	source  int  // the index of a member of the basis, or of an input
	isInput bool // which of the two
	columns []int32
}

// newMatrix lays out the division, by basis, of some multiples of its members and of the inputs with the given indices.
func (r *Ring) newMatrix(basis []support, multiples []multiple, inputs []support, indices []int) *matrix {
	var met support
	places := map[monomial]int32{}
	place := func(s support, lead monomial) []int32 {
		columns := make([]int32, len(s))
		for i, m := range s {
			m = r.moved(m, &s[0], &lead)
			column, known := places[m]
			if !known {
				column = int32(len(met))
				places[m], met = column, append(met, m)
			}
			columns[i] = column
		}
		return columns
	}
	var rows, reducers []row
	for _, i := range indices {
		rows = append(rows, row{i, true, place(inputs[i], inputs[i][0])})
	}
	for _, m := range multiples {
		if m.source != r.reducerOf(basis, &m.lead) { // a row would cancel itself
			rows = append(rows, row{m.source, false, place(basis[m.source], m.lead)})
		}
	}
	for column := 0; column < len(met); column++ {
		if column%reportEvery == reportEvery-1 {
			progress.Report(0, 0)
		}
		var reducer row
		if i := r.reducerOf(basis, &met[column]); i >= 0 {
			reducer = row{i, false, place(basis[i], met[column])}
		}
		reducers = append(reducers, reducer)
	}
	return r.sorted(matrix{met, reducers, rows})
}

// reducerOf returns the index of a member whose lead divides m, or -1. Later members are the further reduced.
func (r *Ring) reducerOf(basis []support, m *monomial) int {
	for i := len(basis) - 1; i >= 0; i-- {
		if r.divides(&basis[i][0], m) {
			return i
		}
	}
	return -1
}

// sorted returns m with its columns in descending order. It takes over m's rows.
func (r *Ring) sorted(m matrix) *matrix {
	ranking := make([]int, len(m.columns))
	for i := range ranking {
		ranking[i] = i
	}
	slices.SortFunc(ranking, func(i, j int) int { return r.compare(&m.columns[j], &m.columns[i]) })
	out, rank := &matrix{rows: m.rows}, make([]int32, len(ranking))
	for to, from := range ranking {
		rank[from] = int32(to)
		out.columns, out.reducers = append(out.columns, m.columns[from]), append(out.reducers, m.reducers[from])
	}
	for _, row := range slices.Concat(out.rows, out.reducers) {
		for i, column := range row.columns {
			row.columns[i] = rank[column]
		}
	}
	return out
}

// supportOf returns the monomials of some columns.
func (m *matrix) supportOf(columns []int32) support {
	s := make(support, len(columns))
	for i, column := range columns {
		s[i] = m.columns[column]
	}
	return s
}
