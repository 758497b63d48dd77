package poly

import (
	"slices"

	"eliminant/algebra/integer"
)

// hasFreeTerms reports whether each term, but for one at most, holds a variable that no other does.
// Different products of the terms are then different monomials.
func (p Poly) hasFreeTerms() bool {
	if p.Len() > len(p.vars)+1 {
		return false
	}
	free := make([]bool, p.Len())
	for v := range p.vars {
		column := p.column(p.exps, v)
		i := slices.IndexFunc(column, func(e int32) bool { return e > 0 })
		free[i] = free[i] || i == len(column)-1 || slices.Max(column[i+1:]) == 0
	}
	firstException := slices.Index(free, false)
	return !slices.Contains(free[firstException+1:], false)
}

// powByMultinomials returns the n-th power of base by the multinomial theorem. It starts from the power of the last
// term, and finds each product from another by trading one factor of the last term for one of an earlier term.
func (l layout) powByMultinomials(base terms, n int) terms {
	last := len(base.coeffs) - 1
	count := 1
	for i := 1; i <= last; i++ {
		count = count * (n + i) / i
	}
	power := terms{make([]uint64, count*l.words), make([]integer.Int, count)}
	monomial, total := slices.Clone(l.monomial(base.exps, last)), count
	for w := range monomial {
		monomial[w] *= uint64(n)
	}
	trade := func(i, factors int) {
		for w := range monomial {
			monomial[w] += uint64(factors) * (base.exps[i*l.words+w] - base.exps[last*l.words+w])
		}
	}
	var work meter
	// visit writes the product in hand, which has so many factors of the last term left, and those that further
	// trades with the terms from first on lead to. They mostly come in ascending order.
	var visit func(first, left int, c integer.Int)
	visit = func(first, left int, c integer.Int) {
		count--
		power.coeffs[count] = c
		for w, word := range monomial {
			power.exps[count*l.words+w] = word
		}
		work.add(pairCost+c.BitLen(), total-count, total)
		for i := last - 1; i >= first && left > 0; i-- {
			traded := c
			for k := 1; k <= left; k++ {
				gained := base.coeffs[i].Mul(integer.New(int64(left - k + 1)))
				lost := base.coeffs[last].Mul(integer.New(int64(k)))
				traded = traded.Mul(gained).Quo(lost)
				trade(i, 1)
				visit(i+1, left-k, traded)
			}
			trade(i, -left)
		}
	}
	visit(0, n, base.coeffs[last].Pow(n))
	return l.collect(power)
}
