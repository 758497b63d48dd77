package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

func (l solvingLesson) extractionTitle(e school.Extraction) doc.Text {
	switch e.N {
	case 2:
		return l.text("move.square-root")
	case 3:
		return l.text("move.cube-root")
	}
	return l.text("move.nth-root", e.N)
}

// eitherSign writes ±value, or value alone if its opposite is not meant.
func eitherSign(e school.Extraction, value typeset.Formula) typeset.Formula {
	if len(e.Values) == 2 {
		return typeset.Template("±@1", value)
	}
	return value
}

func (l solvingLesson) extracted(e school.Extraction) typeset.Formula {
	return eitherSign(e, l.SchoolForm(e.Values[0]))
}

// radical writes the root of a real number before it is simplified: √12, or i√12 for −12.
func (l solvingLesson) radical(e school.Extraction) typeset.Formula {
	in, of := e.Of.Field(), e.Of.Poly
	switch {
	case e.N%2 == 1 || in.Sign(of) >= 0:
		return typeset.Radical(in.Formula(of), e.N)
	case of.Neg().IsOne():
		return l.formula("i")
	}
	return l.formula(`i \sqrt{#1}`, in.Formula(of.Neg()))
}

// extraction takes the root of both sides, or says why that gives nothing.
func (l solvingLesson) extraction(e school.Extraction) []doc.Block {
	base, of := l.SchoolForm(e.Base), l.SchoolForm(e.Of)
	switch {
	case e.Values == nil && e.Refused == numbers.Real:
		return []doc.Block{l.Para("roots.negative-power", typeset.Raise(base, e.N), of)}
	case e.Values == nil:
		return []doc.Block{l.Para("roots.irrational", l.radical(e))}
	case e.Parts != nil:
		return append(l.cartesian(e.Of.Poly, e.Parts), doc.Chain(base, l.extracted(e)))
	}
	return []doc.Block{chain(base, eitherSign(e, l.radical(e)), l.extracted(e))}
}

// cartesian finds the square root of a complex number by its real and imaginary parts.
func (l *lesson) cartesian(of poly.Poly, c *school.RootParts) []doc.Block {
	letters := l.freshLetters("pqstvw", 2)
	w, p, q := l.In(c.Numbers), letters[0], letters[1]
	return []doc.Block{
		w.Para("roots.cartesian", w.math("(#1 + i #2)^2 = #3", p, q, of), w.math("#1^2 - #2^2 = #3", p, q, c.Re),
			w.math("2 #1 #2 = #3", p, q, c.Im), w.math("#1^2 + #2^2 = #3", p, q, c.Size)),
		w.Para("roots.cartesian-parts", w.math("#1^2 = #2", p, c.Numbers.Mul(c.A, c.A)),
			w.math("#1 = #2", p, c.A), w.math("#1 = #2", q, c.B)),
	}
}

// withCoefficients names a, b and c, and works out the discriminant.
func (l solvingLesson) withCoefficients(q school.Quadratic) (blocks []doc.Block, letters []string) {
	letters = l.freshLetters("abcABC", 3)
	var values []doc.Text
	for i, c := range []school.Form{q.A, q.B, q.C} {
		values = append(values, l.math("#1 = #2", letters[i], l.SchoolForm(c)))
	}
	sides := slices.Insert(l.discriminantOf(q), 1, l.formula("#2^2 - 4 #1 #3", letters[0], letters[1], letters[2]))
	return []doc.Block{l.Para("roots.coefficients", l.Lang.List("list.and", values...)), doc.Chain(sides...)}, letters
}

// byFormula works through the quadratic formula.
func (l solvingLesson) byFormula(q school.ByFormula) []doc.Block {
	blocks, letters := l.withCoefficients(q.Quadratic)
	x, a, b := typeset.Var(l.Var), letters[0], letters[1]
	minusB, twiceA := q.B.Field().Formula(q.B.Poly.Neg()), q.A.Field().Formula(q.A.Poly.Add(q.A.Poly))
	switch {
	case q.Roots == nil && q.Root.Refused == numbers.Real:
		return append(blocks, l.Para("roots.negative-discriminant"))
	case q.Roots == nil:
		return append(blocks, l.Para("roots.irrational-discriminant"))
	case len(q.Roots) == 1:
		sides := []typeset.Formula{x, l.formula(`\frac{-#2}{2 #1}`, a, b), typeset.Fraction(minusB, twiceA), l.SchoolForm(q.Roots[0])}
		return append(blocks, l.Para("roots.zero-discriminant"), chain(sides...))
	}
	over := func(numerator, root, denominator typeset.Formula) typeset.Formula {
		return l.formula(`\frac{#1 ± @2}{#3}`, numerator, root, denominator)
	}
	general, squareRoots := l.formula(`\sqrt{Δ}`), []typeset.Formula{l.SchoolForm(q.SquareRoot)}
	if q.Root.Parts != nil {
		general = l.formula("δ")
		blocks = slices.Concat(blocks, l.cartesian(q.Root.Of.Poly, q.Root.Parts), []doc.Block{l.Para("roots.delta", squareRoots[0])})
	} else {
		squareRoots = slices.Insert(squareRoots, 0, l.radical(q.Root))
		if q.Discriminant.Field().Sign(q.Discriminant.Poly) < 0 {
			general = l.formula(`i \sqrt{-Δ}`)
			blocks = append(blocks, l.Para("roots.complex-discriminant"))
		}
	}
	sides := []typeset.Formula{x, over(l.formula("-#1", b), general, l.formula("2 #1", a))}
	for _, root := range squareRoots {
		sides = append(sides, over(minusB, root, twiceA))
	}
	values := l.Lang.List("list.or", l.math("#1 = #2", x, l.SchoolForm(q.Roots[0])), l.math("#1 = #2", x, l.SchoolForm(q.Roots[1])))
	return append(blocks, chain(sides...), l.Para("roots.so", values))
}

// polarRoots lists the roots of xⁿ = a on their circle, or all but one of them for a geometric sum.
func (l solvingLesson) polarRoots(e school.Equation, c school.Circle) []doc.Block {
	k := freshLetter("kjm", l.used)
	equation := l.formula("#1^#2 = #3", c.Var, c.N, l.SchoolForm(c.Power))
	opening := l.text("roots.unity")
	switch {
	case e.Right.Poly.IsZero():
		factor := poly.Power(c.Var, c.N).Sub(c.Power.Poly).Quo(e.Left.Poly)
		opening = l.text("roots.geometric", factor, equation, factor.Coeff(c.Var, 0).Neg())
	case !c.Power.Poly.IsOne():
		opening = l.text("roots.polar", l.formula("#1 = #2", equation, l.inPolar(c.Size.Numbers, c.Size.Poly, c.Angle)), c.N)
	}
	sentences := doc.Para{Text: inSequence(opening, l.text("roots.polar-general", l.generalRoot(c, k), k, c.N-1))}
	if c.Points == nil {
		return []doc.Block{sentences}
	}
	table := doc.Table{Caption: l.text("move.polar"), Head: []doc.Text{l.text("roots.polar-form"), l.text("roots.algebraic-form")}}
	for _, point := range c.Points {
		polar := l.inPolar(c.Radius.Numbers, c.Radius.Poly, listedAngle(c, point))
		value := l.SchoolForm(c.Root(point))
		if point.Angle.IsZero() {
			polar = value
		}
		table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{doc.Math(polar), doc.Math(value)}})
	}
	return []doc.Block{sentences, table}
}
