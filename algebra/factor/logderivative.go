package factor

import (
	"iter"
	"math/big"
	"math/bits"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/lattice"
)

// coefficientBounds returns, for each m ≥ 1, a number of bits that bounds the coefficient of xᵐ⁻¹ in f·g′/g, for any
// factor g of f. The constant term of f is not 0.
//
// f·g′/g is the sum of f/(x − α) over the roots of g. There that coefficient is the sum of fᵢ·αⁱ⁻ᵐ over i ≥ m, and
// also minus the sum over i < m. Whatever α is, in one of the two no term exceeds the height at m of the upper convex
// hull of the points (i, log |fᵢ|). That makes at most n² such terms.
func coefficientBounds(f []integer.Int) []int {
	var hull []int
	for i, c := range f {
		if c.IsZero() {
			continue
		}
		for n := len(hull); n >= 2; n-- {
			a, b := hull[n-2], hull[n-1]
			if (f[b].BitLen()-f[a].BitLen())*(i-a) > (c.BitLen()-f[a].BitLen())*(b-a) {
				break
			}
			hull = hull[:n-1]
		}
		hull = append(hull, i)
	}
	bounds, terms := make([]int, len(f)), bits.Len(uint(len(f)*len(f)))
	for k, b := range hull[1:] {
		for a, m := hull[k], hull[k]; m <= b; m++ {
			bounds[m] = terms + (f[a].BitLen()*(b-m)+f[b].BitLen()*(m-a)+b-a-1)/(b-a)
		}
	}
	return bounds
}

// logDerivatives yields one coefficient of f·g′/g at a time, for all the local factors g, with its bound for true
// factors. It works from both ends towards the middle, the smallest bounds first, until they pass most.
func logDerivatives(f []integer.Int, locals [][]integer.Int, ring finite.Ring, most int) iter.Seq[lattice.Constraint] {
	return func(yield func(lattice.Constraint) bool) {
		bounds := coefficientBounds(f)
		// The low end is read as the high end of the transposed polynomials, which factor in the same way.
		var fromTop, fromBottom *expansion
		for low, high := 1, len(f)-2; low <= high && min(bounds[low], bounds[high]) <= most; {
			if bounds[high] <= bounds[low] {
				if fromTop == nil {
					fromTop = newExpansion(f, locals, ring, false)
				}
				if !yield(lattice.Constraint{Values: fromTop.next(), Modulus: ring.M, Bound: bounds[high]}) {
					return
				}
				high--
			} else {
				if fromBottom == nil {
					fromBottom = newExpansion(f, locals, ring, true)
				}
				if !yield(lattice.Constraint{Values: fromBottom.next(), Modulus: ring.M, Bound: bounds[low]}) {
					return
				}
				low++
			}
		}
	}
}

// An expansion divides f·g′ by each monic g, from the highest power down. All its lists are in that order.
type expansion struct {
	modulus   *big.Int
	f         []integer.Int
	locals    [][]*big.Int
	quotients [][]*big.Int
}

func newExpansion(f []integer.Int, locals [][]integer.Int, ring finite.Ring, transposed bool) *expansion {
	descending := func(a []integer.Int) []integer.Int {
		a = slices.Clone(a)
		if !transposed {
			slices.Reverse(a)
		}
		return a
	}
	e := &expansion{modulus: ring.M, f: descending(f)}
	for _, local := range locals {
		if transposed {
			inverse, _ := ring.Inverse(local[0])
			local = ring.Scaled(local, inverse)
		}
		var g []*big.Int
		for _, c := range descending(local) {
			g = append(g, c.Big())
		}
		e.locals, e.quotients = append(e.locals, g), append(e.quotients, nil)
	}
	e.next() // The first coefficient is the degree of g times that of f, which tells nothing.
	return e
}

// next returns the next coefficient c of each quotient, from Σ gᵢ·cⱼ₋ᵢ = Σ (d − i)·gᵢ·fⱼ₋ᵢ, where d is the degree of g.
func (e *expansion) next() []*big.Int {
	column := make([]*big.Int, len(e.locals))
	var weight, factor, term big.Int
	for k, g := range e.locals {
		d, j := len(g)-1, len(e.quotients[k])
		c := new(big.Int).Mul(weight.SetInt64(int64(d)), e.f[j].Big())
		for i := 1; i <= min(j, d); i++ {
			factor.Mul(weight.SetInt64(int64(d-i)), e.f[j-i].Big())
			c.Add(c, term.Mul(factor.Sub(&factor, e.quotients[k][j-i]), g[i]))
		}
		column[k] = c.Mod(c, e.modulus)
		e.quotients[k] = append(e.quotients[k], c)
	}
	return column
}
