package explain

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// resultantOf is Res(f, g), or Res(g, f) if g comes first.
func (w Writer) resultantOf(r roles) typeset.Formula {
	return w.formula("#1(#2, #3)", w.name("name.resultant"), r.high, r.low)
}

// Resultant gives the resultant r of f and g, and says what it means.
func (w Writer) Resultant(f, g, r poly.Poly) Answer {
	a := Answer{Answer: []doc.Block{w.result(w.formula("#1_#2(f, g)", w.name("name.resultant"), w.Main), w.poly(r))}}
	switch {
	case f.Degree(w.Main) < 1 || g.Degree(w.Main) < 1:
	case r.IsZero():
		common := w.commonFactor(f, g)
		a.Answer = append(a.Answer, w.Para("resultant.zero", common))
		a.Check = w.GCD(f, g, common, false).Check
	case w.Numbers.Kind() == numbers.Modular && numbers.IsNumber(r):
		a.Answer = append(a.Answer, w.Para("resultant.coprime"))
	case w.Numbers.Kind() == numbers.Modular:
		a.Answer = append(a.Answer, w.Para("resultant.condition-modulo", w.Main))
	case numbers.IsNumber(r):
		a.Answer = append(a.Answer, w.Para("resultant.nonzero"))
	case numbers.IsNumber(f.Lead(w.Main)) || numbers.IsNumber(g.Lead(w.Main)):
		a.Answer = append(a.Answer, w.Para("resultant.condition", w.Main))
	default:
		a.Answer = append(a.Answer, w.Para("resultant.condition-leads", w.Main, f.Lead(w.Main), g.Lead(w.Main)))
	}
	if a.Check == nil {
		a.Check = w.asCombination(f, g, r)
	}
	return a
}

// asCombination shows the resultant r as uf + vg, where that is short.
func (w Writer) asCombination(f, g, r poly.Poly) []doc.Block {
	const largestOrder = 8
	m, n := f.Degree(w.Main), g.Degree(w.Main)
	if min(m, n) < 1 || m+n > largestOrder || !small(f, g, r) {
		return nil
	}
	in, names := w.Numbers, rolesOf(m < n)
	high, low := inOrder(names, f, g)
	t := pomey.NewIn(in, high, low, w.Main, pomey.Sylvester)
	ofHigh, ofLow := t.Multipliers(0)
	u, v := inOrder(names, ofHigh, ofLow)
	if !in.Equal(u.Mul(f).Add(v.Mul(g)), r) {
		u, v = in.Neg(u), in.Neg(v)
	}
	MustAgree("the resultant as a combination", in.Reduce(u.Mul(f).Add(v.Mul(g))), r)
	if !small(u, v) {
		return nil
	}
	return []doc.Block{w.Para("resultant.combination", w.Main), doc.Chain(w.combinationOfBoth(u, v), w.poly(r))}
}

// commonFactor is the gcd of f and g, without a number in front.
func (w Writer) commonFactor(f, g poly.Poly) poly.Poly {
	_, common := w.Numbers.Normal(w.Numbers.GCD(f, g, w.Main), w.Main)
	return common
}

// Conventions explains a resultant r in which an operand is 0 or free of the main variable, or returns nil if none is.
func (w Writer) Conventions(f, g, r poly.Poly) []doc.Block {
	m, n := f.Degree(w.Main), g.Degree(w.Main)
	var reason doc.Block
	switch {
	case m < 0 || n < 0:
		reason = w.Para("resultant.of-zero")
	case m == 0 && n == 0:
		reason = w.Para("resultant.of-constants", w.Main)
	case m == 0:
		reason = w.Para("resultant.of-constant", "f", w.Main, n, typeset.Power(w.poly(f), typeset.Int(n)), r)
	case n == 0:
		reason = w.Para("resultant.of-constant", "g", w.Main, m, typeset.Power(w.poly(g), typeset.Int(m)), r)
	default:
		return nil
	}
	return []doc.Block{w.step("gcd.special", reason)}
}
