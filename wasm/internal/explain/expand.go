package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/expansion"
	"eliminant/wasm/internal/doc"
)

// Expansion gives f, which was typed as the formula.
func (w Writer) Expansion(typed typeset.Formula, f poly.Poly) Answer {
	return Answer{Given: []doc.Block{w.Display("f = #1", typed)}, Answer: []doc.Block{w.result(w.formula("f"), w.poly(f))}}
}

// ExpansionSteps tells the moves. Those that follow each other by the same rule share a step.
func (w Writer) ExpansionSteps(moves []expansion.Move) (steps []doc.Block) {
	for len(moves) > 0 {
		title, rule := w.expansionRule(moves[0])
		count := 1
		for count < len(moves) && sameRule(moves[0], moves[count]) {
			count++
		}
		if count == 1 && moves[0].B != nil {
			a, b := w.typedSum(moves[0].A), w.typedSum(moves[0].B)
			rule = inSequence(rule, w.text("expand.with", specialLetters(moves[0], a, b)...))
		}
		blocks := []doc.Block{doc.Para{Text: rule}}
		for _, move := range moves[:count] {
			blocks = append(blocks, w.expansionMove(move))
		}
		steps, moves = append(steps, w.step(title, blocks...)), moves[count:]
	}
	return steps
}

// specialLetters are the two letters in which a special product is stated, and then the other arguments.
// They are capitals, or others still, where the expression has an a or a b of its own.
func specialLetters(move expansion.Move, others ...any) []any {
	used := numbers.Vars(slices.Concat(move.A, move.B)...)
	for _, pair := range []string{"ab", "AB", "uv"} {
		if !slices.Contains(used, pair[:1]) && !slices.Contains(used, pair[1:]) {
			return append([]any{pair[:1], pair[1:]}, others...)
		}
	}
	return append([]any{"alpha", "beta"}, others...)
}

func exponentOf(move expansion.Move) int { return move.Lines[0][0].Factors[0].Exponent }

func sameRule(a, b expansion.Move) bool {
	if a.Rule == expansion.Binomial && b.Rule == a.Rule && exponentOf(a) != exponentOf(b) {
		return false
	}
	return a.Rule == b.Rule && a.Minus == b.Minus
}

// expansionRule returns the key of the title of a move, and the statement of its rule.
func (w Writer) expansionRule(move expansion.Move) (title string, rule doc.Text) {
	identity := func(plus, minus string) doc.Text {
		if move.Minus {
			plus = minus
		}
		return w.text("expand.identity", w.formula(plus, specialLetters(move)...))
	}
	switch move.Rule {
	case expansion.Monomials:
		return "expand.monomials-title", w.text("expand.monomials")
	case expansion.Distribute:
		return "expand.distribute-title", w.text("expand.distribute")
	case expansion.EachByEach:
		return "expand.product-title", w.text("expand.product")
	case expansion.Conjugates:
		return "expand.conjugates-title", identity("(#1 + #2) (#1 - #2) = #1^2 - #2^2", "")
	case expansion.Cubes:
		return "expand.cubes-title", identity(
			"(#1 + #2) (#1^2 - #1 #2 + #2^2) = #1^3 + #2^3",
			"(#1 - #2) (#1^2 + #1 #2 + #2^2) = #1^3 - #2^3")
	case expansion.SquareOfMany:
		return "expand.square-title", w.text("expand.square-of-many")
	case expansion.Brackets:
		return w.bracketsRule(move)
	case expansion.Collect:
		return "expand.collect-title", w.text("expand.collect")
	}
	switch exponentOf(move) {
	case 2:
		return "expand.square-title", identity("(#1 + #2)^2 = #1^2 + 2 #1 #2 + #2^2", "(#1 - #2)^2 = #1^2 - 2 #1 #2 + #2^2")
	case 3:
		return "expand.cube-title", identity(
			"(#1 + #2)^3 = #1^3 + 3 #1^2 #2 + 3 #1 #2^2 + #2^3",
			"(#1 - #2)^3 = #1^3 - 3 #1^2 #2 + 3 #1 #2^2 - #2^3")
	}
	if move.Minus {
		return "expand.binomial-title", w.text("expand.binomial-minus", specialLetters(move, exponentOf(move))...)
	}
	return "expand.binomial-title", w.text("expand.binomial", specialLetters(move, exponentOf(move))...)
}

func (w Writer) bracketsRule(move expansion.Move) (title string, rule doc.Text) {
	subtracts := slices.ContainsFunc(move.Lines[0], func(p expansion.Product) bool { return !p.Times.IsOne() })
	switch {
	case move.Collects && subtracts:
		return "expand.collect-title", w.text("expand.subtract-collect")
	case move.Collects:
		return "expand.collect-title", w.text("expand.collect")
	case subtracts:
		return "expand.brackets-title", w.text("expand.subtract")
	}
	return "expand.brackets-title", w.text("expand.brackets")
}

func (w Writer) expansionMove(move expansion.Move) doc.Block {
	var sides []typeset.Formula
	if move.Typed != nil {
		sides = append(sides, move.Typed.Formula())
	}
	for _, line := range move.Lines {
		terms := make([]typeset.Formula, len(line))
		for i, p := range line {
			terms[i] = w.unexpanded(p)
		}
		sides = append(sides, typeset.Sum(terms...))
	}
	return chain(sides...)
}

func (w Writer) typedSum(terms expansion.Terms) typeset.Formula {
	parts := make([]typeset.Formula, len(terms))
	for i, term := range terms {
		parts[i] = w.poly(term)
	}
	return typeset.Sum(parts...)
}

// unexpanded writes a product as it stands, with a dot wherever two single terms meet.
func (w Writer) unexpanded(p expansion.Product) typeset.Formula {
	if p.Times.Sign() < 0 {
		return typeset.Negative(typeset.Factor(w.unexpanded(expansion.Product{Times: p.Times.Neg(), Factors: p.Factors})))
	}
	factors := p.Factors
	if !p.Times.IsOne() {
		factors = append([]expansion.Power{{Base: expansion.Terms{p.Times}, Exponent: 1}}, factors...)
	}
	var written typeset.Formula
	for i, factor := range factors {
		f, isSum := typeset.Raise(w.typedSum(factor.Base), factor.Exponent), len(factor.Base) > 1
		count, _ := w.Numbers.Printed(factor.Base[0], w.Main)
		if i > 0 || isSum || count > 1 && len(factors) > 1 {
			f = typeset.Factor(f)
		}
		if i == 0 || isSum {
			written = typeset.Row(written, f)
		} else {
			written = typeset.Join("·", written, f)
		}
	}
	return written
}

// ExpansionModulo is the last step of an expansion with whole coefficients: from whole to its residue f.
func (w Writer) ExpansionModulo(whole, f poly.Poly) doc.Block {
	n := w.modulus()
	return doc.Step{Title: w.text("numbers.reduce", n),
		Blocks: []doc.Block{w.Para("expand.modulo", n), w.Display(`#1 ≡ #2 \quad (\mod #3)`, whole, f, n)}}
}
