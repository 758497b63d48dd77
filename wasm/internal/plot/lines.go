package plot

import (
	"math"
	"slices"

	"eliminant/wasm/internal/doc"
)

// joined strings together the pieces that share an end, so that dashes run on evenly.
func joined(pieces [][]doc.Point) (lines [][]doc.Point) {
	endingAt := map[doc.Point][]int{}
	for i, piece := range pieces {
		for _, end := range []doc.Point{piece[0], piece[len(piece)-1]} {
			endingAt[end] = append(endingAt[end], i)
		}
	}
	used := make([]bool, len(pieces))
	extended := func(line []doc.Point) []doc.Point {
		for {
			end := line[len(line)-1]
			at := slices.IndexFunc(endingAt[end], func(i int) bool { return !used[i] })
			if at < 0 {
				return line
			}
			i := endingAt[end][at]
			used[i] = true
			if pieces[i][0] != end {
				slices.Reverse(pieces[i])
			}
			line = append(line, pieces[i][1:]...)
		}
	}
	for i, piece := range pieces {
		if !used[i] {
			used[i] = true
			line := extended(piece)
			slices.Reverse(line)
			lines = append(lines, extended(line))
		}
	}
	return lines
}

// isSpeck reports whether a line is too small to be seen as one.
func isSpeck(line []doc.Point) bool {
	const size = 3 // pixels
	return !slices.ContainsFunc(line, func(p doc.Point) bool { return length(line[0], p) > size })
}

func length(a, b doc.Point) float64 { return math.Sqrt((b.X-a.X)*(b.X-a.X) + (b.Y-a.Y)*(b.Y-a.Y)) }

// partWay returns the point at a part of a line's length.
func partWay(line []doc.Point, part float64) doc.Point {
	left := 0.0
	for i := 1; i < len(line); i++ {
		left += part * length(line[i-1], line[i])
	}
	for i := 1; i < len(line); i++ {
		step := length(line[i-1], line[i])
		if left < step {
			return line[i-1].Toward(line[i], left/step)
		}
		left -= step
	}
	return line[0]
}

// distance returns how far p is from the segment from a to b.
func distance(p, a, b doc.Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	if a != b {
		a = a.Toward(b, min(max(((p.X-a.X)*dx+(p.Y-a.Y)*dy)/(dx*dx+dy*dy), 0), 1))
	}
	return length(a, p)
}

// simplified drops the points that make no visible difference, by the method of Douglas and Peucker.
func simplified(line []doc.Point) []doc.Point {
	const tolerance = 0.08 // pixels
	first, last := line[0], line[len(line)-1]
	farthest, gap := 0, tolerance
	for i := 1; i < len(line)-1; i++ {
		if d := distance(line[i], first, last); d > gap {
			farthest, gap = i, d
		}
	}
	if farthest == 0 {
		return []doc.Point{first, last}
	}
	return append(simplified(line[:farthest+1]), simplified(line[farthest:])[1:]...)
}

// clipped returns the parts of a line that are in the picture.
func clipped(line []doc.Point) (parts [][]doc.Point) {
	continues := false
	for i := 1; i < len(line); i++ {
		a, b := line[i-1], line[i]
		enterX, leaveX := within(a.X, b.X, doc.PlotWidth)
		enterY, leaveY := within(a.Y, b.Y, doc.PlotHeight)
		enter, leave := max(0, enterX, enterY), min(1, leaveX, leaveY)
		if enter <= leave {
			if !continues {
				parts = append(parts, []doc.Point{a.Toward(b, enter)})
			}
			parts[len(parts)-1] = append(parts[len(parts)-1], a.Toward(b, leave))
		}
		continues = enter <= leave && leave == 1
	}
	return parts
}

// within returns the parts of the way from a to b between which the value is from 0 to size.
func within(a, b, size float64) (enter, leave float64) {
	switch {
	case a != b:
		return min(-a/(b-a), (size-a)/(b-a)), max(-a/(b-a), (size-a)/(b-a))
	case 0 <= a && a <= size:
		return 0, 1
	}
	return 1, 0
}
