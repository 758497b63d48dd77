// Package finite computes with polynomials in one variable modulo a prime of any size, and factors them.
//
// Start with [Field]. Factoring, in degrees.go, is written once for two kinds of arithmetic. A small prime uses package
// zp, through narrow.go. A large one has its numbers in montgomery.go, and its polynomials in wide.go, transform.go and
// halve.go. A [Ring] is the plain arithmetic of any modulus.
package finite

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
)

// A words polynomial lists its coefficients, constant term first, each in the same number of words.
// The last is not 0. With one word to a coefficient, it is the same as in package zp.
type words = zp.Poly

// arithmetic is that of polynomials modulo a prime. No method changes the polynomials that it is given.
type arithmetic interface {
	encode(coeffs []integer.Int) words
	decode(a words) []integer.Int
	Sum(a, b words) words
	Difference(a, b words) words
	Product(a, b words) words
	Derivative(a words) words
	QuoRem(a, b words) (quotient, remainder words)
	// GCD is monic.
	GCD(a, b words) words
	// multiplier returns the product modulo m, whose degree is positive.
	multiplier(m words) func(a, b words) words
	// combiner returns the sum of weights[i]·rows[i]. There may be fewer weights than rows.
	combiner(rows []words) func(weights words) words
}

// A Field holds the polynomials modulo a prime.
type Field struct {
	arithmetic
	prime  *big.Int
	width  int // words to a coefficient
	one, x words
}

// Small returns the field of a prime that fits half a word.
func Small(field *zp.Field) *Field {
	return &Field{arithmetic: narrow{field}, prime: big.NewInt(int64(field.P)), width: 1, one: words{1}, x: words{0, 1}}
}

// New returns the field of any prime.
func New(p *big.Int) *Field {
	if p.Cmp(big.NewInt(zp.Limit)) < 0 {
		return Small(zp.New(uint32(p.Int64())))
	}
	w := newWide(p)
	return &Field{arithmetic: w, prime: p, width: len(w.p), one: w.one, x: append(make(words, len(w.p)), w.one...)}
}

func (k *Field) degree(a words) int { return len(a)/k.width - 1 }

func (k *Field) monic(a words) words { return k.GCD(a, nil) }

func (k *Field) quo(a, b words) words {
	quotient, _ := k.QuoRem(a, b)
	return quotient
}

// Divide returns the quotient and the remainder of f by a g that is not 0 in k.
func (k *Field) Divide(f, g []integer.Int) (quotient, remainder []integer.Int) {
	q, r := k.QuoRem(k.encode(f), k.encode(g))
	return k.decode(q), k.decode(r)
}

// CommonDivisor returns the monic gcd of two polynomials that are not both 0 in k.
func (k *Field) CommonDivisor(f, g []integer.Int) []integer.Int {
	a, b := k.encode(f), k.encode(g)
	if w, isWide := k.arithmetic.(*wide); isWide { // a prime of one word has a half-gcd of its own
		a, b = w.shortened(a, b)
	}
	return k.decode(k.GCD(a, b))
}

// Factor returns the monic irreducible factors of a polynomial that is not 0 in k, and the power of each.
func (k *Field) Factor(coeffs []integer.Int) (bases [][]integer.Int, powers []int) {
	f := k.encode(coeffs)
	for scale := 1; k.degree(f) > 0; {
		// The derivative loses one copy of each factor, unless p divides its power.
		simple := k.quo(f, k.GCD(f, k.Derivative(f)))
		if k.degree(simple) == 0 {
			// Then f is a polynomial in xᵖ, and g(xᵖ) = g(x)ᵖ. No degree reaches a prime of several words.
			p := int(k.prime.Int64())
			for i := 0; i < len(f); i += p {
				f[i/p] = f[i]
			}
			f, scale = f[:k.degree(f)/p+1], scale*p
			continue
		}
		for _, base := range k.Separate(k.ByDegree(k.monic(simple))) {
			var power int
			f, power = k.divideOut(f, base)
			bases, powers = append(bases, k.decode(base)), append(powers, power*scale)
		}
	}
	return bases, powers
}

// Roots returns the roots of a polynomial that is not 0 in k, and the multiplicity of each. They are those of its
// gcd with xᵖ − x, so its other factors are never sought.
func (k *Field) Roots(coeffs []integer.Int) (roots []integer.Int, multiplicities []int) {
	f := k.monic(k.encode(coeffs))
	if k.degree(f) < 1 {
		return nil, nil
	}
	linear := k.GCD(f, k.Difference(k.modulo(f).pow(k.x, k.prime), k.x))
	if k.degree(linear) < 1 {
		return nil, nil
	}
	for _, base := range k.Separate([]Group{{Degree: 1, Count: k.degree(linear), product: linear}}) {
		var power int
		f, power = k.divideOut(f, base)
		roots = append(roots, Ring{M: k.prime}.Residue(k.decode(base)[0].Neg()))
		multiplicities = append(multiplicities, power)
	}
	return roots, multiplicities
}

// divideOut removes the highest power of base that divides f, by way of the highest power of its square.
func (k *Field) divideOut(f, base words) (rest words, power int) {
	rest, remainder := k.QuoRem(f, base)
	if len(remainder) > 0 {
		return f, 0
	}
	power = 1
	if k.degree(rest) >= 2*k.degree(base) {
		var pairs int
		rest, pairs = k.divideOut(rest, k.Product(base, base))
		power += 2 * pairs
	}
	if quotient, remainder := k.QuoRem(rest, base); len(remainder) == 0 {
		return quotient, power + 1
	}
	return rest, power
}
