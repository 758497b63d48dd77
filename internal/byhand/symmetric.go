package byhand

import (
	"slices"

	"eliminant/algebra/poly"
)

// bySymmetry rewrites equations that stay the same when their two unknowns are exchanged, in the sum s and the
// product p of those. The unknowns are then the two roots of t² − st + p.
func (s *system) bySymmetry() bool {
	occurring := s.occurring()
	if len(occurring) != 2 || len(s.equations) < 2 {
		return false
	}
	x, y := occurring[1], occurring[0]
	exchange := map[string]poly.Poly{x: poly.Var(y), y: poly.Var(x)}
	if slices.ContainsFunc(s.equations, func(e Equation) bool { return !e.Poly.SubstituteAll(exchange).Equal(e.Poly) }) {
		return false
	}
	sum, product := s.freshLetter("s", "u", "a"), s.freshLetter("p", "v", "b")
	move, from := Move{Kind: SumAndProduct, Symmetry: Symmetry{x, y, sum, product}}, s.equations
	s.equations = nil
	for _, e := range from {
		rewritten := s.elementary(e.Poly, move.Symmetry)
		move.Changes = append(move.Changes, Change{From: []Equation{e}, Result: s.state(rewritten)})
	}
	other := poly.Var(sum).Sub(poly.Var(x))
	s.setAside(Level{Unknown: y, Equations: []Equation{{Poly: poly.Var(y).Sub(other)}}})
	s.setAside(Level{Unknown: x, Equations: []Equation{{Poly: poly.Var(product).Sub(other.Mul(poly.Var(x)))}}})
	s.unknowns = append(slices.Clip(s.unknowns), sum, product)
	s.addMove(move)
	return true
}

// elementary writes a symmetric polynomial in the sum and the product. Its first term c·xᵃyᵇ is also the first of
// c·(x + y)ᵃ⁻ᵇ(xy)ᵇ, and what is left is symmetric again.
func (pr *problem) elementary(f poly.Poly, letters Symmetry) poly.Poly {
	x, y, sum, product := letters.X, letters.Y, letters.Sum, letters.Product
	meaning := map[string]poly.Poly{sum: poly.Var(x).Add(poly.Var(y)), product: poly.Var(x).Mul(poly.Var(y))}
	var rewritten poly.Poly
	for !f.IsZero() {
		a, b := f.Degree(x), f.Lead(x).Degree(y)
		term := f.Lead(x).Lead(y).Shift(sum, a-b).Shift(product, b)
		rewritten, f = rewritten.Add(term), f.Sub(term.SubstituteAll(meaning))
	}
	return rewritten
}

// freshLetter returns the first of the names that is not in use, or else the last with an index. It is then in use.
func (pr *problem) freshLetter(names ...string) string {
	name := names[0]
	for i := 1; slices.Contains(pr.letters, name); i++ {
		if i < len(names) {
			name = names[i]
		} else {
			name += "1"
		}
	}
	pr.letters = append(slices.Clip(pr.letters), name)
	return name
}
