package worker

import (
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
)

// partShown returns the part of d that a figure shows. A problem that has no main figure shows its answer.
func partShown(show string, d doc.Document) doc.Document {
	if show != link.ShowAnswer && show != link.ShowFigure {
		return d
	}
	isAny := func(doc.Figure) bool { return true }
	if _, found := doc.First(d.Blocks(), nil, isAny); !found || show == link.ShowAnswer {
		return doc.Document{Title: d.Title, Given: d.Given, Answer: d.Answer}
	}
	return doc.Document{Title: d.Title, Given: d.Given, Body: []doc.Block{doc.Live(func(view doc.View) []doc.Block {
		figure, _ := doc.First(d.Blocks(), view, isAny)
		return figure.Blocks
	})}}
}
