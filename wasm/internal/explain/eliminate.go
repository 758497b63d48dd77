package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
)

// Relations gives what follows from some equations once the problem's unknowns are removed.
func (w Writer) Relations(problem System, relations []poly.Poly) Answer {
	removed := w.letters(problem.Unknowns)
	a := Answer{Given: append(w.givenEquations(problem), w.Para("eliminate.given", removed))}
	a.Given = append(a.Given, w.legend(w.Numbers.Names(problem.Equations...)...)...)
	switch {
	case len(relations) == 0:
		a.Answer = []doc.Block{results(w.Para("eliminate.nothing", removed))}
		return a
	case numbers.IsNumber(relations[0]):
		a.Answer = []doc.Block{results(w.Para("eliminate.absurd"))}
		return a
	}
	var lines []doc.Block
	for _, p := range relations {
		lines = append(lines, w.Display("#1 = 0", p))
	}
	a.Answer = []doc.Block{results(lines...), w.Para(w.Lang.Plural("eliminate.all", len(relations)), removed)}
	if kept := numbers.Vars(relations...); len(relations) == 1 && len(kept) == 2 {
		a.Check = w.pictureIfReal(relations, planeFigure{X: kept[0], Y: kept[1], F: relations[0]})
	}
	return a
}

// EliminationSteps tells how letters were removed by hand, and how what is left stands to the engine's relations.
func (w Writer) EliminationSteps(problem System, record *byhand.Case, relations []poly.Poly) []doc.Block {
	t := w.about(numbers.MainVar(problem.Equations...)).newSystemWriter(problem)
	steps := append(t.numbering(), asSteps(t.passages(record))...)
	if record.End == byhand.Absurd {
		return steps
	}
	var blocks []doc.Block
	for _, level := range record.Levels {
		if level.Alone {
			blocks = append(blocks, w.Para("eliminate.alone", label(level.Equations[0]), level.Unknown))
		}
	}
	if len(record.Left) == 0 {
		blocks = append(blocks, w.Para("eliminate.none-left"))
	} else {
		blocks = append(blocks, w.Para(w.Lang.Plural("eliminate.left", len(record.Left)), w.labels(record.Left)))
	}
	return append(steps, w.step("eliminate.left-title", append(blocks, t.comparison(record, relations)...)...))
}

// comparison compares the equations that are left with the relations, of which each is a sum of multiples.
func (t *systemWriter) comparison(record *byhand.Case, relations []poly.Poly) (blocks []doc.Block) {
	isMissing := func(p poly.Poly) bool {
		return !slices.ContainsFunc(record.Left, func(e byhand.Equation) bool {
			return byhand.Simplest(t.Numbers, e.Poly).Equal(byhand.Simplest(t.Numbers, p))
		})
	}
	switch {
	case !slices.ContainsFunc(relations, isMissing):
		return nil
	case len(relations) > 1 || len(record.Left) == 0 || numbers.IsNumber(relations[0]):
		return []doc.Block{t.Para("eliminate.basis")}
	}
	e := slices.MinFunc(record.Left, func(a, b byhand.Equation) int { return poly.Compare(a.Poly, b.Poly) })
	rest := byhand.Factored(t.Numbers, t.Numbers.Quo(e.Poly, relations[0]))
	for _, part := range rest.Factors {
		reason := "eliminate.extraneous"
		if _, repeats := t.Numbers.Divide(relations[0], part.Base); repeats {
			reason = "eliminate.repeated"
		} else if t.dividesLead(record.Levels, part.Base) {
			reason = "eliminate.from-lead"
		}
		blocks = append(blocks, t.Para(reason, part.Base))
	}
	product := t.Display("#1 = 0", t.product(byhand.Factored(t.Numbers, e.Poly)))
	return slices.Concat([]doc.Block{t.Para("eliminate.factors", label(e)), product}, blocks, []doc.Block{t.Para("eliminate.proved")})
}

// dividesLead reports whether p divides the leading coefficient of an equation in a letter that was removed.
func (t *systemWriter) dividesLead(levels []byhand.Level, p poly.Poly) bool {
	return slices.ContainsFunc(levels, func(level byhand.Level) bool {
		return slices.ContainsFunc(level.Equations, func(e byhand.Equation) bool {
			_, divides := t.Numbers.Divide(e.Poly.Lead(level.Unknown), p)
			return divides
		})
	})
}
