package ball

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
)

// A ball is right if it still holds the value found with more bits, and useful if it is small.
func TestBallsHoldTheirValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		radicand, index := integer.New(rapid.Int64Range(1, 1e12).Draw(t, "radicand")), rapid.IntRange(2, 40).Draw(t, "index")
		num, den := rapid.IntRange(-999, 999).Draw(t, "num"), rapid.IntRange(1, 999).Draw(t, "den")
		bits := rapid.IntRange(48, 200).Draw(t, "bits")
		value := func(bits int) Ball {
			root := Whole(radicand, bits).Root(index)
			return root.Add(root.Root(3)).Mul(Unity(num, den, bits).Pow(5)).Over(integer.New(7))
		}
		if rough := value(bits); !rough.Sub(value(2*bits).Rounded(bits)).MayBeZero() || rough.Accuracy() < bits-20 {
			t.Fatalf("the ball %v is wrong or too wide", rough)
		}
		if !Whole(radicand, bits).Root(index).Pow(index).Sub(Whole(radicand, bits)).MayBeZero() {
			t.Fatalf("the root of index %d of %v is wrong", index, radicand)
		}
	})
}

func TestDecimal(t *testing.T) {
	for _, c := range []struct {
		v           int64
		exp, digits int
		want        string
	}{
		{1, 0, 1, "1"}, {-3, -1, 3, "-1.50"}, {1023, -10, 2, "1.0"}, {999, 0, 2, "1.0e3"}, {999, 0, 3, "999"},
		{1, -10, 3, "0.000977"}, {1, -20, 3, "9.54e-7"}, {1, 2000, 4, "1.148e602"},
	} {
		if got := Decimal(big.NewInt(c.v), c.exp, c.digits); got != c.want {
			t.Errorf("%v gives %s", c, got)
		}
	}
}
