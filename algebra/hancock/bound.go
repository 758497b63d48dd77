package hancock

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/internal/arith"
)

// Polynomials in one variable are slices here, constant term first, with a positive leading coefficient.

const (
	// A shift is comfortable if c₀ has at most comfortableBits, so that its primes are soon found, and c₁/c₀,
	// which is about the number of values of K in the first row, is at most comfortableWidth.
	comfortableBits  = 64
	comfortableWidth = 6
	// balancedWidth is the c₁/c₀ aimed at otherwise. A wider search buys a smaller c₀.
	balancedWidth = 3
)

var one, two = integer.New(1), integer.New(2)

// least returns the least h in (low, high] that is good, given that high is, and so is any number above a good one.
func least(low, high integer.Int, good func(integer.Int) bool) integer.Int {
	for high.Sub(low).Cmp(one) > 0 {
		if middle := low.Add(high.Sub(low).Quo(two)); good(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}

// leastPositive returns the least positive integer that is good, on the same terms as [least].
func leastPositive(good func(integer.Int) bool) integer.Int {
	high := one
	for !good(high) {
		high = high.Add(high)
	}
	return least(high.Quo(two), high, good)
}

// bound returns the [Bound] on the roots of f.
func (s *searcher) bound(f []integer.Int) *Bound {
	m := len(f) - 1
	at := func(h integer.Int) *Bound {
		s.spendOnProducts(float64(2*m), m*h.BitLen()+arith.MostBits(f), h.BitLen())
		b := &Bound{H: h, Lead: f[m].Mul(h.Pow(m))}
		for _, c := range slices.Backward(f[:m]) {
			b.Rest = b.Rest.Mul(h).Add(c.Abs())
		}
		return b
	}
	return at(leastPositive(func(h integer.Int) bool {
		b := at(h)
		return b.Lead.Cmp(b.Rest) > 0
	}))
}

// chooseShift returns an h above the real part of every root of f. The real factors of f(x + h) are then
// products of x + p and x² + px + q with p, q > 0, so all have positive coefficients.
func (s *searcher) chooseShift(f []integer.Int) (integer.Int, *Bound) {
	b := s.bound(f)
	narrow := func(c []integer.Int, width int64) bool { return c[1].Cmp(c[0].Mul(integer.New(width))) <= 0 }
	if c := s.shifted(f, b.H); c[0].BitLen() <= comfortableBits && narrow(c, comfortableWidth) {
		return b.H, b
	}
	// At H + m every root is more than m away, so c₁/c₀ = Σ 1/(h − root) is below 1.
	h := least(b.H.Neg(), b.H.Add(integer.New(int64(len(f)))), func(h integer.Int) bool {
		c := s.shifted(f, h)
		return narrow(c, balancedWidth) && s.isStable(c)
	})
	b.Balanced = !h.Equal(b.H)
	return h, b
}

// shifted returns f(x + h).
func (s *searcher) shifted(f []integer.Int, h integer.Int) []integer.Int {
	m := len(f) - 1
	s.spendOnProducts(float64(m)*float64(m), m*h.BitLen()+arith.MostBits(f), h.BitLen())
	c := slices.Clone(f)
	for i := range m {
		for k := m - 1; k >= i; k-- {
			c[k] = c[k].Add(h.Mul(c[k+1]))
		}
	}
	return c
}

// isStable is Routh's test: all roots of f have a negative real part exactly when Euclid's algorithm on its
// even and odd parts drops one degree at a time, with positive leading coefficients. The two parts lie
// interleaved in one slice, and each step replaces the higher by its remainder.
func (s *searcher) isStable(f []integer.Int) bool {
	c := slices.Clone(f)
	for top := len(c) - 1; top > 0; top-- {
		if slices.ContainsFunc(c[:top], func(v integer.Int) bool { return v.Sign() <= 0 }) {
			return false
		}
		s.spendOnProducts(float64(8*top), arith.MostBits(c), arith.MostBits(c))
		var content integer.Int
		for k := top - 2; k >= 0; k -= 2 {
			c[k] = c[k].Mul(c[top-1])
			if k > 0 {
				c[k] = c[k].Sub(c[top].Mul(c[k-1]))
			}
			content = integer.GCD(content, c[k])
		}
		for k := top - 2; k >= 0 && !content.IsZero(); k -= 2 {
			c[k] = c[k].Quo(content)
		}
	}
	return true
}
