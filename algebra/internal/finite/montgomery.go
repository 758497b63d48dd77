package finite

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/limb"
	"eliminant/algebra/internal/zp"
)

// wide is the arithmetic of an odd modulus p of n limbs, in the base B = 2^kernel.Bits.
//
// Following Montgomery, a number c is stored as c·R modulo p, with R = Bⁿ⁺¹, and dividing by B modulo p means adding
// the multiple of p that clears the lowest limb. One factor b of a product is first spread into the n numbers
// b/Bⁿ⁻¹, …, b/B, b modulo p, one to meet each limb of the other. A whole sum of products is then n dot products of
// limbs, hardly longer than p, and two more divisions by B reduce it.
type wide struct {
	Ring
	p        words
	clearer  uint64 // clearer·p ≡ −1 modulo B
	one      words
	rSquared words          // a product with it multiplies by R
	sums     []uint64       // scratch
	residues *residueSystem // for long products, once one is needed
}

func newWide(p *big.Int) *wide {
	k := &wide{Ring: Ring{p}}
	k.p = appendLimbs(nil, integer.FromBig(p), limb.Count(p.BitLen(), kernel.Bits))
	inverse, _ := Ring{big.NewInt(zp.Limit)}.Inverse(integer.New(-int64(k.p[0])))
	k.clearer, k.sums = inverse.Big().Uint64(), make([]uint64, len(k.p)+2)
	r := new(big.Int).Lsh(big.NewInt(1), 2*uint(len(k.p)+1)*kernel.Bits)
	k.rSquared = appendLimbs(nil, k.Residue(integer.FromBig(r)), len(k.p))
	k.one = k.encode([]integer.Int{integer.New(1)})
	return k
}

// appendLimbs appends n limbs of c, which is not negative.
func appendLimbs(a words, c integer.Int, n int) words {
	var room [8]int64
	end := len(a) + n
	for _, v := range limb.Append(room[:0], c, kernel.Bits) {
		a = append(a, uint32(v))
	}
	return append(a, make(words, end-len(a))...)
}

func (k *wide) encode(coeffs []integer.Int) words {
	a := make(words, 0, len(coeffs)*len(k.p))
	for _, c := range coeffs {
		if c.Sign() < 0 || c.BitLen() > k.M.BitLen() {
			c = k.Residue(c)
		}
		a = appendLimbs(a, c, len(k.p))
	}
	return k.Product(a, k.rSquared)
}

func (k *wide) decode(a words) (coeffs []integer.Int) {
	var store limb.Store
	plainOne, limbs := append(words{1}, make(words, len(k.p)-1)...), make([]int64, len(k.p))
	for i, v := range k.Product(a, plainOne) {
		limbs[i%len(limbs)] = int64(v)
		if (i+1)%len(limbs) == 0 {
			coeffs = append(coeffs, store.Join(limbs, kernel.Bits))
		}
	}
	return coeffs
}

// trim drops the last coefficients of a that are 0.
func (k *wide) trim(a words) words { return a[:(len(zp.Trim(a))+len(k.p)-1)/len(k.p)*len(k.p)] }

// A spread holds, for each place of a limb, that limb of the spread coefficients of a polynomial, from the top down.
type spread []words

// spread prepares b as a factor of products.
func (k *wide) spread(b words) spread {
	n := len(k.p)
	s, c := make(spread, n), k.sums[:n]
	for j := range s {
		s[j] = make(words, len(b))
	}
	for i := 0; i < len(b); i += n {
		for j := range c {
			c[j] = uint64(b[i+j])
		}
		for l := range n {
			multiple := c[0] * k.clearer & kernel.Mask
			carry := (c[0] + multiple*uint64(k.p[0])) >> kernel.Bits
			s[0][len(b)-1-i-l] = uint32(c[0])
			for j := 1; j < n; j++ {
				s[j][len(b)-1-i-l] = uint32(c[j])
				carry += c[j] + multiple*uint64(k.p[j])
				c[j-1], carry = carry&kernel.Mask, carry>>kernel.Bits
			}
			c[n-1] = carry
		}
	}
	return s
}

// dot sets the first coefficient of dst to the sum of the products of a with those of s from the given word on.
func (k *wide) dot(dst, a words, s spread, from int) {
	sums := k.sums
	clear(sums)
	for j, limbs := range s {
		high, low := kernel.Dot(a, limbs[from:])
		sums[j], sums[j+1] = sums[j]+low, high
	}
	for range 2 {
		multiple := sums[0] * k.clearer & kernel.Mask
		for j, v := range k.p {
			sums[j] += multiple * uint64(v)
		}
		sums[1] += sums[0] >> kernel.Bits
		sums = sums[1:]
	}
	k.settle(dst, sums)
}

// settle carries the limbs of a number between 0 and 2p − 1, which may be negative or long, and stores it reduced.
func (k *wide) settle(dst words, sums []uint64) {
	carry := int64(0)
	for j, v := range k.p {
		carry += int64(sums[j]) - int64(v)
		dst[j], carry = uint32(carry&kernel.Mask), carry>>kernel.Bits
	}
	if carry < 0 {
		carry = 0
		for j, v := range k.p {
			carry += int64(dst[j]) + int64(v)
			dst[j], carry = uint32(carry&kernel.Mask), carry>>kernel.Bits
		}
	}
}

// add adds b to a in place, or subtracts it.
func (k *wide) add(a, b words, subtract bool) {
	for i := 0; i < len(b); i += len(k.p) {
		for j, v := range k.p {
			term := uint64(b[i+j])
			if subtract {
				term = uint64(v) - term
			}
			k.sums[j] = uint64(a[i+j]) + term
		}
		k.settle(a[i:], k.sums)
	}
}

// reciprocal returns 1 over the leading coefficient of a, spread.
func (k *wide) reciprocal(a words) spread {
	inverse, _ := k.Inverse(k.decode(a[len(a)-len(k.p):])[0])
	return k.spread(k.encode([]integer.Int{inverse}))
}
