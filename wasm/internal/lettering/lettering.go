// Package lettering lays a formula out as letters and strokes, for pictures, where there is no MathML to do it.
package lettering

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// A Box is a formula that has been laid out. Lengths are in em from the left end of its baseline, and y points down.
type Box struct {
	Width, Ascent, Descent float64
	Runs                   []Run
	Strokes                [][]doc.Point
}

// A Run is some letters of one size and slant, which start at a point of their baseline.
type Run struct {
	doc.Point
	Text        string
	Size, Width float64
	Italic      bool
}

// Ascent and Descent are how far plain letters reach above and below their baseline, in em.
const Ascent, Descent = 0.7, 0.2

// Other proportions of the type. The small offsets in this file are in em too, and were set by eye.
const (
	axis         = 0.26 // the height of a fraction bar
	scriptSize   = 0.7
	fractionSize = 0.8
)

// Of lays out f. It goes by f's MathML, so that it knows every kind of formula that the page does.
func Of(f typeset.Formula) Box {
	root, _ := parse(f.MathML())
	return root.layOut()
}

// put draws inner in b, scaled by size, with its origin at (x, y).
func (b *Box) put(inner Box, x, y, size float64) {
	moved := func(p doc.Point) doc.Point { return doc.Point{X: x + p.X*size, Y: y + p.Y*size} }
	for _, run := range inner.Runs {
		b.Runs = append(b.Runs, Run{moved(run.Point), run.Text, run.Size * size, run.Width * size, run.Italic})
	}
	for _, stroke := range inner.Strokes {
		points := make([]doc.Point, len(stroke))
		for i, p := range stroke {
			points[i] = moved(p)
		}
		b.Strokes = append(b.Strokes, points)
	}
	b.Width = max(b.Width, x+inner.Width*size)
	b.Ascent = max(b.Ascent, inner.Ascent*size-y)
	b.Descent = max(b.Descent, inner.Descent*size+y)
}

func (e element) layOut() Box {
	parts := make([]Box, len(e.children))
	for i, child := range e.children {
		parts[i] = child.layOut()
	}
	switch e.name {
	case "mi":
		first, size := utf8.DecodeRuneInString(e.text)
		return letters(e.text, size == len(e.text) && unicode.IsLetter(first))
	case "mn", "mtext":
		return letters(e.text, false)
	case "mo":
		return operator(e)
	case "mspace":
		return Box{Width: 0.3}
	case "msup":
		return scripts(parts[0], Box{}, parts[1])
	case "msub":
		return scripts(parts[0], parts[1], Box{})
	case "msubsup":
		return scripts(parts[0], parts[1], parts[2])
	case "mfrac":
		return fraction(parts[0], parts[1])
	case "msqrt":
		return radical(row(parts), Box{})
	case "mroot":
		return radical(parts[0], parts[1])
	}
	return row(parts)
}

func row(parts []Box) (b Box) {
	for _, part := range parts {
		b.put(part, b.Width, 0, 1)
	}
	return b
}

func letters(text string, italic bool) Box {
	width := 0.0
	for _, r := range text {
		width += advance(r)
	}
	return Box{Width: width, Ascent: Ascent, Descent: Descent, Runs: []Run{{Text: text, Size: 1, Width: width, Italic: italic}}}
}

// advance is about how wide r is in STIX and in Times, which stands in for it.
func advance(r rune) float64 {
	switch {
	case strings.ContainsRune(".,;:|′/\u00a0ijlt", r):
		return 0.28
	case strings.ContainsRune("()[]{}⋅rsI", r):
		return 0.36
	case strings.ContainsRune("⋯…MW", r):
		return 0.95
	case strings.ContainsRune("+−=±≈≠×<>≤≥mwω", r), unicode.IsUpper(r):
		return 0.7
	}
	return 0.5
}

func operator(e element) (b Box) {
	const functionApplication, space = "\u2061", 0.2
	switch {
	case e.text == functionApplication:
	case strings.Contains(e.attributes, "infix"):
		b.put(letters(e.text, false), space, 0, 1)
		b.Width += space
	default:
		b = letters(e.text, false)
	}
	return b
}

// scripts sets an index below and an exponent above a base. Either may be empty.
func scripts(base, below, above Box) (b Box) {
	b.put(base, 0, 0, 1)
	if below.Width > 0 {
		b.put(below, base.Width, 0.22, scriptSize)
	}
	if above.Width > 0 {
		b.put(above, base.Width+0.03, 0.3-base.Ascent, scriptSize)
	}
	return b
}

func fraction(num, den Box) (b Box) {
	const margin, gap = 0.1, 0.08
	b.Width = max(num.Width, den.Width)*fractionSize + 4*margin
	b.Strokes = [][]doc.Point{{{X: margin, Y: -axis}, {X: b.Width - margin, Y: -axis}}}
	b.put(num, (b.Width-num.Width*fractionSize)/2, -axis-gap/2-num.Descent*fractionSize, fractionSize)
	b.put(den, (b.Width-den.Width*fractionSize)/2, -axis+2*gap+den.Ascent*fractionSize, fractionSize)
	return b
}

func radical(inner, index Box) (b Box) {
	const indexSize = 0.55
	top, bottom := -inner.Ascent-0.14, inner.Descent/2
	left := max(0, index.Width*indexSize-0.3)
	b.put(index, 0, -0.45, indexSize)
	b.put(inner, left+0.62, 0, 1)
	b.Width += 0.08
	b.Ascent = max(b.Ascent, -top)
	b.Strokes = append(b.Strokes, []doc.Point{
		{X: left + 0.05, Y: -0.26}, {X: left + 0.17, Y: -0.34}, // the hook
		{X: left + 0.33, Y: bottom}, {X: left + 0.56, Y: top}, {X: b.Width, Y: top},
	})
	return b
}

// Placed returns b in type of the given size, with its origin at a point.
func (b Box) Placed(at doc.Point, size float64) (placed Box) {
	placed.put(b, at.X, at.Y, size)
	return placed
}
