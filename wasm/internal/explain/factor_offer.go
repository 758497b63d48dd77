package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
)

// OfferToSplit says that factors over the rationals or the reals would split in larger numbers, with a button
// that asks r again there.
func (w Writer) OfferToSplit(r request.Request, f algebraic.Factorization) []doc.Block {
	const highest = 64 // degree past which a list of roots is no help
	var bases []poly.Poly
	for _, part := range f.Factors {
		bases = append(bases, part.Base)
	}
	kind, several := w.Numbers.Kind(), len(numbers.Vars(bases...)) > 1
	isTooHigh := func(p poly.Poly) bool { return p.TotalDegree() > highest }
	if kind == numbers.Complex || kind == numbers.Modular || slices.ContainsFunc(bases, isTooHigh) {
		return nil
	}
	larger, sign := numbers.Complexes(), "ℂ"
	r.Numbers = "complex"
	switch {
	case several && !slices.ContainsFunc(f.Factors, splitsWithI):
		return nil
	case !several && !slices.ContainsFunc(bases, func(p poly.Poly) bool { return p.Degree(numbers.MainVar(p)) > 1 }):
		return nil
	case !several && kind == numbers.Rational && slices.ContainsFunc(bases, splitsOverReals):
		larger, sign, r.Numbers = numbers.Reals(), "ℝ", "real"
	}
	button := doc.Button{Label: w.text("factor.offer", w.formula(sign)), Open: link.Link{Request: r}.String()}
	return []doc.Block{doc.Buttons{Label: w.text("factor.further", w.In(larger).overWhat()), Items: []doc.Button{button}}}
}

// splitsOverReals judges a rational polynomial in one variable that is irreducible.
func splitsOverReals(p poly.Poly) bool {
	c := p.Coeffs(poly.MainVar(p))
	return len(c) > 3 || len(c) == 3 && c[1].Pow(2).Sub(poly.Product(poly.Int(4), c[0], c[2])).Sign() > 0
}

// splitsWithI reports whether a short factor in several variables splits once its field has i.
// It is then a product of two conjugates, so each of its degrees is even.
func splitsWithI(part algebraic.Factor) bool {
	const most = 12 // terms, and degree
	p := part.Base
	hasOddDegree := func(v string) bool { return p.Degree(v)%2 != 0 }
	if p.Len() > most || p.TotalDegree() > most || slices.ContainsFunc(numbers.Vars(p), hasOddDegree) {
		return false
	}
	field := part.Field
	if field.Kind() == numbers.Rational {
		field = numbers.Complexes()
	}
	field, _, _ = field.Complex().I() // which a complex field always takes
	found, err := field.Factor(p, numbers.MainVar(p))
	return err == nil && len(found.Factors) > 1
}
