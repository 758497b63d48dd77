package groebner

import (
	"cmp"
	"slices"

	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// Reduce returns the remainder of a nonzero multiple of p, by a number, on division by basis.
// If the budget runs out, the division is left unfinished.
func (r *Ring) Reduce(p poly.Poly, basis []poly.Poly) poly.Poly {
	return r.toPoly(r.reduce(r.fromPoly(p), r.fromPolys(basis)))
}

func (r *Ring) fromPolys(ps []poly.Poly) []sum {
	var sums []sum
	for _, p := range ps {
		if !p.IsZero() {
			sums = append(sums, r.fromPoly(p).primitive())
		}
	}
	return sums
}

// reduce is [Ring.Reduce] on sums.
func (r *Ring) reduce(f sum, basis []sum) sum {
	for k := 0; k < len(f) && r.Budget >= 0; {
		r.Budget -= 1 + len(basis)/8
		if i := slices.IndexFunc(basis, func(g sum) bool { return g[0].divides(f[k].monomial) }); i >= 0 {
			f = r.cancel(f, k, basis[i])
		} else {
			k++
		}
	}
	return f
}

// A pair stands for the combination of two members that cancels their leading terms.
type pair struct {
	i, j  int
	lcm   monomial
	sugar int32 // the degree it would have if everything had been made homogeneous
}

// A builder holds the state of Buchberger's algorithm.
type builder struct {
	members []sum
	excess  []int32 // of each member's sugar over the degree of its leading monomial
	pairs   []pair
}

// Basis returns the reduced Gröbner basis of the ideal of ps, each member primitive, and false if the
// budget ran out. The basis is {1} exactly when ps have no common complex zero.
func (r *Ring) Basis(ps []poly.Poly) ([]poly.Poly, bool) {
	if r.Budget < 0 {
		return nil, false
	}
	var b builder
	inputs := r.fromPolys(ps)
	order.Sort(inputs, byLead)
	for len(inputs) > 0 || len(b.pairs) > 0 {
		var f sum
		var sugar int32
		if len(inputs) > 0 {
			f, inputs = inputs[0], inputs[1:]
		} else {
			p := b.next()
			f, sugar = r.cancel(b.members[p.i].raised(p.lcm), 0, b.members[p.j]), p.sugar
		}
		f = r.reduce(f, b.members)
		r.Budget -= len(b.pairs)
		switch {
		case r.Budget < 0:
			return nil, false
		case len(f) == 0:
		case f[0].degree() == 0:
			return []poly.Poly{poly.Int(1)}, true
		default:
			r.Budget -= len(b.members) * (4 + len(b.members)/8)
			b.add(f, sugar)
		}
	}
	return r.tidy(b.members)
}

func byLead(f, g sum) int { return slices.Compare(f[0].monomial, g[0].monomial) }

// next removes and returns the pair of least sugar.
func (b *builder) next() pair {
	best := 0
	for k, p := range b.pairs {
		if cmp.Or(cmp.Compare(p.sugar, b.pairs[best].sugar), slices.Compare(p.lcm, b.pairs[best].lcm)) < 0 {
			best = k
		}
	}
	p := b.pairs[best]
	b.pairs = slices.Delete(b.pairs, best, best+1)
	return p
}

// add makes f a member, and keeps only the pairs that Gebauer and Möller's criteria cannot dismiss.
func (b *builder) add(f sum, sugar int32) {
	lead, j := f[0].monomial, len(b.members)
	for _, t := range f {
		sugar = max(sugar, t.degree())
	}
	b.excess = append(b.excess, sugar-lead.degree())
	fresh := make([]pair, j)
	for i, g := range b.members {
		lcm := lead.lcm(g[0].monomial)
		fresh[i] = pair{i, j, lcm, lcm.degree() + max(b.excess[i], b.excess[j])}
	}
	// A pair follows from two others when a third leading monomial divides its lcm.
	b.pairs = slices.DeleteFunc(b.pairs, func(p pair) bool {
		return lead.divides(p.lcm) && !slices.Equal(p.lcm, fresh[p.i].lcm) && !slices.Equal(p.lcm, fresh[p.j].lcm)
	})
	for _, p := range fresh {
		coprime := p.lcm.degree() == lead.degree()+b.members[p.i][0].degree()
		implies := func(q pair) bool { return q.lcm.divides(p.lcm) && (q.i < p.i || !slices.Equal(q.lcm, p.lcm)) }
		if !coprime && !slices.ContainsFunc(fresh, implies) {
			b.pairs = append(b.pairs, p)
		}
	}
	b.members = append(b.members, f)
}

// tidy reduces each member of a basis by the lower ones, and drops those that it does not need.
func (r *Ring) tidy(members []sum) ([]poly.Poly, bool) {
	order.Sort(members, byLead)
	var kept []sum
	var basis []poly.Poly
	for _, f := range members {
		if !slices.ContainsFunc(kept, func(g sum) bool { return g[0].divides(f[0].monomial) }) {
			f = r.reduce(f, kept)
			kept, basis = append(kept, f), append(basis, r.toPoly(f))
		}
	}
	return basis, r.Budget >= 0
}
