// Package worker answers the messages that the page and Eliminant.compute send to the computing instance.
// Start at [Worker.Handle].
package worker

import (
	"maps"
	"slices"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/link"
)

// The kinds of message. A message is its kind, a line break, and a JSON object.
const (
	Compute = "compute" // a request of the API, answered by its response
	Show    = "show"    // a Message, answered by a Reply
	Check   = "check"   // a Message with Answers, answered by a Reply
	Copy    = "copy"    // a Message with Part, answered by text, or by nothing if that is too long for a clipboard
	Save    = "save"    // a Message with Part, answered by the content of a file
	Package = "package" // a Message with a quiz and its Page, answered by a zip for a course platform
)

// A Message is the page's question about a problem.
type Message struct {
	Link     link.Link
	View     doc.View
	Stated   bool     // whether to draw the problem too
	Part     string   // what to export, named as a file: answer.tex, solution.html
	Styles   string   // for a saved page
	Answers  []string // to an exercise
	Progress string   // of a student through a quiz, for its summary
	Page     string   // the whole app in one file
}

// Encode returns m as a message of the given kind.
func (m Message) Encode(kind string) string {
	fields := json.Object{}
	for _, name := range link.Names {
		fields = fields.With(name, *m.Link.Field(name))
	}
	body := json.Object{}.With("link", fields).With("view", object(m.View)).With("stated", m.Stated).
		With("part", m.Part).With("styles", m.Styles).With("answers", list(m.Answers)).With("progress", m.Progress).With("page", m.Page)
	return string(json.Append([]byte(kind+"\n"), body))
}

// decodeMessage reads the body of a message. What is missing or of the wrong type is left empty.
func decodeMessage(body string) Message {
	o, _ := json.Decode(body)
	m := Message{
		View: stringMap(o.Get("view")), Stated: o.Get("stated") == true, Part: o.String("part"), Styles: o.String("styles"),
		Answers: stringList(o.Get("answers")), Progress: o.String("progress"), Page: o.String("page"),
	}
	fields, _ := o.Get("link").(json.Object)
	for _, name := range link.Names {
		*m.Link.Field(name) = fields.String(name)
	}
	return m
}

// A Reply is what the page draws.
type Reply struct {
	HTML   string
	Notes  map[string]string // markup to show beside each field, and under "" for the whole form
	Speech string            // for a screen reader to announce
	Main   string            // the main variable
	Vars   []string

	Failed  bool
	Code    string // of the failure
	Invalid string // the field at fault

	Right bool // the answer that was checked is right
	Line  int  // the line of its working that does not follow, from 1

	// Progress is read as a reply too. It has either these, or the HTML of an answer whose steps are still to come.
	Done, Total int
	Long        bool // the work may take minutes
}

// encode writes a line of JSON and then the markup, which is long and would be slow to escape.
func (r Reply) encode() []byte {
	head := json.Append(nil, json.Object{}.With("notes", object(r.Notes)).With("invalid", r.Invalid).
		With("failed", r.Failed).With("code", r.Code).With("speech", r.Speech).With("main", r.Main).With("vars", list(r.Vars)).
		With("right", r.Right).With("line", r.Line))
	return append(append(head, '\n'), r.HTML...)
}

// DecodeReply reads a reply.
func DecodeReply(text string) Reply {
	head, markup, _ := strings.Cut(text, "\n")
	o, _ := json.Decode(head)
	return Reply{
		HTML: markup, Notes: stringMap(o.Get("notes")), Speech: o.String("speech"), Main: o.String("main"), Vars: stringList(o.Get("vars")),
		Failed: o.Get("failed") == true, Code: o.String("code"), Invalid: o.String("invalid"),
		Right: o.Get("right") == true, Line: o.Int("line"),
		Done: o.Int("done"), Total: o.Int("total"), Long: o.Get("long") == true,
	}
}

func object(values map[string]string) json.Object {
	o := json.Object{}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		o = o.With(name, values[name])
	}
	return o
}

func list(values []string) []any { return json.List(values, func(text string) any { return text }) }

func stringMap(value any) map[string]string {
	values := map[string]string{}
	o, _ := value.(json.Object)
	for _, field := range o {
		values[field.Name], _ = field.Value.(string)
	}
	return values
}

func stringList(value any) (values []string) {
	items, _ := value.([]any)
	for _, item := range items {
		text, _ := item.(string)
		values = append(values, text)
	}
	return values
}
