package request

import (
	"unicode/utf16"

	"eliminant/algebra/syntax"
	"eliminant/internal/excerpt"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/words"
)

// A Failure is an error or a warning, in no language yet.
type Failure struct {
	Code  string
	Key   string // of its wording
	Args  []any
	Field string // at fault, if one is
	Place *Place // within that field's text
	Offer *Offer
}

// A Place is a span of bytes in a text.
type Place struct {
	Text       string
	Start, End int
}

// An Offer is a nearby problem that would work.
type Offer struct {
	Key     string
	Args    []any
	Request Request
}

// Bad is a missing, mistyped or unknown value.
func Bad(field, key string, args ...any) *Failure {
	return &Failure{Code: "bad-request", Field: field, Key: key, Args: args}
}

// Undefined is a problem that has no answer.
func Undefined(field, key string, args ...any) *Failure {
	return &Failure{Code: string(syntax.Undefined), Field: field, Key: key, Args: args}
}

// TooLarge is a problem past a limit.
func TooLarge(field, key string, args ...any) *Failure {
	return &Failure{Code: string(syntax.TooLarge), Field: field, Key: key, Args: args}
}

// InternalCode is the code of a fault of ours.
const InternalCode = "internal"

// Internal is a fault of ours.
func Internal(cause string) *Failure {
	return &Failure{Code: InternalCode, Key: "request.internal", Args: []any{cause}}
}

// Unreadable is the failure for an error in the text of a field.
func Unreadable(field, text string, err *syntax.Error) *Failure {
	return &Failure{Code: string(err.Code), Field: field, Key: "input." + err.Reason, Args: texts(err.Details),
		Place: &Place{text, err.Start, err.End}}
}

// ReadingCode is the code of a warning that a text may not have been read as it was meant.
const ReadingCode = "reading"

// Slip is the warning for a likely slip in the text of a field.
func Slip(field, text string, w syntax.Warning) *Failure {
	return &Failure{Code: ReadingCode, Field: field, Key: "slip." + w.Reason, Args: texts(w.Details),
		Place: &Place{text, w.Start, w.End}}
}

func texts(details []string) []any { return json.List(details, func(text string) any { return text }) }

// Message words f.
func (f *Failure) Message(lang words.Lang) doc.Text { return lang.Text(f.Key, f.Args...) }

// JSON returns f as the API gives it. Offsets count UTF-16 units, as JavaScript's strings do.
func (f *Failure) JSON(lang words.Lang) json.Object {
	object := json.Object{}.With("code", f.Code).With("message", f.Message(lang).String())
	if f.Field != "" {
		object = object.With("field", f.Field)
	}
	if p := f.Place; p != nil {
		object = object.With("offset", units(p.Text[:p.Start])).With("length", units(p.Text[p.Start:p.End]))
	}
	if f.Offer != nil {
		object = object.With("suggestion", f.Offer.Request.JSON())
	}
	return object
}

// units counts the UTF-16 units of text.
func units(text string) (count int) {
	for _, r := range text {
		count += utf16.RuneLen(r)
	}
	return count
}

// Quoted shortens a user's text for a message.
func Quoted(text string) string { return excerpt.Of(text) }
