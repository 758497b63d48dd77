package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// discriminantOf writes Δ, then b² − 4ac with the numbers put in, then its value.
func (l *lesson) discriminantOf(q school.Quadratic) []typeset.Formula {
	b := school.Form{Kind: school.Power, Parts: []school.Form{q.B}, Exponent: 2}
	fourAC := school.Form{Kind: school.Product, Parts: []school.Form{{Poly: poly.Int(-4)}, q.A, q.C}}
	worked := school.Form{Kind: school.Sum, Parts: []school.Form{b, fourAC}}
	return []typeset.Formula{l.formula("Δ"), l.SchoolForm(worked), l.SchoolForm(q.Discriminant)}
}

// quadraticFormula finds the roots of a quadratic.
func (l *lesson) quadraticFormula(of typeset.Formula, q school.Quadratic) []doc.Block {
	delta, d := l.discriminantOf(q), q.Discriminant
	opening := l.Para("school.discriminant", of)
	if hasLetters(q) {
		opening = l.Para("school.discriminant-in", of, q.Var)
	}
	isPositive := numbers.IsNumber(d.Poly) && d.Numbers.IsReal(d.Poly) && d.Numbers.Sign(d.Poly) > 0
	if !d.Poly.IsZero() && q.ByParts == nil && (!isPositive || l.Numbers.Kind() == numbers.Modular) {
		delta = append(delta, l.SchoolForm(school.Form{Kind: school.Power, Parts: []school.Form{q.SquareRoot}, Exponent: 2}))
	}
	blocks := []doc.Block{opening, chain(delta...)}
	if q.ByParts != nil {
		blocks = append(append(blocks, l.cartesian(d.Poly, q.ByParts)...), l.Display("Δ = (#1)^2", l.SchoolForm(q.SquareRoot)))
	}
	switch len(q.Roots) {
	case 0:
		return append(blocks, l.Para("school.square-discriminant", l.SchoolForm(q.SquareRoot)))
	case 1:
		return append(blocks, l.Para("school.double-root", l.SchoolForm(q.Roots[0])))
	}
	first, second := l.SchoolForm(q.Roots[0]), l.SchoolForm(q.Roots[1])
	nestsFractions := !q.A.Poly.IsIntegral() || !q.B.Poly.IsIntegral() || !q.SquareRoot.Poly.IsIntegral()
	if nestsFractions || q.B.Poly.IsZero() {
		return append(blocks, l.Para("school.roots-are", l.Lang.List("list.and", doc.Math(first), doc.Math(second))))
	}
	formula := func(sign string) typeset.Formula {
		minusB, twiceA := l.In(q.B.Numbers).poly(q.B.Poly.Neg()), l.In(q.A.Numbers).poly(q.A.Poly.Add(q.A.Poly))
		return l.formula(`\frac{#1`+sign+`@2}{#3}`, minusB, l.SchoolForm(q.SquareRoot), twiceA)
	}
	if formula("+").Text() == second.Text() {
		return append(blocks, l.Para("school.roots-are", formula("±")))
	}
	return append(blocks, l.Para("school.two-roots", formula("±"), first, second))
}

// hasLetters reports whether the coefficients of a quadratic hold other variables.
func hasLetters(q school.Quadratic) bool { return len(numbers.Vars(q.A.Poly, q.B.Poly, q.C.Poly)) > 0 }

// quartic sets out the search for two quadratic factors.
func (l *lesson) quartic(step school.Step, q school.Quartic) []doc.Block {
	coeffs := step.Of.Value().Coeffs(q.NoRoot.Var)
	// The patterns below have the letters a, b, c, d, k and l as #1 to #6, and the variable as #7.
	letters := l.freshLetters("abcdklmnpq", 6)
	args := []any{letters[0], letters[1], letters[2], letters[3], letters[4], letters[5], q.NoRoot.Var}
	form, chosen := "(#7^2 + #1 #7 + #2) (#7^2 + #3 #7 + #4)", "#2, #4"
	sides := []string{"#1 + #3", "#1 #3 + #2 + #4", "#1 #4 + #2 #3", "#2 #4"}
	monic := coeffs[4].IsOne()
	if !monic {
		form, chosen = "(#5 #7^2 + #1 #7 + #2) (#6 #7^2 + #3 #7 + #4)", "#5, #6, #2, #4"
		sides = []string{"#5 #6", "#1 #6 + #3 #5", "#1 #3 + #2 #6 + #4 #5", "#1 #4 + #2 #3", "#2 #4"}
	}
	var equations []doc.Text
	for i, side := range sides {
		equations = append(equations, l.math("#1 = #2", l.formula(side, args...), coeffs[len(sides)-1-i]))
	}
	heads, ending := []string{chosen, "#1 #3", "#1, #3", "#1 #4 + #2 #3"}, l.Para("school.quartic-none", coeffs[1])
	switch {
	case step.Splits():
		ending = l.Para("school.quartic-found")
	case !slices.ContainsFunc(q.Attempts, func(a school.Attempt) bool { return a.Solved }):
		heads, ending = heads[:3], l.Para("school.quartic-unsolved", letters[0], letters[2])
	}
	table := doc.Table{Caption: l.text("rule.unknown-coefficients")}
	for _, head := range heads {
		table.Head = append(table.Head, l.math(head, args...))
	}
	for i, attempt := range q.Attempts {
		succeeds := step.Splits() && i == len(q.Attempts)-1
		table.Rows = append(table.Rows, doc.TableRow{Cells: l.attemptCells(attempt, monic)[:len(heads)], Marked: succeeds})
	}
	return []doc.Block{
		l.Para("school.quartic", l.noRoot(step.Of, q.NoRoot)), l.Display(form, args...),
		l.Para("school.quartic-equations", commas(equations), l.math(chosen, args...)), table, ending,
	}
}

func (l *lesson) attemptCells(a school.Attempt, monic bool) []doc.Text {
	cells := []doc.Text{l.numberList(a.B, a.D), l.numberList(a.AC), l.text("school.none"), nil}
	if !monic {
		cells[0] = l.numberList(a.K, a.L, a.B, a.D)
	}
	if a.Solved {
		cells[2], cells[3] = l.numberList(a.A, a.C), l.numberList(a.Linear)
	}
	return cells
}

func (l *lesson) numberList(values ...poly.Poly) doc.Text {
	var items []doc.Text
	for _, v := range values {
		items = append(items, doc.Math(typeset.Of(v)))
	}
	return commas(items)
}
