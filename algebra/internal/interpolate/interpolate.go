// Package interpolate recovers a function of polynomials in x, such as their gcd or their resultant, from its values
// modulo a prime with the other variables, the parameters, set to numbers.
//
// A [Grid] suits dense results and a [Sparse] suits those with few terms. Both take their points from geometric
// progressions, along which each term of an input is multiplied by a ratio of its own.
package interpolate

import (
	"math/rand/v2"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// A Problem is a function to interpolate. Its result is a polynomial in X and Params.
type Problem struct {
	X      string
	Params []string
	Inputs []poly.Poly // nonzero, with integer coefficients
	Width  int         // the number of coefficients of the result in X
	// Solve writes the result's coefficients at one point, or returns false if that point will not do.
	// The images are its to overwrite. They end in zeros where leading coefficients vanish.
	Solve func(f *zp.Field, images [][]uint32, result []uint32) bool
}

// A Method interpolates a problem modulo one prime after another.
type Method interface {
	// Image returns the coefficients of the result in f, always for the same monomials, or false if f will not do.
	Image(f *zp.Field) ([]uint32, bool)
	// Poly returns the result with the given coefficients.
	Poly(coeffs []integer.Int) poly.Poly
}

// A source is an input with its terms in descending order of x, and then of the parameters.
type source struct {
	coeffs  *crt.Vector
	powers  []int32   // of x
	columns [][]int32 // the exponents of each parameter
	degrees []int     // in each parameter
	image   []uint32  // in x, at the current point
}

func (p *Problem) sources() (sources []*source, images [][]uint32) {
	for _, input := range p.Inputs {
		s := &source{powers: input.Exponents(p.X), image: make([]uint32, input.Degree(p.X)+1)}
		order := descending(s.powers, len(s.image))
		s.coeffs, s.powers = crt.NewVector(gather(input.Integers(), order)), gather(s.powers, order)
		for _, y := range p.Params {
			s.columns, s.degrees = append(s.columns, gather(input.Exponents(y), order)), append(s.degrees, input.Degree(y))
		}
		sources, images = append(sources, s), append(images, s.image)
	}
	return sources, images
}

// descending returns the stable order of keys below limit, or nil if they descend already.
func descending(keys []int32, limit int) []int32 {
	sorted := 1
	for sorted < len(keys) && keys[sorted-1] >= keys[sorted] {
		sorted++
	}
	if sorted == len(keys) {
		return nil
	}
	next, order := make([]int32, limit), make([]int32, len(keys))
	for _, key := range keys {
		next[key]++
	}
	for key, total := limit-1, int32(0); key >= 0; key-- {
		next[key], total = total, total+next[key]
	}
	for i, key := range keys {
		order[next[key]] = int32(i)
		next[key]++
	}
	return order
}

// gather returns the entries at the given indices, or all of them if indices is nil.
func gather[T any](entries []T, indices []int32) []T {
	if indices == nil {
		return entries
	}
	gathered := make([]T, len(indices))
	for k, i := range indices {
		gathered[k] = entries[i]
	}
	return gathered
}

// evaluate multiplies each of values by its monomial's value at point.
func evaluate(f *zp.Field, values []uint32, columns [][]int32, degrees []int, point []uint32) []uint32 {
	for v, a := range point {
		if degrees[v] > 0 && a != 1 {
			f.MulEach(values, f.PowersAt(a, columns[v], degrees[v]))
		}
	}
	return values
}

func ones(n int) []uint32 { return slices.Repeat([]uint32{1}, n) }

// Point returns n nonzero elements of f, drawn at random from the stream of the given number.
func Point(f *zp.Field, n int, stream uint64) []uint32 {
	rng, point := rand.NewPCG(uint64(f.P), stream), make([]uint32, n)
	for v := range point {
		point[v] = 1 + uint32(rng.Uint64()%uint64(f.P-1))
	}
	return point
}

// build returns the polynomial whose i-th coefficient belongs to the power of x and the monomial that locate gives.
func (p *Problem) build(coeffs []integer.Int, columns [][]int32, locate func(i int) (power, monomial int)) poly.Poly {
	b, exps := poly.NewBuilder(append([]string{p.X}, p.Params...)), make([]int, 1+len(columns))
	for i, c := range slices.Backward(coeffs) {
		if c.IsZero() {
			continue
		}
		var monomial int
		exps[0], monomial = locate(i)
		for v, column := range columns {
			exps[1+v] = int(column[monomial])
		}
		b.Add(exps, c)
	}
	return b.Poly()
}
