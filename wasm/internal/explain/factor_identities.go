package explain

import (
	"eliminant/algebra/typeset"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
)

// useIdentity words a step that uses an identity, and states that the first time. The working starts with the factor,
// and comes back without what the words hold.
func (l *lesson) useIdentity(identity typeset.Formula, working []typeset.Formula, alone bool) ([]doc.Block, []typeset.Formula) {
	of, isNew := working[0], l.stateOnce(identity.Text())
	inWords := !alone && len(working) == 3 && l.name != "" // the whole product is displayed instead
	switch {
	case inWords && isNew:
		return []doc.Block{l.Para("school.seen-use", l.formula("#1 = #2", of, working[1]), identity)}, working[1:]
	case inWords:
		return []doc.Block{l.Para("school.seen", l.formula("#1 = #2", of, working[1]))}, working[1:]
	case isNew && !alone && len(working) == 2:
		return []doc.Block{l.Para("school.use-on", identity, of)}, working
	case isNew:
		return []doc.Block{l.Para("school.use", identity)}, working
	case len(working) == 2:
		return []doc.Block{l.Para("school.same", of)}, working
	}
	return nil, working
}

// identity writes the identity that a step uses, if it is of that kind, in letters that the problem leaves free.
func (l *lesson) identity(step school.Step) (typeset.Formula, bool) {
	shape, _ := step.Detail.(school.Identity)
	plus, minus := "+", "-"
	if shape.Sign < 0 {
		plus, minus = minus, plus
	}
	var pattern string
	switch {
	case step.Rule == school.DifferenceOfSquares:
		pattern = "#1^2 - #2^2 = (#1 - #2) (#1 + #2)"
	case step.Rule == school.SumOfSquares:
		pattern = "#1^2 + #2^2 = #1^2 - (i #2)^2 = (#1 - i #2) (#1 + i #2)"
	case step.Rule == school.Cubes:
		pattern = "#1^3" + plus + "#2^3 = (#1" + plus + "#2) (#1^2" + minus + "#1 #2 + #2^2)"
	case step.Rule == school.OddPowers:
		pattern = "#1^#4" + plus + "#2^#4 = (#1" + plus + "#2) (#1^#5" + minus + "#1^#6 #2 + ⋯ + #2^#5)"
	case shape.Letters == 3:
		pattern = "(#1 + #2 + #3)^2 = #1^2 + #2^2 + #3^2 + 2 #1 #2 + 2 #1 #3 + 2 #2 #3"
	case shape.Exponent == 2:
		pattern = "#1^2" + plus + "2 #1 #2 + #2^2 = (#1" + plus + "#2)^2"
	case shape.Exponent == 3:
		pattern = "#1^3" + plus + "3 #1^2 #2 + 3 #1 #2^2" + plus + "#2^3 = (#1" + plus + "#2)^3"
	case shape.Exponent > 3:
		pattern = "#1^#4" + plus + "#4 #1^#5 #2 + ⋯ = (#1" + plus + "#2)^#4"
	default:
		return typeset.Formula{}, false
	}
	letters := l.freshLetters("ABCUVW", 3)
	n := shape.Exponent
	return l.formula(pattern, letters[0], letters[1], letters[2], n, n-1, n-2), true
}
