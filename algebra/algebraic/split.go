package algebraic

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/internal/order"
)

// A Factorization stands for its Unit times the product of its Factors.
type Factorization struct {
	Unit    poly.Poly // a number of the field of the coefficients
	Factors []Factor
}

// A Factor is a monic polynomial in a field that extends that of the coefficients, raised to a positive power.
type Factor struct {
	Field numbers.System
	Base  poly.Poly
	Power int
	Of    poly.Poly // the monic factor, irreducible over the field of the coefficients, that Base divides
	Roots []Root    // one, or two conjugate ones with the lower first; none in several variables
}

// Split factors f over the complex numbers if that is the kind of s, and otherwise over the reals, where f must be
// real. The factors of one irreducible polynomial stand together, the linear ones first.
//
// In several variables the factors are irreducible over the field s, with i if it is complex.
// It panics with [ErrSystem] if s is no number field, and with a [fault.Argument] if f must be real and is not.
func Split(s numbers.System, f poly.Poly, x string) Factorization {
	isComplex := s.Kind() == numbers.Complex
	if !isComplex && !s.IsReal(f) {
		panic(fault.Argument{Package: "algebraic", Problem: "only a real polynomial splits over the reals"})
	}
	vars := numbers.Vars(f)
	s = s.Complex().Avoiding(vars...)
	if len(vars) > 1 && isComplex {
		s, _, _ = s.I() // a modular system is refused next
	}
	coarse := factorIn(s, f, x)
	result := Factorization{Unit: coarse.Unit}
	for _, part := range coarse.Factors {
		if len(vars) > 1 {
			result.Factors = append(result.Factors, Factor{Field: s, Base: part.Base, Power: part.Power, Of: part.Base})
			continue
		}
		larger, found := rootsOfIrreducible(s, part, vars[0])
		if isComplex {
			result.Factors = append(result.Factors, linearFactors(found, vars[0])...)
		} else {
			result.Factors = append(result.Factors, realFactors(s, part, found, vars[0])...)
		}
		s = larger
	}
	return result
}

// linearFactors gives a factor for each root.
func linearFactors(found []Root, x string) []Factor {
	factors := make([]Factor, len(found))
	for i, r := range found {
		factors[i] = Factor{r.Field, poly.Var(x).Sub(r.Value), r.Multiplicity, r.Of, []Root{r}}
	}
	if len(found) == 0 || !found[0].IsClosed() {
		return factors
	}
	// From the right, so that x − √2 comes before x + √2, and x − i before x + i.
	order.Sort(factors, func(a, b Factor) int {
		p, q := a.Roots[0].Digits, b.Roots[0].Digits
		if p.Real != q.Real {
			return roots.Compare(p, q)
		}
		return roots.Compare(q, p)
	})
	return factors
}

// realFactors gives a linear factor for each real root of part, and a quadratic one for each pair of the others.
func realFactors(s numbers.System, part factor.Factor, found []Root, x string) []Factor {
	reals := slices.IndexFunc(found, func(r Root) bool { return !r.Digits.Real })
	if reals < 0 {
		return linearFactors(found, x)
	}
	factors := linearFactors(found[:reals], x)
	others := slices.Clone(found[reals:])
	if others[0].IsClosed() {
		slices.Reverse(others)
	}
	for _, upper := range others {
		if upper.Digits.Im[0] == '-' {
			continue
		}
		mirror := upper.Digits.Conjugate().Index()
		lower := found[slices.IndexFunc(found, func(r Root) bool { return r.Digits.Index() == mirror })]
		quadratic := Factor{s, part.Base, part.Power, part.Base, []Root{lower, upper}}
		switch { // a quadratic part is its own factor
		case len(found) == 3:
			quadratic.Field = factors[0].Field
			quadratic.Base = quadratic.Field.Quo(part.Base, factors[0].Base)
		case len(found) > 3:
			quadratic.Field, quadratic.Base = withConjugate(upper, x)
		}
		factors = append(factors, quadratic)
	}
	return factors
}

// withConjugate returns (x − z)(x − z̄) for the root z.
func withConjugate(r Root, x string) (numbers.System, poly.Poly) {
	field := r.Field
	var mirrored poly.Poly
	var closed bool
	if r.IsClosed() {
		mirrored, closed = field.Conjugate(r.Value)
	}
	if !closed {
		field, mirrored, _ = field.Adjoin(r.Digits.Conjugate()) // a complex field takes any root
	}
	return field, field.Mul(poly.Var(x).Sub(r.Value), poly.Var(x).Sub(mirrored))
}
