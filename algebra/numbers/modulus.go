package numbers

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A modulus is the n of a system modulo n.
type modulus struct {
	finite.Ring
	prime bool
	small *zp.Field // for a prime that fits half a word
}

func newModulus(n integer.Int) *modulus {
	m := &modulus{Ring: finite.Ring{M: n.Big()}, prime: finite.IsPrime(n.Big())}
	if p, fits := n.Int64(); m.prime && fits && p < zp.Limit {
		m.small = zp.New(uint32(p))
	}
	return m
}

func (m *modulus) reduce(p poly.Poly) (poly.Poly, error) {
	if !p.IsIntegral() {
		inverse, ok := m.Inverse(p.Denominator())
		if !ok {
			return poly.Poly{}, &NoInverseError{poly.FromInteger(p.Denominator())}
		}
		p = p.Numerator().Times(inverse)
	}
	n, vars := integer.FromBig(m.M), p.Vars()
	if !slices.ContainsFunc(p.Integers(), func(c integer.Int) bool { return c.Sign() < 0 || c.Cmp(n) >= 0 }) {
		return p, nil
	}
	b := poly.NewBuilder(vars)
	for exps, c := range p.Terms(vars) {
		if residue := arith.Residue(c, n); !residue.IsZero() {
			b.Add(exps, residue)
		}
	}
	return b.Poly(), nil
}

// inWords returns f and g as the kernels hold them, if s is a small prime field and x is their only variable.
func (s System) inWords(f, g poly.Poly, x string) (a, b zp.Poly, ok bool) {
	if s.modulus == nil || s.modulus.small == nil || !inOneVariable(x, f, g) {
		return nil, nil, false
	}
	return crt.NewVector(f.Dense()).Mod(s.modulus.small), crt.NewVector(g.Dense()).Mod(s.modulus.small), true
}

func fromWords(a zp.Poly, x string) poly.Poly {
	coeffs := make([]integer.Int, len(a))
	for i, c := range a {
		coeffs[i] = integer.New(int64(c))
	}
	return poly.FromDense(x, coeffs)
}

// inOneVariable reports whether ps have no variable but x.
func inOneVariable(x string, ps ...poly.Poly) bool {
	vars := Vars(ps...)
	return len(vars) == 0 || len(vars) == 1 && vars[0] == x
}
