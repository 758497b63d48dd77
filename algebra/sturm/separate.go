package sturm

import (
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// A Reading is the signs of a sequence at a rational number.
type Reading struct {
	At    poly.Poly
	Signs Signs
}

// IsRoot reports whether the number is a root of f.
func (r Reading) IsRoot() bool { return r.Signs[0] == 0 }

// An Interval holds exactly one root x with From < x ≤ To.
type Interval struct {
	From, To     Reading
	Multiplicity int
}

// Separate returns an interval for each real root, from left to right. Its ends are consecutive whole numbers, or
// where roots are closer than that, consecutive halves, quarters and so on.
func (s Sequence) Separate() []Interval {
	left, right := s.AtInfinity()
	origin := s.read(poly.Poly{})
	intervals := append(s.halve(s.beyond(left, -1), origin), s.halve(origin, s.beyond(right, 1))...)
	// A root of multiplicity m is one of multiplicity m − 1 of the gcd.
	for inner := s; len(intervals) > 0 && inner.HasRepeatedRoot(); {
		inner, _ = New(s.in, inner.GCD(), s.x) // which is real and not constant
		for i, interval := range intervals {
			intervals[i].Multiplicity += inner.At(interval.From.At).Changes() - inner.At(interval.To.At).Changes()
		}
	}
	return intervals
}

func (s Sequence) read(x poly.Poly) Reading {
	progress.Report(0, 0)
	return Reading{x, s.At(x)}
}

// beyond doubles a number, from 1 or −1, until no root is left between it and infinity.
func (s Sequence) beyond(infinity Signs, start int64) Reading {
	r := s.read(poly.Int(start))
	for r.Signs.Changes() != infinity.Changes() {
		r = s.read(r.At.Add(r.At))
	}
	return r
}

// halve returns the intervals of the roots between two readings, by bisection.
func (s Sequence) halve(from, to Reading) []Interval {
	width, _ := to.At.Sub(from.At).Rat()
	switch count := from.Signs.Changes() - to.Signs.Changes(); {
	case count == 0:
		return nil
	case count == 1 && width.Cmp(big.NewRat(1, 1)) <= 0:
		return []Interval{{from, to, 1}}
	}
	middle := s.read(from.At.Add(to.At).Over(integer.New(2)))
	return append(s.halve(from, middle), s.halve(middle, to)...)
}
