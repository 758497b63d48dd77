package explain

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// exponential writes e^(iπ·angle) for a rational angle, with a sign such as ± before the exponent if one is given.
func (w Writer) exponential(angle poly.Poly, sign string) typeset.Formula {
	if angle.Sign() < 0 {
		angle, sign = angle.Neg(), "-"
	}
	exponent := typeset.Scaled(angle.Numerator(), w.formula("i π"))
	if den := poly.FromInteger(angle.Denominator()); !den.IsOne() {
		exponent = w.formula("#1/#2", exponent, den)
	}
	return w.formula("e^{"+sign+"#1}", exponent)
}

// inPolar writes radius·e^(iπ·angle), where the radius is a number of the given field.
func (w Writer) inPolar(in numbers.System, radius, angle poly.Poly) typeset.Formula {
	return in.Scaled(radius, w.exponential(angle, ""))
}

// polar writes radius·e^(iπ·angle), and a real number as such.
func (l *lesson) polar(radius school.Form, angle poly.Poly, sign string) typeset.Formula {
	switch {
	case angle.IsZero():
		return l.SchoolForm(radius)
	case angle.IsOne():
		return l.In(radius.Numbers).poly(radius.Poly.Neg())
	}
	return radius.Numbers.Scaled(radius.Poly, l.exponential(angle, sign))
}

// circle lists the roots of xⁿ = a as exponentials, each beside its factor.
func (l *lesson) circle(step school.Step, c school.Circle) []doc.Block {
	of, k := l.SchoolForm(step.Of), freshLetter("kjm", l.used)
	equation := l.formula("#1^#2 = #3", c.Var, c.N, l.SchoolForm(c.Power))
	if !c.Angle.IsZero() {
		equation = l.formula("#1 = #2", equation, l.inPolar(c.Size.Numbers, c.Size.Poly, c.Angle))
	}
	general := l.generalRoot(c, k)
	blocks := []doc.Block{l.Para("school.circle", of, equation, general, k, c.N-1)}
	if c.Power.Poly.IsOne() {
		blocks[0] = l.Para("school.unity", of, general, k, c.N-1)
	}
	if f := step.Of.Value(); f.Degree(c.Var) < c.N {
		multiple := poly.Power(c.Var, c.N).Sub(c.Power.Poly)
		cofactor := multiple.Quo(f)
		blocks[0] = l.Para("school.circle-part", l.formula("@1 @2 = #3", cofactor, of, multiple), general, cofactor)
	}
	if step.Rule == school.ConjugatePairs {
		return append(blocks, l.conjugatePairs(c)...)
	}
	table := doc.Table{Caption: l.title(step), Head: []doc.Text{l.text("school.root"), l.text("school.value")}}
	for _, point := range c.Points {
		if isUsualAngle(point.Angle) {
			polar, value := l.polar(c.Radius, listedAngle(c, point), ""), l.SchoolForm(c.Root(point))
			table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{doc.Math(polar), doc.Math(value)}})
		}
	}
	if table.Rows == nil {
		return blocks
	}
	return append(blocks, table)
}

// isUsualAngle reports whether a fraction of π is off the real axis, and has a cosine that courses expect to be known.
func isUsualAngle(angle poly.Poly) bool {
	den, _ := angle.Denominator().Int64()
	return 2 <= den && den <= 6
}

// listedAngle is the angle of a point as the list for k = 0, 1, 2… has it.
func listedAngle(c school.Circle, point school.Point) poly.Poly {
	if point.Angle.Mul(poly.Int(int64(c.N))).Sub(c.Angle).Sign() < 0 {
		return point.Angle.Add(poly.Int(2))
	}
	return point.Angle
}

// exponentialFactors is the product of the x − r·e^(iθ).
func (l *lesson) exponentialFactors(c school.Circle) typeset.Formula {
	var factors []typeset.Formula
	for _, point := range c.Points {
		factor := l.SchoolForm(point.Factor)
		if !point.Angle.IsIntegral() {
			factor = l.formula("#1 - #2", c.Var, l.polar(c.Radius, listedAngle(c, point), ""))
		}
		factors = append(factors, typeset.Paren(factor))
	}
	return typeset.Product(factors...)
}

// conjugatePairs gives the real factor of each pair of roots, with its cosine in sight.
func (l *lesson) conjugatePairs(c school.Circle) []doc.Block {
	pair, joined := `(#1 - #2 e^{i θ}) (#1 - #2 e^{-i θ})`, `#1^2 - 2 #2 \cos(θ) #1 + #2^2`
	if c.Radius.Poly.IsOne() {
		pair, joined = `(#1 - e^{i θ}) (#1 - e^{-i θ})`, `#1^2 - 2 \cos(θ) #1 + 1`
	}
	letter := freshLetter("rq", l.used)
	identity := chain(l.formula(pair, c.Var, letter), l.formula(joined, c.Var, letter))
	in, r := c.Radius.Numbers, c.Radius.Poly
	table := doc.Table{Caption: l.text("rule.conjugate-pairs"), Head: []doc.Text{l.text("school.roots"), l.text("school.factor")}}
	for _, point := range c.Points {
		factor := l.SchoolForm(point.Factor)
		if !point.Angle.IsIntegral() {
			multipleOfPi := typeset.Scaled(point.Angle.Numerator(), l.formula("π"))
			angle := l.over(multipleOfPi, poly.FromInteger(point.Angle.Denominator()))
			middle := in.Scaled(r.Mul(poly.Int(-2)), l.formula(`\cos(#2) #1`, c.Var, angle))
			factor = typeset.Sum(l.formula("#1^2", c.Var), middle, in.Formula(in.Mul(r, r)))
		}
		table.Rows = append(table.Rows, doc.TableRow{Cells: []doc.Text{doc.Math(l.polar(c.Radius, point.Angle, "±")), doc.Math(factor)}})
	}
	return []doc.Block{l.Para("school.pairs"), identity, table}
}

// cyclotomicProduct names the factors of xⁿ ± 1.
func (l *lesson) cyclotomicProduct(of typeset.Formula, o school.Orders) []doc.Block {
	var names []typeset.Formula
	for _, order := range o.Orders {
		names = append(names, l.formula("Φ_#1", order))
	}
	multiple := l.poly(poly.Power(o.Var, o.N).Sub(poly.Int(1)))
	opening := l.text("school.divides-unity", of, multiple)
	if multiple.Text() == of.Text() {
		opening = l.text("school.is-unity", of)
	}
	return []doc.Block{l.Para("school.cyclotomic", opening, typeset.Product(names...))}
}

// generalRoot writes the k-th root on a circle.
func (l *lesson) generalRoot(c school.Circle, k string) typeset.Formula {
	turn := l.formula("e^{2 i #1 π/#2}", k, c.N)
	if !c.Angle.IsZero() {
		turns := poly.Var(k).Mul(poly.Int(2)).Add(c.Angle)
		turn = l.formula("e^{(#1) i π/#2}", turns.Numerator(), poly.FromInteger(turns.Denominator()).Mul(poly.Int(int64(c.N))))
	}
	return c.Radius.Numbers.Scaled(c.Radius.Poly, turn)
}
