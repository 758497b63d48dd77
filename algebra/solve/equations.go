package solve

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"eliminant/algebra/internal/ideal"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/internal/order"
)

// The errors of [Equations] and [Eliminate].
var (
	ErrLetters  = errors.New("solve: the unknowns must be distinct, and must include every letter of the equations")
	ErrNumbers  = errors.New("solve: the coefficients must lie in a number field")
	ErrTooLarge = errors.New("solve: too many letters, or too high a degree")
)

// maxDegree keeps the exponents of a Gröbner basis far within their type.
const maxDegree = 5000

// A Set is all the complex solutions of a system.
type Set struct {
	Unknowns  []string
	Dimension int // -1 if there is no solution, and 0 if there are finitely many
	// Points lists those of dimension 0, each once, the real ones first, in the order of their coordinates.
	Points []Point
	// Basis is, for a higher dimension, the reduced Gröbner basis of the equations, in the graded reverse
	// lexicographic order of the unknowns.
	Basis []poly.Poly
}

// A Point is an isolated solution.
type Point struct {
	Coordinates  []roots.Root // of each unknown, with its minimal polynomial over the rationals
	Multiplicity int
}

// IsReal reports whether every coordinate is real.
func (p Point) IsReal() bool {
	return !slices.ContainsFunc(p.Coordinates, func(r roots.Root) bool { return !r.Real })
}

// Equal reports whether p and q are at the same place.
func (p Point) Equal(q Point) bool { return slices.EqualFunc(p.Coordinates, q.Coordinates, same) }

func same(a, b roots.Root) bool { return roots.Compare(a, b) == 0 }

// Equations solves the equations p = 0, whose coefficients are reduced in s, over the complex numbers.
// Its time grows faster than the cube of the number of solutions, which [Bound] bounds.
func Equations(s numbers.System, equations []poly.Poly, unknowns []string) (Set, error) {
	distinct := slices.Compact(slices.Sorted(slices.Values(unknowns)))
	isUnlisted := func(x string) bool { return !slices.Contains(unknowns, x) }
	if len(unknowns) == 0 || len(distinct) < len(unknowns) || slices.ContainsFunc(numbers.Vars(equations...), isUnlisted) {
		return Set{}, ErrLetters
	}
	field, err := fieldOf(s, equations, len(unknowns))
	if err != nil {
		return Set{}, err
	}
	// Each generator of the coefficients is one more unknown. That solves the conjugate systems too.
	vars, all := slices.Concat(unknowns, field.names), slices.Concat(equations, field.relations)
	zeros := ideal.NewRing(nil, vars, nil).Solve(all)
	set := Set{Unknowns: unknowns, Dimension: zeros.Dimension}
	switch {
	case set.Dimension > 0 && field.names == nil:
		set.Basis = zeros.Basis
	case set.Dimension > 0:
		set.Basis = field.basis(nil, unknowns, equations)
	case set.Dimension == 0:
		for _, p := range points(zeros, all, vars) {
			if slices.EqualFunc(p.Coordinates[len(unknowns):], field.values, same) {
				set.Points = append(set.Points, Point{p.Coordinates[:len(unknowns)], p.Multiplicity})
			}
		}
		order.Sort(set.Points, comparePoints)
	}
	return set, nil
}

// comparePoints puts the real points first, and orders each kind by its coordinates.
func comparePoints(a, b Point) int {
	switch {
	case a.IsReal() == b.IsReal():
		return slices.CompareFunc(a.Coordinates, b.Coordinates, roots.Compare)
	case a.IsReal():
		return -1
	}
	return 1
}

// Family returns, if the set is a line, a plane or the like, some of the unknowns in terms of the others,
// which are free. It returns false if any equation of the basis has a higher degree.
func (set Set) Family() (values map[string]poly.Poly, free []string, ok bool) {
	values = map[string]poly.Poly{}
	for _, p := range set.Basis {
		if numbers.TotalDegree(p) > 1 {
			return nil, nil, false
		}
		x := set.Unknowns[slices.IndexFunc(set.Unknowns, p.Has)]
		values[x] = p.Coeff(x, 0).Neg().Quo(p.Lead(x)) // a basis has rational leading coefficients
	}
	free = slices.DeleteFunc(slices.Clone(set.Unknowns), func(x string) bool {
		_, bound := values[x]
		return bound
	})
	return values, free, set.Dimension > 0
}

// Eliminate returns all that the equations p = 0 imply about the letters that are not removed: a reduced Gröbner
// basis of their sums of multiples that lack the removed letters, in the graded reverse lexicographic order.
// Each has coprime whole coefficients and a positive first term. The only one is 1 if the equations have no solution.
func Eliminate(s numbers.System, equations []poly.Poly, removed []string) ([]poly.Poly, error) {
	kept := numbers.Vars(equations...)
	gone := slices.DeleteFunc(slices.Clone(kept), func(x string) bool { return !slices.Contains(removed, x) })
	field, err := fieldOf(s, equations, len(kept))
	if err != nil {
		return nil, err
	}
	kept = slices.DeleteFunc(kept, func(x string) bool { return slices.Contains(removed, x) })
	relations := field.basis(gone, kept, equations)
	for i, p := range relations {
		_, monic := s.Monic(p, numbers.MainVar(p))
		relations[i] = monic.Numerator()
	}
	slices.Reverse(relations)
	order.Sort(relations, func(p, q poly.Poly) int { return numbers.TotalDegree(p) - numbers.TotalDegree(q) })
	return relations, nil
}

// Bound returns Bézout's bound on the isolated solutions of equations in so many unknowns: the product of as many of
// their highest degrees. It counts those of the conjugate systems too, since [Equations] has to find them.
func Bound(s numbers.System, equations []poly.Poly, unknowns int) float64 {
	degrees := make([]int, len(equations))
	for i, p := range equations {
		degrees[i] = max(1, numbers.TotalDegree(p))
	}
	slices.SortFunc(degrees, func(a, b int) int { return cmp.Compare(b, a) })
	bound := 1.0
	for _, d := range degrees[:max(0, min(unknowns, len(degrees)))] {
		bound = math.Min(bound*float64(d), math.MaxFloat64)
	}
	if !numbers.IsRational(equations...) {
		bound *= float64(s.Degree())
	}
	return bound
}

// A field is the generators of the coefficients, if the equations hold any.
type field struct {
	names     []string
	relations []poly.Poly
	values    []roots.Root
}

// fieldOf returns the field of equations in so many letters, or the reason why a Gröbner basis cannot take them.
func fieldOf(s numbers.System, equations []poly.Poly, letters int) (field, error) {
	if s.Kind() == numbers.Modular || !s.IsField() {
		return field{}, ErrNumbers
	}
	var f field
	if !numbers.IsRational(equations...) {
		for _, g := range s.Generators() {
			f.names, f.relations = append(f.names, g.Name), append(f.relations, g.Relation)
			f.values = append(f.values, s.Identify(poly.Var(g.Name)))
		}
	}
	for _, name := range poly.VarsOf(equations...) {
		if numbers.IsNumber(poly.Var(name)) && !slices.Contains(f.names, name) {
			return field{}, ErrNumbers
		}
	}
	isTooHigh := func(p poly.Poly) bool { return p.TotalDegree() > maxDegree }
	if letters+len(f.names) > ideal.MaxVars || slices.ContainsFunc(equations, isTooHigh) {
		return field{}, ErrTooLarge
	}
	return f, nil
}

// basis returns the reduced Gröbner basis, over the field, of what the equations say of the kept letters.
func (f field) basis(removed, kept []string, equations []poly.Poly) []poly.Poly {
	basis := ideal.NewRing(removed, kept, f.names).Eliminate(slices.Concat(equations, f.relations))
	return slices.DeleteFunc(basis, func(p poly.Poly) bool { return numbers.IsNumber(p) && !p.IsConstant() })
}
