package prs

import "eliminant/algebra/poly"

// The coefficients of a polynomial in x start with its constant term.
type coefficients []poly.Poly

func (a coefficients) lead() poly.Poly { return a[len(a)-1] }

func (a coefficients) trimmed() coefficients {
	for len(a) > 0 && a.lead().IsZero() {
		a = a[:len(a)-1]
	}
	return a
}

// present returns the indices of the coefficients that are not 0.
func (a coefficients) present() (indices []int) {
	for j := range a {
		if !a[j].IsZero() {
			indices = append(indices, j)
		}
	}
	return indices
}

// negated returns −a.
func (a coefficients) negated() coefficients {
	opposite := make(coefficients, len(a))
	for k, term := range a {
		opposite[k] = term.Neg()
	}
	return opposite
}

// add adds b to a, in place.
func (a coefficients) add(b coefficients) {
	for k, term := range b {
		a[k] = a[k].Add(term)
	}
}

// addMultiple adds c·a to sum, in place.
func (budget *Budget) addMultiple(sum coefficients, c poly.Poly, a coefficients) {
	for k, term := range a {
		if !c.IsZero() && !term.IsZero() {
			sum[k] = sum[k].Add(budget.Mul(c, term))
		}
	}
}

// times returns c·a.
func (budget *Budget) times(c poly.Poly, a coefficients) coefficients {
	product := make(coefficients, len(a))
	budget.addMultiple(product, c, a)
	return product
}

// divide divides a by c, in place, and returns it.
func (budget *Budget) divide(a coefficients, c poly.Poly) coefficients {
	for k, term := range a {
		if !term.IsZero() {
			a[k] = budget.quo(term, c)
		}
	}
	return a
}
