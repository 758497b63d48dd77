package rewrite

import (
	"slices"

	"eliminant/wasm/internal/rewrite/module"
	"eliminant/wasm/internal/rewrite/symtab"
)

// An exit is a function that no call comes back from: it panics, or it starts its caller again on a larger stack.
// A third of all calls are such, and none needs speed, so they go through a stub that is given the return address.
type exit struct {
	number int64
	stub   int64 // 0 until it is needed
	// isFault marks the exit for a nil pointer. The collector then reads no stack map at the return address.
	isFault bool
}

// namedExits are those that have a return statement, and so must be known by name.
var namedExits = []string{"runtime.gopanic", "runtime.throw", "runtime.morestack", "runtime.morestack_noctxt"}

func (p *program) findExits() {
	p.exits = map[int64]*exit{}
	for i, f := range p.table.Functions {
		if p.isCompiled(i) && !slices.Contains(p.Functions[i].Code, leave) || slices.Contains(namedExits, f.Name) {
			number := int64(p.Imports + i)
			p.exits[number] = &exit{number: number, isFault: f.Name == "runtime.sigpanic"}
		}
	}
}

// stub returns the number of a function that pushes its parameter as the return address, and calls e.
// It has no frame on Go's stack, so the runtime never sees it.
func (p *program) stub(e *exit) int64 {
	if e.stub == 0 {
		get, set := module.GlobalGet.With(module.GlobalSP), module.GlobalSet.With(module.GlobalSP)
		e.stub = int64(p.Imports + len(p.Functions))
		p.Functions = append(p.Functions, module.Function{Type: p.Functions[int(e.number)-p.Imports].Type, Code: []module.Instruction{
			get, module.I32Const.With(8), module.I32Sub.Plain(), set,
			get, module.LocalGet.With(0), module.I64ExtendU.Plain(), module.Store64,
			fromStart, module.Call.With(e.number), module.End.Plain(),
		}})
	}
	return e.stub
}

// canShareAddress reports whether, during a call of e from f, one return address serves as well as the other.
func (e *exit) canShareAddress(f *symtab.Function, address, other int) bool {
	if address == 0 || other == 0 || other == f.DeferReturn() {
		return address == other
	}
	a, b := f.Frame(address), f.Frame(other)
	return a == b || e.isFault && a.Size == b.Size
}
