package rewrite

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"eliminant/wasm/internal/rewrite/module"
	"eliminant/wasm/internal/rewrite/symtab"
)

func run(t *testing.T, environment []string, name string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), name, args...)
	command.Env = append(os.Environ(), environment...)
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return string(out)
}

func compileSample(t *testing.T) []byte {
	if err := CheckGo(); err != nil {
		t.Skip(err)
	}
	path := filepath.Join(t.TempDir(), "sample.wasm")
	run(t, []string{"GOOS=js", "GOARCH=wasm"}, "go", "build", "-o", path, "-ldflags=-s -w", "./testdata/sample")
	binary, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return binary
}

func TestOnlyOneReleaseIsKnown(t *testing.T) {
	for version, want := range map[string]error{release + ".3": nil, "go1.2.1": ErrUnknownGo, release + "0.0": ErrUnknownGo, "devel": ErrUnknownGo} {
		if err := checkVersion(version); !errors.Is(err, want) {
			t.Errorf("%s gives the error %v, want %v", version, err, want)
		}
	}
}

func TestRewrittenModuleBehavesAsNativeCode(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Fatal("this test needs Node.js: ", err)
	}
	binary := compileSample(t)
	rewritten, err := Module(binary)
	if err != nil {
		t.Fatal(err)
	}
	if len(rewritten) >= len(binary) {
		t.Errorf("%d bytes became %d", len(binary), len(rewritten))
	}
	path := filepath.Join(t.TempDir(), "rewritten.wasm")
	if err := os.WriteFile(path, rewritten, 0o644); err != nil {
		t.Fatal(err)
	}
	runner := filepath.Join(strings.TrimSpace(run(t, nil, "go", "env", "GOROOT")), "lib", "wasm", "wasm_exec_node.js")
	// The runtime overwrites what it frees, and checks each collection by a second one.
	got := run(t, []string{"GODEBUG=clobberfree=1,gccheckmark=1"}, "node", runner, path)
	if want := run(t, nil, "go", "run", "./testdata/sample"); got != want || !strings.Contains(want, "index out of range [7] with length 3") {
		t.Errorf("the module prints\n%s\nand native code\n%s", got, want)
	}
	crash, err := exec.CommandContext(t.Context(), "node", runner, path, "crash").CombinedOutput()
	if err == nil || !strings.HasPrefix(string(crash), "panic: runtime error: index out of range [7] with length 3") {
		t.Errorf("a panic that is not recovered ends with %v, and prints\n%s", err, crash)
	}
}

func TestOtherFormatsAreRefused(t *testing.T) {
	binary := compileSample(t)
	change := func(from, to string) []byte { return bytes.ReplaceAll(binary, []byte(from), []byte(to)) }
	for name, c := range map[string]struct {
		binary []byte
		want   error
	}{
		"empty":        {nil, module.ErrMalformed},
		"cut short":    {binary[:len(binary)/4], module.ErrMalformed},
		"other tables": {change("\xf1\xff\xff\xff\x00\x00\x01\x08", "\xf2\xff\xff\xff\x00\x00\x01\x08"), symtab.ErrUnexpected},
		"other calls":  {change("\x41\x08\x6b\x22\x01\x24\x00\x20\x01\x42", "\x41\x10\x6b\x22\x01\x24\x00\x20\x01\x42"), errUnexpected},
	} {
		if _, err := Module(c.binary); !errors.Is(err, c.want) {
			t.Errorf("%s: got the error %v, want %v", name, err, c.want)
		}
	}
}
