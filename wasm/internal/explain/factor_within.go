package explain

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// howFactored is a fold in which the school rules factor those of ps that take any work, for a task in which
// factoring is only a means. The rules run when it is opened.
func (w Writer) howFactored(ps ...poly.Poly) []doc.Block {
	if w.Numbers.Degree() > 1 {
		return nil // the rules would split further than the field of the coefficients
	}
	if w.Numbers.Kind() != numbers.Modular {
		w = w.In(numbers.System{})
	}
	var wanted []poly.Poly
	for _, p := range ps {
		if !slices.ContainsFunc(wanted, p.Equal) && w.takesFactoring(p) {
			wanted = append(wanted, p)
		}
	}
	if wanted == nil {
		return nil
	}
	return []doc.Block{w.fold("school.how", doc.Live(func(doc.View) (blocks []doc.Block) {
		stated := map[string]bool{}
		for _, p := range wanted {
			r, _ := school.Factor(w.Numbers, school.Plain(w.Numbers, p), w.Main) // the engine has factored it
			r.Steps = slices.DeleteFunc(r.Steps, func(s school.Step) bool { return !s.Splits() || s.Rule == school.Normalize })
			l := w.newLesson(r)
			l.name, l.stated = "", stated
			blocks = append(blocks, l.untitled(r)...)
		}
		return blocks
	}))}
}

// takesFactoring reports whether p is of a classroom's size, and splits by more than a common factor.
func (w Writer) takesFactoring(p poly.Poly) bool {
	const highestDegree = 12
	if p.Len() < 2 || p.TotalDegree() > highestDegree || !small(p) {
		return false
	}
	found := w.factorsOf(p)
	found.Factors = slices.DeleteFunc(found.Factors, func(f factor.Factor) bool { return isLetter(f.Base) })
	return countFactors(found) > 1
}
