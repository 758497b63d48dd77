package numbers

import (
	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
)

// A NoInverseError says that Value is 0, shares a factor with the modulus, or is not a number.
type NoInverseError struct{ Value poly.Poly }

func (e *NoInverseError) Error() string { return "numbers: " + e.Value.String() + " has no inverse" }

// Invert returns 1/c. The error is a [*NoInverseError].
func (s System) Invert(c poly.Poly) (poly.Poly, error) {
	if c.IsZero() || !IsNumber(c) {
		return poly.Poly{}, &NoInverseError{c}
	}
	if c.IsConstant() {
		return s.Admit(poly.Int(1).Quo(c))
	}
	s = s.holding(c)
	if s.top == nil {
		panic(notANumber)
	}
	t, relation := s.top.name, s.top.relation()
	switch {
	case s.top.degree == 2:
		// The other root of t's equation gives a cofactor whose product with c is free of t.
		cofactor := s.Substitute(c, t, poly.Var(t).Add(relation.Coeff(t, 1)).Neg())
		if inverse, err := s.Invert(s.Mul(c, cofactor)); err == nil {
			return s.Mul(cofactor, inverse), nil
		}
	case len(poly.VarsOf(c, relation)) == 1:
		if common, inverse, _ := gcd.Extended(c, relation); common.IsOne() {
			return inverse, nil
		}
	default:
		if inverse, ok := s.inverseByImages(c); ok {
			return inverse, nil
		}
	}
	return poly.Poly{}, &NoInverseError{c}
}

// An Inversion shows why Inverse is 1/c: the product of c and Cofactor is the whole number Product.
// In a number field, Cofactor is the product of c's other conjugates, up to a rational factor, and Inverse is
// Cofactor/Product. Modulo n, Cofactor is the inverse itself, and Product is 1 more than a multiple of n.
type Inversion struct{ Inverse, Cofactor, Product poly.Poly }

// Inversion is [System.Invert] with its reason.
func (s System) Inversion(c poly.Poly) (Inversion, error) {
	inverse, err := s.Invert(c)
	if err != nil {
		return Inversion{}, err
	}
	if s.modulus != nil {
		return Inversion{inverse, inverse, c.Mul(inverse)}, nil
	}
	cofactor := inverse.Numerator().Over(inverse.Content()).Times(c.Denominator())
	// The conjugate of a + b√d keeps a.
	if lastSign(cofactor) != lastSign(c) {
		cofactor = cofactor.Neg()
	}
	return Inversion{inverse, cofactor, s.Mul(c, cofactor)}, nil
}

// lastSign returns the sign of the last term of c ≠ 0.
func lastSign(c poly.Poly) int { return c.Integers()[c.Len()-1].Sign() }
