// Package words holds all that the app says, in English and in French.
//
// A catalogue is a folder of files with one "key = wording" a line. In the wording, #1 to #9 are arguments,
// $…$ is a pattern of [typeset.Template] with the same arguments, and *…* is emphasis. Apostrophes are curled,
// and French gets its unbreakable spaces, so catalogues are typed plainly.
package words

import (
	"embed"
	"strconv"
	"strings"
	"sync"

	"eliminant/algebra/fault"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// A Lang is a language's code.
type Lang string

// The languages.
const (
	English Lang = "en"
	French  Lang = "fr"
)

// All lists the languages.
var All = []Lang{English, French}

// Of returns the language for a tag such as fr-CA, or English if the app does not speak it.
func Of(tag string) Lang {
	if code, _, _ := strings.Cut(strings.ToLower(tag), "-"); code == string(French) {
		return French
	}
	return English
}

//go:embed en fr
var files embed.FS

var catalogues = map[Lang]func() map[string]string{
	English: sync.OnceValue(English.load),
	French:  sync.OnceValue(French.load),
}

func (l Lang) load() map[string]string {
	catalogue := map[string]string{}
	entries, _ := files.ReadDir(string(l))
	for _, entry := range entries {
		data, _ := files.ReadFile(string(l) + "/" + entry.Name())
		for line := range strings.Lines(string(data)) {
			if key, wording, found := strings.Cut(strings.TrimSpace(line), " = "); found {
				catalogue[key] = wording
			}
		}
	}
	return catalogue
}

var frenchSpaces = strings.NewReplacer(" :", "\u00a0:", " ;", "\u202f;", " ?", "\u202f?", " !", "\u202f!", "« ", "«\u00a0", " »", "\u00a0»")

// Has reports whether the catalogue words key.
func (l Lang) Has(key string) bool { return catalogues[l]()[key] != "" }

// Text returns the wording of key. Outside $…$, an argument that is a string stays plain text, whatever it holds.
func (l Lang) Text(key string, args ...any) doc.Text {
	wording, found := catalogues[l]()[key]
	if !found {
		panic(fault.Internal{Package: "words", Problem: "no entry " + key})
	}
	var text doc.Text
	stressed := false
	for wording != "" {
		switch wording[0] {
		case '*':
			stressed, wording = !stressed, wording[1:]
		case '#':
			text = append(text, spans(args[wording[1]-'1'])...)
			wording = wording[2:]
		case '$':
			pattern, rest, _ := strings.Cut(wording[1:], "$")
			text = append(text, doc.Span{Math: typeset.Template(pattern, args...)})
			wording = rest
		default:
			end := strings.IndexAny(wording, "$#*")
			if end < 0 {
				end = len(wording)
			}
			text = append(text, doc.Span{Words: l.typography(wording[:end]), Stressed: stressed})
			wording = wording[end:]
		}
	}
	return text
}

// typography curls apostrophes, and in French makes the spaces around punctuation unbreakable.
func (l Lang) typography(words string) string {
	if l == French && strings.ContainsAny(words, ":;?!«»") {
		words = frenchSpaces.Replace(words)
	}
	return strings.ReplaceAll(words, "'", "’")
}

// spans sets an argument outside a formula.
func spans(arg any) doc.Text {
	switch arg := arg.(type) {
	case string:
		return doc.Words(arg)
	case int:
		return doc.Words(strconv.Itoa(arg))
	case doc.Text:
		return arg
	}
	return doc.Math(typeset.Template("#1", arg))
}

// String is [Lang.Text] as plain text.
func (l Lang) String(key string, args ...any) string { return l.Text(key, args...).String() }

// Plural returns key for a count that takes the plural, and key.one for one that does not.
func (l Lang) Plural(key string, count int) string {
	if count == 1 || count == 0 && l == French {
		return key + ".one"
	}
	return key
}

// List joins items with commas, and the last with the conjunction that key names.
func (l Lang) List(key string, items ...doc.Text) doc.Text {
	var text doc.Text
	for i, item := range items {
		if i == len(items)-1 && i > 0 {
			text = append(text, doc.Span{Words: " " + l.String(key) + " "})
		} else if i > 0 {
			text = append(text, doc.Span{Words: ", "})
		}
		text = append(text, item...)
	}
	return text
}

// Decimal respells a number that has a decimal point.
func (l Lang) Decimal(number string) string {
	if l == French {
		return strings.Replace(number, ".", ",", 1)
	}
	return number
}
