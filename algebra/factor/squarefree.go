package factor

import (
	"slices"

	"eliminant/algebra/gcd"
	"eliminant/algebra/internal/monomial"
	"eliminant/algebra/poly"
)

// SquareFree groups f's irreducible factors by their power, without finding them: the bases have no repeated
// factor and no common one, and the powers are distinct. The bases are normalized as in [Of].
func SquareFree(f poly.Poly, x string) Factorization { return factorization(f, x, squareFree) }

// squareFree returns the square-free parts of f, which is primitive.
func squareFree(f poly.Poly) []Factor {
	// Powers of the variables can be very high, and Yun's method takes a step for each.
	found := variables(monomial.SpacingOf(f, f.Vars()))
	for f = f.Quo(product(found)); !f.IsConstant(); {
		x := poly.MainVar(f)
		content := gcd.Content(f, x)
		found, f = append(found, yun(f.Quo(content), x)...), content
	}
	var parts []Factor
	for _, part := range found {
		if i := slices.IndexFunc(parts, func(other Factor) bool { return other.Power == part.Power }); i >= 0 {
			parts[i].Base = parts[i].Base.Mul(part.Base)
		} else {
			parts = append(parts, part)
		}
	}
	return parts
}

// yun returns the square-free parts of f, all of whose factors involve x.
//
// If f = ∏ aᵢⁱ, then f′/f = Σ i·aᵢ′/aᵢ is a fraction whose denominator is d = ∏ aᵢ. Subtracting d′/d lowers each i
// by one, and the aᵢ whose i reaches 0 then cancels from the fraction. This is Yun's method.
func yun(f poly.Poly, x string) []Factor {
	var parts []Factor
	numerator, denominator := f.Derivative(x), f
	for power := 0; denominator.Has(x); power++ {
		common := gcd.Of(denominator, numerator)
		if power == 0 && common.IsConstant() {
			return eachOnce(f)
		}
		if power > 0 && !common.IsConstant() {
			parts = append(parts, Factor{common, power})
		}
		denominator = denominator.Quo(common)
		numerator = numerator.Quo(common).Sub(denominator.Derivative(x))
	}
	return parts
}
