package explain

import (
	"eliminant/algebra/hancock"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// proof says why a factor is irreducible.
func (l *lesson) proof(step school.Step) []doc.Block {
	of := l.SchoolForm(step.Of)
	switch detail := step.Detail.(type) {
	case string:
		if l.changed && step.Of.Value().Len() == 2 {
			return nil // as plain as that x + 1 does not split
		}
		return []doc.Block{l.Para("school.degree-one", of, detail)}
	case school.Quadratic:
		return []doc.Block{l.noSquare(of, detail)}
	case school.RootSearch:
		if step.Rule == school.RationalRoot {
			return []doc.Block{l.Para("school.cubic", l.noRoot(step.Of, detail))}
		}
		return []doc.Block{l.Para("school.low-degree", l.noRoot(step.Of, detail), step.Of.Value().Degree(detail.Var))}
	case school.Criterion:
		return l.eisenstein(of, detail)
	case school.Image:
		return l.reduction(step, detail)
	case school.Quartic:
		return l.quartic(step, detail)
	case school.Trials:
		return l.trials(step, detail)
	case school.Orders:
		return []doc.Block{l.Para("school.cyclotomic-one", of, detail.Orders[0])}
	case school.Change:
		inner, key := l.inner(detail), "school.specialization"
		if step.Rule == school.Homogeneous {
			key = "school.homogeneous-proof"
		}
		return append([]doc.Block{l.Para(key, of, l.assignments(detail), inner.SchoolForm(detail.Poly))}, inner.untitled(detail.Result)...)
	case hancock.Result:
		return []doc.Block{l.Para("school.hancock-proof", of), l.fold("school.hancock-fold", l.hancockStages(detail)...)}
	}
	return []doc.Block{l.Para("school.engine-proof", of)}
}

// noSquare says that the discriminant of a quadratic has no square root among the numbers in use.
func (l *lesson) noSquare(of typeset.Formula, q school.Quadratic) doc.Block {
	sides, d := l.discriminantOf(q)[1:], q.Discriminant
	if q.B.Poly.IsZero() {
		sides = sides[1:]
	}
	delta := typeset.Join(l.equals(), sides...)
	key, where := "school.no-square", doc.Text(nil)
	switch kind := l.Numbers.Kind(); {
	case kind == numbers.Modular:
		where = l.overWhat()
	case !hasLetters(q) && kind != numbers.Complex && d.Numbers.Sign(d.Poly) < 0:
		key = "school.negative"
	case kind == numbers.Rational:
		where = l.overWhat()
	default:
		where = l.text("school.over", l.fieldName(l.coefficients))
	}
	subject := l.text("school.has-discriminant", of, delta)
	if hasLetters(q) {
		subject = l.text("school.has-discriminant-in", of, delta, q.Var)
	}
	isNew := l.stateOnce(key + q.Var)
	if !isNew {
		return l.Para("school.nor", of, delta)
	}
	if a, b, c := q.A.Poly, q.B.Poly, q.C.Poly; l.Numbers.Kind() == numbers.Rational && !l.hasSplit && isWholeTrinomial(q) {
		return l.Para("school.no-two-numbers", a.Mul(c), b, l.text(key, subject, where))
	}
	return l.Para(key, subject, where)
}

func isWholeTrinomial(q school.Quadratic) bool {
	return !hasLetters(q) && !q.B.Poly.IsZero() && q.A.Poly.IsIntegral() && q.B.Poly.IsIntegral() && q.C.Poly.IsIntegral()
}

func (l *lesson) eisenstein(of typeset.Formula, c school.Criterion) []doc.Block {
	p := poly.FromInteger(c.Prime)
	reason := l.text("school.eisenstein-reason", p, l.formula("#1^2 = #2", p, p.Pow(2)), c.Shifted.Coeff(c.Var, 0))
	if c.Shift == 0 {
		return []doc.Block{l.Para("school.eisenstein", of, reason)}
	}
	shifted := poly.Var(c.Var).Add(poly.Int(int64(c.Shift)))
	return []doc.Block{l.Para("school.shift", of, shifted, c.Var), l.Display("#1", c.Shifted), l.Para("school.eisenstein-shifted", reason)}
}

// reduction proves a polynomial irreducible from what it becomes modulo a prime.
func (l *lesson) reduction(step school.Step, image school.Image) []doc.Block {
	p := poly.FromInteger(image.Prime)
	in, _ := numbers.Modulo(image.Prime)
	name := freshLetter("QRS", l.used)[:1]
	inner := &lesson{Writer: l.In(in), used: l.used.Mul(poly.Var("P")), stated: map[string]bool{}}
	inner.name, inner.whole = name, l.SchoolForm(image.Result.Start)
	steps := image.Result.Steps
	becomes := l.SchoolForm(steps[len(steps)-1].After)
	if steps[0].Splits() {
		inner.name = ""
	} else {
		becomes = l.formula("#1 = #2", name, becomes)
	}
	blocks := []doc.Block{l.Para("school.reduction", l.SchoolForm(step.Of), p, becomes)}
	for _, proof := range steps {
		if !proof.Splits() {
			blocks = append(blocks, inner.proof(proof)...)
		}
	}
	if image.NoRoot == nil {
		return append(blocks, l.Para("school.reduction-irreducible", p))
	}
	return append(blocks, l.Para("school.reduction-root", l.noRoot(step.Of, *image.NoRoot)))
}
