package task

import (
	"fmt"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// A Watcher hears from a request while it runs. Any function may be nil.
type Watcher struct {
	Progress progress.Observer
	// Answered gets the document without its steps, if those take a while.
	Answered func(Solved)
	// Long is called before work that may take minutes.
	Long func()
}

// Solved is a request that succeeded.
type Solved struct {
	Result   json.Object
	Warnings []*request.Failure
	Document doc.Document // only with steps
	Main     string       // the main variable
	Vars     []string
	ReadAs   *request.Request // the fields that a whole exercise was read as
}

// A job is a request that has been checked and read.
type job struct {
	request.Call
	explain.Writer
	reading
	coefficients
	watcher  Watcher
	f, g     poly.Poly // the operands, reduced in the job's numbers
	x        string    // the main variable
	order    int       // of an ascending division
	warnings []*request.Failure
}

// An outcome is what a task has found so far.
type outcome struct {
	result json.Object
	answer func() explain.Answer // is called only if a document is wanted
	// classical runs the method itself, if there is one, and compares it with the engine. It is called for
	// steps, and for a request that names a method. It may add to result, and returns how to tell the steps.
	classical func(result *json.Object) (steps func() []doc.Block)
	// followsSteps says that the answer takes the form in which the steps end, so it is written again after them.
	followsSteps bool
}

// Run answers a call. Calls must not overlap.
func Run(call request.Call, watcher Watcher) (solved Solved, failure *request.Failure) {
	defer func() {
		progress.Observe(nil)
		if cause := recover(); cause != nil {
			solved, failure = Solved{}, request.Internal(fmt.Sprint(cause))
		}
	}()
	progress.Observe(watcher.Progress)
	_, j, failure := prepareAny(call, watcher)
	if failure != nil {
		return Solved{}, failure
	}
	if j.exercise != nil {
		defer func() { solved, failure = j.exercise.restate(j.Request, solved, failure) }()
	}
	out, failure := j.task.run(j)
	if failure != nil {
		return Solved{}, failure
	}
	solved = Solved{Result: out.result, Warnings: j.warnings, Main: j.x, Vars: numbers.Vars(j.f, j.g)}
	if j.Steps {
		solved.Document = j.document(out.answer(), solved.Vars)
	}
	if out.classical == nil || j.AnswerOnly || !j.Steps && j.Method == "" {
		return solved, nil
	}
	j.addSteps(&solved, out)
	steps := j.withReduction(solved.Document.Steps)
	if j.Steps && out.followsSteps {
		solved.Document = j.document(out.answer(), solved.Vars)
	}
	solved.Document.Steps = steps
	solved.Warnings = j.warnings
	return solved, nil
}

// method returns the method whose steps the job gets, whether or not the request names it.
func (j *job) method() Method {
	method, _ := j.task.FindMethod(j.task.Method(j.Request))
	return method
}

// document sets out the problem and its answer.
func (j *job) document(a explain.Answer, vars []string) doc.Document {
	t := j.task
	d := doc.Document{Title: a.Title, Given: a.Given, Answer: a.Answer, Check: a.Check}
	if d.Title == nil {
		d.Title = j.Language().Text("title." + t.Op)
	}
	if d.Given == nil {
		d.Given = j.Writer.Given([]poly.Poly{j.f, j.g}[:len(t.Fields)]...)
	}
	d.Given = append(d.Given, j.Setting(j.f, j.g)...)
	if len(vars) > 1 && !t.Equations {
		d.Given = append(d.Given, j.Para("given.main", j.x))
	}
	d.Check = j.Readable(d.Check, func(live doc.Live) doc.Live { return live })
	if !j.ForPage { // the page shortens what it draws, and its downloads are whole
		d.Given, d.Answer = j.Abridged(d.Given), j.Abridged(d.Answer)
	}
	return d
}

// text is p as a result gives it.
func (j *job) text(p poly.Poly) any { return j.textIn(j.numbers, p) }

func (j *job) texts(ps []poly.Poly) any { return json.List(ps, j.text) }

func (j *job) matrix(rows [][]poly.Poly) any { return json.List(rows, j.texts) }

// withOver adds the denominator in the parameters, where there is one.
func (j *job) withOver(object json.Object, over poly.Poly) json.Object {
	if over.IsOne() {
		return object
	}
	return object.With("over", j.text(over))
}

// readySteps returns steps that need no more work.
func readySteps(blocks ...doc.Block) func() []doc.Block { return func() []doc.Block { return blocks } }
