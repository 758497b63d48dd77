package task

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

func init() { trials["interpolate"] = interpolateTrial }

// interpolateTrial reads conditions off a polynomial, as many as it has coefficients.
func interpolateTrial(t *rapid.T, _ string) trial {
	s, extras := drawNumbers(t)
	points := []poly.Poly{poly.Int(0), poly.Int(1)}
	if third := s.Reduce(drawNumber(t)); !third.IsZero() && !third.IsOne() {
		points = append(points, third)
	}
	p := drawPolyIn(t, s, len(points)-1, 2*len(points)-1, append(extras, poly.Var("t1"))...)
	var given []string
	twice, asRemainders := p.Degree("x")+1-len(points), rapid.Bool().Draw(t, "as remainders")
	for i, at := range points {
		divisor := s.Sub(poly.Var("x"), at)
		if i < twice {
			divisor = s.Pow(divisor, 2)
		}
		r, _ := s.Euclidean(p, divisor, "x")
		switch point, value := s.Text(at, "x"), s.Text(s.Substitute(p, "x", at), "x"); {
		case asRemainders:
			given = append(given, s.Text(r.Remainder, "x")+" mod "+s.Text(divisor, "x"))
		case i < twice:
			given = append(given, fmt.Sprintf("P(%s) = %s, P'(%[1]s) = %[3]s", point, value, s.Text(r.Remainder.Coeff("x", 1), "x")))
		default:
			given = append(given, fmt.Sprintf("(%s, %s)", point, value))
		}
	}
	one := trialIn(s)
	one.Given, one.Letters, one.Defined = strings.Join(given, "; "), []string{"t1"}, []string{"L_1", "L_2", "L_3"}
	one.Bind("P", p)
	for i := range p.Degree("x") + 1 {
		one.Bind("abcdef"[i:i+1], p.Coeff("x", p.Degree("x")-i))
	}
	one.AtLeast = 5
	return one
}

// Any text of conditions is solved, or refused for a reason that has words.
func FuzzConditions(f *testing.F) {
	for _, e := range interpolateTask.Examples {
		f.Add(e.Request.Given)
	}
	f.Add(`{A(0 ; 1,5) (1, 2)}; P^{(2)}(0) = P″(1) = 3 et P(x) ≡ x (\mod x^2 + 1).`)
	mayBeSlow := regexp.MustCompile(`\pN{3}|\pN[eE!]|(\^|\*\*)\PN*\pN\pN|\^.*\^.*\^`)
	f.Fuzz(func(t *testing.T, given string) {
		if len(given) > 100 || mayBeSlow.MatchString(given) {
			return
		}
		_, failure := Run(request.Call{}.Asking(problem{Op: "interpolate", Given: given}), Watcher{})
		if failure != nil && (failure.Code == request.InternalCode || failure.JSON(words.French).String("message") == "") {
			t.Fatalf("%q: %v", given, failure)
		}
	})
}
