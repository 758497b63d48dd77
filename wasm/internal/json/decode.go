package json

import (
	"errors"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// ErrMalformed is the error for text that is not one JSON object.
var ErrMalformed = errors.New("json: not an object")

// maxDepth is the deepest nesting that is read, which bounds the recursion.
const maxDepth = 50

// Decode reads an object. It lets pass a few things that JSON forbids, such as the number 01 or a raw tab in a string.
func Decode(text string) (Object, error) {
	d := decoder{rest: text}
	object, isObject := d.value(0).(Object)
	d.skipSpaces()
	if d.failed || !isObject || d.rest != "" {
		return nil, ErrMalformed
	}
	return object, nil
}

// A decoder reads what is left of a text. Once it has failed, its results mean nothing.
type decoder struct {
	rest   string
	failed bool
}

func (d *decoder) skipSpaces() { d.rest = strings.TrimLeft(d.rest, " \t\r\n") }

func (d *decoder) accept(token string) (found bool) {
	d.skipSpaces()
	d.rest, found = strings.CutPrefix(d.rest, token)
	return found
}

func (d *decoder) expect(token string) {
	if !d.accept(token) {
		d.failed = true
	}
}

// items calls read for each item before the closing bracket.
func (d *decoder) items(closing string, read func()) {
	if d.accept(closing) {
		return
	}
	read()
	for !d.failed && d.accept(",") {
		read()
	}
	d.expect(closing)
}

func (d *decoder) value(depth int) any {
	switch {
	case depth > maxDepth:
		d.failed = true
		return nil
	case d.accept("{"):
		object := Object{}
		d.items("}", func() {
			d.expect(`"`)
			name := d.string()
			d.expect(":")
			object = append(object, Field{name, d.value(depth + 1)})
		})
		return object
	case d.accept("["):
		list := []any{}
		d.items("]", func() { list = append(list, d.value(depth+1)) })
		return list
	case d.accept(`"`):
		return d.string()
	case d.accept("true"):
		return true
	case d.accept("false"):
		return false
	case d.accept("null"):
		return nil
	}
	number := d.rest[:len(d.rest)-len(strings.TrimLeft(d.rest, "+-.0123456789eE"))]
	_, err := strconv.ParseFloat(number, 64)
	d.rest, d.failed = d.rest[len(number):], d.failed || errors.Is(err, strconv.ErrSyntax)
	return Number(number)
}

// string reads from after the opening quote.
func (d *decoder) string() string {
	var out []byte
	for !d.failed {
		end := 0
		for end < len(d.rest) && d.rest[end] != '"' && d.rest[end] != '\\' {
			end++
		}
		plain, rest := d.rest[:end], d.rest[end:]
		switch {
		case strings.HasPrefix(rest, `"`):
			d.rest = rest[1:]
			if out == nil {
				return plain
			}
			return string(append(out, plain...))
		case len(rest) < 2:
			d.failed = true
		default:
			d.rest = rest
			out = utf8.AppendRune(append(out, plain...), d.escape())
		}
	}
	return ""
}

// escape reads a backslash and what follows it. Two halves of a UTF-16 pair make one character.
func (d *decoder) escape() rune {
	if i := strings.IndexByte(`"\/bfnrt`, d.rest[1]); i >= 0 {
		d.rest = d.rest[2:]
		return rune("\"\\/\b\f\n\r\t"[i])
	}
	first, ok := codeUnit(d.rest)
	if !ok {
		d.failed = true
		return 0
	}
	d.rest = d.rest[len(`\u0000`):]
	if second, ok := codeUnit(d.rest); ok && utf16.DecodeRune(first, second) != utf8.RuneError {
		d.rest = d.rest[len(`\u0000`):]
		return utf16.DecodeRune(first, second)
	}
	return first
}

// codeUnit reads the \uXXXX that text starts with.
func codeUnit(text string) (rune, bool) {
	if len(text) < len(`\u0000`) || !strings.HasPrefix(text, `\u`) {
		return 0, false
	}
	unit, err := strconv.ParseUint(text[2:6], 16, 16)
	return rune(unit), err == nil
}
