package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/worontzoff"
	"eliminant/wasm/internal/doc"
)

// Discriminant gives the discriminant d of f, and says what it means.
func (w Writer) Discriminant(f, d poly.Poly) Answer {
	in, derivative := w.Numbers, w.Numbers.Derivative(f, w.Main)
	a := Answer{Answer: []doc.Block{w.result(w.formula(`\disc_#1(f)`, w.Main), w.poly(d))}, Check: w.schoolDiscriminant(f, d)}
	switch degree := f.Degree(w.Main); {
	case d.IsZero():
		common := w.commonFactor(f, derivative)
		a.Answer = append(a.Answer, w.Para("disc.zero", common))
		a.Check = append(a.Check, w.multipleOf(common, w.formula("f"), f), w.multipleOf(common, w.formula("f′"), derivative))
	case !numbers.IsNumber(d):
		meaning := w.Para("disc.condition")
		if lead := f.Lead(w.Main); !numbers.IsNumber(lead) {
			meaning = w.Para("disc.condition-lead", lead)
		}
		a.Answer = slices.Concat(a.Answer, []doc.Block{meaning}, w.whereZero(d), []doc.Block{w.offerConditions(f, derivative)})
	case degree == 1:
	case degree > 3 || in.Kind() == numbers.Modular || hasParameters(w.Main, f) || !in.IsReal(f):
		a.Answer = append(a.Answer, w.Para("disc.nonzero"))
	case in.Sign(d) > 0:
		a.Answer = append(a.Answer, w.Para("disc.positive"))
	default:
		a.Answer = append(a.Answer, w.Para("disc.negative"))
	}
	return a
}

// whereZero lists the values of the one parameter of d at which it vanishes, if they are few and have closed forms.
func (w Writer) whereZero(d poly.Poly) []doc.Block {
	const highestDegree = 8
	letters := numbers.Vars(d)
	if len(letters) > 1 || d.Degree(letters[0]) > highestDegree || !small(d) || w.Numbers.Kind() == numbers.Modular {
		return nil
	}
	var values []doc.Text
	for _, root := range algebraic.Roots(w.Numbers, d, letters[0]) {
		if !root.IsClosed() {
			return nil
		}
		values = append(values, w.math("#1 = #2", letters[0], root.Formula()))
	}
	return []doc.Block{w.Para("disc.values", w.Lang.List("list.or", values...))}
}

// schoolDiscriminant checks d by the usual formula, for a quadratic or for x³ + px + q.
func (w Writer) schoolDiscriminant(f, d poly.Poly) []doc.Block {
	var key string
	var worked typeset.Formula
	var value poly.Poly
	switch c := f.Coeffs(w.Main); {
	case len(c) == 3:
		key, worked = "disc.quadratic", w.formula("#2^2 - 4·@3·@1", c[0], c[1], c[2])
		value = c[1].Pow(2).Sub(poly.Product(poly.Int(4), c[2], c[0]))
	case len(c) == 4 && c[3].IsOne() && c[2].IsZero():
		key, worked = "disc.cubic", w.formula("-4·#2^3 - 27·#1^2", c[0], c[1])
		value = poly.Int(-4).Mul(c[1].Pow(3)).Sub(poly.Int(27).Mul(c[0].Pow(2)))
	default:
		return nil
	}
	MustAgree("the discriminant", w.Numbers.Reduce(value), d)
	if len(numbers.Vars(f)) > 2 { // f is then much like the formula itself
		return nil
	}
	return []doc.Block{w.Para(key), doc.Chain(worked, w.poly(d))}
}

// SpecialDiscriminant explains a discriminant that needs no tableau, or returns nil if that of f does.
func (w Writer) SpecialDiscriminant(f poly.Poly) []doc.Block {
	switch {
	case f.Degree(w.Main) == 1:
		return []doc.Block{w.step("gcd.special", w.Para("disc.linear"))}
	case w.Numbers.Derivative(f, w.Main).IsZero():
		return []doc.Block{w.step("disc.derive-title", w.Para("disc.derive"), w.Para("disc.no-derivative"))}
	}
	return nil
}

// DiscriminantSteps tells how s, Sylvester's system of f and f′ with the given determinant, gave the discriminant d.
func (w Writer) DiscriminantSteps(s worontzoff.System, determinant, d poly.Poly) []doc.Block {
	in, e := w.Numbers, w.eliminationOf(s, determinant)
	m, lead := s.F.Degree(w.Main), s.F.Lead(w.Main)
	sign := poly.Int(-1).Pow(m * (m - 1) / 2)
	lost := m - 1 - s.G.Degree(w.Main) // Modulo p, the degree of f′ may fall short.
	MustAgree("the discriminant", in.Mul(determinant, sign, in.Pow(lead, lost)), in.Mul(d, lead))
	grid := e.grid(func(row worontzoff.Row, name typeset.Formula) typeset.Formula {
		if row.Kind == worontzoff.ShiftedG {
			return w.shifted(row.Index, w.formula("f′"))
		}
		return name
	})
	last, value := []doc.Block{w.Para("disc.sign", m, sign)}, w.formula("D")
	switch {
	case lead.IsOne():
	case lost == 0:
		last = append(last, w.Para("disc.divide", lead))
		last = append(last, w.inverse(lead)...)
		value = w.dividedBy(value, lead)
	default:
		last = append(last, w.Para("disc.lost", lead, lost))
		value = in.Scaled(in.Pow(lead, lost-1), value)
	}
	return []doc.Block{
		w.step("disc.derive-title", w.Para("disc.derive"), w.Display("f′ = #1", w.collected(s.G))),
		w.step("disc.tableau-title", w.Para("disc.tableau", w.Main), e.figure(grid)),
		w.step("disc.last-title", append(last, doc.Chain(w.formula(`\disc(f)`), typeset.Scaled(sign, value), w.poly(d)))...),
	}
}
