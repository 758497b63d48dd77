package practice

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

func divisionGrids(p task.Stated, lang words.Lang) []Grid {
	m, n := p.F.Degree(p.X), p.G.Degree(p.X)
	if _, err := p.Numbers.Invert(p.G.Lead(p.X)); err != nil || n < 1 || m < n || m >= mostColumns {
		return nil
	}
	var powers []int
	for k := m; k >= 0; k-- {
		powers = append(powers, k)
	}
	grids := []Grid{longGrid(p, lang, powers, n, powers[n:])}
	if n == 1 && p.G.Lead(p.X).IsOne() {
		grids = append(grids, syntheticGrid(p, lang))
	}
	return grids
}

// longGrid sets out a long division with a column for each of the powers. The divisor's term of degree pivot
// gives the quotient's terms of the degrees in rounds. A round whose term is 0 takes no lines, as on paper.
func longGrid(p task.Stated, lang words.Lang, powers []int, pivot int, rounds []int) Grid {
	s, x := p.Numbers, p.X
	row := func(key string, of poly.Poly, from, to int) Row {
		r := Row{Head: lang.Text(key), Cells: make([]Cell, len(powers))}
		for i, k := range powers {
			if from <= k && k <= to {
				r.Cells[i] = blank(of.Coeff(x, k))
			}
		}
		return r
	}
	grid := Grid{Name: "long", Help: lang.Text("way.long-help"), numbers: s}
	dividend := Row{Head: doc.Math(typeset.Var("f")), Ruled: true}
	for _, k := range powers {
		grid.Heads = append(grid.Heads, powerOf(x, k))
		dividend.Cells = append(dividend.Cells, Cell{Shown: s.Formula(p.F.Coeff(x, k))})
	}
	var quotient poly.Poly
	var working []Row
	rest := p.F
	for _, k := range rounds {
		term := s.Quo(rest.Coeff(x, k+pivot), p.G.Coeff(x, pivot)).Shift(x, k)
		if term.IsZero() {
			continue
		}
		product := s.Mul(term, p.G)
		quotient, rest = quotient.Add(term), s.Sub(rest, product)
		// By descending powers, only what the next round needs is brought down. By ascending powers, all that is left is.
		left := row("way.left", rest, max(0, rest.Degree(x)-pivot), k+pivot-1)
		if pivot == 0 {
			left = row("way.left", rest, k+1, max(rest.Degree(x), product.Degree(x)))
		}
		left.Ruled = true
		working = append(working, row("way.subtract", product, k, product.Degree(x)), left)
	}
	grid.Rows = append([]Row{row("way.quotient", quotient, 0, slices.Max(rounds)), dividend}, working...)
	return grid
}

// syntheticGrid sets out the division by x − c.
func syntheticGrid(p task.Stated, lang words.Lang) Grid {
	s, x := p.Numbers, p.X
	c := s.Neg(p.G.Coeff(x, 0))
	grid := Grid{Name: "synthetic", Help: lang.Text("way.synthetic-help", s.Formula(c)), numbers: s}
	coefficients := Row{Head: doc.Math(typeset.Var("f"))}
	products := Row{Head: lang.Text("way.times", s.Formula(c))}
	sums := Row{Head: lang.Text("way.sum"), Ruled: true}
	var sum poly.Poly
	for k := p.F.Degree(x); k >= 0; k-- {
		product, cell := s.Mul(sum, c), Cell{}
		if k < p.F.Degree(x) {
			cell = blank(product)
		}
		sum = s.Add(p.F.Coeff(x, k), product)
		grid.Heads = append(grid.Heads, powerOf(x, k))
		coefficients.Cells = append(coefficients.Cells, Cell{Shown: s.Formula(p.F.Coeff(x, k))})
		products.Cells = append(products.Cells, cell)
		sums.Cells = append(sums.Cells, blank(sum))
	}
	grid.Rows = []Row{coefficients, products, sums}
	return grid
}
