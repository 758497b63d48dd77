package finite

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A Ring is the integers modulo M, of any size. Its polynomials list their coefficients, constant term first.
type Ring struct{ M *big.Int }

// Residue returns the number between 0 and M − 1 that is congruent to c.
func (r Ring) Residue(c integer.Int) integer.Int { return arith.Residue(c, integer.FromBig(r.M)) }

// Inverse returns 1/c, if it exists.
func (r Ring) Inverse(c integer.Int) (inverse integer.Int, ok bool) {
	if v := new(big.Int).ModInverse(c.Big(), r.M); v != nil {
		return integer.FromBig(v), true
	}
	return inverse, false
}

// Symmetric returns the integer of least size that is congruent to c.
func (r Ring) Symmetric(c integer.Int) integer.Int {
	c = r.Residue(c)
	if below := c.Sub(integer.FromBig(r.M)); below.Abs().Cmp(c) < 0 {
		return below
	}
	return c
}

// Product returns the product of one or more polynomials, with residues for coefficients.
func (r Ring) Product(factors ...[]integer.Int) []integer.Int {
	whole := factors[0]
	if half := len(factors) / 2; half > 0 {
		whole = poly.FromDense("x", r.Product(factors[:half]...)).Mul(poly.FromDense("x", r.Product(factors[half:]...))).Dense()
	}
	reduced, length := make([]integer.Int, len(whole)), 0
	for i, c := range whole {
		reduced[i] = r.Residue(c)
		if !reduced[i].IsZero() {
			length = i + 1
		}
	}
	return reduced[:length]
}

// Scaled returns c·a.
func (r Ring) Scaled(a []integer.Int, c integer.Int) []integer.Int {
	return r.Product(a, []integer.Int{c})
}
