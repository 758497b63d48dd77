package partial

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// findPoles factors the denominator, and gives each factor that holds x a pole with no terms yet.
func (d *Decomposition) findPoles(x string) error {
	if kind := d.Numbers.Kind(); kind == numbers.Real || kind == numbers.Complex {
		d.split(x)
	} else {
		factored, err := d.Numbers.Factor(d.Denominator, x)
		if err != nil {
			return err
		}
		d.Factored = factored
	}
	if d.Apart {
		return nil
	}
	for _, f := range d.Factored.Factors {
		if f.Base.Has(x) {
			d.Poles = append(d.Poles, Pole{Base: f.Base, Power: f.Power, Numbers: d.Numbers, Of: f.Base})
		}
	}
	return nil
}

// split factors over the real or the complex numbers: in one field if that serves, and otherwise with the poles apart.
func (d *Decomposition) split(x string) {
	split := algebraic.Split(d.Numbers.Avoiding(numbers.Vars(d.Numerator)...), d.Denominator, x)
	d.Factored.Unit = split.Unit
	if field, factors, found := together(d.Numbers, split.Factors, x); found {
		d.Numbers, d.Factored.Factors = field, factors
		return
	}
	d.Apart = true
	for _, f := range split.Factors {
		if !slices.ContainsFunc(d.Factored.Factors, func(other factor.Factor) bool { return other.Base.Equal(f.Of) }) {
			d.Factored.Factors = append(d.Factored.Factors, factor.Factor{Base: f.Of, Power: f.Power})
		}
		if f.Base.Has(x) {
			d.Poles = append(d.Poles, Pole{Base: f.Base, Power: f.Power, Numbers: f.Field, Of: f.Of})
		}
	}
}

// mostGrowth bounds the degree of a common field over that of the coefficients.
const mostGrowth = 16

// together looks for one small field, above s, in which every factor is written as it is in its own.
func together(s numbers.System, split []algebraic.Factor, x string) (field numbers.System, factors []factor.Factor, found bool) {
	if len(split) > 0 && split[0].Roots == nil { // with several letters, they are in one field already
		for _, f := range split {
			factors = append(factors, factor.Factor{Base: f.Base, Power: f.Power})
		}
		return split[0].Field, factors, true
	}
	isNamed := func(f algebraic.Factor) bool { return len(f.Field.Names(f.Base)) > len(s.Names(f.Of)) }
	if slices.ContainsFunc(split, isNamed) || manySimplePoles(split, x) {
		return s, nil, false
	}
	field = s
	for _, f := range split {
		base := f.Of
		if !f.Base.Equal(f.Of) {
			field, base = movedTo(field, f)
		}
		if field.Degree() > mostGrowth*s.Degree() || field.Text(base, x) != f.Field.Text(f.Base, x) {
			return s, nil, false
		}
		factors = append(factors, factor.Factor{Base: base, Power: f.Power})
	}
	return field, factors, true
}

// manySimplePoles reports whether all poles are simple, and some come from a factor of degree above 2.
// One formula then gives all the terms of such a factor, and a common field would only cost time.
func manySimplePoles(split []algebraic.Factor, x string) bool {
	return !slices.ContainsFunc(split, func(f algebraic.Factor) bool { return f.Power > 1 || f.Base.Degree(x) > 1 }) &&
		slices.ContainsFunc(split, func(f algebraic.Factor) bool { return f.Of.Degree(x) > 2 })
}

// movedTo returns a field above s that holds the coefficients of f, which has one letter, and f in that field.
func movedTo(s numbers.System, f algebraic.Factor) (numbers.System, poly.Poly) {
	x := numbers.MainVar(f.Base)
	coeffs := f.Base.Coeffs(x)
	for i, c := range coeffs {
		if !c.IsConstant() {
			moved := algebraic.In(s, f.Field.Identify(c))
			s, coeffs[i] = moved.Field, moved.Value
		}
	}
	return s, poly.FromCoeffs(x, coeffs)
}
