// Package plot draws plane curves and points. Exact algebra finds a curve's shape, and floating point places it.
//
// Start with [Scene.Draw]. curve.go explains how a shape is found, frame.go chooses the window, trace.go turns the
// shape into lines, and labels.go finds room for the text.
package plot

import (
	"slices"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// A Scene is curves and points in a plane, which can be drawn through any window.
type Scene struct {
	XName, YName typeset.Formula
	Curves       []StyledCurve
	Points       []Point
	// Number sets a number such as "-1.5" or "2e30" for the axes.
	Number func(text string) typeset.Formula
}

// A StyledCurve is a curve with one of the styles of a [doc.Curve].
type StyledCurve struct {
	Curve
	Style doc.Mark
	Label typeset.Formula // may be empty
}

// A Point is marked by a dot, with its label beside it where there is room.
type Point struct {
	XY
	Label typeset.Formula
	Style doc.Mark // as for a [doc.Dot]
}

// IsSketch reports whether some curve of s is only a sketch.
func (s Scene) IsSketch() bool { return slices.ContainsFunc(s.Curves, StyledCurve.IsSketch) }

// With returns s with the curves and points of another scene added.
func (s Scene) With(other Scene) Scene {
	s.Curves, s.Points = slices.Concat(s.Curves, other.Curves), slices.Concat(s.Points, other.Points)
	return s
}

// FitsIn reports whether w shows every marked point of s.
func (s Scene) FitsIn(w Window) bool {
	return !slices.ContainsFunc(s.Points, func(p Point) bool { return !inPicture(w.place(p.XY)) })
}

// Draw returns the picture of s in w.
func (s Scene) Draw(w Window) doc.Plot {
	picture := doc.Plot{Window: w.String(), Origin: w.place(XY{})}
	for _, c := range s.Curves {
		lines, dots := c.trace(w)
		picture.Curves = append(picture.Curves, doc.Curve{Marks: c.Style, Lines: lines, Dots: dots})
	}
	var shown []Point
	for _, p := range s.Points {
		if at := w.place(p.XY); inPicture(at) {
			shown = append(shown, p)
			picture.Points = append(picture.Points, doc.Dot{Point: at, Marks: p.Style})
		}
	}
	// Labels are set in order of importance, and one that finds no room is left out.
	labeller := newLabeller(picture)
	labeller.nameAxes(s.XName, s.YName)
	for i, p := range shown {
		labeller.labelNear(p.Label, picture.Points[i].Point)
	}
	for i, c := range s.Curves {
		labeller.labelCurve(picture.Curves[i], c.Label)
	}
	picture.XTicks, picture.YTicks = labeller.numberAxes(w, s.Number)
	picture.Labels = labeller.labels
	return picture
}
