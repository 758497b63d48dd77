package explain

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/fraction"
	"eliminant/internal/undetermined"
	"eliminant/wasm/internal/doc"
)

const numeratorLetters = "ABCDEFGHJKLMN"

// unknownNumerators is the work of the method, with a name for each unknown.
type unknownNumerators struct {
	Partial
	undetermined.Record
	names []string

	hasConjugated bool // whether the reason for taking conjugates has been given
}

// ByCoefficients tells how the unknown numerators were found.
func (w Partial) ByCoefficients(r undetermined.Record) []doc.Block {
	if nothing := w.nothingToSplit(); nothing != nil {
		return append(w.opening(), nothing)
	}
	names := unknownNames(numeratorLetters, len(r.Unknowns), numbers.Vars(w.D.Numerator, w.D.Denominator))
	u := &unknownNumerators{Partial: w, Record: r, names: names}
	steps := append(w.opening(), w.step("partial.form-title", w.Para(u.formRule()), doc.Chain(w.proper(), u.form())))
	if r.Symmetries != nil {
		steps = append(steps, u.parityStep())
	}
	if r.Covered != nil {
		steps = append(steps, u.coverUpStep())
	}
	if r.Solved != nil {
		steps = append(steps, u.equationsStep())
	}
	return append(steps, w.step("partial.sum-title", mainFigure(w.Display(`\frac{f}{g} = #1`, typeset.Sum(w.parts()...)))))
}

func (u *unknownNumerators) formRule() string {
	repeats := slices.ContainsFunc(u.D.Poles, func(pole partial.Pole) bool { return pole.Power > 1 })
	hasHigherDegree := slices.ContainsFunc(u.D.Poles, func(pole partial.Pole) bool { return pole.Base.Degree(u.Main) > 1 })
	switch {
	case repeats && hasHigherDegree:
		return "partial.form-general"
	case repeats:
		return "partial.form-repeated"
	case hasHigherDegree:
		return "partial.form-higher"
	}
	return "partial.form-simple"
}

// A termWriter writes a term of the form from its unknown numerator, its base and the power of that.
type termWriter func(numerator typeset.Formula, base poly.Poly, power int) typeset.Formula

// eachNumerator is the sum of what write makes of each term.
func (u *unknownNumerators) eachNumerator(write termWriter) typeset.Formula {
	var all, terms []typeset.Formula
	for i, unknown := range u.Unknowns {
		terms = append(terms, u.poly(poly.Var(u.names[i]).Shift(u.Main, unknown.Degree)))
		if unknown.Degree == 0 {
			all, terms = append(all, write(typeset.Sum(terms...), u.D.Poles[unknown.Pole].Base, unknown.Power)), nil
		}
	}
	return typeset.Sum(all...)
}

func (u *unknownNumerators) form() typeset.Formula {
	return u.eachNumerator(func(numerator typeset.Formula, base poly.Poly, power int) typeset.Formula {
		return typeset.Fraction(numerator, typeset.Raise(u.factor(base), power))
	})
}

// identity is the right side of the form, times the denominator.
func (u *unknownNumerators) identity() typeset.Formula {
	return u.eachNumerator(func(numerator typeset.Formula, base poly.Poly, power int) typeset.Formula {
		rest := u.denominator(base, power)
		if rest.Factors != nil {
			numerator = juxtaposed([]typeset.Formula{numerator, u.product(factor.Factorization{Unit: poly.Int(1), Factors: rest.Factors})})
		}
		return u.Numbers.Scaled(rest.Unit, numerator)
	})
}

// collectedIdentity is the identity's right side with a bracket for each power.
func (u *unknownNumerators) collectedIdentity() typeset.Formula {
	var terms []typeset.Formula
	for i, source := range u.Sources {
		if left := u.linear(u.Equations[i], u.names); !source.IsValue && source.Power == 0 {
			terms = append(terms, typeset.Sum(left...))
		} else if !source.IsValue {
			terms = append(terms, typeset.Product(bracketedSum(left), u.power(source.Power)))
		}
	}
	return typeset.Sum(terms...)
}

func bracketedSum(terms []typeset.Formula) typeset.Formula {
	if len(terms) == 1 {
		return terms[0]
	}
	return typeset.Paren(typeset.Sum(terms...))
}

// parityStep pairs the unknowns of an even or an odd fraction.
func (u *unknownNumerators) parityStep() doc.Block {
	key := "partial.even"
	if u.Parity < 0 {
		key = "partial.odd"
	}
	var relations []typeset.Formula
	for _, move := range u.Symmetries {
		relations = append(relations, u.solvedFor(move, u.names))
	}
	return u.step("partial.parity-title", u.Para(key, u.Main), displayList(relations...))
}

// coverUpStep finds the unknowns that a root gives at once.
func (u *unknownNumerators) coverUpStep() doc.Block {
	rule := "partial.cover"
	if slices.ContainsFunc(u.Covered, func(find undetermined.Find) bool { return u.Unknowns[find.Unknown].Power > 1 }) {
		rule = "partial.cover-highest"
	}
	blocks := []doc.Block{u.Para(rule)}
	for _, find := range u.Covered {
		pole := u.D.Poles[u.Unknowns[find.Unknown].Pole]
		if pole.Base.Degree(u.Main) == 2 {
			if u.Unknowns[find.Unknown].Degree == 1 { // its constant term comes next
				blocks = append(blocks, u.coverUpQuadratic(pole, find.Unknown)...)
			}
			continue
		}
		root := u.quotient(u.field().Root(pole.Base, u.Main))
		sides := append([]typeset.Formula{typeset.Var(u.names[find.Unknown])}, u.covered(pole, root)...)
		sides = append(sides, u.quotient(u.Values[find.Unknown]))
		blocks = append(blocks, u.Para("partial.cover-at", typeset.Raise(u.factor(pole.Base), pole.Power), u.Main, root), chain(sides...))
		blocks = append(blocks, u.conjugates(find)...)
		if find.Freed != nil {
			blocks = append(blocks, u.Para("partial.by-parity", u.valuesOf(find.Freed, u.names, u.Values)))
		}
	}
	return u.step("partial.cover-title", blocks...)
}

// coverUpQuadratic puts in a complex root of the pole's base, which gives the unknown at the place and the next.
func (u *unknownNumerators) coverUpQuadratic(pole partial.Pole, place int) []doc.Block {
	letter := freshLetter("rzw", u.D.Numerator, u.D.Denominator)
	isI := pole.Base.Equal(poly.Power(u.Main, 2).Add(poly.Int(1))) && u.Main != "i"
	if isI {
		letter = "i"
	}
	at := func(p poly.Poly) typeset.Formula {
		return u.Numbers.Descending(p.Substitute(u.Main, poly.Var(letter)), letter)
	}
	covered := typeset.Raise(u.factor(pole.Base), pole.Power)
	opening := u.Para("partial.cover-at", covered, u.Main, letter)
	if !isI {
		opening = u.Para("partial.cover-root", covered, u.Main, letter, at(poly.Power(u.Main, 2).Sub(pole.Base)))
	}
	rest := u.denominator(pole.Base, pole.Power)
	var factors []typeset.Formula
	for _, f := range rest.Factors {
		factors = append(factors, typeset.Raise(at(f.Base), f.Power))
	}
	above, below, value := undetermined.CoverUpQuadratic(u.D, pole, u.Main)
	lowered := at(above)
	if !below.IsOne() {
		lowered = typeset.Fraction(lowered, at(below))
	}
	numerator := u.formula("#1 #3 + #2", u.names[place], u.names[place+1], letter)
	return []doc.Block{opening,
		chain(numerator, typeset.Fraction(at(u.D.Whole.Remainder), u.Numbers.Scaled(rest.Unit, juxtaposed(factors))), lowered, at(value)),
		u.Para("partial.not-real", letter, u.valuesOf([]int{place, place + 1}, u.names, u.Values))}
}

// covered is the proper fraction without the pole's factor at its root: first as it stands, and then with its
// numerator and its denominator worked out.
func (w Partial) covered(pole partial.Pole, root typeset.Formula) []typeset.Formula {
	own := w.In(pole.Numbers)
	rest := w.denominator(pole.Of, pole.Power)
	if !pole.Of.Equal(pole.Base) {
		rest.Factors = append(rest.Factors, factor.Factor{Base: pole.Numbers.Quo(pole.Of, pole.Base), Power: pole.Power})
	}
	var factors []typeset.Formula
	for _, f := range rest.Factors {
		factors = append(factors, typeset.Raise(own.substituted(f.Base, root), f.Power))
	}
	above := own.substituted(w.D.Whole.Remainder, root)
	if factors == nil && rest.Unit.IsOne() {
		return []typeset.Formula{above}
	}
	at := own.field().Root(pole.Base, w.Main)
	top, bottom := own.field().At(w.D.Whole.Remainder, w.Main, at), own.field().At(pole.Cofactor, w.Main, at)
	if factors == nil {
		return []typeset.Formula{typeset.Fraction(above, own.quotient(bottom))}
	}
	sides := []typeset.Formula{typeset.Fraction(above, pole.Numbers.Scaled(rest.Unit, juxtaposed(factors)))}
	if at.IsZero() { // only the constant terms are left, as anyone sees
		sides = nil
	}
	if !bottom.Equal(fraction.Of(poly.Int(1))) || at.IsZero() {
		sides = append(sides, typeset.Fraction(own.quotient(top), own.quotient(bottom)))
	}
	return sides
}

// conjugates gives the unknowns that are conjugates of one just found.
func (u *unknownNumerators) conjugates(find undetermined.Find) (blocks []doc.Block) {
	for _, i := range find.Conjugates {
		key := "partial.conjugate"
		if u.hasConjugated {
			key = "partial.conjugate-again"
		}
		u.hasConjugated = true
		blocks = append(blocks, u.Para(key, u.names[i], u.names[u.Mirror[i]], u.quotient(u.Values[i])))
	}
	return blocks
}

// equationsStep finds the other unknowns, from values of the identity and from its coefficients.
func (u *unknownNumerators) equationsStep() doc.Block {
	sides := []typeset.Formula{u.poly(u.D.Whole.Remainder), u.identity()}
	needsPowers := func(find undetermined.Find) bool { return find.From > 0 && !u.Sources[find.From].IsValue }
	if slices.ContainsFunc(u.Solved, needsPowers) {
		sides = append(sides, u.collectedIdentity())
	}
	identity := chain(sides...)
	if u.D.Whole.Remainder.Len() == 1 {
		identity = namedChain(sides[0], sides[1:]...)
	}
	blocks := []doc.Block{u.Para("partial.identity", u.Main), identity}
	for _, find := range u.Solved {
		solved := u.solving(u.Equations[find.From], find.Move, u.names, u.Values)
		switch source := u.Sources[find.From]; {
		case source.IsValue:
			blocks = append(blocks, u.Para("partial.put", u.Main, source.At, solved))
		case source.Power == 0:
			blocks = append(blocks, u.Para("partial.constants", solved))
		default:
			blocks = append(blocks, u.Para("partial.equate", u.power(source.Power), solved))
		}
		blocks = append(blocks, u.conjugates(find)...)
	}
	if u.Covered == nil {
		return u.step("partial.equate-title", blocks...)
	}
	return u.step("partial.others-title", blocks...)
}

// AtRoots tells how one formula gives the numerators at all the roots of each factor. Every pole is simple.
func (w Partial) AtRoots() []doc.Block {
	r := freshLetter("rzw", w.D.Numerator, w.D.Denominator)
	at := func(p poly.Poly) typeset.Formula { return w.substituted(p, typeset.Var(r)) }
	general := typeset.Fraction(at(w.D.Whole.Remainder), at(w.Numbers.Derivative(w.D.Denominator, w.Main)))
	blocks := []doc.Block{w.Para("partial.derivative", r, w.xMinus(fraction.Of(poly.Var(r)))), w.Display("A = #1", general)}
	for _, f := range w.D.Factored.Factors {
		numerator := undetermined.AtRoots(w.D, f.Base, w.Main).Num()
		table := doc.Table{Caption: w.text("partial.roots-caption"), Head: []doc.Text{w.math("#1", r), w.math("A")}}
		for _, pole := range w.D.Poles {
			if own := w.In(pole.Numbers); pole.Of.Equal(f.Base) {
				root := own.field().Root(pole.Base, w.Main).Num()
				value := pole.Numbers.Substitute(numerator, w.Main, root)
				MustAgree("the numerator at a pole", value, pole.Terms[0].Numerator)
				table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{doc.Math(own.poly(root)), doc.Math(own.poly(value))}})
			}
		}
		if len(table.Rows) == 1 {
			blocks = append(blocks, w.Para("partial.at-root", r, table.Rows[0].Cells[0][0].Math, numerator))
		} else {
			blocks = append(blocks, w.Para("partial.at-roots", at(f.Base), at(numerator)), table)
		}
	}
	return append(w.opening(), w.step("partial.cover-title", blocks...))
}
