package zp

import "math/bits"

// Up to this many coefficients in the shorter factor, adding multiples of the longer beats dot products.
const mostForRows = 12

// A factor that is more times longer than the other is cut in halves, unless the other is too short for transforms.
const mostImbalance, leastToCut = 8, 128

// From this many coefficients, a product that is up to a quarter longer than a power of two gains by wrapping.
const leastToWrap = 256

// Product returns a·b.
func (f *Field) Product(a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	return f.Convolve(a, b)
}

// ProductOf returns the product of one or more factors. It may share the storage of a lone one.
func (f *Field) ProductOf(factors []Poly) Poly {
	if half := len(factors) / 2; half > 0 {
		return f.Product(f.ProductOf(factors[:half]), f.ProductOf(factors[half:]))
	}
	return factors[0]
}

// Correlate sets a[k] to Σ a[k+j]·weights[j] for each k below n. It may also overwrite the rest of a.
func (f *Field) Correlate(a, weights []uint32, n int) {
	if TransformsWin(n, len(a)-n/2, 1) {
		copy(a, Reversed(f.Convolve(Reversed(a), weights[:len(a)])[:len(a)]))
		return
	}
	for k := range n {
		a[k] = f.Dot(a[k:], weights)
	}
}

// Convolve returns all len(a) + len(b) − 1 coefficients of a product. Neither factor is empty; both may end in zeros.
func (f *Field) Convolve(a, b []uint32) []uint32 {
	if len(a) < len(b) {
		a, b = b, a
	}
	n := len(a) + len(b) - 1
	switch levels := levelsFor(n); {
	case len(b) <= mostForRows:
		return f.convolveByRows(a, b)
	case len(a) > mostImbalance*len(b) && len(b) > leastToCut || levels > maxLevels:
		return f.convolveByHalves(a, b)
	case !TransformsWin(len(a), len(b), f.primesFor(len(a), len(b))):
		return f.convolveByDots(a, b)
	case n >= leastToWrap && 8*n <= 5<<levels:
		return f.convolveByWrapping(a, b)
	case levels <= f.levels:
		return f.convolveByTransform(a, b)
	}
	return f.convolveExactly(a, b)
}

// primesFor returns modulo how many primes a convolution of m entries with n ≤ m must be transformed.
func (f *Field) primesFor(m, n int) int {
	if levelsFor(m+n-1) <= f.levels {
		return 1
	}
	return f.exactPrimes(n)
}

// exactPrimes returns how many of the primes of [Nth] can hold a sum of n ≤ MaxLength products.
func (f *Field) exactPrimes(n int) int {
	return min(3, (bits.Len64(uint64(f.P-1)*uint64(f.P-1))+levelsFor(n)-1)/PrimeBits+1)
}

// TransformsWin reports whether transforms modulo so many primes convolve m entries with n sooner than dot products.
func TransformsWin(m, n, primes int) bool { return primes*TransformCost(m+n-1) < dotsCost(m, n) }

// dotsCost is the time to convolve m entries with n by dot products, in units of one term of such a product.
func dotsCost(m, n int) int {
	const perCall = 40
	return m*n + perCall*(m+n)
}

// TransformCost is the time of a convolution with n results, in units of one term of a dot product.
func TransformCost(n int) int {
	levels := levelsFor(n)
	return (5*levels+20)<<levels + 2000
}

// levelsFor returns the least k with 2ᵏ ≥ n.
func levelsFor(n int) int { return bits.Len(uint(n - 1)) }

func (f *Field) convolveByRows(a, b []uint32) []uint32 {
	product := make([]uint32, len(a)+len(b)-1)
	for k, c := range b {
		if c != 0 {
			f.AddMul(product[k:], a, c)
		}
	}
	return product
}

func (f *Field) convolveByDots(a, b []uint32) []uint32 {
	product, reversed := make([]uint32, len(a)+len(b)-1), Reversed(b)
	for k := range product {
		first := max(0, k-len(b)+1)
		product[k] = f.Dot(a[first:min(k+1, len(a))], reversed[len(b)-1-k+first:])
	}
	return product
}

func (f *Field) convolveByHalves(a, b []uint32) []uint32 {
	half := len(a) / 2
	product := padded(f.Convolve(a[:half], b), len(a)+len(b)-1)
	f.AddMul(product[half:], f.Convolve(a[half:], b), 1)
	return product
}

// convolveByWrapping takes transforms that are a little too short, and so of half the usual length. The top
// coefficients then wrap round onto the lowest. They depend only on the tops of a and b, so a short product finds them.
func (f *Field) convolveByWrapping(a, b []uint32) []uint32 {
	n := len(a) + len(b) - 1
	length := CyclicLength(n) / 2
	excess := n - length
	top := f.Convolve(a[len(a)-excess:], b[max(0, len(b)-excess):])
	top = top[len(top)-excess:]
	product := f.cyclicProduct(a, b, length)
	f.AddMul(product, top, f.P-1)
	return append(product, top...)
}

func (f *Field) convolveExactly(a, b []uint32) []uint32 {
	return f.fromDigits(ExactConvolution(a, b, f.exactPrimes(min(len(a), len(b)))))
}

// fromDigits reduces a vector of integers that is in the form that [MixedRadix] gives. It overwrites the digits.
func (f *Field) fromDigits(digits [][]uint32, primes []*Field) []uint32 {
	product, weight := digits[0], uint32(1)
	f.Scale(product, product, 1)
	for i, digit := range digits[1:] {
		weight = f.Mul(weight, primes[i].P)
		f.AddMul(product, digit, weight)
	}
	return product
}

// ExactConvolution convolves two vectors of integers below Limit, with at most MaxLength results. It gives them in
// the form that [MixedRadix] does, for the first so many fields of [Nth]. Three are always enough.
func ExactConvolution(a, b []uint32, count int) (digits [][]uint32, primes []*Field) {
	for i := range count {
		primes = append(primes, Nth(i))
		digits = append(digits, primes[i].convolveByTransform(a, b))
	}
	MixedRadix(primes, digits)
	return digits, primes
}

// MixedRadix is Garner's form of Chinese remaindering. Given the images of a vector of integers in each field,
// it rewrites them as the digits dᵢ < pᵢ of d₀ + p₀·d₁ + p₀p₁·d₂ + ….
func MixedRadix(fields []*Field, images [][]uint32) {
	for i, f := range fields[1:] {
		weight := uint32(1)
		for j, earlier := range fields[:i+1] {
			f.AddMul(images[i+1], images[j], f.Neg(weight))
			weight = f.Mul(weight, earlier.P)
		}
		f.Scale(images[i+1], images[i+1], f.Inv(weight))
	}
}
