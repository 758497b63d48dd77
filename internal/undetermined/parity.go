package undetermined

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
	"eliminant/internal/fraction"
	"eliminant/internal/unknowns"
)

// useParity halves the unknowns of an even or odd fraction, if covering up alone would not find them all.
// With −x for x, each term of the form becomes one over the reflected base. The decomposition is unique,
// so that term is the one which stood there before, up to the sign of the parity.
func (f finder) useParity(d partial.Decomposition, x string) {
	const fewestUnknowns = 4
	hasConjugates := slices.ContainsFunc(f.Mirror, func(i int) bool { return i >= 0 }) // which halve them already
	if len(f.Unknowns) < fewestUnknowns || len(f.Unknowns) == len(d.Poles) || hasConjugates || f.Numbers.Kind() == numbers.Modular {
		return
	}
	f.Parity = parityOf(d.Whole.Remainder, x) * parityOf(d.Denominator, x)
	if f.Parity == 0 {
		return
	}
	for i, u := range f.Unknowns {
		reflected := atMinusX(d.Poles[u.Pole].Base, x)
		u.Pole = slices.IndexFunc(d.Poles, func(p partial.Pole) bool { return p.Base.Equal(reflected) || p.Base.Neg().Equal(reflected) })
		sign := arith.Signed(poly.Int(int64(f.Parity)), u.Degree)
		if !d.Poles[u.Pole].Base.Equal(reflected) {
			sign = arith.Signed(sign, u.Power)
		}
		image := slices.Index(f.Unknowns, u)
		e := unknowns.Equation{Coeffs: make([]fraction.Fraction, len(f.Unknowns))}
		e.Coeffs[i] = fraction.Of(sign.Neg())
		e.Coeffs[image] = f.Add(e.Coeffs[image], fraction.Of(poly.Int(1)))
		if image >= i && e.Unknowns() != nil {
			f.Symmetries = append(f.Symmetries, f.solver.Use(e))
		}
	}
}

func atMinusX(p poly.Poly, x string) poly.Poly { return p.Substitute(x, poly.Var(x).Neg()) }

// parityOf is 1 if p is even, −1 if it is odd, and otherwise 0.
func parityOf(p poly.Poly, x string) int {
	switch reflected := atMinusX(p, x); {
	case reflected.Equal(p):
		return 1
	case reflected.Neg().Equal(p):
		return -1
	}
	return 0
}
