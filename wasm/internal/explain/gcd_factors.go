package explain

import (
	"eliminant/algebra/factor"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/simplify"
	"eliminant/wasm/internal/doc"
)

// FactoredPair holds f and g in irreducible factors, and the factors that they were typed in.
type FactoredPair struct {
	Products [2]factor.Factorization
	Typed    []poly.Poly
}

// GCDByFactors tells how the gcd was found in the factors, and compares it with the engine's.
func (w Writer) GCDByFactors(both FactoredPair, found factor.Factorization, engine poly.Poly) []doc.Block {
	rule := "gcd.factors"
	if found.Factors == nil {
		rule = "gcd.no-factors"
	}
	return w.byFactors(both, "gcd.factors-title", rule, w.gcdOfBoth(), found, engine)
}

// LCMByFactors is [Writer.GCDByFactors] for the lcm.
func (w Writer) LCMByFactors(both FactoredPair, found factor.Factorization, engine poly.Poly) []doc.Block {
	return w.byFactors(both, "lcm.factors-title", "lcm.factors", w.lcmOfBoth(), found, engine)
}

func (w Writer) byFactors(
	both FactoredPair, title, rule string, name typeset.Formula, found factor.Factorization, engine poly.Poly,
) []doc.Block {
	MustAgree("what the factors give", simplify.Algebra{Numbers: w.Numbers, X: w.Main}.Value(found), engine)
	f, g := both.Products[0], both.Products[1]
	products := []doc.Block{w.Display("f = #1", w.product(f)), w.Display("g = #1", w.product(g))}
	reading := []doc.Block{w.Para(rule)}
	if !found.Unit.IsOne() {
		a, b := poly.FromInteger(f.Unit.Content()), poly.FromInteger(g.Unit.Content())
		reading = append(reading, w.Para("gcd.factors-number", a, b, found.Unit))
	}
	return []doc.Block{
		w.step("gcd.factor-title", append(products, w.howFactored(both.Typed...)...)...),
		w.step(title, append(reading, mainFigure(w.Display("#1 = #2", name, w.product(found))))...),
	}
}

// resultInFactors is [Writer.result] with the factors of p before p itself, if it is of a classroom's size.
func (w Writer) resultInFactors(label typeset.Formula, p poly.Poly) doc.Block {
	const highestDegree = 16
	if p.IsZero() || p.TotalDegree() > highestDegree || !small(p) {
		return w.result(label, w.poly(p))
	}
	return resultShownAs(w.poly(p), namedChain(label, w.inFactors(p), w.poly(p)))
}
