package task

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
)

func init() { trials["expand"] = expandTrial }

// expandTrial fills in one of the shapes that exercises have. The letters a and b of the rules are free.
func expandTrial(t *rapid.T, _ string) trial {
	shape := rapid.SampledFrom([]string{"(S)(S)^2", "(A + B)(A - B) - T(S)", "(A - B)^5 + (A + B)^3", "-(S)^3", "(A - B)(A^2 + A B + B^2)",
		"T(S - (S)(S))/3", "(A B)^2 A - (S)", "(A + B + 1)(A + B - 1)"}).Draw(t, "shape")
	term := func() string {
		letters := rapid.SampledFrom([]string{"", "x", "x^2", "y", "x y"})
		return fmt.Sprintf("(%d%s)", rapid.IntRange(-4, 4).Draw(t, "number"), letters.Draw(t, "letters"))
	}
	text := strings.NewReplacer("A", term(), "B", term(), "T", term()).Replace(shape)
	for strings.Contains(text, "S") {
		text = strings.Replace(text, "S", drawPoly(t, 1, 2, poly.Var("y")).String(), 1)
	}
	s, _ := drawNumbers(t)
	if s.Kind() == numbers.Modular && strings.Contains(text, "/") {
		s = numbers.System{}
	}
	one := trialIn(s, s.Reduce(syntax.MustParse(text)))
	one.F, one.Letters, one.AtLeast = text, []string{"y", "a", "b"}, 2
	one.Supposed = []string{`^[ab] = `}
	return one
}
