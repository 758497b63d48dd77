package syntax

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
)

// reason describes an error by its reason and the text that it marks.
func reason(text string, err error) string {
	failure, _ := errors.AsType[*Error](err)
	return "! " + failure.Reason + " " + text[failure.Start:failure.End]
}

func TestConstants(t *testing.T) {
	kinds := [...]string{ImaginaryUnit: "i", Radical: "radical", Cosine: "cos", Sine: "sin", PolynomialRoot: "root", Inverse: "inverse"}
	for text, want := range map[string]string{
		`x^2 - √2x + \sqrt2 + Sqrt[2]`:  "x^2 - x*~1 + 2*~1; radical 2 2",
		`xsqrt(1+√3)`:                   "x*~2; radical 3 2; radical ~1 + 1 2",
		`\sqrt[3]{2} + ∛2 + ³√2`:        "3*~1; radical 2 3",
		`2^(2/3) + 2^(-1/3)`:            "~1^2 + ~2; radical 2 3; inverse ~1 0",
		`√3/2 + √-3`:                    "1/2*~1 + ~2; radical 3 2; radical -3 2",
		`x/(1+i) + 2ix + I + i_1`:       "2*x*~1 + x*~2 + i1 + ~1; i 0 0; inverse ~1 + 1 0",
		`\frac i2 + (1+i)^-2`:           "1/2*~1 + ~2^2; i 0 0; inverse ~1 + 1 0",
		`2cos(2pi/7) + \sin\frac{\pi}5`: "2*~1 + ~2; cos 2/7 0; sin 1/5 0",
		`X - e^{2iπ/3}`:                 "X - ~1*~3 - ~2; i 0 0; cos 2/3 0; sin 2/3 0",
		`X - root(x^3-x-2,1)`:           "X - ~1; root x^3 - x - 2 1",
		`root(2, 3)`:                    "! bad-root root(2, 3)",
		`root(x^2-2, 3)`:                "! bad-root root(x^2-2, 3)",
		`sqrt(x)`:                       "! variable-radicand (x)",
		`x^(1/2)`:                       "! fractional-exponent x^(1/2)",
		`x^√2`:                          "! irrational-here √2",
		`pi x`:                          "! transcendental pi",
		`cos(x)`:                        "! bad-angle (x)",
		`cos(√pi)`:                      "! variable-radicand pi",
		`cos π/3`:                       "! bad-angle cos",
		`cosh(2)`:                       "! function cosh",
	} {
		r := Reader{Irrational: true, Imaginary: true}
		expr, err := r.Read(text)
		var got string
		if err != nil {
			got = reason(text, err)
		} else {
			got = expr.Poly("x").String()
			for _, c := range r.Constants {
				got += fmt.Sprintf("; %s %v %d", kinds[c.Kind], c.Arg, c.Index)
			}
			for _, w := range expr.Warnings {
				got += " | " + w.Reason
			}
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestRatios(t *testing.T) {
	for text, want := range map[string]string{
		`\frac{x+5}{2x(x-1)^2}`:     "{[{x + 5 1}] [{2 1} {x 1} {x - 1 2}]}",
		`1/(x+3) - (1/(x+3))^2`:     "{[{x + 2 1}] [{x + 3 2}]}",
		`(1/a - 1/b)/(a - b)`:       "{[{-a + b 1}] [{a 1} {b 1} {a - b 1}]}",
		`x^-2 ÷ ((x+1)/(x-1))`:      "{[{x - 1 1}] [{x 2} {x + 1 1}]}",
		`-(x+1)^2/3`:                "{[{-1 1} {x + 1 2}] [{3 1}]}",
		`1/(1/x - 1/x)`:             "! zero-divisor (1/x - 1/x)",
		`(1/x)^(1/2)`:               "! fractional-exponent (1/x)^(1/2)",
		`(1/x)^100001`:              "! degree (1/x)^100001",
		`1/x^60000 + 1/(x^60000+1)`: "! degree 1/x^60000 + 1/(x^60000+1)",
	} {
		expr, err := (&Reader{Fractions: true}).Read(text)
		var got string
		if err != nil {
			got = reason(text, err)
		} else {
			got = fmt.Sprint(expr.Root().Ratio())
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestPartsOfALongSum(t *testing.T) {
	long := strings.Repeat("3*x**2 + ", 10) + "1"
	for _, text := range []string{long, "y(" + long + ")^2"} {
		expr, _ := Read(text)
		part := expr.Root()
		if part.Kind() == Product {
			part = part.Parts()[1].Parts()[0]
		}
		if terms := part.Parts(); len(terms) != 11 || terms[9].Text() != "3*x**2" || terms[9].Parts()[1].Exponent() != 2 {
			t.Errorf("%s has the terms %v", text, terms)
		}
	}
}

// drawFraction returns a text made of sums, products, quotients and powers, and its value where x is 7/3.
// The value is nil if the text divides by zero there.
func drawFraction(t *rapid.T, depth int) (string, *big.Rat) {
	const unknown = "x"
	kind := rapid.IntRange(0, min(6, 1+3*depth)).Draw(t, "kind")
	if kind == 0 {
		return unknown, big.NewRat(7, 3)
	} else if kind == 1 {
		n := rapid.Int64Range(0, 3).Draw(t, "n")
		return fmt.Sprint(n), big.NewRat(n, 1)
	}
	left, a := drawFraction(t, depth-1)
	right, b := drawFraction(t, depth-1)
	text := fmt.Sprintf([]string{"(%s + %s)", "(%s - %s)", `\frac{%s}{%s}`, "(%s)(%s)", "(%s)^-2 (%s)"}[kind-2], left, right)
	switch value := new(big.Rat); {
	case a == nil || b == nil || kind == 4 && b.Sign() == 0 || kind == 6 && a.Sign() == 0:
		return text, nil
	case kind == 2:
		return text, value.Add(a, b)
	case kind == 3:
		return text, value.Sub(a, b)
	case kind == 4:
		return text, value.Quo(a, b)
	case kind == 5:
		return text, value.Mul(a, b)
	default:
		return text, value.Quo(b, value.Mul(a, a))
	}
}

func TestRatioHasTheValueOfItsText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, want := drawFraction(t, 4)
		if want == nil {
			t.Skip()
		}
		expr, err := (&Reader{Fractions: true}).Read(text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		fraction, at := expr.Root().Ratio().Fraction(), poly.FromRat(big.NewRat(7, 3))
		if got := fraction.Num.Substitute("x", at).Quo(fraction.Den.Substitute("x", at)); !got.Equal(poly.FromRat(want)) {
			t.Fatalf("%s is %v, want %v", text, got, want)
		}
	})
}

func TestAFixEndsItsWarning(t *testing.T) {
	count := 0
	for problem := range readings(t) {
		reader, texts := problemOf(problem)
		exprs, _, _ := reader.ReadAll(texts...)
		for i, expr := range exprs {
			for _, w := range expr.Warnings {
				if w.Fix == nil {
					continue
				}
				count++
				mended := slices.Clone(texts)
				mended[i] = w.Fix.Apply(texts[i])
				again, _, err := reader.ReadAll(mended...)
				if err != nil || slices.ContainsFunc(again[i].Warnings, func(v Warning) bool { return v.Reason == w.Reason }) {
					t.Errorf("%q becomes %q, which does not end %s: %v", texts[i], mended[i], w.Reason, err)
				}
			}
		}
	}
	if count < 50 {
		t.Errorf("found only %d fixes", count)
	}
}

func TestEquationWithValues(t *testing.T) {
	expr, _ := Read("x^2 + 2y^2 - y = 10")
	got := expr.Equation(map[string]typeset.Formula{"y": typeset.Of(MustParse("2x + 1"))}).Text()
	if want := "x^2 + 2*(2*x + 1)^2 - (2*x + 1) = 10"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	expr, _ = (&Reader{Irrational: true}).Read("x = root(x^3 - 2, 1)")
	got = expr.Equation(map[string]typeset.Formula{"x": typeset.Int(5)}).Text()
	if want := "5 = root(x^3 - 2, 1)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOutlineOfAFraction(t *testing.T) {
	for text, want := range map[string]string{"-(x+1)/(x-1)": "-(x+1) | x-1", `\frac{a}{2b}`: "a | 2b", "3 !/x": "3 ! | x", "1/x + 1": " | "} {
		outline, err := (&Reader{Fractions: true}).Outline(text)
		if got := outline.Num + " | " + outline.Den; err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestFactorsLeaveDivisorsOut(t *testing.T) {
	expr, _ := (&Reader{Irrational: true, Fractions: true}).Read("-2^(1/2) (x+1)^-1 (x+2)^0 (x+3)^2/(x+4)")
	if got, want := fmt.Sprint(expr.Factors("x")), "[~1 x + 3]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// If a part were measured twice at each level, this would never end.
func TestNestedInversesAreMeasuredOnce(t *testing.T) {
	const depth = 90
	r := Reader{Irrational: true}
	if _, err := r.Read(strings.Repeat("(", depth) + "√2" + strings.Repeat(")^-1", depth)); err != nil || len(r.Constants) != depth+1 {
		t.Errorf("got %d constants, %v", len(r.Constants), err)
	}
}

func TestAFailureDefinesNoConstant(t *testing.T) {
	r := Reader{Irrational: true}
	if _, err := r.Read("√2 + 1/0"); err == nil || len(r.Constants) > 0 {
		t.Errorf("got %v, %v", r.Constants, err)
	}
}

func TestBadArgumentsAreReported(t *testing.T) {
	list, _ := Read("[1, 2]")
	noSide, _, _ := list.Sides()
	for name, call := range map[string]func(){
		"an Expr that was not read":  func() { new(Expr).Poly("x") },
		"the Expr of an error":       func() { (*Expr)(nil).Equation(nil) },
		"a side of no equation":      func() { noSide.Text() },
		"the parts of the zero Part": func() { Part{}.Parts() },
		"a list in no variable":      func() { list.Poly("") },
		"an unknown purpose":         func() { _, _ = (&Reader{Expects: 9}).Read("x") },
		"a foreign constant":         func() { _, _ = (&Reader{Constants: []Constant{{Name: "~2"}}}).Read("x") },
		"a negative power":           func() { Ratio{Num: []Factor{{poly.Var("x"), -1}}}.Fraction() },
		"a root of index 0":          func() { typeset.Radical(typeset.Int(2), 0) },
		"an angle over 0":            func() { typeset.Angle(1, 0) },
		"a missing argument":         func() { typeset.Template("#1 + #2", 1) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				cause := recover()
				if _, ok := cause.(fault.Argument); !ok {
					t.Errorf("got the panic %#v, want a fault.Argument", cause)
				}
			}()
			call()
		})
	}
}

// FuzzReader checks that no problem panics, whatever the reader allows, and that all places lie in their texts.
func FuzzReader(f *testing.F) {
	for problem := range readings(f) {
		_, texts := problemOf(problem)
		f.Add(texts[0], texts[len(texts)-1], uint8(len(problem)))
	}
	f.Add(`\sqrt[3]{1+√2}x + e^{iπ/3} - root(x^3-x-1,2)`, "³√2/(x-i)^-2 + cos(2pi/7)", uint8(255))
	f.Fuzz(func(t *testing.T, first, second string, options uint8) {
		r := Reader{Irrational: options&1 != 0, Imaginary: options&2 != 0, Fractions: options&4 != 0, Expects: Purpose(options >> 6)}
		check := func(text string, start, end int, fix *Fix) {
			edits := []Edit{{Start: start, End: end}}
			if fix != nil {
				edits = append(edits, fix.Edits...)
			}
			for _, edit := range edits {
				if edit.Start < 0 || edit.Start > edit.End || edit.End > len(text) {
					t.Fatalf("%v is not in %q", edit, text)
				}
			}
		}
		if outline, _ := r.Outline(first); !strings.Contains(first, outline.Den) {
			t.Fatalf("%q is not in %q", outline.Den, first)
		}
		if formula, err := r.Preview(first, "x", second); err == nil {
			formula.MathML()
		}
		texts := []string{first, second}
		exprs, failed, err := r.ReadAll(texts...)
		if failure, ok := errors.AsType[*Error](err); ok {
			check(texts[failed], failure.Start, failure.End, failure.Fix)
		}
		for i, expr := range exprs {
			for _, w := range expr.Warnings {
				check(texts[i], w.Start, w.End, w.Fix)
			}
			expr.Equation(nil).LaTeX()
			for _, part := range append(expr.Root().Divisors(), expr.Root().Parts()...) {
				start, end := part.Span()
				check(texts[i], start, end, nil)
			}
		}
	})
}
