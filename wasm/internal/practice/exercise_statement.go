package practice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// Statement words the exercise, with its texts as they were written. It expands nothing, so the page can afford it.
//
// The wording of each question gets the same five arguments: the numbers, the main variable, the order, one more than
// the order, and the letters that it asks about.
func (e Exercise) Statement(lang words.Lang) []doc.Block {
	t, _ := task.Find(e.Op)
	subject, letters := subjects[e.Op], e.Letters()
	x, others := letters[0], letters[1:]
	order, _ := strconv.Atoi(strings.TrimSpace(e.Order))
	question := lang.Text("ask."+e.Op, e.among(t, lang), x, order, order+1, e.askedAbout(t, lang, others))
	blocks := append([]doc.Block{doc.Para{Text: question}}, e.givens(t, x)...)
	if e.Modulus != "" && !subject.namesNumbers {
		blocks = append(blocks, doc.Para{Text: lang.Text("ask.modulo", request.Quoted(e.Modulus))})
	}
	if len(others) > 0 && !subject.needsNoMain {
		blocks = append(blocks, doc.Para{Text: lang.Text("given.main", x)})
	}
	return blocks
}

// givens sets out the texts of the problem, whose main variable is x.
func (e Exercise) givens(t task.Task, x string) (blocks []doc.Block) {
	switch {
	case e.Given != "":
		for _, condition := range entries(e.Given) {
			blocks = append(blocks, doc.Para{Text: doc.Words(condition)})
		}
	case t.Equations:
		for _, equation := range entries(e.F + "\n" + e.G + "\n" + e.Equations) {
			if !strings.Contains(equation, "=") {
				equation += " = 0"
			}
			blocks = append(blocks, e.display("#1", x, equation))
		}
	case t.Fraction == task.AnyFractions && e.G != "":
		blocks = append(blocks, e.display(`\frac{#1}{#2}`, x, e.F, e.G))
	case t.Fraction == task.OneFraction && e.G == "":
		blocks = append(blocks, e.display(`\frac{f}{g} = #1`, x, e.F))
	case t.Fraction == task.AnyFractions || subjects[e.Op].unnamed:
		blocks = append(blocks, e.display("#1", x, e.F))
	default:
		for _, name := range t.Fields {
			blocks = append(blocks, e.display(name+" = #1", x, *e.Field(name)))
		}
	}
	return blocks
}

// entries parts a list of equations or of conditions.
func entries(list string) (texts []string) {
	for _, entry := range (span{text: list}).split(";", "\n") {
		texts = append(texts, entry.text)
	}
	return texts
}

// among says among which numbers the answer lies.
func (e Exercise) among(t task.Task, lang words.Lang) doc.Text {
	switch numbers := cmp.Or(e.Numbers, t.Numbers); {
	case e.Modulus != "":
		return lang.Text("among.modulo", request.Quoted(e.Modulus))
	case numbers == "real" || numbers == "complex":
		return lang.Text("among." + numbers)
	}
	return lang.Text("among." + cmp.Or(subjects[e.Op].forRationals, "rational"))
}

// askedAbout words the letters that the question is about: those that it lists, or else the first of its parameters.
func (e Exercise) askedAbout(t task.Task, lang words.Lang, parameters []string) doc.Text {
	if !t.Takes("vars") {
		return doc.Math(typeset.Var(firstOr(parameters, parameter)))
	}
	var names []doc.Text
	for _, name := range e.listedLetters() {
		names = append(names, doc.Math(typeset.Var(name)))
	}
	return lang.List("list.and", names...)
}

// listedLetters reads the field vars, whose letters are parted by commas, semicolons or spaces.
func (e Exercise) listedLetters() (letters []string) {
	for text := range strings.FieldsSeq(strings.NewReplacer(",", " ", ";", " ").Replace(e.Vars)) {
		if name, isLetter := syntax.Variable(text); isLetter {
			letters = append(letters, name)
		}
	}
	return letters
}

func firstOr(names []string, otherwise string) string {
	if len(names) == 0 {
		return otherwise
	}
	return names[0]
}

// display sets texts into a pattern, or shows them as they are if one cannot be read.
func (e Exercise) display(pattern, x string, texts ...string) doc.Block {
	var formulas []any
	for _, text := range texts {
		formula, ok := task.Preview(e.Request, text, x)
		if !ok {
			return doc.Para{Text: doc.Words(strings.Join(texts, " ; "))}
		}
		formulas = append(formulas, formula)
	}
	return doc.Display{Formula: typeset.Template(pattern, formulas...)}
}

// parts returns the exercise's texts as they were written, without those that cannot be read.
func (e Exercise) parts() (parts []syntax.Part) {
	t, _ := task.Find(e.Op)
	reader := syntax.Reader{Fractions: true, Irrational: true, Imaginary: cmp.Or(e.Numbers, t.Numbers) == "complex"}
	for _, text := range append(entries(e.Equations), e.F, e.G) {
		if expr, err := reader.Read(text); err == nil {
			parts = append(parts, expr.Root())
		}
	}
	return parts
}

// written lists the variables that the exercise's texts hold, the likeliest unknown first.
func (e Exercise) written() []string {
	var atoms []poly.Poly
	var visit func(syntax.Part)
	visit = func(part syntax.Part) {
		if part.Kind() == syntax.Atom {
			atoms = append(atoms, part.Poly())
		}
		for _, inner := range part.Parts() {
			visit(inner)
		}
	}
	for _, part := range e.parts() {
		visit(part)
	}
	return slices.DeleteFunc(poly.VarsOf(atoms...), syntax.IsConstantName)
}

// Letters lists the variables of the exercise, the main one first.
func (e Exercise) Letters() []string {
	letters := e.written()
	main, isNamed := syntax.Variable(e.Var)
	if !isNamed {
		main = firstOr(letters, unknown)
	}
	return append([]string{main}, slices.DeleteFunc(letters, func(name string) bool { return name == main })...)
}

// Preview lays out how one line of an answer is read, and reports whether it can be.
// A word such as "gcd" is not laid out, since it would look like a product of letters.
func (e Exercise) Preview(line string) (typeset.Formula, bool) {
	letters := e.Letters()
	reader := syntax.Reader{Fractions: true, Irrational: true, Imaginary: !slices.Contains(letters, "i")}
	var items []typeset.Formula
	for _, item := range (span{text: line}).plain().items(spelling{}) {
		var sides []typeset.Formula
		for _, side := range item.sides() {
			formula, err := reader.Preview(side.text, unknown)
			isWord := len(side.text) > 1 && side.isName(letters) && !strings.ContainsAny(side.text, digits)
			if err != nil || isWord || side.hasSigns() || side.isList() {
				return typeset.Formula{}, false
			}
			sides = append(sides, formula)
		}
		items = append(items, typeset.Join("=", sides...))
	}
	return typeset.Join(",", items...), items != nil
}
