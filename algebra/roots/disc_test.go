package roots

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"eliminant/internal/polytest"
)

// An exact is a complex number with rational parts.
type exact struct{ re, im *big.Rat }

func (a exact) mul(b exact) exact {
	mul := func(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
	return exact{new(big.Rat).Sub(mul(a.re, b.re), mul(a.im, b.im)), new(big.Rat).Add(mul(a.re, b.im), mul(a.im, b.re))}
}

func (a exact) conjugate() exact { return exact{a.re, new(big.Rat).Neg(a.im)} }

func (a exact) norm() *big.Rat { return a.mul(a.conjugate()).re }

func (d disc) rat(v *big.Int) *big.Rat {
	r, _ := new(big.Float).SetMantExp(new(big.Float).SetInt(v), d.exp).Rat(nil)
	return r
}

func (d disc) holds(z exact) bool {
	gap := exact{new(big.Rat).Sub(z.re, d.rat(d.re)), new(big.Rat).Sub(z.im, d.rat(d.im))}
	return gap.norm().Cmp(exact{d.rat(d.radius), new(big.Rat)}.norm()) <= 0
}

// drawDisc draws a disc and a point of its rim.
func drawDisc(t *rapid.T) (disc, exact) {
	part := rapid.Int64Range(-1<<40, 1<<40)
	re, im, fifth := part.Draw(t, "re"), part.Draw(t, "im"), rapid.Int64Range(0, 1<<20).Draw(t, "radius")
	d := disc{big.NewInt(re), big.NewInt(im), big.NewInt(5 * fifth), rapid.IntRange(-90, 30).Draw(t, "exp")}
	way := rapid.SampledFrom([][2]int64{{5, 0}, {3, 4}, {0, -5}, {-4, 3}, {-3, -4}}).Draw(t, "direction")
	return d, exact{d.rat(big.NewInt(re + way[0]*fifth)), d.rat(big.NewInt(im + way[1]*fifth))}
}

func TestEvaluateEnclosesTheValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		coeffs := polytest.Dense("x", 0, 9, 1<<50).Draw(t, "f").Dense()
		d, z := drawDisc(t)
		sum := exact{new(big.Rat), new(big.Rat)}
		for k := len(coeffs) - 1; k >= 0; k-- {
			sum = sum.mul(z)
			sum.re.Add(sum.re, new(big.Rat).SetInt(coeffs[k].Big()))
		}
		if got := evaluate(coeffs, d, rapid.IntRange(4, 200).Draw(t, "bits")); !got.holds(sum) {
			t.Fatalf("%v misses %v", got, sum)
		}
	})
}

func TestOverEnclosesTheQuotient(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d, z := drawDisc(t)
		e, w := drawDisc(t)
		got, ok := d.over(e, rapid.IntRange(4, 200).Draw(t, "bits"))
		if ok && !got.holds(z.mul(w.conjugate()).mul(exact{new(big.Rat).Inv(w.norm()), new(big.Rat)})) {
			t.Fatalf("%v misses the quotient of %v by %v", got, z, w)
		}
	})
}
