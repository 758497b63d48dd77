package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/roots"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
)

// table extends the points of the known levels through some more.
func (t *systemWriter) table(known, levels []byhand.Level) (blocks []doc.Block) {
	const mostUnfolded = 9
	table := doc.Table{Caption: t.text("system.find", t.letters(unknownsOf(levels)))}
	for _, level := range known {
		table.Head = append(table.Head, t.math("#1", level.Unknown))
	}
	var sentences []doc.Text
	for _, level := range levels {
		sentences = append(sentences, t.source(level))
		if t.showsEquations(level) {
			table.Head = append(table.Head, t.text(t.Lang.Plural("system.equations-head", len(level.Equations))))
		}
		table.Head = append(table.Head, t.math("#1", level.Unknown))
	}
	for _, row := range levels[0].Rows {
		var cells []doc.Text
		for _, level := range known {
			cells = append(cells, t.cell(row.Known.Digits[level.Unknown]))
		}
		table.Rows = append(table.Rows, t.rows(cells, row.Known, levels, len(table.Head))...)
	}
	blocks = []doc.Block{doc.Para{Text: inSequence(sentences...)}, table}
	if len(table.Rows) > mostUnfolded {
		blocks[1] = doc.Fold{Title: t.text("system.rows", len(table.Rows)), Blocks: []doc.Block{table}}
	}
	for _, level := range levels {
		blocks = append(blocks, t.dropped(level)...)
	}
	return blocks
}

// showsEquations reports whether a level's equations are worth a column: they must be short and exact in every row.
func (t *systemWriter) showsEquations(level byhand.Level) bool {
	const longest = 50 // bytes of an equation
	if len(level.Rows) == 0 || level.Value.Power == 1 {
		return false
	}
	for _, row := range level.Rows {
		for _, p := range row.Equations {
			if field := row.Known.Field; field.Names(p) != nil || len(field.Text(p, level.Unknown)) > longest {
				return false
			}
		}
	}
	return true
}

func (t *systemWriter) cell(r roots.Root) doc.Text {
	value, exact := t.shortValue(r)
	if exact {
		return doc.Math(value)
	}
	return t.math("≈ #1", value)
}

// rows continues a line of a table from a point, once for each way through the levels.
func (t *systemWriter) rows(cells []doc.Text, from *byhand.Point, levels []byhand.Level, width int) (rows []doc.TableRow) {
	if len(levels) == 0 {
		return []doc.TableRow{{Cells: cells}}
	}
	level := levels[0]
	row := level.Rows[slices.IndexFunc(level.Rows, func(row byhand.Row) bool { return row.Known == from })]
	if t.showsEquations(level) {
		var equations []doc.Text
		for _, p := range row.Equations {
			if !numbers.IsNumber(p) {
				p = byhand.Simplest(from.Field, p)
			}
			equations = append(equations, doc.Math(t.In(from.Field).about(level.Unknown).asEquation(p)))
		}
		cells = append(slices.Clip(cells), t.Lang.List("list.and", equations...))
	}
	for _, p := range row.Found {
		rows = append(rows, t.rows(append(slices.Clip(cells), t.cell(p.Digits[level.Unknown])), p, levels[1:], width)...)
	}
	if rows != nil {
		return rows
	}
	word := "system.no-value"
	if row.Any {
		word = "system.any-value"
	}
	cells = append(slices.Clip(cells), t.text(word))
	return []doc.TableRow{{Cells: append(cells, make([]doc.Text, width-len(cells))...)}}
}

// dropped says why some candidates of a level lead nowhere.
func (t *systemWriter) dropped(level byhand.Level) (blocks []doc.Block) {
	var reasons []string
	counts := map[string]int{}
	for _, row := range level.Rows {
		if row.Found != nil || row.Any {
			continue
		}
		reason := "system.false.apart"
		switch {
		case level.Value.Power == 1:
			reason = "system.false.divisor"
		case len(level.Equations) == 1:
			reason = "system.false.absurd"
		case level.ByResultants && leadsVanish(level, row):
			reason = "system.false.leads"
		case level.ByResultants:
			reason = "system.false.pairs"
		}
		counts[reason]++
		if counts[reason] == 1 {
			reasons = append(reasons, reason)
		}
	}
	for _, reason := range reasons {
		count := t.text(t.Lang.Plural("system.false", counts[reason]), counts[reason])
		blocks = append(blocks, doc.Para{Text: inSequence(count, t.text(reason, level.Unknown, level.Value.Den))})
	}
	return blocks
}

// leadsVanish reports whether at least two equations of a level lose their leading terms in a row.
func leadsVanish(level byhand.Level, row byhand.Row) bool {
	count := 0
	for i, e := range level.Equations {
		if row.Equations[i].Degree(level.Unknown) < e.Poly.Degree(level.Unknown) {
			count++
		}
	}
	return count >= 2
}
