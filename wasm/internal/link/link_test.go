package link

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"eliminant/wasm/internal/request"
)

// version1 is frozen: users have stored links like these.
var version1 = map[string]Link{
	"#v=1&op=gcd&f=x%5E2-1&g=x%5E3-1&method=bezout&lang=fr": {
		Request: request.Request{Op: "gcd", F: "x^2-1", G: "x^3-1", Method: "bezout", Lang: "fr"}},
	"v=1&op=ascending&f=1&g=1%20%E2%88%92%20t&var=t&order=5&layout=french&mode=figure&theme=dark": {
		Request: request.Request{Op: "ascending", F: "1", G: "1 − t", Var: "t", Order: "5", Layout: "french"}, Mode: Figure, Theme: "dark"},
	"v=1&op=factor&f=x%5E4%2B1&modulus=7&mode=embed": {Request: request.Request{Op: "factor", F: "x^4+1", Modulus: "7"}, Mode: Embed},
	"v=1&op=gcd&mode=practice&seed=week%203&level=2&sheet=10": {
		Request: request.Request{Op: "gcd"}, Mode: Practice, Seed: "week 3", Level: "2", Sheet: "10"},
	"op=expand&f=(x+1)^2":             {Request: request.Request{Op: "expand", F: "(x+1)^2"}},
	"v=1&amp;op=expand&f=2+x+%2B+1":   {Request: request.Request{Op: "expand", F: "2 x + 1"}},
	"v=1&op=expand&f=x%5E2+-+2+x&g=&": {Request: request.Request{Op: "expand", F: "x^2 - 2 x"}},
}

func TestVersion1LinksKeepTheirMeaning(t *testing.T) {
	for text, want := range version1 {
		if got, faults := Parse(text); got != want || faults != nil {
			t.Errorf("%s: %v\n%s", text, faults, cmp.Diff(want, got))
		}
	}
}

func TestDamagedLinksKeepWhatCanBeRead(t *testing.T) {
	for text, want := range map[string][2]string{
		"v=1&f=x%5E2%2":     {"x^2%2", "link.damaged"},
		"v=1&f=x%E2%88":     {"x\ufffd", "link.damaged"},
		"v=7&f=x":           {"x", "link.version"},
		"v=1&f=x&colour=no": {"x", "link.field"},
		"v=1&f=x&f=y":       {"x", "link.twice"},
	} {
		if got, faults := Parse(text); got.F != want[0] || len(faults) != 1 || faults[0].Key != want[1] {
			t.Errorf("%s: got %q and %v, want %v", text, got.F, faults, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range version1 {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, _ := Parse(text)
		if again, faults := Parse(first.String()); again != first || faults != nil {
			t.Fatalf("%q does not read back: %v\n%s", first.String(), faults, cmp.Diff(first, again))
		}
	})
}

// FuzzPairs checks that whatever is read as pairs is written so that it reads the same again.
func FuzzPairs(f *testing.F) {
	f.Add("at=2&m=a%2Bb+c&=&broken=%E2%8&alone")
	f.Fuzz(func(t *testing.T, text string) {
		first := ParsePairs(text)
		if diff := cmp.Diff(first, ParsePairs(Pairs(first))); diff != "" {
			t.Fatalf("%q does not read back:\n%s", Pairs(first), diff)
		}
	})
}
