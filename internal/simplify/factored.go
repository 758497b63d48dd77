package simplify

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Product is a number times powers of distinct irreducible polynomials, in the order in which they were met.
type Product = factor.Factorization

// A Quotient is a fraction in factored form.
type Quotient struct{ Above, Below Product }

var one = Product{Unit: poly.Int(1)}

// IsOne reports whether p is 1.
func IsOne(p Product) bool { return p.Factors == nil && p.Unit.IsOne() }

// Algebra computes with products.
type Algebra struct {
	Numbers numbers.System
	X       string // the main variable, which decides the sign of each factor
}

// Factor splits p into factors. Where the numbers do not allow that, p is its only factor.
func (a Algebra) Factor(p poly.Poly) Product {
	factors, err := a.Numbers.Factor(p, a.X)
	if err != nil {
		unit, rest := a.Numbers.Normal(p, a.X)
		return Product{Unit: unit, Factors: []factor.Factor{{Base: rest, Power: 1}}}
	}
	return factors
}

// Value multiplies p out.
func (a Algebra) Value(p Product) poly.Poly {
	powers := []poly.Poly{p.Unit}
	for _, f := range p.Factors {
		powers = append(powers, a.Numbers.Pow(f.Base, f.Power))
	}
	return a.Numbers.Mul(powers...)
}

// Combined gives each base of p or q the power that merge makes of its powers in the two.
func Combined(unit poly.Poly, p, q Product, merge func(inP, inQ int) int) Product {
	result := Product{Unit: unit}
	for i, f := range slices.Concat(p.Factors, q.Factors) {
		if i >= len(p.Factors) && powerIn(p, f.Base) > 0 {
			continue
		}
		f.Power = merge(powerIn(p, f.Base), powerIn(q, f.Base))
		if f.Power > 0 {
			result.Factors = append(result.Factors, f)
		}
	}
	return result
}

func powerIn(p Product, base poly.Poly) int {
	if i := slices.IndexFunc(p.Factors, func(f factor.Factor) bool { return f.Base.Equal(base) }); i >= 0 {
		return p.Factors[i].Power
	}
	return 0
}

// Times returns p·qⁿ.
func (a Algebra) Times(p, q Product, n int) Product {
	return Combined(a.Numbers.Mul(p.Unit, a.Numbers.Pow(q.Unit, n)), p, q, func(i, j int) int { return i + n*j })
}

// without returns p/q, where q divides p.
func (a Algebra) without(p, q Product) Product {
	return Combined(a.Numbers.Quo(p.Unit, q.Unit), p, q, func(i, j int) int { return i - j })
}

// gcd is what can be cancelled. Over the rationals that includes a whole number; elsewhere it is all of q's number.
func (a Algebra) gcd(p, q Product) Product {
	unit := q.Unit
	if a.Numbers.Kind() == numbers.Rational {
		unit = poly.FromInteger(integer.GCD(p.Unit.Content(), q.Unit.Content()))
	}
	return Combined(unit, p, q, func(i, j int) int { return min(i, j) })
}

func (a Algebra) lcm(p, q Product) Product { return a.Times(p, a.without(q, a.gcd(p, q)), 1) }

// normalized leaves a positive number below the bar, and over the rationals whole numbers on both sides of it.
func (a Algebra) normalized(q Quotient) Quotient {
	above, below := q.Above.Unit, q.Below.Unit
	if a.Numbers.Kind() != numbers.Rational {
		q.Above.Unit, q.Below.Unit = a.Numbers.Quo(above, below), poly.Int(1)
		return q
	}
	scale := above.Denominator().Mul(below.Denominator()).Mul(integer.New(int64(below.Sign())))
	q.Above.Unit, q.Below.Unit = above.Times(scale), below.Times(scale)
	return q
}

// A Cancellation takes Common out of both sides of Before, which leaves After.
type Cancellation struct {
	Before, After Quotient
	Common        Product
}

// Cancels reports whether anything is taken out.
func (c Cancellation) Cancels() bool { return !IsOne(c.Common) }

// Cancel puts q in lowest terms.
func (a Algebra) Cancel(q Quotient) Cancellation {
	if q.Above.Unit.IsZero() {
		return Cancellation{Before: q, Common: one, After: Quotient{Product{}, one}}
	}
	normal := a.normalized(q)
	common := a.gcd(normal.Above, normal.Below)
	return Cancellation{Before: q, Common: common, After: Quotient{a.without(normal.Above, common), a.without(normal.Below, common)}}
}
