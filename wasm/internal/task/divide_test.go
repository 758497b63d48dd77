package task

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/truth"
)

func init() { trials["divide"], trials["ascending"] = divideTrial, ascendingTrial }

// divideTrial builds the dividend from its quotient and its remainder.
func divideTrial(t *rapid.T, method string) trial {
	s, extras := drawNumbers(t)
	highest := 3
	if method == "synthetic" {
		highest = 1
	}
	g, q := drawPolyIn(t, s, 1, highest, extras...), drawPolyIn(t, s, 0, 3, append(extras, poly.Var("a"))...)
	r := drawPolyIn(t, s, 0, 2, extras...).Truncate("x", g.Degree("x"))
	one := divisionTrial(t, s, s.Add(s.Mul(g, q), r), g, q, r)
	root := s.Quo(s.Neg(g.Coeff("x", 0)), g.Lead("x"))
	one.Solution(map[string]typeset.Formula{"x": s.Formula(root)})
	one.Supposed = []string{`a.* = 0$`} // when a remainder with a letter vanishes
	one.Visit = checkSyntheticTable
	return one
}

// checkSyntheticTable checks every product and every sum that is written.
func checkSyntheticTable(c *truth.Checker, block doc.Block) {
	grid, isGrid := block.(doc.Grid)
	if !isGrid || grid.Kind != doc.Synthetic {
		return
	}
	entries := func(row int) []doc.Cell {
		return slices.DeleteFunc(slices.Clone(grid.Rows[row].Cells), func(cell doc.Cell) bool { return cell.Formula.IsEmpty() })
	}
	root, coeffs, products, sums := entries(0)[0], entries(0)[1:], entries(1), entries(2)
	c.Claim("#1 = #2", coeffs[0].Formula, sums[0].Formula)
	for i, product := range products {
		c.Claim("(#1) (#2) = #3", root.Formula, sums[i].Formula, product.Formula)
		c.Claim("#1 + (#2) = #3", coeffs[i+1].Formula, product.Formula, sums[i+1].Formula)
	}
}

func ascendingTrial(t *rapid.T, _ string) trial {
	s, extras := drawNumbers(t)
	order := rapid.IntRange(0, 3).Draw(t, "order")
	g, q, r := drawPolyIn(t, s, 0, 2, extras...).Transpose("x"), drawPolyIn(t, s, 0, order), drawPolyIn(t, s, 0, 2, extras...)
	one := divisionTrial(t, s, s.Add(s.Mul(g, q), r.Shift("x", order+1)), g, q, r)
	one.Order = strconv.Itoa(order)
	one.Supposed = []string{`^x = 0$`}
	return one
}

func divisionTrial(t *rapid.T, s numbers.System, f, g, q, r poly.Poly) trial {
	one := trialIn(s, f, g)
	one.Layout = rapid.SampledFrom(Layouts).Draw(t, "layout")
	one.Bind("Q", q)
	one.Bind("R", r)
	for name, p := range map[string]poly.Poly{"f^*": f, "g^*": g, "Q^*": q, "R^*": r} {
		one.Bind(name, p.Transpose("x"))
	}
	one.AtLeast = 6
	return one
}

// The page starts on synthetic division whatever the divisor, so it must answer where the API refuses.
func TestThePageFallsBackToLongDivision(t *testing.T) {
	for g, want := range map[string]doc.GridKind{"x - 2": doc.Synthetic, "x^2 + 1": doc.Division} {
		r := problem{Op: "divide", F: "x^3", G: g, Method: "synthetic"}
		solved, failure := Run(request.Call{Request: r, Steps: true, ForPage: true}, Watcher{})
		if failure != nil {
			t.Fatalf("%s: %v", g, failure.Key)
		}
		steps := solved.Document.Steps
		figure, _ := doc.First(steps, nil, func(doc.Figure) bool { return true })
		grid, _ := doc.First(figure.Blocks, nil, func(doc.Grid) bool { return true })
		if _, saysSo := steps[0].(doc.Note); grid.Kind != want || saysSo != (want == doc.Division) {
			t.Errorf("%s: the figure is a %q, and the steps start with %v", g, grid.Kind, steps[0])
		}
	}
}
