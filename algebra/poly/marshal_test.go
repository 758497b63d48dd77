package poly

import (
	"encoding/json"
	"errors"
	"math/rand/v2"
	"testing"

	"eliminant/algebra/integer"
)

func TestTextIsReadBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for round := range 300 {
		p := sample(rng, 1+round%4, round%7, 3, round%100).Sub(sample(rng, 2, round%3, 2, 3)).Over(integer.New(1 + rng.Int64N(12)))
		var back Poly
		if text, _ := p.MarshalText(); back.UnmarshalText(text) != nil || !back.Equal(p) {
			t.Fatalf("%s came back as %v", text, back)
		}
	}
}

func TestJSON(t *testing.T) {
	const text = `{"F":"x^2*K_p - 1/2*a0","Zero":"0","N":"-12"}`
	var record struct {
		F, Zero Poly
		N       integer.Int
	}
	if err := json.Unmarshal([]byte(text), &record); err != nil {
		t.Fatal(err)
	}
	if got, err := json.Marshal(record); string(got) != text {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestBadTextIsRefused(t *testing.T) {
	for _, text := range []string{"", "-", "2x", "x+1", "x + ", "x - -1", "--x", "x^", "x^-1", "x^2^3", "x^2147483648", "x^2147483647*x", "1/0", "1/-2", "1.5", "x/2", "(x)", "x**2"} {
		p := Var("y")
		if err := p.UnmarshalText([]byte(text)); !errors.Is(err, ErrSyntax) || !p.Equal(Var("y")) {
			t.Errorf("%q gave %v, %v", text, p, err)
		}
	}
	for _, name := range []string{"", "2", "x+y"} {
		if _, err := Var(name).MarshalText(); !errors.Is(err, ErrName) {
			t.Errorf("the name %q gave %v", name, err)
		}
	}
}

func FuzzUnmarshalText(f *testing.F) {
	for _, seed := range []string{"3*x^2*y - 1/2*a0", "-x + x", "x^2147483647*y", "1/3 + K_p^0", "-007"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var p, back Poly
		if p.UnmarshalText([]byte(text)) != nil {
			return
		}
		written, err := p.MarshalText()
		if err != nil || back.UnmarshalText(written) != nil || !back.Equal(p) {
			t.Fatalf("%q was written as %s, and came back as %v: %v", text, written, back, err)
		}
	})
}
