package school

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// An Extraction takes the Nth root of both sides of Baseᴺ = Of.
type Extraction struct {
	Base Form
	N    int
	Of   Form
	// Values has what Base can be: none, one, or a number and then its opposite.
	Values []Form
	// Refused is why there is none: [numbers.Real] if no real number will do, and otherwise [numbers.Rational].
	Refused numbers.Kind
	// Parts is set for the square root of a number that is not real.
	Parts *RootParts
}

// RootParts finds a + ib whose square is Re + i·Im, from a² − b² = Re, a² + b² = Size and 2ab = Im.
type RootParts struct {
	Numbers            numbers.System
	Re, Im, Size, A, B poly.Poly
	Root               poly.Poly
}

// A lonePower is the equation times·baseⁿ = number.
type lonePower struct {
	times, number poly.Poly
	base, raised  Form // raised is baseⁿ as it is written
	n             int
	isBracket     bool // the base is not just the unknown
}

// asLonePower reports whether the unknown stands only in one power, which does not equal 0.
func (w *sheet) asLonePower() (lonePower, bool) {
	terms := varying(w.allTerms())
	if len(terms) != 1 {
		return lonePower{}, false
	}
	t := terms[0]
	p := lonePower{times: t.number, number: w.in.Sub(t.form(w.in).expanded(), w.value())}
	switch {
	case len(t.brackets) == 0:
		p.base, p.n, p.raised = rational(poly.Var(w.x)), t.letters.Degree(w.x), rational(t.letters)
	case len(t.brackets) == 1 && t.letters.IsOne():
		p.base, p.n, p.isBracket = t.brackets[0].form, t.brackets[0].exponent, true
		p.raised = power(p.base, p.n)
	}
	if len(varying(w.terms(w.now.Left))) == 0 { // so the sides are exchanged
		p.times, p.number = p.times.Neg(), p.number.Neg()
	}
	return p, p.n >= 2 && !p.number.IsZero()
}

// takeRoots solves an equation in which the unknown stands only in one power, such as 2(x − 1)² = 18.
func (w *sheet) takeRoots() bool {
	p, found := w.asLonePower()
	if !found {
		return false
	}
	of := w.in.Quo(p.number, p.times)
	switch {
	case p.n == 2 || w.wanted != numbers.Complex:
		extraction, ok := w.extraction(p.base, p.n, of)
		if !ok {
			return false
		}
		w.isolate(p.raised, p.times, p.number)
		return w.extract(extraction)
	case p.isBracket:
		w.isolate(p.raised, p.times, p.number)
		u := w.freshUnknown()
		return w.substitute(Substitution, p.base, u, Equation{rational(poly.Power(u, p.n)), w.plain(of)})
	}
	circle, ok := w.circleOf(p.n, of)
	if !ok {
		return false
	}
	w.isolate(p.raised, p.times, p.number)
	return w.byCircle(circle)
}

// extraction takes the nth root of both sides of baseⁿ = of. It reports false if the root has no closed form.
func (w *sheet) extraction(base Form, n int, of poly.Poly) (Extraction, bool) {
	e := Extraction{Base: base, N: n, Of: w.plain(of)}
	if w.wanted != numbers.Complex && n%2 == 0 && w.isNegative(of) {
		e.Refused = numbers.Real
		return e, true
	}
	if !w.in.IsReal(of) {
		parts, ok := rootByParts(w.in, of)
		e.Parts, e.Values = &parts, []Form{Plain(parts.Numbers, parts.Root), Plain(parts.Numbers, parts.Root.Neg())}
		return e, ok
	}
	in, root, err := w.in.Root(of, n)
	switch {
	case err != nil:
		return e, false
	case w.wanted == numbers.Rational && !root.IsConstant():
		e.Refused = numbers.Rational
	case n%2 == 0 && !root.IsZero():
		e.Values = []Form{Plain(in, root), Plain(in, root.Neg())}
	default:
		e.Values = []Form{Plain(in, root)}
	}
	return e, true
}

// rootByParts finds a square root of a number that is not real. It reports false if the conjugate is not in the field.
func rootByParts(in numbers.System, z poly.Poly) (r RootParts, ok bool) {
	conjugate, ok := in.Conjugate(z)
	in, i, err := in.I()
	if !ok || err != nil {
		return r, false
	}
	r.Re, r.Im = z.Add(conjugate).Over(whole(2)), in.Mul(conjugate.Sub(z), i).Over(whole(2))
	in, r.Size, _ = in.Sqrt(in.Mul(z, conjugate)) // a positive number always has a square root
	in, r.A, _ = in.Sqrt(r.Size.Add(r.Re).Over(whole(2)))
	r.B = in.Quo(r.Im, r.A.Add(r.A))
	r.Numbers, r.Root = in, in.Add(r.A, i.Mul(r.B))
	return r, true
}

// extract finishes with the values of an extraction, which are roots if its base is the unknown, and otherwise cases.
func (w *sheet) extract(e Extraction) bool {
	move := Move{Rule: NthRoot, Detail: e}
	var roots []Zero
	for _, value := range e.Values {
		if e.Base.Poly.Equal(poly.Var(w.x)) {
			roots = append(roots, Zero{value, 1})
		} else {
			move.Cases = append(move.Cases, w.solve(Equation{e.Base, value}))
		}
	}
	return w.finish(move, roots...)
}
