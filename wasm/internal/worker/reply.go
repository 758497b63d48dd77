package worker

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// reply shows a problem, or checks an answer to it.
func (w *Worker) reply(m Message, kind string) (reply Reply) {
	lang := words.Of(m.Link.Lang)
	defer guard(func(f *request.Failure) { reply = Failed(f, lang) })
	if kind == Check {
		return checked(m, lang)
	}
	solved, failure := w.solve(m, func(early task.Solved) {
		if w.Notify != nil {
			w.Notify(drawn(early, m, lang).encode())
		}
	})
	if failure != nil {
		return Failed(failure, lang)
	}
	return drawn(solved, m, lang)
}

// mostMarkup is what a page lays out without a noticeable pause, in bytes.
const mostMarkup = 1 << 20

// drawn is the reply that shows a solution. While that is too long, its parts give way to an offer to download them.
func drawn(solved task.Solved, m Message, lang words.Lang) Reply {
	draw := func(d doc.Document) string {
		return render.String((&render.HTML{Lang: lang, View: m.View, Live: true}).Document(d, m.Stated))
	}
	d := partShown(m.Link.Show, solved.Document)
	reply := Reply{HTML: draw(d), Notes: map[string]string{}, Main: solved.Main, Vars: solved.Vars}
	tooLong := []doc.Block{doc.TooLong{}}
	for _, part := range []*[]doc.Block{&d.Steps, &d.Check, &d.Answer} {
		if len(reply.HTML) > mostMarkup && *part != nil {
			*part = tooLong
			reply.HTML = draw(d)
		}
	}
	for _, warning := range solved.Warnings {
		if warning.Field != "" {
			reply.Notes[warning.Field] += render.String(note("warning", warning, lang))
		}
	}
	reply.Speech = speech(d, m.View, lang)
	return reply
}

// speech is the answer in plain text, if it is short enough to listen to.
func speech(d doc.Document, view doc.View, lang words.Lang) string {
	const longestMarkup = 6000
	part, found := doc.Find(d.Answer, "answer", view)
	if !found {
		return ""
	}
	r := &render.HTML{Lang: lang, View: view, Live: true}
	markup := render.String(r.Blocks(part.Blocks))
	if len(markup) > longestMarkup || r.Shortened() {
		return lang.String("status.long")
	}
	text := render.Exporter{Format: render.Plain, Lang: lang, View: view}.Part(doc.Copyable{Blocks: part.Blocks})
	return lang.String("status.answer", strings.Join(strings.Fields(text), " "))
}

// Failed is the reply that shows a failure.
func Failed(f *request.Failure, lang words.Lang) Reply {
	return Reply{Failed: true, Code: f.Code, Invalid: f.Field, Speech: f.Message(lang).String(),
		Notes: map[string]string{f.Field: render.String(note("error", f, lang))}}
}

// note draws an error or a warning, with its place in the text and the button for its offer.
func note(class string, f *request.Failure, lang words.Lang) g.Node {
	r := &render.HTML{Lang: lang, Live: true}
	var extra g.Group
	if f.Place != nil && strings.TrimSpace(f.Place.Text) != "" {
		extra = append(extra, excerpt(*f.Place))
	}
	if o := f.Offer; o != nil {
		extra = append(extra, r.Button(doc.Button{Label: lang.Text(o.Key, o.Args...), Open: link.Link{Request: o.Request}.String()}))
	}
	return h.Div(h.Class(class), h.P(r.Text(f.Message(lang))), extra)
}

// excerpt shows the text around a place, with the place marked.
func excerpt(p request.Place) g.Node {
	const context = 48 // bytes
	before, after := p.Text[max(0, p.Start-context):p.Start], p.Text[p.End:min(len(p.Text), p.End+context)]
	if p.Start > context {
		before = "…" + strings.ToValidUTF8(before, "")
	}
	if p.End+context < len(p.Text) {
		after = strings.ToValidUTF8(after, "") + "…"
	}
	return h.Code(g.Text(before), h.Mark(g.Text(request.Quoted(p.Text[p.Start:p.End]))), g.Text(after))
}
