package task

import (
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/byhand"
)

func init() { trials["eliminate"] = eliminateTrial }

// eliminateTrial takes a curve whose coordinates are fractions in t. Each equation must hold at one of its points,
// which is far enough out to lie on no other small curve.
func eliminateTrial(t *rapid.T, _ string) (one trial) {
	at := poly.Int(1009)
	values := map[string]typeset.Formula{"t": typeset.Of(at)}
	for _, x := range []string{"x", "y"} {
		num, den := drawPoly(t, 2, 3), drawPoly(t, 0, 1)
		if _, cancels := num.Divide(den); cancels {
			den = poly.Int(1)
		}
		values[x] = typeset.Of(num.Substitute("x", at).Quo(den.Substitute("x", at)))
		one.Equations += den.Substitute("x", poly.Var("t")).Shift(x, 1).String() + " = " + num.Substitute("x", poly.Var("t")).String() + "\n"
	}
	one.Solution(values)
	one.Vars, one.Letters, one.Defined, one.AtLeast = "t", []string{"y", "t"}, []string{"D"}, 5
	return one
}

func TestAFalseContradictionIsNoticed(t *testing.T) {
	j, absurd := &job{}, &byhand.Case{End: byhand.Absurd}
	if j.followsFrom(absurd, []poly.Poly{poly.Var("x")}) || !j.followsFrom(absurd, []poly.Poly{poly.Int(1)}) {
		t.Error("a contradiction must follow from 1 = 0, and not from x = 0")
	}
}
