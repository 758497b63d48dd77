package rewrite

import (
	"slices"

	"eliminant/wasm/internal/rewrite/module"
	"eliminant/wasm/internal/rewrite/reloop"
	"eliminant/wasm/internal/rewrite/symtab"
)

// Go writes a call thus, with the arguments already on its own stack:
//
//	SP -= 8; store the return address at SP; call f(0); load SP again; if f gave 1, return 1
//
// A result of 1 unwinds WebAssembly's stack, to switch goroutines. The scheduler later calls each function again with
// the low 16 bits of the return address as its counter. The high bits number the function.
var (
	getSP  = module.LocalGet.With(module.LocalSP)
	loadSP = []module.Instruction{module.GlobalGet.With(module.GlobalSP), module.LocalSet.With(module.LocalSP)}
	setSP  = []module.Instruction{module.LocalTee.With(module.LocalSP), module.GlobalSet.With(module.GlobalSP)}
	// push comes before a return address.
	push = []module.Instruction{getSP, module.I32Const.With(8), module.I32Sub.Plain(), setSP[0], setSP[1], getSP}
	// fromStart is the counter of an ordinary call.
	fromStart = module.I32Const.With(0)
	leave     = module.Return.Plain()
)

// pending stands for a return address until the new ones are known. WebAssembly has no such operation.
const pending module.Op = 0xff

// restructure rewrites the calls and jumps of a function. Its return addresses become 1, 2, 3, …: first those of the
// calls that come back, then one for each kind of frame that an exit can see.
func (p *program) restructure(i int) ([]module.Instruction, error) {
	f := p.table.Functions[i]
	code, resumes, err := p.markCalls(p.Functions[i].Code, f.Start())
	if err != nil {
		return nil, err
	}
	code, former, err := reloop.Function(code, append(resumes, f.DeferReturn()))
	if err != nil {
		return nil, err
	}
	// The collector takes the address after this one to describe a frame that has deferred calls.
	if d := f.DeferReturn(); d > 0 && slices.Index(former, d+1) != slices.Index(former, d)+1 {
		return nil, errUnexpected
	}
	for at, in := range code {
		switch address := int(in.Operand); {
		case in.Op != pending:
		case code[at+1] == module.Store64:
			code[at] = module.I64Const.With(f.Start() + int64(slices.Index(former, address)))
		default:
			e := p.exits[code[at+1].Operand]
			n := slices.IndexFunc(former, func(other int) bool { return e.canShareAddress(f, address, other) })
			if n < 0 {
				n, former = len(former), append(former, address)
			}
			code[at], code[at+1] = module.I32Const.With(f.Start()+int64(n)), module.Call.With(p.stub(e))
		}
	}
	f.Renumber(former)
	return code, nil
}

// markCalls makes each return address of the function at start pending, and shortens the calls of exits to
// "pending; call; return". It returns the addresses at which the other calls resume.
func (p *program) markCalls(code []module.Instruction, start int64) (marked []module.Instruction, resumes []int, err error) {
	for len(code) > 0 {
		address := code[0].Operand - start
		if code[0].Op != module.I64Const || address>>symtab.AddressBits != 0 || code[1] != module.Store64 {
			marked, code = append(marked, code[0]), code[1:]
			continue
		}
		before := max(len(marked)-len(push), 0)
		switch isCall, call := module.HasPrefix(marked[before:], push...), code[2:]; {
		case !isCall && address == 0: // the function as a value
			marked, code = append(marked, code[0]), code[1:]
		case !isCall:
			return nil, nil, errUnexpected
		case call[0] != fromStart || call[1].Op != module.Call || p.exits[call[1].Operand] == nil:
			marked, code = append(marked, pending.With(address), module.Store64), call
			resumes = append(resumes, int(address))
		case module.HasPrefix(call[2:], loadSP...) && call[4].Op == module.BrIf:
			marked, code = append(marked[:before], pending.With(address), call[1], leave), call[5:]
		default:
			return nil, nil, errUnexpected
		}
	}
	return marked, resumes, nil
}
