package task

import (
	"os"
	"strings"
	"testing"

	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

func oneLine(r request.Request) string {
	fields := []string{r.Op}
	for _, name := range request.Names[1:] {
		if text := *r.Field(name); text != "" {
			fields = append(fields, name+": "+text)
		}
	}
	return strings.ReplaceAll(strings.Join(fields, " | "), "\n", "⏎")
}

func exercises(t testing.TB) (lines []string) {
	data, err := os.ReadFile("testdata/exercises.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if line[0] != '#' {
			lines = append(lines, strings.TrimSpace(line))
		}
	}
	return lines
}

func readExercise(text string) string {
	r := request.Request{Problem: strings.ReplaceAll(text, "⏎", "\n")}
	if op, problem, found := strings.Cut(r.Problem, " ⊢ "); found {
		r.Op, r.Problem = op, problem
	}
	e := understand(r, "problem")
	if f := e.fault; f != nil {
		return strings.TrimSpace("! " + f.Key + " " + f.Place.Text[f.Place.Start:f.Place.End])
	}
	return oneLine(e.request(r))
}

func TestExercises(t *testing.T) {
	for _, line := range exercises(t) {
		text, want, _ := strings.Cut(line, " ⟹ ")
		if got := readExercise(text); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

// Each task is found by the first of its phrases in each language, so a new one cannot be left out.
func TestEveryTaskCanBeAskedFor(t *testing.T) {
	for _, task := range All {
		example := task.Examples[0].Request
		for _, lang := range words.All {
			phrase, _, _ := strings.Cut(lang.String("phrase."+task.Op), ",")
			text := strings.Join([]string{phrase + " " + example.Vars, example.F, example.G, example.Equations, example.Given}, " ; ")
			if got, failure := ReadProblem(request.Request{Problem: text}); failure != nil || got.Op != task.Op {
				t.Errorf("%s is read as %s, %v", text, oneLine(got), failure)
			}
		}
	}
}

func TestAnUnknownWordIsRefusedWithAnOfferToGoOnWithoutIt(t *testing.T) {
	_, failure := Run(request.Call{Request: problem{Problem: "Kindly factor x^2-1 today"}}, Watcher{})
	if failure == nil || failure.Offer == nil || oneLine(failure.Offer.Request) != "factor | f: x^2-1" {
		t.Errorf("got %+v", failure)
	}
}

func TestArrange(t *testing.T) {
	for _, c := range []struct {
		form        problem
		field, want string
	}{
		{problem{Op: "gcd", F: "factor x^4+1 over R", G: "x", Method: "euclid", Var: "t"}, "f", "factor | f: x^4+1 | method: school | numbers: real"},
		{problem{Op: "gcd", F: "x^2-1", G: "x+1 mod 5", Method: "euclid"}, "g", "gcd | f: x^2-1 | g: x+1 | method: euclid | modulus: 5"},
		{problem{Op: "lcm", F: "x^2-1, x+1", Method: "euclid"}, "f", "lcm | f: x^2-1 | g: x+1 | method: euclid"},
		{problem{Op: "divide", F: `\frac{x^2+1}{x-2}`, G: "x", Method: "long"}, "f", "divide | f: x^2+1 | g: x-2 | method: long"},
		{problem{Op: "expand", F: "x^2+1 ÷ x-2"}, "f", "divide | f: x^2+1 | g: x-2 | method: synthetic"},
		{problem{Op: "factor", F: "(x^2-1)/(x+1)"}, "f", "simplify | f: (x^2-1)/(x+1)"},
		{problem{Op: "partial-fractions", F: "1/x - 1/(x+1)", G: "x", Method: "ascending"}, "f", "partial-fractions | f: 1/x - 1/(x+1) | method: ascending"},
		{problem{Op: "factor", F: "x+y=3\nxy=2"}, "f", oneLine(solveTask.Problem(Example{Request: problem{F: "x+y=3", G: "xy=2"}}))},
		{problem{Op: "solve", Equations: "x+y=3, x-y=1\nz=2", Method: "resultant"}, "equations", "solve | equations: x+y=3; x-y=1; z=2 | method: resultant"},
		// These stay as they are: plain formulas, and texts that are half typed.
		{problem{Op: "partial-fractions", F: "1/x - 1/(x+1)"}, "f", ""},
		{problem{Op: "simplify", F: "1/x"}, "f", ""},
		{problem{Op: "divide", F: "x^2/2", G: "x"}, "f", ""},
		{problem{Op: "divide", F: "1/(x", G: "x"}, "f", ""},
		{problem{Op: "gcd", F: "ax + by", G: "x"}, "f", ""},
		{problem{Op: "gcd", F: "0,5x+1", G: "x"}, "f", ""},
		{problem{Op: "gcd", F: "[1, 0, -2]", G: "x"}, "f", ""},
		{problem{Op: "gcd", F: "x^2\n+ 1", G: "x"}, "f", ""},
		{problem{Op: "gcd", F: "gcd x^2", G: "x"}, "f", ""},
		{problem{Op: "expand", F: "x ÷ 2"}, "f", ""},
		{problem{Op: "expand", F: "poly = x + 1"}, "f", ""},
		{problem{Op: "expand", F: "ans =\n\nx + 1"}, "f", ""},
		{problem{Op: "solve", F: "x+y=3, x", G: "x=1"}, "f", ""},
		{problem{Op: "solve", F: "x=0,5y", G: "x=1"}, "f", ""},
		{problem{Op: "solve", Equations: "x+y=3\nx-y=0,5\n\nz"}, "equations", ""},
		{problem{Op: "roots", F: "1/x = x + 1"}, "f", ""},
		{problem{Op: "interpolate", Given: "(0, 1) and (1, 2); x mod x^2"}, "given", ""},
	} {
		arranged, ok := Arrange(c.form, c.field)
		if got := oneLine(arranged); ok != (c.want != "") || ok && got != c.want {
			t.Errorf("%s\n got %s, %v\nwant %s", oneLine(c.form), got, ok, c.want)
		}
	}
}

// FuzzExercise checks that no text panics, and that every place lies in the text.
func FuzzExercise(f *testing.F) {
	for i, line := range exercises(f) {
		text, _, _ := strings.Cut(line, " ⟹ ")
		f.Add(strings.ReplaceAll(text, "⏎", "\n"), uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, task uint8) {
		r := request.Request{Op: All[int(task)%len(All)].Op, F: text, G: "x"}
		Arrange(r, "f")
		r.Problem = text
		e := understand(r, "problem")
		if e.fault != nil {
			e.fault.JSON(words.French)
			return
		}
		arranged := e.request(r)
		for field := range e.texts {
			end := len(*arranged.Field(field))
			e.relocated(&request.Failure{Field: field, Key: "problem.empty", Place: &request.Place{Start: end / 2, End: end}}).JSON(words.English)
		}
	})
}
