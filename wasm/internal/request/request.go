// Package request holds a problem as the API and the page state it, and the ways in which one can fail.
package request

import (
	"slices"
	"strconv"

	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/words"
)

// A Request is a problem. Every field is text as it was given, and is checked when the problem is run.
type Request struct {
	Op, F, G, Equations, Vars, Given, Problem          string
	Var, Method, Order, Numbers, Modulus, Layout, Lang string
}

// Names lists the fields, in the order in which links have them.
var Names = []string{"op", "f", "g", "equations", "vars", "given", "problem",
	"var", "method", "order", "numbers", "modulus", "layout", "lang"}

// Field returns the field with the name, or nil.
func (r *Request) Field(name string) *string {
	fields := []*string{&r.Op, &r.F, &r.G, &r.Equations, &r.Vars, &r.Given, &r.Problem,
		&r.Var, &r.Method, &r.Order, &r.Numbers, &r.Modulus, &r.Layout, &r.Lang}
	if i := slices.Index(Names, name); i >= 0 {
		return fields[i]
	}
	return nil
}

// Language returns the language to answer in.
func (r Request) Language() words.Lang { return words.Of(r.Lang) }

// JSON returns the fields of r that are not empty, as a program would send them.
func (r Request) JSON() json.Object {
	object := json.Object{}
	for _, name := range Names {
		text := *r.Field(name)
		if order, err := strconv.Atoi(text); name == "order" && err == nil {
			object = object.With(name, order)
		} else if text != "" {
			object = object.With(name, text)
		}
	}
	return object
}
