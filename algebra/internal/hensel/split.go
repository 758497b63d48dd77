package hensel

import (
	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/progress"
)

// A series is a polynomial in x, constant term first, whose coefficients are lists of digits, lowest first.
// The digits are those of an integer in some base, or the coefficients of a power series. Zeros at the end are left out.
type series []zp.Poly

// digit returns the k-th digit of each coefficient.
func (s series) digit(k int) []uint32 {
	digits := make([]uint32, len(s))
	for i, row := range s {
		if k < len(row) {
			digits[i] = row[k]
		}
	}
	return digits
}

// extend makes digits the k-th of each coefficient, which has room for them.
func (s series) extend(k int, digits []uint32) {
	for i, d := range digits {
		if d != 0 {
			s[i] = s[i][:k+1]
			s[i][k] = d
		}
	}
}

// withRoom returns a copy of s with room for n digits.
func (s series) withRoom(n int) series {
	roomy, store := make(series, len(s)), make([]uint32, len(s)*n)
	for i, row := range s {
		roomy[i] = append(store[i*n:i*n:(i+1)*n], row...)
	}
	return roomy
}

// A split lifts f = g·h, with g monic and prime to h, a digit at a time.
//
// Once the digits before the k-th are known, the k-th digit of f lacks just e = gₖ·h₀ + g₀·hₖ. So gₖ is e/h₀ modulo
// g₀, and hₖ follows by a division. This is Hensel's lemma. Its cost is quadratic in the number of digits, but
// it is all in dot products of words, it skips what is sparse, and it can resume where it stopped.
type split struct {
	ring    *zp.Field
	g0, h0  zp.Poly
	inverse zp.Poly // of h₀ modulo g₀
	g, h    series
	done    int      // digits known
	carries []uint64 // into the next digit of each coefficient of g·h; nil for power series
}

// lift finds the first n digits of g and h.
func (s *split) lift(f series, n int) {
	if s.done == 0 {
		s.g, s.h = make(series, len(s.g0)), make(series, len(s.h0))
	}
	s.g, s.h = s.g.withRoom(n), s.h.withRoom(n)
	// Products run up the digits of g and down those of h, so these are also kept backwards.
	backwards := make([]uint32, len(s.h)*n)
	for b, row := range s.h {
		for k, d := range row {
			backwards[(b+1)*n-1-k] = d
		}
	}
	sums := make([]wide, len(f))
	for k := s.done; k < n; k++ {
		if k*len(f) > reportFrom {
			progress.Report(k, n)
		}
		clear(sums)
		gk, hk := s.g0, s.h0
		if k > 0 {
			s.addKnownProducts(sums, backwards, k, n)
			gk, hk = s.solve(s.shortfall(f.digit(k), sums))
		}
		s.g.extend(k, gk)
		s.h.extend(k, hk)
		for b, d := range hk {
			backwards[(b+1)*n-1-k] = d
		}
		if s.carries != nil {
			addProduct(sums, gk, s.h0)
			if k > 0 {
				addProduct(sums, hk, s.g0)
			}
			s.carry(sums)
		}
	}
	s.done = n
}

// reportFrom is the size of a lift, in digits, from which it reports progress.
const reportFrom = 1 << 14

// addKnownProducts adds to sums the products of the known digits that fall on the k-th place.
func (s *split) addKnownProducts(sums []wide, backwards []uint32, k, n int) {
	// Integers have no zero digits to skip, so their dot products just run the longer way.
	if s.carries != nil && 2*k < min(len(s.g), len(s.h)) {
		for l := 1; l < k; l++ {
			addProduct(sums, s.g.digit(l), s.h.digit(k-l))
		}
		return
	}
	for a, left := range s.g {
		if len(left) < 2 {
			continue
		}
		for b, right := range s.h {
			if first := k + 1 - len(right); first < len(left) {
				sums[a+b].add(left[first:], backwards[(b+1)*n-len(right):])
			}
		}
	}
}

// shortfall returns, in place, by how much the digits exceed the sums and the carries.
func (s *split) shortfall(digits []uint32, sums []wide) zp.Poly {
	base := uint64(s.ring.P)
	for i, sum := range sums {
		if s.carries != nil {
			sum.low += s.carries[i]
		}
		digits[i] = s.ring.Sub(digits[i], uint32((sum.high%base<<kernel.Bits+sum.low)%base))
	}
	return zp.Trim(digits)
}

// solve returns the gₖ and hₖ that make up e.
func (s *split) solve(e zp.Poly) (gk, hk zp.Poly) {
	r := s.ring
	gk = r.Rem(r.Product(r.Rem(e, s.g0), s.inverse), s.g0)
	return gk, r.Quo(r.Difference(e, r.Product(gk, s.h0)), s.g0)
}

// carry passes on what the whole sums of one digit leave for the next.
func (s *split) carry(sums []wide) {
	base := uint64(s.ring.P)
	for i, sum := range sums {
		s.carries[i] = sum.high/base<<kernel.Bits + (sum.high%base<<kernel.Bits+sum.low+s.carries[i])/base
	}
}

// A wide number is high·2^kernel.Bits + low.
type wide struct{ high, low uint64 }

// add adds a dot product.
func (w *wide) add(a, b []uint32) {
	high, low := kernel.Dot(a, b)
	w.high, w.low = w.high+high, w.low+low
}

// addProduct adds the product of two polynomials over the integers.
func addProduct(sums []wide, a, b []uint32) {
	if len(a) == 0 {
		return
	}
	reversed := zp.Reversed(b)
	for k := range len(a) + len(b) - 1 {
		first := max(0, k-len(b)+1)
		sums[k].add(a[first:min(k+1, len(a))], reversed[len(b)-1-k+first:])
	}
}
