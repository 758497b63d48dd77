package school

// ByFormula is the Detail of a [Discriminant] move. It has no roots if none is of the kind that is wanted.
type ByFormula struct {
	Quadratic
	Root Extraction // of the discriminant
}

// formula solves a quadratic.
func (w *sheet) formula() bool {
	p := w.piece(w.now.Left)
	if p.degree() != 2 {
		return false
	}
	q := p.quadratic(w.x)
	e, ok := w.extraction(Form{}, 2, q.Discriminant.Poly)
	if !ok {
		return false
	}
	var roots []Zero
	if e.Values != nil {
		root := e.Values[0]
		q = p.within(LargestField(w.in, root)).byFormula(q, root.Poly).Detail.(Quadratic)
		multiplicity := 2 / len(q.Roots)
		for _, value := range q.Roots {
			roots = append(roots, Zero{value, multiplicity})
		}
	}
	return w.finish(Move{Rule: Discriminant, Lines: []Equation{w.now}, Detail: ByFormula{q, e}}, roots...)
}
