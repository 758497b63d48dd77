package practice

import (
	"cmp"
	"slices"
	"strconv"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// HintsKey is where a view holds the number of hints that are shown. AllHints shows the whole solution.
const (
	HintsKey = "hints"
	AllHints = "all"
)

// solve works the exercise by the course's method, unless it names another.
func (e Exercise) solve(lang words.Lang, layout string, withSteps bool) (answer, steps []doc.Block, failure *request.Failure) {
	t, _ := task.Find(e.Op)
	if !Takes(e.Op) {
		return nil, nil, request.Bad("", "practice.no-exercise", request.Quoted(e.Op))
	}
	r := e.Request
	r.Lang, r.Layout, r.Method = string(lang), layout, cmp.Or(r.Method, subjects[e.Op].method, t.Opens)
	solved, failure := task.Run(request.Call{Request: r, Steps: true, ForPage: true, AnswerOnly: !withSteps}, task.Watcher{})
	if failure != nil {
		return nil, nil, failure
	}
	part, found := doc.Find(solved.Document.Answer, "answer", nil)
	if answer = part.Blocks; !found {
		answer = solved.Document.Answer
	}
	if key := subjects[e.Op].key; key != nil {
		p, _ := task.State(r)
		if answer, failure = key(p, lang); failure != nil {
			return nil, nil, failure
		}
	}
	if solved.Result.Int("dimension") > 0 {
		return nil, nil, request.Bad("", "practice.endless")
	}
	return answer, solved.Document.Steps, nil
}

// Key is the answer alone. It fails if the problem has none that can be typed.
func (e Exercise) Key(lang words.Lang) ([]doc.Block, *request.Failure) {
	answer, _, failure := e.solve(lang, "", false)
	return answer, failure
}

// Hints is the solution, of which the view shows one more step for each hint, and at last the answer.
// The link says whether hints and the answer may be seen.
func Hints(l link.Link) (doc.Document, *request.Failure) {
	e, lang := Of(l), words.Of(l.Lang)
	answer, steps, failure := e.solve(lang, l.Layout, true)
	if failure != nil {
		return doc.Document{}, failure
	}
	hints, withAnswer := inHints(steps), l.Solutions != link.No
	if !withAnswer {
		hints = firstHalf(hints)
	}
	if l.Hints == link.No {
		hints = nil
	}
	count := len(hints)
	if withAnswer {
		hints = append(hints, []doc.Block{doc.Step{Title: lang.Text("section.answer"), Blocks: answer}})
	}
	return doc.Document{Title: lang.Text("practice.exercise"), Given: e.Statement(lang), Body: []doc.Block{doc.Live(func(view doc.View) []doc.Block {
		shown := view.Int(HintsKey, 0, len(hints), 0)
		if view[HintsKey] == AllHints || len(hints) == 0 {
			return slices.Concat(hints...)
		}
		label := lang.Text("practice.hint", min(shown+1, count), count)
		if shown >= count && withAnswer {
			label = lang.Text("practice.reveal")
		}
		next := doc.Button{Label: label, Set: doc.View{HintsKey: strconv.Itoa(min(shown+1, len(hints)))}, Disabled: shown == len(hints)}
		// The hints have a block of their own, so that the button keeps its place and the focus.
		return []doc.Block{doc.Live(func(doc.View) []doc.Block { return slices.Concat(hints[:shown]...) }), doc.Buttons{Items: []doc.Button{next}}}
	})}}, nil
}

// inHints gives each step with the remarks that lead up to it. What follows the last step is no hint.
func inHints(steps []doc.Block) (hints [][]doc.Block) {
	start := 0
	for i, block := range steps {
		if _, isStep := block.(doc.Step); isStep {
			hints, start = append(hints, steps[start:i+1]), i+1
		}
	}
	return hints
}

// firstHalf keeps hints from giving the answer away: it stops halfway, and gives only the title of its last step.
func firstHalf(hints [][]doc.Block) [][]doc.Block {
	if len(hints) == 0 {
		return nil
	}
	last := (len(hints) - 1) / 2
	step := hints[last][len(hints[last])-1].(doc.Step)
	return append(hints[:last:last], []doc.Block{doc.Step{Title: step.Title}})
}
