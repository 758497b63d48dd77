package task

import (
	"slices"
	"strings"

	"pgregory.net/rapid"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/truth"
)

func init() { trials["solve"] = solveTrial }

// A planted system is made from its solutions, each of which gives x, y and perhaps z.
type planted struct {
	equations []poly.Poly
	solutions [][]poly.Poly
}

var unknownX, unknownY, unknownZ = poly.Var("x"), poly.Var("y"), poly.Var("z")

// plantedSystems take two different positive numbers.
var plantedSystems = []func(t *rapid.T, a, b poly.Poly) planted{
	func(t *rapid.T, a, b poly.Poly) planted { // a parabola or a cubic, and a line
		line, curve, xs := drawPoly(t, 1, 1), unknownX.Sub(a).Mul(unknownX.Sub(b)), []poly.Poly{a, b}
		if rapid.Bool().Draw(t, "is a cubic") {
			curve, xs = curve.Mul(unknownX.Add(a)), append(xs, a.Neg())
		}
		p := planted{equations: []poly.Poly{unknownY.Sub(line).Sub(curve), unknownY.Sub(line)}}
		for _, x := range xs {
			p.solutions = append(p.solutions, []poly.Poly{x, line.Substitute("x", x)})
		}
		return p
	},
	func(t *rapid.T, a, b poly.Poly) planted { // two circles
		circle := func(centre poly.Poly) poly.Poly {
			return unknownX.Sub(centre).Pow(2).Add(unknownY.Sub(centre).Pow(2)).Sub(a.Sub(centre).Pow(2)).Sub(b.Sub(centre).Pow(2))
		}
		centre := drawNumber(t)
		return planted{[]poly.Poly{circle(centre), circle(centre.Add(a))}, [][]poly.Poly{{a, b}, {b, a}}}
	},
	func(_ *rapid.T, a, b poly.Poly) planted { // in x² and y²
		u, v := unknownX.Pow(2).Sub(a.Pow(2)), unknownY.Pow(2).Sub(b.Pow(2))
		return planted{[]poly.Poly{u.Mul(a).Add(v), u.Sub(v.Mul(b))}, [][]poly.Poly{{a, b}, {a, b.Neg()}, {a.Neg(), b}, {a.Neg(), b.Neg()}}}
	},
	func(_ *rapid.T, a, b poly.Poly) planted { // a circle and a hyperbola
		circle := poly.Sum(unknownX.Pow(2), unknownY.Pow(2), a.Pow(2).Neg(), b.Pow(2).Neg())
		hyperbola := unknownX.Mul(unknownY).Sub(a.Mul(b))
		return planted{[]poly.Poly{circle, hyperbola}, [][]poly.Poly{{a, b}, {b, a}, {a.Neg(), b.Neg()}, {b.Neg(), a.Neg()}}}
	},
	func(_ *rapid.T, a, b poly.Poly) planted { // linear, with y of degree 1 in one and 3 in the other
		u, v := unknownX.Sub(a), unknownY.Sub(b)
		return planted{[]poly.Poly{u.Mul(a).Sub(v.Mul(b)), u.Pow(3).Add(v.Pow(3))}, [][]poly.Poly{{a, b}}}
	},
	func(t *rapid.T, a, b poly.Poly) planted { // three planes
		c := drawNumber(t)
		u, v, w := unknownX.Sub(a), unknownY.Sub(b), unknownZ.Sub(c)
		first := poly.Sum(u.Mul(a), v.Mul(drawNumber(t)), w.Mul(drawNumber(t)))
		second := poly.Sum(first.Mul(drawNumber(t)), v.Mul(b), w.Mul(drawNumber(t)))
		return planted{[]poly.Poly{first, second, poly.Sum(first, second, w.Mul(a))}, [][]poly.Poly{{a, b, c}}}
	},
	func(t *rapid.T, a, b poly.Poly) planted { // three numbers, from their symmetric functions
		c := drawNumber(t)
		sum := func(k int, ps ...poly.Poly) poly.Poly { return poly.Sum(ps[0].Pow(k), ps[1].Pow(k), ps[2].Pow(k)) }
		return planted{[]poly.Poly{
			sum(1, unknownX, unknownY, unknownZ).Sub(sum(1, a, b, c)),
			sum(2, unknownX, unknownY, unknownZ).Sub(sum(2, a, b, c)),
			sum(3, unknownX, unknownY, unknownZ).Sub(sum(3, a, b, c)),
		}, [][]poly.Poly{{a, b, c}, {a, c, b}, {b, a, c}, {b, c, a}, {c, a, b}, {c, b, a}}}
	},
}

func solveTrial(t *rapid.T, _ string) (one trial) {
	ab := rapid.SliceOfNDistinct(rapid.Int64Range(1, 5), 2, 2, rapid.ID).Draw(t, "two numbers")
	p := plantedSystems[rapid.IntRange(0, len(plantedSystems)-1).Draw(t, "kind")](t, poly.Int(ab[0]), poly.Int(ab[1]))
	var texts []string
	for _, e := range rapid.Permutation(p.equations).Draw(t, "order") {
		texts = append(texts, e.Mul(poly.Int(rapid.SampledFrom([]int64{1, -1, 2}).Draw(t, "scale"))).String())
	}
	if len(texts) == 2 && rapid.Bool().Draw(t, "as f and g") {
		one.F, one.G = texts[0], texts[1]
	} else {
		one.Equations = strings.Join(texts, "; ")
	}
	for _, solution := range p.solutions {
		// The letters s and p may be the sum and the product of two unknowns, and u may be x plus a multiple of y.
		for i, shear := range []int64{1, -1, 2} {
			a, b := solution[i%len(solution)], solution[(i+1)%len(solution)]
			values := map[string]typeset.Formula{"s": typeset.Of(a.Add(b)), "p": typeset.Of(a.Mul(b)),
				"u": typeset.Of(solution[0].Add(solution[1].Mul(poly.Int(shear))))}
			for v, value := range solution {
				values["xyz"[v:v+1]] = typeset.Of(value)
			}
			one.Solution(values)
		}
	}
	one.Letters, one.Defined, one.AtLeast, one.Visit = []string{"y", "z", "s", "p", "u"}, []string{"f", "g", "D"}, 5, checkTableOfValues
	return one
}

// checkTableOfValues claims that the values in a row belong together, by a sum that few other values would give.
func checkTableOfValues(c *truth.Checker, block doc.Block) {
	table, ok := block.(doc.Table)
	if !ok {
		return
	}
	for _, row := range table.Rows {
		var letters, values []typeset.Formula
		for i, head := range table.Head {
			if slices.Contains([]string{"x", "y", "z", "s", "p"}, head.String()) {
				weight := poly.Int(101).Pow(i)
				letters = append(letters, typeset.Scaled(weight, head[0].Math))
				values = append(values, typeset.Scaled(weight, typeset.Paren(row.Cells[i][0].Math)))
			}
		}
		if letters != nil {
			c.Claim("#1 = #2", typeset.Sum(letters...), typeset.Sum(values...))
		}
	}
}
