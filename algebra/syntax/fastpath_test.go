package syntax

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// Sums as programs write them, now and then with a slip, read the same by both paths.
func TestFastPathAgrees(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[rng.IntN(len(choices))] }
	number := func() string { return pick("1", "2", "6", "0035", "9223372036854775808", "10000000000000000000000007") }
	fast := 0
	for range 2000 {
		var parts []string
		for range 8 {
			parts = append(parts, pick("+", "-", " + ", " - ", "+-", "- -"), pick("x", number(), number()+"/"+number()))
			for range rng.IntN(3) {
				parts = append(parts, "*", pick("x", "y", "e", "a1", "a12"), pick("", "^2", "**3", "^0", "^10", "^2/3"))
			}
		}
		if rng.IntN(2) == 0 {
			parts[rng.IntN(len(parts))] = pick("", " ", "*", "/", "^", "/0", "^1/2", "x2", "X", "i", "e3", "0", "^100001", ".", "\x00", "é")
		}
		text := strings.Replace(pick("S", "S", "a(S)^2", "[S, 1]", "f = {S}f", "1/(S)"), "S", strings.Join(parts, ""), 1)
		describe := func(expr *Expr, err error) string {
			if err != nil {
				return err.Error()
			}
			return fmt.Sprint(expr.Poly("x"), printWarnings(expr.Warnings))
		}
		if got, want := describe(Read(text)), describe(readSlowly(text)); got != want {
			t.Fatalf("%q gives %s, want %s", text, got, want)
		}
		if readExpanded(strings.Join(parts, ""), 0) != nil {
			fast++
		}
	}
	if fast < 200 {
		t.Errorf("only %d texts took the fast path", fast)
	}
}

// readSlowly reads text without the fast path.
func readSlowly(text string) (*Expr, error) {
	exprs, _, err := new(Reader).readAll([]string{text}, false, (*parser).measure)
	if err != nil {
		return nil, err
	}
	return exprs[0], nil
}

// printWarnings prints all that is in warnings, their fixes too.
func printWarnings(warnings []Warning) (text string) {
	for _, w := range warnings {
		text += fmt.Sprintln(w.Reason, w.Start, w.End, w.Details, w.Fix)
	}
	return text
}
