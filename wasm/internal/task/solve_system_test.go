package task

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/solve"
	"eliminant/algebra/syntax"
	"eliminant/internal/byhand"
)

// Short equations with small numbers are often degenerate, which is where a method by hand can go wrong.
func TestByHandAgreesWithTheEngine(t *testing.T) {
	terms := strings.Fields("1 2 x y z 2x 3y x^2 y^2 z^2 xy yz xz xyz x^2y")
	equation := rapid.Custom(func(t *rapid.T) (text string) {
		for _, term := range rapid.SliceOfN(rapid.SampledFrom(terms), 2, 3).Draw(t, "terms") {
			text += rapid.SampledFrom([]string{"+", "-"}).Draw(t, "sign") + term
		}
		return text
	})
	rapid.Check(t, func(t *rapid.T) {
		equations := strings.Join(rapid.SliceOfN(equation, 2, 4).Draw(t, "equations"), ";")
		fields := fieldsOf(problem{Equations: equations})
		if _, _, failure := work(t, "solve", rapid.SampledFrom(solveTask.MethodNames()).Draw(t, "method"), fields); failure != nil {
			t.Fatalf("%s: %v", fields, failure)
		}
		work(t, "eliminate", "", fieldsOf(problem{Equations: equations, Vars: "x"})) // it fails if the two disagree
	})
}

func TestADisagreementOnSolutionsIsNoticed(t *testing.T) {
	var rationals numbers.System
	plane := []string{"x", "y"}
	parse := func(f, g string) []poly.Poly { return []poly.Poly{syntax.MustParse(f), syntax.MustParse(g)} }
	systems := [][]poly.Poly{
		parse("x^2 - 2", "y - x"), parse("x^2 - 2", "y + x"), parse("x^3 - 2x", "y - x"),
		parse("x - y", "x - y - 1"), parse("x - y", "2x - 2y"), parse("x + y", "2x + 2y"),
	}
	for i, solved := range systems {
		record, _ := byhand.Solve(rationals, solved, plane, byhand.Natural)
		for k, other := range systems {
			if set, _ := solve.Equations(rationals, other, plane); agrees(record, set) != (i == k) {
				t.Errorf("%v by hand against %v: agreement is %v", solved, other, i != k)
			}
		}
	}
}
