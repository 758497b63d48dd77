package factor

import (
	"math/big"

	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/internal/cyclotomic"
)

// splitUnivariate factors f, which is primitive, has one variable and is not divisible by it.
func splitUnivariate(f poly.Poly) []Factor {
	x := poly.MainVar(f)
	if f.Degree(x) == 1 {
		return eachOnce(f)
	}
	if factors, ok := splitCyclotomic(f, x); ok {
		return factors
	}
	if parts := yun(f, x); len(parts) > 1 || parts[0].Power > 1 {
		return refine(parts, split)
	}
	if part, ok := symmetricPart(f, x); ok {
		return refine(eachOnce(part, f.Quo(part)), split)
	}
	return splitSquareFree(f, x, false)
}

// leastForSymmetry is the degree from which two more gcds cost nothing next to the factoring.
const leastForSymmetry = 64

// symmetricPart finds a proper divisor of f whose roots come in pairs α and −α, or α and 1/α.
// Alone, such a part may have a shortcut; and it tends to have many factors modulo every prime.
func symmetricPart(f poly.Poly, x string) (part poly.Poly, ok bool) {
	if f.Degree(x) < leastForSymmetry {
		return part, false
	}
	mirrored := f.Dense()
	for i := 1; i < len(mirrored); i += 2 {
		mirrored[i] = mirrored[i].Neg()
	}
	for _, image := range []poly.Poly{poly.FromDense(x, mirrored), f.Transpose(x)} {
		part = gcd.Of(f, image)
		if part.Has(x) && part.Degree(x) < f.Degree(x) {
			return part, true
		}
	}
	return part, false
}

// splitSquareFree is splitUnivariate for a square-free f of degree at least 2. See vanHoeij for mirrored.
func splitSquareFree(f poly.Poly, x string, mirrored bool) []Factor {
	if f.Degree(x) == 2 {
		return splitQuadratic(f, x)
	}
	return eachOnce(vanHoeij(f, x, mirrored)...)
}

// splitQuadratic uses 4a·(ax² + bx + c) = (2ax + b)² − (b² − 4ac).
func splitQuadratic(f poly.Poly, x string) []Factor {
	coeffs := f.Dense()
	discriminant := coeffs[1].Mul(coeffs[1]).Sub(integer.New(4).Mul(coeffs[0]).Mul(coeffs[2]))
	root, ok := squareRoot(discriminant)
	if !ok {
		return eachOnce(f)
	}
	_, g := f.Derivative(x).Add(poly.FromInteger(root)).Primitive(x)
	return eachOnce(g, f.Quo(g))
}

// residueTests is how many primes may show that a number is no square, before the slow root is taken.
const residueTests = 12

func squareRoot(n integer.Int) (root integer.Int, ok bool) {
	for i := range residueTests {
		if field := zp.Nth(i); field.Pow(crt.Residue(n, field), int(field.P/2)) > 1 {
			return root, false
		}
	}
	root = integer.FromBig(new(big.Int).Sqrt(n.Abs().Big()))
	return root, root.Mul(root).Equal(n)
}

// splitCyclotomic factors f if it is a product of cyclotomic polynomials. These are irreducible, and yet they have
// many factors modulo every prime.
func splitCyclotomic(f poly.Poly, x string) ([]Factor, bool) {
	powers, ok := cyclotomic.Powers(f)
	if !ok {
		return nil, false
	}
	var factors []Factor
	for k, power := range powers {
		if power > 0 {
			factors = append(factors, Factor{cyclotomic.Polynomial(k, x), power})
		}
	}
	return factors, true
}
