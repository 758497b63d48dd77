package school

import (
	"errors"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

func modulo(p int) numbers.System {
	in, _ := numbers.Modulo(whole(p))
	return in
}

// typed keeps the brackets of a text that has rational coefficients.
func typed(part syntax.Part) Form {
	if part.Poly().Len() <= 1 {
		return rational(part.Poly())
	}
	var parts []Form
	for _, inner := range part.Parts() {
		parts = append(parts, typed(inner))
	}
	switch part.Kind() {
	case syntax.Sum:
		return sum(parts...)
	case syntax.Negative:
		return minus(parts[0])
	case syntax.Power:
		return power(parts[0], part.Exponent())
	}
	return product(parts...)
}

func TestEachRuleIsChosenWhereATeacherWouldChooseIt(t *testing.T) {
	reals, complexes := numbers.Reals(), numbers.Complexes()
	for _, c := range []struct {
		in       numbers.System
		f, rules string
	}{
		{f: "2x^4 - 32", rules: "common-factor difference-of-squares difference-of-squares discriminant"},
		{f: "25 - x^2", rules: "difference-of-squares"},
		{f: "x^2 - 1/4", rules: "difference-of-squares"},
		{f: "12 - x - x^2", rules: "common-factor trinomial"},
		{f: "(x - 3)(x + 1) + 6 - 2x", rules: "common-factor"},
		{f: "(2x - 1)^2 - (x + 3)^2", rules: "difference-of-squares"},
		{f: "(x^2 - 4)(x + 1)", rules: "difference-of-squares"},
		{f: "(x - 1)(x - 2) - 6", rules: "expand trinomial"},
		{f: "49a^2 + 28ab + 4b^2", rules: "perfect-square"},
		{f: "a^2 + b^2 + c^2 + 2ab - 2bc - 2ac", rules: "perfect-square"},
		{f: "x^3 - 6x^2 + 12x - 8", rules: "perfect-power"},
		{f: "x^3 + 27", rules: "cubes discriminant"},
		{f: "x^5 - 1", rules: "odd-powers eisenstein"},
		{f: "x^15 - 1", rules: "cyclotomic"},
		{f: "6x^2 + 11xy - 10y^2", rules: "trinomial"},
		{f: "ax + ay - bx - by", rules: "grouping"},
		{f: "x^2 - y^2 + x - y", rules: "grouping"},
		{f: "x^2 + 6x + 9 - y^2", rules: "grouped-squares"},
		{f: "x^4 + 5x^2 + 6", rules: "substitution trinomial discriminant discriminant"},
		{f: "3(x + 1)^2 - 5(x + 1) - 2", rules: "substitution trinomial"},
		{f: "x^4 + 64", rules: "complete-square discriminant discriminant"},
		{f: "2x^3 + x^2 - 13x + 6", rules: "rational-root trinomial"},
		{f: "x^4 + 4x^3 + 5x^2 + 4x + 1", rules: "reciprocal trinomial discriminant discriminant"},
		{f: "x^4 - 10x^3 + 35x^2 - 50x + 25", rules: "repeated-factor discriminant"},
		{f: "x^4 + x^3 + 4x^2 + x + 3", rules: "unknown-coefficients discriminant discriminant"},
		{f: "x^5 + x + 1", rules: "complex-root discriminant rational-root"},
		{f: "x^3 - 7xy^2 + 6y^3", rules: "homogeneous rational-root trinomial"},
		{f: "2x^2 + xy - y^2 + 3x + 1", rules: "discriminant"},
		{f: "x^3 + y^3 + z^3 - 3xyz", rules: "factor-theorem discriminant"},
		{f: "x - y^2000", rules: "degree-one"},
		{f: "x^3 + y^3 + 1", rules: "specialization rational-root"},
		{f: "x^5 - 6x + 3", rules: "eisenstein"},
		// The search for primes stops between finding 7500013 and finding it again, and Eisenstein's criterion fails.
		{f: "x^5 + 7500013x + 7500013^2 (2^61 - 1)(2^89 - 1)", rules: "reduction"},
		{f: "x^5 - x - 1", rules: "reduction"},
		{f: "x^4 - 10x^2 + 1", rules: "unknown-coefficients"},
		{f: "x^6 + 5x^4 + 4x^3 + 6x^2 + 9x + 3", rules: "hancock"},
		{f: "x^1000 + x^3 + x + 1", rules: "engine"},
		{reals, "x^2 - 3", "difference-of-squares"},
		{reals, "x^4 + 1", "complete-square discriminant discriminant"},
		{reals, "x^3 - 5", "cubes discriminant"},
		{reals, "x^7 - 1", "conjugate-pairs"},
		{reals, "x^3 - 2x - 5", "engine"},
		{complexes, "x^2 + y^2", "sum-of-squares"},
		{complexes, "x^4 + 4y^4", "complete-square discriminant discriminant"},
		{complexes, "x^2 + x + 1", "discriminant"},
		{complexes, "x^4 + x^3 + x^2 + x + 1", "roots-of-unity"},
		{modulo(2), "x^4 + x + 1", "trial-division"},
		{modulo(3), "x^4 + x^2 + x + 2", "root root"},
		{modulo(3), "x^6 + 1", "frobenius root"},
		{reals, "x^6 - 2x^3 + 2", "through-complexes substitution discriminant roots-of-unity roots-of-unity"},
		{f: "x^14 + x^7 + 1", rules: "complex-root discriminant cyclotomic"},
		{complexes, "(3x + 4)^2 + 16x^4", "expand engine"},
		{modulo(101), "x^2 + 1", "discriminant"},
	} {
		expr, err := syntax.Read(c.f)
		if err != nil {
			t.Fatal(err)
		}
		var names []string
		for _, rule := range checked(t, c.in, typed(expr.Root())).Rules() {
			names = append(names, string(rule))
		}
		if got := strings.Join(names, " "); got != c.rules {
			t.Errorf("%s: got %s, want %s", c.f, got, c.rules)
		}
	}
}

// checked factors f, and tests every line of working, and the result against the engine.
func checked(t rapid.TB, in numbers.System, f Form) Result {
	value := in.Reduce(f.Value())
	x := numbers.MainVar(value)
	r, err := Factor(in, f, x)
	if err != nil {
		t.Fatalf("%v: %v", value, err)
	}
	checkSteps(t, in, r)
	want := algebraic.Factorization{}
	if isRealOrComplex(in) {
		want = algebraic.Split(in, value, x)
	} else {
		found, _ := in.Factor(value, x)
		want.Unit = found.Unit
		for _, part := range found.Factors {
			want.Factors = append(want.Factors, algebraic.Factor{Field: in, Base: part.Base, Power: part.Power})
		}
	}
	if !r.Unit.Equal(want.Unit) || len(r.Factors) != len(want.Factors) {
		t.Fatalf("%v: got %v and %d factors, want %v and %d", value, r.Unit, len(r.Factors), want.Unit, len(want.Factors))
	}
	for _, part := range want.Factors {
		if !slices.ContainsFunc(r.Factors, func(got Part) bool {
			return got.Power == part.Power && areEqual(in, Plain(got.Numbers, got.Base), Plain(part.Field, part.Base))
		}) {
			t.Fatalf("%v: lacks the factor %s", value, part.Field.Text(part.Base, x))
		}
	}
	return r
}

func checkSteps(t rapid.TB, in numbers.System, r Result) {
	for _, step := range r.Steps {
		for i, line := range step.Working {
			if !areEqual(in, step.Of, line) {
				t.Fatalf("%s: line %d is not %v", step.Rule, i+1, step.Of.Value())
			}
		}
		if !areEqual(in, r.Start, step.After) {
			t.Fatalf("%s: the product is no longer %v", step.Rule, r.Start.Value())
		}
		if change, ok := step.Detail.(Change); ok {
			checkSteps(t, in, change.Result)
		}
	}
}

// areEqual is exact, but for forms whose irrational numbers lie in many fields, which it compares at a point.
func areEqual(in numbers.System, f, g Form) bool {
	if f.Field().Degree() == 1 && g.Field().Degree() == 1 {
		return in.Equal(f.expanded(), g.expanded())
	}
	a, b := atPoint(f), atPoint(g)
	return cmplx.Abs(a-b) < 1e-9*(1+cmplx.Abs(a))
}

func atPoint(f Form) complex128 {
	switch f.Kind {
	case Polynomial:
		p := f.Poly
		for _, v := range numbers.Vars(p) {
			p = p.Substitute(v, poly.Fraction(whole(int(v[0])), whole(97)))
		}
		return f.Numbers.Approx(p)
	case Power:
		return cmplx.Pow(atPoint(f.Parts[0]), complex(float64(f.Exponent), 0))
	}
	total := atPoint(f.Parts[0])
	for _, part := range f.Parts[1:] {
		if f.Kind == Sum {
			total += atPoint(part)
		} else {
			total *= atPoint(part)
		}
	}
	return total
}

// drawForm draws sums, products and powers of short polynomials, as exercises are made.
func drawForm(t *rapid.T, vars []string, depth int) Form {
	if depth == 0 {
		p := polytest.Sparse(vars, 3, 2, 4).Filter(func(p poly.Poly) bool { return !p.IsZero() }).Draw(t, "p")
		return rational(p.Over(whole(rapid.SampledFrom([]int{1, 1, 1, 11}).Draw(t, "denominator"))))
	}
	f, g := drawForm(t, vars, depth-1), drawForm(t, vars, 0)
	switch rapid.IntRange(0, 4).Draw(t, "shape") {
	case 0:
		return product(f, g)
	case 1:
		return sum(power(f, 2), minus(power(g, 2)))
	case 2:
		return sum(product(f, g), product(g, drawForm(t, vars, 0)))
	case 3:
		return sum(f, g)
	}
	return product(f, g).simplified()
}

func TestEveryLineIsTrueAndTheEngineAgrees(t *testing.T) {
	systems := []numbers.System{{}, {}, numbers.Reals(), numbers.Complexes(), modulo(2), modulo(5), modulo(1009)}
	rapid.Check(t, func(t *rapid.T) {
		in := rapid.SampledFrom(systems).Draw(t, "numbers")
		vars := []string{"x", "y"}[:rapid.IntRange(1, 2).Draw(t, "variables")]
		f := drawForm(t, vars, rapid.IntRange(1, 3-len(vars)).Draw(t, "depth"))
		if rapid.Bool().Draw(t, "expanded") {
			f = f.simplified()
		}
		checked(t, in, f)
	})
}

func TestBadInput(t *testing.T) {
	if _, err := Factor(numbers.System{}, sum(rational(one), Form{Kind: Power, Exponent: 2}), "x"); !errors.Is(err, ErrForm) {
		t.Errorf("a power of nothing: got %v", err)
	}
	if _, err := Factor(modulo(6), rational(syntax.MustParse("x^2 + 1")), "x"); !errors.Is(err, numbers.ErrNotField) {
		t.Errorf("modulo 6: got %v", err)
	}
	_, err := Factor(modulo(5), rational(syntax.MustParse("x^2/5 + 1")), "x")
	if _, ok := errors.AsType[*numbers.NoInverseError](err); !ok {
		t.Errorf("a fifth modulo 5: got %v", err)
	}
}
