package practice

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// outcome names a verdict or a refusal as testdata/verdicts.txt does. It panics if that has no wording.
func outcome(e Exercise, answers ...string) string {
	v, failure := e.Check(answers)
	if failure != nil {
		failure.JSON(words.French)
		return failure.Code
	}
	v.Message(words.French)
	if v.Line > 0 {
		return fmt.Sprint(strings.TrimPrefix(v.Key, "verdict."), "@", v.Line)
	}
	return strings.TrimPrefix(v.Key, "verdict.")
}

// eachSample calls visit for each answer in testdata/verdicts.txt.
func eachSample(t testing.TB, visit func(e Exercise, answers []string, want string)) {
	data, err := os.ReadFile("testdata/verdicts.txt")
	if err != nil {
		t.Fatal(err)
	}
	var e Exercise
	for line := range strings.SplitSeq(string(data), "\n") {
		if strings.HasPrefix(line, "op=") {
			e = Exercise{}
			for field := range strings.SplitSeq(line, " & ") {
				name, value, _ := strings.Cut(field, "=")
				*e.Field(name) = value
			}
		} else if want, answer, found := strings.Cut(line, ":"); found && line[0] == ' ' {
			visit(e, strings.Split(strings.ReplaceAll(answer, " //", "\n"), " & "), strings.TrimSpace(want))
		}
	}
}

func TestVerdicts(t *testing.T) {
	tested := map[string]bool{}
	eachSample(t, func(e Exercise, answers []string, want string) {
		tested[e.Op] = true
		if got := outcome(e, answers...); got != want {
			t.Errorf("%s of %s: %q gets %s, want %s", e.Op, e.F, answers, got, want)
		}
	})
	for op := range subjects {
		if !tested[op] {
			t.Errorf("%s has no verdicts under test", op)
		}
	}
}

func TestAnUnreadableAnswerIsMarkedInPlace(t *testing.T) {
	const answer = `a \in \left\{1, 2+*3\right\}`
	_, failure := Drawn(seeded("conditions", "1", "1"), 0).Check([]string{answer})
	if failure == nil || failure.Field != "conditions" || failure.Place.Text != answer || failure.Place.Start != strings.Index(answer, "*") {
		t.Errorf("got %+v", failure)
	}
}

// pieces returns the right answer to e as texts to be respelt: the blanks, or the items of its one list.
func pieces(e Exercise) (texts []string, isList bool) {
	r := compute(e.Request)
	objects := func(name string) (all []json.Object) {
		for _, item := range r.Get(name).([]any) {
			all = append(all, item.(json.Object))
		}
		return all
	}
	switch e.Op {
	case "bezout":
		return []string{r.String("u"), r.String("v")}, false
	case "divide", "ascending":
		return []string{r.String("quotient"), r.String("remainder")}, false
	case "simplify":
		return []string{fmt.Sprintf("(%s)/(%s)", r.String("numerator"), r.String("denominator"))}, false
	case "factor":
		text := "(" + r.String("unit") + ")"
		for _, f := range objects("factors") {
			text += fmt.Sprintf("*(%s)^%d", f.String("factor"), f.Int("power"))
		}
		return []string{text}, false
	case "partial-fractions":
		text := r.String("polynomial")
		for _, term := range objects("terms") {
			text += fmt.Sprintf(" + (%s)/(%s)^%d", term.String("numerator"), term.String("denominator"), term.Int("power"))
		}
		return []string{text}, false
	case "conditions":
		resultant := compute(request.Request{Op: "resultant", F: e.F, G: e.G}).String("resultant")
		r = compute(request.Request{Op: "roots", F: resultant})
		fallthrough
	case "roots":
		for _, root := range objects("roots") {
			texts = append(texts, root.String("value"))
		}
		return texts, true
	case "solve":
		for _, s := range objects("solutions") {
			value := func(x string) string {
				p := syntax.MustParse(s.Get("minpoly").(json.Object).String(x))
				return p.Coeff(x, 0).Neg().Quo(p.Lead(x)).String()
			}
			texts = append(texts, "("+value("x")+", "+value("y")+")")
		}
		return texts, true
	}
	return []string{r.String(e.Op)}, false
}

var respellings = []*strings.Replacer{
	strings.NewReplacer("-", "−"), strings.NewReplacer(" ", ""), strings.NewReplacer("*", "·"), strings.NewReplacer("*", "×"),
	strings.NewReplacer("^2", "²", "^3", "³"), strings.NewReplacer("sqrt", "√"), strings.NewReplacer("x", "X"),
	strings.NewReplacer(" ", "\u00a0"),
}

// respelt writes an answer in one of the many ways that students do.
func respelt(t *rapid.T, e Exercise, texts []string, isList bool) []string {
	choose := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "spelling") }
	texts = slices.Clone(texts)
	for i := range texts {
		for _, k := range rapid.SliceOfN(rapid.IntRange(0, len(respellings)-1), 0, 3).Draw(t, "respellings") {
			texts[i] = respellings[k].Replace(texts[i])
		}
		if !isList {
			format := choose("%s", " %s. ", "$%s$", "A = %s", "P(x) = %s", "= %s", "%s = F", "%[1]s\n= %[1]s", "answer: %s")
			texts[i] = fmt.Sprintf(format, texts[i])
		}
	}
	if !isList {
		return texts
	}
	texts = rapid.Permutation(texts).Draw(t, "order")
	x := map[string]string{"conditions": "a", "roots": "x", "solve": "P"}[e.Op]
	whole, label := choose("%s", "{%s}", "S = {%s}", `\{%s\}`, "[%s]", x+" ∈ {%s}"), ""
	joint := choose(", ", ";", " ; ", " or ", " et ", ", and ")
	if whole == "%s" {
		label, joint = choose("", x+" = ", x+"%d=", x+"_{%d} = "), choose(joint, "\n")
	}
	for i := range texts {
		texts[i] = strings.Replace(label, "%d", fmt.Sprint(i+1), 1) + texts[i]
	}
	return []string{fmt.Sprintf(whole, strings.Join(texts, joint))}
}

func TestARightAnswerIsRightInAnySpellingAndAPerturbedOneNever(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 3 {
			topics := Topics()
			topic := topics[int(rapid.Uint16().Draw(t, "topic"))*7919%len(topics)]
			e := Drawn(seeded(topic, fmt.Sprint(rapid.Int().Draw(t, "seed")), rapid.SampledFrom(Levels).Draw(t, "level")), 0)
			texts, isList := pieces(e)
			if answers := respelt(t, e, texts, isList); outcome(e, answers...) != "right" {
				t.Fatalf("%v: %q gets %s", e, answers, outcome(e, answers...))
			}
			at := rapid.IntRange(0, len(texts)-1).Draw(t, "place")
			switch {
			case isList && len(texts) > 1 && rapid.Bool().Draw(t, "drop"):
				texts = slices.Delete(texts, at, at+1)
			case e.Op == "solve":
				texts[at] = strings.Replace(texts[at], ",", " + 1/7,", 1)
			default:
				texts[at] += " + 1/7"
			}
			if answers := respelt(t, e, texts, isList); outcome(e, answers...) == "right" {
				t.Fatalf("%v: %q is accepted", e, answers)
			}
		}
	})
}

func TestSeededExercisesHavePleasantNumbers(t *testing.T) {
	large := regexp.MustCompile(`\d{4}`)
	for _, topic := range Topics() {
		for _, level := range Levels {
			for place := range 6 {
				e := Drawn(seeded(topic, "test", level), place)
				key, _, failure := e.solve(words.English, "", false)
				if failure != nil || large.MatchString(e.F+" "+e.G) || strings.Contains(asText(key), "root(") {
					t.Errorf("%v has the key %s, %v", e, asText(key), failure)
				}
			}
		}
	}
}

// FuzzCheck checks that any text gets a verdict or a refusal, and that a refusal points into that text.
func FuzzCheck(f *testing.F) {
	var exercises []Exercise
	eachSample(f, func(e Exercise, answers []string, _ string) {
		if !slices.Contains(exercises, e) {
			exercises = append(exercises, e)
		}
		f.Add(len(exercises)-1, strings.Join(answers, ", "))
	})
	mayBeSlow := regexp.MustCompile(`\d{3}|\d[eE!]|[\^*]\D*\d\d|\^.*\^.*\^`)
	f.Fuzz(func(t *testing.T, which int, answer string) {
		if which >= 0 && which < len(exercises) && len(answer) < 100 && !mayBeSlow.MatchString(answer) {
			if got := outcome(exercises[which], answer); got == request.InternalCode {
				t.Fatalf("%q is a fault of ours", answer)
			}
		}
	})
}
