package factor

import (
	"math/rand/v2"
	"slices"

	"eliminant/algebra/internal/hensel"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// The coordinates of the first point have this many bits, besides one for each variable up to mostForVariables.
// Small ones make the image quick to factor, but are more often unlucky; so each failure adds moreBits.
const firstBits, mostForVariables, moreBits, mostBits = 4, 10, 3, 62

// splitMultivariate factors f, which is primitive and has several variables, all of them in each of its factors.
//
// It gives all the variables but x integer values, and factors that image. By Hilbert's irreducibility theorem, at most
// points its factors are the images of f's own, and then they lift. A divisor of f with an irreducible image of
// the same degree is irreducible. So an unlucky point costs time and nothing else.
func splitMultivariate(f poly.Poly) []Factor {
	vars := f.Vars()
	x := slices.MinFunc(vars, func(a, b string) int { return f.Degree(a) - f.Degree(b) })
	s := search{vars: append([]string{x}, slices.DeleteFunc(vars, func(y string) bool { return y == x })...), rest: f}
	for isDone := false; !isDone && s.rest.Degree(x) > 1; s.attempt++ {
		isDone = s.try()
	}
	if s.rest.IsConstant() {
		return s.found
	}
	return append(s.found, Factor{s.rest, 1})
}

// A search takes factors out of a polynomial until what is left is irreducible.
type search struct {
	vars    []string // the main variable first
	found   []Factor
	rest    poly.Poly
	attempt int
}

// try uses a new point, and reports whether that ended the search.
func (s *search) try() bool {
	x, point := s.vars[0], s.point()
	lifter := hensel.NewMultivariate(s.rest, s.vars, point)
	_, image := lifter.Image().Primitive(x)
	if image.Degree(x) < s.rest.Degree(x) {
		return false
	}
	// High powers go first, since that shrinks the rest most. The largest simple factor is what remains.
	parts := split(image)
	order.Sort(parts, func(a, b Factor) int {
		if a.Power != b.Power {
			return b.Power - a.Power
		}
		return a.Base.Degree(x) - b.Base.Degree(x)
	})
	if last := len(parts) - 1; parts[last].Power == 1 {
		parts = parts[:last]
	}
	for len(parts) > 0 {
		var images []poly.Poly
		power := parts[0].Power
		for ; len(parts) > 0 && parts[0].Power == power; parts = parts[1:] {
			images = append(images, parts[0].Base)
		}
		factors, ok := lifter.Lift(images, power, s.attempt)
		if !ok {
			return false
		}
		var lifted []Factor
		for _, g := range factors {
			lifted = append(lifted, Factor{g, power})
		}
		quotient, ok := s.rest.Divide(product(lifted))
		if !ok {
			return false
		}
		s.found, s.rest = append(s.found, lifted...), quotient
		if len(parts) > 0 {
			lifter = hensel.NewMultivariate(s.rest, s.vars, point)
		}
	}
	return true
}

// point returns values for all the variables but the main one. None is 0 or ±1.
func (s *search) point() []int64 {
	random := rand.NewPCG(uint64(s.attempt), 1)
	size := min(firstBits+min(len(s.vars), mostForVariables)+moreBits*s.attempt, mostBits)
	point := make([]int64, len(s.vars)-1)
	for v := range point {
		for -1 <= point[v] && point[v] <= 1 {
			point[v] = int64(random.Uint64()) >> (63 - size)
		}
	}
	return point
}
