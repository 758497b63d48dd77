package practice

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// dice are the SplitMix64 generator, started from the FNV-1a hash of a text. Both are written out here
// so that no release of Go can change them.
type dice struct {
	state uint64
	drawn []string // the factors that the exercise already has
}

func newDice(seed string) *dice {
	d := &dice{state: 0xcbf29ce484222325}
	for _, c := range []byte(seed) {
		d.state = (d.state ^ uint64(c)) * 0x100000001b3
	}
	return d
}

// below draws from 0 to n − 1.
func (d *dice) below(n int) int {
	d.state += 0x9e3779b97f4a7c15
	z := (d.state ^ d.state>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(n))
}

// positive draws from 1 to most.
func (d *dice) positive(most int) poly.Poly { return poly.Int(int64(1 + d.below(most))) }

// sign draws 1 or −1.
func (d *dice) sign() poly.Poly { return pick(d, poly.Int(1), poly.Int(-1)) }

// number draws from −size to size.
func (d *dice) number(size int) poly.Poly { return poly.Int(int64(d.below(2*size+1) - size)) }

// nonzero draws from −size to size, but not 0.
func (d *dice) nonzero(size int) poly.Poly {
	for {
		if n := d.number(size); !n.IsZero() {
			return n
		}
	}
}

// polynomial draws one with the given leading coefficient and a constant term that is not 0.
func (d *dice) polynomial(lead poly.Poly, degree, size int) poly.Poly {
	p := lead
	for k := degree - 1; k >= 0; k-- {
		p = p.Shift(unknown, 1)
		if k > 0 {
			p = p.Add(d.number(size))
		} else {
			p = p.Add(d.nonzero(size))
		}
	}
	return p
}

// Pools of factors that are irreducible over the rationals.
var (
	linear    = []string{"x-1", "x+1", "x-2", "x+2", "x-3", "x+3"}
	scaled    = []string{"2x-1", "2x+1", "3x-1", "3x+1", "2x-3", "3x+2"}
	quadratic = []string{"x^2+1", "x^2+2", "x^2+x+1", "x^2-x+1", "x^2+x+2", "x^2+3"}
	planar    = []string{"x+y", "x-y", "x+y+1", "x-y+2", "x+2y-1", "2x-y+1", "xy+1", "xy-2"}

	withSurds   = []string{"x^2-2", "x^2-3", "x^2-5", "x^2-2x-1", "x^2+2x-2", "x^2-x-1", "x^2-4x+1"}
	withComplex = []string{"x^2+1", "x^2+4", "x^2-2x+2", "x^2+2x+5", "x^2-4x+5", "x^2+x+1"}
)

// pools lists a pool for each factor.
type pools = [][]string

// pick returns one of the choices.
func pick[T any](d *dice, choices ...T) T { return choices[d.below(len(choices))] }

// stating returns r with f, and g if there is one.
func stating(r request.Request, ps ...poly.Poly) request.Request {
	r.F = spelt(ps[0])
	if len(ps) > 1 {
		r.G = spelt(ps[1])
	}
	return r
}

// spelt writes p as a student would type it.
func spelt(p poly.Poly) string { return strings.ReplaceAll(p.String(), "*", "") }

// The letters of seeded exercises.
const (
	unknown   = "x"
	parameter = "a"
)

// factors multiplies one factor from each pool, and never draws the same one twice.
func (d *dice) factors(pools ...[]string) poly.Poly {
	product := poly.Int(1)
	for _, pool := range pools {
		text := pick(d, pool...)
		for slices.Contains(d.drawn, text) {
			text = pick(d, pool...)
		}
		d.drawn = append(d.drawn, text)
		product = product.Mul(syntax.MustParse(text))
	}
	return product
}
