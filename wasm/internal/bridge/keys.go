//go:build js && wasm

package bridge

import (
	"math"
	"syscall/js"
)

// mathBoxes matches the boxes that the keys for mathematics type into.
const mathBoxes = ".field textarea:not([readonly]), .lines textarea, .cells input"

// listenToKeys lets the page's own keys type, without taking the focus, and so the phone's keyboard, from a box.
func (p *page) listenToKeys() {
	last := js.Null()
	p.on(p.root, "focusin", func(event js.Value) {
		if box := closest(event, mathBoxes); box.Truthy() {
			last = box
		}
	})
	p.on(p.root, "mousedown", func(event js.Value) {
		if closest(event, ".keys").Truthy() {
			event.Call("preventDefault")
		}
	})
	p.on(p.root, "click", func(event js.Value) {
		key, box := closest(event, "[data-key]"), last
		if key.IsNull() {
			return
		}
		if box.IsNull() || !box.Get("isConnected").Bool() {
			box = p.root.Call("querySelector", mathBoxes)
			box.Call("setSelectionRange", math.MaxInt32, math.MaxInt32) // at its end
		}
		box.Call("focus")
		box.Call("setRangeText", attribute(key, "data-key"), box.Get("selectionStart"), box.Get("selectionEnd"), "end")
		p.app.Input(attribute(box, "name"), box.Get("value").String(), true)
	})
}
