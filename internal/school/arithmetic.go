package school

import (
	"math/big"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
	"eliminant/internal/order"
	"eliminant/internal/primes"
)

func whole(n int) integer.Int { return integer.New(int64(n)) }

// primeFactors returns the primes of a whole number that is not 0, and whether a short search found them all.
func primeFactors(n poly.Poly) ([]primes.Power, bool) {
	const allowance = 20000 // modular products
	value, isWhole := n.Integer()
	if !isWhole || value.IsZero() {
		return nil, false
	}
	f := primes.Factor(value.Abs(), allowance)
	return f.Primes, f.Rest == nil
}

// divisors lists the positive divisors of a whole number in order, or none if they are out of reach.
func divisors(n poly.Poly) []integer.Int {
	const most = 2000
	powers, found := primeFactors(n)
	if !found {
		return nil
	}
	all := []integer.Int{whole(1)}
	for _, p := range powers {
		count := len(all) * p.Exponent
		if count > most {
			return nil
		}
		for i := range count {
			all = append(all, all[i].Mul(p.Base))
		}
	}
	order.Sort(all, integer.Int.Cmp)
	return all
}

// rationalRootOf returns the real nth root of c, if both are rational.
func rationalRootOf(c poly.Poly, n int) (poly.Poly, bool) {
	r, ok := c.Rat()
	if !ok || r.Sign() < 0 && n%2 == 0 {
		return poly.Poly{}, false
	}
	root := poly.Fraction(arith.FloorRoot(integer.FromBig(r.Num()).Abs(), n), arith.FloorRoot(c.Denominator(), n))
	if r.Sign() < 0 {
		root = root.Neg()
	}
	return root, root.Pow(n).Equal(c)
}

// squareRoot returns a square root of the number c and a field that holds it, if the setting allows one.
func (s setting) squareRoot(c poly.Poly) (in numbers.System, root poly.Poly, found bool) {
	if s.in.Kind() == numbers.Modular {
		root, found = squareRootModulo(c, s.in.Modulus())
		return s.in, root, found
	}
	root, found = rationalRootOf(c, 2)
	if found || s.overRationals() {
		return s.in, root, found
	}
	in, root, err := s.in.Sqrt(c)
	if err == nil && holds(s.in, root) {
		return s.in, root, true // though the field may have grown on the way to it
	}
	return in, root, err == nil && s.adjoins
}

// holds reports whether a number of a larger field is written in the generators of this one.
func holds(in numbers.System, c poly.Poly) bool {
	return !slices.ContainsFunc(c.Vars(), func(name string) bool {
		return !slices.ContainsFunc(in.Generators(), func(g numbers.Generator) bool { return g.Name == name })
	})
}

// squareRootModulo returns the smaller square root of the residue c modulo an odd prime, if it has any.
func squareRootModulo(c poly.Poly, prime integer.Int) (poly.Poly, bool) {
	residue, _ := c.Integer()
	found := new(big.Int).ModSqrt(residue.Big(), prime.Big())
	if found == nil {
		return poly.Poly{}, false
	}
	root := integer.FromBig(found)
	if other := prime.Sub(root); other.Cmp(root) < 0 {
		root = other
	}
	return poly.FromInteger(root), true
}

// polynomialRoot returns a polynomial over p's field whose square is f, if there is one. Each next term of the
// root is the first term of what is left of f, divided by twice the root's first term.
func (p *piece) polynomialRoot(f poly.Poly) (root poly.Poly, found bool) {
	if f.IsZero() {
		return f, true
	}
	inField := setting{in: p.in, x: p.x}
	lead := monomials(f, p.x)[0]
	_, number, isSquare := inField.squareRoot(lead.number)
	start, evenPowers := lead.rootWith(number, 2)
	if !isSquare || !evenPowers {
		return poly.Poly{}, false
	}
	root = start.monomial()
	double := p.in.Add(root, root)
	for range maxTerms {
		rest := p.in.Sub(f, p.in.Mul(root, root))
		if rest.IsZero() {
			return root, true
		}
		next, divides := p.in.Divide(monomials(rest, p.x)[0].monomial(), double)
		if !divides {
			break
		}
		root = root.Add(next)
	}
	return poly.Poly{}, false
}
