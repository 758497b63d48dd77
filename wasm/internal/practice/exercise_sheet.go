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

// Sheet is count different exercises, as far as the level has that many, and their key on a page of its own.
func Sheet(l link.Link, count int) (doc.Document, *request.Failure) {
	lang := words.Of(l.Lang)
	const triesEach = 20
	exercises, key := doc.Sheet{Title: lang.Text("sheet.exercises")}, doc.Sheet{Title: lang.Text("sheet.key")}
	seen := map[request.Request]bool{}
	for place := 0; len(key.Blocks) < count; place++ {
		e := Drawn(l, place)
		if seen[e.Request] && place < triesEach*count {
			continue
		}
		seen[e.Request] = true
		answer, failure := e.Key(lang)
		if failure != nil {
			return doc.Document{}, failure
		}
		title := e.Title(lang)
		exercises.Blocks = append(exercises.Blocks, doc.Step{Title: title, Blocks: e.Statement(lang)})
		key.Blocks = append(key.Blocks, doc.Step{Title: title, Blocks: answer})
	}
	source := doc.Para{Text: lang.Text("sheet.source", request.Quoted(l.Seed), l.Level)}
	exercises.Blocks, key.Blocks = append(exercises.Blocks, source), append(key.Blocks, source)
	return doc.Document{Title: lang.Text("sheet.title"), Body: []doc.Block{doc.Live(func(view doc.View) []doc.Block {
		chosen := view.Int("sheets", 0, 2, 0)
		buttons := doc.Buttons{Label: lang.Text("tableau.show")}
		for i, wording := range []string{"sheet.both", "sheet.exercises", "sheet.key"} {
			buttons.Items = append(buttons.Items, doc.Button{Label: lang.Text(wording), Set: doc.View{"sheets": strconv.Itoa(i)}, Choice: true, Chosen: i == chosen})
		}
		return append([]doc.Block{buttons}, [][]doc.Block{{exercises, key}, {exercises}, {key}}[chosen]...)
	})}}, nil
}
