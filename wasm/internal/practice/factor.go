package practice

import (
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

func init() {
	subjects["factor"] = subject{
		blanks: []string{"factor"}, mark: markFactor, draw: drawFactor,
		namesNumbers: true, needsNoMain: true, variants: []string{"real", "complex", modulo},
	}
}

// Pools for the hardest level over the real and the complex numbers.
var (
	hardOverReals   = []string{"x^4+1", "x^4-2", "x^4+9", "x^4-x^2+1", "x^4-9", "x^4+16"}
	hardOverComplex = []string{"x^4+4", "x^4-16", "x^4+5x^2+4", "x^4+x^2+1", "x^3-8", "x^3+27"}
)

// drawFactor picks one of the shapes of product that the level has.
func drawFactor(d *dice, level int, r request.Request) request.Request {
	shapes := [][]pools{
		{{linear, linear}, {linear, scaled}, {linear, linear, linear}},
		{{linear, quadratic}, {linear, scaled, linear}, {linear, linear, quadratic}},
		{{quadratic, quadratic}, {planar, planar}, {planar, planar, linear}},
	}
	switch {
	case r.Numbers == "real":
		shapes = [][]pools{{{withSurds}}, {{linear, withSurds}, {scaled, withSurds}}, {{hardOverReals}}}
	case r.Numbers == "complex":
		shapes = [][]pools{{{withComplex}}, {{linear, withComplex}, {scaled, withComplex}}, {{hardOverComplex}}}
	case r.Modulus != "":
		shapes = [][]pools{
			{{linear, linear}},
			{{linear, quadratic}, {linear, linear, linear}},
			{{linear, linear, quadratic}, {quadratic, quadratic}},
		}
	}
	f := d.factors(pick(d, shapes[level-1]...)...)
	if modulus, err := strconv.ParseInt(r.Modulus, 10, 64); err == nil {
		if s, err := numbers.Modulo(integer.New(modulus)); err == nil {
			f = s.Reduce(f)
		}
	}
	return stating(r, f)
}

func markFactor(m *marker, answers []span) Verdict {
	if said := answers[0].plain(); saysIrreducible(said.text) {
		if m.irreducible(m.F).IsRight() {
			return verdict(Right)
		}
		// After a product, the words are about one of its factors. They cannot be read, which costs no attempt.
		if len(said.lines()) == 1 && len(said.items(spelling{})) == 1 {
			return verdict("verdict.reducible")
		}
	}
	question := whole(m.F)
	return m.follow(answers[0], chain{question: &question, mayEqual0: !m.F.IsZero(), form: m.factored})
}

// saysIrreducible reports whether a text ends by saying that something does not split.
func saysIrreducible(text string) bool {
	for _, phrase := range []string{"irreducible", "prime", "not factorable", "does not factor", "cannot be factored", "irréductible"} {
		if before, found := strings.CutSuffix(strings.ToLower(text), phrase); found {
			isDenied := func(word string) bool { return strings.HasSuffix(before, word+" ") }
			return !slices.ContainsFunc([]string{"not", "n't", "n’t", "pas", "non"}, isDenied)
		}
	}
	return false
}

// factored judges whether a product that equals f has only irreducible factors.
func (m *marker) factored(e expression) Verdict {
	written := e.Ratio()
	if slices.ContainsFunc(written.Den, func(f syntax.Factor) bool { return !numbers.IsNumber(e.admit(f.Base)) }) {
		return verdict("verdict.no-product")
	}
	var bases []poly.Poly
	for _, f := range written.Num {
		base := e.admit(f.Base)
		if v := m.irreducible(base); !v.IsRight() {
			return v
		}
		if !numbers.IsNumber(base) {
			bases = append(bases, base)
		}
	}
	// A number common to the terms of one factor among several is a matter of taste. Alone, it is the exercise.
	if len(bases) == 1 && m.Numbers.Kind() == numbers.Rational && m.proportional(whole(bases[0]), whole(m.F)) && hasCommonNumber(bases[0]) {
		return verdict("verdict.common-number")
	}
	return collected(e)
}

// hasCommonNumber reports whether p has several terms, and a whole number other than 1 that divides them all.
func hasCommonNumber(p poly.Poly) bool {
	return p.Len() > 1 && p.IsIntegral() && !poly.FromInteger(p.Content()).IsOne()
}
