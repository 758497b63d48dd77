package school

import (
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A NewUnknown is the Detail of a [Substitution] or a [Reciprocal] move. The move's cases go back from each of its
// values to the old unknown x.
type NewUnknown struct {
	Value   Form    // what it stands for; in a reciprocal equation that is x + 1/x, and this is x
	Solving Solving // of the equation in the new unknown
}

func (w *sheet) freshUnknown() string { return freshLetters(w.used.Add(poly.Var(w.x)), 1)[0] }

// substitute solves a simpler equation in u. It declines if the rules leave part of that unsolved.
func (w *sheet) substitute(rule Rule, value Form, u string, simpler Equation) bool {
	inU := w.solver
	inU.x, inU.used = u, w.used.Add(poly.Var(w.x))
	solved := inU.solve(simpler)
	if solved.Rest != nil {
		return false
	}
	move := Move{Rule: rule, Lines: []Equation{w.now}, Detail: NewUnknown{value, solved}}
	for _, root := range solved.Roots {
		back := Equation{value, root.Value}
		if x := poly.Var(w.x); rule == Reciprocal {
			back = Equation{Left: Plain(root.Value.Field(), poly.Sum(x.Pow(2), root.Value.Poly.Neg().Mul(x), one))}
		}
		inner := w.solve(back)
		inner.Power = root.Multiplicity
		move.Cases = append(move.Cases, inner)
	}
	return w.finish(move)
}

// inPower puts a letter for xᵏ, if only its powers occur.
func (w *sheet) inPower() bool {
	p := w.piece(w.now.Left)
	base, u := poly.Power(w.x, arith.CommonStep(p.value.Exponents(w.x))), w.freshUnknown()
	if base.Degree(w.x) < 2 || len(p.sorted()) < 3 {
		return false
	}
	simpler, _ := inPowersOf(p.sorted(), base, u)
	return w.substitute(Substitution, rational(base), u, Equation{Left: w.plain(simpler)})
}

// repeatedBracket puts a letter for a bracket outside of which the unknown does not occur.
func (w *sheet) repeatedBracket() bool {
	terms := w.allTerms()
	if !hasBrackets(terms) {
		return false
	}
	simpler, letters, values, ok := nameBrackets(w.piece(w.side(terms)))
	if !ok || len(letters) > 1 || simpler.Has(w.x) || simpler.Valuation(letters[0]) > 0 && len(terms) == 2 {
		return false
	}
	u := w.freshUnknown()
	return w.substitute(Substitution, values[0], u, Equation{Left: w.plain(simpler.Substitute(letters[0], poly.Var(u)))})
}

// isPlainReciprocal reports whether p reads the same in both directions, and has neither 1 nor −1 as a root.
func (w *sheet) isPlainReciprocal(p *piece) bool {
	_, _, ok := halveDegree(p)
	return ok && !w.in.Substitute(p.value, w.x, one).IsZero() && !w.in.Substitute(p.value, w.x, one.Neg()).IsZero()
}

// reciprocal puts a letter for x + 1/x.
func (w *sheet) reciprocal() bool {
	p := w.piece(w.now.Left)
	if !w.isPlainReciprocal(p) {
		return false
	}
	simpler, letter, _ := halveDegree(p)
	u := w.freshUnknown()
	return w.substitute(Reciprocal, rational(poly.Var(w.x)), u, Equation{Left: w.plain(simpler.Substitute(letter, poly.Var(u)))})
}
