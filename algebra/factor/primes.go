package factor

import (
	"iter"
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/zp"
)

// goodPrimes yields small odd primes p ≡ 1 mod q, each with the monic image of f, modulo which f keeps its first and
// last terms and stays square-free. Small primes are the quickest to factor by.
func goodPrimes(f []integer.Int, q int) iter.Seq2[*zp.Field, zp.Poly] {
	return func(yield func(*zp.Field, zp.Poly) bool) {
		coeffs := crt.NewVector(f)
		for p := q + 1; p < zp.Limit; p += q {
			if p == 2 || !zp.IsPrime(uint32(p)) {
				continue
			}
			field := zp.New(uint32(p))
			image := zp.Poly(coeffs.Mod(field))
			if image[0] == 0 || image.Lead() == 0 {
				continue
			}
			isSquareFree := len(field.GCD(image, field.Derivative(image))) <= 1
			if isSquareFree && !yield(field, field.Monic(image)) {
				return
			}
			// Many roots need a field of many more elements to stay apart, so the next prime is a quarter larger.
			if !isSquareFree && p < zp.Limit>>6 {
				p += p / (4 * q) * q
			}
		}
	}
}

// mostPrimes bounds the search for a prime with few factors.
const mostPrimes = 7

// localFactors returns the monic factors of f modulo a good prime where they are few,
// or none if their degrees show that f is irreducible. Lifting them will take about so many bits.
func localFactors(f []integer.Int, bits int) (*zp.Field, []zp.Poly) {
	var best *zp.Field
	var groups []finite.Group
	n, tries, fewest := len(f)-1, 0, len(f)
	possible := big.NewInt(-1) // has a bit for each degree that a true factor may have
	for field, image := range goodPrimes(f, 1) {
		found := finite.Small(field).ByDegree(image)
		count := 0
		for _, group := range found {
			count += group.Count
		}
		// The bits of 0 and n are always there.
		possible.And(possible, finite.ProductDegrees(found))
		if new(big.Int).Rsh(possible, 1).TrailingZeroBits() == uint(n-1) {
			return nil, nil
		}
		if count < fewest {
			best, groups, fewest = field, found, count
		}
		tries++
		if tries == mostPrimes || float64(tries) > worthTrying(n, fewest, bits, field.P) {
			break
		}
	}
	return best, finite.Small(best).Separate(groups)
}

// worthTrying returns how many primes like p take a tenth of the time to lift and recombine so many factors.
// Primes cost n³, times up to five as they grow; the lattice costs r⁴; and lifting is quadratic in n and in the digits.
func worthTrying(degree, factors, bits int, p uint32) float64 {
	n, r, digits := float64(degree), float64(factors), float64(bits)/zp.PrimeBits
	return (r*r*r*r + n*n*digits*digits/4) / (n*n*n*(1+float64(min(p, 64))/16) + 1e5)
}
