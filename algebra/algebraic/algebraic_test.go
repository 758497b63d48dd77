package algebraic

import (
	"errors"
	"fmt"
	"math/cmplx"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

func tryRead(s numbers.System, text string) (numbers.System, poly.Poly, error) {
	r := syntax.Reader{Irrational: true, Imaginary: s.Kind() == numbers.Complex}
	expr, err := r.Read(text)
	if err != nil {
		return s, poly.Poly{}, err
	}
	c, err := Constants{Field: s}.With(r.Constants)
	if err != nil {
		return s, poly.Poly{}, err
	}
	p, err := c.Admit(expr.Poly("x"))
	if err == nil {
		err = c.WithinLimit(p)
	}
	return c.Field, p, err
}

func read(t rapid.TB, s numbers.System, text string) (numbers.System, poly.Poly) {
	t.Helper()
	s, p, err := tryRead(s, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return s, p
}

func TestConstantsAreWrittenAsInATextbook(t *testing.T) {
	for text, want := range map[string]string{
		"sqrt(2)sqrt(3) - sqrt(6)":        "0",
		"sqrt(6)sqrt(10)":                 "2*sqrt(15)",
		"sqrt(8/3)":                       "2*sqrt(6)/3",
		"1/(1 + sqrt(2))":                 "sqrt(2) - 1",
		"(1 + i)/(1 - 2i)":                "(-1 + 3*i)/5",
		"sqrt(-12)":                       "2*i*sqrt(3)",
		"sqrt(3 + 4i)":                    "2 + i",
		"sqrt(-i)":                        "(sqrt(2) - i*sqrt(2))/2",
		"(-16)^(1/3)":                     "-2*2^(1/3)",
		"2^(1/4) 8^(1/4)":                 "2",
		"sqrt(5 - 2sqrt(6))":              "sqrt(3) - sqrt(2)",
		"sqrt(4 + 3sqrt(2))":              "2^(1/4) + 8^(1/4)",
		"(2 + sqrt(5))^(1/3)":             "(1 + sqrt(5))/2",
		"sqrt(2 + sqrt(2)) (sqrt(2) - 1)": "sqrt(2 - sqrt(2))",
		"sqrt((sqrt(2) - 1)/9)":           "sqrt(sqrt(2) - 1)/3",
		"sin(pi/12)":                      "(sqrt(6) - sqrt(2))/4",
		"sin(pi/5)":                       "sqrt(10 - 2*sqrt(5))/4",
		"sin(pi/7)":                       "sin(pi/7)",
		"2cos(pi/7)^2 - 1":                "cos(2*pi/7)",
		"cos(pi/7) cos(2pi/7) cos(4pi/7)": "-1/8",
		"cos(pi/9)^2 + sin(pi/9)^2":       "1",
		"4cos(pi/18)^3 - 3cos(pi/18)":     "sqrt(3)/2",
		"root(x, 1) + root(x^2 + 1, 1) root(x^2 + 1, 2) + root(x - 3, 1)": "4",
		"sqrt(-2i) + x(2sqrt(6) - 1)/2":                                   "(2*sqrt(6) - 1)/2*x + 1 - i",
		"root(x^3 - 2, 1)":                                                "2^(1/3)",
		"root(x^3 - x - 1, 2)^3":                                          "root(x^3 - x - 1, 2) + 1",
		"(x + sqrt(2))(x + 1) + (1 - i)/2 a x":                            "x^2 + (1 - i)/2*a*x + (1 + sqrt(2))*x + sqrt(2)",
	} {
		s, p := read(t, numbers.Complexes(), text)
		if got := s.Text(p, "x"); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}

func TestConstantsAreRefused(t *testing.T) {
	for text, want := range map[string]error{
		"sqrt(1 - sqrt(2))":    numbers.ErrNotReal,
		"root(x^3 - x - 1, 2)": numbers.ErrNotReal,
		"root((x - 1)^2, 2)":   ErrNoSuchRoot,
		"2^(1/65)":             numbers.ErrTooLarge,
		"2^(1/64) + 3^(1/64)":  numbers.ErrTooLarge,
		"cos(pi/9973)":         numbers.ErrTooLarge,
		"sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13) + sqrt(17)": numbers.ErrTooLarge,
		"sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13) + sqrt(78)": nil,
		"root(x^3 - x - 1, 2) root(x^3 - x - 1, 3)":                              nil,
	} {
		if _, _, err := tryRead(numbers.Reals(), text); !errors.Is(err, want) {
			t.Errorf("%s gives the error %v, want %v", text, err, want)
		}
	}
	_, _, err := tryRead(numbers.Reals(), "1/(sqrt(2)sqrt(3) - sqrt(6))")
	if _, ok := errors.AsType[*numbers.NoInverseError](err); !ok {
		t.Errorf("dividing by zero gives the error %v", err)
	}
}

func TestLimitCountsTheFieldOfTheCoefficients(t *testing.T) {
	for text, want := range map[string]error{
		"x - cos(2pi/61) - i sin(2pi/61)":                 nil,
		"x - cos(2pi/67) - i sin(2pi/67)":                 numbers.ErrTooLarge,
		"i x + sin(2pi/61)":                               numbers.ErrTooLarge,
		"root(x^12 + x + 1, 1) + root(x^12 + x + 1, 2)":   nil,
		"root(x^12 + x + 1, 1) x + root(x^12 + x + 1, 3)": numbers.ErrTooLarge,
	} {
		if _, _, err := tryRead(numbers.Complexes(), text); !errors.Is(err, want) {
			t.Errorf("%s gives the error %v, want %v", text, err, want)
		}
	}
}

func TestRealFactors(t *testing.T) {
	for text, want := range map[string]string{
		"x^4 + 1":                   "x^2 - sqrt(2)*x + 1; x^2 + sqrt(2)*x + 1",
		"x^3 - 5":                   "x - 5^(1/3); x^2 + 5^(1/3)*x + 25^(1/3)",
		"x^5 - 1":                   "x - 1; x^2 + (1 - sqrt(5))/2*x + 1; x^2 + (1 + sqrt(5))/2*x + 1",
		"x^6 + x^3 + 1":             "x^2 - 2*cos(2*pi/9)*x + 1; x^2 - 2*cos(4*pi/9)*x + 1; x^2 - 2*cos(8*pi/9)*x + 1",
		"x^3 - 3x + 1":              "x - 2*cos(2*pi/9); x - 2*cos(4*pi/9); x - 2*cos(8*pi/9)",
		"x^4 + x^2 + 2":             "x^2 - sqrt(2*sqrt(2) - 1)*x + sqrt(2); x^2 + sqrt(2*sqrt(2) - 1)*x + sqrt(2)",
		"x^2 - 2y^2":                "x^2 - 2*y^2",
		"x^2/sqrt(2) - y^2 sqrt(2)": "x - sqrt(2)*y; x + sqrt(2)*y",
	} {
		s, f := read(t, numbers.Reals(), text)
		var got []string
		for _, part := range Split(s, f, "x").Factors {
			got = append(got, part.Field.Text(part.Base, "x"))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%s has the factors %s, want %s", text, strings.Join(got, "; "), want)
		}
	}
}

// solvable draws the text of a polynomial of one of the kinds whose roots must have closed forms.
func solvable(t *rapid.T) string {
	n := func(least, most int) int { return rapid.IntRange(least, most).Draw(t, "n") }
	c := func() string {
		parts := rapid.SampledFrom([]string{"", "", "", "/2", "+sqrt(2)", "-sqrt(3)", "+i", "-2i"})
		return fmt.Sprintf("(%d%s)", n(-6, 6), parts.Draw(t, "part"))
	}
	switch n(0, 4) {
	case 0:
		return fmt.Sprintf("x^2 + %s x + %s", c(), c())
	case 1:
		return fmt.Sprintf("x^4 + %s x^2 + %s", c(), c())
	case 2:
		return fmt.Sprintf("x^4 + %[1]s x^3 + %[2]s x^2 + %[1]s x + 1", c(), c())
	case 3:
		return fmt.Sprintf("(x + (%d))^%d - (%d)^%d", n(-2, 2), n(1, 10), n(-4, 4), n(1, 6))
	}
	return fmt.Sprintf("x^%d + (%d)", n(1, 16), n(-1, 1))
}

func near(a, b complex128) bool { return cmplx.Abs(a-b) <= 1e-9*(1+cmplx.Abs(a)) }

func TestRootsAreExactAndReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, mustBeClosed := solvable(t), rapid.IntRange(0, 4).Draw(t, "kind") > 0
		if !mustBeClosed {
			text = polytest.Dense("x", 1, 6, 4).Draw(t, "f").String()
		}
		s, f := read(t, numbers.Complexes(), text)
		count := 0
		for _, r := range Roots(s, f, "x") {
			count += r.Multiplicity
			if !r.Field.Substitute(f, "x", r.Value).IsZero() || mustBeClosed && !r.IsClosed() {
				t.Fatalf("%s has the root %s", text, r.Text())
			}
			again, value, err := tryRead(numbers.Complexes(), r.Text())
			if err != nil || !near(again.Approx(value), r.Digits.Approx) {
				t.Fatalf("the root %s of %s does not read back as %v: %v", r.Text(), text, r.Digits.Approx, err)
			}
		}
		if count != f.Degree("x") {
			t.Fatalf("%s has %d roots", text, count)
		}
	})
}

func TestRealFactorsMultiplyBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := strings.ReplaceAll(solvable(t), "i", "sqrt(5)")
		if rapid.Bool().Draw(t, "any") {
			text = polytest.Dense("x", 1, 7, 3).Draw(t, "f").String()
		}
		s, f := read(t, numbers.Reals(), text)
		at := fraction(7, 11)
		split := Split(s, f, "x")
		product := s.Approx(split.Unit)
		for _, part := range split.Factors {
			field := part.Field
			if _, divides := field.Divide(f, part.Base); !divides || !field.IsReal(part.Base) || len(part.Roots) != part.Base.Degree("x") {
				t.Fatalf("%s has the factor %s", text, field.Text(part.Base, "x"))
			}
			product *= field.Approx(field.Pow(field.Substitute(part.Base, "x", at), part.Power))
		}
		if want := s.Approx(s.Substitute(f, "x", at)); !near(product, want) {
			t.Fatalf("the factors of %s give %v, want %v", text, product, want)
		}
	})
}

func TestPolar(t *testing.T) {
	s, value := read(t, numbers.Complexes(), "-1 - i")
	radius, q, ok := Number{s, value}.Polar()
	if !ok || radius.Text() != "sqrt(2)" || !q.Equal(fraction(-3, 4)) {
		t.Errorf("−1 − i has the radius %s and the argument %s·π", radius.Text(), q)
	}
	s, value = read(t, numbers.Complexes(), "3 + 4i")
	if _, _, ok := (Number{s, value}).Polar(); ok {
		t.Error("the argument of 3 + 4i is no rational multiple of π")
	}
}

func TestHomogeneousFactorsKeepTheirPowers(t *testing.T) {
	s, f := read(t, numbers.Complexes(), "(x - i y)^3 (x^2 + sqrt(2) x y + 7y^2)")
	var got []string
	for _, part := range Split(s, f, "x").Factors {
		got = append(got, fmt.Sprintf("%s: %d", part.Field.Text(part.Base, "x"), part.Power))
	}
	if want := "x - i*y: 3; x^2 + sqrt(2)*x*y + 7*y^2: 1"; strings.Join(got, "; ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}

func TestNamedRootsAvoidLettersAfterAClosedForm(t *testing.T) {
	s, p := read(t, numbers.Reals().Avoiding("alpha"), "root(x^2 - x - 1, 1) alpha + root(x^3 - x - 1, 1)")
	if names := s.Names(p); len(names) != 1 || names[0].Letter != "beta" {
		t.Errorf("got the names %v, want beta", names)
	}
}

func TestOnlyFieldsThatGrowTakeConstants(t *testing.T) {
	residues, _ := numbers.Modulo(whole(7))
	for _, s := range []numbers.System{{}, residues} {
		for _, text := range []string{"sqrt(5)", "root(x^2 - x - 1, 1)"} {
			if _, _, err := tryRead(s, text); !errors.Is(err, numbers.ErrNotAlgebraic) {
				t.Errorf("%s in the kind %d gives the error %v", text, s.Kind(), err)
			}
		}
	}
}

func TestRealSplitRefusesAComplexPolynomial(t *testing.T) {
	s, f := read(t, numbers.Complexes(), "x + i")
	polytest.WantArgumentFault(t, func() { Split(s.Like(numbers.Reals()), f, "x") })
}
