package explain

import (
	"eliminant/algebra/hancock"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// A lesson writes the steps of the school rules, and remembers what it has said so as to say it once.
// Start at [Writer.SchoolSteps]. The wording of a rule is chosen in [lesson.noticed], or for a proof in [lesson.proof].
type lesson struct {
	Writer
	used         poly.Poly       // has every letter of the problem
	coefficients numbers.System  // their field, with i where several variables are complex
	stated       map[string]bool // the identities and the arguments that have been stated

	name     string          // of the whole polynomial, if it has one
	whole    typeset.Formula // the product so far
	changed  bool            // a step has rewritten the whole
	hasSplit bool            // and has done more than take out a common factor
}

// SchoolSteps tells how the rules factored f: a numbered step for each split, and one for all the proofs.
func (w Writer) SchoolSteps(r school.Result) []doc.Block {
	l := w.newLesson(r)
	var steps, proofs, closing []doc.Block
	var previous doc.Text
	if w.Numbers.Kind() == numbers.Modular && r.Start.Kind == school.Product {
		steps = append(steps, doc.Chain(l.formula("f"), l.whole))
	}
	for _, step := range r.Steps {
		switch {
		case !step.Splits():
			proofs = append(proofs, l.proof(step)...)
		case step.Rule == school.Normalize:
			closing = l.normalized(step)
		default:
			title := l.title(step)
			shown := title
			if title.String() == previous.String() {
				shown = l.text("school.again", title)
			}
			steps = append(steps, doc.Step{Title: shown, Blocks: l.splitStep(step)})
			previous = title
		}
	}
	steps = l.withProofs(steps, proofs)
	if steps == nil && len(r.Factors) > 0 {
		steps = []doc.Block{w.Para("school.nothing")}
	}
	return append(steps, closing...)
}

func (w Writer) newLesson(r school.Result) *lesson {
	l := &lesson{Writer: w, used: poly.Var("f"), stated: map[string]bool{}, name: "f", whole: w.SchoolForm(r.Start)}
	for _, part := range r.Factors {
		l.coefficients = part.Numbers
		for _, v := range numbers.Vars(part.Base) {
			l.used = l.used.Shift(v, 1)
		}
	}
	return l
}

// stateOnce takes something as stated from now on, and reports whether it still had to be.
func (l *lesson) stateOnce(what string) (isNew bool) {
	isNew = !l.stated[what]
	l.stated[what] = true
	return isNew
}

// normalized links the last product to the way the answer writes it. That is no step of the factoring.
func (l *lesson) normalized(step school.Step) []doc.Block {
	key := "school.monic"
	if l.Numbers.Kind() == numbers.Rational {
		if !joinsFactors(step) {
			return nil
		}
		key = "school.whole"
	}
	return []doc.Block{l.Para(key), doc.Chain(l.formula("f"), l.SchoolForm(step.After))}
}

func (l *lesson) withProofs(steps, proofs []doc.Block) []doc.Block {
	switch {
	case proofs == nil:
		return steps
	case steps == nil:
		return []doc.Block{l.step("school.irreducible-title", proofs...)}
	}
	return append(steps, l.step("school.finished-title", proofs...))
}

// title names the rule of a step, or the variety of it that courses have a name for.
func (l *lesson) title(step school.Step) doc.Text {
	name := string(step.Rule)
	identity, _ := step.Detail.(school.Identity)
	switch {
	case step.Rule == school.Cubes && identity.Sign < 0:
		name = "difference-of-cubes"
	case step.Rule == school.PerfectPower && identity.Exponent == 3:
		name = "perfect-cube"
	case step.Rule == school.Trinomial && len(step.Working) > 1:
		name = "middle-term"
	case step.Rule == school.RootsOfUnity && !step.Detail.(school.Circle).Power.Poly.IsOne():
		name = "nth-roots"
	}
	return l.text("rule." + name)
}

// splitStep says what was noticed in a factor, and shows what it becomes.
func (l *lesson) splitStep(step school.Step) []doc.Block {
	of, after := l.SchoolForm(step.Of), l.SchoolForm(step.After)
	working := []typeset.Formula{of}
	for _, line := range step.Working {
		working = append(working, l.SchoolForm(line))
	}
	alone := of.Text() == l.whole.Text()
	working = unrepeated(working)
	var blocks []doc.Block
	if identity, isIdentity := l.identity(step); isIdentity {
		blocks, working = l.useIdentity(identity, working, alone)
	} else {
		blocks = l.noticed(step, working[0], alone)
	}
	l.whole, l.changed = after, true
	l.hasSplit = l.hasSplit || step.Rule != school.CommonFactor
	switch {
	case (alone || l.name == "") && step.Rule == school.RootsOfUnity:
		return append(blocks, doc.Chain(of, l.exponentialFactors(step.Detail.(school.Circle))))
	case alone:
		return append(blocks, chain(append(working, after)...))
	case len(working) > 2 || l.name == "":
		blocks = append(blocks, doc.Chain(working...))
	}
	if l.name == "" {
		return blocks
	}
	return append(blocks, doc.Chain(typeset.Var(l.name), after))
}

// noticed words what a rule that is no identity saw in a factor, which is alone if it is the whole product.
func (l *lesson) noticed(step school.Step, of typeset.Formula, alone bool) []doc.Block {
	switch detail := step.Detail.(type) {
	case school.Form:
		return []doc.Block{l.withForm(step, of, l.SchoolForm(detail))}
	case school.SumAndProduct:
		return []doc.Block{l.sumAndProduct(of, detail)}
	case school.Change:
		return l.change(step, detail)
	case school.RootSearch:
		return l.rootFound(step, detail)
	case school.Divisor:
		return []doc.Block{l.divisor(step, detail)}
	case school.Orders:
		return l.cyclotomicProduct(of, detail)
	case school.Circle:
		return l.circle(step, detail)
	case school.Quadratic:
		return l.quadraticFormula(of, detail)
	case school.Quartic:
		return l.quartic(step, detail)
	case school.Trials:
		return l.trials(step, detail)
	case hancock.Result:
		return []doc.Block{l.Para("school.hancock", of), l.fold("school.hancock-fold", l.hancockStages(detail)...)}
	}
	switch step.Rule {
	case school.Expand:
		if !alone {
			return []doc.Block{l.Para("school.expand-in", of)}
		}
		return []doc.Block{l.Para("school.expand")}
	case school.Frobenius:
		return []doc.Block{l.Para("school.frobenius", of, l.modulus())}
	case school.GroupedSquares:
		return []doc.Block{l.Para("school.grouped-squares")}
	case school.Engine:
		kind := l.Numbers.Kind()
		if len(numbers.Vars(step.Of.Value())) == 1 && (kind == numbers.Real || kind == numbers.Complex) {
			return []doc.Block{l.Para("school.engine-roots", of)}
		}
		return []doc.Block{l.Para("school.engine", of)}
	}
	return nil
}

// freshLetters picks so many of the letters that the problem does not use.
func (l *lesson) freshLetters(choice string, count int) []string {
	used, letters := l.used, make([]string, count)
	for i := range letters {
		letters[i] = freshLetter(choice, used)
		used = used.Shift(letters[i], 1)
	}
	return letters
}

// withForm words the rules that notice one expression.
func (l *lesson) withForm(step school.Step, of, noticed typeset.Formula) doc.Block {
	factor := step.Detail.(school.Form)
	switch {
	case step.Rule == school.Grouping:
		return l.Para("school.grouping", noticed)
	case step.Rule == school.CompleteSquare:
		return l.Para("school.complete-square", noticed)
	case step.Working[0].Kind == school.Sum:
		return l.Para("school.hidden", noticed)
	case factor.Kind == school.Polynomial && factor.Poly.Neg().IsOne():
		return l.Para("school.sign", of)
	case factor.Kind == school.Polynomial && !factor.Poly.IsIntegral():
		return l.Para("school.fraction", of, noticed)
	case of.Text() == l.whole.Text():
		return l.Para("school.common", noticed)
	}
	return l.Para("school.common-in", of, noticed)
}

func (l *lesson) sumAndProduct(of typeset.Formula, s school.SumAndProduct) doc.Block {
	times := l.poly(s.C)
	if !s.A.IsOne() {
		times = l.formula("#1·@2 = #3", s.A, s.C, s.A.Mul(s.C))
	}
	if of.Text() == l.whole.Text() {
		return l.Para("school.two-numbers", times, s.B, s.First, s.Second)
	}
	return l.Para("school.two-numbers-in", times, s.B, s.First, s.Second, of)
}

// untitled tells every step of r, without titles.
func (l *lesson) untitled(r school.Result) (blocks []doc.Block) {
	for _, step := range r.Steps {
		if step.Splits() {
			blocks = append(blocks, l.splitStep(step)...)
		} else {
			blocks = append(blocks, l.proof(step)...)
		}
	}
	return blocks
}
