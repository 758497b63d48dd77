package gcd

import (
	"slices"

	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/interpolate"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// A grid is used if it has at most this many entries for each term of the shorter polynomial, plus a few.
const gridPerTerm, gridAllowance = 8, 300

// A search finds the gcd of primitive f and g from their gcds in one main variable, with the others set to numbers.
//
// As in one variable, those images are scaled to have as leading coefficient the gcd of the leading coefficients.
// Interpolation then gives a multiple of the part of the gcd that involves the main variable, by a factor that does
// not. On a grid this is Brown's algorithm.
type search struct {
	f, g        poly.Poly
	vars        []string
	evaluations [2]evaluation
	primes      int   // used so far
	degrees     []int // bounds on the gcd's degree in each variable
}

func inSeveralVariables(f, g poly.Poly, vars []string) poly.Poly {
	if f.Len() < g.Len() {
		f, g = g, f
	}
	s := &search{f: f, g: g, vars: vars}
	for {
		s.boundDegrees()
		switch {
		case slices.Max(s.degrees) == 0:
			return poly.Int(1)
		case s.meetsBounds(g) && divides(g, f):
			return g
		case s.meetsBounds(f) && divides(f, g):
			return f
		}
		if h, ok := s.findWithMain(s.mainVariable()); ok {
			return h
		}
	}
}

// meetsBounds reports whether h has the most degree that the gcd can have in each variable.
func (s *search) meetsBounds(h poly.Poly) bool {
	for v, x := range s.vars {
		if h.Degree(x) != s.degrees[v] {
			return false
		}
	}
	return true
}

// findWithMain finds the gcd with the given main variable. It returns false if a random choice proves unlucky.
func (s *search) findWithMain(main int) (poly.Poly, bool) {
	x, width := s.vars[main], s.degrees[main]+1
	lead := overIntegers(s.f.Lead(x), s.g.Lead(x))
	isUnlucky := false
	problem := &interpolate.Problem{
		X: x, Params: slices.Delete(slices.Clone(s.vars), main, main+1), Inputs: []poly.Poly{s.g, s.f, lead}, Width: width,
		Solve: func(field *zp.Field, images [][]uint32, result []uint32) bool {
			if zp.Poly(images[0]).Lead() == 0 || zp.Poly(images[1]).Lead() == 0 {
				return false
			}
			image := field.GCD(images[0], images[1])
			isUnlucky = len(image) < width
			if len(image) != width {
				return false
			}
			field.Scale(result, image, images[2][0])
			return true
		},
	}
	bounds := s.bounds(main, lead)
	sparse := new(interpolate.Sparse)
	var method interpolate.Method
	if s.suitsGrid(bounds, main) {
		method = interpolate.NewGrid(problem, bounds)
	} else {
		sparse = interpolate.NewSparse(problem, bounds)
		method = sparse
	}
	var lifter crt.Lifter
	for !isUnlucky && !sparse.HasWrongMonomials {
		field := s.nextField()
		image, ok := method.Image(field)
		if !ok {
			continue
		}
		coeffs, seemsComplete := lifter.Add(field, image)
		if !seemsComplete {
			continue
		}
		if h, ok := s.complete(method.Poly(coeffs), main); ok {
			return h, true
		}
	}
	return poly.Poly{}, false
}

func (s *search) suitsGrid(bounds interpolate.Bounds, main int) bool {
	return bounds.Count()*float64(s.degrees[main]+1) <= float64(gridPerTerm*s.g.Len()+gridAllowance)
}

// complete returns the gcd, if multiple is what the search looks for.
func (s *search) complete(multiple poly.Poly, main int) (poly.Poly, bool) {
	x := s.vars[main]
	if multiple.Degree(x) != s.degrees[main] {
		return poly.Poly{}, false
	}
	h := multiple.Quo(Content(multiple, x))
	restG, ok := s.g.Divide(h)
	if !ok {
		return poly.Poly{}, false
	}
	restF, ok := s.f.Divide(h)
	if !ok || s.meetsBounds(h) {
		return h, ok
	}
	return h.Mul(overIntegers(restF, restG)), true
}

func (s *search) nextField() *zp.Field {
	s.primes++
	return zp.Nth(s.primes - 1)
}
