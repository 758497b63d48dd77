package syntax

import (
	"strconv"
	"strings"

	"eliminant/internal/order"
)

// A Code is a kind of error.
type Code string

// The kinds of error.
const (
	Malformed     Code = "syntax"
	Ambiguous     Code = "ambiguous"
	NotPolynomial Code = "not-polynomial"
	Undefined     Code = "undefined"
	TooLarge      Code = "too-large"
)

// An Error says why text could not be read, and where.
type Error struct {
	Code       Code
	Reason     string   // names the cause, such as "unclosed-bracket"
	Start, End int      // in bytes of the text
	Details    []string // the text at fault, or the two readings of ambiguous text
	Fix        *Fix     // if the meaning can be guessed
}

func (e *Error) Error() string {
	text := string(e.Code) + ": " + strings.ReplaceAll(e.Reason, "-", " ") + " at byte " + strconv.Itoa(e.Start)
	if len(e.Details) > 0 {
		text += ": " + strings.Join(e.Details, " or ")
	}
	return text
}

// A Warning points at text that was read by the rules but may be a slip.
type Warning struct {
	Reason     string // names the slip, such as "fraction-times"
	Start, End int    // in bytes of the text
	Details    []string
	Fix        *Fix // gives the other reading, if one can be guessed
}

// A Fix rewrites a text so that it says what was probably meant.
type Fix struct {
	Action  string // names what it does, such as "one-name"
	Details []string
	Edits   []Edit
}

// An Edit puts Text in place of the bytes from Start to End.
type Edit struct {
	Start, End int
	Text       string
}

// Apply returns text with the edits made, or unchanged if f is nil. An edit that repeats or overlaps an earlier one,
// or lies outside text, is left out.
func (f *Fix) Apply(text string) string {
	if f == nil {
		return text
	}
	var out strings.Builder
	var last Edit
	at := 0
	for _, edit := range order.Sorted(f.Edits, func(a, b Edit) int { return a.Start - b.Start }) {
		if edit != last && at <= edit.Start && edit.Start <= edit.End && edit.End <= len(text) {
			out.WriteString(text[at:edit.Start] + edit.Text)
			at, last = edit.End, edit
		}
	}
	return out.String() + text[at:]
}
