package roots_test

import (
	"fmt"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

// checkRoots holds the roots of f to Sturm's count, to their sum, and to a change of sign at each real one.
func checkRoots(t rapid.TB, f poly.Poly, digits int) {
	all := roots.Of(f)
	count, real, size := 0, 0, 1.0
	var sum complex128
	for i, r := range all {
		count += r.Multiplicity
		sum, size = sum+complex(float64(r.Multiplicity), 0)*r.Approx, size+cmplx.Abs(r.Approx)
		if !r.Real {
			continue
		}
		if real++; i > 0 && roots.Compare(all[i-1], r) >= 0 {
			t.Errorf("%v: root %d is out of order", f, i)
		}
		text, _ := r.Decimal(digits)
		value, _ := new(big.Rat).SetString(text)
		sign := func(side string) int {
			nearby := poly.FromRat(value).Mul(syntax.MustParse(fmt.Sprintf("1 %s 1/10^%d", side, digits-1)))
			sum, scale := poly.Int(0), poly.Int(1)
			for _, c := range slices.Backward(r.MinPoly.Dense()) {
				sum, scale = sum.Mul(nearby.Numerator()).Add(scale.Times(c)), scale.Times(nearby.Denominator())
			}
			return sum.Sign()
		}
		if text != "0" && sign("-")*sign("+") >= 0 {
			t.Errorf("%v has no root at %s", r.MinPoly, text)
		}
	}
	n := f.Degree("x")
	if count != n || real != roots.CountReal(f) {
		t.Errorf("%v: %d roots, %d real, but Sturm counts %d", f, count, real, roots.CountReal(f))
	}
	trace, _ := f.Coeff("x", n-1).Quo(f.Lead("x")).Rat()
	if want, _ := trace.Float64(); cmplx.Abs(sum+complex(want, 0)) > 1e-12*size {
		t.Errorf("%v: the roots add up to %v", f, sum)
	}
}

func TestRandomProducts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkRoots(t, poly.Product(rapid.SliceOfN(polytest.Dense("x", 1, 7, 1000), 1, 3).Draw(t, "factors")...), 30)
	})
}

func TestClustersAndExtremes(t *testing.T) {
	wilkinson := poly.Int(1)
	for k := range int64(30) {
		wilkinson = wilkinson.Mul(poly.Var("x").Sub(poly.Int(k)))
	}
	for _, text := range []string{
		"x^20 - 2(1000x - 1)^2", "x^20 + 2(1000x - 1)^2", "(x - 1)^2 - 2/10^300", "(x - 1)^2 + 2/10^300",
		"(x^2 - 2)^5 + 1/10^200", "(x^2 + 1)^3 + x/10^150", "(x^2 - 2)(x^2 - 2 - 1/10^100)", "x^60 - 1", "(3x - 1)^6 - 2/10^1200", "x^41 - 2",
		"x^3 - 10^400 x + 1", "10^900 x^4 + x - 1", "x^2 - 2x + 2", "x^3 - 3x + 10^300", wilkinson.String() + " + 1/7",
	} {
		checkRoots(t, syntax.MustParse(text), 250)
	}
}

func TestDigits(t *testing.T) {
	for text, want := range map[string][]string{
		"10^400 x - 3":                {"3.0000e-400 0"},
		"x^2 + 10^800":                {"0 -1.0000e400", "0 1.0000e400"},
		"(x - 1/10^400)^2 + 4":        {"1.0000e-400 -2.0000", "1.0000e-400 2.0000"},
		"(x - 5)^2 + 1/10^800":        {"5.0000 -1.0000e-400", "5.0000 1.0000e-400"},
		"x(x^4 - 2)":                  {"-1.1892 0", "0 0", "1.1892 0", "0 -1.1892", "0 1.1892"},
		"(x^2 + 1)^2 + 4x^2 / 10^100": {"0 -1.0000", "0 -1.0000", "0 1.0000", "0 1.0000"},
		"7":                           nil,
	} {
		var got []string
		for _, r := range roots.Of(syntax.MustParse(text)) {
			re, im := r.Decimal(5)
			got = append(got, re+" "+im)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestClosedFormsAreTheRoots(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, r := range roots.Of(polytest.Dense("x", 1, 2, 500).Draw(t, "f")) {
			value := func(p poly.Poly) complex128 {
				rat, _ := p.Rat()
				v, _ := rat.Float64()
				return complex(v, 0)
			}
			s := r.Exact
			if z := value(s.P) + value(s.Q)*cmplx.Sqrt(value(poly.FromInteger(s.D))); cmplx.Abs(z-r.Approx) > 1e-9 {
				t.Fatalf("%v is not %v", *s, r.Approx)
			}
			d, _ := s.D.Abs().Int64()
			for k := int64(2); k*k <= d; k++ {
				if d%(k*k) == 0 {
					t.Fatalf("%d has a square factor", d)
				}
			}
		}
	})
}

func TestCompareTellsCloseRealPartsApart(t *testing.T) {
	// The real parts are 1 and 1 + 10⁻³⁰, so the larger imaginary parts come first.
	found := roots.Of(syntax.MustParse("((x - 1)^2 + 4)((x - 1 - 1/10^30)^2 + 1)"))
	for i, want := range []float64{-2, 2, -1, 1} {
		if r := found[i]; imag(r.Approx) != want || r.Index() != i%2 || imag(r.Conjugate().Approx) != -want {
			t.Errorf("root %d is %v, with the index %d", i, r.Approx, r.Index())
		}
	}
}

func TestEqualRealPartsOrderByImaginaryParts(t *testing.T) {
	// The real parts are ±√2, in two polynomials whose roots are ±√2 ± i and ±√2 ± 2i.
	found := roots.Of(syntax.MustParse("(x^4 - 2x^2 + 9)(x^4 + 4x^2 + 36)"))
	for i, r := range found {
		if want := []float64{-2, -1, 1, 2}[i%4]; imag(r.Approx) != want || real(r.Approx) > 0 != (i >= 4) {
			t.Errorf("root %d is %v", i, r.Approx)
		}
	}
}

func TestImageRefusesAPole(t *testing.T) {
	f := syntax.MustParse("x^2 - 2")
	found := roots.Of(f)
	polytest.WantArgumentFault(t, func() { found[0].Image(poly.Int(1), f, found) })
}
