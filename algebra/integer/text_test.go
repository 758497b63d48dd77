package integer

import (
	"math/big"
	"strings"
	"testing"
)

// Every byte is tried in each place of a word, and after the last whole word.
func TestParseAgreesWithBig(t *testing.T) {
	texts := []string{"", "-", "+", "-+1", "+-1", "--1", "-0", "007"}
	for place := range 11 {
		for c := range 256 {
			text := []byte("90909090909")
			text[place] = byte(c)
			texts = append(texts, string(text))
		}
	}
	for _, text := range texts {
		parseAgreesWithBig(t, text)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("-12")
	f.Add(strings.Repeat("9876543210", 300))
	f.Fuzz(parseAgreesWithBig)
}

func parseAgreesWithBig(t *testing.T, text string) {
	got, err := Parse(text)
	if want, ok := new(big.Int).SetString(text, 10); ok != (err == nil) || ok && got.String() != want.String() {
		t.Errorf("%q: got %v, %v, want %v", text, got, err, want)
	}
}
