package typeset_test

import (
	"fmt"
	"strings"
	"testing"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
)

func ExampleOf() {
	f := typeset.Of(syntax.MustParse("αx² - a0/2"))
	fmt.Println(f.Text())
	fmt.Println(f.LaTeX())
	fmt.Println(typeset.Of(syntax.MustParse("2x^3")).MathML())
	// Output:
	// alpha*x^2 - 1/2*a0
	// \alpha x^{2} - \frac{1}{2} a_{0}
	// <math xmlns="http://www.w3.org/1998/Math/MathML"><mrow><mn>2</mn><msup><mi>x</mi><mn>3</mn></msup></mrow></math>
}

func ExampleTemplate() {
	f := typeset.Template(`\gcd(f, g) = @1 @2^#3`, poly.Int(3), syntax.MustParse("x - 1"), 2)
	fmt.Println(f.Text())
	fmt.Println(f.LaTeX())
	// Output:
	// gcd(f, g) = 3*(x - 1)^2
	// \operatorname{gcd}(f, g) = 3 (x - 1)^{2}
}

func TestBracketsAndSigns(t *testing.T) {
	p := syntax.MustParse
	of := func(text string) typeset.Formula { return typeset.Of(p(text)) }
	for want, f := range map[string]typeset.Formula{
		"-(x + 1)":        typeset.Scaled(p("-1"), of("x + 1")),
		"2*(-x)":          typeset.Scaled(p("2"), of("-x")),
		"(a - 1)*x^2":     typeset.Monomial(p("a - 1"), "x", 2),
		"x - 2*y + 1":     typeset.Sum(of("x"), of("1 - 2y")),
		"(-2)^3":          typeset.Raise(of("-2"), 3),
		"(1/2)^2":         typeset.Raise(of("1/2"), 2),
		"(x^2)^2":         typeset.Raise(of("x^2"), 2),
		"(x + 1)/(2*y)":   typeset.Fraction(of("x + 1"), of("2y")),
		"1 - x + x^2":     typeset.Ascending(p("x^2 - x + 1"), "x"),
		"(2^2)^(1/3)":     typeset.Radical(typeset.Raise(of("2"), 2), 3),
		"(2^(1/3))^(1/3)": typeset.Radical(typeset.Radical(of("2"), 3), 3),
		"-2*pi/3":         typeset.Angle(-2, 3),
		"2*3":             typeset.Product(of("2"), of("3")),
	} {
		if got := f.Text(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestScreenShortensOnlyWhenAsked(t *testing.T) {
	long := typeset.Of(syntax.MustParse("(x + 1)^300"))
	short, whole := long.ScreenMathML(true)
	if whole || !strings.Contains(short, "⋯") || strings.Count(short, "<mi>x</mi>") > 120 {
		t.Errorf("a polynomial of 301 terms was not shortened")
	}
	if all, whole := long.ScreenMathML(false); !whole || strings.Count(all, "<mi>x</mi>") != 300 {
		t.Errorf("terms are missing")
	}
	markup, whole := typeset.Of(syntax.MustParse("10^40")).ScreenMathML(true)
	if !whole || strings.Count(markup, "0") != 40 || !strings.Contains(markup, `"cut"`) {
		t.Errorf("a long number must keep its digits: %s", markup)
	}
}

func TestWordsStayText(t *testing.T) {
	f := typeset.Words(`<b>&$\x`)
	if got := f.MathML(); !strings.Contains(got, `&lt;b&gt;&amp;$\x`) {
		t.Errorf("MathML: %s", got)
	}
	if got, want := f.LaTeX(), `\text{<b>\&\$\textbackslash{}x}`; got != want {
		t.Errorf("LaTeX: %s, want %s", got, want)
	}
}
