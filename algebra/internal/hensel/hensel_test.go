package hensel

import (
	"math/rand/v2"
	"slices"
	"testing"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

func TestAdicFactorsMultiplyBack(t *testing.T) {
	random, tested := rand.New(rand.NewPCG(1, 1)), 0
	for round := range 200 {
		field := zp.New([]uint32{3, 5, 257, 32749, 65537, zp.Limit - 35}[round%6])
		f := polytest.Full(random, []string{"x"}, 2+round/5, 1+random.IntN(200)).Dense()
		image := zp.Poly(crt.NewVector(f).Mod(field))
		if image.Lead() == 0 || len(field.GCD(image, field.Derivative(image))) > 1 {
			continue
		}
		tested++
		k := finite.Small(field)
		locals := k.Separate(k.ByDegree(field.Monic(image)))
		lifter := NewAdic(field, f, locals)
		for _, bits := range []int{1, 50, 130, 900} {
			factors, modulus := lifter.Lift(bits)
			ring, whole := finite.Ring{M: modulus}, f[len(f)-1:]
			for i, factor := range factors {
				whole = ring.Product(whole, factor)
				if !slices.Equal(crt.NewVector(factor).Mod(field), locals[i]) {
					t.Fatalf("round %d: a factor lost its image", round)
				}
			}
			if modulus.BitLen() < bits || !slices.EqualFunc(whole, ring.Product(f), integer.Int.Equal) {
				t.Fatalf("round %d: wrong to %d bits", round, bits)
			}
		}
	}
	if tested < 100 {
		t.Errorf("only %d polynomials were square-free", tested)
	}
}

func TestShift(t *testing.T) {
	field, random := zp.Nth(0), rand.New(rand.NewPCG(2, 2))
	for _, degree := range []int{0, 1, 5, 2000} {
		c := make(zp.Poly, degree+1)
		for i := range c {
			c[i] = 1 + random.Uint32N(field.P-1)
		}
		shifted := newShift(field, 7, degree+3).apply(slices.Clone(c), degree+1)
		if field.Eval(shifted, 1000) != field.Eval(c, 1007) {
			t.Errorf("degree %d: wrong shift", degree)
		}
	}
}

func TestLiftAndUnluckyPoints(t *testing.T) {
	for _, c := range []struct {
		name, f, image string
		y, z           int64
		power          int
		want           string
	}{
		{"lucky", "(yzx^2 + zx - y)(x^2y + z + 1)", "6x^2 + 3x - 2", 2, 3, 1, "yzx^2 + zx - y"},
		{"with a content", "(y + z)^2 (yx + z)(x + y)", "2x + 3", 2, 3, 1, "yx + z"},
		{"a cube", "(yx + z)^3 (x + y)^2", "2x + 3", 2, 3, 3, "yx + z"},
		{"several primes", "(10^40yx + 3^90z)(x + y)", "2*10^40x + 3^91", 2, 3, 1, "10^40yx + 3^90z"},
		{"a false factor", "(x^2 - y - z)(x + y)", "x - 3", 4, 5, 1, "0"},
		{"a hidden term", "(x^2 + (z - 3)y^2x + x + 5)(x + y)", "x^2 + x + 5", 2, 3, 1, "0"},
		{"a hidden power of x", "(x^2 + (z - 3)x + y)(x + y)", "x^2 + 2", 2, 3, 1, "0"},
		{"factors that meet", "(x + y + 1)(x + z)", "x + 3", 2, 3, 1, "0"},
	} {
		lifter := NewMultivariate(syntax.MustParse(c.f), []string{"x", "y", "z"}, []int64{c.y, c.z})
		var got poly.Poly
		if factors, ok := lifter.Lift([]poly.Poly{syntax.MustParse(c.image)}, c.power, 0); ok {
			got = factors[0]
		}
		if want := syntax.MustParse(c.want); !got.Equal(want) && !got.Equal(want.Neg()) {
			t.Errorf("%s: got %v, want %v", c.name, got, want)
		}
	}
}
