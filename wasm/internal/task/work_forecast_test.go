package task

import (
	"testing"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// announcesLong runs a problem until it says that it will be long, or to its end.
func announcesLong(t *testing.T, p problem) (announced bool) {
	watcher := Watcher{Long: func() {
		announced = true
		panic("stopped")
	}}
	if _, failure := Run(request.Call{Steps: true, AnswerOnly: true}.Asking(p), watcher); failure != nil && !announced {
		t.Errorf("%v failed: %v", p, failure)
	}
	return announced
}

func TestLongWorkIsAnnouncedBeforeItStarts(t *testing.T) {
	longPrime := syntax.MustParse("2^1279 - 1").String()
	for _, p := range []problem{
		{Op: "expand", F: "((x+2)^8000 + x)((x+5)^8000 + 1)"},
		{Op: "factor", F: "x^100000 + x + 1"},
		{Op: "factor", F: "x^20000 + x + 1", Modulus: "1000000007"},
		{Op: "factor", F: "x^4000 + x + 1", Numbers: "complex"},
		{Op: "partial-fractions", F: "1", G: "x^50000 + x + 1"},
		{Op: "resultant", F: "(x+y+2)^100 + x", G: "(3x-y+1)^99 + y"},
		{Op: "resultant", F: "(x+2)^800 + x", G: "(3x-1)^800 - 7"},
		{Op: "discriminant", F: "(x+y+2)^100 + x^2 + y"},
		{Op: "bezout", F: "(x+2)^300 + x", G: "(3x-1)^300 - 7"},
		{Op: "gcd", F: "x^100000 + x^701 + 1", G: "x^99999 + 3x^500 + 2", Modulus: longPrime},
		{Op: "lcm", F: "(x+y+z+1)^40 + x", G: "(x-y+2z+3)^40 + y", Modulus: "101"},
		{Op: "simplify", F: "(x^100000 + x + 1)/(x + 2)"},
		{Op: "minors", F: "(x+1)^200 + x", G: "(x-1)^200 - 7"},
		{Op: "ascending", F: "1", G: "7 + x + x^2", Order: "12000"},
		{Op: "solve", F: "(x+2y+3)^45 + x", G: "(3x-y+1)^45 - y"},
		{Op: "solve", Equations: "(x+y+z+1)^9 = x; (x-2y+z+3)^9 = y; (2x+y-z+1)^9 = z"},
		{Op: "eliminate", Equations: "(w+x+y+z+1)^4 = x; (w+x-2y+z+3)^4 = y; (2x+y-z-w+1)^3 = z", Vars: "x, y"},
	} {
		if !announcesLong(t, p) {
			t.Errorf("%v was not announced", p)
		}
	}
}

func TestQuickWorkIsNotAnnounced(t *testing.T) {
	quick := []problem{
		{Op: "factor", F: "x^100000 - 1"},
		{Op: "factor", F: "(x + 1) (x^1000 + 2)^10"},
		{Op: "factor", F: "x^90000 + x^89999"},
		{Op: "factor", F: "x^30000 + xy + 1"},
		{Op: "resultant", F: "x^30000 - 1", G: "x^20001 - 2"},
		{Op: "resultant", F: "x^50000 + x + 1", G: "x^2 + 1"},
		{Op: "gcd", F: "x^100000 + x + 1", G: "x^600 + 2", Modulus: "1000000007"},
		{Op: "gcd", F: "x^300 - y^300", G: "x^200 - y^200", Modulus: "7"},
		{Op: "eliminate", Equations: "x = t^15 + t^3 + 1; y = t^14 - 2t^2 + t", Vars: "t"},
		{Op: "divide", F: "x^100000 - 1", G: "x - 1"},
		{Op: "solve", Equations: "u^2 = 1; v^2 = 1; w^2 = 1; x^2 = 1; y^2 = 1; z^2 = 1"},
	}
	for _, task := range All {
		for _, e := range task.Examples {
			quick = append(quick, task.Problem(e))
		}
	}
	for _, p := range quick {
		if announcesLong(t, p) {
			t.Errorf("%v was announced as long", p)
		}
	}
}
