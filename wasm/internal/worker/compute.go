package worker

import (
	"cmp"
	"slices"

	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// compute answers a request of the API.
func (w *Worker) compute(body string) (response []byte) {
	call, failure := request.Decode(body)
	refusal := func(f *request.Failure) []byte {
		return json.Append(nil, json.Object{}.With("ok", false).With("error", f.JSON(call.Language())))
	}
	defer guard(func(f *request.Failure) { response = refusal(f) })
	if failure != nil {
		return refusal(failure)
	}
	answer, failure := w.respond(call)
	if failure != nil {
		return refusal(failure)
	}
	return json.Append(nil, answer)
}

// respond returns the response to a call that succeeds.
func (w *Worker) respond(call request.Call) (json.Object, *request.Failure) {
	solved, failure := task.Run(call, task.Watcher{Progress: w.progress, Long: w.announceLong})
	if failure != nil {
		return nil, failure
	}
	lang := call.Language()
	if call.Answers != nil {
		verdict, failure := verdictOn(*cmp.Or(solved.ReadAs, &call.Request), call.Answers, lang)
		if failure != nil {
			return nil, failure
		}
		solved.Result = solved.Result.With("verdict", verdict)
	}
	warnings := json.List(solved.Warnings, func(f *request.Failure) any { return f.JSON(lang) })
	response := json.Object{}.With("ok", true).With("result", solved.Result).With("warnings", warnings)
	if solved.ReadAs != nil {
		response = response.With("request", solved.ReadAs.JSON())
	}
	if d := solved.Document; call.Steps {
		response = response.With("worked", json.Object{}.
			With("html", render.String((&render.HTML{Lang: lang}).Document(d, true))).
			With("latex", render.Exporter{Format: render.LaTeX, Lang: lang}.Document(d)).
			With("markdown", render.Exporter{Format: render.Markdown, Lang: lang}.Document(d)))
	}
	return response, nil
}

// verdictOn marks the answer that a program gave with its request.
func verdictOn(r request.Request, answers []string, lang words.Lang) (json.Object, *request.Failure) {
	e := practice.Exercise{Request: r}
	verdict, failure := e.Check(answers)
	if failure != nil {
		if failure.Field == "" || slices.Contains(e.Blanks(), failure.Field) {
			failure.Field = "answer"
		}
		return nil, failure
	}
	object := json.Object{}.With("right", verdict.IsRight()).With("message", verdict.Message(lang).String())
	if verdict.Line > 0 {
		object = object.With("line", verdict.Line)
	}
	return object, nil
}
