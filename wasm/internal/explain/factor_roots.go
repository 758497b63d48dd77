package explain

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// naming returns the letter by which to call a factor, and the factor as it is first mentioned.
func (l *lesson) naming(f school.Form) (letter string, mention typeset.Formula) {
	of := l.SchoolForm(f)
	if l.name != "" && !l.changed && of.Text() == l.whole.Text() {
		return l.name, typeset.Var(l.name)
	}
	letter = freshLetter("PQRSGH", l.used)[:1]
	return letter, l.formula("#1 = #2", letter, of)
}

// values lists P(1) = −4, P(−1) = 18 and so on. Of a long list it gives the first few and the last.
func (l *lesson) values(letter string, tried []school.Value) doc.Text {
	const most = 8
	var items []doc.Text
	for i, v := range tried {
		switch {
		case len(tried) <= most || i < most/2 || i == len(tried)-1:
			items = append(items, l.math(letter+"(#1)"+l.equals()+"#2", l.SchoolForm(v.At), l.SchoolForm(v.Is)))
		case i == most/2:
			items = append(items, doc.Words("…"))
		}
	}
	return commas(items)
}

// equals is the sign between a number and its value.
func (l *lesson) equals() string {
	if l.Numbers.Kind() == numbers.Modular {
		return "≡"
	}
	return "="
}

// candidates states the rational root theorem for one polynomial.
func (l *lesson) candidates(f school.Form, mention typeset.Formula, s school.RootSearch) doc.Text {
	const mostListed = 16
	var items []doc.Text
	for _, c := range s.Candidates[:min(mostListed, len(s.Candidates))] {
		items = append(items, l.math("±#1", c))
	}
	if len(s.Candidates) > mostListed {
		items = append(items, doc.Words("…"))
	}
	size := func(c poly.Poly) poly.Poly { return c.Mul(poly.Int(int64(c.Sign()))) }
	constant, lead := size(f.Value().Coeff(s.Var, 0)), size(f.Value().Lead(s.Var))
	isNew := l.stateOnce("rational root theorem")
	switch {
	case !isNew:
		return l.text("school.candidates-again", mention, commas(items))
	case lead.IsOne():
		return l.text("school.candidates-whole", mention, constant, commas(items))
	}
	return l.text("school.candidates", mention, constant, lead, commas(items))
}

// rootFound tells the search that ended at a root, and the division by its factor.
func (l *lesson) rootFound(step school.Step, s school.RootSearch) []doc.Block {
	root := s.Tried[len(s.Tried)-1].At
	w := l.about(s.Var)
	if w.Numbers.Kind() != numbers.Modular {
		w = w.In(school.LargestField(step.Of.Field(), root))
	}
	divisor := w.Numbers.Sub(poly.Var(s.Var), root.Poly)
	if step.Rule == school.FactorTheorem {
		return []doc.Block{w.Para("school.factor-theorem", l.SchoolForm(step.Of), w.formula("#1 = #2", s.Var, root.Poly), divisor)}
	}
	letter, mention := l.naming(step.Of)
	values := l.values(letter, s.Tried)
	var blocks []doc.Block
	switch {
	case w.Numbers.Kind() == numbers.Modular:
		factor := unrepeated([]typeset.Formula{typeset.Descending(poly.Var(s.Var).Sub(root.Poly), s.Var), w.poly(divisor)})
		blocks = append(blocks, w.Para("school.try", mention, values, typeset.Join("≡", factor...)))
	case step.Rule == school.Root:
		blocks = append(blocks, w.Para("school.evident", mention, values, divisor))
	case s.Skipped > 0:
		blocks = append(blocks, w.Para("school.try-left", mention, values, divisor))
	default:
		blocks = append(blocks, doc.Para{Text: l.candidates(step.Of, mention, s)}, w.Para("school.root-found", values, divisor))
	}
	const widest = 12 // degree of a division that is drawn
	if f := w.Numbers.Reduce(step.Of.Value()); f.Degree(s.Var) <= widest {
		blocks = append(blocks, w.SyntheticGrid(f, divisor))
	}
	return blocks
}

// noRoot says that a search found no root.
func (l *lesson) noRoot(f school.Form, s school.RootSearch) doc.Text {
	const listed = 6
	letter, mention := l.naming(f)
	switch {
	case len(s.Candidates) > 0 && len(s.Tried) == 2*len(s.Candidates) && len(s.Tried) <= listed:
		return l.text("school.no-candidate", l.candidates(f, mention, s), l.values(letter, s.Tried))
	case len(s.Candidates) > 0:
		return l.text("school.no-candidate-at-all", l.candidates(f, mention, s))
	case len(s.Tried) == 0:
		return l.text("school.no-root-left", l.SchoolForm(f))
	case s.Skipped > 0:
		return l.text("school.no-root-either", mention, l.values(letter, s.Tried))
	}
	return l.text("school.no-root", mention, l.values(letter, s.Tried))
}

// divisor says which test found a factor.
func (l *lesson) divisor(step school.Step, d school.Divisor) doc.Block {
	of, factor := l.SchoolForm(step.Of), l.SchoolForm(d.Factor)
	if step.Rule == school.RepeatedFactor {
		derivative := l.SchoolForm(d.Derivative)
		if d.GCD.Poly.Equal(d.Factor.Poly) {
			return l.Para("school.repeated", of, derivative, factor)
		}
		return l.Para("school.repeated-more", of, derivative, l.SchoolForm(d.GCD), factor)
	}
	root := l.exponential(poly.Int(2).Quo(poly.Int(int64(d.Order))), "")
	if d.Order == 4 {
		root = l.formula("i")
	}
	period, value := d.Order, 1
	if period%2 == 0 {
		period, value = period/2, -1
	}
	return l.Para("school.complex-root", of, root, l.formula("#1^#2 = #3", d.Var, period, value), factor)
}

// trials tells the divisions of a polynomial without a root by the small irreducible polynomials, modulo a prime.
func (l *lesson) trials(step school.Step, t school.Trials) []doc.Block {
	const unfolded = 5 // rows
	half := step.Of.Value().Degree(t.NoRoot.Var) / 2
	key := "school.trials"
	if half == 2 {
		key = "school.trials-quadratic"
	}
	table := doc.Table{Caption: l.text("rule.trial-division"), Head: []doc.Text{l.text("school.divisor"), l.text("school.remainder")}}
	for _, d := range t.Divisions {
		cells := []doc.Text{l.math("#1", d.Divisor), l.math("#1", d.Remainder)}
		table.Rows = append(table.Rows, doc.TableRow{Cells: cells, Marked: d.Remainder.IsZero()})
	}
	blocks := []doc.Block{l.Para(key, l.noRoot(step.Of, t.NoRoot), l.degreesUpTo(half)), table}
	if len(table.Rows) > unfolded {
		blocks[1] = doc.Fold{Title: l.text("school.divisions", len(table.Rows)), Blocks: []doc.Block{table}}
	}
	if step.Splits() {
		return append(blocks, l.Para("school.trials-found", t.Divisions[len(t.Divisions)-1].Divisor))
	}
	return append(blocks, l.Para("school.trials-none"))
}

func (l *lesson) degreesUpTo(most int) doc.Text {
	var degrees []doc.Text
	for d := 2; d <= most; d++ {
		degrees = append(degrees, l.math("#1", d))
	}
	return l.Lang.List("list.or", degrees...)
}
