package factor

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

// byLattice factors a polynomial in x with no shortcut.
func byLattice(f poly.Poly) Factorization {
	return factorization(f, "x", func(f poly.Poly) []Factor {
		return refine(yun(f, "x"), func(part poly.Poly) []Factor {
			if part.Degree("x") == 1 {
				return eachOnce(part)
			}
			return eachOnce(vanHoeij(part, "x", false)...)
		})
	})
}

func TestRootsOfUnity(t *testing.T) {
	for _, n := range []int{1, 2, 12, 105, 360, 1001, 4096, 10007} {
		for _, sign := range []int64{-1, 1} {
			// xⁿ − 1 has a factor for each divisor of n, and xⁿ + 1 for each other divisor of 2n.
			want := 0
			for d := 1; d <= 2*n; d++ {
				if 2*n%d == 0 && (n%d == 0) == (sign < 0) {
					want++
				}
			}
			if got := len(Of(poly.Power("x", n).Add(poly.Int(sign)), "x").Factors); got != want {
				t.Errorf("x^%d %+d has %d factors, want %d", n, sign, got, want)
			}
		}
	}
	if got := len(Of(syntax.MustParse("x^200y^100 - z^300"), "x").Factors); got != 9 {
		t.Errorf("x^200y^100 - z^300 has %d factors, want 9", got)
	}
}

func TestCyclotomicAgreesWithLattice(t *testing.T) {
	for n := 3; n <= 72; n++ {
		f := poly.Power("x", n).Sub(poly.Int(1))
		if got, general := Of(f, "x"), byLattice(f); show(got) != show(general) {
			t.Errorf("x^%d - 1: %s, but %s", n, show(got), show(general))
		}
	}
}

// swinnertonDyer returns the minimal polynomial of shift plus the square roots of primes.
func swinnertonDyer(shift int64, primes ...int64) poly.Poly {
	x, y := poly.Var("x"), poly.Var("y")
	f := x.Sub(poly.Int(shift))
	for _, p := range primes {
		f = resultant.Of(f.Substitute("x", x.Add(y)), y.Pow(2).Sub(poly.Int(p)), "y")
	}
	return f
}

func TestManyLocalFactors(t *testing.T) {
	recovers(t, poly.Int(1), eachOnce(swinnertonDyer(0, 2, 3, 5, 7, 11, 13)))
	recovers(t, poly.Int(1), eachOnce(swinnertonDyer(0, 2, 3, 5, 7, 11), swinnertonDyer(1, 2, 3, 5, 7, 13), swinnertonDyer(-2, 3, 5, 7)))
	recovers(t, poly.Int(1), eachOnce(swinnertonDyer(0, 2, 3, 5, 7, 11).Transpose("x"), syntax.MustParse("3x + 1")))
}

func TestMirrorImages(t *testing.T) {
	g := swinnertonDyer(1, 2, 3, 5, 7, 11)
	recovers(t, poly.Int(1), eachOnce(g, g.Substitute("x", poly.Var("x").Neg())))
}

func TestManySmallFactors(t *testing.T) {
	var wide, tall []poly.Poly
	for i := range int64(40) {
		n := poly.Int(3*i + 1)
		wide = append(wide, syntax.MustParse("x^5 + 3nx^2 + 3n").Substitute("n", n))
		// These need more precision than the first constraints do.
		tall = append(tall, syntax.MustParse("x^3 + 3*10^25nx + 3*10^40n").Substitute("n", n))
	}
	recovers(t, poly.Int(1), eachOnce(wide...))
	recovers(t, poly.Int(1), eachOnce(tall...))
}

func TestSymmetricParts(t *testing.T) {
	for text, want := range map[string]int{"(x^5005 - 1)(x + 3)": 17, "(x^3000 - 2)(x^2 + x + 3)": 2} {
		if got := len(Of(syntax.MustParse(text), "x").Factors); got != want {
			t.Errorf("%s has %d factors, want %d", text, got, want)
		}
	}
}

func TestCoefficientBounds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string) poly.Poly {
			return polytest.Wide([]string{"x"}, 4, 6).Draw(t, name).Shift("x", 1).Add(poly.Int(1))
		}
		g, h := draw("g").Mul(draw("more of g")), draw("h").Transpose("x")
		bounds := coefficientBounds(g.Mul(h).Dense())
		for k, c := range g.Derivative("x").Mul(h).Dense() {
			if c.Big().CmpAbs(new(big.Int).Lsh(big.NewInt(1), uint(bounds[k+1]))) > 0 {
				t.Fatalf("the coefficient %v of x^%d has more than %d bits", c, k, bounds[k+1])
			}
		}
	})
}
