package plot

import (
	"cmp"
	"math"
	"slices"

	"eliminant/internal/order"
)

// A box is the least rectangle around some points.
type box struct{ left, right, bottom, top float64 }

func boxAround(points ...XY) box {
	b := box{math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)}
	for _, p := range points {
		b = b.with(p)
	}
	return b
}

func (p XY) inRange() bool { return math.Abs(p.X) < farthest && math.Abs(p.Y) < farthest }

// with returns b enlarged to hold p, unless no window could show p.
func (b box) with(p XY) box {
	if !p.inRange() {
		return b
	}
	return box{min(b.left, p.X), max(b.right, p.X), min(b.bottom, p.Y), max(b.top, p.Y)}
}

func (b box) isEmpty() bool { return b.left > b.right }
func (b box) size() float64 { return max(b.right-b.left, b.top-b.bottom, 0) }

func (b box) centre() XY {
	if b.isEmpty() {
		return XY{}
	}
	return XY{(b.left + b.right) / 2, (b.bottom + b.top) / 2}
}

// outwards sorts points by their distance from the centre of b.
func (b box) outwards(points []XY) []XY {
	centre := b.centre()
	distance := func(p XY) float64 { return math.Hypot(p.X-centre.X, p.Y-centre.Y) }
	return order.Sorted(points, func(p, q XY) int { return cmp.Compare(distance(p), distance(q)) })
}

// withLandmarks enlarges b to hold the landmarks, but for those so far away that b would shrink to a speck.
// If b is no more than a point, it first takes in the nearer half of them.
func (b box) withLandmarks(landmarks []XY) box {
	const (
		speck     = 30 // the pixels that b must keep,
		crowded   = 8  // or this many,
		classroom = 8  // if the window has at most this reach, as a plot on squared paper does
	)
	landmarks = b.outwards(landmarks)
	if centre := b.centre(); b.size() <= leastReach(math.Hypot(centre.X, centre.Y)) {
		for _, p := range landmarks[:min(len(landmarks), len(landmarks)/2+1)] {
			b = b.with(p)
		}
	}
	core := b
	for _, p := range landmarks {
		w := b.with(p).window()
		from, to := w.place(XY{core.left, core.bottom}), w.place(XY{core.right, core.top})
		if spread := length(from, to); core.size() == 0 || spread >= speck || spread >= crowded && w.ReachX <= classroom {
			b = b.with(p)
		}
	}
	return b
}

// withAxes enlarges b to reach each axis that is near, compared with b's own length in that direction.
func (b box) withAxes() box {
	isNear := func(centre, length float64) bool {
		const units, lengths = 10, 3
		return math.Abs(centre) < units && (length <= leastReach(centre) || math.Abs(centre) < lengths*length)
	}
	origin := b.centre()
	if isNear(origin.X, b.right-b.left) {
		origin.X = 0
	}
	if isNear(origin.Y, b.top-b.bottom) {
		origin.Y = 0
	}
	return b.with(origin)
}

// legible is the least reach, as a part of the distance from the origin, that keeps the numbers on an axis short.
const legible = 1e-3

// reach is half the side of a window that shows a length comfortably. A mere point gets a few units around it.
func reach(length, centre float64) float64 {
	const plain = 3.2       // the reach around a point
	const withMargin = 0.72 // half of the length, and a margin
	if length <= leastReach(centre) {
		return max(plain, math.Abs(centre)*legible)
	}
	return max(withMargin*length, min(plain, length))
}

// window returns a window on b with the same scale on both axes, unless b is too flat to see that way.
func (b box) window() Window {
	const flattest = 15
	centre, width, height := b.centre(), b.right-b.left, b.top-b.bottom
	w := Window{centre.X, centre.Y, reach(width, centre.X), reach(height, centre.Y)}
	hasWidth, hasHeight := width > max(leastReach(centre.X), finest*height), height > max(leastReach(centre.Y), finest*width)
	switch {
	case hasWidth && hasHeight && max(width/height, height/width) > flattest: // each axis keeps its own scale
	case hasWidth && !hasHeight:
		w.ReachY = max(w.ReachX*aspect, math.Abs(centre.Y)*legible)
	case hasHeight && !hasWidth:
		w.ReachX = max(w.ReachY/aspect, math.Abs(centre.X)*legible)
	default:
		w.ReachX = max(w.ReachX, w.ReachY/aspect)
		w.ReachY = w.ReachX * aspect
	}
	return w.withinLimits()
}

func (s Scene) marked() (points []XY) {
	for _, p := range s.Points {
		points = append(points, p.XY)
	}
	return points
}

func (s Scene) landmarks() (points []XY) {
	for _, c := range s.Curves {
		points = append(points, c.landmarks...)
	}
	return points
}

// Window returns a window that shows the marked points, the places near them where a curve turns, ends or crosses
// itself, and some of every curve that has a real point.
func (s Scene) Window() Window {
	b := boxAround(s.marked()...).withLandmarks(s.landmarks())
	for _, c := range s.Curves {
		if len(s.Points) > 0 && c.showsIn(b.window()) {
			continue
		}
		if nearest := b.outwards(c.pointsNear(b.centre())); len(nearest) > 0 {
			b = b.with(nearest[0])
		}
	}
	return b.withAxes().window()
}

// RoundWindow returns a window on the origin, the marked points and the landmarks, in which circles look round.
func (s Scene) RoundWindow() Window {
	b := boxAround(slices.Concat(s.marked(), s.landmarks(), []XY{{}})...)
	margin := b.size() / 5
	if margin == 0 {
		margin = 2
	}
	reach := max((b.right-b.left)/2+margin, ((b.top-b.bottom)/2+margin)/aspect)
	return Window{b.centre().X, b.centre().Y, reach, reach * aspect}.withinLimits()
}

// GraphWindow returns a window for graphs of functions. It spans the marked points, the turning points and any further
// values of x. Its height, on a scale of its own, reaches from the x axis to the graphs there.
func (s Scene) GraphWindow(xs ...float64) Window {
	b := boxAround(slices.Concat(s.marked(), s.landmarks())...)
	if s.IsSketch() { // the turning points of a sketch are not known
		xs = append(xs, b.centre().X)
	}
	b = s.withGraphsAt(b, xs...)
	b = b.with(XY{b.centre().X, 0}).withAxes()
	w := Window{X: b.centre().X, ReachX: reach(b.right-b.left, b.centre().X)}
	if b.top == b.bottom { // no graph turns away from the axis, so the height comes from the values on both sides
		b = s.withGraphsAt(b, w.X-w.ReachX/2, w.X+w.ReachX/2)
	}
	const headroom = 1.3
	w.Y, w.ReachY = b.centre().Y, headroom*reach(b.top-b.bottom, 0)
	return w.withinLimits()
}

func (s Scene) withGraphsAt(b box, xs ...float64) box {
	for _, c := range s.Curves {
		for _, x := range xs {
			if (XY{X: x}).inRange() {
				b = b.with(XY{x, c.height(x)})
			}
		}
	}
	return b
}
