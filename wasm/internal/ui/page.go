package ui

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// A region is a part of the page that is redrawn on its own, and only when it has changed.
type region struct {
	name string
	draw func(*App) g.Node // nil for a part of the solution, which comes as markup
}

var progressRegion = region{"progress", (*App).progress}

// solutionParts names the regions of a solution, between which the page sets its own controls.
var solutionParts = []string{"solution", "check", "steps"}

// regions lists them from the top of the page.
var regions = []region{
	{"header", (*App).header}, {"form", (*App).form}, progressRegion,
	{"solution", nil}, {"tools", (*App).tools}, {"check", nil}, {"methods", (*App).methods}, {"steps", nil}, {"after", (*App).after},
	{"status", (*App).status}, {"footer", (*App).footer},
}

// part returns what a solution's markup has for one of its regions.
func (a *App) part(markup, name string) string {
	parts, i := strings.Split(markup, render.PartBreak), slices.Index(solutionParts, name)
	switch {
	case i >= len(parts) || a.isEmptyQuiz():
		return ""
	case a.link.Edit != "":
		return `<div class="for-paper">` + parts[i] + "</div>"
	}
	return parts[i]
}

// draw brings the whole page up to date. Each event ends with it.
func (a *App) draw() {
	title := "Eliminant"
	if a.link.Mode == link.Quiz {
		title = a.sitting.Heading(a.lang()) + " · " + title
	} else if a.link.Mode != link.Practice {
		title = a.say("title."+a.link.Op) + " · " + title
	}
	a.host.Describe(string(a.lang()), a.link.Theme, title)
	for _, r := range regions {
		a.drawRegion(r)
	}
	if a.mustFillFields {
		a.mustFillFields = false
		a.fillFields()
	}
}

// fillFields gives the form's fields the text of a problem that has just been loaded.
func (a *App) fillFields() {
	for _, b := range a.boxes() {
		a.host.SetText(b.name, b.text)
	}
	for _, name := range []string{"order", "modulus", "seed"} {
		a.host.SetText(name, *a.link.Field(name))
	}
	for name, text := range a.attempt.texts {
		a.host.SetText(name, text)
	}
	a.host.SetText("quiz-title", a.link.Title)
}

func (a *App) drawRegion(r region) {
	markup := a.markup(r)
	last, drawn := a.drawn[r.name]
	if !drawn && markup == "" && a.shown.HTML == "" {
		return // the solution that came with the page stays until the app has its own
	}
	if !drawn || markup != last {
		a.drawn[r.name] = markup
		a.host.Draw(r.name, markup)
	}
}

func (a *App) markup(r region) string {
	if r.draw == nil {
		return a.part(a.shown.HTML, r.name)
	}
	return render.String(g.Group{r.draw(a)})
}

// Frame returns the empty regions of an app.
func Frame(setting Setting) g.Node { return frame(setting, func(region) g.Node { return nil }) }

func frame(setting Setting, content func(region) g.Node) g.Node {
	parts := make(g.Group, len(regions))
	for i, r := range regions {
		parts[i] = h.Div(h.Data("region", r.name), g.If(r.name == "status", h.Role("status")), content(r))
	}
	main := h.Div // another's page has its own landmarks
	if setting.OwnsPage {
		main = h.Main
	}
	last := len(parts) - 1
	return h.Div(h.Class("column"), parts[0], main(parts[1:last]), parts[last])
}

// say words a key as plain text.
func (a *App) say(key string, args ...any) string { return a.lang().String(key, args...) }

func (a *App) renderer() *render.HTML { return &render.HTML{Lang: a.lang(), Live: true} }

// text words a key as markup, with its formulas set.
func (a *App) text(key string, args ...any) g.Node {
	return a.renderer().Text(a.lang().Text(key, args...))
}

func (a *App) header() g.Node {
	if !a.isSite {
		return nil
	}
	tab := func(group, op string, current bool) g.Node {
		return render.Action("task", op, g.If(current, h.Aria("current", "page")), a.text("tab."+group))
	}
	var tabs g.Group
	for i, t := range task.All {
		if i == 0 || t.Group != task.All[i-1].Group {
			tabs = append(tabs, tab(t.Group, t.Op, a.isEditable() && a.task().Group == t.Group))
		}
	}
	languages := g.Map(words.All, func(lang words.Lang) g.Node {
		code, name := string(lang), lang.String("language.name")
		return render.Action("lang", code, h.Lang(code), render.Pressed(lang == a.lang()), g.Text(name))
	})
	banner, name, nav := h.Div, h.P, h.Div
	if a.OwnsPage {
		banner, name, nav = h.Header, h.H1, h.Nav
	}
	tabs = append(tabs, tab(link.Practice, link.Practice, !a.isEditable()))
	return banner(h.Class("masthead"),
		name(h.Class("brand"), g.Text("Eliminant")), h.P(h.Class("motto"), a.text("site.motto")), h.Div(h.Class("languages"), languages),
		nav(h.Class("tabs"), g.If(a.OwnsPage, h.Aria("label", a.say("site.tasks"))), tabs))
}

func (a *App) footer() g.Node {
	if !a.isSite || !a.OwnsPage {
		return nil
	}
	links := g.Group{h.A(h.Href("eliminant.html"), h.Download("eliminant.html"), a.text("site.download")),
		h.A(h.Href(a.say("site.lesson-file")), a.text("site.lesson")), h.A(h.Href("LICENSES.txt"), a.text("site.licences"))}
	return h.Footer(h.P(a.text("site.about")), g.If(!a.SingleFile, h.P(h.Class("links"), links)))
}

// progress also marks the solution after it as stale, so that a long solution need not be redrawn for that.
func (a *App) progress() g.Node {
	var content g.Node
	switch w := a.work; {
	case w != nil && w.isSlow:
		amount := g.If(w.total > 0, g.Group{h.Max(strconv.Itoa(w.total)), h.Value(strconv.Itoa(w.done))})
		bar := h.Div(h.Class("working"), h.Progress(h.Aria("label", a.say("status.working")), amount),
			h.Span(a.text("status.working")), a.button("stop", "form.stop"))
		content = g.Group{bar, g.If(w.isLong, a.note("status.minutes"))}
	case a.stopped:
		content = a.note("status.stopped")
	}
	// An old solution stays in view during a short wait, so that typing does not make it blink.
	hasEnded, state := a.remarks.Failed || a.stopped, "fresh"
	if a.stale && (hasEnded || a.work != nil && a.work.isSlow) {
		state = "stale"
	}
	isPending := a.work != nil || a.stale && !hasEnded
	return h.Div(h.Data("state", state), g.If(isPending, h.Data("pending", "")), content)
}

// status is what a screen reader announces, and the notice that a copy was made.
func (a *App) status() g.Node {
	toast := h.Span(h.Class("toast"), h.Aria("hidden", "true"), a.text("status.copied"))
	return g.Group{h.Span(h.Class("unseen"), g.Text(a.speech)), g.If(a.copied != "", toast)}
}
