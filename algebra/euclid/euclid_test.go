package euclid

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/polytest"
)

func TestEveryCombinationGivesTheLastDivisor(t *testing.T) {
	residues, _ := numbers.Modulo(integer.New(5))
	gaussian, i, _ := numbers.Complexes().I()
	rapid.Check(t, func(t *rapid.T) {
		field := rapid.SampledFrom([]numbers.System{{}, residues, gaussian}).Draw(t, "field")
		draw := func(most int) poly.Poly {
			p := polytest.Dense("x", 1, most, 4).Draw(t, "polynomial")
			if field.Kind() == numbers.Complex {
				return p.Add(i)
			}
			return field.Reduce(p)
		}
		common := draw(2)
		f, g := field.Mul(common, draw(4)), field.Mul(common, draw(4))
		if f.IsZero() || g.IsZero() {
			return
		}
		steps := slices.Collect(Divisions(field, f, g, "x", Untouched))
		last := steps[len(steps)-1].Divisor
		want, _, _ := field.Extended(f, g, "x")
		if _, monic := field.Monic(last, "x"); !monic.Equal(want) {
			t.Fatalf("the last divisor is %v, and the gcd %v", last, want)
		}
		for k, c := range BackSubstitute(field, steps) {
			if !field.Equal(c.U.Mul(steps[k].Dividend).Add(c.V.Mul(steps[k].Divisor)), last) {
				t.Fatalf("step %d: %v does not give %v", k, c, last)
			}
		}
	})
}

func TestADivisorWithNoInverseIsReported(t *testing.T) {
	ring, _ := numbers.Modulo(integer.New(6))
	f, g := poly.Power("x", 2), poly.Var("x").Times(integer.New(2))
	polytest.WantArgumentFault(t, func() {
		for step := range Divisions(ring, f, g, "x", Untouched) {
			t.Errorf("got the step %v", step)
		}
	})
}
