package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"

	"eliminant/e2e/internal/browser"
)

const (
	// The plot's window is its centre, and half its width and height.
	plotWindow = `$(".plot").dataset.window.split(" ").map(Number)`
	twoCurves  = "#op=solve&f=x^2%2By^2-5&g=xy-2"
	controlKey = 2 // among the modifiers of an event
)

// middleOfPlot scrolls the plot into view, and returns its middle on the screen.
func middleOfPlot(tab browser.ChromiumTab) (x, y float64) {
	tab.Run(`$(".plot").scrollIntoView({block: "center", behavior: "instant"})`)
	at := browser.Value[[2]float64](tab.Tab, `((box) => [box.x + box.width / 2, box.y + box.height / 2])($(".plot").getBoundingClientRect())`)
	return at[0], at[1]
}

func TestWheelScrollsThePageUnlessControlIsHeld(t *testing.T) {
	tab := open(t, twoCurves)
	x, y := middleOfPlot(tab)
	before := browser.Value[[4]float64](tab.Tab, plotWindow)
	wheel := input.DispatchMouseEventParams{
		Type: input.DispatchMouseEventTypeMouseWheel, X: x + 100, Y: y, DeltaX: 1, DeltaY: -30, Modifiers: controlKey,
	}
	browser.Call(tab, input.DispatchMouseEvent, wheel)
	// The point under the pointer stays, so the centre moves towards it.
	tab.Wait(`(([x, , reach]) => x > %s && reach < %s)(`+plotWindow+`)`, before[0]+0.1, 0.8*before[2])

	zoomed, scrolled := browser.Value[[4]float64](tab.Tab, plotWindow), browser.Value[float64](tab.Tab, `scrollY`)
	wheel.DeltaY, wheel.Modifiers = 60, 0
	browser.Call(tab, input.DispatchMouseEvent, wheel)
	tab.Wait(`scrollY > %s`, scrolled)
	expectEqual(t, tab.Tab, plotWindow, zoomed)
}

// A finger starts at (x, y), and moves by (dx, dy) at each step of a swipe.
type finger struct{ x, y, dx, dy float64 }

func swipe(tab browser.ChromiumTab, fingers ...finger) {
	const steps = 6
	for step := range steps + 1 {
		touch := input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchMove}
		if step == 0 {
			touch.Type = input.DispatchTouchEventTypeTouchStart
		}
		for id, f := range fingers {
			point := &input.TouchPoint{ID: new(float64(id + 1)), X: f.x + f.dx*float64(step), Y: f.y + f.dy*float64(step)}
			touch.TouchPoints = append(touch.TouchPoints, point)
		}
		browser.Call(tab, input.DispatchTouchEvent, touch)
	}
	lift := input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}}
	browser.Call(tab, input.DispatchTouchEvent, lift)
}

func TestFingersMoveAPlotAndStillScrollThePage(t *testing.T) {
	tab := open(t, twoCurves)
	browser.Call(tab, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true, MaxTouchPoints: 2})
	x, y := middleOfPlot(tab)
	before, scrolled := browser.Value[[4]float64](tab.Tab, plotWindow), browser.Value[float64](tab.Tab, `scrollY`)

	swipe(tab, finger{x, y - 30, 0, -5}, finger{x, y + 30, 0, 5})
	tab.Wait(`Math.abs(`+plotWindow+`[2] / %s - 0.5) < 0.01`, before[2])
	swipe(tab, finger{x, y, 15, 0})
	tab.Wait(plotWindow+`[0] < %s`, before[0]-0.3)
	expectEqual(t, tab.Tab, `scrollY`, scrolled)

	swipe(tab, finger{x, y, 0, -20})
	tab.Wait(`scrollY > %s`, scrolled+50)
}

func TestPlotIsSavedAsItIsShown(t *testing.T) {
	tab := open(t, twoCurves)
	tab.Click("button @ Move right")
	tab.Wait(plotWindow + `[0] > 1`)
	shown := browser.Value[string](tab.Tab, `$(".plot .curve path").getAttribute("d")`)
	tab.Click(".check summary @ Copy or save")
	path, file := download(t, tab, "button @ Save as SVG", "eliminant-plot.svg")
	if !strings.Contains(string(file), shown) {
		t.Error("the file has another curve than the page")
	}
	tab.Go("file://" + path)
	tab.Wait(`document.documentElement instanceof SVGSVGElement && document.querySelector(".curve").getBBox().width > 100`)
}

func TestGraphsMoveWithTheSliders(t *testing.T) {
	tab := open(t, "#op=conditions&f=x^3%2Bpx%2Bq&g=3x^2%2Bp")
	const rings = `$$(".plot").map((plot) => plot.querySelectorAll(".dot.current").length).join()`
	expectEqual(t, tab.Tab, rings, "0,1")
	window := browser.Value[[4]float64](tab.Tab, plotWindow)
	tab.Click(".answer button @ 2")
	tab.Wait(rings + ` === "1,1" && $$(".plot")[1].ariaLabel.includes("case 2")`)
	expectEqual(t, tab.Tab, plotWindow, window)
}
