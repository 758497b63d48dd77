package task

import (
	"strings"

	"eliminant/wasm/internal/request"
)

// A piece is a field of a request, or a part of one.
type piece struct {
	field string
	start int // in bytes of the field
	text  string
}

// wholeOf returns all of a field as a piece.
func wholeOf(r request.Request, field string) piece { return piece{field, 0, *r.Field(field)} }

// part returns the piece for p.text[start:end].
func (p piece) part(start, end int) piece { return piece{p.field, p.start + start, p.text[start:end]} }

func textsOf(pieces []piece) []string {
	texts := make([]string, len(pieces))
	for i, p := range pieces {
		texts[i] = p.text
	}
	return texts
}

// piecesOf parts a field at the semicolons and line ends that are outside brackets, and leaves out what is blank.
func piecesOf(r request.Request, field string) []piece {
	whole := wholeOf(r, field)
	var pieces []piece
	start, depth := 0, 0
	for i, c := range []byte(whole.text + "\n") {
		switch {
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == '\n' || c == ';' && depth <= 0 && !strings.HasSuffix(whole.text[:i], `\`):
			if strings.TrimSpace(whole.text[start:i]) != "" {
				pieces = append(pieces, whole.part(start, i))
			}
			start, depth = i+1, 0
		}
	}
	return pieces
}

// place returns the place in its field of p.text[start:end].
func (j *job) place(p piece, start, end int) *request.Place {
	return &request.Place{Text: *j.Field(p.field), Start: p.start + start, End: p.start + end}
}

// failIn returns a failure that marks all of a piece.
func (j *job) failIn(p piece, failure *request.Failure) *request.Failure {
	start := len(p.text) - len(strings.TrimLeft(p.text, " \t\r\n"))
	failure.Field, failure.Place = p.field, j.place(p, start, start+len(strings.TrimSpace(p.text)))
	return failure
}
