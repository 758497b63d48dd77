package factor

import (
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// splitByContent factors f if some variable is missing from one of its factors, or if f has degree 1 in a variable.
// Otherwise it reports false, and every factor of f holds every variable. f is primitive and has no monomial factor.
//
// A content costs far less to find than a lift, and a product of many short factors mostly falls apart by contents alone.
func splitByContent(f poly.Poly) ([]Factor, bool) {
	vars := f.Vars()
	order.Sort(vars, func(x, y string) int { return f.Degree(x) - f.Degree(y) })
	for _, x := range vars {
		if content, rest := takeContent(f, x); !content.IsConstant() {
			return refine(eachOnce(content, rest), split), true
		}
		if f.Degree(x) == 1 {
			return eachOnce(f), true
		}
	}
	return nil, false
}

// takeContent returns the gcd of f's coefficients as a polynomial in x, and f divided by it.
//
// That gcd divides the shortest coefficient. Often it is all of that but a single term, which one division shows.
func takeContent(f poly.Poly, x string) (content, rest poly.Poly) {
	lengths := make([]int, f.Degree(x)+1)
	for _, e := range f.Exponents(x) {
		lengths[e]++
	}
	least := slices.Min(slices.DeleteFunc(slices.Clone(lengths), func(n int) bool { return n == 0 }))
	if least == 1 {
		return poly.Int(1), f
	}
	content = withoutTerm(f.Coeff(x, slices.Index(lengths, least)))
	if rest, ok := f.Divide(content); ok {
		return content, rest
	}
	content = gcd.Content(f, x)
	return content, f.Quo(content)
}

// withoutTerm divides p by the greatest single term that divides it.
func withoutTerm(p poly.Poly) poly.Poly {
	spacing := monomial.SpacingOf(p, p.Vars())
	clear(spacing.Steps)
	return spacing.Deflate(p.Over(p.Content()))
}
