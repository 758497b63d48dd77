package task

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/algebra/syntax"
	"eliminant/internal/spelling"
	"eliminant/wasm/internal/request"
)

// An exercise is a text with its words told apart from its formulas.
type exercise struct {
	whole        piece
	asked        []asking
	options      map[string]setting // by the name of the request's field
	formulas     []formula          // all that lies between the phrases
	reversed     bool               // the divisor comes first
	hasWords     bool
	skipsUnknown bool             // an unknown word is passed over, and is no fault
	fault        *request.Failure // the first thing that was not understood

	arrangement // once it has been found
}

// An asking is a phrase that asks for a task.
type asking struct {
	piece
	ops []string
}

func (a asking) asksFor(op string) bool { return slices.Contains(a.ops, op) }

// A setting is the value that a phrase gives to an option.
type setting struct {
	piece
	value string
}

// A formula is a stretch of an exercise that holds no words.
type formula struct {
	piece
	isCalled bool // it touches a word, as in gcd(f, g)
}

// scan finds the phrases of an exercise.
func scan(whole piece, skipsUnknown bool) *exercise {
	e := &exercise{whole: whole, options: map[string]setting{}, skipsUnknown: skipsUnknown}
	whole.text = plainSentence(whole.text)
	text, all := whole.text, wordsIn(whole.text)
	done, isCalled := 0, false
	for i := 0; i < len(all); i++ {
		if all[i].start < done {
			continue
		}
		m, start, end := e.phraseAt(whole, all[i:], done)
		if end == 0 {
			continue
		}
		before := whole.part(done, start)
		if e.hasWords || !isNumbering(before.text) {
			e.addFormula(before, isCalled)
		}
		e.reversed = e.reversed || m.roles&reverses != 0 && len(e.formulas) == 1 && strings.TrimSpace(before.text) != ""
		done, isCalled, e.hasWords = end, startsWithAny(text[end:], "(", "["), true
	}
	e.addFormula(whole.part(done, len(text)), isCalled)
	return e
}

// addFormula notes what lies between two phrases, unless that is only punctuation.
func (e *exercise) addFormula(p piece, isCalled bool) {
	p = trimmed(p)
	// A ring with its unknown needs no word before it, as in "un polynôme de R[X]".
	if ring, size := optionAfter(givesRing, p.text); e.hasWords && size > 0 && strings.HasSuffix(p.text[:size], "]") {
		e.set(ring, p.part(0, size))
		p = trimmed(p.part(size, len(p.text)))
	}
	if p.text != "" {
		e.formulas = append(e.formulas, formula{p, isCalled})
	}
}

// phraseAt notes the phrase that starts with the first of the words, and returns its place, with the value that
// it gives. The end is 0 if that word belongs to a formula. The text before done has been dealt with.
func (e *exercise) phraseAt(whole piece, following []word, done int) (m meaning, start, end int) {
	text, vocabulary := whole.text, loadVocabulary()
	start = following[0].start
	m, count := vocabulary.lookUp(text, following)
	if count == 0 {
		return m, start, e.strayWordEnd(whole, following, done)
	}
	end = following[count-1].end
	before := strings.TrimRightFunc(text[done:start], isBlank)
	if endsInSign(before) || strings.HasSuffix(text[:start], `\`) || strings.HasSuffix(text[:start], "_") {
		return m, start, 0
	}
	if m.ops != nil && !isInFormula(text, start, end, m) {
		e.asked = append(e.asked, asking{whole.part(start, end), m.ops})
	}
	if found, size := optionAfter(m.roles, text[end:]); size > 0 {
		end += size
		e.set(found, whole.part(start, end))
		// The brackets of "(mod 5)" go with it.
		if rest := strings.TrimLeft(text[end:], " "); strings.HasSuffix(before, "(") && strings.HasPrefix(rest, ")") {
			start, end = done+len(before)-1, len(text)-len(rest)+1
		}
		return meaning{}, start, end
	}
	if isInFormula(text, start, end, m) || m.roles&givesModulus != 0 {
		return m, start, 0
	}
	e.set(option{"method", m.method}, whole.part(start, end))
	e.set(option{"numbers", m.numbers}, whole.part(start, end))
	return m, start, end
}

// isBlank reports whether r is a space of any kind, or cannot be seen.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == '\ufeff' || '\u200b' <= r && r <= '\u200f'
}

func withoutStartBlanks(text string) string { return strings.TrimLeftFunc(text, isBlank) }

const (
	minusSigns = "-−–—"
	otherSigns = "+*/^=·⋅×÷"
)

// endsInSign reports whether text ends in an operator, so that a formula goes on. Mathematica's // is none.
func endsInSign(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	isSign := strings.ContainsRune(minusSigns+otherSigns, last) && !strings.HasSuffix(text, "//")
	return isSign || strings.HasSuffix(text, `\cdot`) || strings.HasSuffix(text, `\times`)
}

// isInFormula reports whether the known phrase text[start:end] is after all a part of a formula, as the "by" of
// "by + c", the label of "poly = x" and the function root(p, 1) are. The shorter it is, the likelier it is a product.
func isInFormula(text string, start, end int, m meaning) bool {
	phrase, after := text[start:end], text[end:]
	followsOpening := start > 0 && strings.ContainsAny(text[start-1:start], "0123456789({[")
	endsTerm := func() bool {
		return strings.TrimLeft(after, " \n.") == "" || startsWithAny(after, ")", "}", "]", ",") || isDigit(after[0])
	}
	switch {
	case strings.HasSuffix(phrase, "'") || strings.HasSuffix(phrase, "’"):
		return false
	case startsWithAny(after, "(", "["):
		return phrase == "root" || phrase == "racine" || m.ops == nil && len(phrase) <= 4
	case len(phrase) <= 2 && (followsOpening || endsTerm()):
		return true
	}
	// No product is as long as "factor", so a sign after such a word starts a formula.
	next, _ := utf8.DecodeRuneInString(withoutStartBlanks(after))
	return startsWithSign(after) && (len(phrase) <= 3 && m.ops == nil || !strings.ContainsRune("+"+minusSigns, next))
}

// startsWithSign reports whether text goes on with a formula, and does not start one as " -x" does.
func startsWithSign(text string) bool {
	rest := withoutStartBlanks(text)
	first, size := utf8.DecodeRuneInString(rest)
	if strings.ContainsRune(minusSigns, first) {
		return rest == text || withoutStartBlanks(rest[size:]) != rest[size:]
	}
	isSign := strings.ContainsRune(otherSigns+"_²³⁴⁵⁶⁷⁸⁹", first) && !strings.HasPrefix(rest, "//")
	return isSign || startsWithAny(rest, ":=", `\cdot`, `\times`)
}

func startsWithAny(text string, starts ...string) bool {
	for _, start := range starts {
		if strings.HasPrefix(text, start) {
			return true
		}
	}
	return false
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// strayWordEnd judges the first of the words, which starts no phrase. It returns its end if it is the article "a"
// or is skipped, and otherwise 0, with a fault if it can be no part of a formula.
func (e *exercise) strayWordEnd(whole piece, following []word, done int) int {
	text, w := whole.text, following[0]
	typed, before := text[w.start:w.end], strings.TrimSpace(text[done:w.start])
	if w.plain == "a" {
		if len(typed) > 1 {
			return w.end // à
		}
		if len(following) > 1 && before == "" && strings.TrimSpace(text[w.end:following[1].start]) == "" {
			if m, count := loadVocabulary().lookUp(text, following[1:]); count > 0 && m.roles&^fills == 0 {
				return w.end
			}
		}
	}
	touchesBefore := w.start > 0 && strings.ContainsAny(text[w.start-1:w.start], `\_%0123456789)`)
	touchesAfter := w.end < len(text) && isDigit(text[w.end])
	isJoined := touchesBefore || touchesAfter || endsInSign(before) || startsWithSign(text[w.end:])
	if len(typed) < 2 || isJoined || spelling.IsUsualProduct(typed) || isFormulaWord(typed) {
		return 0
	}
	if isBracketed := strings.HasSuffix(before, "(") || strings.HasPrefix(text[w.end:], "("); len(typed) > 2 || !isBracketed {
		if e.skipsUnknown {
			return w.end
		}
		e.fail(whole.part(w.start, w.end), "problem.word", request.Quoted(typed))
	}
	return 0
}

// isFormulaWord reports whether a word is a name or a function that formulas may hold.
func isFormulaWord(typed string) bool {
	_, isName := syntax.Variable(typed)
	return isName || strings.Contains(" sqrt cbrt cos sin exp pi subscript array ", " "+strings.ToLower(typed)+" ")
}

// set notes the option that a phrase gives, unless it is empty. Of several methods the first counts.
func (e *exercise) set(o option, phrase piece) {
	if o.field == "" || o.value == "" {
		return
	}
	earlier, isSet := e.options[o.field]
	switch both := earlier.value + " " + o.value; {
	case !isSet:
		e.options[o.field] = setting{phrase, o.value}
	case (both == "real complex" || both == "complex real") && e.asksToSplit():
		e.options[o.field] = setting{phrase, "real"} // Its answer has a button to the complex numbers.
	case earlier.value != o.value && o.field != "method":
		e.failOnConflict(earlier.piece, phrase)
	}
}

// failOnConflict notes that a later phrase contradicts an earlier one.
func (e *exercise) failOnConflict(earlier, later piece) {
	e.fail(later, "problem.conflict", request.Quoted(earlier.text), request.Quoted(later.text))
}

// asksToSplit reports whether the words so far ask for a task that splits its polynomials.
func (e *exercise) asksToSplit() bool {
	return slices.ContainsFunc(All, func(t Task) bool { return t.splits && e.asksFor(t) })
}

// asksFor reports whether some phrase of e asks for t.
func (e *exercise) asksFor(t Task) bool {
	return slices.ContainsFunc(e.asked, func(a asking) bool { return a.asksFor(t.Op) })
}

// fail notes what was not understood, unless something earlier was not.
func (e *exercise) fail(at piece, key string, args ...any) {
	if e.fault == nil {
		e.fault = &request.Failure{Code: string(syntax.Malformed), Field: at.field, Key: key, Args: args,
			Place: &request.Place{Text: e.whole.text, Start: at.start, End: at.start + len(at.text)}}
	}
}

// isNumbering reports whether text is the "3." or "(b)" before an exercise.
func isNumbering(text string) bool {
	text = strings.TrimSpace(text)
	mark := strings.Trim(text, "().:•")
	isEarlyLetter := len(mark) == 1 && 'a' <= mark[0] && mark[0] <= 'h'
	isNumber := strings.Trim(mark, "0123456789.") == "" || strings.Trim(mark, "iv") == ""
	return mark != text && (isEarlyLetter || isNumber)
}
