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
	if !Takes(e.Op) {
		return nil, nil, request.Bad("", "practice.no-exercise", request.Quoted(e.Op))
	}
	t, _ := task.Find(e.Op)
	subject, r := subjects[e.Op], e.Request
	r.Lang, r.Layout, r.Method = string(lang), layout, cmp.Or(r.Method, subject.method, t.Opens)
	solved, failure := task.Run(request.Call{Request: r, Steps: true, ForPage: true, AnswerOnly: !withSteps}, task.Watcher{})
	if failure != nil {
		return nil, nil, failure
	}
	stated, failure := e.state(solved.Result)
	if failure != nil {
		return nil, nil, failure
	}
	answer = solved.Document.Answer
	if subject.key != nil {
		answer, failure = subject.key(stated, lang)
	} else if part, found := doc.Find(answer, "answer", nil); found {
		answer = part.Blocks
	}
	return answer, solved.Document.Steps, failure
}

// Hints is the solution, of which the view shows one more step for each hint, and at last the answer.
// The link says whether hints and the answer may be seen.
func Hints(l link.Link) (doc.Document, *request.Failure) {
	e, lang := Of(l), words.Of(l.Lang)
	answer, steps, failure := e.solve(lang, l.Layout, true)
	if failure != nil {
		return doc.Document{}, failure
	}
	var hints [][]doc.Block
	if l.Hints != link.No {
		hints = inHints(steps)
	}
	var ending []doc.Block
	if l.Solutions == link.No {
		hints = firstHalf(hints)
	} else {
		ending = []doc.Block{doc.Step{Title: lang.Text("section.answer"), Blocks: answer}}
	}
	body := []doc.Block{oneByOne(hints, ending, lang)}
	return doc.Document{Title: lang.Text("practice.exercise"), Given: e.Statement(lang), Body: body}, nil
}

// oneByOne shows as many hints as the view asks for, with a button for the next. The answer comes last, unless it is nil.
func oneByOne(hints [][]doc.Block, answer []doc.Block, lang words.Lang) doc.Live {
	all := hints
	if answer != nil {
		all = append(slices.Clip(hints), answer)
	}
	return func(view doc.View) []doc.Block {
		if view[HintsKey] == AllHints || len(all) == 0 {
			return slices.Concat(all...)
		}
		shown := view.Int(HintsKey, 0, len(all), 0)
		label := lang.Text("practice.hint", min(shown+1, len(hints)), len(hints))
		if shown >= len(hints) && answer != nil {
			label = lang.Text("practice.reveal")
		}
		next := doc.Button{Label: label, Set: doc.View{HintsKey: strconv.Itoa(min(shown+1, len(all)))}, Disabled: shown == len(all)}
		// The hints have a block of their own, so that the button keeps its place and the focus.
		taken := doc.Live(func(doc.View) []doc.Block { return slices.Concat(all[:shown]...) })
		return []doc.Block{taken, doc.Buttons{Items: []doc.Button{next}}}
	}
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
	middle := (len(hints) - 1) / 2
	title := last(hints[middle]).(doc.Step).Title
	return append(hints[:middle:middle], []doc.Block{doc.Step{Title: title}})
}
