package hancock

import (
	"errors"

	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// ErrBudget says that the method gave up. Work is counted, not timed, so an input always or never gets it.
var ErrBudget = errors.New("hancock: too much work for this method")

// Work is counted in units of about one product of machine words in WebAssembly, 10 ns.
const (
	budget      = 3e8
	opCost      = 60  // of any operation on big integers, whatever their size
	reportEvery = 1e7 // units between reports of progress
)

// A searcher runs the method and pays for each step before taking it.
type searcher struct{ left float64 }

// spend unwinds to [withinBudget] when the budget is gone.
func (s *searcher) spend(work float64) {
	before := s.left
	s.left -= work
	if !(s.left >= 0) { // a NaN fails too
		panic(ErrBudget)
	}
	if int(before/reportEvery) != int(s.left/reportEvery) {
		progress.Report(int(budget-s.left), budget)
	}
}

// withinBudget does some work, and reports whether it ended before the budget did.
func withinBudget(work func()) (finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != ErrBudget {
			panic(cause)
		}
	}()
	work()
	return true
}

// spendOnProducts pays for some products of numbers with the given lengths in bits.
func (s *searcher) spendOnProducts(count float64, bitsA, bitsB int) {
	s.spend(count * (opCost + float64(1+bitsA/64)*float64(1+bitsB/64)))
}

// spendOnGCD pays for a gcd of f and something no larger.
func (s *searcher) spendOnGCD(f poly.Poly) {
	degree := float64(f.TotalDegree())
	s.spendOnProducts(degree*min(monomial.DenseTerms(f), degree*float64(f.Len()))/4, f.BitLen(), f.BitLen())
}

// mul returns p·q, once it is paid for.
func (s *searcher) mul(p, q poly.Poly) poly.Poly {
	s.spendOnProducts(float64(p.Len()+2)*float64(q.Len()+2), p.BitLen(), q.BitLen())
	return p.Mul(q)
}

// divide is [poly.Poly.Divide], once it is paid for.
func (s *searcher) divide(p, q poly.Poly) (poly.Poly, bool) {
	s.spendOnProducts(float64(p.Len()+2)*float64(q.Len()+2), p.BitLen(), q.BitLen())
	return p.Divide(q)
}

// translate returns f with x + offset in place of x. Horner's scheme pays as it goes, so a shift that would
// be huge is never finished, and the first check spares even the start of the worst.
func (s *searcher) translate(f poly.Poly, x string, offset poly.Poly) poly.Poly {
	m := f.Degree(x)
	s.spendOnProducts(float64(m)*float64(m)*float64(offset.Len())/2, m*offset.BitLen(), offset.BitLen())
	var sum poly.Poly
	value, coeffs := poly.Var(x).Add(offset), f.Coeffs(x)
	for k := m; k >= 0; k-- {
		sum = s.mul(sum, value).Add(coeffs[k])
	}
	return sum
}
