package worker

import (
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// mostCopied is the longest text that goes through the page to the clipboard.
const mostCopied = 1 << 20

// export returns a part of the solution as text, or else the reason for which it cannot.
func (w *Worker) export(m Message, kind string) []byte {
	text, failure := w.exported(m, kind)
	if failure != nil {
		text = failure.Message(words.Of(m.Link.Lang)).String()
	}
	if kind == Copy && len(text) > mostCopied {
		return nil
	}
	return []byte(text)
}

func (w *Worker) exported(m Message, kind string) (text string, failure *request.Failure) {
	defer guard(func(f *request.Failure) { failure = f })
	solved, failure := w.solve(m, nil)
	if failure != nil {
		return "", failure
	}
	lang := words.Of(m.Link.Lang)
	name, format, _ := strings.Cut(m.Part, ".")
	d, e := solved.Document, render.Exporter{Format: render.Format(format), Lang: lang, View: m.View}
	switch {
	case format == "html":
		text = render.Page(d, lang, m.View, m.Styles)
	case name != "solution":
		part, _ := doc.Find(d.Blocks(), name, m.View)
		text = e.Part(part)
	case kind == Save && e.Format == render.LaTeX:
		text = render.LaTeXFile(e.Document(d))
	default:
		text = e.Document(d)
	}
	return text, nil
}
