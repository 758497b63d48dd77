package solve_test

import (
	"errors"
	"fmt"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/solve"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

var unknowns = []string{"x", "y"}

func mustSolve(t rapid.TB, f, g poly.Poly) solve.Result {
	r, err := solve.System(f, g, "x", "y")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func coordinate(r roots.Root) string {
	if s := r.Exact; s != nil && s.Q.IsZero() {
		return s.P.String()
	}
	re, im := r.Decimal(3)
	if r.Real {
		return re
	}
	return re + "+" + im + "i"
}

func points(solutions []solve.Solution) string {
	var list []string
	for _, s := range solutions {
		list = append(list, fmt.Sprintf("(%s, %s)×%d", coordinate(s.X), coordinate(s.Y), s.Multiplicity))
	}
	return strings.Join(list, " ")
}

func TestSpecialPositions(t *testing.T) {
	tiny := "-1/1" + strings.Repeat("0", 800)
	for _, c := range []struct{ name, f, g, common, solutions, dropped string }{
		{"tangent", "x^2 + y^2 - 1", "y - 1", "1", "(0, 1)×2", ""},
		{"concentric", "x^2 + y^2 - 1", "x^2 + y^2 - 4", "1", "", ""},
		{"common asymptote", "xy - 1", "xy + x - 1", "1", "", ""},
		{"grid", "x^2 - 1", "y^2 - 1", "1", "(-1, -1)×1 (-1, 1)×1 (1, -1)×1 (1, 1)×1", ""},
		{"two cusps", "y^2 - x^3", "x^2 - y^3", "1", "(0, 0)×4 (1, 1)×1 (-0.809+-0.588i, -0.809+0.588i)×1 " +
			"(-0.809+0.588i, -0.809+-0.588i)×1 (0.309+-0.951i, 0.309+0.951i)×1 (0.309+0.951i, 0.309+-0.951i)×1", ""},
		{"fat point", "x^3", "y^4", "1", "(0, 0)×12", ""},
		{"just missing", "y - x^2", "y + 1/10^800", "1", "(0+-1.00e-400i, " + tiny + ")×1 (0+1.00e-400i, " + tiny + ")×1", ""},
		{"real x, complex y", "x - 2", "x^2 + y^2 - 3", "1", "(2, 0+-1.00i)×1 (2, 0+1.00i)×1", ""},
		{"on the common curve", "(x - y)(x^2 - 1)", "(x - y)(y - 1)", "x - y", "(-1, 1)×1", "(1, 1)×1"},
		{"one equation vanishes on a line", "x(y - 1)", "y - 3 + x", "1", "(0, 3)×1 (2, 1)×1", ""},
		{"both lack y", "x^2 - 1", "x - 3", "1", "", ""},
		{"one divides the other", "x^2 - y^2", "2x - 2y", "x - y", "", ""},
		{"zero", "0", "-2xy", "x*y", "", ""},
		{"both zero", "0", "0", "0", "", ""},
		{"constant", "1/2", "x + y", "1", "", ""},
	} {
		r := mustSolve(t, syntax.MustParse(c.f), syntax.MustParse(c.g))
		if r.Common.String() != c.common || points(r.Solutions) != c.solutions || points(r.Dropped) != c.dropped {
			t.Errorf("%s: common %v, solutions %s, dropped %s", c.name, r.Common, points(r.Solutions), points(r.Dropped))
		}
	}
}

func TestShearsOnlyWhenNeeded(t *testing.T) {
	for _, c := range []struct{ f, g, want string }{
		{"x^2 + y^2 - 5", "xy - 2", "[] y 0"},
		{"x^2 + y^2 - 2", "x - y^2", "[2] x 0"},
		{"x^2 - 1", "y^2 - 1", "[2 2 2 2] y 2"},
		{"xy - 1", "xy + x^2 - 4", "[1] x 0"},
	} {
		r := mustSolve(t, syntax.MustParse(c.f), syntax.MustParse(c.g))
		var obstacles []solve.Obstacle
		for _, e := range r.Rejected {
			obstacles = append(obstacles, e.Obstacle)
		}
		if got := fmt.Sprint(obstacles, " ", r.Elimination.Eliminated, " ", r.Elimination.Shear); got != c.want {
			t.Errorf("%s, %s: got %s, want %s", c.f, c.g, got, c.want)
		}
	}
}

func TestThirdUnknown(t *testing.T) {
	if _, err := solve.System(poly.Var("x"), poly.Var("z"), "x", "y"); !errors.Is(err, solve.ErrUnknowns) {
		t.Errorf("got %v", err)
	}
}

// Two arrangements of lines meet where a line of one crosses a line of the other, once for each such pair.
func TestArrangementsOfLines(t *testing.T) {
	line := rapid.SliceOfN(rapid.Int64Range(-2, 2), 3, 3).Filter(func(l []int64) bool { return l[0] != 0 || l[1] != 0 })
	lines := rapid.SliceOfN(line, 1, 4)
	curve := func(lines [][]int64) poly.Poly {
		product := poly.Int(1)
		for _, l := range lines {
			product = product.Mul(syntax.MustParse(fmt.Sprintf("(%d)x + (%d)y + (%d)", l[0], l[1], l[2])))
		}
		return product
	}
	rapid.Check(t, func(t *rapid.T) {
		first, second := lines.Draw(t, "f"), lines.Draw(t, "g")
		r := mustSolve(t, curve(first), curve(second))
		missing := map[string]int{}
		for _, k := range first {
			for _, l := range second {
				det := integer.New(k[0]*l[1] - k[1]*l[0])
				if det.IsZero() {
					continue
				}
				x, y := poly.Int(k[1]*l[2]-k[2]*l[1]).Over(det), poly.Int(k[2]*l[0]-k[0]*l[2]).Over(det)
				if !r.Common.Substitute("x", x).Substitute("y", y).IsZero() {
					missing[fmt.Sprint(x, y)]++
				}
			}
		}
		for _, s := range r.Solutions {
			key := fmt.Sprint(s.X.Exact.P, s.Y.Exact.P)
			if missing[key] != s.Multiplicity {
				t.Fatalf("%s has multiplicity %d, want %d", key, s.Multiplicity, missing[key])
			}
			delete(missing, key)
		}
		if len(missing) > 0 {
			t.Fatalf("lost %v", missing)
		}
	})
}

// The points satisfy the equations, and a change of coordinates neither adds nor removes any.
func TestRandomCurves(t *testing.T) {
	curves := polytest.Sparse(unknowns, 5, 2, 3)
	moved := map[string]poly.Poly{"x": syntax.MustParse("2x + 3y - 1"), "y": syntax.MustParse("x - 5y")}
	census := func(r solve.Result) string {
		count := map[string]int{}
		for _, s := range r.Solutions {
			count[fmt.Sprint(s.Real, s.Multiplicity)]++
		}
		return fmt.Sprint(count)
	}
	rapid.Check(t, func(t *rapid.T) {
		f, g := curves.Draw(t, "f"), curves.Draw(t, "g")
		r := mustSolve(t, f, g)
		for _, s := range r.Solutions {
			if !nearlyVanishes(f, s) || !nearlyVanishes(g, s) {
				t.Fatalf("%s is spurious", points([]solve.Solution{s}))
			}
		}
		if other := mustSolve(t, f.SubstituteAll(moved), g.SubstituteAll(moved)); census(r) != census(other) {
			t.Fatalf("%s, but %s in other coordinates", census(r), census(other))
		}
	})
}

func nearlyVanishes(f poly.Poly, s solve.Solution) bool {
	var sum complex128
	var size float64
	for exps, c := range f.Terms(unknowns) {
		small, _ := c.Int64()
		power := func(r roots.Root, e int) complex128 { return cmplx.Pow(r.Approx, complex(float64(e), 0)) }
		term := complex(float64(small), 0) * power(s.X, exps[0]) * power(s.Y, exps[1])
		sum, size = sum+term, size+cmplx.Abs(term)
	}
	return cmplx.Abs(sum) <= 1e-12*size
}

func denseCurve(random *rand.Rand, degree int) poly.Poly {
	b := poly.NewBuilder(unknowns)
	for i := range degree + 1 {
		for j := range degree + 1 - i {
			b.Add([]int{i, j}, integer.New(2*random.Int64N(20)-19))
		}
	}
	return b.Poly()
}

func TestBezoutNumber(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	if r := mustSolve(t, denseCurve(random, 5), denseCurve(random, 4)); len(r.Solutions) != 20 {
		t.Errorf("%d solutions", len(r.Solutions))
	}
}

func BenchmarkDense(b *testing.B) {
	for _, degree := range []int{3, 5, 8, 10} {
		b.Run(fmt.Sprint(degree), func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, 1))
			for b.Loop() {
				mustSolve(b, denseCurve(random, degree), denseCurve(random, degree))
			}
		})
	}
}
