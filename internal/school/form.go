package school

import (
	"errors"
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Form is a polynomial as it is written, with its brackets unopened. The zero value is 0.
type Form struct {
	Kind Kind

	Poly    poly.Poly      // of a Polynomial
	Numbers numbers.System // of a Polynomial that has irrational coefficients

	Parts    []Form // the terms of a Sum, the factors of a Product, or the base of a Power
	Exponent int    // of a Power
}

// A Kind is the outermost operation of a [Form].
type Kind int

// The kinds of form. A part that has several terms is read in brackets, even in a Sum.
const (
	Polynomial Kind = iota
	Sum
	Product
	Power
)

// ErrForm says that a form lacks parts that its kind needs, or has a negative exponent.
var ErrForm = errors.New("school: the form is not that of a polynomial")

func (f Form) isWellFormed() bool {
	hasFaultyPart := slices.ContainsFunc(f.Parts, func(part Form) bool { return !part.isWellFormed() })
	switch f.Kind {
	case Polynomial:
		return len(f.Parts) == 0
	case Sum, Product:
		return len(f.Parts) > 0 && !hasFaultyPart
	}
	return f.Kind == Power && len(f.Parts) == 1 && f.Exponent >= 0 && !hasFaultyPart
}

// Plain is p written out, with its coefficients in the given numbers.
func Plain(in numbers.System, p poly.Poly) Form {
	if numbers.IsRational(p) {
		return Form{Poly: p}
	}
	return Form{Poly: p, Numbers: in}
}

// Value multiplies f out. Its irrational numbers must lie in one field. They do in the Of of a step,
// but the factors of a product over the real or the complex numbers may each have their own.
func (f Form) Value() poly.Poly { return f.Field().Reduce(f.expanded()) }

func (f Form) expanded() poly.Poly {
	parts := make([]poly.Poly, len(f.Parts))
	for i, part := range f.Parts {
		parts[i] = part.expanded()
	}
	switch f.Kind {
	case Sum:
		return poly.Sum(parts...)
	case Product:
		return poly.Product(parts...)
	case Power:
		return f.Field().Pow(parts[0], f.Exponent)
	}
	return f.Poly
}

// Field returns the largest field that f's coefficients are given in.
func (f Form) Field() numbers.System { return LargestField(f.Numbers, f.Parts...) }

// LargestField returns the largest of in and the fields of the forms.
func LargestField(in numbers.System, forms ...Form) numbers.System {
	for _, f := range forms {
		if other := f.Field(); other.Degree() > in.Degree() {
			in = other
		}
	}
	return in
}

// simplified is f multiplied out.
func (f Form) simplified() Form { return Plain(f.Field(), f.Value()) }

// rational is a polynomial with rational coefficients, written out.
func rational(p poly.Poly) Form { return Form{Poly: p} }

func sum(terms ...Form) Form {
	if len(terms) == 1 {
		return terms[0]
	}
	return Form{Kind: Sum, Parts: terms}
}

// product leaves out the factors that are 1.
func product(factors ...Form) Form {
	factors = slices.DeleteFunc(slices.Clone(factors), func(f Form) bool { return f.Kind == Polynomial && f.Poly.IsOne() })
	switch len(factors) {
	case 0:
		return rational(one)
	case 1:
		return factors[0]
	}
	return Form{Kind: Product, Parts: factors}
}

func power(base Form, exponent int) Form {
	if exponent == 1 {
		return base
	}
	return Form{Kind: Power, Parts: []Form{base}, Exponent: exponent}
}

// minus is −f, with the sign kept in sight.
func minus(f Form) Form { return Form{Kind: Product, Parts: []Form{rational(one.Neg()), f}} }

// signed is f or −f.
func signed(sign int, f Form) Form {
	if sign < 0 {
		return minus(f)
	}
	return f
}

var one = poly.Int(1)

// letters returns a polynomial that has every letter written in f.
func (f Form) letters() poly.Poly {
	all := one
	for _, v := range f.Poly.Vars() {
		all = all.Shift(v, 1)
	}
	for _, part := range f.Parts {
		all = all.Mul(part.letters())
	}
	return all
}
