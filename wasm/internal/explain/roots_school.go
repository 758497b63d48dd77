package explain

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// A solvingLesson tells the moves on one equation. It shares what has been said with the lessons on its cases.
type solvingLesson struct {
	*lesson
	school.Solving
}

// SolvingSteps tells how the rules solved an equation. The rejected roots would divide by zero.
func (w Writer) SolvingSteps(e Equation, s school.Solving, rejected []school.Form) []doc.Block {
	l := w.newLesson(school.Result{})
	l.name, l.used, l.coefficients = "", l.used.Shift(w.Main, 1), w.Numbers
	var steps []draftStep
	if e.Excluded != nil {
		clearing := w.Para("roots.clear", w.exclusions(e), w.SchoolForm(e.Denominator))
		if e.Denominator.Value().IsOne() {
			clearing = w.Para("roots.clear-within", w.exclusions(e))
		}
		steps = titled(w.text("roots.clear-title"), clearing, doc.Display{Formula: w.equation(s.Equation)})
	}
	steps = append(steps, solvingLesson{l, s}.steps()...)
	if e.Excluded != nil && len(s.Roots)+len(s.Rest) > 0 {
		steps = append(steps, titled(w.text("roots.reject-title"), w.rejections(e, s, rejected)...)...)
	}
	if steps == nil {
		return []doc.Block{w.Para("roots.solved")}
	}
	blocks := numbered(steps)
	for _, other := range s.Others {
		start := doc.Display{Formula: w.equation(other.Equation)}
		title := "roots.other-formula"
		if other.Rule == school.CompleteSquare {
			title = "roots.other-square"
		}
		blocks = append(blocks, w.fold(title, append([]doc.Block{start}, solvingLesson{l, other.Solving}.asOneStep()...)...))
	}
	return blocks
}

// A draftStep is a step, which may end up within another.
type draftStep struct {
	doc.Step
	isCase bool // it starts on another equation, which only its title names
}

func titled(title doc.Text, blocks ...doc.Block) []draftStep {
	return []draftStep{{Step: doc.Step{Title: title, Blocks: blocks}}}
}

func numbered(steps []draftStep) (blocks []doc.Block) {
	for _, step := range steps {
		blocks = append(blocks, step.Step)
	}
	return blocks
}

// rejections says which of the values that were found would divide by zero, and which of those left to the engine.
func (w Writer) rejections(e Equation, s school.Solving, rejected []school.Form) (blocks []doc.Block) {
	var values []doc.Text
	for _, value := range rejected {
		values = append(values, doc.Math(w.SchoolForm(value)))
	}
	if values != nil {
		blocks = append(blocks, w.Para(w.Lang.Plural("roots.reject", len(values)), w.Lang.List("list.and", values...)))
	}
	for _, excluded := range e.Excluded {
		sharesRoot := func(rest school.Part) bool { return rest.Numbers.GCD(rest.Base, excluded, w.Main).Has(w.Main) }
		if slices.ContainsFunc(s.Rest, sharesRoot) {
			blocks = append(blocks, w.Para("roots.reject-factor", excluded))
		}
	}
	if blocks == nil {
		return []doc.Block{w.Para("roots.reject-none")}
	}
	return blocks
}

func (w Writer) equation(e school.Equation) typeset.Formula {
	return typeset.Join("=", w.SchoolForm(e.Left), w.SchoolForm(e.Right))
}

// on returns the lesson on another equation.
func (l solvingLesson) on(s school.Solving) solvingLesson {
	inner := *l.lesson
	inner.Main, inner.used = s.Var, l.used.Shift(s.Var, 1)
	return solvingLesson{&inner, s}
}

func (l solvingLesson) steps() (steps []draftStep) {
	for _, move := range l.Moves {
		steps = append(steps, l.move(move)...)
	}
	return steps
}

// asOneStep tells all the moves as part of one step. A title becomes a sentence where the move has none of its own.
func (l solvingLesson) asOneStep() (blocks []doc.Block) {
	for _, step := range l.steps() {
		if _, isWorded := step.Blocks[0].(doc.Para); !isWorded || step.isCase {
			blocks = append(blocks, l.Para("roots.then", step.Title))
		}
		blocks = append(blocks, step.Blocks...)
	}
	return blocks
}

// move tells one move, which takes several steps if it has cases or is a factoring.
func (l solvingLesson) move(move school.Move) []draftStep {
	var lines []doc.Block
	for _, line := range move.Lines {
		lines = append(lines, doc.Display{Formula: l.equation(line)})
	}
	switch detail := move.Detail.(type) {
	case school.Form:
		return titled(l.text("move."+string(move.Rule), l.SchoolForm(detail)), lines...)
	case school.Result:
		return l.factoring(detail)
	case school.Extraction:
		return l.withCases(l.extractionTitle(detail), l.extraction(detail), move.Cases)
	case school.ByFormula:
		return titled(l.text("rule.discriminant"), l.byFormula(detail)...)
	case school.Circle:
		return titled(l.text("move.polar"), l.polarRoots(move.Lines[0], detail)...)
	case school.NewUnknown:
		return l.newUnknown(move, detail)
	case school.RootSearch:
		return titled(l.text("move.no-rational-root"), doc.Para{Text: l.noRoot(move.Lines[0].Left, detail)})
	}
	switch move.Rule {
	case school.ZeroProduct:
		return l.zeroProduct(move)
	case school.NoUnknown:
		return titled(l.text("move.no-unknown"), l.noUnknown(move.Lines[0]))
	case school.Engine:
		return titled(l.text("move.engine"), l.unsolved(move.Lines[0]))
	}
	return titled(l.text("move."+string(move.Rule), l.Var), lines...)
}

func (l solvingLesson) unsolved(e school.Equation) doc.Block {
	text := l.text("roots.engine", l.equation(e))
	if e.Left.Field().IsReal(e.Left.Poly) {
		text = inSequence(text, l.text("roots.engine-sturm"))
	}
	return doc.Para{Text: text}
}

func (l solvingLesson) noUnknown(e school.Equation) doc.Block {
	if e.Right.Poly.IsZero() {
		return l.Para("roots.always", l.Main)
	}
	return l.Para("roots.never", l.Main, l.SchoolForm(e.Right))
}

func (l solvingLesson) factoring(r school.Result) (steps []draftStep) {
	l.whole = l.SchoolForm(r.Start)
	for _, step := range r.Steps {
		steps = append(steps, titled(l.title(step), l.splitStep(step)...)...)
	}
	return steps
}

func (l solvingLesson) newUnknown(move school.Move, change school.NewUnknown) []draftStep {
	inner := l.on(change.Solving)
	u, simpler := inner.Var, inner.equation(inner.Equation)
	steps := titled(l.text("rule.substitution"), l.Para("roots.put", u, l.SchoolForm(change.Value)), doc.Display{Formula: simpler})
	back := l.text("roots.back", l.alternatives(move.Cases))
	if move.Rule == school.Reciprocal {
		half := inner.Left.Poly.Degree(u)
		sum, squares := l.reciprocalSums(u, poly.Var(l.Var))
		steps = titled(l.text("move.reciprocal"), l.Para("roots.reciprocal", l.power(half)),
			l.Display("#1 = 0", l.symmetricSum(move.Lines[0].Left, poly.Var(l.Var), half)),
			l.Para("roots.reciprocal-put", sum, squares), doc.Display{Formula: simpler})
		back = l.text("roots.reciprocal-back", sum, l.math("#1^2 - #2 #1 + 1 = 0", l.Var, u), l.alternatives(move.Cases))
	}
	steps = append(steps, titled(l.text("move.solve-for", u), inner.asOneStep()...)...)
	if move.Cases == nil {
		return steps
	}
	return append(steps, l.withCases(l.text("move.back", l.Var), []doc.Block{doc.Para{Text: back}}, move.Cases)...)
}
