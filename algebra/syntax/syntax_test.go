package syntax

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/polytest"
)

// readings returns the cases of all the files of testdata, whose form readings.txt explains.
func readings(t testing.TB) map[string]string {
	paths, _ := filepath.Glob("testdata/*.txt")
	cases := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(strings.ReplaceAll(string(data), "⇥", "\t")) {
			if text, want, found := strings.Cut(strings.TrimRight(line, "\n"), " ⟹ "); found && line[0] != '#' {
				cases[strings.ReplaceAll(text, "⏎", "\n")] = want
			}
		}
	}
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	return cases
}

var readers = map[string]Reader{
	"expressions": {Expects: Expressions},
	"equations":   {Expects: Equations},
	"relations":   {Expects: Relations},
	"fractions":   {Fractions: true},
	"complex":     {Irrational: true, Imaginary: true},
}

func problemOf(problem string) (reader Reader, texts []string) {
	if name, rest, found := strings.Cut(problem, " ⊢ "); found {
		reader, problem = readers[name], rest
	}
	return reader, strings.Split(problem, " ‖ ")
}

func describe(problem string) string {
	reader, texts := problemOf(problem)
	mended := func(text string, fix *Fix) string {
		if fix == nil {
			return ""
		}
		return " → " + fix.Apply(text)
	}
	exprs, failed, err := reader.ReadAll(texts...)
	if failure, ok := errors.AsType[*Error](err); ok {
		text := texts[failed]
		out := strings.TrimSpace("! " + string(failure.Code) + " " + failure.Reason + " " + text[failure.Start:failure.End])
		return strings.ReplaceAll(out+mended(text, failure.Fix), "\n", "⏎")
	}
	var described []string
	for i, expr := range exprs {
		out := expr.Poly("x").String()
		if root := expr.Root(); !root.IsPolynomial() {
			out += " over " + root.Ratio().Fraction().Den.String()
		}
		for _, w := range expr.Warnings {
			out += " | " + w.Reason + mended(texts[i], w.Fix)
		}
		described = append(described, out)
	}
	return strings.ReplaceAll(strings.Join(described, " ‖ "), "\n", "⏎")
}

func TestReadings(t *testing.T) {
	cases := readings(t)
	cases["x + 1\nx - 1"] = "2*x - 1 | line-break"
	cases["("+strings.Repeat("x + ", 20)+"1\n + y)"] = "20*x + y + 1"
	cases["("+strings.Repeat("x + ", 20)+"2(y))"] = "20*x + 2*y"
	cases["\ufeffx\u200b²\u00a0+\u20091\r\n"] = "x^2 + 1"
	cases[strings.Repeat("(", MaxNesting)+"x"+strings.Repeat(")", MaxNesting)] = "x"
	cases[strings.Repeat("(", MaxNesting+1)+"x"] = "! too-large nesting ("
	cases[strings.Repeat("1^", 5000)+"1"] = "! too-large nesting ^"
	cases[strings.Repeat("-", 5001)+"x"] = "-x"
	cases[strings.Repeat("x+", MaxTextBytes/2)+"1"] = "! too-large text-length"
	for text, want := range cases {
		if got := describe(text); got != want {
			t.Errorf("%.60s\n got %.200s\nwant %s", text, got, want)
		}
	}
}

func TestLargestNumberIsAccepted(t *testing.T) {
	for _, text := range []string{"10^999999", "1e999999", "x^100000", "(x+y)^2000"} {
		if _, err := Read(text); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func vandermonde(order int) (text string) {
	for i := range order {
		for j := range i {
			text += fmt.Sprintf("(x%d - x%d)", i, j)
		}
	}
	return text
}

// The product of order 8 has 8! terms, and that of order 11 has 40 million.
func TestTermsAreBoundedByAllTheDegreesAtOnce(t *testing.T) {
	if p, _, err := Parse(vandermonde(8)); err != nil || p.Len() != 40320 {
		t.Errorf("order 8 has %d terms, %v", p.Len(), err)
	}
	if got := describe(vandermonde(11)); !strings.HasPrefix(got, "! too-large terms") {
		t.Errorf("order 11 gives %.60s", got)
	}
}

// Nothing cancels in a product of sums with positive coefficients, so its terms are as many as they can be.
func TestTheCountOfMonomialsIsABound(t *testing.T) {
	term := rapid.SampledFrom([]string{"1", "x", "y", "z", "x^2", "x*y", "y*z^2"})
	rapid.Check(t, func(t *rapid.T) {
		text := ""
		for _, sum := range rapid.SliceOfN(rapid.SliceOfN(term, 1, 4), 1, 6).Draw(t, "sums") {
			text += "(" + strings.Join(sum, " + ") + ")"
		}
		expr, _ := readSlowly(text)
		s := (&measurer{source: expr.source}).size(expr.root)
		if terms, count := float64(expr.Poly("x").Len()), s.countMonomials(); terms > count || count > s.boundMonomials() {
			t.Fatalf("%s has %v terms, with the bounds %v and %v", text, terms, count, s.boundMonomials())
		}
	})
}

func TestSizeOfAnExpansion(t *testing.T) {
	expr, _ := Read("(x + y)^10")
	if want := (poly.Size{Terms: 11, Bits: 10, Degree: 10}); expr.Size != want {
		t.Errorf("got %+v, want %+v", expr.Size, want)
	}
}

func TestVariable(t *testing.T) {
	for text, want := range map[string]string{" ω_n ": "omega_n", "(x)": "x", "t = 0": "", "f = y": "", "xy": "", "": ""} {
		if got, ok := Variable(text); got != want || ok != (want != "") {
			t.Errorf("%q names %q, %v", text, got, ok)
		}
	}
}

func TestFractionsKeepToTheLimits(t *testing.T) {
	const text = "x^100000 (1/y) x^100000"
	if _, err := ParseFractions(text); err == nil || reason(text, err) != "! degree "+text {
		t.Errorf("got %v", err)
	}
}

func TestPreviewShowsTheReading(t *testing.T) {
	for text, want := range map[string]string{
		"1/2x":         `\frac{1}{2} x`,
		"x^2 = 2x - 1": `x^{2} - (2 x - 1)`,
		"-(x+1)^2·3":   `-(x + 1)^{2} \cdot 3`,
		"(1+2)! 3!":    `(1 + 2)! \cdot 3!`,
		"0,5x":         `0{,}5 x`,
		"[1, -3, 0.5]": `1 x^{2} + (-3) x + 0.5`,
	} {
		if got, err := Preview(text, "x"); err != nil || got.LaTeX() != want {
			t.Errorf("%s: got %s, %v; want %s", text, got.LaTeX(), err, want)
		}
	}
}

func TestPrintedTextReadsBack(t *testing.T) {
	names := strings.Fields("x X y e E i l n p s f a0 a12 e3 alpha xi phi epsilon Gamma mu2" +
		" K_p V_gs x_max omega_n x_alpha k_p1 mass_ cost_ a_pi")
	rapid.Check(t, func(t *rapid.T) {
		vars := rapid.SliceOfNDistinct(rapid.SampledFrom(names), 1, 5, rapid.ID).Draw(t, "vars")
		p := polytest.Sparse(vars, 12, 3, 1<<40).Draw(t, "p").Over(integer.New(rapid.Int64Range(1, 3).Draw(t, "den")))
		checkReadsBack(t, p, vars[0])
	})
}

func checkReadsBack(t interface{ Fatalf(string, ...any) }, p poly.Poly, x string) {
	formula := typeset.Descending(p, x)
	for _, text := range []string{p.Text(x), formula.Text(), formula.LaTeX(), typeset.Ascending(p, x).LaTeX()} {
		if got, _, err := Parse(text); len(text) <= MaxTextBytes && (err != nil || !got.Equal(p)) {
			t.Fatalf("%s reads back as %v, %v", text, got, err)
		}
	}
}

// FuzzParse checks that no text panics, that places lie in the text, that the fast path agrees with
// the general one, and that the preview and the printed value read back equal.
func FuzzParse(f *testing.F) {
	for text := range readings(f) {
		f.Add(text)
	}
	f.Add("3*x^2*y - 12345678901234567890123*a0*x + 7 - x^2*y + y*y*x^10 - 4*a1^3 + 2")
	f.Add("3/4*x**2*y - 1/12345678901234567890123*a0*x + 7/6 - 5*x**2*y/9 + y/8*y*x^10 - 4*a1^3 + 2/1")
	f.Add("x2 (3/4*x**2*y - 12345678901234567890123*a0*x + 7/6 - 5*x**2*y/9 + y/8*y*x^10 - 4*e^3)^2 (X + 2e3)")
	f.Add("3*x^2*y - 12345678901234567890123*a0*x + 7 - x^2*y + y*y*x^10 - 4*a1^3 + x^1/2")
	f.Fuzz(func(t *testing.T, text string) {
		expr, err := readSlowly(text)
		fast, fastErr := Read(text)
		if failure, ok := errors.AsType[*Error](err); ok {
			if fastErr == nil && failure.Code != TooLarge || failure.Start < 0 || failure.Start > failure.End || failure.End > len(text) {
				t.Fatalf("the fast path gives the error %v, the general one %+v", fastErr, failure)
			}
			return
		}
		if s := (&measurer{source: expr.source}).size(expr.root); s.terms*(s.norm+s.den+64) > 1e5 {
			return // allowed, but too slow to repeat
		}
		p := expr.Poly("x")
		if fastErr != nil || !fast.Poly("x").Equal(p) || printWarnings(fast.Warnings) != printWarnings(expr.Warnings) {
			t.Fatalf("the fast path gives %+v and %v, the general one %v with %v", fast, fastErr, p, expr.Warnings)
		}
		checkReadsBack(t, p, "x")
		preview := expr.Root().Formula().LaTeX()
		if got, _, err := Parse(preview); err == nil && !got.Equal(p) {
			t.Fatalf("the preview %s is not %v", preview, p)
		}
	})
}
