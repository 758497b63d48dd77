package byhand

import (
	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// Factored returns the irreducible factors of p, each in its simplest form, without the number that multiplies them.
// It returns none if the numbers are too large for that.
func Factored(s numbers.System, p poly.Poly) factor.Factorization {
	parts, _ := s.Factor(p, numbers.MainVar(p))
	for i, part := range parts.Factors {
		parts.Factors[i].Base = Simplest(s, part.Base)
	}
	parts.Unit = poly.Int(1)
	return parts
}

// splits reports whether a polynomial is the product of several factors, or a power.
func splits(parts factor.Factorization) bool {
	return len(parts.Factors) > 1 || len(parts.Factors) == 1 && parts.Factors[0].Power > 1
}

// byFactors makes a case of each factor of an equation. One in a single unknown is left whole if that is all it takes
// to find the other unknown, since a table then does for all its roots.
func (s *system) byFactors() bool {
	for _, e := range s.equations {
		if len(numbers.Vars(e.Poly)) == 1 && len(s.occurring()) <= 2 {
			continue
		}
		switch parts := Factored(s.System, e.Poly); {
		case len(parts.Factors) > 1:
			s.record.End, s.record.Split, s.record.Factors = ByFactors, e, parts
			return true
		case splits(parts):
			result := s.replace(e, parts.Factors[0].Base)
			s.addMove(Move{Kind: Repeated, Changes: []Change{{From: []Equation{e}, Factors: parts, Result: result}}})
			return true
		}
	}
	return false
}

// solveCases solves the system with each factor in place of the equation that it comes from.
func (s *system) solveCases() error {
	for _, part := range s.record.Factors.Factors {
		inner := &system{problem: s.problem, record: &Case{}, equations: s.equations, unknowns: s.unknowns, aside: s.aside}
		inner.record.Assumed = inner.replace(s.record.Split, part.Base)
		record, err := inner.solve()
		if err != nil {
			return err
		}
		s.record.Cases = append(s.record.Cases, record)
	}
	return nil
}
