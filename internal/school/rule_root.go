package school

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// evidentRoot tries small whole numbers, and their multiples of i and of the irrational coefficients' surds.
func evidentRoot(p *piece) (Step, bool) {
	const largestMultiple = 5
	if numbers.IsRational(p.value) {
		return Step{}, false
	}
	x := p.variable()
	units := []poly.Poly{one}
	if p.in.Kind() == numbers.Complex {
		if in, i, err := p.in.I(); err == nil && in.Degree() == p.in.Degree() {
			units = append(units, i, one.Add(i), one.Sub(i))
		}
	}
	if constant := p.value.Coeff(x, 0); !numbers.IsRational(constant) {
		_, surd := constant.Primitive(x)
		units = append(units, surd)
	}
	var values []poly.Poly
	for n := range largestMultiple {
		for _, unit := range units {
			values = append(values, unit.Times(whole(n+1)), unit.Times(whole(-n-1)))
		}
	}
	s, found := p.search(values)
	if !found {
		return Step{}, false
	}
	s.Tried = s.Tried[len(s.Tried)-1:]
	return p.byRoot(Root, s), true
}

// maxResidues is the most residues that are tried as roots.
const maxResidues = 200

// rootModulo tries every residue. Without a root, a polynomial of degree 2 or 3 is irreducible.
func rootModulo(p *piece) (Step, bool) {
	const fewValues = 13 // past which the formula for a quadratic is shorter
	all := residues(p.in)
	if all == nil || p.degree() == 2 && len(all) > fewValues {
		return Step{}, false
	}
	s, found := p.search(all)
	if found {
		return p.byRoot(Root, s), true
	}
	return Step{Rule: Root, Detail: s}, p.degree() <= 3
}

// residues lists 0 … p − 1, or nothing if they are too many.
func residues(in numbers.System) (all []poly.Poly) {
	if p, small := in.Modulus().Int64(); small && p <= maxResidues {
		for r := range p {
			all = append(all, poly.Int(r))
		}
	}
	return all
}
