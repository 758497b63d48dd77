package zp

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

var testFields = []*Field{New(2), New(3), New(257), New(1009), New(1000003), New(1<<30 - 35), Nth(0), Nth(700)}

// randomPoly returns a polynomial with n coefficients. A third of them are sparse.
func randomPoly(rng *rand.Rand, f *Field, n int) Poly {
	a, gaps := make(Poly, n), []int{1, 1, 9}[rng.IntN(3)]
	for i := range a {
		if rng.IntN(gaps) == 0 {
			a[i] = rng.Uint32N(f.P)
		}
	}
	if n > 0 {
		a[n-1] = 1 + rng.Uint32N(f.P-1)
	}
	return a
}

// forPairs checks pairs of nonzero polynomials of all sizes up to most, small ones more often.
func forPairs(t *testing.T, most int, check func(f *Field, a, b Poly) bool) {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 2))
	for _, f := range testFields {
		for size := 2; size < most; size += 1 + size/6 {
			a, b := randomPoly(rng, f, 1+rng.IntN(size)), randomPoly(rng, f, 1+rng.IntN(size))
			if !check(f, a, b) || !check(f, a, randomPoly(rng, f, max(1, len(a)-1))) {
				t.Fatalf("modulo %d, with %d and %d coefficients", f.P, len(a), len(b))
			}
		}
	}
}

func TestPrimes(t *testing.T) {
	for _, start := range []uint32{0, 25326001 - 50, Limit - 3000} {
		for n := start; n < start+3000; n++ {
			if IsPrime(n) != big.NewInt(int64(n)).ProbablyPrime(0) {
				t.Errorf("IsPrime(%d) = %v", n, IsPrime(n))
			}
		}
	}
	product, seen := big.NewInt(1), map[uint32]bool{}
	for i, f := range FirstFields(30000) {
		if seen[f.P] || f.P>>PrimeBits != 1 || i < 3 && f.levels < maxLevels || f.Pow(f.root, 1<<(f.levels-1)) != f.P-1 {
			t.Fatalf("field %d is %+v", i, f)
		}
		seen[f.P] = true
		product.Mul(product, big.NewInt(int64(f.P)))
	}
	if n := product.BitLen(); n <= 30000 || n > 30031 {
		t.Errorf("the product has %d bits", n)
	}
}

func TestProduct(t *testing.T) {
	forPairs(t, 2500, func(f *Field, a, b Poly) bool {
		want := f.convolveByRows(a, b)
		return slices.Equal(f.Product(a, b), want) && slices.Equal(f.ProductOf([]Poly{a, {1}, b}), want) &&
			slices.Equal(f.convolveExactly(a, b), want) &&
			slices.Equal(f.convolveByDots(a, b), want) && slices.Equal(f.Product(a, a), f.convolveByDots(a, a))
	})
}

func TestDivision(t *testing.T) {
	forPairs(t, 5000, func(f *Field, a, b Poly) bool {
		r := f.Rem(f.Derivative(a), b)
		dividend := f.Sum(f.Product(a, b), r)
		quotient, remainder := f.QuoRem(dividend, b)
		short := b.High(max(0, len(b)-len(a)%mostForRows-1))
		if _, want := f.QuoRem(a, short); !slices.Equal(f.Rem(a, short), want) {
			return false
		}
		return slices.Equal(quotient, a) && slices.Equal(remainder, r) &&
			(len(b) == 1 || slices.Equal(f.NewModulus(b).Rem(dividend), r))
	})
}

func TestPow(t *testing.T) {
	forPairs(t, 40, func(f *Field, a, b Poly) bool {
		m := f.NewModulus(f.Product(b, Poly{f.P - 1, 1}))
		return f.Eval(m.Pow(a, 1000), 1) == f.Pow(f.Eval(a, 1), 1000)
	})
}

func TestGCD(t *testing.T) {
	forPairs(t, 900, func(f *Field, a, b Poly) bool {
		common := b.High(len(b) / 2)
		a, b = f.Product(a, common), f.Product(b, common)
		gcd, u, v := f.ExtendedGCD(a, b)
		return slices.Equal(gcd, f.GCD(a, b)) && len(f.Rem(a, gcd))+len(f.Rem(b, gcd)) == 0 &&
			slices.Equal(gcd, f.Sum(f.Product(u, a), f.Product(v, b))) && len(u) <= len(b)-len(gcd)
	})
	f, rng := Nth(0), rand.New(rand.NewPCG(3, 4))
	common, a := f.Monic(randomPoly(rng, f, leastToHalve)), randomPoly(rng, f, 2*leastToHalve)
	b := f.Sum(f.Product(a, Poly{1, 2}), Poly{1})
	if !slices.Equal(f.GCD(f.Product(common, f.Sum(f.Product(a, b), Poly{1})), f.Product(common, b)), common) {
		t.Error("wrong gcd by halving")
	}
}

// The resultant of a and ∏(x − r) is ±∏a(r).
func TestResultant(t *testing.T) {
	forPairs(t, 60, func(f *Field, a, roots Poly) bool {
		b, want := Poly{roots.Lead()}, f.Pow(roots.Lead(), a.Degree())
		for _, r := range roots[:len(roots)-1] {
			b, want = f.Product(b, Poly{f.Neg(r), 1}), f.Mul(want, f.Eval(a, r))
		}
		swapped := f.Mul(want, f.Pow(f.P-1, a.Degree()*b.Degree()))
		return f.Resultant(slices.Clone(b), slices.Clone(a)) == want && f.Resultant(slices.Clone(a), b) == swapped
	})
}

func TestProgression(t *testing.T) {
	forPairs(t, 600, func(f *Field, a, _ Poly) bool {
		g, distinct := f.NewProgression(5%f.P, 3%f.P, len(a)+1)
		if !distinct {
			return f.P <= 3 || slices.Contains(f.Powers(3, len(a)+1)[1:], 1)
		}
		values := f.Powers(3, len(a))
		for i, x := range values {
			values[i] = f.Eval(a, f.Mul(5, x))
		}
		g.Interpolate(values)
		return slices.Equal(values, a)
	})
}

func TestRootsAndLogs(t *testing.T) {
	forPairs(t, 300, func(f *Field, a, _ Poly) bool {
		want := slices.Compact(slices.Sorted(slices.Values(append(a, 0))))[1:]
		product := Poly{1}
		for _, r := range want {
			product = f.Product(product, Poly{f.Neg(r), 1})
		}
		if f.P == 2 {
			return true
		}
		got, ok := f.Roots(product)
		_, repeated := f.Roots(f.Product(product, Poly{f.Neg(want[0]), 1}))
		unity, order := f.Unity()
		logs, _ := f.Logs([]uint32{f.Pow(unity, int(want[0]))})
		return ok && !repeated && slices.Equal(slices.Sorted(slices.Values(got)), want) && logs[0] == int(want[0])%order
	})
}

// BenchmarkThresholds times the rivals on each side of the thresholds.
func BenchmarkThresholds(b *testing.B) {
	f, rng := Nth(0), rand.New(rand.NewPCG(5, 6))
	rivals := []struct {
		name  string
		sizes []int
		run   func(a, b Poly)
	}{
		{"rows", []int{8, 16, 32}, func(a, b Poly) { f.convolveByRows(a, b) }},
		{"dots", []int{8, 16, 32, 64, 128, 512}, func(a, b Poly) { f.convolveByDots(a, b) }},
		{"transform", []int{32, 64, 128, 512, 16384}, func(a, b Poly) { f.convolveByTransform(a, b) }},
		{"exactly", []int{128, 512}, func(a, b Poly) { f.convolveExactly(a, b) }},
		{"gcd", []int{8, 200, leastToHalve - 1, leastToHalve + 1, 20000}, func(a, b Poly) { f.GCD(a, b) }},
		{"halve", []int{150, 299, 301, 600, 1000, 2000, 4000}, func(a, b Poly) { f.halve(a, b.High(1)) }},
		{"bySteps", []int{600, 1000, 2000}, func(a, b Poly) { f.bySteps(a, b.High(1), len(a)/2) }},
	}
	for _, rival := range rivals {
		for _, n := range rival.sizes {
			x, y := make(Poly, n), make(Poly, n)
			for i := range y {
				y[i] = 1 + rng.Uint32N(f.P-1)
				x[i] = f.Mul(y[i], y[i])
			}
			b.Run(fmt.Sprint(rival.name, "/", n), func(b *testing.B) {
				for b.Loop() {
					rival.run(x, y)
				}
			})
		}
	}
}
