package reloop

import "slices"

// A level is the function's body or a loop: a list of items in which every jump goes forward or to the start.
type level struct {
	items []item
	place place // in the enclosing level, which is nil for the body
}

// An item is a segment or an inner loop.
type item struct {
	segment *segment
	loop    *level
}

// A place is the position of an item in a level.
type place struct {
	level *level
	index int
}

// start returns the segment that a loop's repetitions begin with. For a body that begins with a loop it is nil.
func (l *level) start() *segment { return l.items[0].segment }

// find returns the index of the item that holds s, or false if s is outside l.
func (l *level) find(s *segment) (int, bool) {
	for p := s.place; p.level != nil; p = p.level.place {
		if p.level == l {
			return p.index, true
		}
	}
	return 0, false
}

// nest arranges segments as a level. Each group of them that can reach one another becomes a loop, which starts where
// the search first meets it. With the jumps to that start set aside, the group is arranged in the same way.
// The groups come from Tarjan's algorithm, last first.
func nest(segments []*segment, start *segment) *level {
	const done = 1 << 30
	l := &level{}
	number := make(map[*segment]int, len(segments))
	for _, s := range segments {
		number[s] = 0
	}
	var stack []*segment
	var visit func(s *segment) (lowest int)
	visit = func(s *segment) (lowest int) {
		stack = append(stack, s)
		own, repeats := len(stack), false
		number[s], lowest = own, own
		for next := range s.next {
			n, inside := number[next]
			if !inside || next == start {
				continue
			}
			if n == 0 {
				n = visit(next)
			}
			lowest, repeats = min(lowest, n), repeats || n == own
		}
		if lowest < own {
			return lowest
		}
		group := slices.Clone(stack[own-1:])
		stack = stack[:own-1]
		for _, member := range group {
			number[member] = done
		}
		if repeats {
			l.items = append(l.items, item{loop: nest(group, s)})
		} else {
			l.items = append(l.items, item{segment: s})
		}
		return done
	}
	for _, s := range segments {
		if number[s] == 0 {
			visit(s)
		}
	}
	slices.Reverse(l.items)
	for i, it := range l.items {
		if it.loop != nil {
			it.loop.place = place{l, i}
		} else {
			it.segment.place = place{l, i}
		}
	}
	return l
}

// each visits the segments of l in order.
func (l *level) each(visit func(*segment)) {
	for _, it := range l.items {
		if it.loop != nil {
			it.loop.each(visit)
		} else {
			visit(it.segment)
		}
	}
}

// isSideEntry reports whether a jump comes into a loop from outside, other than at its start.
func isSideEntry(from, to *segment) bool {
	loop := to.place.level
	if loop.place.level != nil && loop.start() == to {
		loop = loop.place.level
	}
	_, inside := loop.find(from)
	return !inside
}
