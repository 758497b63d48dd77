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

// Title names the exercise's task.
func (e Exercise) Title(lang words.Lang) doc.Text { return lang.Text("title." + e.Op) }

// Statement words the exercise, with its texts as they were written. It expands nothing, so the page can afford it.
func (e Exercise) Statement(lang words.Lang) []doc.Block {
	t, _ := task.Find(e.Op)
	subject, letters := subjects[e.Op], e.Letters()
	x, others := letters[0], letters[1:]
	order, _ := strconv.Atoi(strings.TrimSpace(e.Order))
	parameter := append(others, "a")[0]
	blocks := []doc.Block{doc.Para{Text: lang.Text("ask."+e.Op, e.over(t, lang), x, order, order+1, e.named(t, lang, parameter))}}
	switch {
	case e.Given != "":
		for _, condition := range (span{text: e.Given}).split(";", "\n") {
			blocks = append(blocks, doc.Para{Text: doc.Words(condition.text)})
		}
	case t.Equations:
		for _, equation := range (span{text: e.F + "\n" + e.G + "\n" + e.Equations}).split(";", "\n") {
			if !strings.Contains(equation.text, "=") {
				equation.text += " = 0"
			}
			blocks = append(blocks, e.display("#1", x, equation.text))
		}
	case t.Fraction == task.AnyFractions && e.G != "":
		blocks = append(blocks, e.display(`\frac{#1}{#2}`, x, e.F, e.G))
	case t.Fraction == task.OneFraction && e.G == "":
		blocks = append(blocks, e.display(`\frac{f}{g} = #1`, x, e.F))
	case t.Fraction == task.AnyFractions || subject.unnamed:
		blocks = append(blocks, e.display("#1", x, e.F))
	default:
		for _, name := range t.Fields {
			blocks = append(blocks, e.display(name+" = #1", x, *e.Field(name)))
		}
	}
	if e.Modulus != "" && !subject.namesNumbers {
		blocks = append(blocks, doc.Para{Text: lang.Text("ask.modulo", request.Quoted(e.Modulus))})
	}
	if len(others) > 0 && !subject.needsNoMain {
		blocks = append(blocks, doc.Para{Text: lang.Text("given.main", x)})
	}
	return blocks
}

// over says among which numbers the answer lies.
func (e Exercise) over(t task.Task, lang words.Lang) doc.Text {
	numbers := cmp.Or(e.Numbers, t.Numbers, "rational")
	if numbers == "rational" {
		numbers = cmp.Or(subjects[e.Op].forRationals, numbers)
	}
	if e.Modulus != "" {
		return lang.Text("among.modulo", request.Quoted(e.Modulus))
	}
	if !slices.Contains([]string{"real", "complex"}, numbers) {
		numbers = "rational"
	}
	return lang.Text("among." + numbers)
}

// named is the letters that the question is about: those to eliminate, or else the parameter.
func (e Exercise) named(t task.Task, lang words.Lang, parameter string) doc.Text {
	if !t.Takes("vars") {
		return doc.Math(typeset.Var(parameter))
	}
	var names []doc.Text
	for _, name := range (span{text: e.Vars}).split(",", ";") {
		plain, _ := syntax.Variable(name.text)
		names = append(names, doc.Math(typeset.Var(cmp.Or(plain, "x"))))
	}
	return lang.List("list.and", names...)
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
	for _, text := range append((span{text: e.Equations}).split(";", "\n"), span{text: e.F}, span{text: e.G}) {
		if expr, err := reader.Read(text.text); err == nil {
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
		main = append(letters, "x")[0]
	}
	return append([]string{main}, slices.DeleteFunc(letters, func(name string) bool { return name == main })...)
}

// Preview lays out how one line of an answer is read, and reports whether it can be.
func (e Exercise) Preview(line string) (typeset.Formula, bool) {
	reader := syntax.Reader{Fractions: true, Irrational: true, Imaginary: !slices.Contains(e.Letters(), "i")}
	var items []typeset.Formula
	for _, item := range (span{text: line}).plain().items(spelling{}) {
		var sides []typeset.Formula
		for _, side := range item.sides() {
			formula, err := reader.Preview(side.text, "x")
			if err != nil || side.hasSigns() || side.isList() || len(side.text) > 1 && side.isName(e.Letters()) && !strings.ContainsAny(side.text, "0123456789") {
				return typeset.Formula{}, false
			}
			sides = append(sides, formula)
		}
		items = append(items, typeset.Join("=", sides...))
	}
	return typeset.Join(",", items...), items != nil
}
