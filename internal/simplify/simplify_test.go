package simplify

import (
	"fmt"
	"testing"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
)

func TestResultsAndExcludedFactors(t *testing.T) {
	a, same := Algebra{X: "x"}, func(p poly.Poly) poly.Poly { return p }
	for text, want := range map[string]string{
		"(x - 3)/(3 - x)":           "-1 over 1, without [x - 3]",
		"5/(12x) + 4/(21x^2)":       "35*x + 16 over 84*x^2, without [x]",
		"(x/(x + 1))/((x - 2)/x^2)": "x^3 over x^2 - x - 2, without [x + 1 x x - 2]",
		"1/(1 + 1/(1 + 1/x))":       "x + 1 over 2*x + 1, without [x x + 1 2*x + 1]",
		"(x^(-1) - 1/2)^(-2)":       "4*x^2 over x^2 - 4*x + 4, without [x x - 2]",
		"1/x - 1/x":                 "0 over 1, without [x]",
	} {
		expr, err := (&syntax.Reader{Fractions: true}).Read(text)
		if err != nil {
			t.Fatal(err)
		}
		stages := a.Stages(expr.Root(), same)
		last := stages[len(stages)-1].After
		got := fmt.Sprintf("%v over %v, without %v", a.Value(last.Above), a.Value(last.Below), a.Excluded(expr.Root(), same))
		if got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}
