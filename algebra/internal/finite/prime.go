package finite

import (
	"math/big"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
	"eliminant/internal/arith"
)

// IsPrime runs the Baillie–PSW test. It is exact below 2⁶⁴, and no composite is known to pass it.
// The one in math/big would link all of fmt into the program.
//
// Modulo a prime n, the number 2 has an order that divides n − 1. If P² − 4 is no square, a root of x² − Px + 1
// has an order that divides n + 1. The second check is the extra strong Lucas test.
func IsPrime(n *big.Int) bool {
	if n.Cmp(big.NewInt(zp.Limit)) < 0 {
		return n.Sign() > 0 && zp.IsPrime(uint32(n.Int64()))
	}
	if n.Bit(0) == 0 {
		return false
	}
	k, one := New(n), integer.New(1)
	if !k.hasOrderDividing(new(big.Int).Sub(n, one.Big()), integer.New(-2), one) {
		return false
	}
	for p := int64(3); ; p++ {
		if symbol := jacobi(big.NewInt(p*p-4), n); symbol <= 0 {
			return symbol < 0 && k.hasOrderDividing(new(big.Int).Add(n, one.Big()), one, integer.New(-p), one)
		}
	}
}

// hasOrderDividing reports whether x to an even power is 1 modulo a monic polynomial, and gets there as it must
// in a field, where the only square roots of 1 are ±1.
func (k *Field) hasOrderDividing(exponent *big.Int, modulus ...integer.Int) bool {
	r, twos := k.modulo(k.encode(modulus)), exponent.TrailingZeroBits()
	power := r.pow(r.reduce(k.x), new(big.Int).Rsh(exponent, twos))
	if slices.Equal(power, k.one) {
		return true
	}
	for ; twos > 0 && len(k.Sum(power, k.one)) > 0; twos-- {
		power = r.mul(power, power)
	}
	return twos > 0
}

// jacobi returns the Jacobi symbol of a ≥ 0 over an odd n > 0.
func jacobi(a, n *big.Int) int {
	a = new(big.Int).Mod(a, n)
	if a.Sign() == 0 {
		if n.BitLen() == 1 {
			return 1
		}
		return 0
	}
	twos := a.TrailingZeroBits()
	a.Rsh(a, twos)
	// Each 2 changes the sign if n is ±3 modulo 8. So does the exchange of a and n, if both are 3 modulo 4.
	flips := twos*(n.Bit(1)^n.Bit(2)) + a.Bit(1)*n.Bit(1)
	return arith.MinusOneTo(int(flips)) * jacobi(n, a)
}
