package explain

import (
	"eliminant/algebra/hancock"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// systemStep gives Hancock's system IV, the trial that went through, if any, and those that failed.
func (s hancockSearch) systemStep() doc.Block {
	if s.Splits == 0 {
		return s.step("hancock.system-title", s.Para("hancock.no-split"))
	}
	general := chain(s.formula("a_0 b_r + b_0 a_r"), s.formula("C_r"), s.formula("c_r - (a_1 b_{r-1} + ⋯ + a_{r-1} b_1)"))
	blocks := []doc.Block{s.Para("hancock.system"), general}
	if s.Repair != nil {
		blocks = append(blocks, s.Para("hancock.forced", s.Repair.Var))
	} else {
		blocks = append(blocks, s.Para("hancock.range"))
	}
	if s.Found != nil {
		key := "rows-" + s.Poly.String()
		system := doc.Live(func(view doc.View) []doc.Block {
			stepper, rows := s.stepper(view, key, len(s.Found.Rows), len(s.Found.Rows))
			return []doc.Block{s.table(*s.Found, rows), stepper}
		})
		blocks = append(blocks, s.opening(*s.Found), doc.Figure{Blocks: []doc.Block{system}})
	}
	deadEnds := 0
	for _, count := range s.Failures {
		deadEnds += count
	}
	if deadEnds == 0 {
		return s.step("hancock.system-title", blocks...)
	}
	return s.step("hancock.system-title", append(blocks, s.deadEnds(deadEnds))...)
}

func (s hancockSearch) opening(trial hancock.Trial) doc.Block {
	if s.Repair != nil {
		return s.Para("hancock.found-several", trial.A0, trial.B0)
	}
	return s.Para("hancock.found", trial.A0, trial.B0, trial.Degree, trial.D)
}

// deadEnds folds the first few of so many failed trials: how each starts, and where it fails.
func (s hancockSearch) deadEnds(count int) doc.Block {
	const listed = 8
	title := s.text(s.Lang.Plural("hancock.dead-ends", count), count)
	table := doc.Table{Caption: title, Head: []doc.Text{s.math("a_0, a_1, …"), s.math("b_0, b_1, …"), s.text("hancock.failure")}}
	for _, trial := range s.DeadEnds[:min(listed, len(s.DeadEnds))] {
		a, b := []doc.Text{s.math("#1", trial.A0)}, []doc.Text{s.math("#1", trial.B0)}
		for _, row := range trial.Rows[:len(trial.Rows)-1] {
			a, b = append(a, s.math("#1", row.A)), append(b, s.math("#1", row.B))
		}
		table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{commas(a), commas(b), s.failure(trial)}})
	}
	blocks := []doc.Block{table}
	if count > listed {
		blocks = append(blocks, s.Para("hancock.more-dead-ends", count-listed))
	}
	return doc.Fold{Title: title, Blocks: blocks}
}

// table is system IV, filled in as far as the given number of rows.
func (s hancockSearch) table(trial hancock.Trial, rows int) doc.Block {
	table := doc.Table{Caption: s.text("hancock.system-title"), Head: []doc.Text{s.math("r"), s.math("C_r"), s.math("a_r"), s.math("b_r")}}
	table.Rows = []doc.TableRow{{Cells: []doc.Text{s.math("0"), nil, s.math("#1", trial.A0), s.math("#1", trial.B0)}}}
	if s.Repair == nil {
		table.Head = append(table.Head, s.text("hancock.solutions"), s.text("hancock.range-head"))
		table.Rows[0].Cells = append(table.Rows[0].Cells, nil, nil)
	}
	for r, row := range trial.Rows {
		cells := make([]doc.Text, len(table.Head))
		cells[0] = s.math("#1", r+1)
		if r < rows {
			cells[1], cells[2], cells[3] = s.math("#1", row.C), s.math("#1", row.A), s.math("#1", row.B)
			if row.Range != nil {
				cells[4], cells[5] = s.family(trial, row.Range)
			}
		}
		table.Rows = append(table.Rows, doc.TableRow{Cells: cells, Marked: r == rows-1 && rows < len(trial.Rows)})
	}
	return table
}

// family writes a row's solutions in terms of K, and the range of K.
func (s hancockSearch) family(trial hancock.Trial, r *hancock.Range) (solutions, bounds doc.Text) {
	whole, k := poly.FromInteger, poly.Var("K")
	rising := func(p poly.Poly) typeset.Formula { return typeset.Ascending(p, "K") }
	a, b := whole(r.A).Add(k.Mul(trial.A0.Quo(trial.D))), whole(r.B).Sub(k.Mul(trial.B0.Quo(trial.D)))
	solutions = s.math("#1, #2", rising(a), rising(b))
	if r.Low.Equal(r.High) {
		return solutions, s.math("K = #1", whole(r.K))
	}
	return solutions, s.text("hancock.take", whole(r.Low), whole(r.High), whole(r.K))
}

func (s hancockSearch) failure(trial hancock.Trial) doc.Text {
	keys := map[hancock.Failure]string{
		hancock.NotPositive: "hancock.not-positive", hancock.NotDivisible: "hancock.not-divisible", hancock.EmptyRange: "hancock.empty-range",
		hancock.LeftOver: "hancock.left-over", hancock.Fractional: "hancock.fractional", hancock.TooHigh: "hancock.too-high",
	}
	return s.text(keys[trial.Failure], len(trial.Rows))
}
