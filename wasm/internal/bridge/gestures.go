//go:build js && wasm

package bridge

import (
	"math"
	"syscall/js"
)

const plotSelector = "[data-plot]"

// A spot is a place on a plot, to the right of its centre and above it, in parts of its width.
type spot struct{ right, up float64 }

func spotOf(event, plot js.Value) spot {
	box := plot.Call("getBoundingClientRect")
	width := box.Get("width").Float()
	return spot{(event.Get("clientX").Float()-box.Get("x").Float())/width - 0.5,
		(box.Get("y").Float() + box.Get("height").Float()/2 - event.Get("clientY").Float()) / width}
}

// A grip is where each pointer on a plot is, by its id.
type grip map[int]spot

// measure returns the middle of the pointers, and how far they are from it.
func (g grip) measure() (middle spot, spread float64) {
	for _, s := range g {
		middle.right += s.right / float64(len(g))
		middle.up += s.up / float64(len(g))
	}
	for _, s := range g {
		spread += math.Hypot(s.right-middle.right, s.up-middle.up)
	}
	return middle, spread
}

// carry enlarges a plot by zoom, and moves it so that what was at one spot is at another.
func (p *page) carry(plot js.Value, from, to spot, zoom float64) {
	p.app.Pan(attribute(plot, "data-plot"), attribute(plot, "data-window"), from.right-to.right/zoom, from.up-to.up/zoom, zoom)
}

// onPlot handles the events that happen on a plot.
func (p *page) onPlot(name string, handle func(event, plot js.Value)) {
	p.on(p.root, name, func(event js.Value) {
		if plot := closest(event, plotSelector); plot.Truthy() {
			handle(event, plot)
		}
	})
}

// listenToPlots never takes the page's own scrolling: a plain wheel, or one finger that starts up or down.
func (p *page) listenToPlots() {
	pointers := grip{}
	p.onPlot("pointerdown", func(event, plot js.Value) {
		if event.Get("button").Int() != 0 {
			return
		}
		if event.Get("isPrimary").Bool() {
			clear(pointers) // a plot that is replaced under a pointer never hears it lift
		}
		plot.Call("focus", map[string]any{"preventScroll": true})
		attempt(func() { plot.Call("setPointerCapture", event.Get("pointerId")) })
		pointers[event.Get("pointerId").Int()] = spotOf(event, plot)
	})
	p.onPlot("pointermove", func(event, plot js.Value) {
		id := event.Get("pointerId").Int()
		if _, isDown := pointers[id]; !isDown {
			return
		}
		from, before := pointers.measure()
		pointers[id] = spotOf(event, plot)
		to, after := pointers.measure()
		zoom := 1.0
		if before > 0 && after > 0 {
			zoom = after / before
		}
		p.carry(plot, from, to, zoom)
	})
	for _, end := range []string{"pointerup", "pointercancel"} {
		p.on(p.root, end, func(event js.Value) { delete(pointers, event.Get("pointerId").Int()) })
	}
	// Two fingers are for the plot, even if they move up or down together.
	p.onPlot("touchstart", func(event, _ js.Value) {
		if event.Get("targetTouches").Length() > 1 && event.Get("cancelable").Bool() {
			event.Call("preventDefault")
		}
	})
	p.onPlot("wheel", p.zoomByWheel)
	p.onPlot("keydown", p.moveByKey)
}

// zoomByWheel needs Ctrl or Command. A pinch on a touchpad comes as the wheel with Ctrl.
func (p *page) zoomByWheel(event, plot js.Value) {
	const mostPixels, pixelsPerLine, zoomPerPixel = 30, 16, 0.01
	if !event.Get("ctrlKey").Bool() && !event.Get("metaKey").Bool() {
		return
	}
	event.Call("preventDefault")
	pixels := event.Get("deltaY").Float()
	if event.Get("deltaMode").Int() != 0 {
		pixels *= pixelsPerLine
	}
	at := spotOf(event, plot)
	p.carry(plot, at, at, math.Exp(-min(max(pixels, -mostPixels), mostPixels)*zoomPerPixel))
}

// How far one key moves a plot, in parts of its width, and how much it enlarges it.
const keyStride, keyZoom = 0.1, 1.4

// keyMoves gives, for each key, the spot that comes to the centre and the zoom.
var keyMoves = map[string]struct {
	centre spot
	zoom   float64
}{
	"ArrowLeft": {spot{-keyStride, 0}, 1}, "ArrowRight": {spot{keyStride, 0}, 1},
	"ArrowUp": {spot{0, keyStride}, 1}, "ArrowDown": {spot{0, -keyStride}, 1},
	"+": {zoom: keyZoom}, "=": {zoom: keyZoom}, "-": {zoom: 1 / keyZoom},
}

func (p *page) moveByKey(event, plot js.Value) {
	move, isMove := keyMoves[event.Get("key").String()]
	if isMove && !event.Get("ctrlKey").Bool() && !event.Get("metaKey").Bool() && !event.Get("altKey").Bool() {
		event.Call("preventDefault")
		p.carry(plot, move.centre, spot{}, move.zoom)
	}
}
