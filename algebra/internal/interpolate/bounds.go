package interpolate

import (
	"slices"

	"eliminant/internal/arith"
)

// Bounds limit the degree of a result in each parameter, and in all of them together.
type Bounds struct {
	Degrees []int
	Total   int
}

// Past this total degree, the monomials are not counted one degree at a time.
const mostToCount = 2000

// Count returns the number of monomials within the bounds, roughly if it is huge.
func (b Bounds) Count() float64 {
	box, sum := 1.0, 0
	for _, d := range b.Degrees {
		box, sum = box*float64(d+1), sum+d
	}
	if sum <= b.Total || b.Total > mostToCount {
		return min(box, arith.Binomial(float64(b.Total+len(b.Degrees)), float64(b.Total)))
	}
	upTo := slices.Repeat([]float64{1}, b.Total+1) // monomials so far of at most each total degree
	for _, d := range b.Degrees {
		for t := 1; t <= b.Total; t++ {
			upTo[t] += upTo[t-1]
		}
		for t := b.Total; t > d; t-- {
			upTo[t] -= upTo[t-d-1]
		}
	}
	return upTo[b.Total]
}
