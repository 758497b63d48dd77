package numbers

import (
	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// SquareFree is [factor.SquareFree] in a field, with the bases normalized as by [System.Normal].
// It panics modulo a number that is not prime.
func (s System) SquareFree(f poly.Poly, x string) factor.Factorization {
	switch {
	case s.kind == Rational:
		return factor.SquareFree(f, x)
	case s.modulus != nil && !s.modulus.prime:
		panic(fault.Argument{Package: "numbers", Problem: "square-free parts need a prime modulus"})
	case s.isPlain(f):
		return s.checked(f, x, factor.SquareFree(f, x).Factors)
	}
	return s.checked(f, x, s.squareFree(f))
}

// squareFree is Musser's method. The gcd of f and its derivatives holds each factor once less than f does. But modulo
// p it keeps a factor whole if p divides its power, and such factors are left over at the end as a p-th power.
func (s System) squareFree(f poly.Poly) []factor.Factor {
	if IsNumber(f) {
		return nil
	}
	if fewer, y, ok := dehomogenized(f); ok {
		parts := s.squareFree(fewer)
		for i, part := range parts {
			parts[i].Base = homogenized(part.Base, y)
		}
		return parts
	}
	repeated := f
	for _, x := range Vars(f) {
		repeated = s.GCD(repeated, s.Derivative(f, x), x)
	}
	var parts []factor.Factor
	for power, left := 1, s.Quo(f, repeated); !IsNumber(left); power++ {
		progress.Report(power, 0)
		again := s.GCD(left, repeated, MainVar(f))
		if part := s.Quo(left, again); !IsNumber(part) {
			parts = append(parts, factor.Factor{Base: part, Power: power})
		}
		left, repeated = again, s.Quo(repeated, again)
	}
	if IsNumber(repeated) {
		return parts
	}
	// Modulo p, g(xᵖ, yᵖ, …) = g(x, y, …)ᵖ.
	p := int(s.modulus.M.Int64())
	root := monomial.Map(repeated, repeated.Vars(), func(exps []int) {
		for v := range exps {
			exps[v] /= p
		}
	})
	for _, part := range s.squareFree(root) {
		parts = append(parts, factor.Factor{Base: part.Base, Power: part.Power * p})
	}
	return parts
}
