package hancock

import (
	"math"

	"eliminant/algebra/factor"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
	"eliminant/internal/primes"
)

// A c₀ is easy if its primes are found within an allowance of modular products, and its splits have at most
// easyBreadth values of K between them. Another shift is a fresh chance of an easy number, so it pays to move on
// early, and to allow a little more each time. After mostShifts of them, the best that was factored will do.
const (
	firstAllowance = 8000
	modularCost    = 3   // of a modular product, in plain ones
	trialCost      = 500 // of trial division, in modular products
	easyBreadth    = 1000
	mostShifts     = 16
)

// searchIntegers runs the method in one variable: for each degree of the first factor and each split of c₀,
// it walks through the positive solutions of system IV, and backtracks when a row has none.
func (s *searcher) searchIntegers(record *Search) {
	c, powers := s.shiftToEasyConstant(record)
	m, open := len(c)-1, s.divisors(powers)
	for degree := 1; 2*degree <= m; degree++ {
		var next []integer.Int
		for _, a0 := range open {
			b0 := c[0].Quo(a0)
			if 2*degree == m && a0.Cmp(b0) > 0 {
				break // the same splits with the factors exchanged
			}
			record.Splits++
			w := newWalk(s, record, c, a0, b0, degree)
			found := w.solveFrom(1)
			if found {
				return
			}
			// The rows up to this degree are the same for every higher one, and would fail there too.
			if w.deepest > degree {
				next = append(next, a0)
			}
		}
		open = next
	}
}

// shiftToEasyConstant shifts record.Poly, and returns the positive coefficients and the primes of the first.
func (s *searcher) shiftToEasyConstant(record *Search) ([]integer.Int, []primes.Power) {
	f := record.Poly.Dense()
	h, bound := s.chooseShift(f)
	var c []integer.Int
	var powers []primes.Power
	allowance := firstAllowance
	for passed := 0; ; passed++ {
		next := s.shifted(f, h.Add(integer.New(int64(passed))))
		bits := next[0].BitLen()
		s.spendOnProducts(float64(modularCost*allowance), bits, bits)
		c0 := primes.Factor(next[0], allowance)
		s.spendOnProducts(float64(modularCost*(c0.Steps+trialCost-allowance)), bits, bits) // gives back what was not used
		if c0.Rest == nil && (c == nil || breadth(c0.Primes) < breadth(powers)) {
			c, powers, bound.Passed = next, c0.Primes, passed
		}
		if c != nil && (breadth(powers) <= easyBreadth || passed >= mostShifts) {
			break
		}
		allowance += allowance / 8
	}
	h = h.Add(integer.New(int64(bound.Passed)))
	record.Shift = []Substitution{{Var: record.Var, Of: record.Poly, Constant: h, Bound: bound}}
	record.Positive, record.Constant = poly.FromDense(record.Var, c), poly.FromInteger(c[0])
	for _, p := range powers {
		record.Pieces = append(record.Pieces, factor.Factor{Base: poly.FromInteger(p.Base), Power: p.Exponent})
	}
	return c, powers
}

// breadth returns the sum of D over all splits of a number. The range of K in a row is proportional to D.
func breadth(powers []primes.Power) float64 {
	total := 1.0
	for _, p := range powers {
		base, _ := p.Base.Big().Float64()
		sum := 0.0
		for j := range p.Exponent + 1 {
			sum += math.Pow(base, float64(min(j, p.Exponent-j)))
		}
		total *= sum
	}
	return total
}

// divisors returns the divisors of a product of prime powers, ascending.
func (s *searcher) divisors(powers []primes.Power) []integer.Int {
	all := []integer.Int{one}
	for _, p := range powers {
		count := len(all) * p.Exponent
		s.spendOnProducts(4*float64(count), all[len(all)-1].BitLen(), p.Base.BitLen())
		for i := range count {
			all = append(all, all[i].Mul(p.Base))
		}
	}
	order.Sort(all, integer.Int.Cmp)
	return all
}
