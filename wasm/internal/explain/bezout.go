package explain

import (
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// An Identity holds the multipliers of least degree in Bézout's identity U·f + V·g = gcd.
type Identity struct{ U, V poly.Poly }

// Bezout gives Bézout's identity.
func (w Writer) Bezout(p GCDProblem) Answer {
	u, v := p.Identity.U, p.Identity.V
	MustAgree("Bézout's identity", w.Numbers.Reduce(u.Mul(p.F).Add(v.Mul(p.G))), p.GCD)
	a := Answer{Answer: []doc.Block{results(w.Display("u f + v g = #1", p.GCD), w.Display("u = #1", u), w.Display("v = #1", v))}}
	if !u.IsZero() && !v.IsZero() { // or else the check would only repeat f or g
		a.Check = []doc.Block{doc.Chain(w.weightedSum([]poly.Poly{u, v}, w.poly(p.F), w.poly(p.G)), w.poly(p.GCD))}
	}
	return a
}

// AllIdentities gives every pair of multipliers from the one of least degree.
func (w Writer) AllIdentities(p GCDProblem) []doc.Block {
	if p.F.IsZero() || p.G.IsZero() {
		return nil
	}
	in, k := w.Numbers, typeset.Var(freshLetter("kq", p.F, p.G))
	family := func(least poly.Poly, stride typeset.Formula) typeset.Formula {
		if least.IsZero() {
			return stride
		}
		return typeset.Sum(w.poly(least), stride)
	}
	reason := w.Para("bezout.all-coprime", k)
	if !p.GCD.IsOne() {
		reason = w.Para("bezout.all", k, p.GCD)
	}
	return []doc.Block{w.step("bezout.all-title", reason,
		w.Display("U = #1", family(p.Identity.U, in.Scaled(in.Quo(p.G, p.GCD), k))),
		w.Display("V = #1", family(p.Identity.V, w.minus(in.Quo(p.F, p.GCD), k))),
		w.Display("U f + V g = #1", p.GCD))}
}

// backSubstitution climbs from the last remainder to f and g, replacing one remainder at a time.
func (w Writer) backSubstitution(p GCDProblem, e Euclid) doc.Block {
	roles, letter := rolesOf(p.F.Degree(w.Main) < p.G.Degree(w.Main)), freshLetter("rs", p.F, p.G)
	// Step i divides names[i] by names[i+1], and leaves names[i+2].
	names := []typeset.Formula{w.formula(roles.high), w.formula(roles.low)}
	var definitions []typeset.Formula
	for i, step := range e.Steps[1:] {
		names = append(names, w.formula("#1_#2", letter, i+1))
		definitions = append(definitions, w.formula("#1 = #2", names[i+2], step.Divisor))
	}
	remainder := func(i int) typeset.Formula { return typeset.Sum(names[i], w.minus(e.Steps[i].Quotient, names[i+1])) }
	weights := func(i int) []poly.Poly { return []poly.Poly{e.Back[i].U, e.Back[i].V} }

	last, top := names[len(names)-1], len(e.Steps)-2
	var blocks []doc.Block
	switch {
	case top < 0:
		blocks = []doc.Block{w.Para("bezout.divides", roles.low, roles.high)}
	case top == 0 && e.Last().Lead(w.Main).IsOne():
		return w.step("bezout.back-title", w.Para("bezout.at-once"), namedChain(w.poly(e.Last()), remainder(0)))
	case top == 0:
		blocks = []doc.Block{w.Para("bezout.at-once"), namedChain(w.poly(e.Last()), remainder(0))}
	default:
		blocks = []doc.Block{w.Para("bezout.names"), displayList(definitions...),
			w.Para("bezout.start", last, top+1), namedChain(last, remainder(top))}
	}
	for i := top - 1; i >= 0; i-- {
		replaced := w.weightedSum(weights(i+1), names[i+1], remainder(i))
		if i == top-1 { // as the line before wrote it
			replaced = typeset.Sum(names[top], w.minus(e.Steps[top].Quotient, remainder(i)))
		}
		collected := w.weightedSum(weights(i), names[i], names[i+1])
		blocks = append(blocks, w.Para("bezout.replace", names[i+2], i+1), namedChain(last, replaced, collected))
	}
	if lead := e.Last().Lead(w.Main); !lead.IsOne() {
		blocks = append(blocks, w.Para("bezout.divide", lead))
		if !e.Last().Has(w.Main) { // or else it was said where the gcd was made monic
			blocks = append(blocks, w.inverse(lead)...)
		}
	}
	return w.step("bezout.back-title", append(blocks, namedChain(w.poly(p.GCD), w.combinationOfBoth(p.Identity.U, p.Identity.V)))...)
}

// combinationOfBoth writes u·f + v·g, with f and g as letters.
func (w Writer) combinationOfBoth(u, v poly.Poly) typeset.Formula {
	return w.weightedSum([]poly.Poly{u, v}, w.formula("f"), w.formula("g"))
}
