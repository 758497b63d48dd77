package plot

import (
	"math"
	"strconv"
	"strings"

	"eliminant/wasm/internal/doc"
)

// An XY is a point of the plane.
type XY struct{ X, Y float64 }

// A Window is the part of the plane in view: its centre, and half its width and height.
type Window struct{ X, Y, ReachX, ReachY float64 }

const (
	aspect = float64(doc.PlotHeight) / doc.PlotWidth
	// farthest bounds the coordinates that a window shows.
	farthest = 1e100
	// finest is the least reach, as a part of the distance from the origin. Further in, rounding would show.
	finest = 1e-9
)

// Moved returns w shifted right and up by fractions of the picture's width, and then enlarged by zoom.
func (w Window) Moved(right, up, zoom float64) Window {
	w.X += 2 * right * w.ReachX
	w.Y += 2 * up * w.ReachY / aspect
	closest := min(w.ReachX/leastReach(w.X), w.ReachY/leastReach(w.Y))
	zoom = min(max(zoom, max(w.ReachX, w.ReachY)/farthest), closest)
	w.ReachX /= zoom
	w.ReachY /= zoom
	return w
}

// withinLimits returns w zoomed just enough to be neither too fine nor too wide.
func (w Window) withinLimits() Window { return w.Moved(0, 0, 1) }

// leastReach is the reach of the finest window that has the given coordinate at its centre.
func leastReach(centre float64) float64 { return max(finest*math.Abs(centre), 1/farthest) }

// String writes w as a key of a view holds it.
func (w Window) String() string {
	var fields []string
	for _, v := range []float64{w.X, w.Y, w.ReachX, w.ReachY} {
		fields = append(fields, strconv.FormatFloat(v, 'g', -1, 64))
	}
	return strings.Join(fields, " ")
}

// ParseWindow reads what [Window.String] wrote.
func ParseWindow(text string) (Window, bool) {
	const largest = 10 * farthest
	var values []float64
	for field := range strings.FieldsSeq(text) {
		v, err := strconv.ParseFloat(field, 64)
		if err != nil || math.IsNaN(v) || math.Abs(v) >= largest {
			return Window{}, false
		}
		values = append(values, v)
	}
	if len(values) != 4 || min(values[2], values[3]) < 1/largest {
		return Window{}, false
	}
	return Window{values[0], values[1], values[2], values[3]}.withinLimits(), true
}

// place returns where p lies in the picture. Infinity is brought to a great distance.
func (w Window) place(p XY) doc.Point {
	const greatDistance = 1e9 // pixels
	bounded := func(v float64) float64 { return min(max(v, -greatDistance), greatDistance) }
	return doc.Point{
		X: bounded(doc.PlotWidth / 2 * (1 + (p.X-w.X)/w.ReachX)),
		Y: bounded(doc.PlotHeight / 2 * (1 - (p.Y-w.Y)/w.ReachY)),
	}
}

func inPicture(p doc.Point) bool {
	return 0 <= p.X && p.X <= doc.PlotWidth && 0 <= p.Y && p.Y <= doc.PlotHeight
}
