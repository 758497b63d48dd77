package explain

import (
	"slices"
	"strconv"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
)

// A systemWriter tells the work on one system, in the order of reading.
type systemWriter struct {
	Writer
	problem       System
	shown         int // the number of the last equation that has been written
	hadResultants bool
	forms         closedForms
}

// A passage is a step of its own, or else a part of the step for a case.
type passage struct {
	title  doc.Text
	blocks []doc.Block
}

func (w Writer) newSystemWriter(problem System) *systemWriter {
	return &systemWriter{Writer: w, problem: problem, shown: len(problem.Equations), forms: closedForms{}}
}

// SystemSteps tells how a system was solved by hand.
func (w Writer) SystemSteps(problem System, record *byhand.Case) []doc.Block {
	t := w.newSystemWriter(problem)
	steps := append(t.numbering(), asSteps(t.passages(record))...)
	return append(steps, t.cases(record, "")...)
}

func asSteps(passages []passage) (steps []doc.Block) {
	for _, p := range passages {
		if p.title == nil {
			steps = append(steps, p.blocks...)
		} else {
			steps = append(steps, doc.Step{Title: p.title, Blocks: p.blocks})
		}
	}
	return steps
}

// label is the number of an equation, in brackets.
func label(e byhand.Equation) string { return "(" + strconv.Itoa(e.Number) + ")" }

// labels lists equations by their numbers.
func (w Writer) labels(equations []byhand.Equation) doc.Text {
	var items []doc.Text
	for _, e := range equations {
		items = append(items, doc.Words(label(e)))
	}
	return w.Lang.List("list.and", items...)
}

func (w Writer) labelled(e byhand.Equation, f typeset.Formula) doc.Block {
	return w.Display(`#1 \quad #2`, typeset.Words(label(e)), f)
}

// numbering writes the given equations with their numbers.
func (t *systemWriter) numbering() (blocks []doc.Block) {
	for i := range t.problem.Equations {
		blocks = append(blocks, t.labelled(byhand.Equation{Number: i + 1}, t.stated(t.problem, i)))
	}
	return blocks
}

// written is an equation as the reader has seen it.
func (t *systemWriter) written(e byhand.Equation) typeset.Formula {
	if e.Number <= len(t.problem.Equations) {
		return t.stated(t.problem, e.Number-1)
	}
	return t.asEquation(e.Poly)
}

// result writes an equation that has just been found, or says why it is none.
func (t *systemWriter) result(e byhand.Equation) []doc.Block {
	switch {
	case e.Poly.IsZero():
		return []doc.Block{t.Para("system.always")}
	case e.Number == 0:
		return []doc.Block{t.Para("system.never", e.Poly.Neg())}
	case e.Number <= t.shown:
		return []doc.Block{t.Para("system.again", label(e), t.asEquation(e.Poly))}
	}
	t.shown = e.Number
	return []doc.Block{t.labelled(e, t.asEquation(e.Poly))}
}

// passages tells a case as far as its own cases.
func (t *systemWriter) passages(c *byhand.Case) (all []passage) {
	for _, move := range c.Moves {
		all = append(all, t.move(move))
	}
	switch c.End {
	case byhand.Absurd:
		if all == nil {
			return []passage{{blocks: []doc.Block{t.Para("solve.trivial")}}}
		}
	case byhand.ByFactors:
		product := t.formula("#1 = 0", t.product(c.Factors))
		blocks := []doc.Block{t.Para("system.factors", label(c.Split)), doc.Display{Formula: product}}
		if product.LaTeX() == t.written(c.Split).LaTeX() {
			blocks = []doc.Block{t.Para("system.product", label(c.Split))}
		}
		return append(all, passage{t.text("system.factors-title"), blocks})
	case byhand.Finite:
		return append(all, t.wayUp(c)...)
	case byhand.Infinite, byhand.Undecided:
		return append(all, t.endless(c)...)
	}
	return all
}

// cases gives a step to each case within c, whose own name is the prefix.
func (t *systemWriter) cases(c *byhand.Case, prefix string) (steps []doc.Block) {
	for i, inner := range c.Cases {
		name, outer := prefix+strconv.Itoa(i+1), t.Main
		blocks := t.result(inner.Assumed)
		for _, p := range t.passages(inner) {
			blocks = append(blocks, p.blocks...)
		}
		steps = append(append(steps, doc.Step{Title: t.text("system.case", name), Blocks: blocks}), t.cases(inner, name+".")...)
		t.Main = outer
	}
	return steps
}

// move tells one move on the way down.
func (t *systemWriter) move(m byhand.Move) passage {
	first := m.Changes[0]
	switch m.Kind {
	case byhand.Substitution:
		return passage{t.text("system.substitute-title", typeset.Raise(typeset.Var(m.Unknown), m.Value.Power)), t.substitution(m)}
	case byhand.Combination:
		return passage{t.text("system.combine-title"), t.combination(m)}
	case byhand.Resultants:
		return passage{t.text("solve.eliminate-title", m.Unknown), t.resultants(m)}
	case byhand.SumAndProduct:
		return passage{t.text("system.symmetric-title"), t.sumAndProduct(m)}
	case byhand.Clearing:
		var blocks []doc.Block
		for _, change := range m.Changes {
			blocks = append(append(blocks, t.Para("system.clear", label(change.From[0]), change.Weights[0])), t.result(change.Result)...)
		}
		return passage{t.text("system.clear-title"), blocks}
	case byhand.Repeated:
		sentence := t.Para("system.repeated", label(first.From[0]), t.product(first.Factors))
		return passage{t.text("system.repeated-title"), append([]doc.Block{sentence}, t.result(first.Result)...)}
	}
	blocks := []doc.Block{t.Para("system.coprime", t.labels(first.From), m.Unknown)}
	if first.Result.Number > 0 {
		blocks = append([]doc.Block{t.Para("system.common", t.labels(first.From), m.Unknown)}, t.result(first.Result)...)
	}
	return passage{t.text("system.common-title"), blocks}
}

func (t *systemWriter) value(v byhand.Value) typeset.Formula { return t.solved(v.Num, v.Den) }

func (t *systemWriter) substitution(m byhand.Move) []doc.Block {
	solved := t.formula("#1 = #2", typeset.Raise(typeset.Var(m.Unknown), m.Value.Power), t.value(m.Value))
	blocks, put := []doc.Block{t.Para("system.gives", label(m.Pivot), solved)}, "system.put"
	switch {
	case t.written(m.Pivot).LaTeX() == solved.LaTeX():
		blocks, put = nil, "system.put-equation"
	case m.Value.Den.IsOne():
	case m.DivisorIsSafe:
		blocks, put = []doc.Block{t.Para("system.gives-quotient", label(m.Pivot), solved, m.Value.Den)}, "system.put-quotient"
	default:
		put = "system.put-quotient"
	}
	for _, change := range m.Changes {
		blocks = append(blocks, t.Para(put, label(change.From[0]), label(m.Pivot)))
		line := t.substituted(change.From[0], m)
		if change.Result.Number <= t.shown || line.LaTeX() != t.asEquation(change.Result.Poly).LaTeX() {
			blocks = append(blocks, doc.Display{Formula: line})
		}
		if !change.Cancelled.IsOne() {
			blocks = append(blocks, t.Para("system.cancel", change.Cancelled))
		}
		blocks = append(blocks, t.result(change.Result)...)
	}
	return blocks
}

// substituted is an equation with the value put in, before anything is worked out.
func (t *systemWriter) substituted(e byhand.Equation, m byhand.Move) typeset.Formula {
	x, value := m.Unknown, t.value(m.Value)
	if v := m.Value; v.Den.IsOne() && v.Num.IsIntegral() && !numbers.IsNumber(v.Num) && !isLetter(v.Num) {
		value = typeset.Paren(value)
	}
	if t.problem.keepsTyped(e.Number-1) && m.Value.Power == 1 {
		return t.problem.Typed[e.Number-1].Equation(map[string]typeset.Formula{x: value})
	}
	power := func(letter string, k int) typeset.Formula {
		if letter == x {
			return typeset.Factor(typeset.Raise(value, k/m.Value.Power))
		}
		return typeset.Raise(typeset.Var(letter), k)
	}
	number := numberIn(e.Poly)
	return t.formula("#1 = #2", typeset.Sum(t.termsWith(e.Poly.Sub(number), power, nil)...), number.Neg())
}

// A powerWriter writes the kth power of a letter.
type powerWriter func(letter string, k int) typeset.Formula

// termsWith writes the terms of p times some factors, in their usual order, with each power of a letter as given.
func (t *systemWriter) termsWith(p poly.Poly, power powerWriter, factors []typeset.Formula) (terms []typeset.Formula) {
	switch {
	case p.IsZero():
		return nil
	case numbers.IsNumber(p):
		return []typeset.Formula{t.Numbers.Scaled(p, typeset.Product(factors...))}
	}
	letter := numbers.MainVar(p)
	if p.Has(t.Main) {
		letter = t.Main
	}
	for k := p.Degree(letter); k > 0; k-- {
		terms = append(terms, t.termsWith(p.Coeff(letter, k), power, append(slices.Clip(factors), power(letter, k)))...)
	}
	return append(terms, t.termsWith(p.Coeff(letter, 0), power, factors)...)
}

func (t *systemWriter) combination(m byhand.Move) (blocks []doc.Block) {
	for _, change := range m.Changes {
		sentence := t.text("system.combine-factors", t.recipe(change))
		switch {
		case m.Unknown != "":
			sentence = t.text("system.combine-loses", t.recipe(change), m.Unknown)
		case !change.Splits:
			sentence = t.text("system.combine-falls", t.recipe(change))
		}
		blocks = append(append(blocks, doc.Para{Text: sentence}), t.result(change.Result)...)
	}
	return blocks
}

// recipe says in words how two equations are combined.
func (t *systemWriter) recipe(change byhand.Change) doc.Text {
	var parts [2]doc.Text
	var negative [2]bool
	for i, weight := range change.Weights {
		negative[i] = t.hasMinus(weight)
		if negative[i] {
			weight = weight.Neg()
		}
		parts[i] = doc.Words(label(change.From[i]))
		if !weight.IsOne() {
			parts[i] = t.text("system.times", typeset.Factor(t.poly(weight)), label(change.From[i]))
		}
	}
	switch {
	case negative[0] && negative[1]:
		return t.text("system.add-opposites", parts[0], parts[1])
	case negative[0]:
		return t.text("system.subtract", parts[0], parts[1])
	case negative[1]:
		return t.text("system.subtract", parts[1], parts[0])
	case change.From[0].Number > change.From[1].Number:
		return t.text("system.add", parts[1], parts[0])
	}
	return t.text("system.add", parts[0], parts[1])
}

func (t *systemWriter) resultants(m byhand.Move) (blocks []doc.Block) {
	if !t.hadResultants {
		blocks = append(blocks, t.Para("system.resultants", m.Unknown))
		t.hadResultants = true
	}
	for i, change := range m.Changes {
		key := "system.resultant"
		if m.Repaired && i == len(m.Changes)-1 {
			key = "system.repaired"
		}
		blocks = append(append(blocks, t.Para(key, t.labels(change.From))), t.result(change.Result)...)
		determinant := t.determinant(change.Matrix.Matrix, t.text("system.determinant"))
		blocks = append(blocks, t.fold("system.determinant", determinant, t.Display("D = #1", change.Raw)))
	}
	return blocks
}

func (t *systemWriter) sumAndProduct(m byhand.Move) []doc.Block {
	x, y, sum, product := m.Symmetry.X, m.Symmetry.Y, m.Symmetry.Sum, m.Symmetry.Product
	blocks := []doc.Block{t.Para("system.symmetric", x, y, sum, product)}
	t.Main = sum
	// Each sum of powers that occurs is worth recalling.
	for k, inLetters := range []string{2: "#3^2 - 2 #4", 3: "#3^3 - 3 #3 #4"} {
		hasPower := func(c byhand.Change) bool { return !c.From[0].Poly.Coeff(x, k).Coeff(y, 0).IsZero() }
		if inLetters != "" && slices.ContainsFunc(m.Changes, hasPower) {
			blocks = append(blocks, t.Para("system.recall", t.formula("#1^#5 + #2^#5 = "+inLetters, x, y, sum, product, k)))
		}
	}
	blocks = append(blocks, t.Para("system.become"))
	for _, change := range m.Changes {
		blocks = append(blocks, t.result(change.Result)...)
	}
	return blocks
}
