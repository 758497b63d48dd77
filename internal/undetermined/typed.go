package undetermined

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
	"eliminant/internal/order"
)

// AsTyped returns d with its poles in the order of the typed factors that they divide, and their terms as in [Form].
// Over the rationals, a factor that was typed as 1 − x also keeps that sign.
func AsTyped(d partial.Decomposition, typed []poly.Poly) partial.Decomposition {
	places := map[string]int{} // a sort asks for each many times
	place := func(base poly.Poly) int {
		key := base.String()
		if _, known := places[key]; !known {
			places[key] = slices.IndexFunc(typed, func(p poly.Poly) bool {
				_, divides := d.Numbers.Divide(p, base)
				return divides
			})
		}
		return places[key]
	}
	d.Poles, d.Factored.Factors = slices.Clone(d.Poles), slices.Clone(d.Factored.Factors)
	order.Sort(d.Poles, func(a, b partial.Pole) int { return place(a.Of) - place(b.Of) })
	order.Sort(d.Factored.Factors, func(a, b factor.Factor) int { return place(a.Base) - place(b.Base) })
	for i := range d.Poles {
		d.Poles[i].Terms = slices.Clone(d.Poles[i].Terms)
		slices.Reverse(d.Poles[i].Terms)
	}
	for i, pole := range d.Poles {
		if d.Numbers.Kind() != numbers.Rational || pole.Base.Len() == 1 || !slices.ContainsFunc(typed, pole.Base.Neg().Equal) {
			continue
		}
		d.Poles[i] = opposite(pole)
		at := slices.IndexFunc(d.Factored.Factors, func(f factor.Factor) bool { return f.Base.Equal(pole.Base) })
		d.Factored.Factors[at].Base, d.Factored.Unit = pole.Base.Neg(), arith.Signed(d.Factored.Unit, pole.Power)
	}
	return d
}

// opposite writes the same terms over the opposite base.
func opposite(pole partial.Pole) partial.Pole {
	base, cofactor := pole.Base.Neg(), arith.Signed(pole.Cofactor, pole.Power)
	other := partial.Pole{Base: base, Of: base, Power: pole.Power, Cofactor: cofactor, Numbers: pole.Numbers}
	for _, term := range pole.Terms {
		term.Numerator = arith.Signed(term.Numerator, term.Power)
		other.Terms = append(other.Terms, term)
	}
	return other
}
