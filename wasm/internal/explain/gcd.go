package explain

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// A GCDProblem is two polynomials in the order given, with the gcd to which the steps must lead.
type GCDProblem struct {
	F, G, GCD poly.Poly
	Identity  *Identity // only if Bézout's identity is asked for; the gcd is then monic
}

func (w Writer) gcdOfBoth() typeset.Formula { return w.formula("#1(f, g)", w.name("name.gcd")) }

// GCD gives the gcd d of f and g, and checks that it divides both. If inFactors is set, it shows those of d,
// and leaves out the check, which would multiply them out.
func (w Writer) GCD(f, g, d poly.Poly, inFactors bool) Answer {
	a := Answer{Answer: []doc.Block{w.result(w.gcdOfBoth(), w.poly(d))}}
	if inFactors {
		a.Answer[0] = w.resultInFactors(w.gcdOfBoth(), d)
	}
	switch lead := d.Lead(w.Main); {
	case d.IsZero():
		return a
	case numbers.IsNumber(d) && !(numbers.IsNumber(f) && numbers.IsNumber(g)):
		a.Answer = append(a.Answer, w.Para("gcd.coprime"))
	case d.Has(w.Main) && lead.IsConstant() && !lead.IsOne():
		a.Answer = append(a.Answer, w.Para("gcd.monic", d.Quo(lead)))
	}
	if !d.IsOne() && !inFactors {
		a.Check = []doc.Block{w.multipleOf(d, w.formula("f"), f), w.multipleOf(d, w.formula("g"), g)}
	}
	return a
}

// paraForLettersOrNumbers picks the wording that speaks of the main variable if ps have other letters, and of numbers if not.
func (w Writer) paraForLettersOrNumbers(withLetters, withNumbers string, ps ...poly.Poly) doc.Block {
	if hasParameters(w.Main, ps...) {
		return w.Para(withLetters, w.Main)
	}
	return w.Para(withNumbers)
}

// SpecialGCD explains a problem in which an operand is 0 or free of the main variable, or returns nil if none is.
func (w Writer) SpecialGCD(p GCDProblem) []doc.Block {
	names := rolesOf(p.F.Degree(w.Main) < p.G.Degree(w.Main))
	var blocks []doc.Block
	switch low := min(p.F.Degree(w.Main), p.G.Degree(w.Main)); {
	case p.GCD.IsZero():
		return []doc.Block{w.step("gcd.special", w.Para("gcd.both-zero"))}
	case low < 0:
		blocks = []doc.Block{w.Para("gcd.one-zero", names.low, names.high, p.GCD)}
	case low > 0:
		return nil
	case p.GCD.IsOne() && !hasParameters(w.Main, p.F, p.G):
		blocks = []doc.Block{w.Para("gcd.one-number", names.low)}
	default:
		blocks = []doc.Block{w.Para("gcd.one-constant", names.low, names.high, w.Main, p.GCD)}
	}
	if id := p.Identity; id != nil {
		blocks = append(blocks, w.Para("bezout.special", id.U, id.V))
	}
	return []doc.Block{w.step("gcd.special", blocks...)}
}

// fromMultipleToGCD goes from a multiple of the gcd by a factor free of the main variable, which a method has found,
// to the gcd itself.
func (w Writer) fromMultipleToGCD(p GCDProblem, multiple poly.Poly) (blocks []doc.Block) {
	in, x := w.Numbers, w.Main
	shared := poly.Int(1)
	if p.Identity == nil {
		shared = in.GCD(in.Content(p.F, x), in.Content(p.G, x), x)
		MustAgree("the factor that the coefficients share", shared, in.Content(p.GCD, x))
	}
	target := in.Quo(p.GCD, shared)
	switch factor := in.Quo(multiple, target); {
	case factor.IsOne() || !multiple.Has(x):
	case numbers.IsNumber(factor) && target.Lead(x).IsOne():
		blocks = append([]doc.Block{w.Para("gcd.make-monic", factor)}, w.inverse(factor)...)
		blocks = append(blocks, doc.Chain(w.dividedBy(w.poly(multiple), factor), w.poly(target)))
	default:
		blocks = []doc.Block{
			w.paraForLettersOrNumbers("gcd.take-out", "gcd.take-out-number", factor),
			doc.Chain(w.poly(multiple), in.Scaled(factor, w.poly(target))),
		}
	}
	if !shared.IsOne() {
		blocks = append(blocks, w.Para("gcd.shared", shared))
	}
	return append(blocks, w.Display("#1 = #2", w.gcdOfBoth(), p.GCD))
}
