package task

import (
	"slices"
	"strings"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

// prepareAny is [prepare] for a call that may hold a whole exercise, in its field problem or in any other.
func prepareAny(call request.Call, watcher Watcher) (Task, *job, *request.Failure) {
	if call.Problem != "" || call.Gave("problem") && call.F == "" {
		if len(call.Problem) > syntax.MaxTextBytes {
			return Task{}, nil, request.TooLarge("problem", "input.text-length")
		}
		e := understand(call.Request, "problem")
		if e.fault != nil {
			return Task{}, nil, e.faultWithGuess(call)
		}
		return e.prepare(call, watcher)
	}
	t, j, failure := prepare(call, watcher)
	field := fieldInDoubt(t, call, j, failure)
	if field == "" {
		return t, j, failure
	}
	e := understand(call.Request, field)
	switch {
	case e.fault != nil && len(e.asked) > 0:
		return t, nil, e.faultWithGuess(call)
	case e.fault != nil || !e.hasWords && !e.isWorthMoving(call.Request, field):
		return t, j, failure
	case e.keepsOtherFields(call.Request):
		return e.prepare(call, watcher)
	}
	if failure == nil || e.hasWords {
		failure = &request.Failure{Code: string(syntax.Malformed), Field: field, Key: "problem.elsewhere"}
	}
	failure.Offer = e.offer(call)
	return t, nil, failure
}

// faultWithGuess returns the fault of e, with an offer of what the text says without its unknown words.
// That is only offered, since such a word may change the question, as "derivative" would.
func (e *exercise) faultWithGuess(call request.Call) *request.Failure {
	if e.fault.Key != "problem.word" {
		return e.fault
	}
	if guess := scan(e.whole, true).setOut(call.Request, e.whole.field); guess.fault == nil {
		e.fault.Offer = guess.offer(call)
		e.fault.Offer.Key = "problem.without-words"
	}
	return e.fault
}

// fieldInDoubt returns the field that may hold more than its formula, given how it was read, or "".
func fieldInDoubt(t Task, call request.Call, j *job, failure *request.Failure) (field string) {
	switch {
	case failure == nil && call.Equations != "":
		field = "equations" // which are read only as the task runs
	case failure == nil:
		if i := slices.IndexFunc(j.warnings, func(w *request.Failure) bool { return w.Key == "slip.word" }); i >= 0 {
			field = j.warnings[i].Field
		}
	case t.Op == "" || failure.Code == string(syntax.TooLarge):
	case failure.Field == "g" && strings.TrimSpace(call.G) == "":
		field = "f"
	case failure.Place != nil:
		field = failure.Field
	}
	if !mayHoldExercise(call.Request, field) {
		return ""
	}
	return field
}

// keepsOtherFields reports whether e is for the task of r, and loses nothing that r holds outside the exercise.
func (e *exercise) keepsOtherFields(r request.Request) bool {
	arranged := e.request(r)
	return arranged.Op == r.Op && !slices.ContainsFunc(textFields, func(field string) bool {
		text := *r.Field(field)
		return field != e.whole.field && strings.TrimSpace(text) != "" && text != *arranged.Field(field)
	})
}

// offer offers e as it is set out. Only the page gets a method that was not asked for.
func (e *exercise) offer(call request.Call) *request.Offer {
	r := forTask(call.Request, e.task)
	if !call.ForPage && r.Method != call.Method {
		r.Method = ""
	}
	title := r.Language().Text("title." + e.task.Op)
	return &request.Offer{Key: "fix.arrange", Args: []any{title}, Request: e.request(r)}
}

// prepare reads the formulas of e in the fields that they were set out in.
func (e *exercise) prepare(call request.Call, watcher Watcher) (Task, *job, *request.Failure) {
	arranged := e.request(call.Request)
	if arranged.Op != call.Op && call.Op != "" && !e.task.HasMethod(arranged.Method) {
		arranged.Method = "" // which was meant for the other task
	}
	t, j, failure := prepare(call.Asking(arranged), watcher)
	if failure != nil {
		return t, nil, e.relocated(failure)
	}
	j.exercise = e
	if e.whole.field != "problem" && e.hasWords {
		warning := &request.Failure{Code: request.ReadingCode, Field: e.whole.field, Key: "slip.exercise", Offer: e.offer(call)}
		j.warnings = append(j.warnings, warning)
	}
	return t, j, nil
}

// restate adds to the outcome of e the request that it was read as, and moves its remarks to e's own field.
func (e *exercise) restate(readAs request.Request, solved Solved, failure *request.Failure) (Solved, *request.Failure) {
	if failure != nil {
		return solved, e.relocated(failure)
	}
	solved.ReadAs, solved.Warnings = &readAs, slices.Clone(solved.Warnings)
	for i, warning := range solved.Warnings {
		if warning.Key != "slip.exercise" {
			solved.Warnings[i] = e.relocated(warning)
		}
	}
	return solved, nil
}

// relocated returns a failure in a field that was taken from e, as one in the field of e.
func (e *exercise) relocated(f *request.Failure) *request.Failure {
	pieces := e.texts[f.Field]
	if len(pieces) == 0 || pieces[0].field != e.whole.field {
		return f
	}
	moved := *f
	moved.Field = e.whole.field
	if f.Place != nil {
		start, end := e.origin(f.Field, *f.Place)
		text := e.whole.text
		moved.Place = &request.Place{Text: text, Start: min(start, len(text)), End: min(max(start, end), len(text))}
	}
	return &moved
}
