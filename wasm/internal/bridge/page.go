//go:build js && wasm

package bridge

import (
	"slices"
	"syscall/js"

	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/ui"
)

// A page is the [ui.Host] of one app, which lives in the element root.
type page struct {
	window, root js.Value
	app          *ui.App
	described    [3]string // the last language, theme and title
	undo         []func()  // what closing must do, the last first
}

// mount starts an app in root. It returns an object with open(link) and close().
func mount(root, options js.Value) any {
	setting := ui.Setting{
		OwnsPage: options.Get("ownsPage").Truthy(), Framed: options.Get("framed").Truthy(), Sandboxed: options.Get("sandboxed").Truthy(),
		SingleFile: options.Get("singleFile").Truthy(), Site: options.Get("site").String(), Lang: options.Get("lang").String(),
	}
	p := &page{window: host.Get("window"), root: root}
	p.app = ui.New(p, setting)
	if root.Call("querySelector", "[data-region]").IsNull() {
		root.Set("innerHTML", render.String(ui.Frame(setting)))
	}
	p.listen()
	if setting.OwnsPage {
		p.followAddress()
	}
	return map[string]any{
		"open": p.function(func(link js.Value) { p.app.Open(link.String()) }),
		"close": p.function(func(js.Value) {
			p.app.Close()
			for _, undo := range slices.Backward(p.undo) {
				undo()
			}
		}),
	}
}

// function returns f as a JavaScript function that lasts until the app is closed.
func (p *page) function(f func(arg js.Value)) js.Func {
	wrapped := callback(f)
	p.undo = append(p.undo, wrapped.Release)
	return wrapped
}

// callback returns f as a JavaScript function, which the caller must release.
func callback(f func(arg js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		if len(args) == 0 {
			f(js.Undefined())
		} else {
			f(args[0])
		}
		return nil
	})
}

// followAddress opens the address now and whenever it changes.
func (p *page) followAddress() {
	open := func(js.Value) { p.app.Open(p.window.Get("location").Get("hash").String()) }
	open(js.Undefined())
	p.on(p.window, "hashchange", open)
}

func (p *page) find(id string) js.Value { return p.root.Call("querySelector", "#"+id) }

func (p *page) Draw(region, markup string) {
	fresh := p.window.Get("document").Call("createElement", "template")
	fresh.Set("innerHTML", markup)
	focused := p.root.Call("getRootNode").Get("activeElement")
	element := p.region(region)
	morphChildren(element, fresh.Get("content"), focused)
	markStale(element)
	p.growBoxes(element)
}

func (p *page) Renew(region, markup string) { p.region(region).Set("innerHTML", markup) }

func (p *page) region(name string) js.Value {
	return p.root.Call("querySelector", "[data-region="+name+"]")
}

func (p *page) SetText(field, text string) {
	if element := p.find(field); element.Truthy() && !element.Get("value").Equal(js.ValueOf(text)) {
		element.Set("value", text)
		p.growBoxes(element.Get("parentElement"))
	}
}

func (p *page) Select(field string) {
	p.find(field).Call("focus")
	p.find(field).Call("select")
}

func (p *page) Reveal(id string) {
	if element := p.find(id); element.Truthy() {
		element.Call("scrollIntoView", map[string]any{"block": "nearest"})
	}
}

func (p *page) Describe(lang, theme, title string) {
	if p.described == [3]string{lang, theme, title} {
		return
	}
	p.described = [3]string{lang, theme, title}
	p.root.Set("lang", lang)
	p.root.Call("setAttribute", "data-theme", theme)
	if document := p.window.Get("document"); p.app.OwnsPage {
		document.Set("title", title)
		document.Get("documentElement").Set("lang", lang)
		document.Get("documentElement").Call("setAttribute", "data-theme", theme)
	}
}

func (p *page) Address(link string, push bool) {
	if !p.app.OwnsPage || p.window.Get("location").Get("hash").String() == "#"+link {
		return
	}
	method := "replaceState"
	if push && !p.app.Framed { // the Back button belongs to the page around a frame
		method = "pushState"
	}
	attempt(func() { p.window.Get("history").Call(method, nil, "", "#"+link) })
}

func (p *page) After(milliseconds int, f func()) (cancel func()) {
	var fire js.Func
	fire = callback(func(js.Value) {
		fire.Release()
		f()
	})
	timer := p.window.Call("setTimeout", fire, milliseconds)
	return func() {
		p.window.Call("clearTimeout", timer)
		fire.Release()
	}
}

func (p *page) Ask(q ui.Question) (cancel func()) {
	var handlers [3]js.Func
	for i, handle := range []func(string){q.Progress, q.Answered, q.Failed} {
		handlers[i] = callback(func(text js.Value) { handle(text.String()) })
	}
	abort := host.Call("ask", q.Message, q.SaveAs, handlers[0], handlers[1], handlers[2])
	return func() {
		abort.Invoke()
		for _, handler := range handlers {
			handler.Release()
		}
	}
}

func (p *page) Copy(text string, done func(copied bool)) {
	var settled js.Func
	settled = callback(func(copied js.Value) {
		settled.Release()
		done(copied.Bool())
	})
	host.Call("copy", text).Call("then", settled)
}

func (p *page) Print() { host.Call("print") }

func (p *page) PageStyles() string { return host.Call("pageStyles").String() }

func (p *page) SingleFile(link string, done func(page string)) {
	var made, failed js.Func
	settle := func(page string) {
		made.Release()
		failed.Release()
		done(page)
	}
	made = callback(func(page js.Value) { settle(page.String()) })
	failed = callback(func(js.Value) { settle("") })
	host.Call("singleFile", link).Call("then", made, failed)
}
