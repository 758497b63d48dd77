package task

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/request"
)

// reading is what a job knows of its texts.
type reading struct {
	task     Task
	reader   syntax.Reader
	exercise *exercise      // if the fields were taken from a whole one
	typed    []*syntax.Expr // f and g as they were written, or the one fraction that gave both
}

// readerFor returns a reader of the numbers and the kind of text that a request for t may hold.
func readerFor(t Task, r request.Request) syntax.Reader {
	var reader syntax.Reader
	if r.Modulus == "" {
		numbers := cmp.Or(r.Numbers, t.Numbers)
		reader.Imaginary = numbers == "complex"
		reader.Irrational = numbers == "complex" || numbers == "real"
	}
	switch {
	case t.Takes("vars"):
		reader.Expects = syntax.Relations
	case t.Equations && (t.Takes("g") || t.Takes("equations")):
		reader.Expects = syntax.Equations
	case !t.takesEither:
		reader.Expects = syntax.Expressions
	}
	reader.Fractions = t.isWholeFraction(r)
	for name := range strings.SplitSeq(r.Var+","+r.Vars, ",") {
		if name, ok := syntax.Variable(name); ok {
			reader.Unknowns = append(reader.Unknowns, name)
		}
	}
	return reader
}

// Preview lays out how a text of r is read, and reports whether it can be. A list is a polynomial in listVariable.
func Preview(r request.Request, text, listVariable string) (typeset.Formula, bool) {
	const longestOther = 4000 // A longer text is not read again at each key that is typed in this one.
	t, _ := Find(r.Op)
	reader := readerFor(t, r)
	if t.Equations {
		reader.Expects = max(reader.Expects, syntax.Equations) // so that a lone equation keeps its two sides
	}
	var others []string
	for _, p := range append(piecesOf(r, "equations"), wholeOf(r, "f"), wholeOf(r, "g")) {
		if p.text != text && len(p.text) <= longestOther && t.Takes(p.field) {
			others = append(others, p.text)
		}
	}
	formula, err := reader.Preview(text, listVariable, others...)
	return formula, err == nil
}

// read reads pieces as the texts of one problem, and notes their warnings. All are measured before any is expanded.
func (j *job) read(pieces ...piece) ([]*syntax.Expr, *request.Failure) {
	exprs, failed, err := j.reader.ReadAll(textsOf(pieces)...)
	if unreadable, ok := errors.AsType[*syntax.Error](err); ok {
		return nil, j.unreadable(pieces, failed, unreadable)
	}
	j.warnOf(pieces, exprs)
	for _, expr := range exprs {
		j.foresee(expansionTime(expr.Size))
	}
	return exprs, nil
}

// readPieces reads pieces and expands them. It sets the main variable, if the request names none.
// A list of coefficients takes its unknown from the other polynomials.
func (j *job) readPieces(pieces ...piece) ([]poly.Poly, *request.Failure) {
	exprs, failure := j.read(pieces...)
	if failure != nil {
		return nil, failure
	}
	j.typed = exprs
	ps := make([]poly.Poly, len(exprs))
	for i, expr := range exprs {
		if !expr.IsList() {
			ps[i] = expr.Poly("")
		}
	}
	hasList := slices.ContainsFunc(exprs, (*syntax.Expr).IsList)
	if main := numbers.MainVar(ps...); !hasList || poly.IsUnknown(main) {
		j.x = cmp.Or(j.x, main)
	}
	j.x = cmp.Or(j.x, "x")
	for i, expr := range exprs {
		if expr.IsList() {
			ps[i] = expr.Poly(j.x)
		}
	}
	if len(numbers.Vars(ps...)) > syntax.MaxVars {
		return nil, request.TooLarge(pieces[len(pieces)-1].field, "limit.variables")
	}
	j.unreduced = ps
	return j.admit(pieces, ps...)
}

// readPolynomials sets f, g and the main variable.
func (j *job) readPolynomials(fields ...string) *request.Failure {
	if j.reader.Fractions && !j.Lacks("f") {
		return j.readFraction()
	}
	var pieces []piece
	for _, field := range fields {
		if j.Lacks(field) {
			return request.Bad(field, "request.missing", field)
		}
		pieces = append(pieces, wholeOf(j.Request, field))
	}
	ps, failure := j.readPieces(pieces...)
	if failure != nil {
		return failure
	}
	j.f = ps[0]
	if len(ps) > 1 {
		j.g = ps[1]
	}
	j.warnOfMain()
	return nil
}
