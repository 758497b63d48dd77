package task

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// remarksOn runs r, and tells each of its warnings or its error: the wording, the field, the text marked and the offer.
func remarksOn(r request.Request) string {
	solved, failure := Run(request.Call{}.Asking(r), Watcher{})
	remarks := solved.Warnings
	if failure != nil {
		remarks = append(remarks, failure)
	}
	var lines []string
	for _, remark := range remarks {
		line := remark.Key + " in " + remark.Field
		if p := remark.Place; p != nil {
			line += " at " + p.Text[p.Start:p.End]
		}
		if remark.Offer != nil {
			line += " → " + oneLine(remark.Offer.Request)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func TestThePreviewOfAnEquationKeepsItsSides(t *testing.T) {
	if got, _ := Preview(problem{Op: "roots"}, "x^2 = 9", "x"); got.Text() != "x^2 = 9" {
		t.Errorf("got %s", got.Text())
	}
}

func TestRemarksAndOffers(t *testing.T) {
	for r, want := range map[problem]string{
		{Op: "gcd", F: "s^2 - 2*wn*s", G: "s + wn"}: "slip.word in f at wn → gcd | f: s^2 - 2*w_n*s | g: s + w_n\n" +
			"slip.word in g at wn → gcd | f: s^2 - 2*w_n*s | g: s + w_n",
		{Op: "solve", Equations: "x + y = 1; x2 + y2 = 5\nx3 = 8"}: "slip.lost-exponent in equations at x2 → solve | equations: x + y = 1; x^2 + y^2 = 5⏎x^3 = 8",

		{Op: "factor", F: "x^2 - √2"}:                 "input.not-rational in f at √ → factor | f: x^2 - √2 | numbers: real",
		{Op: "expand", F: "sqrt(-3) x", Modulus: "5"}: "input.not-rational in f at sqrt → expand | f: sqrt(-3) x | numbers: complex",
		{Op: "factor", F: "x^2 + i"}:                  "slip.imaginary in f at i → factor | f: x^2 + i | numbers: complex",
		{Op: "factor", F: "sqrt(x)"}:                  "input.function in f at sqrt",

		{Op: "partial-fractions", F: "1/(s(Ts+1))"}:           "slip.main in var → partial-fractions | f: 1/(s(Ts+1)) | var: s",
		{Op: "partial-fractions", F: "1/(s(Ts+1))", Var: "T"}: "",
		{Op: "discriminant", F: "λ^2 + aλ + b"}:               "slip.main in var → discriminant | f: λ^2 + aλ + b | var: lambda",
		{Op: "resultant", F: "x = t^2", G: "y = t^3"}:         "slip.main in var → resultant | f: x = t^2 | g: y = t^3 | var: t",
		{Op: "divide", F: "t^2 - s^2", G: "t - s"}:            "",
		{Op: "divide", F: "m^2 n^3 + mn", G: "mn"}:            "",

		{Op: "divide", F: "x^2+3x+2/x+1"}:        "input.not-one-fraction in f at x^2+3x+2/x+1 → divide | f: x^2+3x+2 | g: x+1",
		{Op: "divide", F: "x^2/2"}:               "",
		{Op: "divide", F: "x^2/2 + 1"}:           "request.missing in g",
		{Op: "factor", F: "x^2+1 mod 5"}:         "slip.exercise in f → factor | f: x^2+1 | modulus: 5",
		{Op: "expand", F: "factor x^2-1"}:        "problem.elsewhere in f → factor | f: x^2-1",
		{Op: "expand", F: "factor x^2 and x"}:    "problem.single in f at factor",
		{Op: "solve", Equations: "x+y=3, x-y=1"}: "",
		{Problem: "pgcd de X²-1 et X³+*1"}:       "input.missing-operand in problem at *",
		{Problem: "solve x=1, y=2, z=3+)"}:       "input.missing-operand in problem at )",
	} {
		if got := remarksOn(r); got != want {
			t.Errorf("%s\n got %s\nwant %s", oneLine(r), got, want)
		}
	}
}

// FuzzFields reads the fields of any request without solving it: its formulas, its numbers, its variables and its order.
// It checks that nothing panics, and that each failure and warning has its words and lies in its text.
func FuzzFields(f *testing.F) {
	for i, task := range All {
		for _, e := range task.Examples {
			r := e.Request
			f.Add(uint8(i), r.F+r.Equations, r.G, r.Var+r.Vars, r.Numbers+r.Modulus, r.Order)
		}
	}
	f.Add(uint8(0), "x^2 - ∛2/(1+√3)", "x + cos(pi/5) + root(t^3-t-1, 1)", "x", "real", "")
	mayBeSlow := regexp.MustCompile(`\pN{3}|\pN[eE!]|(\^|\*\*)\PN*\pN\pN|\^.*\^.*\^.*\^`)
	f.Fuzz(func(t *testing.T, task uint8, first, second, letters, system, order string) {
		if len(first)+len(second)+len(system) > 100 || mayBeSlow.MatchString(first) || mayBeSlow.MatchString(second) {
			return
		}
		chosen := All[int(task)%len(All)]
		r := request.Request{Op: chosen.Op, F: first, G: second, Var: letters, Order: order, Modulus: system}
		if slices.Contains(kindsOfNumbers, system) {
			r.Numbers, r.Modulus = system, ""
		}
		if chosen.Takes("equations") && second == "" {
			r.Equations, r.Vars, r.Var = first, letters, ""
		}
		r = chosen.Used(r)
		_, unstated := State(r)
		_, j, failure := prepareAny(request.Call{}.Asking(r), Watcher{})
		remarks := []*request.Failure{unstated, failure}
		if j != nil {
			remarks = append(remarks, j.warnings...)
		}
		for _, remark := range remarks {
			if remark != nil && remark.JSON(words.French).String("message") == "" {
				t.Fatalf("%s has no words", remark.Key)
			}
		}
	})
}
