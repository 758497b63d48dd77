// Package json reads and writes the little JSON that the app needs. It stands in for encoding/json,
// whose reflection would add a tenth to the download.
package json

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"eliminant/algebra/fault"
)

// An Object keeps its fields in order. A value is nil, a bool, an int, a string, a [Number], a [Plain],
// a []any or an Object.
type Object []Field

// A Field is one name and value of an object.
type Field struct {
	Name  string
	Value any
}

// A Number is a number in JSON's own spelling, so that no digit is lost.
type Number string

// A Plain is a string that is appended only when it is written, and has no character to escape.
type Plain func(out []byte) []byte

// With returns o with one more field.
func (o Object) With(name string, value any) Object {
	return append(slices.Clip(o), Field{name, value})
}

// Get returns the value of the last field with the name, or nil.
func (o Object) Get(name string) any {
	for _, field := range slices.Backward(o) {
		if field.Name == name {
			return field.Value
		}
	}
	return nil
}

// String returns a field's value if it is a string, and otherwise "".
func (o Object) String(name string) string {
	text, _ := o.Get(name).(string)
	return text
}

// Int returns a decoded field's value if it is a whole number, and otherwise 0.
func (o Object) Int(name string) int {
	number, _ := o.Get(name).(Number)
	n, _ := strconv.Atoi(string(number))
	return n
}

// List returns the JSON list of value(item) for each of items.
func List[T any](items []T, value func(T) any) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = value(item)
	}
	return list
}

// Append appends value as JSON to out.
func Append(out []byte, value any) []byte {
	switch v := value.(type) {
	case nil:
		return append(out, "null"...)
	case bool:
		return strconv.AppendBool(out, v)
	case int:
		return strconv.AppendInt(out, int64(v), 10)
	case Number:
		return append(out, v...)
	case string:
		return appendString(out, v)
	case Plain:
		return append(v(append(out, '"')), '"')
	case []any:
		out = append(out, '[')
		for i, item := range v {
			if i > 0 {
				out = append(out, ',')
			}
			out = Append(out, item)
		}
		return append(out, ']')
	case Object:
		out = append(out, '{')
		for i, field := range v {
			if i > 0 {
				out = append(out, ',')
			}
			out = Append(append(appendString(out, field.Name), ':'), field.Value)
		}
		return append(out, '}')
	}
	panic(fault.Internal{Package: "json", Problem: "a value has a type that cannot be written"})
}

func appendString(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(slices.Grow(out, len(text)+2), '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r < ' ':
			out = append(out, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}
