// Package arith holds the small facts about whole numbers that several packages need.
package arith

import (
	"math"
	"math/big"

	"eliminant/algebra/integer"
)

// GCD returns the greatest common divisor of a and b. It is never negative.
func GCD(a, b int) int {
	for a != 0 {
		a, b = b%a, a
	}
	return max(b, -b)
}

// LCM returns the least common multiple of two positive numbers.
func LCM(a, b int) int { return a / GCD(a, b) * b }

// Residue returns the number from 0 to n − 1 that is congruent to a modulo the positive n.
func Residue(a, n integer.Int) integer.Int {
	_, remainder := a.QuoRem(n)
	if remainder.Sign() < 0 {
		return remainder.Add(n)
	}
	return remainder
}

// CommonStep returns the greatest common divisor of some exponents, which is 0 if they all are.
func CommonStep(exponents []int32) (step int) {
	for _, e := range exponents {
		step = GCD(int(e), step)
	}
	return step
}

// PrimeDivisors lists the primes of n in ascending order. It divides by trial, so n should be a degree or as small.
func PrimeDivisors(n int) (primes []int) {
	for p := 2; p*p <= n; p++ {
		if n%p == 0 {
			primes = append(primes, p)
		}
		for n%p == 0 {
			n /= p
		}
	}
	if n > 1 {
		primes = append(primes, n)
	}
	return primes
}

// Totient returns how many of the numbers from 1 to n are prime to n.
func Totient(n int) int {
	count := n
	for _, p := range PrimeDivisors(n) {
		count -= count / p
	}
	return count
}

// MinusOneTo returns (−1)ⁿ.
func MinusOneTo(n int) int { return 1 - 2*(n&1) }

// Signed returns (−1)ⁿ·v.
func Signed[T interface{ Neg() T }](v T, n int) T {
	if n&1 == 1 {
		return v.Neg()
	}
	return v
}

// MostBits returns the length in bits of the longest of ints.
func MostBits(ints []integer.Int) (bits int) {
	for _, c := range ints {
		bits = max(bits, c.BitLen())
	}
	return bits
}

// Shift returns v·2ⁿ, rounded down.
func Shift(v integer.Int, n int) integer.Int {
	if n < 0 {
		return integer.FromBig(new(big.Int).Rsh(v.Big(), uint(-n)))
	}
	return integer.FromBig(new(big.Int).Lsh(v.Big(), uint(n)))
}

// FloorRoot returns the whole part of v's n-th root, or 0 for a negative v. A guess in floating point only saves
// time: from its first step on, Newton's method falls to that number and stops there.
func FloorRoot(v integer.Int, n int) integer.Int {
	if v.Sign() <= 0 {
		return integer.Int{}
	}
	step := func(x integer.Int) integer.Int {
		return x.Mul(integer.New(int64(n - 1))).Add(v.Quo(x.Pow(n - 1))).Quo(integer.New(int64(n)))
	}
	const floatBits = 52
	dropped := v.BitLen() - floatBits
	top, _ := Shift(v, -dropped).Int64()
	whole, fraction := math.Modf(max(0, float64(dropped)+math.Log2(float64(top))) / float64(n))
	guess := Shift(integer.New(int64(math.Exp2(fraction+floatBits))), int(whole)-floatBits)
	x := step(guess.Add(integer.New(1)))
	for next := step(x); next.Cmp(x) < 0; next = step(x) {
		x = next
	}
	return x
}
