package polytest

import (
	"math/big"
	"math/rand/v2"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// RandomInt returns a nonzero integer of at most so many bits. One in four lies next to a power of two.
func RandomInt(rng *rand.Rand, bits int) integer.Int {
	words := make([]big.Word, bits/64+1)
	for i := range words {
		words[i] = big.Word(rng.Uint64())
	}
	v := new(big.Int).SetBits(words)
	v.Rsh(v, uint(64*len(words)-bits))
	if v.Sign() == 0 || rng.IntN(4) == 0 {
		v.Sub(v.Lsh(big.NewInt(1), uint(bits)), big.NewInt(1))
	}
	if rng.IntN(2) == 0 {
		v.Neg(v)
	}
	return integer.FromBig(v)
}

// Random returns a sum of so many terms, each with at most the given degree in each variable and bits in its coefficient.
func Random(rng *rand.Rand, vars []string, terms, degree, bits int) poly.Poly {
	b, exps := poly.NewBuilder(vars), make([]int, len(vars))
	for range terms {
		for v := range exps {
			exps[v] = rng.IntN(degree + 1)
		}
		b.Add(exps, RandomInt(rng, bits))
	}
	return b.Poly()
}

// Full returns a polynomial with every term up to the given total degree.
func Full(rng *rand.Rand, vars []string, degree, bits int) poly.Poly {
	b, exps := poly.NewBuilder(vars), make([]int, len(vars))
	var fill func(v, left int)
	fill = func(v, left int) {
		if v == len(vars) {
			b.Add(exps, RandomInt(rng, bits))
			return
		}
		for exps[v] = left; exps[v] >= 0; exps[v]-- {
			fill(v+1, left-exps[v])
		}
	}
	fill(0, degree)
	return b.Poly()
}

// Wide draws a nonzero polynomial in some of vars, whose coefficients have sizes around the limits of words and limbs.
func Wide(vars []string, terms, degree int) *rapid.Generator[poly.Poly] {
	return rapid.Custom(func(t *rapid.T) poly.Poly {
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		sizes := []int{1, 2, 5, 14, 28, 29, 30, 31, 32, 33, 59, 60, 61, 62, 63, 64, 65, 128, 300}
		used := vars[:len(vars)-rng.IntN(len(vars))*rng.IntN(2)]
		return Random(rng, used, 1+rng.IntN(terms), 1+rng.IntN(degree), sizes[rng.IntN(len(sizes))])
	}).Filter(func(p poly.Poly) bool { return !p.IsZero() })
}
