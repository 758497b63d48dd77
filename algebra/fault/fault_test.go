package fault_test

import (
	"testing"

	"eliminant/algebra/division"
	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/matrix"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/roots"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/algebra/worontzoff"
	"eliminant/algebra/zamansky"
	"eliminant/internal/polytest"
)

func TestBadArgumentsAreReported(t *testing.T) {
	var zero poly.Poly
	one, x, xy := integer.New(1), poly.Var("x"), syntax.MustParse("xy")
	f, g := syntax.MustParse("x^3 - 2"), syntax.MustParse("x^2 + 1")
	wide, tableau := matrix.Matrix{{x, f, g}, {f, g, x}}, pomey.New(f, g, "x", pomey.Sylvester)
	for name, call := range map[string]func(){
		"digits with a sign":          func() { integer.FromDigits("-12") },
		"long digits with a letter":   func() { integer.FromDigits("12345678901234567890123a5678901234567890") },
		"an integer's negative power": func() { integer.New(2).Pow(-1) },
		"an integer over 0":           func() { one.Quo(integer.Int{}) },
		"a variable's negative power": func() { poly.Power("x", -1) },
		"a negative power":            func() { f.Pow(-1) },
		"too high a degree":           func() { x.Pow(1 << 31) },
		"a fraction over 0":           func() { poly.Fraction(one, integer.Int{}) },
		"a quotient by 0":             func() { f.Quo(zero) },
		"an inexact quotient":         func() { f.Quo(g) },
		"a dense list of two letters": func() { xy.Dense() },
		"a repeated variable":         func() { poly.NewBuilder([]string{"x", "y", "x"}) },
		"too many exponents":          func() { poly.NewBuilder([]string{"x"}).Add([]int{1, 2}, one) },
		"a negative exponent":         func() { poly.NewBuilder([]string{"x"}).Add([]int{-1}, one) },
		"Bézout in two letters":       func() { gcd.Extended(xy, f) },
		"a negative order":            func() { division.Ascending(f, g, "x", -1) },
		"a long negative order":       func() { zamansky.Ascending(f, g, "x", -2) },
		"a dual of negative order":    func() { zamansky.OfAscending(f, g, "x", -1, division.Result{}) },
		"a wide determinant":          func() { matrix.Det(wide) },
		"wide determinants":           func() { matrix.Dets(wide[:1], wide[1:]) },
		"a wide elimination":          func() { matrix.Eliminate(wide) },
		"a wide transpose":            func() { matrix.Transpose(wide) },
		"rising degrees":              func() { pomey.New(g, f, "x", pomey.Sylvester) },
		"an unknown tableau":          func() { pomey.New(f, g, "x", 7) },
		"a negative level":            func() { tableau.Sign(-1) },
		"too high a level":            func() { tableau.Minor(3) },
		"a row before the first":      func() { tableau.Block(0, 0) },
		"another tableau's operands":  func() { tableau.QuickMinors(f, x) },
		"a variable that is not new":  func() { worontzoff.NewIdentity(xy, g, "x", "y") },
		"an unknown method":           func() { worontzoff.NewSystem(f, g, "x", "cayley") },
		"roots in two letters":        func() { roots.Of(xy) },
		"real roots in two letters":   func() { roots.CountReal(xy) },
		"an image over 0":             func() { roots.Of(f)[0].Image(x, zero, roots.Of(f)) },
		"a negative monomial":         func() { typeset.Monomial(poly.Int(2), "x", -1) },
	} {
		t.Run(name, func(t *testing.T) { polytest.WantArgumentFault(t, call) })
	}
}
