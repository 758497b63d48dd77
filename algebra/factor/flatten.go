package factor

import (
	"slices"

	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// flatten writes f in fewer variables if its exponents lie on a line or it is homogeneous.
// Then back takes the irreducible factors of fewer to those of f.
func flatten(f poly.Poly) (fewer poly.Poly, back func(poly.Poly) poly.Poly, ok bool) {
	vars := f.Vars()
	if direction := lineDirection(f, vars); direction != nil {
		// The first variable stands for the monomial of that direction. It is least in f's last term, where it is 0.
		fewer = monomial.Map(f, vars, func(exps []int) {
			exps[0] /= direction[0]
			clear(exps[1:])
		})
		return fewer, func(g poly.Poly) poly.Poly {
			degree := g.Degree(vars[0])
			return monomial.Map(g, vars, func(exps []int) {
				k := exps[0]
				for v, d := range direction {
					exps[v] = k*d - degree*min(d, 0)
				}
			})
		}, true
	}
	if !isHomogeneous(f, vars) {
		return f, nil, false
	}
	last := len(vars) - 1
	return monomial.Map(f, vars, func(exps []int) { exps[last] = 0 }), func(g poly.Poly) poly.Poly {
		degree := g.TotalDegree()
		return monomial.Map(g, vars, func(exps []int) { exps[last] = degree - sum(exps) })
	}, true
}

// lineDirection returns the shortest integer direction, with a positive first entry, of a line through all of f's exponents.
// It returns nil if there is no such line. f has several terms and no monomial factor.
func lineDirection(f poly.Poly, vars []string) []int {
	var first, direction []int
	for exps := range f.Terms(vars) {
		switch {
		case first == nil:
			first = slices.Clone(exps)
		case direction == nil:
			common := 0
			for v, e := range exps {
				direction = append(direction, first[v]-e)
				common = arith.GCD(common, first[v]-e)
			}
			if direction[0] == 0 {
				return nil
			}
			for v := range direction {
				direction[v] /= common
			}
		default:
			for v, e := range exps {
				if (first[v]-e)*direction[0] != (first[0]-exps[0])*direction[v] {
					return nil
				}
			}
		}
	}
	return direction
}

func isHomogeneous(f poly.Poly, vars []string) bool {
	degree := -1
	for exps := range f.Terms(vars) {
		if degree >= 0 && sum(exps) != degree {
			return false
		}
		degree = sum(exps)
	}
	return true
}

func sum(exps []int) (total int) {
	for _, e := range exps {
		total += e
	}
	return total
}
