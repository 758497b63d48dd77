package quiz

import (
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// These are frozen: teachers and course platforms have stored texts like them.
const (
	version1Link = "v=1&mode=quiz&title=Week%203%20%3Cb%3E&attempts=2&hints=no" +
		"&item=op%3Dfactor%26f%3Dx%255E2-1&item=op%3Ddivide%26seed%3D7%26level%3D2&item=op%3Dfactor%26numbers%3Dreal%26level%3D1"
	version1Progress = "v=1&quiz=208ky7501fjeg&seed=42&at=2&marks=r1-0.o1-2.w2-0&a2-2=x%2B1&a1-1=%28x-1%29%0A%C3%A9"
)

func read(t testing.TB, text string) Quiz {
	l, _ := link.Parse(text)
	q, faults := Of(l)
	if faults != nil {
		t.Fatal(faults[0].Message(words.English))
	}
	return q
}

func TestVersion1KeepsItsMeaning(t *testing.T) {
	q := read(t, version1Link)
	want := Quiz{Title: "Week 3 <b>", Attempts: 2, Solutions: true, Questions: []link.Link{
		{Request: request.Request{Op: "factor", F: "x^2-1"}},
		{Request: request.Request{Op: "divide"}, Seed: "7", Level: "2"},
		{Request: request.Request{Op: "factor", Numbers: "real"}, Level: "1"},
	}}
	if diff := cmp.Diff(want, q); diff != "" {
		t.Error(diff)
	}
	if got := q.Into(link.Link{}).String(); got != version1Link {
		t.Errorf("it is now written %s", got)
	}
	if seeds := q.Exercise(1, "42").Seed + " " + q.Exercise(2, "42").Seed; seeds != "7 42-3" {
		t.Errorf("the seeds are %s", seeds)
	}
	p, found := q.Decode(version1Progress)
	marks := []Mark{{Right, 1, 0, []string{"(x-1)\né"}}, {Open, 1, 2, []string{"", "x+1"}}, {Missed, 2, 0, nil}}
	if diff := cmp.Diff(Progress{"208ky7501fjeg", "42", 1, marks}, p); !found || diff != "" {
		t.Errorf("with the key %s: %s", q.Key(), diff)
	}
	if got := p.Encode(4096); got != version1Progress {
		t.Errorf("progress is now written %s", got)
	}
}

func TestProgressThroughAnotherQuizIsNotTaken(t *testing.T) {
	if _, found := read(t, strings.Replace(version1Link, "seed%3D7", "seed%3D8", 1)).Decode(version1Progress); found {
		t.Error("the progress was taken, although a seed differs")
	}
}

func TestTheLongestQuizFitsACoursePlatform(t *testing.T) {
	q := read(t, strings.Repeat("&item=op%3Dgcd", MaxQuestions))
	p := q.Begin("123456789")
	for i := range p.Marks {
		p.Marks[i] = Mark{Right, 50_000, 50_000, []string{strings.Repeat("√", 30)}}
	}
	p.Marks[99].State = Open
	text := p.Encode(4096)
	again, found := q.Decode(text)
	if len(text) > 4096 || !found || again.Count(Right) != 99 || again.Marks[99].Answers == nil {
		t.Errorf("%d characters, with %d right", len(text), again.Count(Right))
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("&item=op%3Dgcd", MaxQuestions+1): "100 questions at most, and this would have 101",
		"item=op%3Dgcd&item=op%3Dmagic":                  "Question 2",
		"attempts=-1":                                    "attempts",
	} {
		l, _ := link.Parse(text)
		if _, faults := Of(l); len(faults) != 1 || !strings.Contains(faults[0].Message(words.English).String(), want) {
			t.Errorf("%.40s: %v", text, faults)
		}
	}
	_, failure := read(t, "item=op%3Dgcd&item=op%3Ddivide%26f%3Dx%26g%3D0").Paper(words.English)
	if failure == nil || !strings.HasPrefix(failure.Message(words.English).String(), "Question 2 has no answer") {
		t.Errorf("got %v", failure)
	}
}

func TestTitlesAndAnswersStayText(t *testing.T) {
	q := read(t, version1Link)
	q.Title = `<b>\input{x} *a* $`
	p := q.Begin("1")
	p.Marks[0].Answers = []string{q.Title}
	d := q.Summary(p, words.English)
	for raw, text := range map[string]string{
		"<b>":     render.Page(d, words.English, nil, ""),
		`\input{`: render.Exporter{Format: render.LaTeX, Lang: words.English}.Document(d),
		" *a* $":  render.Exporter{Format: render.Markdown, Lang: words.English}.Document(d),
	} {
		if strings.Contains(text, raw) || strings.Count(text, "input") < 2 {
			t.Errorf("%q is markup, or is lost, in %s", raw, text)
		}
	}
}

// FuzzDecode checks that whatever is read of a quiz or of progress through it is written so that it reads back.
func FuzzDecode(f *testing.F) {
	f.Add(version1Link, version1Progress)
	f.Fuzz(func(t *testing.T, address, progress string) {
		l, _ := link.Parse(address)
		q, _ := Of(l)
		if again, faults := Of(q.Into(link.Link{})); faults != nil || again.Key() != q.Key() {
			t.Fatalf("%q does not read back", address)
		}
		// A fuzzer would never find the key of a quiz that it has changed, so the right one is given last.
		p, found := q.Decode(progress + "&quiz=" + q.Key())
		if !found {
			return
		}
		if len(p.Marks) != len(q.Questions) || p.Current >= len(p.Marks) {
			t.Fatalf("%q does not fit its quiz", progress)
		}
		written := p.Encode(math.MaxInt)
		if again, _ := q.Decode(written); again.Encode(math.MaxInt) != written {
			t.Fatalf("%q does not read back", written)
		}
	})
}
