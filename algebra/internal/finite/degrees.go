package finite

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/progress"
)

// mostForMatrix is the degree up to which one gcd and one product by a matrix for each degree beat giant steps.
const mostForMatrix = 600

// A Group is the product of Count irreducible factors of one degree.
type Group struct {
	Degree, Count int
	product       words
	frobenius     words // xᵖ modulo a multiple of the product
}

// ProductDegrees returns a number with a bit for each degree that a product of some of the groups' factors has.
func ProductDegrees(groups []Group) *big.Int {
	degrees := big.NewInt(1)
	for _, group := range groups {
		for range group.Count {
			degrees.Or(degrees, new(big.Int).Lsh(degrees, uint(group.Degree)))
		}
	}
	return degrees
}

// ByDegree groups the factors of f, which is monic, square-free and not constant.
//
// An irreducible polynomial of degree d divides x^(pⁱ) − x^(pʲ) exactly when d divides i − j. The baby steps are
// the x^(pʲ) with j < l, and the giant steps have i = l, 2l, …, so that one gcd collects l degrees.
// Each step is a composition, since g(x)ᵖ = g(xᵖ). When that is a plain product by a matrix, l is 1.
// This is Kaltofen and Shoup's method.
func (k *Field) ByDegree(f words) []Group {
	r, x := k.modulo(f), k.x
	frobenius := r.pow(x, k.prime)
	var groups []Group
	take := func(product words, d int) {
		if k.degree(product) > 0 {
			groups = append(groups, Group{d, k.degree(product) / d, product, frobenius})
			f = k.quo(f, product)
		}
	}
	// Roots need no composition, and are often all there is.
	take(k.GCD(f, k.Difference(frobenius, x)), 1)
	if k.degree(f) < 4 { // with no root, it cannot split
		take(f, k.degree(f))
		return groups
	}

	r = k.modulo(f)
	babies, giant := []words{x}, r.reduce(frobenius)
	if !r.tabulates(giant) || k.degree(f) > mostForMatrix {
		count := int(math.Sqrt(float64(k.degree(f) / 2)))
		next := r.frobenius(giant, count)
		for len(babies) < count {
			babies, giant = append(babies, giant), next(giant)
		}
	}
	stride := len(babies) // the l above
	var next func(words) words
	for done := 0; 2*(done+1) <= k.degree(f); done += stride {
		progress.Report(done, k.degree(f)/2)
		if done == stride {
			next = r.composer(giant, k.degree(f)/(2*stride))
		}
		if done > 0 {
			giant = next(giant)
		}
		interval := k.Difference(giant, x)
		for _, baby := range babies[1:] {
			interval = r.mul(interval, k.Difference(giant, baby))
		}
		found := k.GCD(f, interval)
		for d := done + 1; k.degree(found) > 0; d++ {
			if k.degree(found) < 2*d || d == done+stride {
				take(found, min(k.degree(found), done+stride))
				break
			}
			product := k.GCD(found, k.Difference(giant, babies[done+stride-d]))
			take(product, d)
			found = k.quo(found, product)
		}
	}
	take(f, k.degree(f))
	return groups
}

// Separate returns the irreducible factors of the groups.
//
// Modulo a factor of degree d, the trace a + aᵖ + … + a^(p^(d−1)) of any a is a number. For a random a these numbers
// are independent, so a gcd parts the factors where it is a square, or for p = 2 where it is 1, from the others.
// This is Cantor and Zassenhaus's method.
func (k *Field) Separate(groups []Group) []words {
	random := rand.NewPCG(1, 2)
	var factors []words
	for pending := slices.Clone(groups); len(pending) > 0; pending = pending[1:] {
		g := pending[0]
		if g.Count == 1 {
			factors = append(factors, g.product)
			continue
		}
		progress.Report(len(factors), 0)
		pending = append(pending, k.split(g, random)...)
	}
	return factors
}

// split parts a group of several factors into two groups.
func (k *Field) split(g Group, random rand.Source) []Group {
	r, half := k.modulo(g.product), new(big.Int).Rsh(k.prime, 1)
	var next func(words) words
	if g.Degree > 1 {
		g.frobenius = r.reduce(g.frobenius)
		next = r.frobenius(g.frobenius, 2*(g.Degree-1))
	}
	group := func(product words) Group { return Group{g.Degree, k.degree(product) / g.Degree, product, g.frobenius} }
	for {
		coeffs := make([]integer.Int, k.degree(g.product))
		for i := range coeffs {
			coeffs[i] = integer.New(int64(random.Uint64() >> 1))
		}
		a := k.encode(coeffs)
		trace := a
		for range g.Degree - 1 {
			trace = k.Sum(a, next(trace))
		}
		part := k.GCD(g.product, k.Difference(r.pow(trace, half), k.one))
		if k.degree(part) > 0 && len(part) < len(g.product) {
			return []Group{group(part), group(k.quo(g.product, part))}
		}
	}
}
