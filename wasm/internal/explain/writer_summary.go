package explain

import "eliminant/wasm/internal/doc"

// What a person will still read, in characters. A phone's screen holds about 750.
const (
	shortestLine  = 30    // which is the room that even the least block takes
	longestLine   = 2000  // of a sentence or a formula
	longestFigure = 12000 // of a table or a grid
	longestSteps  = 40000 // of all the steps, and again of all their live blocks together
)

// A summary cuts steps down to what a person will read.
type summary struct {
	Writer
	guard func(doc.Live) doc.Live

	room       int  // how many more characters fit
	liveBlocks int  // how many live blocks were met
	abridged   bool // whether dots stand for part of a formula
}

// longestAnswer is the most characters of a formula that [Writer.Abridged] leaves whole.
const longestAnswer = 100_000

// Abridged returns blocks without the middles of their very long polynomials, for a reader who also has the result.
func (w Writer) Abridged(blocks []doc.Block) (kept []doc.Block) {
	for _, block := range blocks {
		switch live, isLive := block.(doc.Live); {
		case isLive:
			kept = append(kept, doc.Live(func(view doc.View) []doc.Block { return w.Abridged(live(view)) }))
		case doc.Len(block) > longestAnswer:
			kept = append(kept, abridged(block), w.Note("steps.long-formula"))
		default:
			kept = append(kept, doc.WithInner(block, w.Abridged))
		}
	}
	return kept
}

func abridged(block doc.Block) doc.Block {
	return doc.WithSpans(block, func(span doc.Span) doc.Span {
		span.Math = span.Math.Abridged()
		return span
	})
}

// Readable returns steps as they are if they have a readable size, and otherwise a summary that says why it is one.
// Long polynomials and numbers lose their middles, a figure that is still too large is left out, and past the room
// for all the steps the rest is dropped. Each live block is treated so when it is drawn, and is passed through guard.
func (w Writer) Readable(steps []doc.Block, guard func(doc.Live) doc.Live) []doc.Block {
	s := summary{Writer: w, guard: guard, room: longestSteps}
	return s.withNotes(steps, false)
}

// withNotes summarizes blocks, and says what was done to them. The dots need no note if they are explained already.
func (s *summary) withNotes(blocks []doc.Block, explained bool) []doc.Block {
	blocks = s.blocks(blocks)
	if s.abridged && !explained {
		blocks = append([]doc.Block{s.Note("steps.abridged")}, blocks...)
	}
	if s.room < 0 {
		blocks = append(blocks, s.Note("steps.cut"))
	}
	s.abridged = s.abridged || explained
	return blocks
}

// blocks keeps as many blocks as there is room for.
func (s *summary) blocks(blocks []doc.Block) (kept []doc.Block) {
	for _, block := range blocks {
		if s.room < 0 {
			break
		}
		if live, isLive := block.(doc.Live); isLive {
			kept = append(kept, s.live(live))
			continue
		}
		block, length := s.shortened(block)
		s.room -= max(length, shortestLine)
		if s.room >= 0 {
			kept = append(kept, doc.WithInner(block, s.blocks))
		}
	}
	return kept
}

// live gives a live block its share of the room. By the time that it is drawn, all of them have been counted.
func (s *summary) live(live doc.Live) doc.Live {
	s.liveBlocks++
	return s.guard(func(view doc.View) []doc.Block {
		room := longestSteps / s.liveBlocks
		if len(view) > 0 {
			room = longestSteps // what the reader has asked to see is worth more room
		}
		inner := summary{Writer: s.Writer, guard: s.guard, room: max(room, longestLine)}
		return inner.withNotes(live(view), s.abridged)
	})
}

// shortened returns a block that is within the limit for its kind, and its length.
func (s *summary) shortened(block doc.Block) (doc.Block, int) {
	limit, isFigure := longestLine, false
	switch block.(type) {
	case doc.Table, doc.Grid:
		limit, isFigure = longestFigure, true
	}
	whole := doc.Len(block)
	if whole <= limit {
		return block, whole
	}
	block = abridged(block)
	length := doc.Len(block)
	if isFigure && length > limit {
		return s.Note("steps.figure"), shortestLine
	}
	s.abridged = s.abridged || length < whole
	return block, length
}
