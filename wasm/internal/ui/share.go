package ui

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
)

// sharing holds the choices of the Share panel.
type sharing struct {
	open        bool
	mode        string // a link's mode, and for a figure perhaps a hyphen and what it shows
	theme, site string
}

var themes = []string{"light", "dark"}

// longestShared is the most text that a link can be trusted to carry.
const longestShared = 30_000

func (s Setting) isOnTheWeb() bool { return strings.HasPrefix(s.Site, "http") }

func newSharing(setting Setting) sharing {
	if !setting.isOnTheWeb() {
		return sharing{site: "https://example.org/eliminant/"}
	}
	return sharing{site: setting.Site}
}

// set takes a new value of one of the panel's fields.
func (s *sharing) set(name, value string) {
	switch name {
	case "share-mode":
		s.mode = value
	case "share-theme":
		s.theme = value
	case "share-site":
		s.site = value
	}
}

// shared is the current problem as the panel's choices show it.
func (a *App) shared() link.Link {
	l := a.current()
	l.Lang, l.Theme = string(a.lang()), a.share.theme
	if a.isEditable() {
		l.Mode, l.Show, _ = strings.Cut(cmp.Or(a.share.mode, link.Embed), "-")
	}
	l.Edit = ""
	return l
}

// element is the custom element that shows l.
func element(l link.Link) g.Node {
	return g.El("eliminant-app", g.Map(link.Names, func(name string) g.Node {
		value := *l.Field(name)
		return g.If(value != "", g.Attr(name, value))
	}))
}

// sharedPage returns the address of the page that links lead to, and that of the site's folder.
// There is no folder if the page is the single file, hosted alone.
func (a *App) sharedPage() (page, folder string) {
	address, _, _ := strings.Cut(strings.TrimSpace(a.share.site), "#")
	path, _, _ := strings.Cut(address, "?")
	isOtherPage := strings.Contains(path[strings.LastIndex(path, "/")+1:], ".htm") && !strings.HasSuffix(path, "/index.html")
	if isOtherPage || a.SingleFile && address == a.Site {
		return address, ""
	}
	folder = strings.TrimSuffix(strings.TrimSuffix(path, "index.html"), "/") + "/"
	return folder + "index.html", folder
}

// snippet returns the link, the iframe or the element for the current problem.
func (a *App) snippet(kind string) string {
	page, folder := a.sharedPage()
	address := page + "#" + a.shared().String()
	switch kind {
	case "link":
		return address
	case "iframe":
		return render.String(h.IFrame(h.Src(address), h.Title(a.say("share.frame-title")), h.Width("100%"), h.Height("640"),
			h.Style("border:0"), h.Loading("lazy"), g.Attr("allow", "clipboard-write"), h.Data("eliminant", "")))
	}
	return render.String(h.Script(h.Src(folder+"embed.js"), h.Defer())) + "\n" + render.String(element(a.shared()))
}

func (a *App) sharePanel() g.Node {
	l := a.shared()
	if l.Length() > longestShared {
		return a.note("share.too-long")
	}
	kinds := []string{"link", "iframe"}
	_, folder := a.sharedPage()
	if folder != "" {
		kinds = append(kinds, "element")
	}
	snippets := g.Map(kinds, func(kind string) g.Node {
		return h.Div(h.Class("snippet"), h.Span(h.Class("caption"), a.text("share."+kind)),
			render.Action("copy-snippet", kind, h.Aria("label", a.say("share.copy", a.say("share."+kind))), a.text("export.copy")),
			h.Code(h.ID("share-"+kind), g.Text(a.snippet(kind))))
	})
	return h.Section(h.ID("share"), h.Class("panel"), h.H2(h.Class("label"), a.text("share.title")),
		a.shareOptions(), g.If(!a.isOnTheWeb(), a.note("share.needs-site")),
		snippets, g.If(folder == "", a.note("share.alone")),
		g.If(a.isEditable(), g.Group{h.P(h.Class("caption"), a.text("share.preview")), element(l)}))
}

func (a *App) shareOptions() g.Node {
	mode := cmp.Or(a.share.mode, link.Embed)
	modes := []string{link.Embed, link.Figure, "figure-figure", "figure-answer", link.Full}
	if !a.isEditable() {
		mode, modes = a.link.Mode, []string{a.link.Mode}
	}
	themeOptions := append([]option{{"", a.say("option.automatic")}}, a.worded("theme.", themes)...)
	return h.Div(h.Class("options"),
		a.list("share-mode", "share.mode", mode, a.worded("mode.", modes)),
		a.list("share-theme", "share.theme", a.share.theme, themeOptions),
		a.labelled("share-site", "share.site", h.Input(named("share-site"), h.Type("url"), h.Value(a.share.site), verbatim)))
}
