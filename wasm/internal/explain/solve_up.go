package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// wayUp tells how the last unknown was found, and then the others.
func (t *systemWriter) wayUp(c *byhand.Case) []passage {
	first := c.Levels[0]
	all := []passage{{t.text("system.solve-title", first.Unknown), t.firstUnknown(first)}}
	if len(c.Levels) > 1 {
		blocks := append(t.otherUnknowns(c.Levels), t.extraneous(c)...)
		all = append(all, passage{t.text("system.find", t.letters(unknownsOf(c.Levels[1:]))), blocks})
	}
	// An equation of the first degree needs no step of its own.
	if len(all) > 1 && first.Value.Power == 1 {
		return []passage{{t.text("system.back-title"), append(all[0].blocks, all[1].blocks...)}}
	}
	return all
}

func unknownsOf(levels []byhand.Level) (unknowns []string) {
	for _, level := range levels {
		unknowns = append(unknowns, level.Unknown)
	}
	return unknowns
}

// shortValue returns the closed form of r if it has a short one, and otherwise a few of its digits.
func (t *systemWriter) shortValue(r roots.Root) (value typeset.Formula, exact bool) {
	const longest, digits = 60, 5
	if closed, ok := t.forms.of(r); ok && (r.Exact != nil || len(closed.Text()) <= longest) {
		return closed, true
	}
	return t.approximateTo(r, digits), false
}

// valued is "name = value" or "name ≈ digits".
func (t *systemWriter) valued(name typeset.Formula, r roots.Root) typeset.Formula {
	value, exact := t.shortValue(r)
	if exact {
		return t.formula("#1 = #2", name, value)
	}
	return t.formula("#1 ≈ #2", name, value)
}

// firstUnknown solves the equation in one unknown.
func (t *systemWriter) firstUnknown(level byhand.Level) []doc.Block {
	const mostListed = 6
	x, e, row := level.Unknown, level.Equations[0], level.Rows[0]
	var items []doc.Text
	for _, p := range row.Found {
		items = append(items, doc.Math(t.valued(typeset.Var(x), p.Digits[x])))
	}
	values := t.Lang.List("list.or", items...)
	conclusion := t.Para("system.so", values)
	if len(items) > mostListed {
		conclusion = t.Para("system.so-many-values", len(items), x)
	}
	parts, degree := row.Factors.Factors, e.Poly.Degree(x)
	switch {
	case degree == 1 || e.Poly.Len() == 1 || degree == 2 && e.Poly.Coeff(x, 1).IsZero() && len(items) == 2:
		return []doc.Block{t.Para("system.gives", label(e), values)}
	case len(parts) > 1 || parts[0].Power > 1:
		opening := t.Para("system.last-factors", label(e))
		if number := t.Numbers.Quo(e.Poly, byhand.Simplest(t.Numbers, e.Poly)); !number.IsOne() && !number.Neg().IsOne() {
			opening = t.Para("system.divided-factors", label(e), number)
		}
		return []doc.Block{opening, t.Display("#1 = 0", t.about(x).product(row.Factors)),
			conclusion, t.offerRoots(e.Poly, x)}
	case degree == 2:
		discriminant, _ := t.Numbers.Discriminant(e.Poly, x)
		return []doc.Block{t.Para("system.quadratic", label(e), discriminant, values), t.offerRoots(e.Poly, x)}
	}
	return []doc.Block{t.Para("system.irreducible", label(e)), conclusion, t.offerRoots(e.Poly, x)}
}

func (t *systemWriter) offerRoots(p poly.Poly, x string) doc.Block {
	return t.about(x).offer("system.offer-roots", request.Request{Op: "roots", Numbers: "complex"}, p)
}

// otherUnknowns goes up from the second level: line by line while there is one point, and then by tables.
// A table ends before a level that needs solving if it has a column of equations already.
func (t *systemWriter) otherUnknowns(levels []byhand.Level) (blocks []doc.Block) {
	from := 1
	for ; from < len(levels) && givesOneValue(levels[from]); from++ {
		level := levels[from]
		line := typeset.Var(level.Unknown)
		if !isKnown(level) {
			line = t.formula("#1 = #2", line, t.value(level.Value))
		}
		blocks = append(blocks, doc.Para{Text: t.giving(level, t.valued(line, level.Points()[0].Digits[level.Unknown]))})
	}
	for from < len(levels) {
		to := from
		for wide := false; to < len(levels) && (levels[to].Value.Power == 1 || !wide); to++ {
			wide = wide || t.showsEquations(levels[to])
		}
		blocks = append(blocks, t.table(levels[:from], levels[from:to])...)
		from = to
	}
	return blocks
}

// givesOneValue reports whether a formula extends the only point so far.
func givesOneValue(level byhand.Level) bool {
	return level.Value.Power == 1 && len(level.Rows) == 1 && len(level.Points()) == 1
}

// isKnown reports whether a level gave its unknown as a number on the way down.
func isKnown(level byhand.Level) bool {
	return numbers.IsNumber(level.Value.Num) && level.Value.Den.IsOne()
}

// giving says that a level's formula gives a line.
func (t *systemWriter) giving(level byhand.Level, line typeset.Formula) doc.Text {
	switch e := level.Equations[0]; {
	case e.Number == 0:
		return t.text("system.then", line)
	case isKnown(level) && !level.Alone:
		return t.text("system.already", line)
	default:
		return t.text("system.gives", label(e), line)
	}
}

// source says what gives the unknown of a level.
func (t *systemWriter) source(level byhand.Level) doc.Text {
	first := level.Equations[0]
	switch {
	case level.Value.Power == 1:
		return t.giving(level, t.formula("#1 = #2", level.Unknown, t.value(level.Value)))
	case first.Number == 0:
		return t.text("system.by-sum", level.Unknown, t.about(level.Unknown).collected(first.Poly))
	case len(level.Equations) == 1:
		return t.text("system.by-equation", label(first), level.Unknown)
	}
	return t.text("system.by-equations", t.labels(level.Equations), level.Unknown)
}

// extraneous names the factors of the last equation that resultants brought in.
func (t *systemWriter) extraneous(c *byhand.Case) (blocks []doc.Block) {
	if !slices.ContainsFunc(c.Levels, func(level byhand.Level) bool { return level.ByResultants }) {
		return nil
	}
	first, points := c.Levels[0], c.Points()
	for _, part := range first.Rows[0].Factors.Factors {
		if !slices.ContainsFunc(points, func(p *byhand.Point) bool { return p.Origin.Equal(part.Base) }) {
			blocks = append(blocks, t.Para("system.extraneous", t.about(first.Unknown).poly(part.Base), label(first.Equations[0])))
		}
	}
	return blocks
}

// endless tells a case that leaves infinitely many solutions, or candidates.
func (t *systemWriter) endless(c *byhand.Case) (all []passage) {
	var blocks []doc.Block
	if c.Free == nil {
		last := c.Levels[len(c.Levels)-1]
		all = []passage{{t.text("system.solve-title", c.Levels[0].Unknown), t.firstUnknown(c.Levels[0])}}
		blocks = append(t.otherUnknowns(c.Levels), t.Para("system.any", last.Unknown))
	} else {
		blocks = append([]doc.Block{t.Para(t.Lang.Plural("system.free", len(c.Free)), t.letters(c.Free))}, t.inFreeUnknowns(c.Levels)...)
	}
	conclusion := "system.infinite"
	if c.End == byhand.Undecided {
		conclusion = "system.undecided"
	}
	return append(all, passage{t.text("system.back-title"), append(blocks, t.Para(conclusion))})
}

// inFreeUnknowns says how each level follows from the free unknowns.
func (t *systemWriter) inFreeUnknowns(levels []byhand.Level) (blocks []doc.Block) {
	for _, level := range levels {
		if level.Rows == nil {
			blocks = append(blocks, doc.Para{Text: t.source(level)})
			continue
		}
		inFree := t.solved(level.Points()[0].Values[level.Unknown], poly.Int(1))
		line := typeset.Join("=", unrepeated([]typeset.Formula{typeset.Var(level.Unknown), t.value(level.Value), inFree})...)
		blocks = append(blocks, doc.Para{Text: t.giving(level, line)})
	}
	return blocks
}
