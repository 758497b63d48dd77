package practice

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
)

// A span is a piece of an answer, which knows its place. Its methods part an answer into lines, the items of a list
// and the sides of an equation. What is left is for the reader of polynomials.
type span struct {
	blank int // which of the answers
	start int // in bytes of that answer
	text  string
}

func (s span) part(start, end int) span { return span{s.blank, s.start + start, s.text[start:end]} }

func (s span) from(start int) span { return s.part(start, len(s.text)) }

func (s span) trimmed() span {
	left := strings.TrimLeftFunc(s.text, unicode.IsSpace)
	start := len(s.text) - len(left)
	return s.part(start, start+len(strings.TrimRightFunc(left, unicode.IsSpace)))
}

// respell puts plain signs in place of their other spellings. It pads them with spaces, so that no place changes.
var respell = func() *strings.Replacer {
	var pairs []string
	for _, same := range [][]string{
		{"{", `\left\{`, `\{`, `\lbrace`, "｛"}, {"}", `\right\}`, `\}`, `\rbrace`, "｝"},
		{"(", `\left(`, "（"}, {")", `\right)`, "）"}, {"[", `\left[`}, {"]", `\right]`},
		{" ", "$", `\(`, `\)`, `\[`, `\]`, `\,`, `\;`, `\:`, `\!`, `\ `, `\qquad`, `\quad`, "&", "\u00a0", "\u202f", "\u2009", "\r"},
		{"@", "<=>", "==>", "=>", "⇔", "⟺", "⇒", "⟹", "→", "∴", `\iff`, `\implies`, `\Leftrightarrow`, `\Rightarrow`},
		{"=", "==", ":=", "≡", "＝", "∈", `\equiv`, `\in`},
		{"#", "!=", "=/=", "<>", "≠", `\neq`, `\ne`, "∉", `\notin`},
		{";", "∪", "∨", "∧", "；", `\cup`, `\lor`, `\vee`}, {",", "，"},
		{" mod", `\pmod`, `\bmod`}, {"±", "+/-", "+/−", `\pm`, "+-", "+−"}, {"∓", `\mp`, "-/+"}, {"∅", `\emptyset`, `\varnothing`},
	} {
		for _, other := range same[1:] {
			pairs = append(pairs, other, same[0]+strings.Repeat(" ", len(other)-len(same[0])))
		}
	}
	for _, word := range conjunctions {
		for _, other := range []string{`\text{ ` + word + ` }`, `\text{` + word + `}`} {
			pairs = append(pairs, other, " "+word+strings.Repeat(" ", len(other)-len(word)-1))
		}
	}
	return strings.NewReplacer(pairs...)
}()

// The signs that respell writes for "which gives" and for "differs from".
const (
	follows = "@"
	differs = "#"
)

// plain returns s respelt, without the words and the punctuation that join it to a sentence.
func (s span) plain() span {
	s.text = respell.Replace(s.text)
	s = s.trimmed()
	for _, word := range []string{follows, "so", "hence", "thus", "therefore", "donc", "soit", "d'où", "d’où"} {
		if s.hasAt(0, word) {
			s = s.from(len(word)).trimmed()
		}
	}
	// An opening such as "The roots are" has only letters and spaces.
	opening := len(s.text) - len(strings.TrimLeftFunc(s.text, func(r rune) bool { return unicode.IsLetter(r) || r == ' ' }))
	for _, end := range []string{":", " is ", " are ", " est ", " sont "} {
		if at := strings.Index(s.text, end); 0 < at && at <= opening && !s.isNothing() {
			s = s.from(at + len(end))
			break
		}
	}
	return s.part(0, len(strings.TrimRight(s.text, ".,; "))).trimmed()
}

// hasAt reports whether sign stands at a place. A word must stand there whole, in either case.
func (s span) hasAt(place int, sign string) bool {
	end := place + len(sign)
	if end > len(s.text) || !strings.EqualFold(s.text[place:end], sign) {
		return false
	}
	if isWord := sign[0] < utf8.RuneSelf && unicode.IsLetter(rune(sign[0])); !isWord {
		return true
	}
	before, _ := utf8.DecodeLastRuneInString(s.text[:place])
	after, _ := utf8.DecodeRuneInString(s.text[end:])
	return !unicode.IsLetter(before) && !unicode.IsLetter(after)
}

// split parts s at the signs that are outside brackets, and leaves out what is blank.
func (s span) split(signs ...string) []span {
	return s.splitWhere(func(place int) int {
		for _, sign := range signs {
			if s.hasAt(place, sign) {
				return len(sign)
			}
		}
		return 0
	})
}

// splitWhere is split for the signs whose length is given by their place.
func (s span) splitWhere(signAt func(place int) (length int)) (pieces []span) {
	start, depth := 0, 0
	cut := func(end int) {
		if piece := s.part(start, end).trimmed(); piece.text != "" {
			pieces = append(pieces, piece)
		}
	}
	for i := 0; i < len(s.text); i++ {
		depth += bracketStep(s.text[i])
		if depth > 0 {
			continue
		}
		if length := signAt(i); length > 0 {
			cut(i)
			start = i + length
			i = start - 1
		}
	}
	cut(len(s.text))
	return pieces
}

// bracketStep returns how a character changes the depth of brackets.
func bracketStep(c byte) int {
	switch c {
	case '(', '[', '{':
		return 1
	case ')', ']', '}':
		return -1
	}
	return 0
}

// A line is one that a student wrote, with its number from 1.
type line struct {
	span
	number int
}

// lines lists the lines that are not blank. An arrow within a line starts another with the same number.
func (s span) lines() (lines []line) {
	start := 0
	for i, text := range strings.Split(s.text, "\n") {
		for _, step := range s.part(start, start+len(text)).plain().split(follows) {
			lines = append(lines, line{step, i + 1})
		}
		start += len(text) + 1
	}
	return lines
}

func (s span) sides() []span { return s.split("=") }

const digits = "0123456789"

var conjunctions = []string{"or", "and", "ou", "et"}

// A spelling settles what a list leaves open. An answer is right if it is so in any spelling.
type spelling struct {
	decimalCommas bool // 1,5 is one number
	linkedSigns   bool // the ± of an item are all + or all −
	spaces        bool // spaces part the items, as in "−6 −12"
}

// items parts a list.
func (s span) items(spelt spelling) []span {
	isIn := func(i int, set string) bool {
		return 0 <= i && i < len(s.text) && strings.IndexByte(set, s.text[i]) >= 0
	}
	return s.splitWhere(func(i int) int {
		switch k := slices.IndexFunc(conjunctions, func(word string) bool { return s.hasAt(i, word) }); {
		case k >= 0:
			return len(conjunctions[k])
		case s.text[i] == ';',
			s.text[i] == ',' && !(spelt.decimalCommas && isIn(i-1, digits) && isIn(i+1, digits)),
			s.text[i] == ' ' && spelt.spaces && isIn(i-1, digits+")") && !isIn(i+1, "=") && !isIn(i+2, " "):
			return 1
		}
		return 0
	})
}

// exact returns s without a closing "≈ 1.41".
func (s span) exact() span {
	if at := strings.Index(s.text, "≈"); at > 0 && strings.ContainsAny(s.text[:at], digits) {
		return s.part(0, at).trimmed()
	}
	return s
}

// inside returns what is within the brackets, if all of s is in one pair.
func (s span) inside() (span, bool) {
	depth := 0
	for i := range len(s.text) {
		depth += bracketStep(s.text[i])
		if depth <= 0 && i < len(s.text)-1 {
			return s, false
		}
	}
	if depth != 0 || len(s.text) < 2 {
		return s, false
	}
	return s.part(1, len(s.text)-1).trimmed(), true
}

// isList reports whether s is a set, or several things in brackets.
func (s span) isList() bool {
	inner, bracketed := s.inside()
	return bracketed && (s.text[0] != '(' || len(inner.items(spelling{})) > 1 || len(inner.sides()) > 1)
}

// numberWords start the spellings of numbers, so they name nothing.
var numberWords = []string{"i", "I", "sqrt", "cbrt", "root", "cos", "sin", "exp", "e", "pi", "π", "frac", "dfrac", "tfrac"}

// withoutCommands drops the LaTeX that may set a name in type.
var withoutCommands = strings.NewReplacer(`\operatorname`, "", `\mathrm`, "", `\mathcal`, "", `\text`, "", `\`, "")

// isName reports whether s is the name of something, as "Q", "x₁", "gcd(f, g)" and "f/g" are, rather than its value.
// A name is a word, then perhaps an index, and then perhaps arguments in one pair of brackets.
// The letters of the problem name nothing, unless one stands alone with an index.
func (s span) isName(letters []string) bool {
	if strings.Trim(s.text, "fg(),; ") == "" && !slices.Contains(letters, "f") && !slices.Contains(letters, "g") {
		return true // as (f, g) and f ∧ g are
	}
	if above, below, found := strings.Cut(s.text, "/"); found && (span{text: above}).trimmed().isName(letters) {
		return (span{text: below}).trimmed().isName(letters)
	}
	head := withoutCommands.Replace(s.text)
	open := strings.IndexAny(head, "([")
	if open >= 0 {
		if _, isOneBracket := (span{text: head[open:]}).inside(); !isOneBracket {
			return false
		}
		head = strings.TrimSpace(head[:open])
	}
	word, index := wordAndIndex(strings.TrimLeft(head, "{"))
	if word == "" || !isIndex(index) || slices.Contains(numberWords, word) || slices.Contains(letters, head) {
		return false
	}
	if strings.ContainsFunc(word, func(r rune) bool { return !slices.Contains(letters, string(r)) }) {
		return true
	}
	return open < 0 && utf8.RuneCountInString(word) == 1 && index != "" && !strings.ContainsAny(index, "²³⁴⁵⁶⁷⁸⁹ ")
}

func isIndex(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsNumber(r) && !unicode.IsLetter(r) && !strings.ContainsRune("_{},'′ ", r)
	})
}

// wordAndIndex parts the letters at the start of a name from the rest.
func wordAndIndex(name string) (word, index string) {
	index = strings.TrimLeftFunc(name, unicode.IsLetter)
	return name[:len(name)-len(index)], index
}

func (s span) hasSigns() bool { return strings.ContainsAny(s.text, "±∓") }

// mostFreeSigns bounds how many ± of one item are taken in every combination.
const mostFreeSigns = 3

// signed returns what s stands for, if it has ± in it. Linked signs are all the upper ones or all the lower.
func (s span) signed(linked bool) []span {
	if !s.hasSigns() {
		return []span{s}
	}
	count := -1 // of the signs to settle at once, where −1 is all of them
	if !linked && strings.Count(s.text, "±") <= mostFreeSigns && !strings.Contains(s.text, "∓") {
		count = 1
	}
	upper, lower := s, s
	upper.text = strings.ReplaceAll(strings.Replace(s.text, "±", "+ ", count), "∓", "-  ")
	lower.text = strings.ReplaceAll(strings.Replace(s.text, "±", "- ", count), "∓", "+  ")
	return append(upper.signed(linked), lower.signed(linked)...)
}

// denials start the ways to say that there is no solution.
var denials = []string{
	"no", "none", "never", "empty", "there is no", "there are no",
	"aucun", "aucune", "pas", "jamais", "vide", "il n'y a", "il n’y a",
}

// isNothing reports whether s says that there is no solution.
func (s span) isNothing() bool {
	if inner, bracketed := s.inside(); bracketed && inner.text == "" || slices.Contains([]string{"∅", "Ø", "ø"}, s.text) {
		return true
	}
	return !strings.ContainsAny(s.text, digits+"=") && slices.ContainsFunc(denials, func(word string) bool { return s.hasAt(0, word) })
}

// unknownOf returns the unknown that a name such as x or x₂ stands for, or "".
func unknownOf(name span, unknowns []string) string {
	plain, _ := syntax.Variable(name.text)
	letter, _ := poly.SplitVar(plain)
	for _, spelt := range []string{plain, letter} {
		if i := slices.IndexFunc(unknowns, func(x string) bool { return strings.EqualFold(x, spelt) }); i >= 0 {
			return unknowns[i]
		}
	}
	return ""
}
