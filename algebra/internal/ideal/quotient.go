package ideal

import (
	"slices"

	"eliminant/algebra/internal/zp"
	"eliminant/internal/order"
)

// A staircase is the shape of the quotient by an ideal that has finitely many zeros. The monomials that no lead of its
// basis divides are a basis of that quotient, and their number is that of the zeros, counted with multiplicity.
// A variable times one of them is either another, or on the border.
type staircase struct {
	inside []step  // in ascending order, starting with 1
	border []step  // likewise
	times  [][]int // times[v][k] is where variable v takes inside[k]: an index of inside, or ^i for border[i]
	tails  [][]int // for each member of the basis, the indices in inside of its terms after the lead
}

// A step is a monomial that is variable v times the one at the index from of the same list, or the lead of a member.
type step struct {
	v, from int
	member  int // -1 if it is no lead
}

// newStaircase takes the supports of a reduced basis, without h.
func (r *Ring) newStaircase(basis []support) *staircase {
	inside, border := support{{}}, support{}
	places := map[monomial]int{{}: 0}
	for k := 0; k < len(inside); k++ {
		for v := range r.vars {
			m := r.raised(inside[k], v, 1)
			if _, seen := places[m]; seen {
				continue
			}
			places[m] = 0
			if r.reducerOf(basis, &m) < 0 {
				inside = append(inside, m)
			} else {
				border = append(border, m)
			}
		}
	}
	for _, list := range []support{inside, border} {
		order.Sort(list, func(a, b monomial) int { return r.compare(&a, &b) })
	}
	for k, m := range inside {
		places[m] = k
	}
	for i, m := range border {
		places[m] = ^i
	}
	// stepTo finds a divisor of m on the same side of the staircase. On the border only a lead has none.
	stepTo := func(m monomial) step {
		for v := range r.vars {
			if m.exps[v] == 0 {
				continue
			}
			if from, known := places[r.raised(m, v, -1)]; known && (from < 0) == (places[m] < 0) {
				return step{v, max(from, ^from), -1}
			}
		}
		return step{member: r.reducerOf(basis, &m)}
	}
	s := &staircase{times: make([][]int, len(r.vars)), tails: make([][]int, len(basis))}
	for _, m := range inside {
		s.inside = append(s.inside, stepTo(m))
		for v := range r.vars {
			s.times[v] = append(s.times[v], places[r.raised(m, v, 1)])
		}
	}
	for _, m := range border {
		s.border = append(s.border, stepTo(m))
	}
	for i, member := range basis {
		for _, m := range member[1:] {
			s.tails[i] = append(s.tails[i], places[m])
		}
	}
	return s
}

// A quotient is the algebra of polynomials modulo a prime and an ideal. An element is a vector of coefficients of the
// monomials inside the staircase, and a linear form is the vector of its values on them.
type quotient struct {
	*staircase
	f      *zp.Field
	values [][]uint32 // of the monomials on the border, without their last zeros
	trace  []uint32   // the linear form that sums an element's values at the zeros, with multiplicity
}

// modulo returns the quotient by the basis that has these coefficients. No lead's may be 0.
func (s *staircase) modulo(f *zp.Field, basis [][]uint32) *quotient {
	q := &quotient{staircase: s, f: f}
	for _, step := range s.border {
		value := make([]uint32, len(s.inside))
		if step.member >= 0 {
			coeffs := basis[step.member]
			for i, k := range s.tails[step.member] {
				value[k] = coeffs[i+1]
			}
			f.Scale(value, value, f.Neg(f.Inv(coeffs[0])))
		} else {
			for k, c := range q.values[step.from] { // these products are lower, and so are known already
				q.addTo(value, c, s.times[step.v][k])
			}
		}
		q.values = append(q.values, zp.Trim(value))
	}
	// The trace of y is the sum, over the monomials b inside, of the coefficient of b in b·y. Each b is a variable
	// times a lower one, so the sum is gathered from the top down, as in Horner's scheme.
	forms := make([][]uint32, len(s.inside))
	for k := range forms {
		forms[k] = make([]uint32, len(forms))
		forms[k][k] = 1
	}
	for k, step := range slices.Backward(s.inside[1:]) {
		for i, place := range s.times[step.v] {
			forms[step.from][i] = f.Add(forms[step.from][i], q.apply(forms[k+1], place))
		}
	}
	q.trace = forms[0]
	return q
}

// addTo adds c times the monomial at a place to an element.
func (q *quotient) addTo(element []uint32, c uint32, place int) {
	switch {
	case c == 0:
	case place >= 0:
		element[place] = q.f.Add(element[place], c)
	default:
		q.f.AddMul(element, q.values[^place], c)
	}
}

// apply returns the value of a linear form on the monomial at a place.
func (q *quotient) apply(form []uint32, place int) uint32 {
	if place >= 0 {
		return form[place]
	}
	return q.f.Dot(q.values[^place], form)
}

// traces returns those of 1, t, …, tᵈ, where d is the dimension and t is the sum of the variables with these weights.
// It also returns, for each variable x, those of x, x·t, …, x·tᵈ.
func (q *quotient) traces(weights []int) (ofPowers []uint32, timesVars [][]uint32) {
	timesVars = make([][]uint32, len(weights))
	d := len(q.inside)
	form := slices.Clone(q.trace) // takes y to the trace of tᵏ·y
	next, moved := make([]uint32, d), make([]uint32, d)
	for range d + 1 {
		ofPowers = append(ofPowers, form[0])
		clear(next)
		for v, weight := range weights {
			timesVars[v] = append(timesVars[v], q.apply(form, q.times[v][0]))
			if weight == 0 {
				continue
			}
			for k, place := range q.times[v] {
				moved[k] = q.apply(form, place)
			}
			q.f.AddMul(next, moved, q.f.FromInt(int64(weight)))
		}
		form, next = next, form
	}
	return ofPowers, timesVars
}
