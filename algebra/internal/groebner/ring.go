// Package groebner computes small Gröbner bases over the rationals, within a budget of work.
//
// Start with [Ring.Basis], which is Buchberger's algorithm. It serves package conditions, which wants many small bases
// and can do without any of them. Package ideal is for large ones, but cannot give up.
package groebner

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// A Ring fixes an order of monomials: by the power of a first variable, and then by total degree and in reverse
// lexicographic order in the others. So the members of a basis that lack the first variable eliminate it.
type Ring struct {
	// Budget is the work left, in operations on short terms. Every method spends it, and gives up below 0.
	Budget int
	vars   []string
}

// NewRing returns the ring in first and the other variables, of which the earlier rank higher.
func NewRing(first string, others []string) *Ring {
	vars := append(slices.Clone(others), first)
	slices.Reverse(vars)
	return &Ring{vars: vars}
}

// A monomial holds the exponent of the first variable, the total degree in the others, and their exponents from
// the lowest ranking up, negated. So monomials compare as slices do, and multiply by adding.
type monomial []int32

// A sum is a polynomial with integer coefficients, its terms in descending order.
type sum []term

type term struct {
	monomial
	coeff integer.Int
}

func (r *Ring) fromPoly(p poly.Poly) sum {
	r.Budget -= 4 * p.Len()
	f := make(sum, 0, p.Len())
	for exps, c := range p.Terms(r.vars) {
		m := make(monomial, len(exps)+1)
		m[0] = int32(exps[0])
		for v := 1; v < len(exps); v++ {
			m[1], m[v+1] = m[1]+int32(exps[v]), -int32(exps[v])
		}
		f = append(f, term{m, c})
	}
	order.Sort(f, func(a, b term) int { return slices.Compare(b.monomial, a.monomial) })
	return f
}

func (r *Ring) toPoly(f sum) poly.Poly {
	b, exps := poly.NewBuilder(r.vars), make([]int, len(r.vars))
	for _, t := range f {
		exps[0] = int(t.monomial[0])
		for v := 1; v < len(exps); v++ {
			exps[v] = -int(t.monomial[v+1])
		}
		b.Add(exps, t.coeff)
	}
	return b.Poly()
}

func (m monomial) degree() int32 { return m[0] + m[1] }

func (m monomial) divides(n monomial) bool {
	for v := 2; v < len(m); v++ {
		if m[v] < n[v] {
			return false
		}
	}
	return m[0] <= n[0]
}

func (m monomial) lcm(n monomial) monomial {
	l := make(monomial, len(m))
	l[0] = max(m[0], n[0])
	for v := 2; v < len(m); v++ {
		l[v] = min(m[v], n[v])
		l[1] -= l[v]
	}
	return l
}

// raised returns the multiple of f by a monomial whose leading monomial is lead.
func (f sum) raised(lead monomial) sum {
	out, store := make(sum, len(f)), make(monomial, len(f)*len(lead))
	for i, t := range f {
		out[i] = term{store[i*len(lead):][:len(lead)], t.coeff}
		for v, e := range t.monomial {
			out[i].monomial[v] = e + lead[v] - f[0].monomial[v]
		}
	}
	return out
}

// cancel returns the least combination of f and a multiple of g that lacks f's k-th term.
func (r *Ring) cancel(f sum, k int, g sum) sum {
	g = g.raised(f[k].monomial)
	shared := integer.GCD(f[k].coeff, g[0].coeff)
	forF, forG := g[0].coeff.Quo(shared), f[k].coeff.Quo(shared).Neg()
	// The cost of a term grows with the words of its coefficients, and for long ones with their square.
	words := (f[0].coeff.BitLen() + f[k].coeff.BitLen() + g[0].coeff.BitLen()) / 64
	r.Budget -= (len(f) + len(g) + 4) * (1 + 4*words + words*words/8)

	out := make(sum, 0, len(f)+len(g))
	for len(f) > 0 || len(g) > 0 {
		higher := len(f) - len(g) // positive if the next term is f's, and negative if it is g's
		if len(f) > 0 && len(g) > 0 {
			higher = slices.Compare(f[0].monomial, g[0].monomial)
		}
		var t term
		if higher >= 0 {
			t, f = term{f[0].monomial, f[0].coeff.Mul(forF)}, f[1:]
		}
		if higher <= 0 {
			t, g = term{g[0].monomial, t.coeff.Add(g[0].coeff.Mul(forG))}, g[1:]
		}
		if !t.coeff.IsZero() {
			out = append(out, t)
		}
	}
	return out.primitive()
}

// primitive divides f in place by its content, signed so that the first term is positive.
func (f sum) primitive() sum {
	var content integer.Int
	for i := 0; i < len(f) && !content.IsOne(); i++ {
		content = integer.GCD(content, f[i].coeff)
	}
	if len(f) > 0 && f[0].coeff.Sign() < 0 {
		content = content.Neg()
	}
	for i := range f {
		f[i].coeff = f[i].coeff.Quo(content)
	}
	return f
}
