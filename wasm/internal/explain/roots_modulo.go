package explain

import (
	"slices"

	"eliminant/algebra/congruence"
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

func (w Writer) congruent(left, right any) typeset.Formula {
	return w.formula(`#1 ≡ #2 \quad (\mod #3)`, left, right, w.modulus())
}

// RootsModulo gives the roots of a congruence.
func (w Writer) RootsModulo(e Equation, found []school.Zero) Answer {
	const mostOnTheirOwnLines = 4
	a := Answer{Given: []doc.Block{doc.Display{Formula: e.Stated}}}
	blocks := []doc.Block{w.Para(w.Lang.Plural("modulo.count", len(found)), len(found), w.modulus())}
	switch {
	case len(found) == 0:
		blocks = []doc.Block{w.Para("modulo.none", w.modulus())}
	case len(found) <= mostOnTheirOwnLines || slices.ContainsFunc(found, func(z school.Zero) bool { return z.Multiplicity > 1 }):
		for _, zero := range found {
			blocks = append(blocks, w.withMultiplicity(w.formula("#1 ≡ #2", w.Main, zero.Value.Poly), zero.Multiplicity))
		}
	default:
		var values []doc.Text
		for _, zero := range found {
			values = append(values, doc.Words(zero.Value.Poly.String()))
		}
		blocks = append(blocks, doc.Para{Text: commas(values)})
	}
	a.Answer = []doc.Block{results(blocks...)}
	return a
}

// CongruenceSteps tells how a rule found the roots of f modulo n.
func (w Writer) CongruenceSteps(f poly.Poly, c school.Congruence) []doc.Block {
	var steps []doc.Block
	switch detail := c.Detail.(type) {
	case school.Linear:
		return []doc.Block{w.step("modulo.linear-title", w.linearCongruence(detail, c.Roots)...)}
	case school.Quadratic:
		steps = append(steps, w.step("rule.discriminant", w.quadraticModulo(detail)...))
	case []poly.Poly:
		steps = append(steps, w.step("modulo.trial-title", w.valuesModulo(f, detail, c.Roots)...))
	}
	if w.Numbers.IsField() && slices.ContainsFunc(c.Roots, func(z school.Zero) bool { return z.Multiplicity > 1 }) {
		steps = append(steps, w.step("modulo.multiplicities-title", w.Para("modulo.multiplicities", w.Main),
			doc.Display{Formula: w.congruent(f, w.SchoolForm(c.Factored))}))
	}
	return steps
}

func (w Writer) linearCongruence(l school.Linear, found []school.Zero) []doc.Block {
	x := poly.Var(w.Main)
	blocks := []doc.Block{doc.Display{Formula: w.congruent(l.A.Mul(x), l.B)}}
	if found == nil {
		return append(blocks, w.Para("modulo.linear-none", l.GCD, l.A, w.modulus(), l.B))
	}
	reduced, a := w.In(l.Reduced), l.A.Quo(l.GCD)
	if !l.GCD.IsOne() {
		blocks = append(blocks, w.Para("modulo.linear-divide", l.GCD, l.A, w.modulus(), l.B),
			doc.Display{Formula: reduced.congruent(a.Mul(x), l.B.Quo(l.GCD))})
	}
	if !a.IsOne() {
		blocks = append(blocks, reduced.inverse(a)...)
		blocks = append(blocks, w.Para("modulo.linear-multiply"), doc.Display{Formula: reduced.congruent(x, l.Root)})
	}
	if !l.GCD.IsOne() {
		blocks = append(blocks, w.Para("modulo.linear-lift", reduced.modulus(), l.GCD, w.modulus()))
	}
	return blocks
}

func (w Writer) quadraticModulo(q school.Quadratic) []doc.Block {
	blocks := []doc.Block{w.Para("modulo.discriminant"),
		doc.Display{Formula: w.congruent(w.formula("Δ = #2^2 - 4·#1·#3", q.A.Poly, q.B.Poly, q.C.Poly), q.Discriminant.Poly)}}
	if q.Roots == nil {
		return append(blocks, w.Para("modulo.no-square", w.modulus()))
	}
	twiceA := w.Numbers.Add(q.A.Poly, q.A.Poly)
	inverse, _ := w.Numbers.Invert(twiceA) // the prime is odd
	var values []doc.Text
	for _, root := range q.Roots {
		values = append(values, w.math("#1 ≡ #2", w.Main, root.Poly))
	}
	blocks = append(blocks, w.Para("modulo.square", q.Discriminant.Poly, q.SquareRoot.Poly, twiceA))
	blocks = append(blocks, w.inverse(twiceA)...)
	formula := w.formula("#1·(#2 ± #3)", inverse, q.B.Poly.Neg(), q.SquareRoot.Poly)
	return append(blocks, doc.Display{Formula: w.congruent(w.Main, formula)}, w.Para("roots.so", w.Lang.List("list.or", values...)))
}

// valuesModulo lists the value of f at each residue, in rows that fit a phone.
func (w Writer) valuesModulo(f poly.Poly, values []poly.Poly, found []school.Zero) []doc.Block {
	const perRow, mostListed = 8, 48
	if len(values) > mostListed {
		residues := make([]integer.Int, len(found))
		for i, zero := range found {
			residues[i], _ = zero.Value.Poly.Integer()
		}
		return []doc.Block{w.Para("modulo.trial-many", f, len(values)-1, w.residueList(residues))}
	}
	blocks := []doc.Block{w.Para("modulo.trial", f, w.modulus())}
	rows := (len(values) + perRow - 1) / perRow
	width := (len(values) + rows - 1) / rows
	for from := 0; from < len(values); from += width {
		table := doc.Table{Caption: w.text("modulo.trial-title"), Head: []doc.Text{w.math("#1", w.Main)},
			Rows: []doc.TableRow{{Cells: []doc.Text{w.math("f(#1)", w.Main)}}}}
		for at := from; at < min(from+width, len(values)); at++ {
			table.Head = append(table.Head, w.math("#1", at))
			table.Rows[0].Cells = append(table.Rows[0].Cells, w.math("#1", values[at]))
		}
		blocks = append(blocks, table)
	}
	if len(found) == 0 {
		return append(blocks, w.Para("modulo.trial-none"))
	}
	blocks = append(blocks, w.Para("modulo.trial-zeros"))
	if len(found) > f.Degree(w.Main) {
		blocks = append(blocks, w.Para("modulo.more-than-degree", w.modulus()))
	}
	return blocks
}

// residueList lists the first few of some residues.
func (w Writer) residueList(values []integer.Int) doc.Text {
	if len(values) == 0 {
		return w.text("modulo.no-root")
	}
	var items []doc.Text
	for _, value := range values[:min(len(values), mostRootsShown)] {
		items = append(items, w.math("#1", poly.FromInteger(value)))
	}
	if len(values) > mostRootsShown {
		items = append(items, doc.Words("…"))
	}
	return commas(items)
}

// PrimePowerSteps tells how the roots of f modulo a composite number come from those modulo its primes.
func (w Writer) PrimePowerSteps(f poly.Poly, r congruence.Result) []doc.Block {
	const mostLevels = 16
	var powers []typeset.Formula
	table := doc.Table{Caption: w.text("modulo.powers-title"), Head: []doc.Text{w.text("modulo.modulus"), w.text("modulo.roots")}}
	lifts := false
	for _, part := range r.Parts {
		prime := w.In(numbers.System{}).poly(poly.FromInteger(part.Prime))
		powers = append(powers, typeset.Raise(prime, len(part.Levels)))
		lifts = lifts || len(part.Levels) > 1
		for k, level := range part.Levels {
			if isLast := k == len(part.Levels)-1; k < mostLevels || isLast {
				cells := []doc.Text{doc.Math(typeset.Raise(prime, k+1)), w.residueList(level)}
				table.Rows = append(table.Rows, doc.TableRow{Cells: cells, Marked: isLast})
			}
		}
	}
	blocks := []doc.Block{w.Para("modulo.powers", w.math("#1 = #2", w.modulus(), typeset.Product(powers...)), f)}
	if lifts {
		blocks = append(blocks, w.Para("modulo.lift"))
	}
	steps := []doc.Block{w.step("modulo.powers-title", append(blocks, table)...)}
	switch {
	case len(r.Parts) == 1:
		return steps
	case len(r.Roots) == 0:
		return append(steps, w.Para("modulo.powers-none", w.modulus()))
	}
	return append(steps, w.step("modulo.combine-title", w.Para("modulo.combine", w.modulus(), w.residueList(r.Roots))))
}
