package partial_test

import (
	"errors"
	"fmt"
	"math/cmplx"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

func ExampleDecompose() {
	d, _ := partial.Decompose(syntax.MustParse("1"), syntax.MustParse("x^2 (x^2 + a)"), "x")
	for _, pole := range d.Poles {
		for _, term := range pole.Terms {
			fmt.Printf("%v / (%v (%v)^%d)\n", term.Numerator, term.Over, pole.Base, term.Power)
		}
	}
	// Output:
	// 1 / (a (x)^2)
	// -1 / (a (x^2 + a)^1)
}

func TestTermsAreProperAndAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, g := polytest.Sparse([]string{"x"}, 4, 7, 5).Draw(t, "f"), poly.Int(2)
		for range rapid.IntRange(0, 3).Draw(t, "factors") {
			base := polytest.Dense("x", 1, 2, 3).Draw(t, "base")
			if place := rapid.IntRange(0, 6).Draw(t, "parameter"); place < 2 {
				base = base.Add(poly.Var("a").Shift("x", place))
			}
			g = g.Mul(base.Pow(rapid.IntRange(1, 2).Draw(t, "power")))
		}
		d, err := partial.Decompose(f, g, "x")
		if err != nil {
			t.Fatal(err)
		}
		at := func(p poly.Poly) poly.Poly {
			return p.SubstituteAll(map[string]poly.Poly{"x": poly.Int(1009), "a": poly.Int(100003)})
		}
		sum := at(d.Polynomial().Numerator).Quo(at(d.Polynomial().Over))
		for _, pole := range d.Poles {
			for _, term := range pole.Terms {
				if term.Numerator.IsZero() || term.Numerator.Degree("x") >= pole.Base.Degree("x") || term.Over.Has("x") {
					t.Fatalf("the term %v over %v is not proper", term, pole.Base)
				}
				sum = sum.Add(at(term.Numerator).Quo(at(term.Over.Mul(pole.Base.Pow(term.Power)))))
			}
		}
		if !sum.Equal(at(f).Quo(at(g))) {
			t.Fatalf("the terms of (%v)/(%v) do not add up", f, g)
		}
	})
}

// Each denominator is of another kind: surds, nested surds, cosines, named roots, and too many fields for one.
func TestRealAndComplexTermsAddUp(t *testing.T) {
	const at = 0.3 + 0.7i
	value := func(s numbers.System, p poly.Poly) (sum complex128) {
		for _, c := range slices.Backward(p.Coeffs("x")) {
			sum = sum*at + s.Approx(c)
		}
		return sum
	}
	f := syntax.MustParse("x^5 + 2")
	for _, text := range []string{"(x^2 + 1)^2 (x^2 - 2)", "x^4 + 1", "(x^3 - 2)^2", "x^5 - 1", "x^7 - 1", "(x^3 - x - 1)^2 x", "x^4 + x + 1",
		"(x^2 - 2)^2 (x^2 - 3)(x^2 - 5)(x^2 - 7)(x^2 + 11)"} {
		g := syntax.MustParse(text)
		for highest, s := range map[int]numbers.System{1: numbers.Complexes(), 2: numbers.Reals()} {
			d, err := partial.DecomposeIn(s, f, g, "x")
			if err != nil {
				t.Fatal(err)
			}
			sum := value(s, d.Whole.Quotient)
			for _, pole := range d.Poles {
				if pole.Base.Degree("x") > highest || highest == 2 && !pole.Numbers.IsReal(pole.Base) {
					t.Errorf("%s has the factor %s", text, pole.Numbers.Text(pole.Base, "x"))
				}
				for _, term := range pole.Terms {
					power := cmplx.Pow(value(pole.Numbers, pole.Base), complex(float64(term.Power), 0))
					sum += value(pole.Numbers, term.Numerator) / power
				}
			}
			if want := value(s, f) / value(s, g); cmplx.Abs(sum-want) > 1e-9 {
				t.Errorf("the terms over %s add up to %v, not %v", text, sum, want)
			}
		}
	}
}

func TestACompositeModulusIsRefused(t *testing.T) {
	s, _ := numbers.Modulo(integer.New(6))
	if _, err := partial.DecomposeIn(s, poly.Int(1), poly.Var("x"), "x"); !errors.Is(err, numbers.ErrNotField) {
		t.Errorf("got %v", err)
	}
}
