package truth

import (
	"slices"
	"strings"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// table checks the equations in the cells. Where the first column counts an index k, a cell under a heading such as
// Hₖf also claims to be that.
func (c *Checker) table(t doc.Table) {
	alone := func(text doc.Text) []token {
		if len(text) != 1 {
			return nil
		}
		return read(text[0].Math)
	}
	for _, row := range t.Rows {
		for j, cell := range row.Cells {
			c.text(cell)
			if j == 0 || j >= len(t.Head) || alone(cell) == nil {
				continue
			}
			head, index := alone(t.Head[j]), "_"+spelling(alone(t.Head[0]))
			at := slices.IndexFunc(head, func(t token) bool { return strings.HasSuffix(t.text, index) })
			if at >= 0 {
				head[at].text = strings.TrimSuffix(head[at].text, index) + "_" + spelling(alone(row.Cells[0]))
				c.report(spelling(head)+" = "+cell.String(), c.statement(slices.Concat(head, sign("="), alone(cell))), false)
			}
		}
	}
}

func (c *Checker) grid(g doc.Grid) {
	switch g.Kind {
	case doc.Determinant:
		c.report(g.Before.Text()+" |…| "+g.After.Text(), attempt(func() { c.determinant(g) }), true)
	case doc.Tableau:
		c.colours(g)
		c.report(g.Caption.String(), attempt(func() { c.tableau(g) }), false)
	case doc.Division:
		c.subtractions(g)
	}
}

func (c *Checker) value(f typeset.Formula) value { return (&evaluator{Checker: c}).all(read(f)) }

func (c *Checker) entries(g doc.Grid) [][]value {
	rows := make([][]value, len(g.Rows))
	for i, row := range g.Rows {
		for _, cell := range row.Cells {
			rows[i] = append(rows[i], c.value(cell.Formula))
		}
	}
	return rows
}

// determinant checks Before |…| After.
func (c *Checker) determinant(g doc.Grid) {
	if g.Before.IsEmpty() && g.After.IsEmpty() {
		return
	}
	const bars = "|…|"
	c.names[bars] = determinant(c.entries(g))
	if err := c.statement(slices.Concat(read(g.Before), []token{{name, bars}}, read(g.After))); err != nil {
		c.report(g.Before.Text()+" "+bars+" "+g.After.Text(), err, true)
	}
}

// tableau checks that each column, or else each row, lists the coefficients of the polynomial that heads it.
func (c *Checker) tableau(g doc.Grid) {
	entries := c.entries(g)
	ofColumns, ofRows := make([]value, len(g.Heads)), make([]value, len(g.Rows))
	var columnHeads []value
	for j, head := range g.Heads {
		columnHeads = append(columnHeads, c.value(head))
		ofColumns[j] = columnHeads[j].neg()
	}
	for i, row := range g.Rows {
		rowHead := c.value(row.Head[0].Math)
		ofRows[i] = rowHead.neg()
		for j, entry := range entries[i] {
			ofColumns[j] = ofColumns[j].add(entry.mul(rowHead))
			ofRows[i] = ofRows[i].add(entry.mul(columnHeads[j]))
		}
	}
	differs := func(v value) bool { return !c.isZero(v) }
	if slices.ContainsFunc(ofColumns, differs) && slices.ContainsFunc(ofRows, differs) {
		panic(falsehood("its entries are not the coefficients of its headings"))
	}
	c.claims++
}

// colours checks that no coefficient in a line of f has the colour of g, nor the reverse.
func (c *Checker) colours(g doc.Grid) {
	for _, row := range g.Rows {
		for j, cell := range row.Cells {
			for _, heading := range []string{row.Head.String(), g.Heads[j].Text()} {
				isOfF, isOfG := strings.HasSuffix(heading, "f"), strings.HasSuffix(heading, "g")
				if cell.Marks.Has(doc.OfF) && isOfG || cell.Marks.Has(doc.OfG) && isOfF {
					c.Failf("a coefficient of %s has the other polynomial's colour", heading)
					return
				}
			}
		}
	}
}

// subtractions checks each line −(…) of a long division against the lines above and below it.
func (c *Checker) subtractions(g doc.Grid) {
	for i := 1; i+1 < len(g.Rows); i++ {
		if slices.ContainsFunc(g.Rows[i].Cells, opensSubtraction) {
			line := slices.Concat(working(g.Rows[i-1]), working(g.Rows[i]), sign("="), working(g.Rows[i+1]))
			c.report(spelling(line), c.statement(line), true)
		}
	}
}

func opensSubtraction(cell doc.Cell) bool {
	return cell.Marks.Has(doc.Hanging) && strings.HasPrefix(cell.Formula.Text(), "-(")
}

// working reads a row of a long division, without the divisor or the quotient that stands beyond a rule.
func working(row doc.GridRow) (tokens []token) {
	for _, cell := range row.Cells {
		if cell.Marks.Has(doc.RuleLeft) && cell.Marks.Has(doc.AlignLeft) {
			break
		}
		if cell.Marks.Has(doc.RuleLeft) {
			tokens = nil
		}
		for _, t := range read(cell.Formula) {
			if t.kind != operator {
				tokens = append(tokens, t)
				continue
			}
			for _, r := range t.text { // one cell may hold several signs, as −( does
				tokens = append(tokens, token{operator, string(r)})
			}
		}
	}
	return tokens
}
