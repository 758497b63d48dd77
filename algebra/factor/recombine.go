package factor

import (
	"iter"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/lattice"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/order"
)

const (
	// leastDepth is how many bits a constraint must have to spare to be worth a column of the lattice.
	leastDepth = 24
	// mixedForSubsets is how many constraints are mixed to look for small subsets. Symmetries often defeat one or two.
	mixedForSubsets = 4
	// smallBy is how many bits a product's coefficients must fall short of the modulus for it to be tried as a factor.
	smallBy = 8
)

// A recombination is a search for the true factors among the products of local ones.
type recombination struct {
	x               string
	found           []poly.Poly
	rest            poly.Poly
	coeffs          []integer.Int // of rest
	ring            finite.Ring
	lifted          [][]integer.Int // the local factors in ring
	remaining       []int           // those that divide rest, which are the knapsack's items
	knapsack        *lattice.Knapsack
	isUnconstrained bool // the knapsack has no constraint yet
}

func (r *recombination) restart(remaining []int) {
	r.remaining, r.knapsack, r.isUnconstrained = remaining, lattice.NewKnapsack(len(remaining)), true
}

// locals returns the local factors of some items.
func (r *recombination) locals(items []int) [][]integer.Int {
	locals := make([][]integer.Int, len(items))
	for i, item := range items {
		locals[i] = r.lifted[r.remaining[item]]
	}
	return locals
}

func (r *recombination) degree(items []int) (total int) {
	for _, item := range items {
		total += len(r.lifted[r.remaining[item]]) - 1
	}
	return total
}

func (r *recombination) constraints() iter.Seq[lattice.Constraint] {
	return logDerivatives(r.coeffs, r.locals(indices(len(r.remaining))), r.ring, r.ring.M.BitLen()-leastDepth)
}

// constrain gives the knapsack the constraints that the present precision allows, until so many in a row change nothing.
// It stops early, with true, if that reveals a factor.
func (r *recombination) constrain(mostUnchanged int) bool {
	unchanged := 0
	for c := range r.constraints() {
		progress.Report(len(r.found), 0)
		if hasChanged := r.knapsack.Constrain(c); hasChanged {
			unchanged, r.isUnconstrained = 0, false
			if foundFactor := r.takeClasses(); foundFactor {
				return true
			}
			continue
		}
		unchanged++
		if unchanged >= mostUnchanged && r.knapsack.Classes() != nil {
			break
		}
	}
	return false
}

// takeClasses takes the classes that are true factors out of rest, and reports whether there were any.
func (r *recombination) takeClasses() bool {
	classes := r.knapsack.Classes()
	// The largest class comes last, where it needs no precision.
	order.Sort(classes, func(a, b []int) int { return r.degree(a) - r.degree(b) })
	var taken [][]int
	for _, class := range classes {
		if len(taken) == len(classes)-1 {
			break
		}
		if isFactor := r.take(class); isFactor {
			taken = append(taken, class)
		}
	}
	if len(taken) == len(classes)-1 {
		r.found, r.remaining = append(r.found, r.rest), nil
		return true
	}
	r.drop(taken)
	return len(taken) > 0
}

// takeSmallSubsets takes out the true factors that have few local ones. It reports false if it needs more precision for some.
func (r *recombination) takeSmallSubsets() bool {
	var mixture lattice.Constraint
	mixed := 0
	for c := range r.constraints() {
		mixed++
		if mixed > 1 {
			c = mixture.Mix(c)
		}
		mixture = c
		if mixed == mixedForSubsets {
			break
		}
	}
	if mixed == 0 {
		return false
	}
	var taken [][]int
	bounds, precise := coefficientBounds(r.coeffs), true
	for _, subset := range mixture.SmallSubsets() {
		d := r.degree(subset)
		if isFactor := r.take(subset); isFactor {
			taken = append(taken, subset)
		} else if slices.Max(bounds[len(bounds)-1-d:])+d+smallBy > r.ring.M.BitLen() {
			precise = false
		}
	}
	if len(taken) > 0 {
		r.drop(taken)
		r.takeClasses()
	}
	return precise
}

// drop starts again without the items taken, if there are any.
func (r *recombination) drop(taken [][]int) {
	if len(taken) == 0 {
		return
	}
	for _, item := range slices.Concat(taken...) {
		r.remaining[item] = -1
	}
	r.restart(slices.DeleteFunc(r.remaining, func(local int) bool { return local < 0 }))
}

// take divides rest by the product of some items, if that is a true factor.
// A true factor g appears as lead/lc(g)·g, so its constant term divides lead times that of rest.
func (r *recombination) take(items []int) bool {
	locals, lead := r.locals(items), r.coeffs[len(r.coeffs)-1]
	constant := lead
	for _, local := range locals {
		constant = r.ring.Symmetric(constant.Mul(local[0]))
	}
	if _, remainder := lead.Mul(r.coeffs[0]).QuoRem(constant); !remainder.IsZero() {
		return false
	}
	coeffs := r.ring.Scaled(r.ring.Product(locals...), lead)
	for i, c := range coeffs {
		coeffs[i] = r.ring.Symmetric(c)
		if coeffs[i].BitLen() > r.ring.M.BitLen()-smallBy {
			return false
		}
	}
	_, g := poly.FromDense(r.x, coeffs).Primitive(r.x)
	quotient, ok := r.rest.Divide(g)
	if ok {
		r.found, r.rest, r.coeffs = append(r.found, g), quotient, quotient.Dense()
	}
	return ok
}

func indices(n int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i
	}
	return list
}
