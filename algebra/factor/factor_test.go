package factor

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
)

func show(f Factorization) string {
	text := f.Unit.String()
	for _, factor := range f.Factors {
		text += " (" + factor.Base.String() + ")"
		if factor.Power > 1 {
			text += fmt.Sprint("^", factor.Power)
		}
	}
	return text
}

// recovers checks that Of finds the given irreducible polynomials in their product.
func recovers(t interface{ Fatalf(string, ...any) }, unit poly.Poly, factors []Factor) {
	var distinct []Factor
	for _, factor := range factors {
		content, base := factor.Base.Primitive("x")
		unit = unit.Mul(content.Pow(factor.Power))
		if i := slices.IndexFunc(distinct, func(other Factor) bool { return other.Base.Equal(base) }); i >= 0 {
			distinct[i].Power += factor.Power
		} else {
			distinct = append(distinct, Factor{base, factor.Power})
		}
	}
	if got, want := show(Of(unit.Mul(product(distinct)), "x")), show(sorted(unit, distinct)); got != want {
		t.Fatalf("got  %.2000s\nwant %.2000s", got, want)
	}
}

// parseFactors reads polynomials, each with an optional power after a colon, that are separated by semicolons.
func parseFactors(text string) []Factor {
	var factors []Factor
	for part := range strings.SplitSeq(text, ";") {
		base, power, _ := strings.Cut(part, ":")
		factor := Factor{syntax.MustParse(base), 1}
		fmt.Sscan(power, &factor.Power)
		factors = append(factors, factor)
	}
	return factors
}

func TestUnitsSignsAndPowers(t *testing.T) {
	for input, want := range map[string]string{
		"0":                          "0",
		"-12/5":                      "-12/5",
		"-x":                         "-1 (x)",
		"-6x^2y":                     "-6 (y) (x)^2",
		"x^2/4 - 1/9":                "1/36 (3*x - 2) (3*x + 2)",
		"1 - x^2":                    "-1 (x - 1) (x + 1)",
		"(1 - x)^3":                  "-1 (x - 1)^3",
		"(2 - 4x)^2 (y - x)^5":       "-4 (2*x - 1)^2 (x - y)^5",
		"(a - x)(b - a)^2 (1 - b)":   "1 (b - 1) (a - b)^2 (x - a)",
		"-x^3 (x^2 + 1)^4 (x + 7)":   "-1 (x)^3 (x + 7) (x^2 + 1)^4",
		"(x^2 - 2)^2 (x^4 - 4)/(-3)": "-1/3 (x^2 - 2)^3 (x^2 + 2)",
	} {
		got := Of(syntax.MustParse(input), "x")
		if !sameWords(show(got), want) {
			t.Errorf("%s: got %s, want %s", input, show(got), want)
		}
	}
}

func sameWords(a, b string) bool {
	return slices.Equal(slices.Sorted(strings.SplitSeq(a, " (")), slices.Sorted(strings.SplitSeq(b, " (")))
}

func TestMainVariableFixesSigns(t *testing.T) {
	if got := Of(syntax.MustParse("x^2 - y^2"), "y"); show(got) != "-1 (-x + y) (x + y)" {
		t.Errorf("got %s", show(got))
	}
}

func TestKnownProducts(t *testing.T) {
	for name, text := range map[string]string{
		"Sophie Germain":            "x^2+2x+2; x^2-2x+2",
		"Sophie Germain, inflated":  "x^600+2x^300+2; x^600-2x^300+2",
		"Sophie Germain, two":       "x^2+2xy+2y^2; x^2-2xy+2y^2",
		"binomial":                  "x^100000-2",
		"binomial with square norm": "x^4096+9",
		"unit that is no power":     "x^19946-x^9973-1",
		"unit that is a cube":       "x^2-x-1; x^4+x^3+2x^2-x+1",
		"cyclotomic and other":      "x^4+1; x^4-x^2+1; x^2+x+1; x+3",
		"palindrome":                "x^10+x^9-x^7-x^6-x^5-x^4-x^3+x+1; x^2+3x+1",
		"large roots":               "x+10^300; 10^200x-7; x^3-10^500x+1",
		"large middle":              "x^4+10^90x^2+x+1; x^5-10^80x^3+10^70x^2-1",
		"smooth leading term":       "255255x^3+x+1; 1062347x^3-2",
		"high powers":               "x-2:150; x^2+3:41; x^3+x+1",
		"high powers, several":      "x+y+z+1:20; x-yz:7; xy+2:7; y^2+z",
		"monomial leaders":          "x^2y^3z+1+x; xy^2z^2+y+z; x^3yz-z+2",
		"leaders with no point":     "(y^2-z)x^2+x+y; (y^2-z)x^2+zx+1; (y+z)^2x+y-z",
		"contents in each variable": "x+1:2; y^2+2; yz+1; z^3-2:3; x+y+z",
		"on a line":                 "x^2y-z^3; x^2y+z^3; x^4y^2+z^6",
		"homogeneous":               "x+y+z; x^2+y^2+z^2-xy-yz-zx; x^3+2y^3+4z^3-6xyz",
		"splits at many points":     "x^2-y^2z^2-yz; x^2-y(y+1)(y+2)(y+3)z^2-1",
		"splits over a field":       "x^2-2(y+z+1)^2; x^4+(y+1)^4",
		"deflates":                  "x^30+y^20+1; x^30-y^20z^10+2; x^15-y^10-z^5; x^15+y^10+z^5",
		"sparse and high":           "x^40y^31+z^17+1; x^23+y^50z^9+x",
		"the same modulo a prime":   "x^2+y^2+x; x^2+y^2+x+998244353; x^2+y^2+x+998244353*754974721",
		"a prime leads":             "998244353x^2y^2+x+y; 754974721x^2y^2+x-y+998244353",
		"large coefficients":        "10^80x^2y+3^200y^2+x+7^90; 5^99x^2y^2-x+11^70yz+z^2",
		"very high and sparse":      "x+y^5000z^3001+1; x^2-y^4999+z^4000x+2",
		"Fermat":                    "x^100000+y^100000+1",
		"splits twice on inflating": "x^3-y-1; x^3+y+1; x^6+(y+1)^2; x^12+(y+1)^4",
		"fractions":                 "x/2+y/3+1; x^2/5-y^2/7+x",
	} {
		t.Run(name, func(t *testing.T) { recovers(t, poly.Int(-6), parseFactors(text)) })
	}
}

func TestManyLinearFactors(t *testing.T) {
	var roots, differences, pairs, forms []poly.Poly
	v := func(i int) poly.Poly { return poly.Var(fmt.Sprint("a", i)) }
	for i := range 120 {
		roots = append(roots, syntax.MustParse(fmt.Sprintf("%dx - %d", 1+i%7, 1+i*i)))
	}
	for i := range 6 {
		for j := range i {
			differences = append(differences, v(i).Sub(v(j)))
		}
	}
	for i := range 10 {
		pairs = append(pairs, v(2*i).Add(v(2*i+1)))
	}
	for i := range 16 {
		forms = append(forms, syntax.MustParse(fmt.Sprintf("x + %dy - %dz + %d", i, i*i, i%3)))
	}
	for _, factors := range [][]poly.Poly{roots, differences, pairs, forms} {
		recovers(t, poly.Int(-1), eachOnce(factors...))
	}
}

func TestSixtyFourVariables(t *testing.T) {
	var squares, chain poly.Poly
	for i := range 64 {
		v, next := poly.Var(fmt.Sprint("a", i)), poly.Var(fmt.Sprint("a", (i+1)%64))
		squares, chain = squares.Add(v.Pow(2)), chain.Add(v.Mul(next))
	}
	recovers(t, poly.Int(1), eachOnce(squares.Add(poly.Int(1)), chain))
}

func TestWrongFactorsAreCaught(t *testing.T) {
	defer func() {
		if recover() != mismatch {
			t.Error("a lost power went unnoticed")
		}
	}()
	factorization(syntax.MustParse("(x + 1)^2"), "x", func(poly.Poly) []Factor { return parseFactors("x + 1") })
}

func TestUnluckyFirstPoints(t *testing.T) {
	first := (&search{vars: []string{"x", "y", "z"}}).point()
	at := map[string]poly.Poly{"a": poly.Int(first[0]), "b": poly.Int(first[1])}
	for name, text := range map[string]string{
		"the leader vanishes":   "(y-a)x+z^3+y^3; x+y^3+z^3",
		"the image splits":      "x^2-1-(y-a)y^3z^4; x+y^3+z^3",
		"two factors meet":      "x+y^3+z^3; x+y^3+z^3+(z-b)y",
		"a false square":        "(x+1)^2+(y-a)y^3z^4; x+y^3+z^3",
		"a term is hidden":      "x+(z-b)y^3+y+z^3; x+(z-b)y^4-y+2z^3",
		"the image has a root":  "x+(y-a)y^2z^3; x+y^3+z^3",
		"a content appears":     "(y+z-b)x+y^3z^3+z-b; (y+2z-2b)x-y^3z^3+z-b",
		"lucky for one of them": "x+y^3+z^2:2; x^2-1-(y-a)y^3z^4",
	} {
		factors := parseFactors(text)
		for i := range factors {
			factors[i].Base = factors[i].Base.SubstituteAll(at)
		}
		t.Run(name, func(t *testing.T) { recovers(t, poly.Int(1), factors) })
	}
}
