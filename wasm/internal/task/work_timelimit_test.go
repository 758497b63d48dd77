package task

import (
	"strings"
	"testing"
	"time"

	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/words"
)

var inEnglish = explain.Writer{Lang: words.English, Main: "x"}

func exported(steps []doc.Block, guard func(doc.Live) doc.Live) func() string {
	d := doc.Document{Steps: inEnglish.Readable(steps, guard)}
	return func() string { return render.Exporter{Format: render.Markdown, Lang: words.English}.Document(d) }
}

func TestAnEndlessFoldIsStoppedOnce(t *testing.T) {
	starts := 0
	endless := doc.Live(func(doc.View) []doc.Block {
		for starts++; ; {
			progress.Report(0, 0)
		}
	})
	nested := doc.Live(func(doc.View) []doc.Block { return []doc.Block{doc.Fold{Blocks: []doc.Block{endless}}} })
	limit := timeLimit{allowed: time.Millisecond, tooSlow: []doc.Block{doc.Para{Text: doc.Words("stopped")}}}
	export := exported([]doc.Block{nested, doc.Para{Text: doc.Words("the end")}}, limit.guard)
	for range 2 {
		if text := export(); !strings.Contains(text, "stopped\n\nthe end") || starts != 1 {
			t.Errorf("after %d starts: %s", starts, text)
		}
	}
}

func TestLongStepsAreSummarized(t *testing.T) {
	long := inEnglish.Display("f = #1", syntax.MustParse("(x + y + 1)^30"))
	var many []doc.Block
	var wide doc.Table
	for k := range 20000 {
		many = append(many, inEnglish.Display("f = #1", poly.Power("x", k)))
		wide.Rows = append(wide.Rows, doc.TableRow{Cells: []doc.Text{doc.Words("row")}})
	}
	for reason, steps := range map[string][]doc.Block{
		"steps.abridged": {long, inEnglish.Display("f = #1", poly.Int(7).Pow(9000))}, "steps.cut": many, "steps.figure": {wide},
	} {
		live := doc.Live(func(doc.View) []doc.Block { return steps })
		for _, placed := range [][]doc.Block{steps, {doc.Fold{Blocks: []doc.Block{live}}}} {
			text := exported(placed, func(live doc.Live) doc.Live { return live })()
			if len(text) > 100000 || strings.Count(text, words.English.String(reason)) != 1 {
				t.Errorf("%s: %d characters: %.300s", reason, len(text), text)
			}
		}
	}
}

func TestLargeGCDsHaveReadableSteps(t *testing.T) {
	for _, fields := range []string{
		`{"f": "(x^5-y)(x-z)(x+y+z+t)^2", "g": "(x^3-y)(x-z)(x+y+z+t+1)^2"}`,
		`{"f": "x^5+ax^4+bx^3+cx^2+dx+h", "g": "x^4+px^3+qx^2+rx+s"}`,
	} {
		_, solved, _ := work(t, "gcd", "bezout", fields)
		if text := (render.Exporter{Format: render.Markdown, Lang: words.English}).Document(solved.Document); len(text) > 100000 {
			t.Errorf("%s has %d characters", fields, len(text))
		}
	}
}

func TestAHugeAnswerAndItsCheckAreAbridged(t *testing.T) {
	call, solved, _ := work(t, "lcm", "euclid", `{"f": "(a+b+c+d+x+1)^6", "g": "(p+q+x+2)^4"}`)
	solved.Document.Steps = nil
	text := render.Exporter{Format: render.Plain, Lang: call.Language()}.Document(solved.Document)
	if note := call.Language().String("steps.long-formula"); len(text) > 20_000 || !strings.Contains(text, note) {
		t.Errorf("the answer and its check take %d bytes: %.300s", len(text), text)
	}
}
