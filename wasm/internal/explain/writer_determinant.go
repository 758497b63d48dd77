package explain

import (
	"eliminant/algebra/matrix"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// determinant draws m between bars.
func (w Writer) determinant(m matrix.Matrix, caption doc.Text) doc.Grid {
	grid := doc.Grid{Kind: doc.Determinant, Caption: caption}
	for _, entries := range m {
		var row doc.GridRow
		for _, entry := range entries {
			row.Cells = append(row.Cells, doc.Cell{Formula: w.poly(entry)})
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid
}

// offerDeterminant offers to work out the determinant of m, which is called name and must come to value.
func (w Writer) offerDeterminant(view doc.View, key string, name typeset.Formula, m matrix.Matrix, value poly.Poly) []doc.Block {
	if len(m) < 2 {
		return nil
	}
	button, open := w.toggle(view, key+"-open", "det.open")
	if !open {
		return []doc.Block{button}
	}
	e := matrix.EliminateIn(w.Numbers, m)
	MustAgree("a determinant", e.Det, value)
	blocks := []doc.Block{button, w.Para("det.rule")}
	const allAtOnce = 7 // stages
	first, end := 0, len(e.Stages)
	if end > allAtOnce {
		stepper, at := w.stepper(view, key+"-stage", end-1, 0)
		blocks, first, end = append(blocks, stepper), at, at+1
	}
	for i := first; i < end; i++ {
		blocks = append(blocks, w.stage(e, i)...)
	}
	if end < len(e.Stages) {
		return blocks
	}
	switch {
	case e.Det.IsZero():
		return append(blocks, w.Para("det.zero", name))
	case e.Swaps%2 == 1:
		return append(blocks, w.Para("det.odd", name, e.Det))
	case e.Swaps > 0:
		return append(blocks, w.Para("det.even", name, e.Det))
	}
	return append(blocks, w.Para("det.done", name, e.Det))
}

// stage draws the matrix at one stage of the elimination, and says where it comes from.
func (w Writer) stage(e matrix.Elimination, i int) []doc.Block {
	stage := e.Stages[i]
	sentence := w.text("det.stage", i+1)
	if i > 0 {
		sentence = w.text("det.condensed", i+1, e.Stages[i-1].Matrix[0][0], e.Stages[i-1].Divisor)
	}
	if stage.Swapped > 0 {
		sentence = w.text("det.swapped", sentence, stage.Swapped+1)
	}
	grid := w.determinant(stage.Matrix, w.text("det.caption", i+1))
	grid.Rows[0].Cells[0].Marks = doc.Current
	return []doc.Block{doc.Para{Text: sentence}, grid}
}
