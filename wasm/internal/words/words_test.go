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

func arguments(wording string) []string {
	return slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`[#@][1-9]`).FindAllString(wording, -1))))
}

func TestNeitherCatalogueLacksAnEntry(t *testing.T) {
	for _, lang := range All {
		for key, wording := range lang.load() {
			lang.Text(key, 1, 2, 3, 4, 5, 6, 7, 8, 9) // panics if a pattern is faulty
			for _, other := range All {
				if translated, found := other.load()[key]; !found || !slices.Equal(arguments(wording), arguments(translated)) {
					t.Errorf("%s: %s lacks it, or has other arguments than %s", key, other, lang)
				}
			}
		}
	}
}

// quotedInSource returns every string in the app's source that looks like a key, or like the start of one.
func quotedInSource(t *testing.T) map[string]bool {
	quoted := map[string]bool{}
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		for _, match := range regexp.MustCompile(`"([a-z]+\.[a-z0-9.-]*)"`).FindAllSubmatch(source, -1) {
			quoted[string(match[1])] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return quoted
}

func TestCatalogueAndSourceAgree(t *testing.T) {
	quoted, catalogue, topics := quotedInSource(t), English.load(), map[string]bool{}
	for key := range catalogue {
		topic, _, _ := strings.Cut(key, ".")
		if topics[topic] = true; !quoted[strings.TrimSuffix(key, ".one")] && !quoted[topic+"."] {
			t.Errorf("%s is never used", key)
		}
	}
	for key := range quoted {
		if topic, _, _ := strings.Cut(key, "."); topics[topic] && catalogue[key] == "" && !strings.HasSuffix(key, ".") {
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
