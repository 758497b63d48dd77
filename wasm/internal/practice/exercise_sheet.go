package practice

import (
	"strconv"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// MaxSheet is the most exercises on a sheet.
const MaxSheet = 100

// A Handout is exercises for paper, and their key on a page of its own.
type Handout struct {
	Exercises, Key doc.Sheet
	lang           words.Lang
}

// NewHandout returns a handout with no exercises.
func NewHandout(lang words.Lang) *Handout {
	return &Handout{doc.Sheet{Title: lang.Text("sheet.exercises")}, doc.Sheet{Title: lang.Text("sheet.key")}, lang}
}

// Add adds an exercise and its answer. It fails if there is no answer that can be typed.
func (h *Handout) Add(e Exercise) *request.Failure {
	answer, _, failure := e.solve(h.lang, "", false)
	if failure != nil {
		return failure
	}
	title := h.lang.Text("title." + e.Op)
	h.Exercises.Blocks = append(h.Exercises.Blocks, doc.Step{Title: title, Blocks: e.Statement(h.lang)})
	h.Key.Blocks = append(h.Key.Blocks, doc.Step{Title: title, Blocks: answer})
	return nil
}

// Sheet is the handout of count exercises from a seed. They all differ, as far as the level has that many.
func Sheet(l link.Link, count int) (doc.Document, *request.Failure) {
	const triesEach = 20
	lang := words.Of(l.Lang)
	h, seen := NewHandout(lang), map[Exercise]bool{}
	for place := 0; len(h.Key.Blocks) < count; place++ {
		e := Drawn(l, place)
		if seen[e] && place < triesEach*count {
			continue
		}
		seen[e] = true
		if failure := h.Add(e); failure != nil {
			return doc.Document{}, failure
		}
	}
	source := doc.Para{Text: lang.Text("sheet.source", request.Quoted(l.Seed), l.Level)}
	h.Exercises.Blocks = append(h.Exercises.Blocks, source)
	h.Key.Blocks = append(h.Key.Blocks, source)
	return doc.Document{Title: lang.Text("sheet.title"), Body: []doc.Block{doc.Live(h.pages)}}, nil
}

// pages shows the exercises, the key or both, with the buttons that choose.
func (h *Handout) pages(view doc.View) []doc.Block {
	const viewKey = "sheets"
	choices := [][]doc.Block{{h.Exercises, h.Key}, {h.Exercises}, {h.Key}}
	chosen := view.Int(viewKey, 0, len(choices)-1, 0)
	buttons := doc.Buttons{Label: h.lang.Text("tableau.show")}
	for i, wording := range []string{"sheet.both", "sheet.exercises", "sheet.key"} {
		button := doc.Button{Label: h.lang.Text(wording), Set: doc.View{viewKey: strconv.Itoa(i)}, Choice: true, Chosen: i == chosen}
		buttons.Items = append(buttons.Items, button)
	}
	return append([]doc.Block{buttons}, choices[chosen]...)
}
