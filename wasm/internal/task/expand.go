package task

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/internal/expansion"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var expandTask = Task{
	Op: "expand", Group: "factor", Fields: justF, run: runExpand,
	Options: []string{"numbers", "modulus"}, AnyModulus: true,
	takesEither: true, showsReduction: true,
	impliedBy: bracketsToCompute,
	Examples: []Example{
		{"special-products", problem{F: "(2x + 3)^2 - (x - 1)(x + 1)"}},
		{"binomial", problem{F: "(x + y)^6"}},
		{"latex", problem{F: `\left(\frac{x}{2} - \alpha\right)^{3}`}},
		{"prime-power", problem{F: "(x + 1)^5", Modulus: "5"}},
	},
}

func runExpand(j *job) (outcome, *request.Failure) {
	return outcome{
		result:    json.Object{}.With("value", j.text(j.f)),
		answer:    func() explain.Answer { return j.Expansion(j.asTyped(), j.f) },
		classical: func(*json.Object) func() []doc.Block { return readySteps(j.expansionSteps()...) },
	}, nil
}

// asTyped lays out f as it was written. A text too long to read, or a list, is given by its value.
// A long fraction is not, since the job holds only its numerator in f.
func (j *job) asTyped() typeset.Formula {
	const longest = 20_000 // bytes
	if j.typed[0].IsList() || len(j.F) > longest && j.g.IsZero() {
		return j.numbers.Descending(j.f, j.x)
	}
	return j.typed[0].Root().Formula()
}

// expansionSteps multiplies out what was typed. Modulo n it does so with whole numbers, and reduces at the end.
func (j *job) expansionSteps() []doc.Block {
	if j.typed[0].IsList() {
		return nil
	}
	w, isModular := j.Writer, j.numbers.Kind() == numbers.Modular
	value := func(part syntax.Part) poly.Poly {
		p, _ := j.admitted(part.Poly())
		return p
	}
	if isModular {
		w, value = j.In(numbers.System{}), syntax.Part.Poly
	}
	moves, result, err := expansion.Of(w.Numbers, j.x, j.typed[0].Root(), value)
	if err != nil {
		return []doc.Block{j.Note("expand.too-long", expansion.MaxTerms)}
	}
	explain.MustAgree("the expansion", j.numbers.Reduce(result), j.f)
	steps := w.ExpansionSteps(moves)
	if !result.Equal(j.f) {
		steps = append(steps, j.ExpansionModulo(result, j.f))
	}
	if steps == nil {
		return []doc.Block{j.Para("expand.nothing")}
	}
	return steps
}
