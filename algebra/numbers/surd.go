package numbers

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
	"eliminant/internal/order"
	"eliminant/internal/primes"
)

// A surd is a product of rational powers of primes, such as 2^(1/2)·3^(2/3). Once simplified, its bases ascend and
// its exponents lie strictly between 0 and 1, so that equal numbers look the same.
type surd []primePower

// A primePower is base^(num/den).
type primePower struct {
	base     integer.Int
	num, den int
	unsplit  bool // the base is too large to factor, and may not be prime
}

// rootOfRational returns c^(1/index) for a positive rational c, not yet simplified.
func rootOfRational(c poly.Poly, index int) surd {
	root := func(n integer.Int) (r surd) {
		f := primes.FactorWithin(n, primes.RadicandWork)
		for i, p := range slices.Concat(f.Primes, f.Rest) {
			r = append(r, primePower{base: p.Base, num: p.Exponent, den: index, unsplit: i >= len(f.Primes)})
		}
		return r
	}
	return append(root(c.Content()), root(c.Denominator()).power(-1, 1)...)
}

// power returns r^(num/den), not yet simplified.
func (r surd) power(num, den int) surd {
	raised := slices.Clone(r)
	for i := range raised {
		raised[i].num *= num
		raised[i].den *= den
	}
	return raised
}

// simplify writes a product of surds as a rational times a simplified surd.
func simplify(factors ...surd) (poly.Poly, surd) {
	all := slices.Concat(factors...)
	order.Sort(all, func(a, b primePower) int { return a.base.Cmp(b.base) })
	outside, inside := poly.Int(1), surd{}
	for i := 0; i < len(all); {
		p := all[i]
		for i++; i < len(all) && all[i].base.Equal(p.base); i++ {
			p.num, p.den = lowestTerms(p.num*all[i].den+all[i].num*p.den, p.den*all[i].den)
		}
		rest := remainder(p.num, p.den)
		if whole := (p.num - rest) / p.den; whole >= 0 {
			outside = outside.Times(p.base.Pow(whole))
		} else {
			outside = outside.Over(p.base.Pow(-whole))
		}
		p.num, p.den = lowestTerms(rest, p.den)
		if rest != 0 {
			inside = append(inside, p)
		}
	}
	return outside, inside
}

// remainder is a modulo n, from 0 to n − 1.
func remainder(a, n int) int { return (a%n + n) % n }

func lowestTerms(num, den int) (int, int) {
	common := arith.GCD(num, den)
	return num / common, den / common
}

// index returns the least power of a simplified surd that is whole.
func (r surd) index() int {
	index := 1
	for _, p := range r {
		index = arith.LCM(index, p.den)
	}
	return index
}

// radical writes a simplified surd as radicand^(1/index).
func (r surd) radical() (radicand integer.Int, index int) {
	radicand, index = integer.New(1), r.index()
	for _, p := range r {
		radicand = radicand.Mul(p.base.Pow(p.num * index / p.den))
	}
	return radicand, index
}

func (r surd) equal(other surd) bool {
	return slices.EqualFunc(r, other, func(a, b primePower) bool {
		return a.base.Equal(b.base) && a.num == b.num && a.den == b.den
	})
}

func (r surd) hasOnlyPrimes() bool {
	return !slices.ContainsFunc(r, func(p primePower) bool { return p.unsplit })
}

// A surdMonomial is a product of generators whose value is a simplified surd.
type surdMonomial struct {
	monomial poly.Poly
	value    surd
}

// surdMonomials lists the members of the field's basis that are surds.
func (s System) surdMonomials() []surdMonomial {
	all := []surdMonomial{{poly.Int(1), nil}}
	for _, g := range s.generators() {
		if g.shape != plainRadical {
			continue
		}
		for _, m := range all {
			for e := 1; e < g.degree; e++ {
				outside, inside := simplify(m.value, g.surd.power(e, 1))
				all = append(all, surdMonomial{m.monomial.Shift(g.name, e).Quo(outside), inside})
			}
		}
	}
	return all
}

// withSurd returns a field that holds a product of surds, and that number.
//
// Its equation is xᵈ − m, for the least power m that is a rational multiple of a member of the basis. In a field of
// such radicals alone, with or without i, that is irreducible: real radicals are linearly independent unless two have a
// rational ratio.
func (s System) withSurd(factors ...surd) (System, poly.Poly) {
	outside, r := simplify(factors...)
	known, index := s.surdMonomials(), r.index()
	independent := r.hasOnlyPrimes() && s.find(func(g *generator) bool {
		return g.shape != imaginaryUnit && (g.shape != plainRadical || !g.surd.hasOnlyPrimes())
	}) == nil
	for d := 1; ; d++ {
		if index%d != 0 {
			continue
		}
		whole, rest := simplify(r.power(d, 1))
		if at := slices.IndexFunc(known, func(m surdMonomial) bool { return m.value.equal(rest) }); at >= 0 {
			binomial := poly.Power(unknown, d).Sub(known[at].monomial.Mul(whole))
			s, value := s.adjoin(equationOf(binomial, independent), meaning{shape: plainRadical, surd: r})
			return s, value.Mul(outside)
		}
	}
}

// asSurd returns a positive number as a rational times a surd, if it is one term of that kind.
func (s System) asSurd(c poly.Poly) (rational poly.Poly, r surd, ok bool) {
	if c.Len() != 1 {
		return rational, nil, false
	}
	for _, g := range s.generators() {
		if e := c.Degree(g.name); e > 0 && g.shape == plainRadical {
			r, c = append(r, g.surd.power(e, 1)...), c.Lead(g.name)
		}
	}
	return c, r, c.IsConstant()
}
