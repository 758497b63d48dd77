package solve

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/gcd"
	"eliminant/algebra/internal/ideal"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/roots"
)

// No text can spell the names of these two variables.
const parameter, scale = "~t", "~h"

// points returns the zeros of the equations in vars, which are finitely many.
func points(zeros *ideal.Zeros, equations []poly.Poly, vars []string) []Point {
	for p := range zeros.Parametrizations(parameter) {
		if found, ok := pointsOf(p, equations, vars); ok {
			return found
		}
	}
	panic(fault.Internal{Package: "solve", Problem: "the parametrizations came to an end"})
}

// pointsOf returns the zeros that p gives, or false if two of them share a value of the parameter.
//
// At each value, p gives the mean of the zeros that have it. We check that these means satisfy the equations, and that
// each coordinate takes the same values on them as on the zeros, as often. A mean of different numbers would have
// lowered the sum of the squares of their sizes, so each mean is then of a single zero.
func pointsOf(p ideal.Parametrization, equations []poly.Poly, vars []string) ([]Point, bool) {
	slope := p.Values.Derivative(parameter)
	repeated := gcd.Of(p.Values, slope)
	distinct, fractions := p.Values.Quo(repeated), map[string]poly.Poly{scale: slope.Quo(repeated)}
	for v, name := range vars {
		fractions[name] = p.Numerators[v].Quo(repeated)
	}
	for i, equation := range equations {
		progress.Report(i, len(equations))
		if _, holds := homogeneous(equation).SubstituteAll(fractions).Divide(distinct); !holds {
			if repeated.IsConstant() {
				panic(fault.Internal{Package: "solve", Problem: "a solution does not satisfy its equations"})
			}
			return nil, false
		}
	}
	values := roots.Of(p.Values)
	found := make([]Point, len(values))
	for v, name := range vars {
		candidates := roots.Of(p.Coordinates[v].Substitute(parameter, poly.Var(name)))
		counts := make([]int, len(candidates))
		for i, value := range values {
			progress.Report(v*len(values)+i, len(vars)*len(values))
			k := value.Image(fractions[name], fractions[scale], candidates)
			counts[k] += value.Multiplicity
			found[i].Coordinates = append(found[i].Coordinates, candidates[k])
			found[i].Multiplicity = value.Multiplicity
		}
		if !slices.EqualFunc(counts, candidates, func(count int, r roots.Root) bool { return count == r.Multiplicity }) {
			return nil, false
		}
	}
	return found, true
}

// homogeneous returns a multiple of p by a number, with each term raised to p's degree by a power of scale.
func homogeneous(p poly.Poly) poly.Poly {
	vars, degree := append(slices.Clone(p.Vars()), scale), p.TotalDegree()
	return monomial.Map(p, vars, func(exps []int) {
		missing := degree
		for _, e := range exps {
			missing -= e
		}
		exps[len(vars)-1] = missing
	})
}
