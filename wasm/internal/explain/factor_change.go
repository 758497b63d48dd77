package explain

import (
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// change tells the steps on a simpler polynomial, without titles, between the way there and the way back.
func (l *lesson) change(step school.Step, c school.Change) []doc.Block {
	of, inner := l.SchoolForm(step.Of), l.inner(c)
	simpler := inner.SchoolForm(c.Poly)
	var there, back doc.Block
	switch step.Rule {
	case school.Substitution:
		there, back = l.Para("school.put", l.assignments(c), of, simpler), l.Para("school.put-back")
	case school.ThroughComplexes:
		inner.Numbers = l.Numbers.Complex()
		there, back = l.Para("school.through-complexes", of), l.Para("school.back-to-reals")
	case school.Homogeneous:
		there, back = l.Para("school.homogeneous", of, l.assignments(c), simpler), l.Para("school.homogeneous-back", c.Letters[0])
	case school.Reciprocal:
		x, half := c.Values[0].Poly, c.Poly.Poly.Degree(c.Letters[0])
		sum, squares := l.reciprocalSums(c.Letters[0], x)
		divided := doc.Chain(typeset.Fraction(of, l.poly(x.Pow(half))), l.symmetricSum(step.Of, x, half), simpler)
		return slices.Concat([]doc.Block{l.Para("school.reciprocal", x.Pow(half), sum, squares), divided}, inner.untitled(c.Result),
			[]doc.Block{l.Para("school.reciprocal-back", x.Pow(half))})
	}
	return slices.Concat([]doc.Block{there}, inner.untitled(c.Result), []doc.Block{back})
}

// reciprocalSums writes u = x + 1/x, and what that makes of x² + 1/x².
func (l *lesson) reciprocalSums(u string, x poly.Poly) (sum, squares typeset.Formula) {
	return l.formula(`#1 = #2 + \frac{1}{#2}`, u, x), l.formula(`#2^2 + \frac{1}{#2^2} = #1^2 - 2`, u, x)
}

// symmetricSum writes a reciprocal polynomial over xᵐ as a sum of multiples of xᵏ + 1/xᵏ.
func (l *lesson) symmetricSum(f school.Form, x poly.Poly, m int) typeset.Formula {
	in, coeffs := f.Field(), f.Value().Coeffs(x.Vars()[0])
	var terms []typeset.Formula
	for k := m; k > 0; k-- {
		if c := coeffs[m+k]; !c.IsZero() {
			terms = append(terms, in.Scaled(c, l.formula(`(#1 + \frac{1}{#1})`, x.Pow(k))))
		}
	}
	if !coeffs[m].IsZero() {
		terms = append(terms, in.Formula(coeffs[m]))
	}
	return typeset.Sum(terms...)
}

// inner is the lesson on the simpler polynomial of a change, which has no name.
func (l *lesson) inner(c school.Change) *lesson {
	inner := *l
	if len(c.Letters) > 0 && c.Poly.Poly.Has(c.Letters[0]) {
		inner.Main = c.Letters[0]
	}
	inner.name, inner.whole, inner.changed = "", inner.SchoolForm(c.Result.Start), false
	return &inner
}

func (l *lesson) assignments(c school.Change) doc.Text {
	var all []doc.Text
	for i, letter := range c.Letters {
		all = append(all, l.math("#1 = #2", letter, l.SchoolForm(c.Values[i])))
	}
	return l.Lang.List("list.and", all...)
}
