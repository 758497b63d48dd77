package factor

import (
	"errors"
	"math/big"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/poly"
)

// The errors of [Modulo].
var (
	ErrComposite        = errors.New("factor: the modulus is not a prime")
	ErrSeveralVariables = errors.New("factor: more than one variable modulo a prime")
	ErrDenominator      = errors.New("factor: the modulus divides a denominator")
)

// Modulo returns the factorization of f, a polynomial in one variable, modulo the prime p. The factors are monic and
// irreducible modulo p. Their coefficients and the unit lie between 0 and p − 1.
//
// That p is prime is proven below 2⁶⁴. Above, it rests on the Baillie–PSW test, which no known composite passes.
func Modulo(f poly.Poly, p *big.Int) (Factorization, error) {
	if p == nil || !finite.IsPrime(p) {
		return Factorization{}, ErrComposite
	}
	if len(f.Vars()) > 1 {
		return Factorization{}, ErrSeveralVariables
	}
	ring, x := finite.Ring{M: p}, poly.MainVar(f)
	inverse, ok := ring.Inverse(f.Denominator())
	if !ok {
		return Factorization{}, ErrDenominator
	}
	coeffs := ring.Scaled(f.Dense(), inverse)
	if len(coeffs) == 0 {
		return Factorization{}, nil
	}

	var factors []Factor
	unit := coeffs[len(coeffs)-1:]
	// To multiply back, each power is taken as a product of repeated squares.
	squares := [][]integer.Int{unit}
	bases, powers := finite.New(p).Factor(coeffs)
	for i, base := range bases {
		factors = append(factors, Factor{poly.FromDense(x, base), powers[i]})
		for n := powers[i]; n > 0; n /= 2 {
			if n%2 == 1 {
				squares = append(squares, base)
			}
			if n > 1 {
				base = ring.Product(base, base)
			}
		}
	}
	if !slices.EqualFunc(ring.Product(squares...), coeffs, integer.Int.Equal) {
		panic(mismatch)
	}
	return sorted(poly.FromDense(x, unit), factors), nil
}
