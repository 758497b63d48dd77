package task

import (
	"fmt"
	"math/cmplx"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// drawClassroom returns a polynomial of degree up to 12, of a kind that a course sets over the given numbers.
func drawClassroom(t *rapid.T, kind string) string {
	n := func(least, most int) int { return rapid.IntRange(least, most).Draw(t, "n") }
	units := []string{"1", "1", "1/2", "sqrt(2)", "sqrt(3)"}
	if kind == "complex" {
		units = append(units, "i")
	}
	unit := rapid.SampledFrom(units).Draw(t, "unit")
	c := func() string { return fmt.Sprintf("(%d + (%d)*%s)", n(-4, 4), n(-2, 2), unit) }
	switch n(0, 4) {
	case 0:
		return fmt.Sprintf("x^%d + (%d)", n(2, 12), n(-5, 5))
	case 1:
		return fmt.Sprintf("x^%d + (%d)x + %d", n(3, 12), n(-3, 3), n(1, 3))
	case 2:
		return fmt.Sprintf("x^4 + %s x^2 + %s", c(), c())
	case 3:
		return fmt.Sprintf("(x^2 + %s x + %s)(x + %s)^2", c(), c(), c())
	}
	return fmt.Sprintf("x^%d + %s", n(3, 4), c())
}

// valueAt reads a text of a result as a request would, and returns its value at a point.
func valueAt(t *rapid.T, kind string, text any, at poly.Poly) complex128 {
	f := string(text.(json.Plain)(nil))
	_, j, failure := prepare(request.Call{Request: request.Request{Op: "factor", F: f, Numbers: kind}, ForPage: true}, Watcher{})
	if failure != nil {
		t.Fatalf("%s does not read back: %s", f, failure.Key)
	}
	return j.numbers.Approx(j.numbers.Substitute(j.f, "x", at))
}

func resultOf(t *rapid.T, r request.Request) json.Object {
	solved, failure := Run(request.Call{Request: r, ForPage: true}, Watcher{})
	if failure != nil {
		t.Fatalf("%v fails: %s", r, failure.Key)
	}
	return solved.Result
}

func TestResultsReadBack(t *testing.T) {
	at := poly.Int(7).Quo(poly.Int(11))
	rapid.Check(t, func(t *rapid.T) {
		kind := rapid.SampledFrom([]string{"real", "complex"}).Draw(t, "numbers")
		g := drawClassroom(t, kind)
		value := func(text any) complex128 { return valueAt(t, kind, text, at) }
		power := func(part json.Object, name string) complex128 {
			return cmplx.Pow(value(part.Get(name)), complex(float64(part.Get("power").(int)), 0))
		}
		ratio := 1 / value(json.Plain(func([]byte) []byte { return []byte(g) }))
		if rapid.Bool().Draw(t, "factor") {
			result := resultOf(t, request.Request{Op: "factor", F: g, Numbers: kind})
			for _, part := range result.Get("factors").([]any) {
				ratio *= power(part.(json.Object), "factor")
			}
		} else {
			result := resultOf(t, request.Request{Op: "partial-fractions", F: "1", G: g, Numbers: kind})
			var sum complex128
			for _, term := range result.Get("terms").([]any) {
				sum += value(term.(json.Object).Get("numerator")) / power(term.(json.Object), "denominator")
			}
			ratio /= sum
		}
		if !(cmplx.Abs(ratio-1) < 1e-6) {
			t.Fatalf("the result for %s reads back as %v times its value", g, ratio)
		}
	})
}
