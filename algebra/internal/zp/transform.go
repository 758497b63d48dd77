package zp

import "slices"

// The number-theoretic transform splits a polynomial known modulo x²ⁿ − w² into its remainders by xⁿ − w and
// xⁿ + w, from xᴺ − 1 down to linear moduli, where a product is a product of numbers. If the roots of unity are
// listed with their exponents' bits reversed, the k-th block of every level needs the k-th root, so one table serves
// all levels. The transposed steps transform back, up to a factor N and a reversal of the order.

// The first three fields of [Nth] have transforms of this many levels.
const maxLevels = 23

// MaxLength is the most results that [ExactConvolution] can give.
const MaxLength = 1 << maxLevels

// A transform holds the roots of unity for one length.
type transform struct {
	*Field
	roots Multipliers
}

func (f *Field) newTransform(levels int) transform {
	var ofOrder [maxLevels + 1]uint32
	ofOrder[levels] = f.Pow(f.root, 1<<(f.levels-levels))
	for k := levels; k > 0; k-- {
		ofOrder[k-1] = f.Mul(ofOrder[k], ofOrder[k])
	}
	roots := make([]uint32, max(1, 1<<levels/2))
	roots[0] = f.radix
	for done, k := 1, 2; done < len(roots); done, k = 2*done, k+1 {
		f.Scale(roots[done:], roots[:done], ofOrder[k])
	}
	return transform{f, roots}
}

// forward returns the values of a, whose coefficients are below Limit, as numbers below 4P.
func (t transform) forward(a []uint32) []uint32 {
	values := make([]uint32, 2*len(t.roots))
	// A short polynomial is its own remainder in the first levels.
	size := max(1<<levelsFor(max(1, len(a))), len(values)/8)
	for start := 0; start < len(values); start += size {
		copy(values[start:], a)
	}
	for blocks := len(values) / size; blocks < len(values); blocks *= 2 {
		t.odd.Split(values, t.roots[:blocks])
	}
	return values
}

// factor prepares values, in place, to multiply by.
func (t transform) factor(values []uint32) Multipliers {
	perLength := t.P - (t.P-1)/uint32(len(values))
	t.Scale(values, values, t.Mul(t.radix, perLength))
	return values
}

// times multiplies values by a factor, in place.
func (t transform) times(values []uint32, factor Multipliers) []uint32 {
	t.MulEach(values, factor)
	return values
}

// backward turns the results of times into coefficients, in place.
func (t transform) backward(values []uint32) []uint32 {
	for blocks := len(t.roots); blocks > 0; blocks /= 2 {
		t.odd.Join(values, t.roots[:blocks])
	}
	t.Scale(values, values, 1)
	slices.Reverse(values[1:])
	return values
}

func (f *Field) convolveByTransform(a, b []uint32) []uint32 {
	n := len(a) + len(b) - 1
	t := f.newTransform(levelsFor(n))
	values := t.forward(a)
	if len(a) == len(b) && &a[0] == &b[0] {
		return t.backward(t.times(values, t.factor(slices.Clone(values))))[:n]
	}
	return t.backward(t.times(values, t.factor(t.forward(b))))[:n]
}
