package interpolate

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// A Sparse interpolates from a number of points in proportion to the terms of the longest coefficient in x,
// whatever the degrees. Its result is only likely, and must be checked.
//
// Along a progression, a coefficient with t terms takes values Σ cᵢ·mᵢʲ, where mᵢ is the i-th monomial at the ratio.
// They obey a recurrence of order t whose roots are the mᵢ (Ben-Or and Tiwari), and then give the cᵢ. Multiplying the
// start of the progression by roots of unity multiplies each cᵢ by a root of unity, whose logarithm spells out the
// exponents of several parameters. Once the monomials are known, each further prime needs only t + 1 points (Zippel).
type Sparse struct {
	*Problem
	degrees []int // bounds on the result's degree in each parameter
	sources []*source
	images  [][]uint32

	powers  []int32   // of x in each term of the result, ascending; nil until they are known
	columns [][]int32 // the exponents of each parameter
	// Modulo an unlucky prime the values may obey no recurrence, so the search stops after this many points,
	// and goes twice as far with the next prime.
	mostPoints int
	// HasWrongMonomials is set when the monomials found with the first prime prove wrong.
	HasWrongMonomials bool
}

// NewSparse prepares to interpolate p.
func NewSparse(p *Problem, bounds Bounds) *Sparse {
	s := &Sparse{Problem: p, degrees: bounds.Degrees, mostPoints: 100 + 2*p.Inputs[0].Len()}
	s.sources, s.images = p.sources()
	return s
}

// A walk visits the points of progressions with one ratio.
type walk struct {
	*Sparse
	field        *zp.Field
	start, ratio []uint32
	coeffs       [][]uint32 // of each source, times its monomials at start
	sweeps       []sweep
	result       []uint32
}

func (s *Sparse) newWalk(f *zp.Field) *walk {
	n := len(s.Params)
	w := &walk{Sparse: s, field: f, start: Point(f, n, 1), ratio: Point(f, n, 2), result: make([]uint32, s.Width)}
	for _, in := range s.sources {
		ratios := evaluate(f, ones(len(in.powers)), in.columns, in.degrees, w.ratio)
		w.sweeps = append(w.sweeps, sweep{runs: runsOf(in.powers), ratios: f.Prepare(ratios)})
		w.coeffs = append(w.coeffs, evaluate(f, in.coeffs.Mod(f), in.columns, in.degrees, w.start))
	}
	return w
}

// restart goes to the start, with each parameter multiplied by its entry of twist, which may be nil.
func (w *walk) restart(twist []uint32) {
	for i, in := range w.sources {
		w.sweeps[i].current = evaluate(w.field, ones(len(in.powers)), in.columns, in.degrees, twist)
	}
}

// step solves the problem at the current point, into w.result, and moves on.
func (w *walk) step() bool {
	for i := range w.sweeps {
		clear(w.images[i])
		w.sweeps[i].sum(w.field, w.coeffs[i], w.images[i])
		w.sweeps[i].advance(w.field)
	}
	return w.Solve(w.field, w.images, w.result)
}

// A part is a coefficient in x that is not zero.
type part struct {
	power  int32
	system *vandermonde
}

// weights returns the weight of each term of each part, on the progression that restart(twist) begins. They are solved
// unless a point will not do, and they fit unless the values show that the parts have other monomials.
func (w *walk) weights(parts []part, twist []uint32) (weights []uint32, solved, fits bool) {
	count := 0
	for _, p := range parts {
		count = max(count, len(p.system.master))
	}
	w.restart(twist)
	sums := make([]uint32, len(parts)*count)
	for j := range count {
		progress.Report(j, count)
		if solved := w.step(); !solved {
			return nil, false, false
		}
		for k, p := range parts {
			sums[k*count+j], w.result[p.power] = w.result[p.power], 0
		}
		if len(zp.Trim(w.result)) > 0 {
			return nil, true, false
		}
	}
	for k, p := range parts {
		more, fits := p.system.solve(w.field, sums[k*count:][:count])
		if !fits {
			return nil, true, false
		}
		weights = append(weights, more...)
	}
	return weights, true, true
}

// Image implements [Method].
func (s *Sparse) Image(f *zp.Field) ([]uint32, bool) {
	w := s.newWalk(f)
	find := w.refit
	if s.powers == nil {
		find = w.discover
	}
	weights, ok := find()
	if !ok {
		return nil, false
	}
	return evaluate(f, weights, s.columns, s.degrees, f.Inverses(w.start)), true
}

// refit finds the weights of known monomials.
func (w *walk) refit() ([]uint32, bool) {
	roots := evaluate(w.field, ones(len(w.powers)), w.columns, w.degrees, w.ratio)
	var parts []part
	start := int32(0)
	for _, r := range runsOf(w.powers) {
		system, distinct := newVandermonde(w.field, roots[start:r.end])
		if !distinct {
			return nil, false
		}
		parts, start = append(parts, part{r.target, system}), r.end
	}
	weights, solved, fits := w.weights(parts, nil)
	w.HasWrongMonomials = solved && !fits
	return weights, fits
}

// discover finds the monomials and their weights.
func (w *walk) discover() (weights []uint32, ok bool) {
	recurrences, ok := w.recurrences()
	if !ok {
		return nil, false
	}
	var parts []part
	var powers []int32
	for power, r := range recurrences {
		if r == nil {
			continue
		}
		roots, ok := w.field.Roots(r.current)
		if !ok {
			return nil, false
		}
		system, _ := newVandermonde(w.field, roots)
		more, _ := system.solve(w.field, r.values)
		parts, weights = append(parts, part{int32(power), system}), append(weights, more...)
		powers = append(powers, slices.Repeat([]int32{int32(power)}, len(roots))...)
	}
	if len(parts) == 0 {
		return nil, false
	}
	w.columns, ok = w.exponents(parts, weights)
	if ok {
		w.powers = powers
	}
	return weights, ok
}

// recurrences walks on until each coefficient's recurrence has settled. It is nil for a coefficient that is 0.
func (w *walk) recurrences() ([]*recurrence, bool) {
	all := make([]*recurrence, w.Width)
	w.restart(nil)
	for j, settled := 0, false; !settled; j++ {
		if j == w.mostPoints {
			w.mostPoints *= 2
			return nil, false
		}
		progress.Report(j, 0)
		if solved := w.step(); !solved {
			return nil, false
		}
		settled = true
		for power, value := range w.result {
			if j == 0 && value != 0 {
				all[power] = newRecurrence()
			}
			if r := all[power]; r != nil && (j == 0 || !r.settled()) {
				r.add(w.field, value)
				settled = settled && r.settled()
			}
		}
	}
	return all, true
}

// exponents reads the exponents of the terms, for as many parameters at a time as one logarithm can hold.
func (w *walk) exponents(parts []part, weights []uint32) (columns [][]int32, ok bool) {
	f := w.field
	unity, order := f.Unity()
	inverses := f.Prepare(f.Inverses(weights))
	for len(columns) < len(w.degrees) {
		twist, end := ones(len(w.degrees)), len(columns)
		for stride := 1; end < len(twist) && stride*(w.degrees[end]+1) <= order; end++ {
			twist[end], stride = f.Pow(unity, stride*min(1, w.degrees[end])), stride*(w.degrees[end]+1)
		}
		if end == len(columns) {
			panic(fault.Argument{Package: "interpolate", Problem: "degree too large"})
		}
		twisted, _, fits := w.weights(parts, twist)
		if !fits {
			return nil, false
		}
		f.MulEach(twisted, inverses)
		logs, ok := f.Logs(twisted)
		if !ok {
			return nil, false
		}
		for _, degree := range w.degrees[len(columns):end] {
			column := make([]int32, len(logs))
			for i, log := range logs {
				column[i], logs[i] = int32(log%(degree+1)), log/(degree+1)
			}
			columns = append(columns, column)
		}
	}
	return columns, true
}

// Poly implements [Method].
func (s *Sparse) Poly(coeffs []integer.Int) poly.Poly {
	return s.build(coeffs, s.columns, func(i int) (power, monomial int) { return int(s.powers[i]), i })
}
