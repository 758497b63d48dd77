package e2e

import (
	"encoding/json"
	"fmt"
	"math/cmplx"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/e2e/internal/browser"
)

type object = map[string]any

// TestCases runs the requests in testdata, whose expected values come from PARI/GP, FLINT and SymPy.
func TestCases(t *testing.T) {
	tab := open(t, "")
	paths, _ := filepath.Glob("testdata/*.jsonl")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			var c struct {
				ID              string
				Request, Expect object
			}
			if err := json.Unmarshal([]byte(line), &c); err != nil {
				t.Fatal(err)
			}
			response := browser.Value[object](tab.Tab, "Eliminant.compute(%s)", c.Request)
			for name := range c.Expect {
				if !meets(response, c.Expect, name) {
					t.Errorf("%s: %s is not %.200v in %.400s", c.ID, name, c.Expect[name], fmt.Sprint(response))
				}
			}
		}
	}
}

func parse(text any) poly.Poly { return syntax.MustParse(text.(string)) }

func objects(list any) (all []object) {
	items, _ := list.([]any)
	for _, item := range items {
		all = append(all, item.(object))
	}
	return all
}

// canonical spells each polynomial within value in one way.
func canonical(value any) string {
	var parts []string
	switch v := value.(type) {
	case string:
		return parse(v).String()
	case []any:
		for _, item := range v {
			parts = append(parts, canonical(item))
		}
	case object:
		for name, item := range v {
			parts = append(parts, name+": "+canonical(item))
		}
		slices.Sort(parts)
	default:
		return fmt.Sprint(value)
	}
	return fmt.Sprintf("%q", parts)
}

func asSet(list any, spell func(object) string) (set []string) {
	for _, item := range objects(list) {
		set = append(set, spell(item))
	}
	slices.Sort(set)
	return set
}

func positive(p poly.Poly) poly.Poly { return p.Mul(poly.Int(int64(p.Sign()))) }

// meets reports whether a response meets the expectation with the given name.
func meets(response, expect object, name string) bool {
	want := expect[name]
	result, _ := response["result"].(object)
	switch failure, _ := response["error"].(object); {
	case name == "error":
		return failure["code"] == want && failure["message"] != ""
	case name == "meant":
		return isMeantOrFlagged(response, want)
	case name == "verdict" && want == "not right" && failure != nil:
		return failure["field"] == "answer"
	case failure != nil:
		return false
	}
	switch name {
	case "warning":
		return slices.ContainsFunc(objects(response["warnings"]), func(w object) bool { return w["code"] == want })
	case "quiet":
		return len(objects(response["warnings"])) == 0
	case "numeric":
		return agrees(result, want)
	case "closed":
		return !strings.Contains(fmt.Sprint(result), "root(")
	case "rules":
		applied, _ := result[name].([]any)
		isApplied := func(rule any) bool { return slices.Contains(applied, rule) }
		isMissing := func(rule any) bool { return !isApplied(rule) }
		return !isApplied("hancock") && !isApplied("engine") && !slices.ContainsFunc(want.([]any), isMissing)
	case "longest":
		return float64(utf8.RuneCountInString(response["worked"].(object)["markdown"].(string))) <= want.(float64)
	case "verdict":
		if want == "not right" {
			want = object{"right": false}
		}
		return agrees(result[name], want)
	case "relations":
		return slices.Equal(unsigned(result[name]), unsigned(want))
	case "gcd", "common", "lcm":
		return parse(result[name]).Equal(positive(parse(want)))
	case "unit":
		return product(result).Equal(product(expect))
	case "factors":
		spell := func(f object) string { return fmt.Sprint(positive(parse(f["factor"])), f["power"]) }
		return slices.Equal(asSet(result[name], spell), asSet(want, spell))
	case "terms":
		spell := func(term object) string { return canonical(term) }
		return slices.Equal(asSet(result[name], spell), asSet(want, spell))
	case "shift_of":
		shifted := parse(want).SubstituteAll(values(result["shift"]))
		return positive(shifted).Equal(parse(result["positive"])) && !strings.Contains(result["positive"].(string), "-")
	case "samples":
		return !slices.ContainsFunc(objects(want), func(sample object) bool { return !casesCover(objects(result["cases"]), sample) })
	case "solutions":
		got := objects(result[name])
		return len(got) == len(objects(want)) && !slices.ContainsFunc(objects(want), func(point object) bool {
			return !slices.ContainsFunc(got, func(other object) bool { return samePoint(point, other) })
		})
	}
	return canonical(result[name]) == canonical(want)
}

// isMeantOrFlagged reports whether a text has the value that was meant, or else its reader gets a warning or a refusal.
func isMeantOrFlagged(response object, meant any) bool {
	if failure, failed := response["error"].(object); failed {
		return slices.Contains([]any{"syntax", "ambiguous", "not-polynomial"}, failure["code"])
	}
	return len(objects(response["warnings"])) > 0 || meant != nil && canonical(response["result"].(object)["value"]) == canonical(meant)
}

func unsigned(polynomials any) (texts []string) {
	items, _ := polynomials.([]any)
	for _, item := range items {
		texts = append(texts, positive(parse(item)).String())
	}
	slices.Sort(texts)
	return texts
}

func product(factorization object) poly.Poly {
	p := parse(factorization["unit"])
	for _, f := range objects(factorization["factors"]) {
		p = p.Mul(parse(f["factor"]).Pow(int(f["power"].(float64))))
	}
	return p
}

func values(named any) map[string]poly.Poly {
	all := map[string]poly.Poly{}
	for name, value := range named.(object) {
		all[name] = parse(fmt.Sprint(value))
	}
	return all
}

// casesCover reports whether exactly one case holds at the sample, and gives the gcd there.
func casesCover(cases []object, sample object) bool {
	at := values(sample["at"])
	vanishes := func(text any) bool { return parse(text).SubstituteAll(at).IsZero() }
	remains := func(text any) bool { return !vanishes(text) }
	holding := slices.DeleteFunc(cases, func(c object) bool {
		return slices.ContainsFunc(c["nonzero"].([]any), vanishes) || slices.ContainsFunc(c["zero"].([]any), remains)
	})
	if len(holding) != 1 || holding[0]["degree"] != sample["degree"] {
		return false
	}
	_, got := parse(holding[0]["gcd"]).SubstituteAll(at).Primitive("x")
	_, want := parse(sample["gcd"]).Primitive("x")
	return got.Equal(want)
}

func samePoint(a, b object) bool {
	for name := range a["approx"].(object) {
		coordinate := func(point object) complex128 {
			parts := point["approx"].(object)[name].([]any)
			return complex(parts[0].(float64), parts[1].(float64))
		}
		if cmplx.Abs(coordinate(a)-coordinate(b)) > 1e-12*cmplx.Abs(coordinate(a))+1e-30 {
			return false
		}
	}
	return a["real"] == b["real"] && canonical(a["minpoly"]) == canonical(b["minpoly"])
}
