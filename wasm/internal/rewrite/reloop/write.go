package reloop

import (
	"maps"
	"slices"

	"eliminant/wasm/internal/rewrite/module"
)

// A writer writes a function's levels. Each item follows the end of a block of its own, opened at the level's start.
type writer struct {
	*function
	out    []module.Instruction
	open   []place            // the item being written in each level, outermost first
	tables map[*level][]entry // nil for a loop that needs none
}

// An entry of a level's table says which item a value of the counter picks.
type entry struct{ counter, index int }

func (f *function) write(body *level) []module.Instruction {
	w := &writer{function: f, out: slices.Clone(f.head), tables: map[*level][]entry{}}
	for value, s := range f.table {
		for p := s.place; p.level != nil; p = p.level.place {
			w.tables[p.level] = append(w.tables[p.level], entry{value, p.index})
		}
	}
	// A table that could pick only the first segment is not needed.
	maps.DeleteFunc(w.tables, func(l *level, entries []entry) bool {
		return l.start() != nil && !slices.ContainsFunc(entries, func(e entry) bool { return e.index > 0 })
	})
	w.level(body)
	return append(w.out, f.tail...)
}

func (w *writer) emit(code ...module.Instruction) { w.out = append(w.out, code...) }

// level writes l as a loop. The body is one too, though nothing branches back to it.
func (w *writer) level(l *level) {
	w.emit(loop)
	for range l.items {
		w.emit(block)
	}
	w.open = append(w.open, place{l, -1})
	w.resume(w.tables[l])
	if len(w.open) == 1 {
		w.jump(piece{branch: module.Br, target: w.table[0]}, true)
	}
	for i, it := range l.items {
		w.emit(end)
		w.open[len(w.open)-1].index = i
		if it.loop != nil {
			w.level(it.loop)
		} else {
			w.segment(it.segment)
		}
	}
	w.open = w.open[:len(w.open)-1]
	w.emit(end)
}

// resume writes the table of a level, which picks an item unless the counter is 0.
func (w *writer) resume(entries []entry) {
	if len(entries) == 0 {
		return
	}
	first, last := entries[0].counter, entries[len(entries)-1].counter
	w.emit(getCounter, when, getCounter)
	if first > 0 {
		w.emit(module.I32Const.With(int64(first)), module.I32Sub.Plain())
	}
	var targets []int64
	for value := first; value <= last; value++ {
		// A value that cannot come repeats the next, which compresses best.
		targets = append(targets, int64(entries[0].index+1))
		if entries[0].counter == value {
			entries = entries[1:]
		}
	}
	w.emit(module.Instruction{Op: module.BrTable, Targets: &targets}, end)
}

func (w *writer) segment(s *segment) {
	for i, p := range s.pieces {
		w.emit(p.code...)
		if p.target != nil {
			w.jump(p, p.depth == 0 && i == len(s.pieces)-1)
		}
	}
}

// labels counts the blocks and loops that are open, from the given level inwards.
func (w *writer) labels(from int) (n int) {
	for _, p := range w.open[from:] {
		n += len(p.level.items) - p.index
	}
	return n
}

// jump writes the branch of p. The last one of a segment is left out if its target comes next.
func (w *writer) jump(p piece, isLast bool) {
	k := len(w.open) - 1
	index, inside := w.open[k].level.find(p.target)
	for ; !inside; index, inside = w.open[k].level.find(p.target) {
		k--
	}
	here := w.open[k]
	loop, depth := here.level.items[index].loop, w.labels(k+1)+index-here.index-1
	if index <= here.index {
		loop, depth = here.level, w.labels(k)-1
	}
	if loop != nil && len(w.tables[loop]) > 0 {
		value := p.target.counter
		if p.target == loop.start() {
			value = 0
		}
		w.emit(module.I32Const.With(int64(value)), setCounter)
	}
	if !isLast || p.branch != module.Br || depth > 0 || index <= here.index {
		w.emit(p.branch.With(int64(p.depth + depth)))
	}
}
