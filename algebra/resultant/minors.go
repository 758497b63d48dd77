package resultant

import (
	"math/bits"
	"slices"

	"eliminant/algebra/internal/prs"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// With many parameters, the products and exact divisions of large polynomials in a remainder sequence cost far more
// than the result. Expanding Bézout's determinant by minors needs exponentially many products, but each has a small
// entry as one factor. This is Gentleman and Johnson's method.

// At most so many minors of one order are held at a time. An order of 16 is within it.
const mostMinors = 15000

func (p *pair) suitsMinors() bool {
	const mostColumns = 64 // A set of columns is one word.
	widest := min(p.n, p.m/2)
	return len(p.params) > 1 && p.n > mostForShortSequence && p.m <= mostColumns && choices(p.m-widest+1, widest) <= mostMinors
}

// bezout returns the rows of a matrix of order m, constant terms first, whose determinant is the resultant.
// With Hₖ the top k + 1 coefficients of a polynomial, they are xᵏ·g for k < m − n, and then Hₖf·xᵐ⁻ⁿ·g − Hₖg·f.
func (p *pair) bezout(budget *prs.Budget) (rows [][]poly.Poly) {
	a, b := p.f.Coeffs(p.x), p.g.Coeffs(p.x)
	for k := range p.m - p.n {
		rows = append(rows, slices.Concat(make([]poly.Poly, k), b, make([]poly.Poly, p.m-p.n-k-1)))
	}
	b = slices.Concat(make([]poly.Poly, p.m-p.n), b)
	row := make([]poly.Poly, p.m)
	for k := p.m; k > p.m-p.n; k-- {
		row = slices.Concat([]poly.Poly{{}}, row[:p.m-1])
		for j := range row {
			row[j] = row[j].Add(budget.Mul(a[k], b[j])).Sub(budget.Mul(b[k], a[j]))
		}
		rows = append(rows, row)
	}
	return rows
}

// byMinors returns false if it runs out of budget.
func (p *pair) byMinors(budget *prs.Budget) (poly.Poly, bool) {
	// sets lists in ascending order the sets of columns whose minors, on the rows so far, are not 0.
	sets, minors := []uint64{0}, []poly.Poly{poly.Int(1)}
	for i, row := range p.bezout(budget) {
		progress.Report(i, p.m)
		signed := [2][]poly.Poly{row, make([]poly.Poly, p.m)}
		var larger []uint64
		for j, entry := range row {
			signed[1][j] = entry.Neg()
			for _, set := range sets {
				if !entry.IsZero() && set>>j&1 == 0 {
					larger = append(larger, set|1<<j)
				}
			}
		}
		slices.Sort(larger)
		var nextSets []uint64
		var next, products []poly.Poly
		for _, set := range slices.Compact(larger) {
			products = products[:0]
			for j := range row {
				if k, found := slices.BinarySearch(sets, set&^(1<<j)); found && !row[j].IsZero() {
					products = append(products, budget.Mul(signed[bits.OnesCount64(set>>j>>1)%2][j], minors[k]))
				}
			}
			if budget.Spent() {
				return poly.Poly{}, false
			}
			if minor := poly.Sum(products...); !minor.IsZero() {
				nextSets, next = append(nextSets, set), append(next, minor)
			}
		}
		sets, minors = nextSets, next
	}
	return poly.Sum(minors...), !budget.Spent()
}
