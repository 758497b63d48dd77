package interpolate

import "slices"

// Bounds limit the degree of a result in each parameter, and in all of them together.
type Bounds struct {
	Degrees []int
	Total   int
}

// Past this total degree, the monomials are not counted one degree at a time.
const mostToCount = 2000

// Count returns the number of monomials within the bounds, roughly if it is huge.
func (b Bounds) Count() float64 {
	box, simplex, sum := 1.0, 1.0, 0
	for v, d := range b.Degrees {
		box, simplex, sum = box*float64(d+1), simplex*float64(b.Total+v+1)/float64(v+1), sum+d
	}
	if sum <= b.Total || b.Total > mostToCount {
		return min(box, simplex)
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
