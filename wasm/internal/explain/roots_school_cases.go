package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

func (l solvingLesson) zeroProduct(move school.Move) []draftStep {
	var blocks []doc.Block
	if !l.endsWithWholeProduct() {
		blocks = append(blocks, doc.Display{Formula: l.equation(move.Lines[0])})
	}
	title, reason := "move.zero-product", "roots.zero-product"
	if len(move.Cases) == 1 {
		title, reason = "move.zero-power", "roots.zero-power"
	}
	return l.withCases(l.text(title), append(blocks, l.Para(reason, l.alternatives(move.Cases))), move.Cases)
}

// endsWithWholeProduct reports whether the line before the last move already shows the whole product.
func (l solvingLesson) endsWithWholeProduct() bool {
	if len(l.Moves) == 1 {
		return false
	}
	r, isFactoring := l.Moves[len(l.Moves)-2].Detail.(school.Result)
	return !isFactoring || len(r.Steps) == 1
}

func (l solvingLesson) alternatives(cases []school.Solving) doc.Text {
	var equations []doc.Text
	for _, c := range cases {
		equations = append(equations, doc.Math(l.equation(c.Equation)))
	}
	return l.Lang.List("list.or", equations...)
}

// withCases ends a step with the cases that take one sentence, and gives each of the others a step of its own.
func (l solvingLesson) withCases(title doc.Text, blocks []doc.Block, cases []school.Solving) []draftStep {
	var values []doc.Text
	var sentences, repeats []doc.Block
	var later []draftStep
	for _, c := range cases {
		inner := l.on(c)
		if inner.isLinear() {
			values = append(values, inner.math("#1 = #2", c.Var, l.SchoolForm(c.Roots[0].Value)))
		} else if sentence, isShort := inner.inOneSentence(); isShort {
			sentences = append(sentences, sentence)
		} else {
			later = append(later, inner.asCase())
		}
		if c.Power > 1 && len(c.Roots)+len(c.Rest) > 0 {
			repeats = append(repeats, inner.repeated())
		}
	}
	switch {
	case len(values) == len(cases) && slices.ContainsFunc(cases, func(s school.Solving) bool { return len(s.Moves) > 0 }):
		blocks = append(blocks, l.Para("roots.so", l.Lang.List("list.or", values...)))
	case len(values) > 0 && len(values) < len(cases):
		blocks = append(blocks, l.Para(l.Lang.Plural("roots.linear-gives", len(values)), l.Lang.List("list.and", values...)))
	}
	return append(titled(title, slices.Concat(blocks, sentences, repeats)...), later...)
}

// asCase tells a quadratic as one step, and anything longer with steps of its own.
func (l solvingLesson) asCase() draftStep {
	step := doc.Step{Title: l.text("move.solve", l.equation(l.Equation))}
	if l.degree() > 2 && len(l.Moves) > 1 || len(l.Moves[0].Cases) > 0 {
		step.Blocks = numbered(l.steps())
	} else {
		step.Blocks = l.asOneStep()
	}
	return draftStep{step, true}
}

// degree is that of a case, whose right side is a number.
func (l solvingLesson) degree() int { return l.Left.Value().Degree(l.Var) }

func (l solvingLesson) isLinear() bool { return l.degree() == 1 }

// repeated says how often the roots of a case count, when it comes from a power.
func (l solvingLesson) repeated() doc.Block {
	times := l.text("roots.times", l.Power)
	if l.Power == 2 {
		times = l.text("roots.twice")
	}
	if l.isLinear() {
		return l.Para("roots.repeated", l.SchoolForm(l.Roots[0].Value), times)
	}
	return l.Para("roots.repeated-all", l.equation(l.Equation), times)
}

// inOneSentence tells a case that comes down to a power of the unknown and a real number.
func (l solvingLesson) inOneSentence() (doc.Block, bool) {
	e, isExtraction := l.Moves[len(l.Moves)-1].Detail.(school.Extraction)
	if !isExtraction || e.Parts != nil || !e.Base.Poly.Equal(poly.Var(l.Var)) {
		return nil, false
	}
	subject := doc.Math(l.equation(l.Equation))
	if len(l.Moves) > 1 {
		subject = l.text("roots.that-is", subject, l.math("#1^#2 = #3", l.Var, e.N, l.SchoolForm(e.Of)))
	}
	switch {
	case e.Values != nil:
		sides := []typeset.Formula{typeset.Var(l.Var), eitherSign(e, l.radical(e)), l.extracted(e)}
		if e.Of.Poly.IsConstant() {
			sides = slices.Delete(sides, 1, 2)
		}
		return l.Para("roots.gives", subject, typeset.Join("=", unrepeated(sides)...)), true
	case e.Refused == numbers.Real:
		return l.Para("roots.gives-no-real", subject), true
	}
	return l.Para("roots.gives-no-rational", subject), true
}
