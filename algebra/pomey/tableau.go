// Package pomey finds the gcd of two polynomials by determinants, after E. Pomey, "Sur le plus grand commun
// diviseur de deux polynômes entiers", Nouvelles annales de mathématiques (3) 7, 1888.
//
// Throughout, f = a₀ + … + aₘxᵐ and g = b₀ + … + bₙxⁿ with m ≥ n ≥ 0. Coefficients may hold other variables.
//
// Each column of a tableau lists the coefficients of a polynomial uf + vg, constant term at the top.
// Level i keeps the columns with deg u < n − i and deg v < m − i. They have one combination, up to a factor,
// in which all powers above xⁱ cancel, and by Cramer's rule its coefficients are the determinants
// Rᵢ,₁, …, Rᵢ,ᵢ, Rᵢ. It is a multiple of the gcd, so it vanishes while i is below the gcd's degree p;
// at i = p it is Rₚ times the monic gcd.
package pomey

import (
	"eliminant/algebra/fault"
	"eliminant/algebra/internal/prs"
	"eliminant/algebra/matrix"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A Kind is one of Pomey's two tableaux.
type Kind int

const (
	// Sylvester is the first tableau, of order m + n, with the determinants Rᵢ.
	Sylvester Kind = iota
	// Bezout is the second tableau, of order m, with the determinants rᵢ.
	Bezout
)

// A Tableau is a square of coefficients. Row r holds those of xʳ.
// Its methods panic on a level or a row that it does not have.
type Tableau struct {
	Kind    Kind
	X       string
	M, N    int // the degrees of f and g
	Columns []Column
	Entries matrix.Matrix
	Field   numbers.System // in which the entries and the determinants are reduced
}

// A Column lists the coefficients of Poly = U·f + V·g.
//
// It is x^Index·f if V is 0, x^Index·g if U is 0, and otherwise gᵢf − fᵢg with i = Index, where fᵢ = f div xⁱ⁺¹.
type Column struct {
	Poly, U, V poly.Poly
	Index      int
}

// New builds a tableau. It panics unless deg f ≥ deg g ≥ 0, or if the kind is unknown.
func New(f, g poly.Poly, x string, kind Kind) Tableau { return NewIn(numbers.System{}, f, g, x, kind) }

// NewIn is [New] for polynomials that are reduced in s, which must be a field.
func NewIn(s numbers.System, f, g poly.Poly, x string, kind Kind) Tableau {
	t := Tableau{Kind: kind, X: x, M: f.Degree(x), N: g.Degree(x), Field: s}
	if t.M < t.N || t.N < 0 {
		panic(fault.Argument{Package: "pomey", Problem: "the degrees must descend, and neither polynomial be 0"})
	}
	if kind != Sylvester && kind != Bezout {
		panic(fault.Argument{Package: "pomey", Problem: "unknown kind of tableau"})
	}
	add := func(u, v poly.Poly, index int) {
		t.Columns = append(t.Columns, Column{Poly: s.Reduce(u.Mul(f).Add(v.Mul(g))), U: u, V: v, Index: index})
	}
	var zero poly.Poly
	if kind == Sylvester {
		for k := t.M - 1; k >= 0; k-- {
			add(zero, poly.Power(x, k), k)
		}
		for k := range t.N {
			add(poly.Power(x, k), zero, k)
		}
	} else {
		for i := range t.N {
			add(g.Shift(x, -i-1), s.Neg(f.Shift(x, -i-1)), i)
		}
		for k := range t.M - t.N {
			add(zero, poly.Power(x, k), k)
		}
	}
	columns := make(matrix.Matrix, len(t.Columns))
	for j, column := range t.Columns {
		columns[j] = make([]poly.Poly, len(columns))
		copy(columns[j], column.Poly.Coeffs(x))
	}
	t.Entries = matrix.Transpose(columns)
	return t
}

// Levels returns how many levels i have a determinant that is not empty.
func (t Tableau) Levels() int { return min(t.N, t.M-1) + 1 }

// needLevel panics unless i is a level, whose determinant may be empty.
func (t Tableau) needLevel(i int) {
	if i < 0 || i > t.N {
		panic(fault.Argument{Package: "pomey", Problem: "no such level"})
	}
}

// Window returns the range of rows, and equally of columns, that is left at level i.
func (t Tableau) Window(i int) (first, end int) {
	t.needLevel(i)
	if t.Kind == Sylvester {
		return i, len(t.Entries) - i
	}
	return i, len(t.Entries)
}

// Block returns the matrix of Rᵢ,ⱼ: that of level i, with row j of the tableau, counted from 1, as its first row.
// Rᵢ itself has j = i + 1.
func (t Tableau) Block(i, j int) matrix.Matrix {
	first, end := t.Window(i)
	if first == end || j < 1 || j > len(t.Entries) {
		panic(fault.Argument{Package: "pomey", Problem: "no such determinant"})
	}
	block := matrix.Matrix{t.Entries[j-1][first:end]}
	for _, row := range t.Entries[first+1 : end] {
		block = append(block, row[first:end])
	}
	return block
}

// Minor works out the determinants of level i, and returns Rᵢ,₁ + Rᵢ,₂x + … + Rᵢxⁱ.
func (t Tableau) Minor(i int) poly.Poly {
	first, end := t.Window(i)
	rest := t.Block(i, 1)[1:]
	var firstRows matrix.Matrix
	for _, row := range t.Entries[:i+1] {
		firstRows = append(firstRows, row[first:end])
	}
	return poly.FromCoeffs(t.X, matrix.DetsIn(t.Field, firstRows, rest))
}

// Minors returns [Tableau.Minor] of every level.
func (t Tableau) Minors() []poly.Poly {
	minors := make([]poly.Poly, t.Levels())
	for i := range minors {
		minors[i] = t.Minor(i)
	}
	return minors
}

// QuickMinors returns the same as [Tableau.Minors] for the tableau t of f and g, in quadratic time and with
// no determinant: the minors are the subresultants, up to [Tableau.Sign], and those are remainders.
// It panics if f and g do not have the degrees of t.
func (t Tableau) QuickMinors(f, g poly.Poly) []poly.Poly {
	if f.Degree(t.X) != t.M || g.Degree(t.X) != t.N {
		panic(fault.Argument{Package: "pomey", Problem: "the polynomials are not those of the tableau"})
	}
	minors := make([]poly.Poly, t.Levels())
	for i, subresultant := range prs.Subresultants(t.Field, f, g, t.X) {
		minors[i] = subresultant
		if t.Sign(i) < 0 {
			minors[i] = t.Field.Neg(subresultant)
		}
	}
	return minors
}

// Sign returns the factor, 1 or −1, between the determinants of level i and the textbook i-th subresultant.
// In particular R₀ = Sign(0)·Res(f, g).
func (t Tableau) Sign(i int) int {
	t.needLevel(i)
	m, n := t.M-i, t.N-i
	exponent := m * (m - 1) / 2
	if t.Kind == Bezout {
		exponent = n*(n-1)/2 + m*n
	}
	return arith.MinusOneTo(exponent)
}
