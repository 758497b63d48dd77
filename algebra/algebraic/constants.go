package algebraic

import (
	"errors"
	"maps"
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/syntax"
	"eliminant/internal/order"
)

// MaxDegree is the most that the degree of the field of a text's coefficients may be.
const MaxDegree = 64

// mostWritten bounds the degree of the field of the constants that the coefficients are written with. A root of
// x¹¹ + 2 is written with a radical, a cosine, a sine and i, which together have degree 220.
const mostWritten = 256

// ErrNoSuchRoot says that p has fewer than k distinct roots, in the constant root(p, k).
var ErrNoSuchRoot = errors.New("algebraic: the polynomial has no root with that number")

// A ConstantError says why a constant has no value. Err is [ErrNoSuchRoot], a [*numbers.NoInverseError], or another of
// the errors of package numbers.
type ConstantError struct {
	Constant syntax.Constant
	Err      error
}

func (e *ConstantError) Error() string { return e.Err.Error() }
func (e *ConstantError) Unwrap() error { return e.Err }

// Constants gives values in one field to the irrational constants that a [syntax.Reader] has met.
// Start one with Field set to the system in which the texts are read.
type Constants struct {
	Field  numbers.System
	values map[string]poly.Poly
	excess *ConstantError // for the constant that took the field past MaxDegree
}

// With returns c with its field grown to hold those of the reader's constants that are new to it.
// The error is a [*ConstantError]. The field may pass [MaxDegree]: see [Constants.WithinLimit].
func (c Constants) With(constants []syntax.Constant) (Constants, error) {
	pending := slices.DeleteFunc(slices.Clone(constants), func(constant syntax.Constant) bool {
		_, known := c.values[constant.Name]
		return known
	})
	if len(pending) == 0 {
		return c, nil
	}
	// The cosine of the finest angle comes first, since those of its multiples then need no new generator.
	order.Sort(pending, func(a, b syntax.Constant) int { return poly.Compare(fineness(b), fineness(a)) })
	grown := Constants{c.Field, map[string]poly.Poly{}, c.excess}
	maps.Copy(grown.values, c.values)
	for _, constant := range pending {
		field, value, err := grown.evaluate(constant)
		if err != nil {
			return c, &ConstantError{constant, err}
		}
		if grown.excess == nil && field.Degree() > MaxDegree {
			grown.excess = &ConstantError{constant, numbers.ErrTooLarge}
		}
		if field.Degree() > min(mostWritten, MaxDegree*grown.Field.Degree()) {
			return c, grown.excess
		}
		grown.Field, grown.values[constant.Name] = field, value
	}
	return grown, nil
}

// WithinLimit returns a [*ConstantError] if the coefficients of admitted polynomials generate a field past [MaxDegree].
// That may be smaller than the field of the constants: cos(2π/61) + i·sin(2π/61) has degree 60, not 120.
func (c Constants) WithinLimit(ps ...poly.Poly) error {
	if c.excess == nil {
		return nil
	}
	// The real factors of a polynomial of degree 12 are written with two conjugate roots, and have degree 66.
	names := c.Field.Names(ps...)
	if len(names) == 2 && len(c.Field.Generators()) == 2 && roots.Compare(names[0].Root.Conjugate(), names[1].Root) == 0 {
		return nil
	}
	// Almost any combination of the coefficients generates their field.
	if c.Field.HasDegreeAbove(combination(ps), MaxDegree) {
		return c.excess
	}
	return nil
}

// combination adds up all the coefficients of ps, with unequal weights. Those are primes at first, so that they
// seldom cancel.
func combination(ps []poly.Poly) (sum poly.Poly) {
	for k, p := range ps {
		if vars := numbers.Vars(p); len(vars) > 0 {
			p = combination(p.Coeffs(vars[0]))
		}
		sum = sum.Add(p.Times(whole(k*k + k + 41)))
	}
	return sum
}

// fineness returns the denominator of the angle whose cosine a constant is, and 0 for other constants.
func fineness(c syntax.Constant) poly.Poly {
	switch c.Kind {
	case syntax.Cosine:
		return poly.FromInteger(c.Arg.Denominator())
	case syntax.Sine:
		return poly.FromInteger(c.Arg.Sub(fraction(1, 2)).Denominator())
	}
	return poly.Poly{}
}

// evaluate returns a field above c's that holds the constant, and its value.
func (c Constants) evaluate(constant syntax.Constant) (numbers.System, poly.Poly, error) {
	s := c.Field
	arg, err := c.Admit(constant.Arg)
	if err != nil {
		return s, arg, err
	}
	switch constant.Kind {
	case syntax.ImaginaryUnit:
		return s.I()
	case syntax.Radical:
		return s.Root(arg, constant.Index)
	case syntax.Cosine:
		return s.Cos(arg)
	case syntax.Sine:
		return s.Sin(arg)
	case syntax.PolynomialRoot:
		return numberedRoot(s, arg, constant.Var, constant.Index)
	}
	// The only kind left is an inverse.
	if c.excess != nil {
		return s, arg, numbers.ErrTooLarge // an inverse is slow there, and no result is written with one
	}
	inverse, err := s.Invert(arg)
	return s, inverse, err
}

// numberedRoot returns the k-th of the distinct roots of f, from 1.
func numberedRoot(s numbers.System, f poly.Poly, x string, k int) (numbers.System, poly.Poly, error) {
	switch {
	case s.Kind() == numbers.Rational || s.Kind() == numbers.Modular:
		return s, poly.Poly{}, numbers.ErrNotAlgebraic
	case f.Degree(x) > MaxDegree:
		return s, poly.Poly{}, numbers.ErrTooLarge
	case k < 1 || k > f.Degree(x):
		return s, poly.Poly{}, ErrNoSuchRoot
	}
	zeros := s.Zeros(s.Quo(f, s.GCD(f, f.Derivative(x), x)), x)
	if k > len(zeros) {
		return s, poly.Poly{}, ErrNoSuchRoot
	}
	// A closed form is better, if it fits.
	if z := zeros[k-1]; z.MinPoly.TotalDegree()*s.Degree() <= MaxDegree {
		if n := In(s, z); n.Field.Degree() <= MaxDegree {
			return n.Field.Like(s), n.Value, nil
		}
	}
	return s.Adjoin(zeros[k-1])
}

// Admit returns a polynomial that was read, with values for its constants and reduced. The error is a
// [*numbers.NoInverseError] for a denominator, or [numbers.ErrNotReal] if the field is real and p is not.
func (c Constants) Admit(p poly.Poly) (poly.Poly, error) {
	for _, name := range p.Vars() {
		if value, isConstant := c.values[name]; isConstant {
			p = c.Field.Substitute(p, name, value)
		}
	}
	p, err := c.Field.Admit(p)
	if err == nil && c.Field.Kind() == numbers.Real && !c.Field.IsReal(p) {
		return p, numbers.ErrNotReal
	}
	return p, err
}
