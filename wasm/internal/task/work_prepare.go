package task

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/request"
)

// Layouts lists the values of a request's layout.
var Layouts = []string{string(explain.French), string(explain.English)}

// prepare checks a call and reads its polynomials.
func prepare(call request.Call) (Task, *job, *request.Failure) {
	t, failure := check(call)
	if failure != nil {
		return t, nil, failure
	}
	j := &job{Call: call, reading: reading{task: t, reader: readerFor(t, call.Request)}}
	if failure := j.readOptions(t); failure != nil {
		return t, nil, failure
	}
	if failure := j.readNumbers(t); failure != nil {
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

func oneOf(field, value string, known []string) *request.Failure {
	if value == "" || slices.Contains(known, value) {
		return nil
	}
	return request.Bad(field, "request.unknown", field, request.Quoted(value), strings.Join(known, ", "))
}

func check(call request.Call) (Task, *request.Failure) {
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
	return t, cmp.Or(oneOf("method", call.Method, t.MethodNames()), oneOf("layout", call.Layout, Layouts), oneOf("lang", call.Lang, []string{"en", "fr"}))
}

func (j *job) readOptions(t Task) *request.Failure {
	if j.Var != "" {
		var ok bool
		if j.x, ok = syntax.Variable(j.Var); !ok {
			return request.Bad("var", "request.var", request.Quoted(j.Var))
		}
	}
	if !t.Takes("order") {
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
