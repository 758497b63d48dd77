package hancock

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/factor"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

// check holds the answer to the modern engine's, and the record to its own claims.
func check(t rapid.TB, f poly.Poly, x string) {
	r, err := Factor(f, x)
	if err != nil {
		t.Fatalf("%v: %v", f, err)
	}
	if got, want := fmt.Sprint(r.Factorization), fmt.Sprint(factor.Of(f, x)); got != want {
		t.Fatalf("%v: got %s, want %s", f, got, want)
	}
	if len(r.Shift) != len(f.Vars()) || !isFull(r.Positive) {
		t.Fatalf("%v: the shift %v gives %v", f, r.Shift, r.Positive)
	}
	for _, stage := range r.Stages {
		checkSearch(t, stage.Search)
	}
}

func checkSearch(t rapid.TB, s *Search) {
	if s == nil || s.Shift == nil {
		return
	}
	shift := map[string]poly.Poly{}
	for _, step := range s.Shift {
		shift[step.Var] = step.Value()
	}
	if image := s.Poly.SubstituteAll(shift); !isFull(s.Positive) || !image.Equal(s.Positive) && !image.Neg().Equal(s.Positive) {
		t.Fatalf("%v does not become %v", s.Poly, s.Positive)
	}
	for _, trial := range s.DeadEnds {
		checkRows(t, s, trial, len(trial.Rows)-1)
	}
	if s.Found != nil {
		checkRows(t, s, *s.Found, s.Poly.Degree(s.Var))
	}
	checkSearch(t, s.Below)
	checkSearch(t, s.Parts[0])
	checkSearch(t, s.Parts[1])
}

// checkRows checks that the rows solved make a product that agrees with Scale·F as far as they go.
func checkRows(t rapid.TB, s *Search, trial Trial, solved int) {
	a, b := []poly.Poly{trial.A0}, []poly.Poly{trial.B0}
	for _, row := range trial.Rows[:solved] {
		a, b = append(a, row.A), append(b, row.B)
		if k := row.Range; k != nil && !row.A.Equal(poly.FromInteger(k.A).Add(trial.A0.Quo(trial.D).Times(k.K))) {
			t.Fatalf("%v: %v is not given by %v", s.Poly, row.A, *k)
		}
	}
	gap := poly.FromCoeffs(s.Var, a).Mul(poly.FromCoeffs(s.Var, b)).Sub(s.Scale.Mul(s.Positive))
	if !gap.Truncate(s.Var, solved+1).IsZero() || !trial.A0.Mul(trial.B).Add(trial.B0.Mul(trial.A)).Equal(trial.D) {
		t.Fatalf("%v: a wrong trial, %v", s.Poly, trial)
	}
}

func TestKnownDifficulties(t *testing.T) {
	for _, text := range []string{
		"0", "-3/4", "x", "y - x", "-6x^2 y^3", "x^3 + x^2 + x + 6", "x^16 - 1", "x^2 - 10^40", "(x - 10^12)^4 + 4",
		"2(x - y)^2 (x + 1) y", "(x - 1)(x^2 - y)", "(x - 1)^2 + (y + 1)^3", "((y - z)x + 1)((y + z)x - 1)", "(zx + y)(zx - y)(x + z)",
		"x^6 - y^6", "x^3 + y^3 + z^3 - 3xyz", "(x + y + z + t)(x - y + z - t)", "(ax + b)(cx + d)",
		"(zx + y)(x + yz)", "(y^2 - 1)(z^2 - 4)(x^2 - z)",
	} {
		check(t, syntax.MustParse(text), "x")
		check(t, syntax.MustParse(text), "y")
	}
}

func TestAgreesWithTheEngine(t *testing.T) {
	for name, factors := range map[string]*rapid.Generator[[]poly.Poly]{
		"one":   rapid.SliceOfN(polytest.Dense("x", 1, 3, 9), 1, 3),
		"two":   rapid.SliceOfN(polytest.Sparse([]string{"x", "y"}, 4, 2, 4), 1, 2),
		"three": rapid.SliceOfN(polytest.Sparse([]string{"x", "y", "z"}, 4, 1, 3), 1, 2),
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			check(t, poly.Product(factors.Draw(t, "factors")...), rapid.SampledFrom([]string{"x", "y"}).Draw(t, "main"))
		}))
	}
}

// The repair's claim: after the shift, the constant term of any factor has a higher degree in y than the others.
func TestRepairBoundsEveryFactor(t *testing.T) {
	factors := polytest.Sparse([]string{"x", "y", "z"}, 4, 2, 5).Filter(func(p poly.Poly) bool { return p.Has("x") && p.Has("y") })
	rapid.Check(t, func(t *rapid.T) {
		search := &searcher{left: budget}
		a := factors.Draw(t, "a")
		shift, f := search.makeLeadFull(a.Mul(factors.Draw(t, "b")), "x")
		shift = append(shift, Substitution{Var: "x", Constant: one, Alpha: two, Powers: []Power{{"y", newRepair(f, "x", "y").D}}})
		for _, s := range shift {
			a = a.Substitute(s.Var, s.Value())
		}
		if a.Shift("x", -1).Degree("y") >= a.Coeff("x", 0).Degree("y") {
			t.Fatalf("the factor becomes %v", a)
		}
	})
}

func TestRouthsTest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, f := polytest.Dense("x", 1, 7, 9).Draw(t, "f").Primitive("x")
		f = f.Substitute("x", poly.Var("x").Add(poly.Int(rapid.Int64Range(0, 2).Draw(t, "h"))))
		want := true
		for _, r := range roots.Of(f) {
			want = want && r.Re[0] == '-'
		}
		if got := (&searcher{left: budget}).isStable(f.Dense()); got != want {
			t.Fatalf("%v: got %v", f, got)
		}
	})
}

func TestBudget(t *testing.T) {
	for _, text := range []string{"x^100000 - 2", "x^2 + y^5000 + z^5000", "x^40 y^40 + x + y + 1", "x^2 + (abcdefgh)^9"} {
		if _, err := Factor(syntax.MustParse(text), "x"); !errors.Is(err, ErrBudget) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

// classroom returns a product of one to four random factors with the given total degree and small coefficients.
func classroom(random *rand.Rand, vars []string, degree int) poly.Poly {
	product := poly.Int(1)
	for parts := 1 + random.IntN(4); degree > 0; parts-- {
		d := degree
		if parts > 1 {
			d = 1 + random.IntN(degree)
		}
		b := poly.NewBuilder(vars)
		for k := range 2 + random.IntN(3*d*len(vars)) {
			exps := make([]int, len(vars))
			for range max(random.IntN(d+1), d*(1-k)) {
				exps[random.IntN(len(vars))]++
			}
			b.Add(exps, integer.New((1+random.Int64N(6))*(2*random.Int64N(2)-1)))
		}
		if p := b.Poly(); p.TotalDegree() == d {
			product, degree = product.Mul(p), degree-d
		}
	}
	return product
}

var classroomSizes = []struct {
	vars   []string
	degree int
}{{[]string{"x"}, 8}, {[]string{"x", "y"}, 6}, {[]string{"x", "y", "z"}, 4}}

func TestClassroomSizes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, size := range classroomSizes {
		for range 30 {
			check(t, classroom(random, size.vars, size.degree), "x")
		}
	}
}

// BenchmarkClassroom also reports the slowest problem of each size.
func BenchmarkClassroom(b *testing.B) {
	for _, size := range classroomSizes {
		b.Run(fmt.Sprint(size.vars), func(b *testing.B) {
			random, worst := rand.New(rand.NewPCG(2, 2)), 0.0
			for b.Loop() {
				f, start := classroom(random, size.vars, size.degree), b.Elapsed()
				if _, err := Factor(f, "x"); err != nil {
					b.Errorf("%v: %v", f, err)
				}
				worst = max(worst, (b.Elapsed() - start).Seconds())
			}
			b.ReportMetric(1000*worst, "worst-ms")
		})
	}
}
