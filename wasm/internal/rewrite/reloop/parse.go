package reloop

import (
	"slices"

	"eliminant/wasm/internal/rewrite/module"
)

// A function is a body of the form that Go gives to any function with a call or a jump:
//
//	load the stack pointer
//	block                      only if it has calls: a branch here leaves it to be resumed later
//	  loop                     only if it has jumps
//	    block … block          one for each segment
//	      br_table counter
//	    end; segment 0; end; segment 1; … end; last segment
//	  end
//	  unreachable
//	end; i32.const 1
type function struct {
	head, tail []module.Instruction // what comes before and after the loop
	loops      int                  // 0 or 1
	segments   []*segment
	table      []*segment // for each value of the counter
}

// A segment is the code between two places that a jump can lead to.
type segment struct {
	pieces []piece
	// entered is set if it can be reached through a table: a goroutine can resume there, or a jump from outside a
	// loop lands there although it is not the loop's start.
	entered bool
	counter int // the value that picks it, if so
	place   place
}

// A piece is plain code and the branch out of the segment that follows it, if any.
type piece struct {
	code   []module.Instruction
	target *segment  // nil if there is no branch
	branch module.Op // Br or BrIf
	depth  int       // of the branch, in the segment's own blocks
}

// next yields the segments that s jumps to.
func (s *segment) next(yield func(*segment) bool) {
	for _, p := range s.pieces {
		if p.target != nil && !yield(p.target) {
			return
		}
	}
}

var (
	block = module.Block.With(module.NoResult)
	loop  = module.Loop.With(module.NoResult)
	when  = module.If.With(module.NoResult)
	end   = module.End.Plain()
	trap  = module.Unreachable.Plain()

	getCounter = module.LocalGet.With(module.Counter)
	setCounter = module.LocalSet.With(module.Counter)

	// unwindIf replaces the branch that follows each call. Having no depth, it compresses better.
	unwindIf = []module.Instruction{when, module.I32Const.With(1), module.Return.Plain(), end}
)

// parse cuts code into segments. It returns nil for a function that has no table, and false for one of another form.
func parse(code []module.Instruction) (f *function, ok bool) {
	at := slices.IndexFunc(code, func(in module.Instruction) bool { return in.Op == module.BrTable })
	if at < 0 {
		return nil, true
	}
	f = &function{}
	targets := *code[at].Targets
	// Each segment has a counter, and the last one is the default.
	start := at - 2 - int(targets[len(targets)-1])
	if start < 1 || !module.HasPrefix(code[at-1:], getCounter, code[at], end) {
		return nil, false
	}
	for _, in := range code[start : at-1] {
		f.segments = append(f.segments, &segment{})
		if in != block {
			return nil, false
		}
	}
	if code[start-1] == loop {
		f.loops = 1
	}
	for _, i := range targets {
		if i >= int64(len(f.segments)) {
			return nil, false
		}
		f.table = append(f.table, f.segments[i])
	}
	f.head, f.tail = code[:start-f.loops], code[at+2:]
	for i := range f.segments {
		if !f.cutSegment(i) {
			return nil, false
		}
	}
	return f, f.table[0] == f.segments[0] && module.HasPrefix(f.tail, trap)
}

// cutSegment takes the i-th segment off the tail.
func (f *function) cutSegment(i int) (ok bool) {
	s, later, code := f.segments[i], f.segments[i+1:], f.tail
	start, depth, previous := 0, 0, module.End
	cut := func(end, next int, p piece) {
		p.code, start = code[start:end:end], next
		s.pieces = append(s.pieces, p)
	}
	for at := 0; at < len(code); at++ {
		op, operand := code[at].Op, int(code[at].Operand)
		switch {
		case depth == 0 && len(later) == 0 && (op == module.End || f.loops == 0 && module.HasPrefix(code[at:], trap, end)):
			cut(at, at, piece{})
			s.pieces, f.tail = append(s.pieces, piece{code: []module.Instruction{trap}}), code[at+f.loops:]
			return true
		case depth == 0 && op == module.End:
			if previous != module.Br && previous != module.Return && previous != module.Unreachable {
				cut(at, at, piece{branch: module.Br, target: later[0]})
			} else if start < at {
				cut(at, at, piece{})
			}
			f.tail = code[at+1:]
			return true
		case op == module.End:
			depth--
		case op.Opens():
			depth++
		case op == module.I32Const && module.HasPrefix(code[at+1:], setCounter, module.Br.With(int64(depth+len(later)))):
			if f.loops == 0 || operand < 0 || operand >= len(f.table) {
				return false
			}
			from := at
			op, at = module.Br, at+2
			if previous == module.If && module.HasPrefix(code[at+1:], end) {
				op, from, at, depth = module.BrIf, from-1, at+1, depth-1
			}
			cut(from, at+1, piece{branch: op, depth: depth, target: f.table[operand]})
		case op == module.BrIf && operand == depth+len(later)+f.loops:
			cut(at, at+1, piece{})
			s.pieces = append(s.pieces, piece{code: unwindIf})
		case (op == module.Br || op == module.BrIf) && operand >= depth, op == module.BrTable:
			return false
		}
		previous = op
	}
	return false
}
