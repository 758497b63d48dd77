package hensel

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// A column holds the exponent of one variable in each term.
type column struct {
	exps   []int32
	degree int
}

func (c *column) add(e int) { c.exps, c.degree = append(c.exps, int32(e)), max(c.degree, e) }

// powers returns the value that the variable has in each term, when it is a.
func (c column) powers(field *zp.Field, a uint32) zp.Multipliers {
	return field.PowersAt(a, c.exps, c.degree)
}

// collect adds up the values of the terms, as a polynomial in the variable. It may end in zeros.
func (c column) collect(field *zp.Field, values []uint32) []uint32 {
	return field.SumBy(c.exps, values, c.degree+1)
}

// terms are a polynomial modulo a prime, in no order. The first column is that of the main variable.
type terms struct {
	columns []column
	coeffs  []uint32
}

func columnsOf(f poly.Poly, vars []string) []column {
	columns := make([]column, len(vars))
	for v, x := range vars {
		columns[v] = column{f.Exponents(x), f.Degree(x)}
	}
	return columns
}

// poly returns t with its residues as integers.
func (t terms) poly(vars []string) poly.Poly {
	b, exps := poly.NewBuilder(vars), make([]int, len(vars))
	for i, c := range t.coeffs {
		for v := range exps {
			exps[v] = int(t.columns[v].exps[i])
		}
		b.Add(exps, integer.New(int64(c)))
	}
	return b.Poly()
}

// values returns the value of each term when all the variables but the main one are given, in order, by point.
func (t terms) values(field *zp.Field, point []uint32) []uint32 {
	values := slices.Clone(t.coeffs)
	for v, c := range t.columns[1:] {
		field.MulEach(values, c.powers(field, point[v]))
	}
	return values
}

// at returns t at such a point, as a polynomial in the main variable. It may end in zeros.
func (t terms) at(field *zp.Field, point []uint32) zp.Poly {
	return t.columns[0].collect(field, t.values(field, point))
}

// derivative differentiates n times in the main variable.
func (t terms) derivative(field *zp.Field, n int) terms {
	if n == 0 {
		return t
	}
	falling := make([]uint32, t.columns[0].degree+1) // e·(e − 1)…(e − n + 1), up to a common factor
	falling[n] = 1
	for e := n + 1; e < len(falling); e++ {
		falling[e] = field.Mul(field.Mul(falling[e-1], uint32(e)), field.Inv(uint32(e-n)))
	}
	d := terms{append([]column{{}}, t.columns[1:]...), make([]uint32, len(t.coeffs))}
	for i, e := range t.columns[0].exps {
		d.columns[0].add(max(0, int(e)-n))
		d.coeffs[i] = field.Mul(t.coeffs[i], falling[e])
	}
	return d
}

// leading returns the coefficient of the first term of f.
func leading(f poly.Poly) (lead integer.Int) {
	for _, lead = range f.Terms(nil) {
		break
	}
	return lead
}

func mapCoeffs(f poly.Poly, change func(integer.Int) integer.Int) poly.Poly {
	vars := f.Vars()
	b := poly.NewBuilder(vars)
	for exps, c := range f.Terms(vars) {
		b.Add(exps, change(c))
	}
	return b.Poly()
}
