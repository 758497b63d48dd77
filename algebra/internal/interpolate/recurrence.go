package interpolate

import (
	"slices"

	"eliminant/algebra/internal/zp"
)

// A recurrence is the shortest linear recurrence of a growing sequence, by Berlekamp and Massey's algorithm.
type recurrence struct {
	values []uint32
	// current is monic, and its dot product with any stretch of the values is 0.
	// previous is what it was before it last grew, when it missed a value by previousDiscrepancy.
	current, previous   zp.Poly
	previousDiscrepancy uint32
	stepsSince          int
}

func newRecurrence() *recurrence {
	return &recurrence{current: zp.Poly{1}, previous: zp.Poly{1}, previousDiscrepancy: 1}
}

func (r *recurrence) add(f *zp.Field, value uint32) {
	r.values = append(r.values, value)
	r.stepsSince++
	discrepancy := f.Dot(r.current, r.values[len(r.values)-len(r.current):])
	if discrepancy == 0 {
		return
	}
	c := f.Neg(f.Mul(discrepancy, f.Inv(r.previousDiscrepancy)))
	shift := len(r.current) - len(r.previous) - r.stepsSince
	if shift >= 0 {
		f.AddMul(r.current[shift:], r.previous, c)
		return
	}
	longer := append(make(zp.Poly, -shift, len(r.current)-shift), r.current...)
	f.AddMul(longer, r.previous, c)
	r.current, r.previous, r.previousDiscrepancy, r.stepsSince = longer, r.current, discrepancy, 0
}

// settled reports whether the recurrence has predicted a value that it was not fitted to.
func (r *recurrence) settled() bool { return len(r.values) > 2*r.current.Degree() }

// A vandermonde finds the weights cᵢ from the sums Σ cᵢ·rootᵢʲ.
//
// With Λ = ∏(z − rootᵢ), the sums are the series of Σ cᵢ/(z − rootᵢ) = N/Λ at infinity. So cᵢ = N(rootᵢ)/Λ′(rootᵢ).
type vandermonde struct {
	roots  zp.Multipliers
	master zp.Poly
	scales zp.Multipliers // 1/Λ′(rootᵢ)
}

// newVandermonde returns false if two roots are equal.
func newVandermonde(f *zp.Field, roots []uint32) (*vandermonde, bool) {
	v := &vandermonde{master: fromRoots(f, roots), roots: f.Prepare(slices.Clone(roots))}
	slopes := v.eval(f, f.Derivative(v.master))
	if slices.Contains(slopes, 0) {
		return nil, false
	}
	v.scales = f.Prepare(f.Inverses(slopes))
	return v, true
}

func fromRoots(f *zp.Field, roots []uint32) zp.Poly {
	linear := make([]zp.Poly, len(roots))
	for i, root := range roots {
		linear[i] = zp.Poly{f.Neg(root), 1}
	}
	return f.ProductOf(linear)
}

// eval returns the value of a at each root, by Horner's scheme on all of them at once.
func (v *vandermonde) eval(f *zp.Field, a []uint32) []uint32 {
	values, one := make([]uint32, len(v.roots)), ones(len(v.roots))
	for k := len(a) - 1; k >= 0; k-- {
		f.MulEach(values, v.roots)
		f.AddMul(values, one, a[k])
	}
	return values
}

// solve uses as many sums as there are roots. It returns false if one more, where given, does not fit.
func (v *vandermonde) solve(f *zp.Field, sums []uint32) ([]uint32, bool) {
	numerator := make([]uint32, len(v.roots))
	for k := range numerator {
		numerator[k] = f.Dot(v.master[k+1:], sums)
	}
	weights := v.eval(f, numerator)
	f.MulEach(weights, v.scales)
	return weights, len(sums) < len(v.master) || f.Dot(v.master, sums) == 0
}
