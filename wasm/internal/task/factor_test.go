package task

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
)

func init() { trials["factor"] = factorTrial }

// factorTrial draws a product of two short polynomials, or for the rules one of the shapes that exercises have.
func factorTrial(t *rapid.T, method string) trial {
	var extras []poly.Poly
	if rapid.IntRange(0, 3).Draw(t, "has y") == 0 {
		extras = append(extras, poly.Var("y"))
	}
	a, b := drawPoly(t, 1, 2, extras...), drawPoly(t, 0, 2, extras...)
	text := a.Mul(b).String()
	if method == "school" && rapid.Bool().Draw(t, "has a shape") {
		text = drawExercise(t, "("+a.String()+")", "("+b.String()+")")
	}
	one := trialOf(syntax.MustParse(text))
	one.F = text
	one.Letters = append(one.Letters, "y", "A", "B", "C", "u", "v")
	one.Defined = []string{"F", "c_0", "P", "Q", "Δ"}
	one.Supposed = slices.Clone(factoringSuppositions)
	switch kind := rapid.SampledFrom([]string{"", "", "real", "complex", "modular"}).Draw(t, "numbers"); {
	case kind != "modular":
		one.Numbers, one.Complex = kind, true
		one.Supposed = append(one.Supposed, `^Q\(`) // a reduction modulo a prime
	case method != "hancock":
		one.Facts.Modulus = rapid.SampledFrom([]int64{2, 3, 5, 101}).Draw(t, "modulus")
		one.problem.Modulus = strconv.FormatInt(one.Facts.Modulus, 10)
	}
	return one
}

// drawExercise writes an exercise about two brackets.
func drawExercise(t *rapid.T, a, b string) string {
	n := "(" + drawNumber(t).String() + ")"
	return rapid.SampledFrom([]string{
		a + b,
		a + "^2 - " + b + "^2",
		a + b + " + " + n + a,
		a + "^2 + " + n + a + " - 6",
		"x^4 + " + n + "x^2 + 4",
		"x^4 + x^3 + " + n + "x^2 + x + 1",
		"x^3 + " + n,
		"x^5 + " + n,
	}).Draw(t, "shape")
}

func TestFactorOffersTheNumbersInWhichItSplitsFurther(t *testing.T) {
	for fields, want := range map[string]string{
		`{"f": "(x - 1)(x^2 - 2)"}`:              "real",
		`{"f": "x^2 + 2"}`:                       "complex",
		`{"f": "x^3 + 2"}`:                       "real",
		`{"f": "x^4 + 1", "numbers": "real"}`:    "complex",
		`{"f": "x^2 + 4y^2"}`:                    "complex",
		`{"f": "x^2 - 2y^2"}`:                    "",
		`{"f": "x^2 - 1"}`:                       "",
		`{"f": "x^2 + 1", "modulus": "3"}`:       "",
		`{"f": "x^2 + 1", "numbers": "complex"}`: "",
	} {
		call, solved, _ := work(t, "factor", "school", fields)
		var offered request.Request
		for _, block := range solved.Document.Answer {
			if buttons, ok := block.(doc.Buttons); ok {
				opened, _ := link.Parse(buttons.Items[0].Open)
				offered = opened.Request
			}
		}
		if offered.Numbers != want || want != "" && (offered.F != call.F || offered.Method != "school") {
			t.Errorf("%s: offers %+v, want numbers %q", fields, offered, want)
		}
	}
}

// Links of the first release name no method.
func TestFactorWithNoMethodTakesTheDefault(t *testing.T) {
	for fields, method := range map[string]string{
		`{"f": "6x^2 + x - 2"}`:               "hancock",
		`{"f": "x^4 - 4", "numbers": "real"}`: "hancock",
		`{"f": "x^4 + 1", "modulus": "7"}`:    "engine",
	} {
		got, _ := transcribe(t, "factor", "", fields)
		if want, _ := transcribe(t, "factor", method, fields); got != want {
			t.Errorf("%s gives\n%s\nbut %s gives\n%s", fields, got, method, want)
		}
	}
}

func TestCloseNumbersAreToldApart(t *testing.T) {
	field, root, _ := numbers.Reals().Sqrt(poly.Int(2))
	near := algebraic.Number{Field: field, Value: syntax.MustParse("1.4142135623730951")}
	if isSameNumber(algebraic.Number{Field: field, Value: root}, near) {
		t.Error("√2 is taken for its decimal")
	}
}

// factoringSuppositions are the formulas of the school rules that claim nothing.
var factoringSuppositions = []string{
	`\.\.\.`, `^a_0\*b_r`, // general forms
	`^[uvy] = `, `^x = `, `^x\^\d+ = `, // changes of variable, and the equation of the roots
	`1/x`, `theta`, `^\(?p\b`, `^2\*p\*q`, `^q = `, // in terms of x + 1/x, of any angle, or of a square root p + iq
	`^[-+* abcdkl]+ = -?\d+$`, // the unknown coefficients
}
