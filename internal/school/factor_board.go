package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// A board holds the polynomial as a product, and the steps so far.
type board struct {
	setting
	unit          poly.Poly
	pieces        []*piece
	start         Form
	steps, proofs []Step
}

func newBoard(s setting, f Form) *board {
	b := &board{setting: s, unit: one}
	if s.in.Kind() == numbers.Modular {
		f = reduceModulo(s.in, f)
	}
	b.pieces = b.merged(b.flatten(f, 1))
	b.start = b.product()
	return b
}

// reduceModulo reduces the coefficients of each factor of f. A factor that needs none keeps its form.
func reduceModulo(in numbers.System, f Form) Form {
	if f.Kind == Polynomial || f.Kind == Sum {
		if value := f.expanded(); !in.Reduce(value).Equal(value) {
			return rational(in.Reduce(value))
		}
		return f
	}
	reduced := Form{Kind: f.Kind, Exponent: f.Exponent}
	for _, part := range f.Parts {
		reduced.Parts = append(reduced.Parts, reduceModulo(in, part))
	}
	return reduced
}

// flatten multiplies the unit by the numbers in a power of f, and returns its other factors.
func (b *board) flatten(f Form, exponent int) []*piece {
	var pieces []*piece
	switch {
	case exponent == 0:
		return nil
	case f.Kind == Power:
		return b.flatten(f.Parts[0], exponent*f.Exponent)
	case f.Kind == Product:
		for _, part := range f.Parts {
			pieces = append(pieces, b.flatten(part, exponent)...)
		}
		return pieces
	}
	p := &piece{setting: b.setting, form: f, exponent: exponent}
	p.in = LargestField(b.in, f)
	p.value = p.in.Reduce(f.Value())
	terms := p.sorted()
	if len(terms) > 1 || f.Kind == Sum && hasBrackets(p.written()) {
		return []*piece{p}
	}
	b.unit = b.in.Mul(b.unit, b.in.Pow(terms[0].number, exponent))
	for _, v := range terms[0].letters.Vars() {
		letter, times := poly.Var(v), exponent*terms[0].letters.Degree(v)
		pieces = append(pieces, &piece{setting: b.setting, form: rational(letter), value: letter, exponent: times, done: true})
	}
	return pieces
}

// merged joins equal pieces into powers. Irrational ones are left apart if their fields may differ.
func (b *board) merged(pieces []*piece) (distinct []*piece) {
	for _, p := range pieces {
		i := slices.IndexFunc(distinct, func(q *piece) bool { return sameFactor(p, q) })
		if i < 0 {
			distinct = append(distinct, p)
		} else {
			distinct[i].exponent += p.exponent
		}
	}
	return distinct
}

func sameFactor(p, q *piece) bool {
	if numbers.IsRational(p.value) || numbers.IsRational(q.value) {
		return p.value.Equal(q.value)
	}
	return p.in.Text(p.value, p.x) == q.in.Text(q.value, q.x)
}

// product writes the board: the unit and the single letters, then the brackets.
func (b *board) product() Form {
	front := b.unit
	var brackets []Form
	for _, p := range b.pieces {
		if p.done && p.value.Len() == 1 {
			front = front.Mul(p.value.Pow(p.exponent))
		} else {
			brackets = append(brackets, power(p.form, p.exponent))
		}
	}
	return product(append([]Form{Plain(b.in, front)}, brackets...)...)
}

// work applies the rules to every piece, and then the last resorts. It returns the pieces that none applies to.
func (b *board) work(lastResorts ...rule) (stuck []*piece) {
	for p := b.next(); p != nil; p = b.next() {
		if step, found := firstStep(p, append([]rule{b.examine}, lastResorts...)...); found {
			b.apply(p, step)
		} else {
			p.done, stuck = true, append(stuck, p)
		}
	}
	return stuck
}

// next returns the first piece that needs a step, or nil.
func (b *board) next() *piece {
	progress.Report(len(b.steps), 0)
	for _, p := range b.pieces {
		if !p.done && !p.isPlainlyIrreducible() {
			return p
		}
	}
	return nil
}

// isPlainlyIrreducible reports whether p has degree 1, no brackets, and no whole number to take out.
func (p *piece) isPlainlyIrreducible() bool {
	if p.degree() != 1 || !p.isMultipliedOut() {
		return false
	}
	return p.in.Kind() == numbers.Modular || !numbers.IsRational(p.value) || !p.value.IsIntegral() || p.value.Content().IsOne()
}

// apply writes a step about p on the board.
func (b *board) apply(p *piece, step Step) {
	step.Of = p.form
	if !step.Splits() {
		p.done = true
		b.proofs = append(b.proofs, step)
		return
	}
	parts := b.flatten(step.Working[len(step.Working)-1], p.exponent)
	notRoots := p.notRoots
	switch detail := step.Detail.(type) {
	case RootSearch:
		notRoots = slices.Concat(notRoots, detail.failed())
	case Trials:
		notRoots = slices.Concat(notRoots, detail.NoRoot.failed())
		parts[0].done = true // the divisor
	}
	for _, part := range parts {
		part.done = part.done || isFinal(step.Rule, p.setting)
		part.scaled = step.Rule == LeadingCoefficient
		part.notRoots = notRoots
	}
	at := slices.Index(b.pieces, p)
	b.pieces = b.merged(slices.Replace(b.pieces, at, at+1, parts...))
	step.After = b.product()
	b.steps = append(b.steps, step)
}

// isFinal reports whether the factors that a rule gives are irreducible by the rule itself.
func isFinal(rule Rule, s setting) bool {
	switch rule {
	case Engine, RootsOfUnity, ConjugatePairs, ThroughComplexes:
		return true
	case Hancock, Cyclotomic:
		return s.overRationals()
	}
	return false
}

// asWritten is the result, with the factors as they stand on the board.
func (b *board) asWritten() Result {
	r := Result{Unit: b.unit, Start: b.start, Steps: b.steps}
	for _, proof := range b.proofs {
		proof.After = b.product()
		r.Steps = append(r.Steps, proof)
	}
	for _, p := range b.pieces {
		r.Factors = append(r.Factors, Part{p.value, p.in, p.exponent})
	}
	return r
}

// result normalizes the factors, which is one more step if it changes any.
func (b *board) result() Result {
	before, steps := b.product(), b.asWritten().Steps
	changed := false
	for _, p := range b.pieces {
		x := b.x
		if !p.value.Has(x) {
			x = numbers.MainVar(p.value)
		}
		unit, normal := p.in.Normal(p.value, x)
		changed = changed || !unit.IsOne()
		b.unit = b.in.Mul(b.unit, b.in.Pow(unit, p.exponent))
		p.value, p.form = normal, p.plain(normal)
	}
	b.pieces = b.merged(b.pieces)
	r := b.asWritten()
	r.Steps = steps
	if changed {
		r.Steps = append(r.Steps, Step{Rule: Normalize, Of: before, Working: []Form{b.product()}, After: b.product()})
	}
	return r
}
