package crt

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
)

// LiftFractions returns small fractions, over one denominator, with the given image in each field. They are a guess,
// which must be checked, and which is right once the primes' product is well above the square of their size.
func LiftFractions(fields []*zp.Field, images [][]uint32) (numerators []integer.Int, den integer.Int, ok bool) {
	modulus := Modulus(fields)
	return Fractions(Lift(fields, images), modulus, modulus.BitLen()/2-Margin)
}

// Fractions looks for fractions that are congruent to the residues, whose numerators and common denominator have
// about so many bits at most.
func Fractions(residues []integer.Int, modulus integer.Int, bits int) (numerators []integer.Int, den integer.Int, ok bool) {
	numerators, den = make([]integer.Int, len(residues)), integer.New(1)
	for i, residue := range residues {
		// The fractions mostly share their denominators, so few entries need more than the one found so far.
		_, scaled := residue.Mul(den).QuoRem(modulus)
		numerator, denominator := fraction(scaled, modulus, bits)
		den = den.Mul(denominator)
		if den.BitLen() > bits {
			return nil, den, false
		}
		if !denominator.IsOne() {
			for k := range i {
				numerators[k] = numerators[k].Mul(denominator)
			}
		}
		numerators[i] = numerator
	}
	return numerators, den, true
}

// fraction returns a fraction congruent to the residue, with a positive denominator and a numerator of at most so many
// bits. Each remainder of Euclid's algorithm is a known multiple of the residue, and the first that is short enough
// has the least multiplier.
func fraction(residue, modulus integer.Int, bits int) (numerator, denominator integer.Int) {
	last, lastDenominator := modulus, integer.Int{}
	numerator, denominator = residue, integer.New(1)
	for numerator.BitLen() > bits {
		quotient, remainder := last.QuoRem(numerator)
		last, numerator = numerator, remainder
		lastDenominator, denominator = denominator, lastDenominator.Sub(quotient.Mul(denominator))
	}
	if denominator.Sign() < 0 {
		return numerator.Neg(), denominator.Neg()
	}
	return numerator, denominator
}
