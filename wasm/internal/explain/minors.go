package explain

import (
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/wasm/internal/doc"
)

// Minors gives every determinant of a tableau, which may be that of g and f.
func (w Writer) Minors(pt pomey.Tableau, minors []poly.Poly, swapped bool) Answer {
	if len(minors) == 0 {
		return Answer{Answer: []doc.Block{results(w.Para("minors.none"))}}
	}
	t := tableau{w, pt, minors, rolesOf(swapped)}
	a := Answer{Answer: []doc.Block{results(t.listing(-1))}, Check: []doc.Block{t.resultantSign(), t.gaps()}}
	if swapped {
		a.Answer = append(a.Answer, w.Para("swap.gcd"))
	}
	return a
}

// MinorsSteps lets the reader find each determinant in the tableau.
func (w Writer) MinorsSteps(pt pomey.Tableau, minors []poly.Poly, swapped bool) []doc.Block {
	if len(minors) == 0 {
		return nil
	}
	t := tableau{w, pt, minors, rolesOf(swapped)}
	return []doc.Block{t.setUpStep(t.peeling(0, 1)), w.fold("pomey.theorems-title", t.statements()...)}
}
