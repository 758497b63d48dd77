package task

import (
	"strings"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
)

func init() { trials["simplify"] = simplifyTrial }

// simplifyTrial fills a shape with products of a few factors, so that many cancel. No divisor of a shape can be zero.
func simplifyTrial(t *rapid.T, _ string) trial {
	s, extras := drawNumbers(t)
	factors := []poly.Poly{poly.Var("x"), poly.Var("y"), drawPolyIn(t, s, 0, 0), drawPolyIn(t, s, 1, 1, extras...), drawPolyIn(t, s, 1, 2)}
	text := rapid.SampledFrom([]string{
		"P/P", "-P/P", "P/P - P/P", "P + P/P - P/P", "P/P * P/P", "(P/P)/(P/P)", "(P/P)^2 / P",
		"(P/P + P)/(P + P/z)", "P/P * (P - P/P)", "P^(-2) - P/P * P/P", "P/(P - P/(P + P/z))",
	}).Draw(t, "shape")
	for strings.Contains(text, "P") {
		factor := rapid.SampledFrom(factors)
		p := s.Mul(factor.Draw(t, "factor"), factor.Draw(t, "factor"))
		text = strings.Replace(text, "P", "("+s.Text(p, "x")+")", 1)
	}
	one := trialIn(s)
	one.F, one.Letters, one.AtLeast = text, []string{"y", "z"}, 2
	one.Defined = []string{"u"} // which the rules of factoring may bring in
	typed, err := (&syntax.Reader{Fractions: true, Irrational: true, Imaginary: true}).Preview(text, "x")
	if err != nil {
		t.Fatal(err)
	}
	one.BindFormula("f", typed)
	return one
}
