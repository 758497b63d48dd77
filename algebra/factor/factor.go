// Package factor splits polynomials into irreducible factors: over the rationals in any number of variables,
// and modulo a prime in one.
//
// Results are proven and are the same on every run. Each is multiplied back before it is returned.
package factor

import (
	"eliminant/algebra/fault"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// A Factorization stands for its Unit times the product of its Factors.
type Factorization struct {
	Unit    poly.Poly // a number
	Factors []Factor  // with distinct bases, sorted by poly.Compare
}

// A Factor is a polynomial that is not constant, raised to a positive power.
type Factor struct {
	Base  poly.Poly
	Power int
}

// Of returns the factorization of f into polynomials that are irreducible over the rationals. Each has coprime
// integer coefficients, and a positive first term when x is the main variable. A number, even 0, has no factors.
func Of(f poly.Poly, x string) Factorization { return factorization(f, x, split) }

// factorization completes the factors that method finds for f's primitive part, whatever their signs, and checks them.
func factorization(f poly.Poly, x string, method func(poly.Poly) []Factor) Factorization {
	if f.IsConstant() {
		return Factorization{Unit: f}
	}
	unit, primitive := f.Primitive(x)
	factors := method(primitive)
	for i := range factors {
		_, factors[i].Base = factors[i].Base.Primitive(x)
	}
	if !product(factors).Equal(primitive) {
		panic(mismatch)
	}
	return sorted(unit, factors)
}

var mismatch = fault.Internal{Package: "factor", Problem: "the factors do not multiply back"}

func sorted(unit poly.Poly, factors []Factor) Factorization {
	order.Sort(factors, func(a, b Factor) int { return poly.Compare(a.Base, b.Base) })
	return Factorization{unit, factors}
}

// product multiplies out factors.
func product(factors []Factor) poly.Poly {
	powers := make([]poly.Poly, len(factors))
	for i, factor := range factors {
		powers[i] = factor.Base.Pow(factor.Power)
	}
	return poly.Product(powers...)
}

// split returns the irreducible factors of f, which is primitive, up to their signs.
func split(f poly.Poly) []Factor {
	if f.IsConstant() {
		return nil
	}
	spacing := monomial.SpacingOf(f, f.Vars())
	factors := variables(spacing)
	f = spacing.Deflate(f)
	if f.IsConstant() {
		return factors
	}
	return append(factors, refine(splitByShape(f), func(g poly.Poly) []Factor { return splitInflated(g, spacing) })...)
}

// variables returns the factors of the lowest monomial.
func variables(spacing monomial.Spacing) []Factor {
	var factors []Factor
	for v, e := range spacing.Lowest {
		if e > 0 {
			factors = append(factors, Factor{poly.Var(spacing.Vars[v]), e})
		}
	}
	return factors
}

// splitByShape factors f, which has no monomial factor, in as few variables as its terms allow.
func splitByShape(f poly.Poly) []Factor {
	if len(f.Vars()) == 1 {
		return splitUnivariate(f)
	}
	if factors, ok := splitByContent(f); ok {
		return factors
	}
	if fewer, back, ok := flatten(f); ok {
		return refine(split(fewer), func(g poly.Poly) []Factor { return eachOnce(back(g)) })
	}
	return splitMultivariate(f)
}

// refine replaces the base of each factor by its parts.
func refine(factors []Factor, parts func(poly.Poly) []Factor) []Factor {
	var refined []Factor
	for _, factor := range factors {
		for _, part := range parts(factor.Base) {
			refined = append(refined, Factor{part.Base, part.Power * factor.Power})
		}
	}
	return refined
}

// eachOnce returns each of bases to the power 1.
func eachOnce(bases ...poly.Poly) []Factor {
	factors := make([]Factor, len(bases))
	for i, base := range bases {
		factors[i] = Factor{base, 1}
	}
	return factors
}

// Product multiplies out the unit and the factors.
func (f Factorization) Product() poly.Poly { return f.Unit.Mul(product(f.Factors)) }
