package explain

import (
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/worontzoff"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// An elimination is one of Worontzoff's systems with its determinant, ready to draw.
type elimination struct {
	Writer
	worontzoff.System
	roles
	determinant poly.Poly
	root        string // the letter for a common root
}

func (w Writer) eliminationOf(s worontzoff.System, determinant poly.Poly) elimination {
	return elimination{w, s, rolesOf(s.Swapped), determinant, freshLetter("rswz", s.F, s.G)}
}

// sylvesterMatrix draws the matrix of s, with the names and the colours that f and g had before any swap.
func (w Writer) sylvesterMatrix(s worontzoff.System) doc.Block {
	return w.eliminationOf(s, poly.Poly{}).grid(nil)
}

// Worontzoff tells how the system s, with the given determinant, gave the resultant r.
func (w Writer) Worontzoff(s worontzoff.System, determinant, r poly.Poly) []doc.Block {
	e := w.eliminationOf(s, determinant)
	steps := []doc.Block{e.horner(), e.identity()}
	if s.Method == worontzoff.Sylvester { // Its rows need no derivation, so that comes last, in a fold.
		derivation := w.fold("worontzoff.derivation", append(steps, e.reading()...)...)
		steps = []doc.Block{e.matrixStep([]doc.Block{w.Para("reading.direct", e.X, e.root, len(e.Rows))}), e.conclusion(r), derivation}
	} else {
		steps = append(steps, e.matrixStep(e.reading()), e.conclusion(r))
	}
	return append(steps, e.comparison(r), w.fold("history.title", w.Para("worontzoff.history")))
}

// horner lists the stages of Horner's scheme on f and on g.
func (e elimination) horner() doc.Block {
	table := doc.Table{Caption: e.text("worontzoff.horner-title"), Head: []doc.Text{e.math("k"), e.math("H_k f"), e.math("H_k g")}}
	ofF, ofG := inOrder(e.roles, worontzoff.Partials(e.F, e.X), worontzoff.Partials(e.G, e.X))
	for k := range e.F.Degree(e.X) {
		row := doc.TableRow{Cells: []doc.Text{e.math("#1", k), nil, nil}}
		for j, partials := range [][]poly.Poly{ofF, ofG} {
			if k < len(partials) {
				row.Cells[j+1] = doc.Math(e.collected(partials[k]))
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return e.step("worontzoff.horner-title", e.Para("worontzoff.horner"), table)
}

// identity states the identity from which every method starts.
func (e elimination) identity() doc.Block {
	f, g := inOrder(e.roles, e.F, e.G)
	id := worontzoff.NewIdentity(f, g, e.X, e.root)
	MustAgree("the two sides of the identity", id.Left, id.Right)
	expanded := e.Numbers.Reduce(id.Left)
	blocks := []doc.Block{
		e.Para("worontzoff.differences", e.X, e.root),
		e.Display(`Φ = \frac{f(#1) - f(#2)}{#1 - #2} = #3`, e.X, e.root, e.collected(id.OfF)),
		e.Display(`φ = \frac{g(#1) - g(#2)}{#1 - #2} = #3`, e.X, e.root, e.collected(id.OfG)),
		e.Para("worontzoff.identity", e.X, e.root),
		e.Display("f(#1) φ - g(#1) Φ = f(#2) φ - g(#2) Φ", e.X, e.root),
	}
	if small(expanded) {
		blocks = append(blocks, e.fold("worontzoff.expanded", e.Display("#1", e.collected(expanded))))
	}
	return e.step("worontzoff.identity-title", append(blocks, e.Para("worontzoff.at-root", e.root))...)
}

// rowName says which polynomial a row lists.
func (e elimination) rowName(row worontzoff.Row) (typeset.Formula, doc.Mark) {
	k, gap := row.Index, e.F.Degree(e.X)-e.G.Degree(e.X)
	f, g := e.high, e.low
	switch row.Kind {
	case worontzoff.ShiftedF:
		return e.shifted(k, e.formula(f)), markOf[f]
	case worontzoff.ShiftedG:
		return e.shifted(k, e.formula(g)), markOf[g]
	case worontzoff.PartialTimesF:
		return e.formula("H_#3 #2·#1", f, g, k), doc.OfBoth
	case worontzoff.PartialTimesG:
		return e.formula("H_#3 #1·#2", f, g, k), doc.OfBoth
	case worontzoff.Cross:
		return e.formula("H_#4 #1·#2 - H_#3 #2·#1", f, g, k, gap+k), doc.OfBoth
	case worontzoff.ShiftedCross:
		return e.formula("H_#3 #1·#4 - H_#3 #2·#1", f, g, k, e.shifted(gap, e.formula(g))), doc.OfBoth
	}
	return e.formula("#1 #2 #3", e.Numbers.Scaled(e.Over, e.shifted(k, e.formula(g))), typeset.Words(" mod "), f), doc.OfBoth
}

// grid draws the matrix, with rename applied to the name of each row.
func (e elimination) grid(rename func(row worontzoff.Row, name typeset.Formula) typeset.Formula) doc.Block {
	order := len(e.Rows)
	grid := doc.Grid{Kind: doc.Tableau, Caption: e.text("method.resultant." + string(e.Method)), Rows: make([]doc.GridRow, order)}
	for i, row := range e.Rows {
		name, source := e.rowName(row)
		if rename != nil {
			name = rename(row, name)
		}
		for j := range order {
			power := order - 1 - j
			cell := doc.Cell{Formula: e.poly(row.Poly.Coeff(e.X, power)), Marks: source}
			if source != doc.OfBoth && (power < row.Index || power > row.Poly.Degree(e.X)) {
				cell.Marks = doc.Structural
			}
			line, head := &grid.Rows[i], name
			if e.Method == worontzoff.Euler {
				line, head = &grid.Rows[j], e.power(power)
			}
			line.Head, line.Cells = doc.Math(head), append(line.Cells, cell)
		}
		if e.Method != worontzoff.Euler {
			name = e.power(order - 1 - i)
		}
		grid.Heads = append(grid.Heads, name)
	}
	return copyable("tableau", grid)
}

// reading says how the method reads the identity at a common root.
func (e elimination) reading() []doc.Block {
	m, n := inOrder(e.roles, e.F.Degree(e.X), e.G.Degree(e.X))
	gap := max(m-n, n-m)
	blocks := []doc.Block{e.Para("reading."+string(e.Method), e.X, e.root, len(e.Rows), m, n, e.high, e.low, e.formula(e.low+"(α)"))}
	switch {
	case e.Method == worontzoff.Bezout && gap == 0:
		blocks = append(blocks, e.Para("reading.symmetric"))
	case (e.Method == worontzoff.Bezout || e.Method == worontzoff.BezoutUnreduced) && gap > 0:
		blocks = append(blocks, e.Para(e.Lang.Plural("reading.unequal", gap), gap, e.low))
	case !e.Over.IsOne():
		blocks = append(blocks, e.Para("reading.over", e.Over))
	case e.Method == worontzoff.Roots:
		blocks = append(blocks, e.inverse(e.F.Lead(e.X))...)
	}
	return blocks
}

// matrixStep draws the matrix after the reasons for it, and gives its determinant.
func (e elimination) matrixStep(reasons []doc.Block) doc.Block {
	if e.Method != worontzoff.Euler && e.Method != worontzoff.Roots {
		reasons = append(reasons, e.Para("reading.singular", e.root, e.powersOfRoot()))
	}
	return doc.Step{Title: e.text("method.resultant." + string(e.Method)), Blocks: append(reasons, e.figure(e.grid(nil)))}
}

// powersOfRoot lists the powers of the common root, from that of the first column down to 1.
func (e elimination) powersOfRoot() typeset.Formula {
	var powers []typeset.Formula
	for k := len(e.Rows) - 1; k >= 0; k-- {
		powers = append(powers, e.poly(poly.Power(e.root, k)))
	}
	return elided(powers)
}

// figure is the grid of the matrix with its determinant, and an offer to work that out.
func (e elimination) figure(grid doc.Block) doc.Block {
	return mainFigure(grid, e.Display("D = #1", e.determinant), doc.Live(func(view doc.View) []doc.Block {
		return e.offerDeterminant(view, "det", e.formula("D"), e.Matrix, e.determinant)
	}))
}

// factor writes the factor between the determinant and the resultant, with a and b for the leading coefficients.
func (e elimination) factor(a, b typeset.Formula) typeset.Formula {
	var parts []typeset.Formula
	for i, base := range []typeset.Formula{a, b} {
		if power := []int{e.Factor.PowerF, e.Factor.PowerG}[i]; power != 0 {
			parts = append(parts, typeset.Factor(typeset.Raise(base, power)))
		}
	}
	if e.Factor.Sign < 0 {
		return typeset.Negative(typeset.Product(parts...))
	}
	return typeset.Product(parts...)
}

func (e elimination) factorInLetters() typeset.Formula {
	return e.factor(e.formula("#1_#2", letterOf[e.high], e.F.Degree(e.X)), e.formula("#1_#2", letterOf[e.low], e.G.Degree(e.X)))
}

// conclusion goes from the determinant to the resultant r.
func (e elimination) conclusion(r poly.Poly) doc.Block {
	in, swapSign := e.Numbers, poly.Int(int64(e.SwapSign()))
	ordered, ratio := in.Mul(r, swapSign), in.Mul(e.Ratio(), swapSign)
	lead := e.F.Lead(e.X)
	var blocks []doc.Block
	worked := e.formula("D")
	switch f := e.Factor; {
	case f == worontzoff.Factor{Sign: 1} || e.Method == worontzoff.Roots && lead.IsOne():
		blocks = []doc.Block{e.Para("worontzoff.itself")}
	case f.PowerF == 0 && f.PowerG == 0:
		blocks, worked = []doc.Block{e.Para("worontzoff.sign", e.F.Degree(e.X))}, typeset.Negative(worked)
	case f.PowerF < 0:
		power := typeset.Raise(e.poly(lead), -f.PowerF)
		blocks, worked = []doc.Block{e.Para("worontzoff.product", e.high, e.low)}, e.formula("@1 D", power)
	default:
		key := "worontzoff.extraneous"
		if e.Method == worontzoff.Roots {
			key = "worontzoff.cleared"
		}
		blocks = append([]doc.Block{e.Para(key, e.factorInLetters(), ratio)}, e.inverse(ratio)...)
		worked = e.dividedBy(worked, ratio)
	}
	blocks = append(blocks, doc.Chain(e.resultantOf(e.roles), worked, e.poly(ordered)))
	if e.Swapped {
		blocks = append(blocks, e.Para("worontzoff.unswap", e.F.Degree(e.X), e.G.Degree(e.X), e.SwapSign()),
			e.Display("#1 = #2", e.resultantOf(rolesOf(false)), r))
	}
	if r.IsZero() {
		f, g := inOrder(e.roles, e.F, e.G)
		blocks = append(blocks, e.offer("offer.gcd", request.Request{Op: "gcd", Method: "sylvester"}, f, g))
	}
	return e.step("worontzoff.conclusion-title", blocks...)
}

// comparison is a fold that runs every method: when it is opened if that is cheap, and otherwise when the reader asks.
func (e elimination) comparison(r poly.Poly) doc.Block {
	const cheapOrder = 12
	m, n := inOrder(e.roles, e.F.Degree(e.X), e.G.Degree(e.X))
	return e.fold("compare.title", e.Para("compare.intro", e.resultantOf(e.roles), m, n), doc.Live(func(view doc.View) []doc.Block {
		if m+n <= cheapOrder && small(r) {
			return []doc.Block{e.everyMethod(r)}
		}
		button, on := e.toggle(view, "compare", "compare.run")
		if on {
			return []doc.Block{button, e.everyMethod(r)}
		}
		return []doc.Block{button}
	}))
}

func (e elimination) everyMethod(r poly.Poly) doc.Block {
	table := doc.Table{Caption: e.text("compare.title"),
		Head: []doc.Text{e.text("compare.method"), e.text("compare.order"), e.text("compare.determinant"), e.text("compare.factor")}}
	for _, method := range worontzoff.Methods() {
		other := elimination{Writer: e.Writer, System: worontzoff.NewSystemIn(e.Numbers, e.F, e.G, e.X, method), roles: e.roles}
		determinant, resultant := other.Solve()
		MustAgree("the resultant", e.Numbers.Mul(resultant, poly.Int(int64(e.SwapSign()))), r)
		factor := e.math("#1", other.factorInLetters())
		if other.Factor.PowerF != 0 || other.Factor.PowerG != 0 {
			factor = e.math("#1 = #2", other.factorInLetters(), other.Ratio())
		}
		table.Rows = append(table.Rows, doc.TableRow{Marked: method == e.Method, Cells: []doc.Text{
			e.text("method.resultant." + string(method)), e.math("#1", len(other.Rows)), e.math("#1", determinant), factor}})
	}
	return table
}
