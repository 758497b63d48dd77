package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// Factored writes a factorization, with monic factors where their leading coefficients are numbers if monic is set.
func (w Writer) Factored(f factor.Factorization, monic bool) typeset.Formula {
	written := algebraic.Factorization{Unit: f.Unit}
	for _, part := range f.Factors {
		if lead := part.Base.Lead(w.Main); monic && lead.IsConstant() {
			written.Unit, part.Base = written.Unit.Mul(lead.Pow(part.Power)), part.Base.Quo(lead)
		}
		written.Factors = append(written.Factors, algebraic.Factor{Field: w.Numbers, Base: part.Base, Power: part.Power})
	}
	return w.factoredInFields(written)
}

// Unsplit returns a factorization whose factors all lie in one field, without that field.
func Unsplit(f algebraic.Factorization) factor.Factorization {
	plain := factor.Factorization{Unit: f.Unit}
	for _, part := range f.Factors {
		plain.Factors = append(plain.Factors, factor.Factor{Base: part.Base, Power: part.Power})
	}
	return plain
}

// Factors gives the factorization of f in the writer's numbers. Over the rationals it is written as the school
// rules left it, if they have run.
func (w Writer) Factors(f poly.Poly, factors algebraic.Factorization, rules school.Result) Answer {
	switch w.Numbers.Kind() {
	case numbers.Rational:
		return w.factorsOverRationals(f, Unsplit(factors), rules)
	case numbers.Modular:
		return w.factorsModulo(f, Unsplit(factors))
	}
	return w.factorsByRoots(f, factors)
}

func (w Writer) factorsOverRationals(f poly.Poly, factors factor.Factorization, rules school.Result) Answer {
	canBeMonic := len(f.Vars()) == 1 && slices.ContainsFunc(factors.Factors, func(part factor.Factor) bool {
		lead := part.Base.Lead(w.Main)
		return part.Base.Has(w.Main) && lead.IsConstant() && !lead.IsOne()
	})
	MustAgree("the product of the factors", factors.Product(), f)
	forms := []typeset.Formula{w.Factored(factors, false), w.Factored(factors, true)}
	if rules.Factors != nil {
		forms[0], canBeMonic = w.SchoolForm(lastProduct(rules)), canBeMonic && f.IsIntegral()
	}
	return Answer{Answer: []doc.Block{doc.Live(func(view doc.View) []doc.Block {
		buttons, chosen := w.choices(view, "monic", "factor.form", "factor.whole", "factor.monic")
		blocks := []doc.Block{w.result(w.formula("f"), forms[chosen]), w.completeness(countFactors(factors), w.overWhat())}
		if canBeMonic {
			blocks = append(blocks, buttons)
		}
		return blocks
	})}}
}

// lastProduct is the product as the rules left it: (5 − x)(5 + x). It is normalized only if that joins two factors.
func lastProduct(r school.Result) school.Form {
	if r.Steps == nil {
		return r.Start
	}
	last := r.Steps[len(r.Steps)-1]
	if last.Rule == school.Normalize && !joinsFactors(last) {
		return last.Of
	}
	return last.After
}

// joinsFactors reports whether normalizing has shown two factors to be the same, as 1 − x and x − 1 are.
func joinsFactors(normalize school.Step) bool {
	return countBrackets(normalize.After) < countBrackets(normalize.Of)
}

func countBrackets(f school.Form) (count int) {
	if hasSeveralTerms(f) {
		return 1
	}
	for _, part := range f.Parts {
		count += countBrackets(part)
	}
	return count
}

func countFactors(f factor.Factorization) (count int) {
	for _, part := range f.Factors {
		count += part.Power
	}
	return count
}

// completeness says that so many factors are irreducible, and over what.
func (w Writer) completeness(count int, over doc.Text) doc.Block {
	switch count {
	case 0:
		return w.Para("factor.number")
	case 1:
		return w.Para("factor.irreducible", over)
	}
	return w.Para("factor.complete", over)
}

// overWhat names the writer's numbers, as in "irreducible over the reals".
func (w Writer) overWhat() doc.Text {
	switch w.Numbers.Kind() {
	case numbers.Real:
		return w.text("factor.over-real")
	case numbers.Complex:
		return w.text("factor.over-complex")
	case numbers.Modular:
		return w.text("factor.over-modular", w.modulus())
	}
	return w.text("factor.over-rational")
}

func (w Writer) factorsModulo(f poly.Poly, factors factor.Factorization) Answer {
	const highestChecked = 100 // degree at which the product is written out
	value, count := w.Factored(factors, false), countFactors(factors)
	a := Answer{Answer: []doc.Block{
		doc.Copyable{Name: "answer", Bare: value, Blocks: []doc.Block{doc.Display{Formula: w.congruent(w.formula("f"), value)}}},
		w.completeness(count, w.overWhat()),
	}}
	if count > 1 && f.TotalDegree() <= highestChecked {
		product := factors.Product()
		MustAgree("the product of the factors", w.Numbers.Reduce(product), f)
		a.Check = []doc.Block{w.Para("factor.check"), doc.Display{Formula: w.congruent(typeset.Descending(product, w.Main), f)}}
	}
	return a
}
