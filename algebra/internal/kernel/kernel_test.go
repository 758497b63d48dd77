package kernel

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

const testPrime = 1<<30 - 35

// draw returns n values below limit, many of them at the ends of the range.
func draw(rng *rand.Rand, n int, limit uint64) []uint32 {
	a := make([]uint32, n)
	for i := range a {
		a[i] = uint32([]uint64{0, limit - 1, limit - 1, rng.Uint64N(limit)}[rng.IntN(4)])
	}
	return a
}

func widen(a []uint32) []int64 {
	wide := make([]int64, len(a))
	for i, v := range a {
		wide[i] = int64(int32(v))
	}
	return wide
}

func digits(a []uint32) []Digit {
	list := make([]Digit, len(a))
	for i, v := range widen(a) {
		list[i] = Digit{Place: len(a) - 1 - i, Value: v}
	}
	return list
}

// A loop runs the Go or the target's version of a kernel on a, which it may change, and b.
// Its other results go to out, which starts as 2·len(a) zeros.
type loop struct {
	name           string
	limitA, limitB uint64
	inGo, onTarget func(out []int64, a, b []uint32)
}

func loops() []loop {
	const p, c = testPrime, testPrime - 2
	const ratio = c << 32 / p
	m := NewOdd(p)
	type run = func([]int64, []uint32, []uint32)
	ofDot := func(f func(a, b []uint32) (uint64, uint64)) run {
		return func(out []int64, a, b []uint32) {
			high, low := f(a, b)
			out[0], out[1] = int64(high), int64(low)
		}
	}
	ofShoup := func(f func(dst, a []uint32, c, ratio, p uint64)) run {
		return func(_ []int64, a, b []uint32) { f(a, b, c, ratio, p) }
	}
	ofLevel := func(f func(a, roots []uint32, half int, m Odd)) run {
		return func(_ []int64, a, b []uint32) { f(a, b[:len(a)/16], 8, m) }
	}
	return []loop{
		{"dot", 1 << Bits, 1 << Bits, ofDot(dotGo), ofDot(dot)},
		{"scale", p, 1 << 32, ofShoup(scaleGo), ofShoup(scale)},
		{"addMul", p, 1 << 32, ofShoup(addMulGo), ofShoup(addMul)},
		{"split", 4 * p, p, ofLevel(splitGo), ofLevel(split)},
		{"join", 2 * p, p, ofLevel(joinGo), ofLevel(join)},
		{"mulEach", 1 << 32, p,
			func(_ []int64, a, b []uint32) { mulEachGo(a, b, m) },
			func(_ []int64, a, b []uint32) { mulEach(a, b, m) }},
		{"combine", p, p,
			func(_ []int64, a, b []uint32) { combineGo(a, b, c, c-1, c+1, m) },
			func(_ []int64, a, b []uint32) { combine(a, b, c, c-1, c+1, m) }},
		{"dotSigned", 1 << 32, 1 << 32,
			func(out []int64, a, b []uint32) { out[0] = dotSignedGo(widen(a), widen(b)) },
			func(out []int64, a, b []uint32) { out[0] = dotSigned(widen(a), widen(b)) }},
		{"scatter", 1 << 32, 1 << 32,
			func(out []int64, a, b []uint32) { scatterGo(out, digits(a), digits(b)) },
			func(out []int64, a, b []uint32) { scatter(out, digits(a), digits(b)) }},
		{"lastNonzero", 2, 2,
			func(out []int64, a, _ []uint32) { out[0] = int64(lastNonzeroGo(widen(a))) },
			func(out []int64, a, _ []uint32) { out[0] = int64(lastNonzero(widen(a))) }},
	}
}

// TestTwins compares the assembly with Go when it is run as WebAssembly.
func TestTwins(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, l := range loops() {
		for round := range 700 {
			n := round % 70
			a, b := draw(rng, n, l.limitA), draw(rng, n, l.limitB)
			twin := slices.Clone(a)
			want, got := make([]int64, 2*n+2), make([]int64, 2*n+2)
			l.inGo(want, a, b)
			l.onTarget(got, twin, b)
			if !slices.Equal(got, want) || !slices.Equal(twin, a) {
				t.Fatalf("%s differs on %d entries", l.name, n)
			}
		}
	}
}

func TestDotDoesNotOverflow(t *testing.T) {
	for n := range 100 {
		a := slices.Repeat([]uint32{Mask}, n)
		high, low := Dot(a, a)
		got := new(big.Int).Lsh(new(big.Int).SetUint64(high), Bits)
		if want := new(big.Int).Mul(big.NewInt(Mask*Mask), big.NewInt(int64(n))); got.Add(got, big.NewInt(int64(low))).Cmp(want) != 0 {
			t.Fatalf("%d largest products give %v, want %v", n, got, want)
		}
	}
}

func TestLastNonzeroBeforeAnyNumberOfZeros(t *testing.T) {
	for n := range 40 {
		for want := -1; want < n; want++ {
			a := make([]int64, n)
			if want >= 0 {
				a[want] = -1 << 63
			}
			if got := LastNonzero(a); got != want {
				t.Fatalf("of %d entries: got %d, want %d", n, got, want)
			}
		}
	}
}

func BenchmarkLoops(b *testing.B) {
	const n = 1024
	rng := rand.New(rand.NewPCG(1, 1))
	x, y, out := draw(rng, n, testPrime), draw(rng, n, testPrime), make([]int64, 2*n)
	wide, list, zeros := widen(x), digits(x[:32]), make([]int64, n)
	timed := append(loops()[:7], // the other three convert their arguments
		loop{name: "dotSigned",
			inGo:     func(out []int64, _, _ []uint32) { out[0] = dotSignedGo(wide, wide) },
			onTarget: func(out []int64, _, _ []uint32) { out[0] = dotSigned(wide, wide) }},
		loop{name: "scatter",
			inGo:     func(out []int64, _, _ []uint32) { scatterGo(out, list, list) },
			onTarget: func(out []int64, _, _ []uint32) { scatter(out, list, list) }},
		loop{name: "lastNonzero",
			inGo:     func(out []int64, _, _ []uint32) { out[0] = int64(lastNonzeroGo(zeros)) },
			onTarget: func(out []int64, _, _ []uint32) { out[0] = int64(lastNonzero(zeros)) }})
	for _, l := range timed {
		for i, run := range []func([]int64, []uint32, []uint32){l.inGo, l.onTarget} {
			b.Run(l.name+[]string{"/go", "/target"}[i], func(b *testing.B) {
				for b.Loop() {
					run(out, x, y)
				}
			})
		}
	}
}
