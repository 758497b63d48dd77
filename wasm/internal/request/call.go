package request

import (
	"math"
	"strconv"

	"eliminant/wasm/internal/json"
)

// A Call is a request made through Eliminant.compute, or by the page.
type Call struct {
	Request
	Steps      bool
	ForPage    bool        // its form has every field, empty or not, and it wants only the document
	AnswerOnly bool        // the document needs no steps
	Answers    []string    // a student's, to be marked; nil if there are none
	given      json.Object // the fields as the caller sent them
}

// Lacks reports whether a program left the field out.
func (c Call) Lacks(name string) bool { return !c.ForPage && !c.Gave(name) }

// Gave reports whether the caller gave the field at all, which an empty text does not tell.
func (c Call) Gave(name string) bool { return c.given.Get(name) != nil }

// Asking returns the call that asks for r in the way that c asks.
func (c Call) Asking(r Request) Call {
	c.Request, c.given = r, r.JSON()
	return c
}

// Decode reads a call and checks the types of its fields. After a failure, the call still has its language.
// Fields that it does not know are ignored, so that a program may keep its own beside them.
func Decode(text string) (Call, *Failure) {
	object, err := json.Decode(text)
	if err != nil {
		return Call{}, Bad("", "request.not-object")
	}
	call := Call{Request: Request{Lang: object.String("lang")}, given: object}
	for _, name := range Names {
		switch value := object.Get(name); {
		case value == nil:
		case name == "order":
			number, _ := value.(json.Number)
			order, err := strconv.ParseFloat(string(number), 64)
			if err != nil || order != math.Trunc(order) {
				return call, Bad(name, "request.order")
			}
			call.Order = strconv.FormatFloat(order, 'f', 0, 64)
		default:
			text, isText := value.(string)
			if !isText {
				return call, Bad(name, "request.not-string", name)
			}
			*call.Field(name) = text
		}
	}
	steps, isBool := object.Get("steps").(bool)
	if !isBool && call.Gave("steps") {
		return call, Bad("steps", "request.not-boolean")
	}
	call.Steps = steps
	var failure *Failure
	call.Answers, failure = answersIn(object.Get("answer"))
	return call, failure
}

// answersIn reads the field answer, which is a string or a list of them that is not empty.
func answersIn(value any) (answers []string, failure *Failure) {
	items, isList := value.([]any)
	if !isList && value != nil {
		items = []any{value}
	}
	for _, item := range items {
		text, isText := item.(string)
		if !isText {
			return nil, Bad("answer", "unread.not-text")
		}
		answers = append(answers, text)
	}
	if isList && answers == nil {
		return nil, Bad("answer", "unread.not-text")
	}
	return answers, nil
}
