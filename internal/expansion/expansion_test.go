package expansion

import (
	"errors"
	"slices"
	"testing"

	"eliminant/algebra/numbers"
	"eliminant/algebra/syntax"
)

func rulesOf(t *testing.T, text string) (rules []Rule, err error) {
	expr, err := syntax.Read(text)
	if err != nil {
		t.Fatal(err)
	}
	moves, result, err := Of(numbers.System{}, "x", expr.Root(), syntax.Part.Poly)
	if err == nil && !result.Equal(expr.Poly("x")) {
		t.Errorf("%s expands to %v", text, result)
	}
	for _, move := range moves {
		rules = append(rules, move.Rule)
	}
	return rules, err
}

func TestTheRuleThatATeacherWouldUse(t *testing.T) {
	for text, want := range map[string][]Rule{
		"3x^2 - x/2 + 1":               nil,
		"(0 + x - x)(x + 1) + 0":       {Collect},
		"3x + 2 - x":                   {Collect},
		"(x + 1) - (2x - 3)":           {Brackets},
		"-3x(x - 2)":                   {Distribute},
		"(2x)^3 y":                     {Monomials},
		"(3 + x)(x - 3)":               {Conjugates},
		"(x + y + 1)(x + y - 1)":       {Conjugates},
		"(x^2 + 1)(x - 1)(x + 1)":      {Conjugates, Conjugates},
		"(4x^2 + 2x + 1)(2x - 1)":      {Cubes},
		"(x + 1)(x^2 + x + 1)":         {EachByEach},
		"(x + y + 1)^3":                {SquareOfMany, EachByEach},
		"2(x - 1)^4 - (x + 2)(2x + 1)": {Binomial, Distribute, EachByEach, Brackets},
	} {
		if got, _ := rulesOf(t, text); !slices.Equal(got, want) {
			t.Errorf("%s takes the rules %v, want %v", text, got, want)
		}
	}
}

func TestLongWorkIsRefused(t *testing.T) {
	for _, text := range []string{"(x + 1)^100", "(a + b + c + d + x)^5", "(a+1)(b+1)(c+1)(d+1)(x+1)(y+1)(z+1)"} {
		if _, err := rulesOf(t, text); !errors.Is(err, ErrTooLong) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
