package zp

import (
	"math/bits"
	"sync"
)

// PrimeBits is the number of bits that each prime of [Nth] is sure to add to a modulus.
const PrimeBits = 29

// IsPrime reports whether n is prime. Miller and Rabin's test to the bases 2, 7 and 61 is exact below 2³².
func IsPrime(n uint32) bool {
	for _, p := range [...]uint32{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 61} {
		if n%p == 0 || n == 1 {
			return n == p
		}
	}
	ring := Field{P: n}
	twos := bits.TrailingZeros32(n - 1)
	for _, base := range [...]uint32{2, 7, 61} {
		power := ring.Pow(base%n, int(n>>twos))
		passes := power == 1
		for i := 0; i < twos && !passes; i++ {
			passes, power = power == n-1, ring.Mul(power, power)
		}
		if !passes {
			return false
		}
	}
	return true
}

// found remembers the primes, which are of the form multiple·2^level + 1 with multiple odd.
var found = struct {
	sync.Mutex
	fields          []*Field
	multiple, level uint32
}{level: PrimeBits}

// Nth returns the field of the i-th prime between 2^PrimeBits and Limit, counting from 0. There are some 26 million.
// Those with the most roots of unity come first, since their products are the quickest. The order never changes.
func Nth(i int) *Field {
	found.Lock()
	for len(found.fields) <= i {
		if found.multiple<<found.level < 1<<PrimeBits {
			found.level--
			found.multiple = Limit>>found.level - 1
		}
		if p := found.multiple<<found.level + 1; IsPrime(p) {
			found.fields = append(found.fields, New(p))
		}
		found.multiple -= 2
	}
	f := found.fields[i]
	found.Unlock()
	return f
}

// FirstFields returns enough of the fields of [Nth] for their primes to have a product of at least 2ⁿ.
func FirstFields(n int) []*Field {
	var fields []*Field
	// The product is at least top·2^dropped.
	for top, dropped := uint64(1), 0; bits.Len64(top)+dropped <= n; {
		f := Nth(len(fields))
		excess := max(0, bits.Len64(top)-32)
		fields, top, dropped = append(fields, f), top>>excess*uint64(f.P), dropped+excess
	}
	return fields
}
