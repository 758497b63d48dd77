package worker

import (
	"fmt"
	"html"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// FuzzCompute checks that any text gets a response in JSON, and that none is a fault of ours.
func FuzzCompute(f *testing.F) {
	for _, one := range task.All {
		f.Add(fmt.Sprintf(`{"op":%q,"f":"x^3-ax+1","g":"[2,0,-1]","order":3,"var":"x","lang":"fr","steps":true}`, one.Op))
	}
	for _, body := range []string{
		`{"op":"factor","f":"x^4+1","modulus":"7"}`,
		`{"op":"roots","f":"x^2=sqrt(2)","numbers":"real","method":"sturm","answer":"1, -1"}`,
		`{"op":"solve","equations":"x+y=1;xy=z;z=2","steps":true}`,
		`{"op":"eliminate","equations":"x=t^2;y=t+1","vars":"t","answer":"x=y"}`,
		`{"op":"interpolate","given":"(a, 2); P'(0)=1; 2 mod x-1","steps":true}`,
		`{"problem":"divide x^2+1 by x-1 mod 5","answer":["x+1","2"]}`,
	} {
		f.Add(body)
	}
	mayBeSlow := regexp.MustCompile(`\d\d|\d[eE!]|\^.*\^|\*\*|[^ -~]|\\`)
	f.Fuzz(func(t *testing.T, body string) {
		if mayBeSlow.MatchString(body) || len(body) > 160 {
			if _, failure := request.Decode(body); failure != nil && failure.Message(words.French) == nil {
				t.Fatal("a failure has no wording")
			}
			return
		}
		if r := compute(t, body); !r.OK && (r.Error.Code == request.InternalCode || r.Error.Message == "") {
			t.Fatalf("%s: %v", body, r.Error)
		}
	})
}

// FuzzMessage checks that whatever is read as a message or as a reply is written so that it reads back.
func FuzzMessage(f *testing.F) {
	f.Add(`{"link":{"op":"gcd","item":"a\nb","unknown":"1"},"view":{"k":"1"},"stated":true,"part":"answer.tex","answers":["x",2]}`)
	f.Add(`{"notes":{"f":"<p>"},"failed":true,"code":"syntax","vars":["x"],"right":true,"line":2,"done":1}` + "\n<p>\n")
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			return // JavaScript's strings always arrive as UTF-8
		}
		m := decodeMessage(text)
		if diff := cmp.Diff(m, decodeMessage(strings.TrimPrefix(m.Encode(Show), Show+"\n"))); diff != "" {
			t.Error(diff)
		}
		reply := DecodeReply(text)
		reply.Done, reply.Total, reply.Long = 0, 0, false // only progress has these
		if diff := cmp.Diff(reply, DecodeReply(string(reply.encode()))); diff != "" {
			t.Error(diff)
		}
	})
}

var viewControl = regexp.MustCompile(`data-(?:view|plot)="([^"]*)"`)

// viewKeys lists the keys that the buttons, sliders, folds and plots in the markup can set.
func viewKeys(markup string) []string {
	keys := map[string]string{}
	for _, button := range viewButton.FindAllStringSubmatch(markup, -1) {
		maps.Copy(keys, link.ParsePairs(html.UnescapeString(button[1])))
	}
	for _, control := range viewControl.FindAllStringSubmatch(markup, -1) {
		keys[control[1]] = ""
	}
	return slices.Sorted(maps.Keys(keys))
}

// FuzzView checks that every example can be drawn and exported with any values for the keys of its view.
func FuzzView(f *testing.F) {
	var examples []link.Link
	for _, one := range task.All {
		f.Add(uint8(len(examples)), []byte{0, 1, 2}, "1|-1|0 0 1e-300 9")
		for _, example := range one.Examples {
			examples = append(examples, link.Link{Request: one.Problem(example)})
		}
	}
	w := new(Worker)
	f.Fuzz(func(t *testing.T, which uint8, choices []byte, text string) {
		m, values := Message{Link: examples[int(which)%len(examples)], View: doc.View{}, Part: "solution.tex"}, strings.Split(text, "|")
		for i, choice := range choices[:min(len(choices), len(values), 4)] {
			if keys := viewKeys(w.reply(m, Show).HTML); len(keys) > 0 {
				m.View[keys[int(choice)%len(keys)]] = values[i]
			}
		}
		if _, failure := w.exported(m, Save); failure != nil {
			t.Fatalf("%s with %v cannot be exported: %v", m.Link, m.View, failure)
		}
		if reply := w.reply(m, Show); reply.Failed {
			t.Fatalf("%s with %v: %s", m.Link, m.View, reply.Speech)
		}
	})
}
