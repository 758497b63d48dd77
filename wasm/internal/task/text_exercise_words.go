package task

import (
	"strings"
	"sync"
	"unicode/utf8"

	"eliminant/wasm/internal/words"
)

// A meaning is all that a phrase of an exercise can stand for.
type meaning struct {
	ops     []string // the tasks that it asks for
	method  string
	numbers string
	roles   role
}

// A role is what a phrase does in a sentence, apart from naming a task. Several may be combined.
type role uint

const (
	givesModulus  role = 1 << iota // mod 5
	givesOrder                     // to order 3
	givesRing                      // over ℝ
	givesVariable                  // with respect to t
	givesName                      // exercise 3
	standsBetween                  // f and g
	reverses                       // g into f
	fills                          // the
)

// roleNames word the roles, in their order, under phrase.role.<name>.
var roleNames = [...]string{"modulus", "order", "ring", "variable", "naming", "between", "reversed", "filler"}

// A vocabulary is the phrases of exercises, in all languages at once.
type vocabulary struct {
	meanings map[string]meaning
	// includes gives the other tasks whose words may stand in an exercise of a task, as "divide" does in
	// "divide by ascending powers". The catalogue lists them as +divide.
	includes map[string][]string
}

// longestPhrase is the most words that a phrase has.
const longestPhrase = 6

var loadVocabulary = sync.OnceValue(func() vocabulary {
	v := vocabulary{map[string]meaning{}, map[string][]string{}}
	for _, lang := range words.All {
		for _, t := range All {
			v.learn(lang, t.Op, func(m *meaning) { m.ops = append(m.ops, t.Op) })
			for _, method := range t.MethodNames() {
				if lang.Has("phrase.method." + method) {
					v.learn(lang, "method."+method, func(m *meaning) { m.method = method })
				}
			}
		}
		for _, kind := range kindsOfNumbers {
			v.learn(lang, "numbers."+kind, func(m *meaning) { m.numbers = kind })
		}
		for i, name := range roleNames {
			v.learn(lang, "role."+name, func(m *meaning) { m.roles |= 1 << i })
		}
	}
	return v
})

// learn adds to the meaning of each phrase that the catalogue lists under phrase.<name>.
func (v vocabulary) learn(lang words.Lang, name string, add func(*meaning)) {
	for phrase := range strings.SplitSeq(lang.String("phrase."+name), ", ") {
		if other, isIncluded := strings.CutPrefix(phrase, "+"); isIncluded {
			v.includes[name] = append(v.includes[name], other)
			continue
		}
		key := keyOf(wordsIn(phrase))
		m := v.meanings[key]
		add(&m)
		v.meanings[key] = m
	}
}

// A word is a run of Latin letters.
type word struct {
	start, end int
	plain      string // in small letters, with no accents and no s of a plural
}

// keyOf returns a phrase as the vocabulary lists it.
func keyOf(phrase []word) string {
	key := phrase[0].plain
	for _, w := range phrase[1:] {
		key += " " + w.plain
	}
	return key
}

// isLatin reports whether r is a Latin letter, with an accent or not, or an accent of French that is typed apart.
func isLatin(r rune) bool {
	isAccented := 'À' <= r && r <= 'ſ' && r != '×' && r != '÷'
	isAccent := r == '\u0300' || r == '\u0301' || r == '\u0302' || r == '\u0327'
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || isAccented || isAccent
}

var withoutAccents = strings.NewReplacer("à", "a", "â", "a", "é", "e", "è", "e", "ê", "e", "ë", "e", "î", "i", "ï", "i", "ô", "o",
	"ö", "o", "ù", "u", "û", "u", "ç", "c", "\u0300", "", "\u0301", "", "\u0302", "", "\u0327", "")

// wordsIn returns the words of text. The l' of l'ordre is a word, and the 's of Euclid's is none.
func wordsIn(text string) (found []word) {
	for at := 0; ; {
		skipped := strings.IndexFunc(text[at:], isLatin)
		if skipped < 0 {
			return found
		}
		w := word{start: at + skipped}
		after := strings.TrimLeftFunc(text[w.start:], isLatin)
		w.end = len(text) - len(after)
		w.plain = strings.ToLower(text[w.start:w.end])
		if strings.ContainsFunc(w.plain, func(r rune) bool { return r >= utf8.RuneSelf }) {
			w.plain = withoutAccents.Replace(w.plain)
		}
		if len(w.plain) > len("les") { // A shorter word is no plural, or is listed as it is.
			w.plain = strings.TrimSuffix(w.plain, "s")
		}
		if next, size := utf8.DecodeRuneInString(after); next == '\'' || next == '’' {
			switch letters := len(after[size:]) - len(strings.TrimLeftFunc(after[size:], isLatin)); {
			case letters == 1 && after[size] == 's':
				w.end += size + 1
			case letters == 0 && len(w.plain) > 3 && text[w.end-1] == 's': // Descartes' rule
				w.end += size
			case letters > 0 || (w.plain == "l" || w.plain == "d") && after[size:] == "":
				w.end, w.plain = w.end+size, w.plain+"'"
			}
		}
		found, at = append(found, w), w.end
	}
}

// lookUp returns the meaning of the longest phrase of text that starts with the first of the words, and how many
// of them it takes. That is 0 if there is none.
func (v vocabulary) lookUp(text string, following []word) (m meaning, count int) {
	count = 1
	for count < min(len(following), longestPhrase) {
		gap := text[following[count-1].end:following[count].start]
		if strings.TrimSpace(gap) != "" && gap != "-" && gap != "_" {
			break
		}
		count++
	}
	for ; count > 0; count-- {
		if m, found := v.meanings[keyOf(following[:count])]; found {
			return m, count
		}
	}
	return meaning{}, 0
}
