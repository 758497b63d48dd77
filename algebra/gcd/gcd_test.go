package gcd

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/prs"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

// byRemainders is the reference: Euclid's algorithm, one variable after another.
func byRemainders(f, g poly.Poly) poly.Poly {
	switch {
	case f.IsZero() || g.IsZero():
		return positive(f.Add(g))
	case f.IsConstant() || g.IsConstant():
		return poly.FromInteger(integer.GCD(f.Content(), g.Content()))
	}
	x := poly.MainVar(f, g)
	content := func(p poly.Poly) (content poly.Poly) {
		for _, c := range p.Coeffs(x) {
			content = byRemainders(content, c)
		}
		return content
	}
	_, last, _ := prs.Run(f, g, x, nil)
	return positive(last.Quo(content(last)).Mul(byRemainders(content(f), content(g))))
}

func TestAgreesWithEuclid(t *testing.T) {
	for _, factors := range []*rapid.Generator[poly.Poly]{
		polytest.Wide([]string{"x"}, 8, 8),
		polytest.Wide([]string{"x", "y"}, 5, 3),
		polytest.Sparse([]string{"x", "y", "a"}, 3, 2, 2),
	} {
		rapid.Check(t, func(t *rapid.T) {
			common := factors.Draw(t, "common")
			f, g := common.Mul(factors.Draw(t, "f")), common.Mul(factors.Draw(t, "g"))
			if got, want := Of(f, g), byRemainders(f, g); !got.Equal(want) {
				t.Fatalf("gcd(%v, %v) = %v, want %v", f, g, got, want)
			}
		})
	}
}

// The cofactors a and a·b + 1 are coprime, so the gcd is known at any size.
func TestRecoversCommonFactor(t *testing.T) {
	vars := strings.Fields("x y z t a b c d")
	for _, factors := range []*rapid.Generator[poly.Poly]{
		polytest.Wide(vars, 12, 5), polytest.Wide(vars[:3], 6, 60), polytest.Wide(vars[:3], 40, 3),
	} {
		rapid.Check(t, func(t *rapid.T) {
			common, a := factors.Draw(t, "common").Mul(factors.Draw(t, "content").Lead("x")), factors.Draw(t, "a")
			f, g := common.Mul(a), common.Mul(a.Mul(factors.Draw(t, "b")).Add(poly.Int(1)))
			if got := Of(f, g); !got.Equal(positive(common)) {
				t.Fatalf("gcd(%v, %v) = %v", f, g, got)
			}
		})
	}
}

func TestKnown(t *testing.T) {
	// P and Q stand for the first two primes that are tried.
	primes := strings.NewReplacer("P", fmt.Sprint("(", zp.Nth(0).P, ")"), "Q", fmt.Sprint("(", zp.Nth(1).P, ")"))
	for _, c := range [][3]string{
		{"0", "0", "0"},
		{"0", "-2x/3", "x"},
		{"-6", "4x + 2", "2"},
		{"x/2 + 1/2", "6x^2 - 6", "x + 1"},
		{"x^100000 - 1", "x^99999 - 1", "x - 1"},
		{"x^90000 y^60000 - 1", "x^60000 y^40000 - 1", "x^30000 y^20000 - 1"},
		{"6x^3 y^2 z + 6x^2 y^2", "4x y^5", "2x y^2"},
		{"(x + 1)(x + P Q)", "(x + 1)x", "x + 1"},
		{"(x + 1)(x + 2 + P Q)", "(x + 1)(x + 2)", "x + 1"},
		{"(x + 1)(x + 2 + Q)(x + P)", "(x + 1)(x + 2)(x + P)(x + 7)", "(x + 1)(x + P)"},
		{"(P Q x + 1)(x + 2)", "(P Q x + 1)(x + 3)", "P Q x + 1"},
		{"(x + P Q + 1)(x + 2)", "(x + P Q + 1)(x + 3)", "x + P Q + 1"},
		{"(P x y + 1)(x + y)", "(P x y + 1)(x - y)", "P x y + 1"},
		{"(x + y)(x + y^2 + P Q)", "(x + y)(x + y^2)", "x + y"},
		{"(x + y + 1)(x + y + P Q)", "(x + y + 2)(x + y)", "1"},
		{"(x^9 + P y^9 z^8 + Q a^7 + y z a)(x + y + z + a)", "(x^9 + P y^9 z^8 + Q a^7 + y z a)(x + y + z + a + Q)", "x^9 + P y^9 z^8 + Q a^7 + y z a"},
		{"(x^9 + P y^9 z^8 x + a^7 + y z a)(x - y)", "(x^9 + P y^9 z^8 x + a^7 + y z a)(z - a)", "x^9 + P y^9 z^8 x + a^7 + y z a"},
		{"(y^9 + z^9 + 1)x^9 + y^8 z^7 a^9 + x + a", "((y^9 + z^9 + 1)x^9 + y^8 z^7 a^9 + x + a + P Q x^9)(x + a)", "1"},
		{"(x + 1)(y + 1)(z + 1)(a + 2)", "(x + 1)(y + 1)(z + 1)(b + 2)", "(x + 1)(y + 1)(z + 1)"},
	} {
		f, g, want := syntax.MustParse(primes.Replace(c[0])), syntax.MustParse(primes.Replace(c[1])), syntax.MustParse(primes.Replace(c[2]))
		if got := Of(f, g); !got.Equal(want) || !Of(g, f).Equal(want) {
			t.Errorf("gcd(%s, %s) = %v", c[0], c[1], got)
		}
	}
}

func TestExtended(t *testing.T) {
	factors := rapid.OneOf(polytest.Wide([]string{"x"}, 9, 9), polytest.Sparse([]string{"x"}, 2, 1, 2))
	rapid.Check(t, func(t *rapid.T) {
		common := factors.Draw(t, "common").Over(integer.New(6))
		f, g := common.Mul(factors.Draw(t, "f")), common.Mul(factors.Draw(t, "g"))
		monic, u, v := Extended(f, g)
		d := monic.Degree("x")
		if !u.Mul(f).Add(v.Mul(g)).Equal(monic) || d != Of(f, g).Degree("x") || d >= 0 && !monic.Lead("x").IsOne() ||
			u.Degree("x") >= max(1, g.Degree("x")-d) || v.Degree("x") >= max(1, f.Degree("x")-d) {
			t.Fatalf("Extended(%v, %v) = %v, %v, %v", f, g, monic, u, v)
		}
	})
}

func TestEstimateExtended(t *testing.T) {
	for _, c := range [][2]string{
		{"x^100000 - 1", "x^60000 - 1"}, {"x^10000 - 1", "x^7001 + 1"}, {"x^100000 + 3", "x^60000 + 2x^20000"},
		{"(x + 1)^3000 (x - 2)", "(x + 1)^2999 (x + 3)"}, {"(x + 1)^30", "(x - 1)^20 + 5"},
	} {
		f, g := syntax.MustParse(c[0]), syntax.MustParse(c[1])
		monic, u, v := Extended(f, g)
		if size := EstimateExtended(f, g); !u.Mul(f).Add(v.Mul(g)).Equal(monic) || size.Terms*size.Bits > 1e7 ||
			float64(u.Len()+v.Len()) > size.Terms || float64(u.BitLen()) > size.Bits {
			t.Errorf("%s and %s: %+v", c[0], c[1], size)
		}
	}
	if size := EstimateExtended(syntax.MustParse("x^100000 + 1"), syntax.MustParse("x^99999 + 2")); size.Terms*size.Bits < 1e10 {
		t.Errorf("cofactors of gigabytes: %+v", size)
	}
}

func BenchmarkOf(b *testing.B) {
	rng, vars := rand.New(rand.NewPCG(1, 2)), make([]string, 64)
	for v := range vars {
		vars[v] = fmt.Sprint("x", v)
	}
	dense := func(n, degree, bits int) func() poly.Poly {
		return func() poly.Poly { return polytest.Full(rng, vars[:n], degree, bits) }
	}
	sparse := func(n, terms, degree int) func() poly.Poly {
		return func() poly.Poly { return polytest.Random(rng, vars[:n], terms, degree, 10).Add(poly.Int(1)) }
	}
	for _, c := range []struct {
		name   string
		factor func() poly.Poly
	}{
		{"small", dense(1, 3, 4)}, {"smallInTwo", dense(2, 2, 4)},
		{"long", dense(1, 1000, 64)}, {"longer", dense(1, 10000, 64)}, {"huge", dense(1, 10, 30000)},
		{"dense", dense(3, 12, 16)}, {"denser", dense(3, 27, 16)}, {"denseInTwo", dense(2, 60, 16)}, {"denseInSix", dense(6, 5, 16)},
		{"sparse", sparse(7, 40, 8)}, {"sparseLonger", sparse(7, 300, 8)}, {"sparseHigh", sparse(3, 20, 1000)}, {"sparseWide", sparse(64, 40, 3)},
	} {
		b.Run(c.name, func(b *testing.B) {
			common := c.factor()
			f, g := common.Mul(c.factor()), common.Mul(c.factor())
			for b.Loop() {
				Of(f, g)
			}
		})
	}
}
