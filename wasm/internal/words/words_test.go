package words

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var argumentPattern = regexp.MustCompile(`[#@][1-9]`)

func arguments(wording string) []string {
	return slices.Compact(slices.Sorted(slices.Values(argumentPattern.FindAllString(wording, -1))))
}

func TestNeitherCatalogueLacksAnEntry(t *testing.T) {
	for _, lang := range All {
		for key, wording := range catalogues[lang]() {
			lang.Text(key, 1, 2, 3, 4, 5, 6, 7, 8, 9) // panics if a pattern is faulty
			for _, other := range All {
				if !other.Has(key) || !slices.Equal(arguments(wording), arguments(catalogues[other]()[key])) {
					t.Errorf("%s: %s lacks it, or has other arguments than %s", key, other, lang)
				}
			}
		}
	}
}

// A second entry would silently replace the first.
func TestNoKeyIsWordedTwice(t *testing.T) {
	for _, lang := range All {
		paths, _ := fs.Glob(files, string(lang)+"/*")
		seen := map[string]bool{}
		for _, path := range paths {
			data, _ := files.ReadFile(path)
			for line := range strings.Lines(string(data)) {
				key, _, isEntry := strings.Cut(line, " = ")
				if isEntry && seen[key] {
					t.Errorf("%s words %s again", path, key)
				}
				seen[key] = true
			}
		}
	}
}

// quotedIn returns what looks like a key, or like a part of one, in the strings of the source under the folders.
func quotedIn(t *testing.T, folders ...string) map[string]bool {
	quoted, pattern := map[string]bool{}, regexp.MustCompile(`"[a-z][a-z0-9. -]*"`)
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			source, err := os.ReadFile(path)
			for _, match := range pattern.FindAllString(string(source), -1) {
				for word := range strings.FieldsSeq(strings.Trim(match, `"`)) {
					quoted[word] = true
				}
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return quoted
}

// canBeMade reports whether key is quoted whole, or in parts as "method." + "gcd" + "." + "euclid" is.
func canBeMade(key string, quoted map[string]bool, isFirstPart bool) bool {
	for i, r := range key {
		startIsQuoted := (r == '.' || r == '-') && quoted[key[:i+1]] || r == '.' && !isFirstPart && quoted[key[:i]]
		if startIsQuoted && canBeMade(key[i+1:], quoted, false) {
			return true
		}
	}
	isNumber := strings.Trim(key, "0123456789") == ""
	return quoted[key] || isNumber
}

func TestEveryKeyIsUsed(t *testing.T) {
	quoted := quotedIn(t, "..", "../../../algebra", "../../../internal")
	for key := range catalogues[English]() {
		if !canBeMade(strings.TrimSuffix(key, ".one"), quoted, true) {
			t.Errorf("%s is never used", key)
		}
	}
}

func TestEveryKeyInTheSourceIsWorded(t *testing.T) {
	topics := map[string]bool{}
	for key := range catalogues[English]() {
		topic, _, _ := strings.Cut(key, ".")
		topics[topic] = true
	}
	for key := range quotedIn(t, "..") {
		topic, _, hasDot := strings.Cut(key, ".")
		if hasDot && topics[topic] && !English.Has(key) && !strings.HasSuffix(key, ".") && !strings.HasSuffix(key, "-") {
			t.Errorf("%s has no entry", key)
		}
	}
}

func TestTypographyAndUsersText(t *testing.T) {
	got := French.String("input.early-end", "$x$ *#1* l'a ;")
	if want := "Le texte s’arrête trop tôt\u00a0: il manque quelque chose après «\u00a0$x$ *#1* l'a ;\u00a0»."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
