package ideal

import (
	"slices"

	"eliminant/algebra/internal/zp"
	"eliminant/algebra/progress"
)

// A plan is the record of how the basis of homogeneous inputs was found modulo one prime. Most of that work goes into
// laying out matrices, and into rows that come to 0. Other primes follow the plan, and skip both.
type plan struct {
	inputs []sum
	basis  []support // of the reduced basis, by ascending degree
	rounds []round
}

// A round finds the members of one degree.
type round struct {
	*matrix           // with only the rows that gave a member
	results [][]int32 // the columns of those members
}

// learn returns the reduced basis of the inputs modulo a prime, each member monic, and the plan that found it.
func (r *Ring) learn(inputs []sum, f *zp.Field) (*plan, [][]uint32) {
	p, todo := &plan{inputs: inputs}, agenda{Ring: r}
	e := eliminator{field: f, inputs: imagesOf(inputs, f)}
	waiting := len(inputs)
	for degree := int16(0); waiting > 0 || len(todo.pairs) > 0; degree++ {
		var due []int
		for i, input := range inputs {
			if input.support[0].degree == degree {
				due = append(due, i)
			}
		}
		waiting -= len(due)
		m := r.newMatrix(p.basis, todo.take(degree), supportsOf(inputs), due)
		useful, results := e.echelon(m, func() { progress.Report(0, 0) })
		m.rows = useful
		if len(useful) > 0 {
			p.rounds = append(p.rounds, round{m, results})
		}
		for _, columns := range results {
			p.basis = append(p.basis, m.supportOf(columns))
			todo.add(m.columns[columns[0]])
		}
	}
	return p, e.members
}

// follow returns the coefficients of the plan's basis modulo another prime, or false if the terms are not the same.
// One of the two primes is then unlucky.
func (p *plan) follow(f *zp.Field) ([][]uint32, bool) {
	e := eliminator{field: f, inputs: imagesOf(p.inputs, f)}
	for _, round := range p.rounds {
		first := len(e.members)
		_, results := e.echelon(round.matrix, func() {})
		if len(results) != len(round.results) {
			return nil, false
		}
		for i, columns := range results {
			coeffs, fits := spread(e.members[first+i], columns, round.results[i])
			if !fits {
				return nil, false
			}
			e.members[first+i] = coeffs
		}
	}
	return e.members, true
}

// spread moves coefficients to a list of columns that has the same lead, and may have more.
func spread(coeffs []uint32, from, to []int32) (moved []uint32, fits bool) {
	moved = make([]uint32, len(to))
	next := 0
	for i, column := range to {
		if next < len(from) && from[next] == column {
			moved[i] = coeffs[next]
			next++
		}
	}
	return moved, next == len(from) && from[0] == to[0]
}

// An eliminator is Gauss's elimination on the matrices of one basis, modulo one prime.
type eliminator struct {
	field           *zp.Field
	inputs, members [][]uint32
}

// A sparse row holds its coefficients that are not 0.
type sparse struct {
	columns []int32
	coeffs  []uint32
}

// filled returns a row with the coefficients of its source.
func (e *eliminator) filled(r row) sparse {
	switch {
	case r.columns == nil:
		return sparse{}
	case r.isInput:
		return sparse{r.columns, e.inputs[r.source]}
	}
	return sparse{r.columns, e.members[r.source]}
}

// echelon reduces the rows of m by its reducers and by each other. Those that do not vanish become members.
// It returns them as they were, and the columns that they have now. It calls report for each row.
func (e *eliminator) echelon(m *matrix, report func()) (useful []row, results [][]int32) {
	pivots, dense := make([]sparse, len(m.columns)), make([]int64, len(m.columns))
	for column, reducer := range m.reducers {
		pivots[column] = e.filled(reducer)
	}
	var leads []int32
	for _, row := range m.rows {
		report()
		if rest := e.reduce(e.filled(row), pivots, dense); rest.columns != nil {
			useful, leads = append(useful, row), append(leads, rest.columns[0])
			pivots[rest.columns[0]] = rest
		}
	}
	slices.Sort(leads)
	for _, lead := range slices.Backward(leads) {
		row := pivots[lead]
		pivots[lead] = sparse{}
		pivots[lead] = e.reduce(row, pivots, dense)
		results, e.members = append(results, pivots[lead].columns), append(e.members, pivots[lead].coeffs)
	}
	return useful, results
}

// reduce returns the monic remainder of a row by monic pivots. The scratch dense is all 0, before and after.
func (e *eliminator) reduce(row sparse, pivots []sparse, dense []int64) (rest sparse) {
	p := int64(e.field.P)
	for i, column := range row.columns {
		dense[column] = int64(row.coeffs[i])
	}
	for column := row.columns[0]; int(column) < len(dense); column++ {
		if dense[column] == 0 {
			continue
		}
		c := dense[column] % p
		switch {
		case c == 0:
		case pivots[column].columns == nil:
			rest.columns, rest.coeffs = append(rest.columns, column), append(rest.coeffs, uint32(c))
		default:
			subtract(dense, pivots[column], c, p*p)
		}
		dense[column] = 0
	}
	if rest.columns != nil {
		e.field.Scale(rest.coeffs, rest.coeffs, e.field.Inv(rest.coeffs[0]))
	}
	return rest
}

// subtract takes c times a row from dense, whose entries stay between 0 and the square of the prime.
func subtract(dense []int64, row sparse, c, square int64) {
	coeffs := row.coeffs[:len(row.columns)]
	for i, column := range row.columns {
		difference := dense[column] - c*int64(coeffs[i])
		dense[column] = difference + difference>>63&square // adds it to a negative number, with no branch
	}
}
