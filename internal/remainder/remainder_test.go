package remainder

import (
	"testing"

	"eliminant/algebra/division"
	"eliminant/algebra/numbers"
	"eliminant/algebra/syntax"
)

func TestShortCutsAgreeWithDivision(t *testing.T) {
	f := syntax.MustParse("3x^61 - x^20 + a x + 1")
	for text, applies := range map[string]struct{ lowering, roots bool }{
		"x^2 + x + 1": {true, false}, "2x^3 - 6": {true, false}, "x^2 - 4": {true, true},
		"x (2x - 1)^3": {false, true}, "x^2 - x - 1": {false, false},
	} {
		g := syntax.MustParse(text)
		want, _ := division.Euclidean(f, g, "x")
		if l, found := ByLowering(numbers.System{}, f, g, "x"); found != applies.lowering || found && !l.Remainder.Equal(want.Remainder) {
			t.Errorf("lowering modulo %s gives %v, %v", text, l.Remainder, found)
		}
		p, splits := AtRoots(numbers.System{}, f, g, "x")
		if s, _ := p.Solve(); splits != applies.roots || splits && !s.Value.Num().Equal(want.Remainder) {
			t.Errorf("the roots of %s give %v, %v", text, s.Value.Num(), splits)
		}
	}
}
