package worker

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"maps"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

type response struct {
	OK       bool
	Result   map[string]any
	Warnings []struct{ Code, Field string }
	Error    struct {
		Code, Message, Field string
		Offset, Length       int
	}
	Worked struct{ HTML, LaTeX, Markdown string }
}

type fataler interface{ Fatalf(string, ...any) }

func compute(t fataler, body string) (r response) {
	raw := new(Worker).Handle(Compute + "\n" + body)
	if err := json.Unmarshal(raw, &r); err != nil && !strings.Contains(err.Error(), "cannot unmarshal number") {
		t.Fatalf("%s gave %s: %v", body, raw, err)
	}
	return r
}

func TestResults(t *testing.T) {
	for body, want := range map[string]string{
		`{"op":"gcd","f":"x^2-y^2","g":"x-y","var":"y"}`:                `map[gcd:y - x]`,
		`{"op":"gcd","f":"[1,0,-1]","g":"t+1"}`:                         `map[gcd:t + 1]`,
		`{"op":"expand","f":"a+t+b0","var":null,"mine":1}`:              `map[value:t + a + b0]`,
		`{"op":"expand","f":"[1,a]","var":"λ"}`:                         `map[value:lambda + a]`,
		`{"op":"divide","f":"x^2","g":"ax+1"}`:                          `map[over:a^2 quotient:x*a - 1 remainder:1]`,
		`{"op":"resultant","f":"x","g":"0","method":"euler"}`:           `map[determinant:0 matrix:[[0]] resultant:0 swapped:false]`,
		`{"op":"resultant","f":"x-2","g":"x^3+1","method":"roots"}`:     `map[determinant:-9 matrix:[[-2 0 -1] [1 -2 0] [0 1 -2]] resultant:9 swapped:true]`,
		`{"op":"partial-fractions","f":"1","g":"(x-a)(x-b)"}`:           `map[polynomial:0 terms:[map[denominator:x - a numerator:1 over:a - b power:1] map[denominator:x - b numerator:-1 over:a - b power:1]]]`,
		`{"op":"solve","f":"y^2","g":"y"}`:                              `map[common:y solutions:[]]`,
		`{"op":"factor","f":"x^2+1","modulus":"2","method":"engine"}`:   `map[factors:[map[factor:x + 1 power:2]] unit:1]`,
		`{"op":"gcd","f":"x^60-1","g":"x^42-1","method":"sylvester"}`:   `map[gcd:x^6 - 1]`,
		`{"op":"ascending","f":"x^3","g":"2","order":1.0,"steps":true}`: `map[quotient:0 remainder:x]`,
	} {
		if r := compute(t, body); !r.OK || fmt.Sprint(r.Result) != want {
			t.Errorf("%s\n got %v %v\nwant %s", body, r.Result, r.Error, want)
		}
	}
}

func TestErrorsNameTheCauseAndThePlace(t *testing.T) {
	for body, want := range map[string]string{
		`{"op":"gcd","f":"x","g":"𝑥²+*1"}`:                              "syntax g 4 1",
		`{"op":"expand","f":"x^2+"}`:                                    "syntax f 4 0",
		`{"op":"gcd","f":"(x+1)^9000","g":"9^9^9"}`:                     "too-large g 0 5",
		`{"op":"ascending","f":"1","g":"1","order":"3"}`:                "bad-request order 0 0",
		`{"op":"ascending","f":"1","g":"1","order":1.5}`:                "bad-request order 0 0",
		`{"op":"ascending","f":"1","g":"1","order":1e30}`:               "too-large order 0 0",
		`{"op":"ascending","f":"1","g":"1"}`:                            "bad-request order 0 0",
		`{"op":"expand","f":"x","steps":1}`:                             "bad-request steps 0 0",
		`{"op":"expand","f":"x","var":"2"}`:                             "bad-request var 0 0",
		`{"op":"expand","f":"x","lang":"de"}`:                           "bad-request lang 0 0",
		`{"op":"conditions","f":"x","g":"x","modulus":"7"}`:             "bad-request modulus 0 0",
		`{"op":"factor","f":"x/7","modulus":"7"}`:                       "undefined f 0 3",
		`{"op":"solve","f":"x+y+z","g":"x"}`:                            "bad-request  0 0",
		`{"op":"bezout","f":"x+y","g":"x"}`:                             "bad-request  0 0",
		`{"op":"minors","f":"x","g":"0"}`:                               "undefined g 0 0",
		`{"op":"resultant","f":"x^300+1","g":"x^200","method":"euler"}`: "too-large  0 0",
		`[]`: "bad-request  0 0",
	} {
		e := compute(t, body).Error
		if got := fmt.Sprint(e.Code, " ", e.Field, " ", e.Offset, " ", e.Length); got != want || e.Message == "" {
			t.Errorf("%s: got %s (%s), want %s", body, got, e.Message, want)
		}
	}
}

func TestAnAnswerToAWholeExerciseIsMarked(t *testing.T) {
	r := compute(t, `{"problem":"pgcd(x^2-1, x-1)","answer":"x-1","lang":"fr"}`)
	if got, want := fmt.Sprint(r.Result["verdict"]), "map[message:C’est juste. right:true]"; got != want {
		t.Errorf("got %s and %v, want %s", got, r.Error, want)
	}
}

func TestSlipsAcrossFields(t *testing.T) {
	if w := compute(t, `{"op":"gcd","f":"x^2-1","g":"X-1"}`).Warnings; len(w) != 1 || w[0].Code != "reading" || w[0].Field != "g" {
		t.Errorf("got %v", w)
	}
}

func TestAShortenedAnswerIsNotReadOut(t *testing.T) {
	l := link.Link{Request: request.Request{Op: "expand", F: "7^9000"}}
	if reply := DecodeReply(string(new(Worker).Handle(Message{Link: l}.Encode(Show)))); reply.Speech != "The answer is ready." {
		t.Errorf("got %.80s", reply.Speech)
	}
}

func TestStepsStopAtOrder40(t *testing.T) {
	if worked := compute(t, `{"op":"gcd","f":"x^21-1","g":"x^20-1","steps":true}`).Worked; !strings.Contains(worked.Markdown, "would have order 41") {
		t.Errorf("got %s", worked.Markdown)
	}
}

var (
	viewButton = regexp.MustCompile(`data-action="view" data-value="([^"]*)"`)
	foldKey    = regexp.MustCompile(`data-view="(fold[^"]*)"`)
	copyButton = regexp.MustCompile(`data-action="copy" data-value="([^"]*)"`)
)

func wellFormed(t fataler, markup string) {
	decoder := xml.NewDecoder(strings.NewReader(markup))
	for {
		if _, err := decoder.Token(); err == io.EOF {
			return
		} else if err != nil {
			t.Fatalf("%v in %.300s", err, markup)
		}
	}
}

// explore shows a problem, presses the buttons that pick chooses, and then makes every export.
func explore(t fataler, l link.Link, pick func(buttons int) int) {
	w, m := new(Worker), Message{Link: l, View: doc.View{}}
	var reply Reply
	for range 5 {
		reply = DecodeReply(string(w.Handle(m.Encode(Show))))
		if reply.Code == request.InternalCode {
			t.Fatalf("%v with %v: %s", l, m.View, reply.Speech)
		}
		for _, fold := range foldKey.FindAllStringSubmatch(reply.HTML, -1) {
			m.View[fold[1]] = "1"
		}
		if buttons := viewButton.FindAllStringSubmatch(reply.HTML, -1); buttons != nil {
			maps.Copy(m.View, link.ParsePairs(html.UnescapeString(buttons[pick(len(buttons))][1])))
		}
	}
	if reply.Failed {
		return
	}
	parts := []string{"solution.tex", "solution.md", "solution.xml", "solution.txt", "solution.html"}
	for _, match := range copyButton.FindAllStringSubmatch(DecodeReply(string(w.Handle(m.Encode(Show)))).HTML, -1) {
		parts = append(parts, match[1])
	}
	for _, m.Part = range parts {
		text, failure := w.exported(m, Save)
		if failure != nil || text == "" || strings.Contains(text, "<script") {
			t.Fatalf("%v: %s is %.200q, with the failure %v", l, m.Part, text, failure)
		}
		if strings.HasSuffix(m.Part, ".xml") {
			wellFormed(t, text)
		}
	}
}

func TestEveryExampleWorks(t *testing.T) {
	for _, one := range task.All {
		for i, example := range one.Examples {
			l := link.Link{Request: example.Request}
			l.Op, l.Lang = one.Op, string(words.All[i%2])
			reply := DecodeReply(string(new(Worker).Handle(Message{Link: l}.Encode(Show))))
			if reply.Failed || len(reply.Notes) > 0 {
				t.Errorf("%v: %v", l, reply.Notes)
			}
			if n, isCase := strings.CutPrefix(example.Name, "case"); isCase {
				body := fmt.Sprintf(`{"op":"ascending","f":%q,"g":%q,"order":%s}`, l.F, l.G, l.Order)
				if !strings.Contains(fmt.Sprint(compute(t, body).Result), "case:"+n) {
					t.Errorf("%s is another case", example.Name)
				}
			}
			explore(t, l, func(buttons int) int { return buttons - 1 })
		}
	}
}

func TestAnyProblemCanBeExplained(t *testing.T) {
	pieces := strings.Fields("0 1 -2 1/2 x x-1 x+1 2x+1 x^2+1 x^2-2 x^3-x+3 y x-y xy-1 x^2+y^2-1 yx^2+1")
	operand := rapid.Custom(func(t *rapid.T) string {
		return "(" + strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 3).Draw(t, "factors"), ")(") + ")"
	})
	rapid.Check(t, func(t *rapid.T) {
		for range 3 {
			one := task.All[rapid.Uint16().Draw(t, "task")*7919%uint16(len(task.All))]
			r := request.Request{Op: one.Op, F: operand.Draw(t, "f"), G: operand.Draw(t, "g"),
				Order:  strconv.Itoa(rapid.IntRange(0, 4).Draw(t, "order")),
				Method: rapid.SampledFrom(append([]string{""}, one.MethodNames()...)).Draw(t, "method"),
				Var:    rapid.SampledFrom([]string{"", "y"}).Draw(t, "var"), Lang: string(rapid.SampledFrom(words.All).Draw(t, "lang"))}
			explore(t, link.Link{Request: r}, func(buttons int) int { return rapid.IntRange(0, buttons-1).Draw(t, "button") })
		}
	})
}

func TestFirstReportOfLongWorkSaysSo(t *testing.T) {
	var first string
	w := Worker{Notify: func(report []byte) {
		first = string(report)
		panic("stopped")
	}}
	w.Handle(Compute + "\n" + `{"op": "factor", "f": "x^100000 + x + 1"}`)
	if want := `{"done":0,"total":0,"long":true}`; first != want {
		t.Errorf("got %s, want %s", first, want)
	}
}
