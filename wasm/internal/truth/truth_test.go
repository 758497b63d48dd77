package truth

import (
	"testing"

	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

func check(facts Facts, blocks ...doc.Block) error {
	return Check(doc.Document{Steps: blocks}, facts, func(int) int { return 0 })
}

func display(pattern string) doc.Block { return doc.Display{Formula: typeset.Template(pattern)} }

func TestATruthPassesAndItsNeighbourFails(t *testing.T) {
	facts := Facts{Letters: []string{"a", "y"}, Complex: true, Defined: []string{"t"}}
	facts.Bind("f", syntax.MustParse("x^2 - 4"))
	facts.Bind("g", syntax.MustParse("x - a"))
	facts.Bind("h", syntax.MustParse("y^2 + 2"))
	facts.Bind("R_{1,2}", syntax.MustParse("7"))
	facts.Solution(map[string]typeset.Formula{"x": typeset.Int(2), "a": typeset.Int(3)})
	facts.Solution(map[string]typeset.Formula{"x": typeset.Int(-2), "a": typeset.Int(1)})
	for right, wrong := range map[string]string{
		`f = (x - 2) (x + 2)`:       `f = x - 2 (x + 2)`,
		`f(3) = 5, \quad f′(1) = 2`: `f(3) = 5, \quad f′(1) = 3`,
		`h(1) = 3`:                  `h(1) = y^2 + 2`,
		`\Res(f, g) = a^2 - 4`:      `\Res(f, g) = a^2 + 3`,
		`\Res_a(g, f) = f`:          `\Res_a(g, f) = 2 f`,
		`2 R_{1,2} = z = 14`:        `2 R_{1,2} = z = 15`,
		`\frac{4}{f} = \frac{1}{x - 2} - \frac{1}{x + 2}`: `\frac{4}{f} = \frac{1}{x - 2} + \frac{1}{x + 2}`,
		`\frac{1}{1 - x} = 1 + x + O(x^2)`:                `\frac{1}{1 - x} = 1 + x + O(x^3)`,
		`\sqrt{2} \sqrt{3} = \sqrt{6}`:                    `\sqrt{2} + \sqrt{3} = \sqrt{5}`,
		`\frac{2}{1 + i} = 1 - i`:                         `\frac{2}{1 + i} = 1 + i`,
		`3·5 ≡ 1 \quad (\mod 7)`:                          `3·4 ≡ 1 \quad (\mod 7)`,
		`x^3 ≡ 4 x \quad (\mod f)`:                        `x^3 ≡ 4 \quad (\mod f)`,
		`x = ±2`:                                          `x = 1 ± 1`,
		`(x, a) = (2, 3)`:                                 `(x, a) = (2, 1)`,
		`\deg g < \deg f`:                                 `\deg f ≤ 1`,
		`t = x^2, \quad f = t - 4`:                        `t = x^2, \quad f = t + 4`,
		`f ≠ 0`:                                           `f ≠ x^2 - 4`,
		`1 = 1`:                                           `1 = 1, \quad z = 2`,
	} {
		if err := check(facts, display(right)); err != nil {
			t.Errorf("%s: %v", right, err)
		}
		if check(facts, display(wrong)) == nil {
			t.Errorf("%s passes", wrong)
		}
	}
}

func TestIrrationalNumbers(t *testing.T) {
	pi := typeset.Name("π")
	for pattern, want := range map[string]bool{
		`2 \cos(\frac{#1}{5}) = \frac{1 + \sqrt{5}}{2}`: true, `2 \sin(\frac{#1}{5}) = \frac{1 + \sqrt{5}}{2}`: false,
		`e^{i #1/2} = i`: true, `e^{i #1} = 1`: false, `(2^{1/3})^3 = 2`: true,
		`\sqrt{2} ≈ #2`: true, `\sqrt{2} = #2`: false, `\sqrt{3} ≈ #2`: false,
	} {
		formula := typeset.Template(pattern, pi, typeset.Number("1,414"))
		if err := check(Facts{Complex: true}, doc.Display{Formula: formula}); (err == nil) != want {
			t.Errorf("%s: %v", pattern, err)
		}
	}
}

func TestCongruences(t *testing.T) {
	for pattern, want := range map[string]bool{
		`(x + 1)^5 = x^5 + 1`: true, `\frac{1}{2} = 3`: true, `\frac{1}{2} = 2`: false, `\frac{5}{5} = 1`: false,
	} {
		if err := check(Facts{Modulus: 5}, display(pattern)); (err == nil) != want {
			t.Errorf("%s: %v", pattern, err)
		}
	}
}

func TestEveryKindOfBlockIsRead(t *testing.T) {
	formula := typeset.Template
	row := func(head string, entries ...int) (r doc.GridRow) {
		r.Head = doc.Math(formula(head))
		for _, entry := range entries {
			r.Cells = append(r.Cells, doc.Cell{Formula: typeset.Int(entry)})
		}
		return r
	}
	for kind, with := range map[string]func(n int) doc.Block{
		"sentence": func(n int) doc.Block { return doc.Para{Text: doc.Math(formula("1 + 1 = #1", n))} },
		"button": func(n int) doc.Block {
			return doc.Fold{Blocks: []doc.Block{doc.Live(func(view doc.View) []doc.Block {
				if view["open"] == "" {
					return []doc.Block{doc.Buttons{Items: []doc.Button{{Set: doc.View{"open": "1"}}}}}
				}
				return []doc.Block{doc.Display{Formula: formula("2 = #1", n)}}
			})}}
		},
		"determinant": func(n int) doc.Block {
			return doc.Grid{Kind: doc.Determinant, Rows: []doc.GridRow{row("", 2, 1), row("", 4, 3)}, After: formula("= #1", n)}
		},
		"tableau": func(n int) doc.Block {
			return doc.Grid{Kind: doc.Tableau, Heads: []typeset.Formula{formula("x + 2")}, Rows: []doc.GridRow{row("1", n), row("x", 1)}}
		},
		"table": func(n int) doc.Block {
			return doc.Table{Head: []doc.Text{doc.Math(formula("k")), doc.Math(formula("a_k"))},
				Rows: []doc.TableRow{{Cells: []doc.Text{doc.Math(formula("1")), doc.Math(typeset.Int(n))}}}}
		},
	} {
		var facts Facts
		facts.BindFormula("a_1", typeset.Int(2))
		if err := check(facts, with(2)); err != nil {
			t.Errorf("%s: %v", kind, err)
		}
		if check(facts, display("1 = 1"), with(3)) == nil {
			t.Errorf("a false %s passes", kind)
		}
	}
}

func TestTooFewClaimsFail(t *testing.T) {
	if check(Facts{}, display("x + 1")) == nil || check(Facts{AtLeast: 2}, display("x = x")) == nil {
		t.Error("a document with too few claims passes")
	}
}
