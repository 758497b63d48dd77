package task

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	appjson "eliminant/wasm/internal/json"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
)

// A transcript is a file of problems for one task and method, each followed by its result and its worked solution.
// A problem is a line that starts with the prompt, and holds the other fields of a request in JSON.
const (
	transcripts = "testdata/transcripts"
	prompt      = ">>> "
)

var update = flag.Bool("update", false, "rewrite the transcripts, and start the missing ones from the examples")

// methodsOf lists the methods of a task, or the nameless one if it offers no choice.
func methodsOf(task Task) []string {
	if task.Methods == nil {
		return []string{""}
	}
	return task.MethodNames()
}

func transcriptName(task Task, method string) string {
	return strings.TrimSuffix(task.Op+"."+method, ".")
}

func TestTranscripts(t *testing.T) {
	strays, _ := filepath.Glob(transcripts + "/*")
	for _, task := range All {
		for _, method := range methodsOf(task) {
			name := transcriptName(task, method)
			path := filepath.Join(transcripts, name+".txt")
			strays = slices.DeleteFunc(strays, func(other string) bool { return other == path })
			t.Run(name, func(t *testing.T) { checkTranscript(t, path, task, method) })
		}
	}
	if len(strays) > 0 {
		t.Errorf("no task or method has the transcripts %v", strays)
	}
}

func checkTranscript(t *testing.T, path string, task Task, method string) {
	recorded, _ := os.ReadFile(path) // a missing file has no problems
	var problems []string
	for line := range strings.Lines(string(recorded)) {
		if fields, isProblem := strings.CutPrefix(line, prompt); isProblem {
			problems = append(problems, strings.TrimSpace(fields))
		}
	}
	if problems == nil && *update {
		problems = []string{fieldsOf(task.Examples[0].Request)}
	}
	var got strings.Builder
	solvedAny := false
	for _, fields := range problems {
		text, solved := transcribe(t, task.Op, method, fields)
		fmt.Fprintf(&got, "%s%s\n%s\n", prompt, fields, text)
		solvedAny = solvedAny || solved
	}
	if !solvedAny {
		t.Errorf("%s holds no worked solution; -update starts one", path)
	}
	if *update {
		if err := os.WriteFile(path, []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(string(recorded), got.String()); diff != "" {
		t.Errorf("%s differs (-recorded +now); if that is meant, run with -update and read it:\n%s", path, diff)
	}
}

// fieldsOf writes a request in JSON, without its task and its method.
func fieldsOf(r request.Request) string {
	r.Op, r.Method = "", ""
	var fields []string
	for _, name := range request.Names {
		value, _ := json.Marshal(*r.Field(name))
		if name == "order" {
			value = []byte(r.Order)
		}
		if *r.Field(name) != "" {
			fields = append(fields, fmt.Sprintf("%q: %s", name, value))
		}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

// work runs a request with its steps. A fault of ours ends the test.
func work(t interface{ Fatalf(string, ...any) }, op, method, fields string) (request.Call, Solved, *request.Failure) {
	opening := fmt.Sprintf(`{"op": %q, "steps": true, `, op)
	if method != "" {
		opening += fmt.Sprintf(`"method": %q, `, method)
	}
	call, failure := request.Decode(opening + strings.TrimPrefix(fields, "{"))
	if failure != nil {
		t.Fatalf("%s: %v", fields, failure.Message(call.Language()))
	}
	solved, failure := Run(call, Watcher{})
	if failure != nil && failure.Code == request.InternalCode {
		t.Fatalf("%s: %v", fields, failure.Message(call.Language()))
	}
	return call, solved, failure
}

func transcribe(t *testing.T, op, method, fields string) (text string, solved bool) {
	call, solution, failure := work(t, op, method, fields)
	lang := call.Language()
	if failure != nil {
		return fmt.Sprintf("error: %s\n", appjson.Append(nil, failure.JSON(lang))), false
	}
	text = fmt.Sprintf("result: %s\n", appjson.Append(nil, solution.Result))
	for _, warning := range solution.Warnings {
		text += fmt.Sprintf("warning: %s\n", appjson.Append(nil, warning.JSON(lang)))
	}
	return text + "\n" + render.Exporter{Format: render.Plain, Lang: lang}.Document(solution.Document), true
}
