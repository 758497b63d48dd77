package words

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// Every reason that the parser can give is worded.
func TestEveryReasonOfTheParserIsWorded(t *testing.T) {
	paths, _ := filepath.Glob("../../../algebra/syntax/*.go")
	beforeReason := []string{
		`fail\(\w+, `, `failOffering\(.*, (?:Malformed|Ambiguous|NotPolynomial), `, `unexpected\(`, `number\(.*, `, `constant\(.*, `,
		`warn(?:OfFactors)?\(`, `replacing\(`, `Action: `, `Reason: `, `reason :?= `, `return `,
	}
	pattern := regexp.MustCompile(`(?:` + strings.Join(beforeReason, "|") + `)"([a-z-]+)"[,)\n}]`)
	catalogue, count := English.load(), 0
	for _, path := range paths {
		source, _ := os.ReadFile(path)
		for _, match := range pattern.FindAllStringSubmatch(string(source), -1) {
			count++
			if catalogue["input."+match[1]]+catalogue["slip."+match[1]]+catalogue["fix."+match[1]] == "" {
				t.Errorf("%s has no entry", match[1])
			}
		}
	}
	if count < 40 {
		t.Errorf("found only %d reasons", count)
	}
}
