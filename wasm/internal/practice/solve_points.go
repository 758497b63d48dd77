package practice

import (
	"maps"
	"slices"
	"strings"

	"eliminant/wasm/internal/request"
)

// A point gives each unknown its text.
type point map[string]span

// points reads lines as a list of solutions: pairs in brackets, or runs of "x = …, y = …". It reports whether they are.
func (m *marker) points(lines []line, unknowns []string, spelt spelling) ([]point, bool) {
	r := pointReader{marker: m, unknowns: unknowns, spelt: spelt, begun: point{}}
	for _, l := range lines {
		if !r.readList(l.span) {
			return nil, false
		}
	}
	return withEverySign(r.points, spelt), len(r.begun) == 0
}

// A pointReader collects points. Each of its methods reports whether its text could be part of a list of them.
type pointReader struct {
	marker   *marker
	unknowns []string
	spelt    spelling
	points   []point
	begun    point // the values that a run has given so far
}

func (r *pointReader) readList(list span) bool {
	for _, item := range list.items(r.spelt) {
		if !r.readItem(item) {
			return false
		}
		if len(r.begun) == len(r.unknowns) {
			r.points, r.begun = append(r.points, r.begun), point{}
		}
	}
	return true
}

func (r *pointReader) readItem(item span) bool {
	sides := item.sides()
	if len(sides) == 0 {
		return false
	}
	labels, value := sides[:len(sides)-1], last(sides).exact()
	if bracket := strings.IndexByte(value.text, '('); bracket > 0 && value.isName(r.unknowns) {
		value = value.from(bracket) // a named point, as in A(1, 2)
	}
	inner, _ := value.inside()
	switch coordinates := inner.items(r.spelt); {
	case value.isNothing():
		return true
	case !value.isList():
		return r.readValue(labels, value)
	case isTuple(coordinates, len(r.unknowns)):
		r.points = append(r.points, pointOf(coordinates, namesIn(labels, r.unknowns)))
		return true
	}
	return r.readList(inner)
}

// readValue takes "x = 2", and also "x = y = 2" and "x = 4/2 = 2".
func (r *pointReader) readValue(labels []span, value span) bool {
	if len(labels) == 0 || mentions(value, r.unknowns) {
		return false
	}
	for i, label := range labels {
		x := unknownOf(label, r.unknowns)
		if _, isTaken := r.begun[x]; x != "" && !isTaken {
			r.begun[x] = value
		} else if isTaken || i == 0 || !r.areEqual(label, value) {
			return false
		}
	}
	return true
}

func (r *pointReader) areEqual(a, b span) bool {
	own := *r.marker
	return slices.EqualFunc(a.signed(true), b.signed(true), func(a, b span) bool {
		left, right := own.read(a), own.read(b)
		return own.same(left.fraction, right.fraction)
	})
}

func isTuple(items []span, size int) bool {
	return len(items) == size && !slices.ContainsFunc(items, func(item span) bool { return item.isList() || len(item.sides()) > 1 })
}

// mentions reports whether s holds one of the letters.
func mentions(s span, letters []string) bool {
	written := Exercise{request.Request{F: s.text}}.written()
	return slices.ContainsFunc(letters, func(name string) bool { return slices.Contains(written, name) })
}

// namesIn returns the unknowns in the order of a label such as "(y, x) =", or else in that of the alphabet.
func namesIn(labels []span, unknowns []string) []string {
	inOrder := slices.Sorted(slices.Values(unknowns))
	for _, label := range labels {
		var names []string
		inner, _ := label.inside()
		for _, name := range inner.items(spelling{}) {
			names = append(names, unknownOf(name, unknowns))
		}
		if slices.Equal(slices.Sorted(slices.Values(names)), inOrder) {
			return names
		}
	}
	return inOrder
}

func pointOf(coordinates []span, unknowns []string) point {
	p := point{}
	for i, x := range unknowns {
		p[x] = coordinates[i]
	}
	return p
}

// withEverySign replaces each point that has ± by those that it stands for.
func withEverySign(points []point, spelt spelling) (all []point) {
	for _, p := range points {
		if spelt.linkedSigns {
			all = append(all, p.withLinkedSigns()...)
		} else {
			all = append(all, p.withFreeSigns()...)
		}
	}
	return all
}

func (p point) withLinkedSigns() []point {
	upper, lower := point{}, point{}
	for x, value := range p {
		signed := value.signed(true)
		upper[x], lower[x] = signed[0], last(signed)
	}
	return []point{upper, lower}
}

func (p point) withFreeSigns() []point {
	points := []point{p}
	for x, value := range p {
		var grown []point
		for _, earlier := range points {
			for _, signed := range value.signed(true) {
				variant := maps.Clone(earlier)
				variant[x] = signed
				grown = append(grown, variant)
			}
		}
		points = grown
	}
	return points
}
