package plot

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/lettering"
)

// A labeller writes on a picture. No label may touch another, a dot or the edge.
type labeller struct {
	doc.Plot
	labels []doc.Label
	taken  []area
}

// An area is a rectangle of the picture.
type area struct{ left, top, right, bottom float64 }

func (a area) meets(b area) bool {
	return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

func areaAbout(p doc.Point, radius float64) area {
	return area{p.X - radius, p.Y - radius, p.X + radius, p.Y + radius}
}

func newLabeller(picture doc.Plot) *labeller {
	const dotRadius, ringRadius = 4.0, 9.0 // pixels
	l := &labeller{Plot: picture}
	for _, dot := range picture.Points {
		radius := dotRadius
		if dot.Marks.Has(doc.Current) {
			radius = ringRadius
		}
		l.taken = append(l.taken, areaAbout(dot.Point, radius))
	}
	return l
}

// A measured label knows its size in pixels.
type measured struct {
	doc.Label
	width, ascent, descent float64
}

func measure(f typeset.Formula, kind doc.LabelKind) measured {
	b, size := lettering.Of(f), kind.Size()
	return measured{doc.Label{Formula: f, Kind: kind}, b.Width * size, b.Ascent * size, b.Descent * size}
}

// beside returns m at a gap from p. Each direction is −1, 0 or 1: right and down are positive, and 0 centres it.
func (m measured) beside(p doc.Point, right, down, gap float64) measured {
	height := m.ascent + m.descent
	m.X = p.X + right*(gap+m.width/2) - m.width/2
	m.Y = p.Y + down*(gap+height/2) - height/2 + m.ascent
	return m
}

func (m measured) area() area {
	return area{m.X - 1, m.Y - m.ascent, m.X + m.width + 1, m.Y + m.descent}
}

func (l *labeller) hasRoom(m measured) bool {
	a := m.area()
	fits := inPicture(doc.Point{X: a.left, Y: a.top}) && inPicture(doc.Point{X: a.right, Y: a.bottom})
	return fits && !slices.ContainsFunc(l.taken, a.meets)
}

// write sets the first of the choices that has room.
func (l *labeller) write(choices ...measured) {
	if i := slices.IndexFunc(choices, l.hasRoom); i >= 0 {
		l.labels = append(l.labels, choices[i].Label)
		l.taken = append(l.taken, choices[i].area())
	}
}

// crossing returns where the axes cross, or the nearest place in the picture. Labels follow the axes, but stay in sight.
func (l *labeller) crossing() doc.Point {
	return doc.Point{X: min(max(l.Origin.X, 0), doc.PlotWidth), Y: min(max(l.Origin.Y, 0), doc.PlotHeight)}
}

func (l *labeller) nameAxes(x, y typeset.Formula) {
	const gap = 6
	name, end := measure(x, doc.AxisName), doc.Point{X: doc.PlotWidth, Y: l.crossing().Y}
	l.write(name.beside(end, -1, -1, gap), name.beside(end, -1, 1, gap))
	name, end = measure(y, doc.AxisName), doc.Point{X: l.crossing().X}
	l.write(name.beside(end, 1, 1, gap), name.beside(end, -1, 1, gap))
}

// labelNear sets a label beside the first of some places that has room, and clear of the curves and axes if it can.
func (l *labeller) labelNear(label typeset.Formula, places ...doc.Point) {
	if label.IsEmpty() {
		return
	}
	const gap = 8 // pixels
	m := measure(label, doc.PointName)
	var free, crossed []measured
	for _, place := range places {
		lean := l.leanOf(place)
		for _, side := range [][2]float64{{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}} {
			choice := m.beside(place, lean*side[0], side[1], gap/math.Hypot(side[0], side[1]))
			if l.isCrossed(choice.area()) {
				crossed = append(crossed, choice)
			} else {
				free = append(free, choice)
			}
		}
	}
	l.write(append(free, crossed...)...)
}

// leanOf returns the side that a label prefers: the right, unless a dot stands close by there.
func (l *labeller) leanOf(place doc.Point) float64 {
	const near = 20 // pixels
	if slices.ContainsFunc(l.Points, func(dot doc.Dot) bool { return dot.X > place.X && length(dot.Point, place) < near }) {
		return -1
	}
	return 1
}

// labelCurve labels each line towards one of its ends, away from the middle of the picture where curves tend to meet.
func (l *labeller) labelCurve(c doc.Curve, label typeset.Formula) {
	for _, line := range c.Lines {
		l.labelNear(label, partWay(line, 0.85), partWay(line, 0.15), partWay(line, 0.7), partWay(line, 0.3))
	}
}

// isCrossed reports whether a curve or an axis passes through a.
func (l *labeller) isCrossed(a area) bool {
	for _, c := range l.Curves {
		for _, line := range c.Lines {
			for i := 1; i < len(line); i++ {
				enterX, leaveX := within(line[i-1].X-a.left, line[i].X-a.left, a.right-a.left)
				enterY, leaveY := within(line[i-1].Y-a.top, line[i].Y-a.top, a.bottom-a.top)
				if max(0, enterX, enterY) <= min(1, leaveX, leaveY) {
					return true
				}
			}
		}
	}
	return a.left < l.Origin.X && l.Origin.X < a.right || a.top < l.Origin.Y && l.Origin.Y < a.bottom
}

// numberAxes labels round numbers along both axes, and returns where those lie.
func (l *labeller) numberAxes(w Window, number func(string) typeset.Formula) (xs, ys []float64) {
	const gap = 5
	ticks := ticksOf(w.X, w.ReachX, doc.PlotWidth)
	widest := 0.0
	for _, t := range ticks {
		widest = max(widest, measure(number(t.text), doc.TickNumber).width)
	}
	// Long numbers are written at every second or third line only.
	spacing := doc.PlotWidth / 2 * (ticks[1].value - ticks[0].value) / w.ReachX
	every := int(math.Ceil((widest + 3*gap) / spacing))
	for _, t := range ticks {
		at := doc.Point{X: w.place(XY{X: t.value}).X, Y: l.crossing().Y}
		xs = append(xs, at.X)
		if m := measure(number(t.text), doc.TickNumber); t.count%int64(every) == 0 && (t.count != 0 || !inPicture(l.Origin)) {
			l.write(m.beside(at, 0, sideWithRoom(1, doc.PlotHeight-at.Y, 2*m.ascent+gap), gap))
		}
	}
	for _, t := range ticksOf(w.Y, w.ReachY, doc.PlotHeight) {
		at := doc.Point{X: l.crossing().X, Y: w.place(XY{Y: t.value}).Y}
		ys = append(ys, at.Y)
		if m := measure(number(t.text), doc.TickNumber); t.count != 0 || !inPicture(l.Origin) {
			l.write(m.beside(at, sideWithRoom(-1, at.X, m.width+2*gap), 0, gap))
		}
	}
	return xs, ys
}

// sideWithRoom returns the usual side of an axis, or the other if that has too little room.
func sideWithRoom(usual, room, needed float64) float64 {
	if room < needed {
		return -usual
	}
	return usual
}

// A tick is a round number: count times the step of its axis.
type tick struct {
	count int64
	value float64
	text  string
}

// ticksOf returns the multiples of 1, 2 or 5 times a power of ten that suit an axis with the given pixels.
func ticksOf(centre, reach, pixels float64) (ticks []tick) {
	const closest = 50 // pixels
	least := closest * 2 * reach / pixels
	exp := int(math.Floor(math.Log10(least)))
	factors := []int64{1, 2, 5, 10, 20}
	factor := factors[slices.IndexFunc(factors, func(f int64) bool { return float64(f)*math.Pow10(exp) >= least })]
	step := float64(factor) * math.Pow10(exp)
	for count := int64(math.Ceil((centre - reach) / step)); float64(count)*step < centre+reach; count++ {
		ticks = append(ticks, tick{count, float64(count) * step, spell(count*factor, exp)})
	}
	return ticks
}

// spell writes digits·10^exp, with an exponent only if it is very large or small.
func spell(digits int64, exp int) string {
	value, _ := strconv.ParseFloat(strconv.FormatInt(digits, 10)+"e"+strconv.Itoa(exp), 64)
	if size := math.Abs(value); digits == 0 || 1e-4 <= size && size < 1e6 {
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', -1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return mantissa + "e" + strconv.Itoa(power)
}
