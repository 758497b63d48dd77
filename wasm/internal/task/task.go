package task

import (
	"cmp"
	"slices"

	"eliminant/wasm/internal/request"
)

// A Task is one value of a request's op. It is worded under title.<op>, lead.<op> and subtask.<op>.
// The words that ask for it in an exercise are under phrase.<op>.
type Task struct {
	Op         string
	Group      string   // names its tab, which opens on the first task of the group
	Fields     []string // the texts that state the problem
	Equations  bool     // those texts are equations
	Fraction   Fraction // whether f may be a fraction, with no g
	Methods    []Method // the first serves a request or a link that names none
	Opens      string   // the method on which the form starts a new problem, if that is not the first
	Numbers    string   // those of a request that names none, if they are not the rationals
	AnyModulus bool     // whether the modulus need not be prime
	Options    []string // the other fields of a request that it takes
	Eliminates bool     // whether the main variable is one to eliminate from f and g
	Examples   []Example

	dependsOnMain  bool   // another main variable gives another answer, so an unlikely one gets a warning
	takesEither    bool   // a text may as well be an equation as an expression, so "y =" is no label
	showsReduction bool   // its own steps reduce the problem modulo n
	strictModulus  bool   // as in the first release, an empty modulus is an error, and a composite one has its own wording
	whyRational    string // the key of the reason for which it takes no other numbers, if there is one to give
	methodModulo   string // serves in place of the first method when there is a modulus

	impliedBy shape // a text of this shape is for this task, if no word of it asks for one
	splits    bool  // it splits into factors or fractions, so an exercise may ask for that over ℝ and then over ℂ
	// operands picks what the task needs from the formulas of a whole exercise. If it is nil, they all serve.
	operands func([]piece) []piece
	// read stands in for reading f and g as polynomials, and for the check that they are there.
	read func(*job) *request.Failure
	run  func(*job) (outcome, *request.Failure)
}

// A Method is one value of a request's method. It is worded under method.<group>.<name>.
// If exercises ask for it, their words are under phrase.method.<name>.
type Method struct {
	Name       string
	HasNoSteps bool // it gives only the answer, so the page does not suggest it as another way to work a problem

	// tableauOrder gives the order of its matrix for operands of degrees m and n. It is nil if it has no matrix.
	tableauOrder func(m, n int) int
}

// An Example is a problem that the page offers. Its name is worded under example.<name>.
// If it names no method, it takes the one that the form opens on.
type Example struct {
	Name    string
	Request request.Request
}

type problem = request.Request

// ProblemFields lists the fields of a request that state a problem, in one task or another.
var ProblemFields = []string{"f", "g", "equations", "vars", "given"}

// The usual values of [Task.Fields].
var (
	justF = []string{"f"}
	fAndG = []string{"f", "g"}
)

// Takes reports whether t has the field or the option.
func (t Task) Takes(name string) bool {
	return slices.Contains(t.Fields, name) || slices.Contains(t.Options, name)
}

// Used returns r without what t has no use for. A form keeps the rest, for when the user goes back to another task.
func (t Task) Used(r request.Request) request.Request {
	for _, name := range slices.Concat(ProblemFields, []string{"order", "numbers", "modulus", "layout"}) {
		if !t.Takes(name) {
			*r.Field(name) = ""
		}
	}
	if r.Equations != "" {
		r.F, r.G = "", ""
	}
	return r
}

// Problem returns an example as the form opens it.
func (t Task) Problem(e Example) request.Request {
	r := e.Request
	r.Op, r.Method = t.Op, cmp.Or(r.Method, t.Opens)
	return r
}

// MethodNames lists the names of the methods of t.
func (t Task) MethodNames() (names []string) {
	for _, method := range t.Methods {
		names = append(names, method.Name)
	}
	return names
}

// FindMethod returns the method of t that has the name.
func (t Task) FindMethod(name string) (Method, bool) {
	i := slices.IndexFunc(t.Methods, func(method Method) bool { return method.Name == name })
	if i < 0 {
		return Method{}, false
	}
	return t.Methods[i], true
}

// HasMethod reports whether a method of t has the name.
func (t Task) HasMethod(name string) bool {
	_, found := t.FindMethod(name)
	return found
}

// Method returns the name of the method whose steps r gets, or "" if t has no choice of them.
func (t Task) Method(r request.Request) string {
	switch {
	case r.Method != "" || len(t.Methods) == 0:
		return r.Method
	case t.methodModulo != "" && r.Modulus != "":
		return t.methodModulo
	}
	return t.Methods[0].Name
}
