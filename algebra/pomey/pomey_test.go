package pomey_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/euclid"
	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/matrix"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/resultant"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

func ExampleGCD() {
	s := pomey.GCD(syntax.MustParse("x^3 - 2x^2 - x + 2"), syntax.MustParse("2x^2 + x - 3"), "x", pomey.Bezout)
	fmt.Println(s.Tableau.Entries)
	fmt.Println(s.Minors)
	fmt.Println(s.Multiple.Quo(s.Lead))
	// Output:
	// [[-1 -2 -3] [-2 3 1] [3 -1 2]]
	// [0 7*x - 7 2*x^2 + x - 3]
	// x - 1
}

// pair draws f and g with deg f ≥ deg g, often with a common factor, gaps in the degrees or a parameter.
func pair(t *rapid.T) (f, g poly.Poly) {
	common := polytest.Dense("x", 0, 2, 2).Draw(t, "common")
	f, g = polytest.Dense("x", 0, 4, 2).Draw(t, "f"), polytest.Dense("x", 0, 3, 2).Draw(t, "g")
	if rapid.Bool().Draw(t, "parameter") {
		g = g.Add(poly.Var("a").Shift("x", rapid.IntRange(0, 2).Draw(t, "place")))
	}
	if f.Degree("x") < g.Degree("x") {
		f, g = g, f
	}
	return f.Mul(common), g.Mul(common)
}

func TestTableauxEuclidAndEngineAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, g := pair(t)
		want := gcd.Of(f, g)
		sameUpToFactor := func(got poly.Poly) bool { return got.Mul(want.Lead("x")).Equal(want.Mul(got.Lead("x"))) }
		if last := euclid.GCD(g, f, "x").Last; last.IsZero() || !sameUpToFactor(last) {
			t.Fatalf("Euclid gives %v, want %v", last, want)
		}
		for _, kind := range []pomey.Kind{pomey.Sylvester, pomey.Bezout} {
			s := pomey.GCD(g, f, "x", kind)
			if s.Degree != want.Degree("x") || s.Multiple.IsZero() || !sameUpToFactor(s.Multiple) {
				t.Fatalf("kind %d gives %v, want %v", kind, s.Multiple, want)
			}
			for i, minor := range s.Minors[:s.Degree] {
				if !minor.IsZero() {
					t.Fatalf("theorem 2: level %d is %v", i, minor)
				}
			}
			if s.Degree < len(s.Minors) && (s.U.Degree("x") >= s.Tableau.N-s.Degree || s.V.Degree("x") >= s.Tableau.M-s.Degree) {
				t.Fatalf("u = %v and v = %v are not of least degree", s.U, s.V)
			}
		}
	})
}

// principalSubresultant is the textbook sᵢ.
func principalSubresultant(f, g poly.Poly, i int) poly.Poly {
	m, n := f.Degree("x"), g.Degree("x")
	var rows matrix.Matrix
	add := func(p poly.Poly, count int) {
		for k := count - 1; k >= 0; k-- {
			var row []poly.Poly
			for power := m + n - i - 1; power >= i; power-- {
				row = append(row, p.Shift("x", k).Coeff("x", power))
			}
			rows = append(rows, row)
		}
	}
	add(f, n-i)
	add(g, m-i)
	return matrix.Det(rows)
}

func TestSignsAndDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, g := pair(t)
		tableau := pomey.New(f, g, "x", pomey.Kind(rapid.IntRange(0, 1).Draw(t, "kind")))
		quick := tableau.QuickMinors(f, g)
		for i, minor := range tableau.Minors() {
			sign := poly.Int(int64(tableau.Sign(i)))
			if want := sign.Mul(principalSubresultant(f, g, i)); !minor.Coeff("x", i).Equal(want) {
				t.Fatalf("level %d: %v, want leading coefficient %v", i, minor, want)
			}
			if i == 0 && !minor.Equal(sign.Mul(resultant.Of(f, g, "x"))) {
				t.Fatalf("R0 = %v is not the signed resultant", minor)
			}
			if !quick[i].Equal(minor) {
				t.Fatalf("level %d: the chain gives %v, the determinants %v", i, quick[i], minor)
			}
			for j := 1; j <= i+1; j++ {
				if det := matrix.Eliminate(tableau.Block(i, j)).Det; !det.Equal(minor.Coeff("x", j-1)) {
					t.Fatalf("R(%d, %d) = %v does not match %v", i, j, det, minor)
				}
			}
		}
	})
}

// Modulo 3, degrees often fall by several at once, so that levels vanish.
func TestQuickMinorsModuloAPrime(t *testing.T) {
	field, _ := numbers.Modulo(integer.New(3))
	rapid.Check(t, func(t *rapid.T) {
		draw := func(degree int) poly.Poly {
			lower := polytest.Sparse([]string{"x"}, 4, 6, 1).Draw(t, "terms").Truncate("x", degree)
			return field.Reduce(lower.Sub(poly.Power("x", degree)))
		}
		m := rapid.IntRange(0, 7).Draw(t, "m")
		f, g := draw(m), draw(rapid.IntRange(0, m).Draw(t, "n"))
		tableau := pomey.NewIn(field, f, g, "x", pomey.Sylvester)
		if got, want := tableau.QuickMinors(f, g), tableau.Minors(); !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("%v and %v have the minors %v, want %v", f, g, got, want)
		}
	})
}
