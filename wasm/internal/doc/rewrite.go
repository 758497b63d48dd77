package doc

import "eliminant/algebra/typeset"

// each returns a changed copy of items. Nil stays nil, since a nil text or heading means that there is none.
func each[T any](items []T, change func(T) T) []T {
	if items == nil {
		return nil
	}
	changed := make([]T, len(items))
	for i, item := range items {
		changed[i] = change(item)
	}
	return changed
}

// WithInner returns block with change applied to the blocks that it holds. A live block holds none until it is drawn.
func WithInner(block Block, change func([]Block) []Block) Block {
	switch b := block.(type) {
	case Copyable:
		b.Blocks = change(b.Blocks)
		return b
	case Figure:
		b.Blocks = change(b.Blocks)
		return b
	case Step:
		b.Blocks = change(b.Blocks)
		return b
	case Fold:
		b.Blocks = change(b.Blocks)
		return b
	case Sheet:
		b.Blocks = change(b.Blocks)
		return b
	case Beside:
		b.Parts = each(b.Parts, change)
		return b
	}
	return block
}

// WithSpans returns block with change applied to its own words and formulas, and not to those of the blocks within it.
func WithSpans(block Block, change func(Span) Span) Block {
	text := func(t Text) Text { return each(t, change) }
	formula := func(f typeset.Formula) typeset.Formula { return change(Span{Math: f}).Math }
	switch b := block.(type) {
	case Para:
		b.Text = text(b.Text)
		return b
	case Note:
		b.Text = text(b.Text)
		return b
	case Display:
		b.Formula, b.Sides = formula(b.Formula), each(b.Sides, formula)
		return b
	case Step:
		b.Title = text(b.Title)
		return b
	case Fold:
		b.Title = text(b.Title)
		return b
	case Table:
		b.Caption, b.Head = text(b.Caption), each(b.Head, text)
		b.Rows = each(b.Rows, func(row TableRow) TableRow {
			row.Cells = each(row.Cells, text)
			return row
		})
		return b
	case Grid:
		b.Caption, b.Heads = text(b.Caption), each(b.Heads, formula)
		b.Before, b.After = formula(b.Before), formula(b.After)
		b.Rows = each(b.Rows, func(row GridRow) GridRow {
			row.Cells = each(row.Cells, func(cell Cell) Cell {
				cell.Formula = formula(cell.Formula)
				return cell
			})
			return row
		})
		return b
	}
	return block
}

// Len returns about how many characters block prints, without the blocks within it.
func Len(block Block) (length int) {
	if display, isDisplay := block.(Display); isDisplay {
		return display.Formula.Len() // its sides say the same again
	}
	WithSpans(block, func(span Span) Span {
		length += len(span.Words) + span.Math.Len()
		return span
	})
	return length
}
