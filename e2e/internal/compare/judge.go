package main

import (
	_ "embed"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

//go:embed judge.gp
var judges string

// A trial is a problem and a result for it, which is nil if the request failed.
type trial struct {
	problem
	result object
}

// judge has gp say whether each result is right. One that it cannot judge is wrong, and its remark says why.
func judge(trials []trial) (right []bool, remarks []string, err error) {
	var script strings.Builder
	script.WriteString(judges)
	for i, t := range trials {
		if t.result != nil {
			fmt.Fprintf(&script, "report(%d, () -> %s);\n", i, t.call())
		}
	}
	gp := exec.Command("gp", "-q", "-f", "-s", "64M", "-D", "parisizemax=1G", "-D", "debugmem=0", "-D", "nbthreads=1")
	gp.Stdin, gp.Stderr = strings.NewReader(script.String()), os.Stderr
	out, err := gp.Output()
	right, remarks = make([]bool, len(trials)), make([]string, len(trials))
	for line := range strings.Lines(string(out)) {
		var i int
		if _, err := fmt.Sscanf(line, "#%d", &i); err == nil {
			_, remarks[i], _ = strings.Cut(strings.TrimSpace(line), " ")
			right[i] = remarks[i] == "right"
		}
	}
	return right, remarks, err
}

// judgeName names the function of judge.gp that judges the problem. Roots and factors over the real or complex numbers
// lie in no field that is known beforehand, so they are judged by their digits.
func (p problem) judgeName() string {
	name := strings.ReplaceAll(p.op, "-", "_")
	splits := p.op == "factor" || p.op == "partial-fractions" || p.op == "roots"
	if splits && !p.inField && (p.numbers == "real" || p.numbers == "complex") {
		return "near_" + name
	}
	return "judge_" + name
}

var (
	imaginaryUnit = regexp.MustCompile(`\bi\b`)
	squareRoot    = regexp.MustCompile(`sqrt\((\d)\)`)
)

// call writes the call of the trial's judge, with the constants as that judge reads them.
func (t trial) call() string {
	name, arguments := t.judgeName(), inGP(t.facts)+", "+inGP(t.result)
	if strings.HasPrefix(name, "near_") {
		arguments = strings.ReplaceAll(imaginaryUnit.ReplaceAllString(arguments, "I"), "pi/", "Pi/")
	} else {
		arguments = squareRoot.ReplaceAllString(imaginaryUnit.ReplaceAllString(arguments, "exact_i"), "exact_$1")
	}
	return name + "(" + arguments + ")"
}

// inGP writes JSON in gp's language: an object as a Map, and a string as the expression that it holds.
func inGP(value any) string {
	var parts []string
	switch v := value.(type) {
	case bool:
		return map[bool]string{false: "0", true: "1"}[v]
	case []any:
		for _, item := range v {
			parts = append(parts, inGP(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case object:
		for _, name := range slices.Sorted(maps.Keys(v)) {
			switch name {
			case "given", "equations", "rules", "message", "lang": // these are not expressions, so a judge learns only that they are there
				parts = append(parts, fmt.Sprintf("%q, 1", name))
			case "op", "method", "numbers":
				parts = append(parts, fmt.Sprintf("%q, %q", name, v[name]))
			default:
				parts = append(parts, fmt.Sprintf("%q, %s", name, inGP(v[name])))
			}
		}
		// The empty key keeps the matrix two columns wide when the object has no fields.
		return "Map(Mat([" + strings.Join(append(parts, `"", 0`), "; ") + "]))"
	}
	return fmt.Sprint(value)
}
