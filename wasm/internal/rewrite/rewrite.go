// Package rewrite makes a module built by Go smaller and quicker. docs/build.md says how, and at what cost.
//
// It is optional and finished. The build calls [Module] once, and the site works without it.
//
// The package module reads and writes the binary, symtab the runtime's tables, and reloop restores the loops of one
// function. Here, calls.go and exits.go shorten the calls, and tighten.go the arithmetic.
package rewrite

import (
	"errors"
	"fmt"
	"runtime"
	"strings"

	"eliminant/wasm/internal/rewrite/module"
	"eliminant/wasm/internal/rewrite/symtab"
)

// release is the Go whose compiler and runtime this package relies on.
const release = "go1.26"

// ErrUnknownGo says that the release of Go in use is not the one that this package relies on.
var ErrUnknownGo = errors.New("the rewriter knows only " + release)

// CheckGo returns [ErrUnknownGo] unless [Module] can be given what the running release of Go builds.
func CheckGo() error { return checkVersion(runtime.Version()) }

func checkVersion(version string) error {
	if !strings.HasPrefix(version, release+".") {
		return fmt.Errorf("%w, and this is %s", ErrUnknownGo, version)
	}
	return nil
}

var errUnexpected = errors.New("unexpected code")

// A program is a module being rewritten.
type program struct {
	*module.Module
	table *symtab.Table
	exits map[int64]*exit // by the number in a call
}

// Module returns a module that behaves as the given one does, but cannot print a useful stack trace.
func Module(binary []byte) ([]byte, error) {
	if err := CheckGo(); err != nil {
		return nil, err
	}
	m, err := module.Parse(binary)
	if err != nil {
		return nil, err
	}
	table, err := symtab.Read(m.Memory)
	if err != nil {
		return nil, err
	}
	if len(table.Functions) != len(m.Functions) {
		return nil, symtab.ErrUnexpected
	}
	p := &program{Module: m, table: table}
	p.findExits()
	for i, f := range table.Functions {
		if !p.isCompiled(i) {
			continue
		}
		code, err := p.restructure(i)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", f.Name, err)
		}
		m.Functions[i].Code = tighten(code)
	}
	if err := table.Write(); err != nil {
		return nil, err
	}
	return m.Bytes(), nil
}

// isCompiled reports whether a function comes from Go source. The others have their own conventions, and are left alone.
func (p *program) isCompiled(i int) bool {
	return !p.table.Functions[i].IsAssembly() && module.HasPrefix(p.Functions[i].Code, loadSP...)
}
