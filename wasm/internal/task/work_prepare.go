package task

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// Layouts lists the values of a request's layout.
var Layouts = []string{string(explain.French), string(explain.English)}

// prepare checks a call and reads its polynomials.
func prepare(call request.Call, watcher Watcher) (Task, *job, *request.Failure) {
	t, failure := findAndCheck(call)
	if failure != nil {
		return t, nil, failure
	}
	j := &job{Call: call, watcher: watcher, reading: reading{task: t, reader: readerFor(t, call.Request)}}
	if failure := j.readOptions(); failure != nil {
		return t, nil, failure
	}
	if failure := j.readNumbers(); failure != nil {
		return t, nil, failure
	}
	if t.read != nil {
		failure = t.read(j)
	} else {
		failure = j.readPolynomials(t.Fields...)
	}
	if failure != nil {
		return t, nil, failure
	}
	j.Writer.Lang, j.Writer.Main = call.Language(), j.x
	return t, j, nil
}

// oneOf refuses a value that is neither empty nor known.
func oneOf(field, value string, known []string) *request.Failure {
	if value == "" || slices.Contains(known, value) {
		return nil
	}
	return request.Bad(field, "request.unknown", field, request.Quoted(value), strings.Join(known, ", "))
}

// findAndCheck returns the task of a call, and refuses the fields and the values that it does not take.
func findAndCheck(call request.Call) (Task, *request.Failure) {
	t, found := Find(call.Op)
	switch {
	case call.Op == "":
		return t, request.Bad("op", "request.missing", "op")
	case !found:
		ops := make([]string, len(All))
		for i, t := range All {
			ops[i] = t.Op
		}
		return t, oneOf("op", call.Op, ops)
	case call.Method != "" && t.Methods == nil:
		return t, request.Bad("method", "request.unused", "method", t.Op)
	case t.whyRational != "" && call.Modulus != "":
		return t, request.Bad("modulus", t.whyRational, "modulus")
	case t.whyRational != "" && (call.Numbers == "real" || call.Numbers == "complex"):
		return t, request.Bad("numbers", t.whyRational, "numbers")
	case call.Modulus != "" && !t.Takes("modulus"):
		return t, request.Bad("modulus", "request.unused", "modulus", t.Op)
	}
	return t, cmp.Or(
		oneOf("method", call.Method, t.MethodNames()),
		oneOf("layout", call.Layout, Layouts),
		oneOf("lang", call.Lang, []string{string(words.English), string(words.French)}),
	)
}

// readOptions reads the main variable and the order.
func (j *job) readOptions() *request.Failure {
	if j.Var != "" {
		x, isVariable := syntax.Variable(j.Var)
		if !isVariable {
			return request.Bad("var", "request.var", request.Quoted(j.Var))
		}
		j.x = x
	}
	if !j.task.Takes("order") {
		return nil
	}
	var err error
	j.order, err = strconv.Atoi(strings.TrimSpace(j.Order))
	switch {
	case j.Lacks("order"):
		return request.Bad("order", "request.missing", "order")
	case j.order > syntax.MaxDegree:
		return request.TooLarge("order", "limit.order")
	case err != nil || j.order < 0:
		return request.Bad("order", "request.order")
	}
	return nil
}

// DefaultLayout is the layout of long division that is taught in the language.
func DefaultLayout(lang words.Lang) string {
	if lang == words.French {
		return string(explain.French)
	}
	return string(explain.English)
}

// layout is that of the request, or else of its language.
func (j *job) layout() explain.Layout {
	if j.Layout != "" {
		return explain.Layout(j.Layout)
	}
	return explain.Layout(DefaultLayout(j.Language()))
}
