package roots

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/primes"
)

// A Surd is the number P + Q·√D, where P and Q are rational and √D is i·√−D for a negative D.
// For a rational number, Q and D are 0.
//
// D is free of squares, unless it is so large that a short search cannot find its primes.
type Surd struct {
	P, Q poly.Poly
	D    integer.Int
}

// surds returns the roots of an irreducible polynomial of degree 1 or 2 with a positive leading coefficient,
// in the order of [Compare].
func surds(coeffs []integer.Int) []Surd {
	if len(coeffs) == 2 {
		return []Surd{{P: poly.Fraction(coeffs[0].Neg(), coeffs[1])}}
	}
	c, b, twiceA := coeffs[0], coeffs[1], coeffs[2].Add(coeffs[2])
	root, d := splitSquare(b.Mul(b).Sub(twiceA.Mul(c.Add(c))))
	p, q := poly.Fraction(b.Neg(), twiceA), poly.Fraction(root, twiceA)
	return []Surd{{p, q.Neg(), d}, {p, q, d}}
}

// splitSquare writes n ≠ 0 as root²·rest.
func splitSquare(n integer.Int) (root, rest integer.Int) {
	f := primes.FactorWithin(n.Abs(), primes.RadicandWork)
	root = integer.New(1)
	for _, p := range append(f.Primes, f.Rest...) {
		root = root.Mul(p.Base.Pow(p.Exponent / 2))
	}
	return root, n.Quo(root.Mul(root))
}
