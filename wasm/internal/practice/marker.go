package practice

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// A Verdict says whether an answer is right, or how it is wrong. It is worded under Key.
type Verdict struct {
	Key  string
	Args []any
	Line int // the first of several lines that does not follow, from 1
}

// Right is the key of the verdict on a right answer.
const Right = "verdict.right"

func verdict(key string, args ...any) Verdict { return Verdict{Key: key, Args: args} }

// IsRight reports whether the answer was right.
func (v Verdict) IsRight() bool { return v.Key == Right }

// Message words the verdict.
func (v Verdict) Message(lang words.Lang) doc.Text {
	args := slices.Clone(v.Args)
	for i, arg := range args {
		if inner, isWording := arg.(Verdict); isWording {
			args[i] = inner.Message(lang)
		}
	}
	if v.Line > 0 {
		return lang.Text("verdict.line", v.Line, lang.Text(v.Key, args...))
	}
	return lang.Text(v.Key, args...)
}

// firstFault returns the first of the verdicts that is not right, if there is one.
func firstFault(verdicts ...Verdict) Verdict {
	for _, v := range verdicts {
		if !v.IsRight() {
			return v
		}
	}
	return verdict(Right)
}

// A marker reads one student's answer, in the numbers of the problem and whatever others the answer brings.
// Text that it cannot read ends the marking at once, by a panic with a *request.Failure that Check recovers.
//
// Each irrational number that it reads makes its field larger, and its arithmetic slower. So a part of an answer that
// need not be compared with the others is read by a copy of the marker.
type marker struct {
	task.Stated
	numbers.System // the problem's numbers, with those that have been read since

	exercise Exercise
	result   json.Object // the engine's
	letters  []string    // those that an answer may hold
	answers  []string
	doubts   *[]*request.Failure // about text that may have been meant otherwise; copies of the marker share them
}

// Check judges the answers, one for each of the blanks. It fails if one cannot be read, on the field of that blank,
// or if the problem has no answer to give. A wrong answer that may have been meant otherwise counts as unreadable.
func (e Exercise) Check(answers []string) (Verdict, *request.Failure) {
	if !Takes(e.Op) {
		return Verdict{}, request.Bad("", "request.unused", "answer", e.Op)
	}
	var doubts []*request.Failure
	v, failure := catching(func() Verdict {
		result := compute(e.Request)
		stated, failure := e.state(result)
		if failure != nil {
			panic(failure)
		}
		m := &marker{Stated: stated, System: stated.Numbers, exercise: e, result: result, answers: answers, doubts: &doubts}
		m.letters = e.Letters()
		m.allowLetters(m.F, m.G, poly.Var(m.X))
		m.allowLetters(m.Equations...)
		return subjects[e.Op].mark(m, m.blanks())
	})
	if failure == nil && !v.IsRight() && len(doubts) > 0 {
		return Verdict{}, doubts[0]
	}
	return v, failure
}

// catching returns the verdict of mark, or the failure that ended it.
func catching(mark func() Verdict) (v Verdict, failure *request.Failure) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *request.Failure:
			failure = cause
		default:
			panic(cause)
		}
	}()
	return mark(), nil
}

// allowLetters lets an answer hold the letters of ps.
func (m *marker) allowLetters(ps ...poly.Poly) {
	for _, name := range numbers.Vars(ps...) {
		if !slices.Contains(m.letters, name) {
			m.letters = append(m.letters, name)
		}
	}
}

// blanks returns a text for each blank.
func (m *marker) blanks() (spans []span) {
	names := m.exercise.Blanks()
	for i, answer := range m.answers {
		spans = append(spans, span{blank: i, text: answer})
		if len(answer) > longestAnswer {
			panic(request.TooLarge(m.field(i), "unread.too-long", longestAnswer))
		}
	}
	if len(spans) == 1 && len(names) == 2 {
		spans = inTwo(spans[0], names[1])
	}
	if len(spans) != len(names) {
		panic(request.Bad(names[0], "unread.count", len(names)))
	}
	return spans
}

// inTwo parts a text that answers two blanks, as "Q = x + 1, R = 3" does. The second blank has the given name,
// and the text may come to it first if it labels it by its initial.
func inTwo(answer span, second string) []span {
	answer = answer.plain()
	if sides := answer.sides(); len(sides) > 0 && last(sides).isList() {
		answer, _ = last(sides).inside()
	}
	spans := answer.split(";", ",", "\n", "and", "et", "remainder", "reste")
	if len(spans) == 1 && second == "remainder" {
		spans = append(answer.split(" R ", " r "), span{})[:2] // with no remainder, it may be Q + R/g
	}
	if len(spans) == 2 && spans[0].hasAt(0, second[:1]) && len(spans[0].sides()) > 1 {
		slices.Reverse(spans)
	}
	return spans
}

// lines returns the lines of an answer, and refuses it if it has none.
func (m *marker) lines(answer span) []line {
	lines := answer.lines()
	if len(lines) == 0 {
		m.refuse(answer, "unread.empty")
	}
	return lines
}

func last[T any](items []T) T { return items[len(items)-1] }

// longestAnswer is in bytes.
const longestAnswer = 50_000

// field names the blank at a place.
func (m *marker) field(blank int) string {
	names := m.exercise.Blanks()
	return names[min(blank, len(names)-1)]
}

// placed puts a failure on a part of s.
func (m *marker) placed(f *request.Failure, s span, start, end int) *request.Failure {
	f.Field, f.Offer = m.field(s.blank), nil
	f.Place = &request.Place{Text: m.answers[s.blank], Start: s.start + start, End: s.start + end}
	return f
}

// original returns s as it was typed.
func (m *marker) original(s span) string { return m.answers[s.blank][s.start : s.start+len(s.text)] }

// refuse ends the marking, because s cannot be read.
func (m *marker) refuse(s span, key string, args ...any) {
	panic(m.placed(&request.Failure{Code: string(syntax.Malformed), Key: key, Args: args}, s, 0, len(s.text)))
}

// compute returns the engine's result for a request. A failure ends the marking.
func compute(r request.Request) json.Object {
	r.Method = ""
	solved, failure := task.Run(request.Call{Request: r, ForPage: true}, task.Watcher{})
	if failure != nil {
		panic(failure)
	}
	return decoded(solved.Result)
}

// decoded turns the values of a result, some of which only know how to write themselves, into strings, lists and objects.
func decoded(result json.Object) json.Object {
	object, _ := json.Decode(string(json.Append(nil, result)))
	return object
}
