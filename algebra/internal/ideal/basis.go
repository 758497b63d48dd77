package ideal

import (
	"math/bits"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/progress"
	"eliminant/internal/order"
)

// How a basis is proved (Arnold's criterion). Let J be the ideal of the homogeneous inputs, and G the polynomials
// lifted from its basis modulo a prime p. We check over the integers that G is a Gröbner basis and that it reduces each
// input to 0. Then J lies in the ideal of G. But in each degree, the ideal of G has the dimension that its leads give,
// which is that of J modulo p. That is the rank of a matrix modulo p, and so at most its true rank, the dimension of J.
// So the two ideals are the same. Setting h to 1 then gives a basis of the equations themselves.

// basis returns the reduced basis with h set to 1, given the plan and the image of the first prime.
func (r *Ring) basis(p *plan, image [][]uint32) []sum {
	if r.bounded(p.basis, r.h()+1) { // the ideal holds all of some degree modulo the prime, and so it truly does
		return []sum{{support{{}}, []integer.Int{integer.New(1)}}}
	}
	next := primesFor(nil)
	return r.lift(p, next(), image, next, func(basis []sum) bool { return r.proves(basis, p.inputs) })
}

// primesFor returns a function that gives, in turn, the primes that divide no leading coefficient of a basis.
func primesFor(basis []sum) func() *zp.Field {
	rank := 0
	return func() *zp.Field {
		for {
			f := zp.Nth(rank)
			rank++
			if !slices.ContainsFunc(basis, func(member sum) bool { return crt.Residue(member.coeffs[0], f) == 0 }) {
				return f
			}
		}
	}
}

// lift returns the members of a basis that lack the removed letters, with h set to 1 and reduced.
// It starts from the plan and the image of one prime, and takes more until what it has lifted is proved.
func (r *Ring) lift(p *plan, f *zp.Field, image [][]uint32, next func() *zp.Field, proves func([]sum) bool) []sum {
	var l lifter
	for used := 1; ; used++ {
		var members []sum
		var wanted [][]uint32
		for i, s := range p.basis {
			if s[0].removed == 0 {
				members, wanted = append(members, sum{support: s}), append(wanted, image[i])
			}
		}
		l.add(f, wanted)
		coeffs, lifted := l.attempt()
		for i := range coeffs {
			members[i].coeffs = coeffs[i]
		}
		if lifted && proves(members) {
			return r.reduced(members)
		}
		progress.Report(0, 0)
		f = next()
		var fits bool
		image, fits = p.follow(f)
		if lifted || !fits { // the plan is unlucky or the primes were too few
			p, image = r.learn(p.inputs, f)
			l = lifter{next: used}
		}
	}
}

// bounded reports whether each of the first so many variables has a power that a lead divides.
func (r *Ring) bounded(basis []support, vars int) bool {
	for v := range vars {
		if !slices.ContainsFunc(basis, func(s support) bool { return s[0].exps[v] == s[0].degree }) {
			return false
		}
	}
	return true
}

// proves reports whether the homogeneous basis is a Gröbner basis whose ideal holds the inputs.
func (r *Ring) proves(basis, inputs []sum) bool {
	if !r.holds(basis, inputs) {
		return false
	}
	todo, supports := agenda{Ring: r}, supportsOf(basis)
	for _, s := range supports {
		todo.add(s[0])
	}
	for total := len(todo.pairs); len(todo.pairs) > 0; {
		progress.Report(total-len(todo.pairs), total)
		halves := todo.take(todo.pairs[0].lcm.degree)
		if !r.newMatrix(supports, halves, nil, nil).vanishes(basis, nil) {
			return false
		}
	}
	return true
}

// holds reports whether the basis reduces each input to 0.
func (r *Ring) holds(basis, inputs []sum) bool {
	for i := range inputs {
		if !r.newMatrix(supportsOf(basis), nil, supportsOf(inputs), []int{i}).vanishes(basis, inputs) {
			return false
		}
	}
	return true
}

// vanishes reports whether every row has the remainder 0, over the integers.
func (m *matrix) vanishes(basis, inputs []sum) bool {
	return !slices.ContainsFunc(m.rows, func(r row) bool { return m.remainder(r, basis, inputs).coeffs != nil })
}

// remainder divides a multiple of a row by the reducers, over the integers.
// What is left has no coefficients if it is 0.
func (m *matrix) remainder(r row, basis, inputs []sum) sum {
	sources, dense := basis, make([]integer.Int, len(m.columns))
	if r.isInput {
		sources = inputs
	}
	for i, column := range r.columns {
		dense[column] = sources[r.source].coeffs[i]
	}
	for column, reducer := range m.reducers {
		if column%reportEvery == 0 {
			progress.Report(column, len(dense))
		}
		if reducer.columns == nil || dense[column].IsZero() {
			continue
		}
		coeffs := basis[reducer.source].coeffs
		shared := integer.GCD(dense[column], coeffs[0])
		times, scale := dense[column].Quo(shared), coeffs[0].Quo(shared)
		for i := 0; i < len(dense) && !scale.IsOne(); i++ {
			dense[i] = dense[i].Mul(scale)
		}
		for i, at := range reducer.columns {
			dense[at] = dense[at].Sub(times.Mul(coeffs[i]))
		}
	}
	var rest sum
	for column, c := range dense {
		if !c.IsZero() {
			rest.support, rest.coeffs = append(rest.support, m.columns[column]), append(rest.coeffs, c)
		}
	}
	return rest
}

// reduced sets h to 1 in a basis, drops the members that it then does not need, and reduces each by the lower ones.
func (r *Ring) reduced(basis []sum) []sum {
	for i, f := range basis {
		basis[i].support = r.affine(f.support)
	}
	order.Sort(basis, func(f, g sum) int { return r.compare(&f.support[0], &g.support[0]) })
	var kept []sum
	for i, f := range basis {
		if lower := supportsOf(kept); r.reducerOf(lower, &f.support[0]) < 0 {
			m := r.newMatrix(lower, nil, supportsOf(basis), []int{i})
			kept = append(kept, m.remainder(m.rows[0], kept, basis).primitive())
		}
	}
	return kept
}

// dimension returns that of the zeros of a basis: the size of a largest set of variables in which no lead is a monomial.
func (r *Ring) dimension(basis []sum) int {
	uses := make([]uint, len(basis))
	for i, f := range basis {
		for v := range r.vars {
			if f.support[0].exps[v] > 0 {
				uses[i] |= 1 << v
			}
		}
	}
	most := -1
	for set := range uint(1) << len(r.vars) {
		if !slices.ContainsFunc(uses, func(used uint) bool { return used&^set == 0 }) {
			most = max(most, bits.OnesCount(set))
		}
	}
	return most
}
