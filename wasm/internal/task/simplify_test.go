package task

import (
	"slices"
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
	// Its folds factor by any rule. They must define u, so that no formula is passed over for holding 1/x.
	one.Letters = append(one.Letters, "A", "B", "C", "v")
	one.Defined = []string{"u", "F", "c_0", "P", "Q", "Δ"}
	one.Supposed = slices.DeleteFunc(slices.Clone(factoringSuppositions), func(pattern string) bool {
		return pattern == `1/x` || pattern == `^[uvy] = `
	})
	one.Supposed = append(one.Supposed, `^[vy] = `, `^[PQ]\(`) // values in y, which the checker would take in x
	typed, err := (&syntax.Reader{Fractions: true, Irrational: true, Imaginary: true}).Preview(text, "x")
	if err != nil {
		t.Fatal(err)
	}
	one.BindFormula("f", typed)
	return one
}
