package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/hancock"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// Hancock tells how Hancock's method factored a polynomial over the rationals. In other numbers it goes on to say
// which of those factors the engine has split further.
func (w Writer) Hancock(r hancock.Result, engine algebraic.Factorization) []doc.Block {
	steps := w.hancockStages(r)
	if steps == nil {
		return nil
	}
	if w.Numbers.Kind() != numbers.Rational {
		steps = slices.Concat([]doc.Block{w.Note("hancock.rational-part")}, steps, w.beyondRationals(r, engine))
	}
	if slices.ContainsFunc(r.Stages, func(stage hancock.Stage) bool { return stage.Search.Repair != nil }) {
		counterexample := w.Display("(x + y^2 - y + 2) (x + y^2 + 3 y + 2)")
		steps = append(steps, w.fold("hancock.gap-title", w.Para("hancock.gap"), counterexample, w.Para("hancock.gap-repair")))
	}
	return append(steps, w.fold("history.title", w.Para("hancock.history")))
}

func (w Writer) beyondRationals(r hancock.Result, engine algebraic.Factorization) []doc.Block {
	key := "hancock.beyond"
	if len(engine.Factors) == len(r.Factors) {
		key = "hancock.nothing-beyond"
	}
	rational := w.In(numbers.System{}).Factored(r.Factorization, false)
	return []doc.Block{w.step("hancock.beyond-title", w.Para(key, w.overWhat()), chain(w.formula("f"), rational, w.factoredInFields(engine)))}
}

// hancockStages tells the first search in full. The later ones go the same way, and get a line each.
func (w Writer) hancockStages(r hancock.Result) (steps []doc.Block) {
	shownInFull := false
	for i, stage := range r.Stages {
		s := hancockSearch{w.In(numbers.System{}).about(stage.Var), stage.Search}
		removed := s.easyFactors(r, i)
		switch {
		case s.Outcome == hancock.Linear && removed == nil:
			steps = append(steps, s.step("hancock.linear-title", s.summary(s.Search)...))
		case s.Outcome == hancock.Linear || shownInFull:
			steps = append(steps, s.step("hancock.prepare-title", append(removed, s.summary(s.Search)...)...))
		default:
			if removed != nil {
				steps = append(steps, s.step("hancock.prepare-title", removed...))
			}
			steps, shownInFull = append(steps, s.inFull()...), true
		}
	}
	return steps
}

// A hancockSearch writes the steps of one of Hancock's searches.
type hancockSearch struct {
	Writer
	*hancock.Search
}

// easyFactors says what a stage takes out before its search.
func (s hancockSearch) easyFactors(r hancock.Result, i int) (blocks []doc.Block) {
	stage := r.Stages[i]
	if i > 0 {
		blocks = append(blocks, s.Para("hancock.next-stage", stage.Poly))
	} else if !r.Unit.IsOne() {
		blocks = append(blocks, s.Para("hancock.unit", r.Unit))
	}
	if !stage.Content.IsConstant() {
		blocks = append(blocks, s.Para("hancock.content", stage.Var, stage.Content))
	}
	if !stage.Repeated.IsConstant() {
		blocks = append(blocks, s.Para("hancock.repeated", stage.Repeated))
	}
	if len(blocks) > 1 || i == 0 && blocks != nil {
		blocks = append(blocks, s.Para("hancock.left", s.Poly))
	}
	return blocks
}

// inFull tells a search step by step.
func (s hancockSearch) inFull() []doc.Block {
	steps := []doc.Block{s.shiftStep(), s.splitStep(), s.systemStep()}
	if s.Outcome == hancock.Exhausted {
		proof := "hancock.proof"
		if s.Repair != nil {
			proof = "hancock.proof-several"
		}
		return append(steps, s.step("hancock.proof-title", s.Para(proof, s.Poly)))
	}
	back := []doc.Block{s.Para("hancock.back")}
	for i, part := range s.Parts {
		back = append(back, s.Display("#1 → #2", s.rising(s.Shifted[i]), part.Poly))
	}
	steps = append(steps, s.step("hancock.back-title", back...))
	if s.Parts[0].Outcome == hancock.Linear && s.Parts[1].Outcome == hancock.Linear {
		return append(steps, s.Para("hancock.both-linear", s.Var))
	}
	const unfolded = 4
	lines := s.summary(s.Parts[:]...)
	if len(lines) > unfolded {
		lines = []doc.Block{doc.Fold{Title: s.text("hancock.searches", len(lines)), Blocks: lines}}
	}
	return append(steps, s.step("hancock.parts-title", lines...))
}

// summary gives a line to each of the searches and to those of their parts.
// Of a part of degree 1 there is nothing to say.
func (s hancockSearch) summary(searches ...*hancock.Search) (lines []doc.Block) {
	for len(searches) > 0 {
		record := searches[0]
		searches = searches[1:]
		w := s.about(record.Var)
		var shifts []doc.Text
		for _, sub := range record.Shift {
			shifts = append(shifts, doc.Math(w.substitution(sub)))
		}
		shift := w.Lang.List("list.and", shifts...)
		switch record.Outcome {
		case hancock.Linear:
			lines = append(lines, w.Para("hancock.linear", record.Poly, record.Var))
		case hancock.Exhausted:
			lines = append(lines, w.Para("hancock.part-irreducible", record.Poly, shift, record.Constant))
		default:
			parts := w.formula("@1 @2", record.Parts[0].Poly, record.Parts[1].Poly)
			start := w.formula("@1·@2", record.Found.A0, record.Found.B0)
			lines = append(lines, w.Para("hancock.part-splits", record.Poly, shift, start, parts))
			for _, part := range record.Parts {
				if part.Outcome != hancock.Linear {
					searches = append(searches, part)
				}
			}
		}
	}
	return lines
}

// substitution writes what is put in place of a variable, unexpanded.
func (w Writer) substitution(sub hancock.Substitution) typeset.Formula {
	terms := []typeset.Formula{typeset.Var(sub.Var)}
	if !sub.Constant.IsZero() {
		terms = append(terms, w.poly(poly.FromInteger(sub.Constant)))
	}
	var powers []typeset.Formula
	for _, p := range sub.Powers {
		if p.Exponent > 0 {
			powers = append(powers, typeset.Raise(w.formula("(1 + #1)", p.Var), p.Exponent))
		}
	}
	if alpha := poly.FromInteger(sub.Alpha); powers != nil && !alpha.IsZero() {
		terms = append(terms, typeset.Scaled(alpha, typeset.Product(powers...)))
	} else if !alpha.IsZero() {
		terms = append(terms, w.poly(alpha))
	}
	return w.formula("#1 → #2", sub.Var, typeset.Sum(terms...))
}

func (s hancockSearch) shiftStep() doc.Block {
	var blocks []doc.Block
	if s.Repair != nil {
		blocks = append(blocks, s.Para("hancock.triangle", s.Var, s.Repair.D, s.Repair.Var))
	} else {
		blocks = append(blocks, s.Para("hancock.why-shift"))
	}
	for _, sub := range s.Shift {
		blocks = append(append(blocks, s.bound(sub)...), doc.Display{Formula: s.substitution(sub)})
	}
	return s.step("hancock.shift-title", append(blocks, s.Para("hancock.positive"), s.displayOrFold("F", s.Positive))...)
}

// bound says why a shift in one variable is large enough.
func (s hancockSearch) bound(sub hancock.Substitution) (blocks []doc.Block) {
	b, whole := sub.Bound, poly.FromInteger
	if b == nil {
		return nil
	}
	if s.Repair != nil {
		blocks = append(blocks, s.Para("hancock.lead-first", sub.Of))
	}
	blocks = append(blocks, s.Para("hancock.bound", whole(b.H), whole(b.Lead), whole(b.Rest)))
	if b.Balanced {
		blocks = append(blocks, s.Para("hancock.balanced", whole(sub.Constant)))
	} else if b.Passed > 0 {
		blocks = append(blocks, s.Para("hancock.passed", whole(sub.Constant)))
	}
	return blocks
}

// displayOrFold displays name = p, folded if p is long.
func (s hancockSearch) displayOrFold(name string, p poly.Poly) doc.Block {
	const mostUnfolded = 24 // terms
	display := s.Display("#1 = #2", name, s.rising(p))
	if p.Len() <= mostUnfolded {
		return display
	}
	return doc.Fold{Title: s.text("hancock.long", name, p.Len()), Blocks: []doc.Block{display}}
}

func (s hancockSearch) splitStep() doc.Block {
	pieces := s.Factored(factor.Factorization{Unit: s.Scale, Factors: s.Pieces}, false)
	blocks := []doc.Block{s.Para("hancock.split", s.Var), s.Display("c_0 = #1 = #2", s.Constant, pieces)}
	if len(s.Pieces) == 1 && s.Pieces[0].Power == 1 && s.Scale.IsOne() {
		blocks[1] = s.Display("c_0 = #1", s.Constant)
	}
	if s.Below != nil && s.Below.Outcome != hancock.Linear {
		blocks = append(blocks, doc.Fold{Title: s.text("hancock.below"), Blocks: s.summary(s.Below)})
	}
	if !s.Scale.IsOne() && s.Splits > 0 {
		blocks = append(blocks, s.Para("hancock.scale", s.Scale))
	}
	return s.step("hancock.split-title", blocks...)
}
