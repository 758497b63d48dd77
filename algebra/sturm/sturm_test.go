package sturm_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/sturm"
	"eliminant/algebra/syntax"
)

func ExampleSequence_Separate() {
	s, _ := sturm.New(numbers.Reals(), syntax.MustParse("x^5 - 4x + 2"), "x")
	for _, interval := range s.Separate() {
		fmt.Println(interval.From.At, interval.To.At)
	}
	// Output:
	// -2 -1
	// 0 1
	// 1 2
}

// sparse draws a polynomial with many zero coefficients and some repeated factors, so that determinants vanish.
func sparse(t *rapid.T, in numbers.System, extra poly.Poly) poly.Poly {
	f := poly.Int(rapid.SampledFrom([]int64{1, -1, 2}).Draw(t, "unit"))
	for range rapid.IntRange(1, 2).Draw(t, "factors") {
		degree := rapid.IntRange(1, 6/in.Degree()).Draw(t, "degree")
		factor := poly.Power("x", degree).Add(extra.Mul(poly.Int(rapid.Int64Range(-1, 1).Draw(t, "extra"))))
		for k := range degree {
			factor = factor.Add(poly.Int(rapid.SampledFrom([]int64{0, 0, 0, 0, 1, -1, 2, -3}).Draw(t, "c")).Shift("x", k))
		}
		f = in.Mul(f, in.Pow(factor, rapid.IntRange(1, max(1, 4/degree)).Draw(t, "power")))
	}
	return f
}

func TestSignsAgreeWithTheCertifiedRoots(t *testing.T) {
	withRoot, sqrt2, _ := numbers.Reals().Sqrt(poly.Int(2))
	rapid.Check(t, func(t *rapid.T) {
		in, extra := numbers.Reals(), poly.Poly{}
		if rapid.IntRange(0, 3).Draw(t, "field") == 3 {
			in, extra = withRoot, sqrt2
		}
		f := sparse(t, in, extra)
		var all []roots.Root
		for _, part := range in.SquareFree(f, "x").Factors {
			for _, r := range in.Zeros(part.Base, "x") {
				r.Multiplicity = part.Power
				all = append(all, r)
			}
		}
		slices.SortFunc(all, roots.Compare)
		distinct, reals := len(all), slices.DeleteFunc(all, func(r roots.Root) bool { return !r.Real })
		s, _ := sturm.New(in, f, "x")
		d, _ := sturm.ByDeterminants(in, f, "x")
		intervals := s.Separate()
		if s.Count() != len(reals) || d.Count() != len(reals) || len(intervals) != len(reals) || d.Distinct() != distinct {
			t.Fatalf("%s: Sturm counts %d and the determinants %d of %d; want %d of %d",
				in.Text(f, "x"), s.Count(), d.Count(), d.Distinct(), len(reals), distinct)
		}
		side := func(r roots.Root, at poly.Poly) int { return roots.Compare(r, roots.Of(poly.Var("x").Sub(at))[0]) }
		bySign := map[int]int{}
		for i, r := range reals {
			if side(r, intervals[i].From.At) <= 0 || side(r, intervals[i].To.At) > 0 || r.Multiplicity != intervals[i].Multiplicity {
				t.Fatalf("%s: %s does not fit %v", in.Text(f, "x"), r.Re, intervals[i])
			}
			bySign[side(r, poly.Poly{})] += r.Multiplicity
		}
		positive, negative, _ := sturm.Descartes(in, f, "x")
		for _, excess := range []int{positive.Changes() - bySign[1], negative.Changes() - bySign[-1]} {
			if excess < 0 || excess%2 != 0 {
				t.Fatalf("%s: Descartes' rule is off by %d", in.Text(f, "x"), excess)
			}
		}
	})
}

// The determinants of xⁿ ± 1 have a run of n − 2 zeros.
func TestEveryLengthOfARunOfZeros(t *testing.T) {
	for n := 2; n <= 11; n++ {
		for constant, want := range map[int64]int{1: n % 2, -1: 2 - n%2} {
			d, _ := sturm.ByDeterminants(numbers.System{}, poly.Power("x", n).Add(poly.Int(constant)), "x")
			if d.Count() != want || d.Pairs[1].Zeros() != n-2 {
				t.Errorf("x^%d + %d: got %d roots from %v, want %d", n, constant, d.Count(), d.Pairs, want)
			}
		}
	}
}

func TestBadPolynomialsAreReported(t *testing.T) {
	in, i, _ := numbers.Complexes().I()
	for _, f := range []poly.Poly{{}, poly.Int(3), syntax.MustParse("x + y"), poly.Var("x").Add(i)} {
		if _, err := sturm.New(in, f, "x"); !errors.Is(err, sturm.ErrPolynomial) {
			t.Errorf("%s: got %v", in.Text(f, "x"), err)
		}
	}
}
