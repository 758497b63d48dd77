package numbers

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// Limits of factoring in several variables modulo a prime.
const (
	mostPackedDegree = 4000
	mostTrials       = 200_000
)

// byPacking factors f modulo a prime, in any number of variables.
//
// This is Kronecker's method. With d above every degree, putting x, xᵈ, x^(d²), … for the variables keeps all the
// terms of any divisor apart. So each factor of f can be read back from the product of some factors of the packed f.
func (s System) byPacking(f poly.Poly, x string) ([]poly.Poly, error) {
	p := newPacking(f)
	if p.size() > mostPackedDegree {
		return nil, ErrTooLarge
	}
	var pieces []poly.Poly
	for _, part := range must(factor.Modulo(p.pack(f, x), s.modulus.M)).Factors {
		pieces = append(pieces, slices.Repeat([]poly.Poly{part.Base}, part.Power)...)
	}
	var factors []poly.Poly
	trials := 0
	// search multiplies product by count more of the pieces from the given one on. It removes those of a factor.
	var search func(product poly.Poly, from, count int) bool
	search = func(product poly.Poly, from, count int) bool {
		if count == 0 {
			trials++
			progress.Report(trials, 0)
			candidate := p.unpack(product)
			if !fitsWithin(candidate, f) {
				return false
			}
			rest, divides := s.Divide(f, candidate)
			if divides {
				f, factors = rest, append(factors, candidate)
			}
			return divides
		}
		for i := from; i+count <= len(pieces) && trials < mostTrials; i++ {
			repeats := i > from && pieces[i].Equal(pieces[i-1])
			if repeats {
				continue
			}
			found := search(s.Mul(product, pieces[i]), i+1, count-1)
			if found {
				pieces = slices.Delete(pieces, i, i+1)
				return true
			}
		}
		return false
	}
	for count := 1; 2*count <= len(pieces); {
		found := search(poly.Int(1), 0, count)
		if !found {
			count++
		}
		if trials >= mostTrials {
			return nil, ErrTooLarge
		}
	}
	return append(factors, f), nil
}

// fitsWithin is a quick test that g may divide f.
func fitsWithin(g, f poly.Poly) bool {
	isHigher := func(x string) bool { return g.Degree(x) > f.Degree(x) }
	return g.TotalDegree() <= f.TotalDegree() && !slices.ContainsFunc(g.Vars(), isHigher)
}

// A packing writes the exponents of a term as the digits of one exponent.
type packing struct {
	vars  []string
	bases []int
}

func newPacking(f poly.Poly) packing {
	p := packing{vars: f.Vars()}
	for _, x := range p.vars {
		p.bases = append(p.bases, f.Degree(x)+1)
	}
	return p
}

// size returns how many exponents there are to pack. It is a float, so that it cannot overflow.
func (p packing) size() float64 {
	size := 1.0
	for _, base := range p.bases {
		size *= float64(base)
	}
	return size
}

func (p packing) pack(f poly.Poly, x string) poly.Poly {
	dense := make([]integer.Int, int(p.size()))
	for exps, c := range f.Terms(p.vars) {
		place := 0
		for v, e := range exps {
			place = place*p.bases[v] + e
		}
		dense[place] = c
	}
	return poly.FromDense(x, dense)
}

func (p packing) unpack(packed poly.Poly) poly.Poly {
	b, exps := poly.NewBuilder(p.vars), make([]int, len(p.vars))
	for place, c := range packed.Dense() {
		for v, base := range slices.Backward(p.bases) {
			exps[v], place = place%base, place/base
		}
		if !c.IsZero() {
			b.Add(exps, c)
		}
	}
	return b.Poly()
}
