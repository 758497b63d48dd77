package practice

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/syntax"
)

func init() {
	subjects["expand"] = subject{
		blanks: []string{"expand"}, mark: markExpand,
		unnamed: true, needsNoMain: true,
	}
}

func markExpand(m *marker, answers []span) Verdict {
	question := whole(m.F)
	return m.follow(answers[0], chain{question: &question, form: m.expanded})
}

// expanded judges whether each term has its letters only as powers, and no two terms are alike.
func (m *marker) expanded(e expression) Verdict {
	// A sum of irrational numbers, as in (1 + √2)x, is a coefficient and no bracket.
	isBracket := func(f syntax.Factor) bool {
		base := e.admit(f.Base)
		return base.Len() > 1 && !numbers.IsNumber(base) && !m.proportional(whole(base), whole(firstMonomial(base, m.X)))
	}
	for _, term := range summands(e.Part) {
		if slices.ContainsFunc(term.Ratio().Num, isBracket) || !term.IsPolynomial() {
			return verdict("verdict.not-expanded")
		}
	}
	return collected(e)
}

// summands returns the terms of a sum as they were written, through its brackets and signs.
func summands(part syntax.Part) (terms []syntax.Part) {
	if part.Kind() != syntax.Sum && part.Kind() != syntax.Negative {
		return []syntax.Part{part}
	}
	for _, inner := range part.Parts() {
		terms = append(terms, summands(inner)...)
	}
	return terms
}
