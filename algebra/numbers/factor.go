package numbers

import (
	"cmp"
	"errors"

	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// ErrNotField says that a system is not known to be a field, so that factors have no sure meaning in it.
var ErrNotField = errors.New("numbers: not a field")

// Factor splits f into polynomials that are irreducible over the field s itself: over ℚ(√2), say, not over all the
// reals. They are normalized as by [System.Normal]. The errors are [ErrNotField] and [ErrTooLarge].
func (s System) Factor(f poly.Poly, x string) (factor.Factorization, error) {
	switch {
	case !s.IsField():
		return factor.Factorization{}, ErrNotField
	case s.kind == Rational:
		return factor.Of(f, x), nil
	case s.modulus != nil && len(f.Vars()) <= 1:
		return factor.Modulo(f, s.modulus.M)
	}
	var factors []factor.Factor
	for _, part := range s.coarseFactors(f, x) {
		bases, err := s.splitSquareFree(part.Base)
		if err != nil {
			return factor.Factorization{}, err
		}
		for _, base := range bases {
			factors = append(factors, factor.Factor{Base: base, Power: part.Power})
		}
	}
	return s.checked(f, x, factors), nil
}

// coarseFactors returns coprime square-free factors of f, which are irreducible over the rationals if f is rational.
func (s System) coarseFactors(f poly.Poly, x string) []factor.Factor {
	if _, monic := s.Monic(f, x); s.isPlain(monic) {
		return factor.Of(monic, x).Factors
	}
	return s.squareFree(f)
}

// splitSquareFree returns the irreducible factors of a square-free f.
func (s System) splitSquareFree(f poly.Poly) ([]poly.Poly, error) {
	var all []poly.Poly
	for !IsNumber(f) {
		x := MainVar(f)
		content := s.content(f, x, poly.Poly{})
		_, primitive := s.Monic(s.Quo(f, content), x)
		f = content
		factors, err := s.splitPrimitive(primitive, x)
		if err != nil {
			return nil, err
		}
		all = append(all, factors...)
	}
	return all, nil
}

// splitPrimitive factors f, which is monic and square-free, and has no factor free of x.
func (s System) splitPrimitive(f poly.Poly, x string) ([]poly.Poly, error) {
	if f.Degree(x) == 1 {
		return []poly.Poly{f}, nil
	}
	if fewer, y, ok := dehomogenized(f); ok {
		factors, err := s.splitSquareFree(fewer)
		for i, g := range factors {
			factors[i] = homogenized(g, y)
		}
		return factors, err
	}
	if s.modulus != nil {
		return s.byPacking(f, x)
	}
	return s.byNorms(f, x), nil
}

// dehomogenized puts 1 for the last of several variables, y, if [homogenized] gives f back. The factors of such a
// polynomial are homogeneous too, so they can be found without y.
func dehomogenized(f poly.Poly) (fewer poly.Poly, y string, ok bool) {
	vars := Vars(f)
	if len(vars) < 2 {
		return f, "", false
	}
	y = vars[len(vars)-1]
	fewer = f.Substitute(y, poly.Int(1))
	return fewer, y, homogenized(fewer, y).Equal(f)
}

// homogenized raises each term of p to its total degree with a power of the new variable y.
func homogenized(p poly.Poly, y string) poly.Poly {
	var terms []poly.Poly
	degree := TotalDegree(p)
	for _, part := range byMonomial(p) {
		terms = append(terms, part.coeff.Mul(part.monomial).Shift(y, degree-part.monomial.TotalDegree()))
	}
	return poly.Sum(terms...)
}

// checked makes f's factors monic, sorts them, and multiplies them back.
func (s System) checked(f poly.Poly, x string, factors []factor.Factor) factor.Factorization {
	unit := firstNumber(f, x)
	powers := []poly.Poly{unit}
	for i, part := range factors {
		_, factors[i].Base = s.Monic(part.Base, x)
		powers = append(powers, s.Pow(factors[i].Base, part.Power))
	}
	if !s.Mul(powers...).Equal(f) {
		panic(fault.Internal{Package: "numbers", Problem: "the factors do not multiply back"})
	}
	order.Sort(factors, func(a, b factor.Factor) int {
		return cmp.Or(TotalDegree(a.Base)-TotalDegree(b.Base), poly.Compare(a.Base, b.Base))
	})
	return factor.Factorization{Unit: unit, Factors: factors}
}
