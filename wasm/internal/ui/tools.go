package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/render"
)

// hasFreeWindow reports whether the app has a window to itself, which may print and download.
func (a *App) hasFreeWindow() bool { return a.OwnsPage && !a.Sandboxed }

func (a *App) showsOnePart() bool {
	return a.link.Show == link.ShowAnswer || a.link.Show == link.ShowFigure
}

// hasToolsLast reports whether the tools end the page, out of the way of hints or of a lone figure.
func (a *App) hasToolsLast() bool { return a.isHomework() || a.showsOnePart() }

// tools stand under the answer, where there is one.
func (a *App) tools() g.Node {
	if a.hasToolsLast() {
		return nil
	}
	return a.toolbar()
}

// after ends the page.
func (a *App) after() g.Node {
	switch {
	case a.isAtQuestion() || a.isEmptyQuiz():
		return a.fallbackPanel()
	case a.hasToolsLast():
		return a.toolbar()
	}
	return a.otherMethods()
}

// toolbar is what can be done with the whole solution.
func (a *App) toolbar() g.Node {
	if a.shown.HTML == "" {
		return nil
	}
	if a.showsOnePart() {
		return g.Group{h.Div(h.Class("tools"), a.openInSite()), a.fallbackPanel()}
	}
	printing := "export.print"
	if a.link.Edit != "" {
		printing = "quiz.print"
	}
	saves := g.Map([]string{"html", "tex", "md", "txt"}, func(format string) g.Node {
		return render.Action("save", "solution."+format, a.text("format."+format))
	})
	group := func(label string, items g.Node) g.Node {
		return h.Div(a.group(label), h.Span(h.Class("caption"), a.text(label)), items)
	}
	return g.Group{
		h.Div(h.Class("tools"),
			h.Details(h.Class("menu"), h.Summary(a.text("export.menu")),
				h.Div(group("export.save", saves), group("export.copy-all", render.CopyButtons(a.lang(), "solution")))),
			g.If(a.hasFreeWindow(), a.button("print", printing)),
			g.If(a.isSite, a.button("share", "share.title", expanded(a.share.open))),
			g.If(a.isSite && a.isEditable() && practice.Takes(a.link.Op), a.button("exercise", "practice.make")),
			a.teachersTools(), g.If(!a.isSite && a.link.Mode != link.Quiz, a.openInSite())),
		a.fallbackPanel(),
		h.Div(g.Iff(a.share.open && a.isSite, a.sharePanel)),
	}
}

// openInSite links an embedded problem to the whole site.
func (a *App) openInSite() g.Node {
	l := a.current()
	if l.Length() >= longestShared {
		return nil
	}
	l.Lang, l.Show = string(a.lang()), ""
	if l.Mode != link.Practice {
		l.Mode = ""
	}
	page := a.Site + "index.html"
	if a.SingleFile {
		page = ""
	}
	return h.A(h.Href(page+"#"+l.String()), h.Target("_blank"), h.Rel("noopener"), a.text("site.open"))
}

// fallbackPanel holds text that the browser would not copy or save.
func (a *App) fallbackPanel() g.Node {
	return h.Div(g.If(a.fallback != "", h.Div(h.Class("panel"), h.Label(h.For("fallback"), a.text("export.blocked")),
		h.Textarea(h.ID("fallback"), h.Rows("6"), h.ReadOnly()), a.button("dismiss", "export.close"))))
}
