package task

import (
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/request"
)

// warnOfMain warns if the main variable, which the request does not name, is probably not the one meant.
func (j *job) warnOfMain() {
	if j.Var != "" || !j.task.dependsOnMain {
		return
	}
	if other := j.likelierMain(); other != "" {
		offer := &request.Offer{Key: "fix.main", Args: []any{other}, Request: j.Request}
		offer.Request.Var = other
		warning := &request.Failure{Code: request.ReadingCode, Field: "var", Key: "slip.main", Args: []any{j.x, other}, Offer: offer}
		j.warnings = append(j.warnings, warning)
	}
}

// otherUnknowns are the letters that some subject takes for its unknown, the likeliest first.
var otherUnknowns = []string{"s", "lambda", "p", "z", "t", "n", "k", "q", "m", "D", "r", "omega", "u", "v", "w"}

// likelierMain returns a variable that is likelier to be the unknown than the main one, or "".
func (j *job) likelierMain() string {
	vars := numbers.Vars(j.f, j.g)
	// Nobody eliminates a letter that only one side holds, or decomposes in a letter that the denominator lacks.
	mustHold := []poly.Poly{j.g}
	if j.task.Eliminates {
		mustHold = append(mustHold, j.f)
	}
	isLacking := func(name string) bool {
		return slices.ContainsFunc(mustHold, func(p poly.Poly) bool { return !p.Has(name) })
	}
	if (j.task.Eliminates || j.task.Fraction == AnyFractions) && isLacking(j.x) {
		if held := slices.DeleteFunc(slices.Clone(vars), isLacking); len(held) > 0 {
			return held[0]
		}
	}
	letter, _ := poly.SplitVar(j.x)
	if strings.Contains("x X y Y", letter) {
		return ""
	}
	degree := func(name string) int { return max(j.f.Degree(name), j.g.Degree(name)) }
	// T, w and the letters that are no unknowns are the constants of engineering.
	isConstantLike := !poly.IsUnknown(j.x) || letter == "T" || letter == "w"
	for _, name := range otherUnknowns {
		isNeighbour := len(name) == 1 && len(letter) == 1 && max(name[0], letter[0])-min(name[0], letter[0]) <= 1
		// Transforms are in s, or in p beside capitals and Greek letters, and eigenvalues in λ.
		winsTie := name == "s" || name == "lambda" || name == "p" && (letter[0] < 'a' || len(letter) > 1)
		switch {
		case name == j.x && !isConstantLike && degree(name) > 1:
			return ""
		case name == j.x || !slices.Contains(vars, name) || isNeighbour:
		case degree(name) > degree(j.x):
			return name
		case degree(name) == degree(j.x) && isConstantLike && winsTie:
			return name
		}
	}
	return ""
}
