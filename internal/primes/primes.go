// Package primes splits integers of modest size into primes, within a given amount of work.
package primes

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/internal/order"
)

// A Power is Base raised to Exponent.
type Power struct {
	Base     integer.Int
	Exponent int
}

// A Factorization is a positive integer as a product of powers.
type Factorization struct {
	Primes []Power // proven primes, ascending
	Rest   []Power // numbers that were neither split nor proven prime, and that those primes may still divide
	Steps  int     // modular multiplications spent
}

const (
	// trialLimit bounds the primes that are found by trial division.
	trialLimit = 1 << 10

	// Below 2^provenBits, a strong probable prime to each of the first 13 primes is prime.
	provenBits = 81

	// stepsPerGCD is how many differences Pollard's method multiplies before it takes a gcd.
	stepsPerGCD = 64
)

var witnesses = []int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41}

// Factor factors n ≥ 1 as far as about the given number of modular multiplications allows.
func Factor(n integer.Int, allowance int) Factorization {
	var f Factorization
	for d := int64(2); d < trialLimit && !n.IsOne(); d += 1 + d&1 { // 2, and then the odd numbers
		n = f.divideOut(n, integer.New(d))
	}
	if !n.IsOne() {
		f.split(n.Big(), 1, allowance)
	}
	order.Sort(f.Primes, func(a, b Power) int { return a.Base.Cmp(b.Base) })
	return f
}

// RadicandWork is the work worth spending to take powers out of a radical: enough for the primes below about 10⁸.
const RadicandWork = 1 << 16

// FactorWithin is [Factor] in about the same time whatever the length of n. The work counts multiplications of short
// numbers, so a long n is allowed fewer.
func FactorWithin(n integer.Int, work int) Factorization {
	const shortBits = 256
	length := 1 + n.BitLen()/shortBits
	return Factor(n, work/(length*length))
}

func (f *Factorization) divideOut(n, prime integer.Int) integer.Int {
	for {
		quotient, remainder := n.QuoRem(prime)
		if !remainder.IsZero() {
			return n
		}
		n, f.Primes = quotient, include(f.Primes, prime, 1)
	}
}

// include multiplies the product of the powers by one more.
func include(powers []Power, base integer.Int, exponent int) []Power {
	for i := range powers {
		if powers[i].Base.Equal(base) {
			powers[i].Exponent += exponent
			return powers
		}
	}
	return append(powers, Power{base, exponent})
}

// split adds the factors of n^exponent, where n > 1 has no factor below trialLimit.
func (f *Factorization) split(n *big.Int, exponent, allowance int) {
	if root := new(big.Int).Sqrt(n); new(big.Int).Mul(root, root).Cmp(n) == 0 {
		f.split(root, 2*exponent, allowance)
		return
	}
	var divisor *big.Int
	switch small := n.BitLen() <= provenBits; {
	case !small && f.Steps+n.BitLen() > allowance: // even to test it would cost too much
	case !f.isStrongProbablePrime(n):
		divisor = f.rho(n, allowance)
	case small:
		f.Primes = include(f.Primes, integer.FromBig(n), exponent)
		return
	}
	if divisor == nil {
		f.Rest = include(f.Rest, integer.FromBig(n), exponent)
		return
	}
	f.split(divisor, exponent, allowance)
	f.split(new(big.Int).Quo(n, divisor), exponent, allowance)
}

// isStrongProbablePrime is the Miller–Rabin test of an odd n to every witness.
func (f *Factorization) isStrongProbablePrime(n *big.Int) bool {
	minusOne := new(big.Int).Sub(n, big.NewInt(1))
	twos := minusOne.TrailingZeroBits()
	odd := new(big.Int).Rsh(minusOne, twos)
	for _, w := range witnesses {
		f.Steps += n.BitLen()
		power := new(big.Int).Exp(big.NewInt(w), odd, n)
		passes := power.BitLen() == 1
		for k := uint(0); k < twos && !passes; k++ {
			passes = power.Cmp(minusOne) == 0
			power.Mod(power.Mul(power, power), n)
		}
		if !passes {
			return false
		}
	}
	return true
}

// rho returns a proper divisor of the composite n, or nil once the allowance is spent.
//
// Modulo an unknown prime p of n, the sequence v ← v² + c repeats after about √p terms, and p then divides
// the difference of two of them. This is Brent's form of Pollard's method.
func (f *Factorization) rho(n *big.Int, allowance int) *big.Int {
	var wide, quotient, difference, divisor big.Int
	for c, batch := int64(1), stepsPerGCD; f.Steps < allowance; c, batch = c+1, 1 {
		shift, v, kept, product := big.NewInt(c), big.NewInt(2), big.NewInt(2), big.NewInt(1)
		for k := 1; f.Steps < allowance && divisor.BitLen() <= 1; k++ {
			f.Steps += 2
			quotient.QuoRem(wide.Add(wide.Mul(v, v), shift), n, v)
			quotient.QuoRem(wide.Mul(product, difference.Sub(v, kept)), n, product)
			if k&(k-1) == 0 { // a power of 2
				kept.Set(v)
			}
			if k%batch == 0 {
				divisor.GCD(nil, nil, product, n)
			}
		}
		if divisor.BitLen() > 1 && divisor.Cmp(n) != 0 {
			return &divisor
		}
		divisor.SetInt64(1) // every prime showed in one batch: start again, a term at a time
	}
	return nil
}
