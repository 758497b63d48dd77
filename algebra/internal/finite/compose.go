package finite

import (
	"math"
	"math/big"
)

// mostInTable bounds the words in a table of powers, and with them the memory.
const mostInTable = 1 << 22

// shortSaving is about how many times less a product costs when one factor is short.
const shortSaving = 16

// residues are the polynomials modulo one of them.
type residues struct {
	*Field
	modulus words
	mul     func(a, b words) words
}

func (k *Field) modulo(modulus words) residues {
	return residues{k, modulus, k.multiplier(modulus)}
}

func (r residues) reduce(a words) words {
	_, remainder := r.QuoRem(a, r.modulus)
	return remainder
}

// pow returns aⁿ for n ≥ 1.
func (r residues) pow(a words, n *big.Int) words {
	power := a
	for bit := n.BitLen() - 2; bit >= 0; bit-- {
		power = r.mul(power, power)
		if n.Bit(bit) == 1 {
			power = r.mul(power, a)
		}
	}
	return power
}

// tabulates reports whether all the powers of h are cheap to list, since h is short.
func (r residues) tabulates(h words) bool {
	const alwaysShort, mostBeyond = 4, 32 // degrees
	return r.degree(h) <= alwaysShort+min(r.degree(r.modulus)/8, mostBeyond)
}

// frobenius returns the map from g to gᵖ, which is g(xp) if xp is xᵖ, for about so many uses.
func (r residues) frobenius(xp words, uses int) func(g words) words {
	// For a tiny prime, the power itself is cheaper than a table.
	if p := r.prime; uses*p.BitLen()*p.BitLen() < 2*r.degree(r.modulus) {
		return func(g words) words { return r.pow(g, p) }
	}
	return r.composer(xp, uses)
}

// composer returns the map from g to g(h), for about so many uses.
//
// With a table of the first m powers of h, each block of m coefficients of g is one linear combination, and
// Horner's rule in hᵐ joins the blocks. The size m balances the products in the table against those of all the uses.
// This is Brent and Kung's method.
func (r residues) composer(h words, uses int) func(g words) words {
	n := r.degree(r.modulus)
	if r.tabulates(h) {
		uses *= shortSaving
	}
	m := max(1, min(n, mostInTable/len(r.modulus), int(math.Sqrt(float64(n*uses)))))
	table, power := make([]words, m), r.one
	for i := range table {
		table[i], power = power, r.mul(power, h)
	}
	combine := r.combiner(table)
	return func(g words) words {
		block := m * r.width
		start := max(0, len(g)-1) / block * block
		value := combine(g[start:])
		for ; start > 0; start -= block {
			value = r.Sum(r.mul(value, power), combine(g[start-block:start]))
		}
		return value
	}
}
