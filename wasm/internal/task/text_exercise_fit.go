package task

import (
	"slices"
	"strings"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// An arrangement is an exercise set out in the fields of a task.
type arrangement struct {
	task    Task
	texts   map[string][]piece // what each field is made of, where the exercise holds it
	letters []string           // that were named apart from the formulas, as in resultant(f, g, x)
}

// candidates returns the tasks that all the words of e allow, in the order of the table.
func (e *exercise) candidates() (tasks []Task) {
	for _, t := range All {
		allowed := append([]string{t.Op}, loadVocabulary().includes[t.Op]...)
		clashes := func(a asking) bool { return !slices.ContainsFunc(allowed, a.asksFor) }
		if e.asksFor(t) && !slices.ContainsFunc(e.asked, clashes) {
			tasks = append(tasks, t)
		}
	}
	if len(tasks) == 0 && len(e.asked) > 0 {
		first := e.asked[0]
		other := e.asked[slices.IndexFunc(e.asked, func(a asking) bool { return !slices.Equal(a.ops, first.ops) })]
		e.failOnConflict(first.piece, other.piece)
	}
	return tasks
}

// fit sets e out for the first of the tasks that takes as many formulas as it has.
func (e *exercise) fit(tasks []Task) (arrangement, bool) {
	// A word such as "multiply" names several tasks, of which only some take fractions.
	takers := slices.DeleteFunc(slices.Clone(tasks), func(t Task) bool { return t.Fraction != AnyFractions })
	if len(takers) > 0 && len(e.formulas) == 1 && holdsFractions(e.formulas[0].piece, tasks[0]) {
		tasks = takers
	}
	for _, c := range e.cutsFor() {
		for _, t := range tasks {
			operands := e.operands(c, t.Takes("given"))
			if c.tightCommas && slices.ContainsFunc(operands, isWholeNumber) && !e.formulas[0].isCalled {
				continue // as 0,5x is no pair
			}
			if a, ok := e.fitTask(t, operands); ok && !slices.ContainsFunc(operands, holdsTwoEquations) {
				return a, true
			}
		}
	}
	return arrangement{}, false
}

// holdsFractions reports whether p has more fractions than t can take.
func holdsFractions(p piece, t Task) bool {
	if above, below, ok := splitAtBar(p, "÷", `\div`); ok && t.Fraction == OneFraction {
		return outlineOf(above).IsFraction || outlineOf(below).IsFraction
	}
	outline := outlineOf(p)
	return t.Fraction == NoFraction && outline.IsFraction || t.Fraction == OneFraction && outline.IsFraction && outline.Den == ""
}

// fitTask puts the operands in the fields of t, and reports whether they are as many as it takes.
func (e *exercise) fitTask(t Task, operands []piece) (a arrangement, ok bool) {
	a = arrangement{task: t, texts: map[string][]piece{}}
	operands = e.withoutLetters(&a, operands)
	if t.operands != nil {
		operands = t.operands(operands)
	}
	count := len(operands)
	isSystem := func() bool {
		return count > 2 || count == 2 && (e.whole.field == "equations" || countVars(operands) > 2)
	}
	switch {
	case count == 0:
		return a, false
	case t.Takes("given"):
		for _, p := range operands {
			a.texts["given"] = append(a.texts["given"], asPoint(p))
		}
	case t.Takes("equations") && (!t.Takes("g") || isSystem()):
		a.texts["equations"] = operands
	case count == 1 && t.Fraction != NoFraction:
		ok = a.fitFraction(operands[0])
		return a, ok
	case count == 2 && t.Takes("g"):
		if e.reversed && t.Fraction == OneFraction {
			operands[0], operands[1] = operands[1], operands[0]
		}
		a.texts["f"], a.texts["g"] = operands[:1], operands[1:]
	case count == 1 && !t.Takes("g"):
		a.texts["f"] = operands
	default:
		return a, false
	}
	return a, true
}

// withoutLetters moves into a the operands that only name the unknowns.
func (e *exercise) withoutLetters(a *arrangement, operands []piece) (rest []piece) {
	t, needed := a.task, len(a.task.Fields)
	if t.Equations || t.Takes("given") || len(operands) > 0 && t.Fraction != NoFraction && outlineOf(operands[0]).IsFraction {
		needed = 1
	}
	for i, p := range operands {
		if t.Takes("given") && polynomialNamed(p.text) != "" {
			continue // as in "find P such that P(0) = 1"
		}
		if names := namesIn(p); names != nil && (i >= needed && !e.followsConjunction(p) || t.Takes("equations") && len(operands) > 1) {
			a.letters = append(a.letters, names...)
		} else {
			rest = append(rest, p)
		}
	}
	if len(a.letters) > 1 && !t.Takes("equations") {
		return nil
	}
	return rest
}

// followsConjunction reports whether p is the last of "f and g" or "f by g".
func (e *exercise) followsConjunction(p piece) bool {
	before := strings.TrimRight(e.whole.text[:p.start], " $")
	return slices.ContainsFunc([]string{" and", " et", " by", " par"}, func(word string) bool { return strings.HasSuffix(before, word) })
}

// readOutline returns the outline of a text that may hold fractions and any real numbers.
func readOutline(text string) (syntax.Outline, error) {
	return (&syntax.Reader{Irrational: true, Fractions: true}).Outline(text)
}

// outlineOf returns the outline of p, or the zero outline if p cannot be read.
func outlineOf(p piece) syntax.Outline {
	outline, _ := readOutline(p.text)
	return outline
}

// countVars counts the different variables of the operands, other than i.
func countVars(operands []piece) int {
	var names []string
	for _, p := range operands {
		outline, _ := (&syntax.Reader{Irrational: true, Imaginary: true}).Outline(p.text)
		names = append(names, outline.Vars...)
	}
	return len(slices.Compact(slices.Sorted(slices.Values(names))))
}

// fitFraction sets out one formula for a task that takes fractions: as f over g if it is one fraction, or else whole.
func (a *arrangement) fitFraction(p piece) bool {
	a.texts["f"] = []piece{p}
	if !a.task.Takes("g") {
		return true
	}
	if above, below, ok := splitAtBar(p, "÷", `\div`); ok && a.task.Fraction == OneFraction {
		a.texts["f"], a.texts["g"] = []piece{above}, []piece{below}
		return true
	}
	outline, err := readOutline(p.text)
	if outline.Den != "" {
		a.texts["f"] = []piece{{p.field, p.start + max(0, strings.Index(p.text, outline.Num)), outline.Num}}
		a.texts["g"] = []piece{{p.field, p.start + strings.LastIndex(p.text, outline.Den), outline.Den}}
	}
	return err != nil || outline.IsFraction || strings.Contains(p.text, "/")
}

// listSeparator parts the equations or the conditions that an arrangement puts in one field.
const listSeparator = "; "

// request returns r with the problem of e in place of its own.
func (e *exercise) request(r request.Request) request.Request {
	a, t := e.arrangement, e.task
	r.Op = t.Op
	for _, field := range textFields {
		if field != "vars" || !t.Takes("vars") {
			*r.Field(field) = strings.Join(textsOf(a.texts[field]), listSeparator)
		}
	}
	for field, s := range e.options {
		switch {
		case field == "numbers" && s.value == "rational" && t.Numbers == "":
			r.Numbers, r.Modulus = "", ""
		case field == "numbers":
			r.Numbers, r.Modulus = s.value, ""
		case field == "method" && !t.HasMethod(s.value): // A method that the task lacks is ignored.
		case field == "var":
			a.letters = append(strings.Split(s.value, ","), a.letters...)
		case field != "modulus":
			*r.Field(field) = s.value
		}
	}
	if s, isSet := e.options["modulus"]; isSet {
		r.Numbers, r.Modulus = "", s.value
	}
	switch {
	case len(a.letters) == 0:
	case t.Takes("vars"):
		r.Vars = strings.Join(a.letters, ", ")
	case !t.Takes("equations"):
		r.Var = a.letters[0]
	}
	return r
}

// asPoint respells the {0, 1} or [0, 1] of other systems, and leaves any other condition as it is.
func asPoint(p piece) piece {
	if _, isWrapped := inside(p); isWrapped && len(p.text) > 1 && strings.ContainsAny(p.text[len(p.text)-1:], "]}") {
		p.text = "(" + p.text[1:len(p.text)-1] + ")"
	}
	return p
}

// origin returns the place in the exercise of a place in one of a's fields.
func (a arrangement) origin(field string, place request.Place) (start, end int) {
	offset := 0
	for _, p := range a.texts[field] {
		if place.Start <= offset+len(p.text) {
			return p.start + max(0, place.Start-offset), p.start + max(0, min(place.End-offset, len(p.text)))
		}
		offset += len(p.text) + len(listSeparator)
	}
	return 0, 0
}
