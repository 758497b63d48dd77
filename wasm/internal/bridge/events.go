//go:build js && wasm

package bridge

import (
	"syscall/js"

	"eliminant/wasm/internal/link"
)

// on handles an event until the app is closed.
func (p *page) on(target js.Value, event string, handle func(event js.Value)) {
	listener := p.function(handle)
	options := map[string]any{"passive": false, "capture": event == "toggle"} // a toggle does not bubble
	target.Call("addEventListener", event, listener, options)
	p.undo = append(p.undo, func() { target.Call("removeEventListener", event, listener, options) })
}

// closest returns the element around an event's target that matches the selector, or null.
func closest(event js.Value, selector string) js.Value {
	return event.Get("target").Call("closest", selector)
}

// attribute returns the value of an attribute, or "" if the element lacks it.
func attribute(element js.Value, name string) string {
	if value := element.Call("getAttribute", name); value.Truthy() {
		return value.String()
	}
	return ""
}

// listen delegates every event from the root, so that redrawing needs no new listeners.
func (p *page) listen() {
	p.on(p.root, "input", func(event js.Value) {
		control := event.Get("target")
		if key := attribute(control, "data-view"); key != "" {
			p.app.Act("view", link.Pairs(map[string]string{key: control.Get("value").String()}))
		} else if name := attribute(control, "name"); name != "" {
			isTyped := control.Get("nodeName").String() != "SELECT" && !event.Get("inputType").Equal(js.ValueOf("insertFromPaste"))
			p.app.Input(name, control.Get("value").String(), isTyped)
		}
	})
	p.on(p.root, "focusout", func(event js.Value) { p.app.Leave(attribute(event.Get("target"), "name")) })
	p.on(p.root, "toggle", func(event js.Value) {
		if fold := event.Get("target"); attribute(fold, "data-view") != "" {
			p.app.Fold(attribute(fold, "data-view"), fold.Get("open").Bool())
		}
	})
	// A sandbox submits no form, so the click and the key are taken before it comes to that.
	p.on(p.root, "click", func(event js.Value) {
		switch button := closest(event, "button"); {
		case button.IsNull() || attribute(button, "aria-disabled") != "" || attribute(button, "data-key") != "":
		case attribute(button, "type") == "submit":
			event.Call("preventDefault")
			p.app.Submit()
		default:
			p.closeMenu(button)
			p.app.Act(attribute(button, "data-action"), attribute(button, "data-value"))
		}
	})
	// A phone's keyboard reports no Enter key, only the line break that it is about to make.
	p.on(p.root, "beforeinput", func(event js.Value) {
		if event.Get("inputType").String() == "insertLineBreak" && closest(event, ".field textarea").Truthy() {
			event.Call("preventDefault")
			p.app.Submit()
		}
	})
	p.on(p.root, "keydown", func(event js.Value) {
		if event.Get("key").String() == "Escape" {
			p.closeMenu(event.Get("target"))
		}
	})
	p.listenToKeys()
	p.listenToPlots()
}

// closeMenu closes the menu around element, if there is one, and returns the focus to its button.
func (p *page) closeMenu(element js.Value) {
	if menu := element.Call("closest", "details.copy, details.menu"); menu.Truthy() {
		menu.Set("open", false)
		menu.Get("firstElementChild").Call("focus")
	}
}
