package ui

import (
	"strings"
	"testing"

	"eliminant/wasm/internal/scorm"
	"eliminant/wasm/internal/worker"
)

// A fakeHost holds timers and questions until the test lets them go.
type fakeHost struct {
	regions, texts map[string]string
	history        []string
	timers         []*func()
	questions      []*Question
	worker         worker.Worker
	blocksCopy     bool
	stored         map[string]string // nil if storage is not allowed
	course         scorm.API
}

func (h *fakeHost) Draw(region, markup string)     { h.regions[region] = markup }
func (h *fakeHost) SetText(field, text string)     { h.texts[field] = text }
func (h *fakeHost) Select(string)                  {}
func (h *fakeHost) Describe(_, _, _ string)        {}
func (h *fakeHost) Reveal(string)                  {}
func (h *fakeHost) Renew(region, markup string)    { h.Draw(region, markup) }
func (h *fakeHost) Print()                         {}
func (h *fakeHost) PageStyles() string             { return "" }
func (h *fakeHost) Copy(_ string, done func(bool)) { done(!h.blocksCopy) }

func (h *fakeHost) SingleFile(link string, done func(string)) { done("<p>" + link) }
func (h *fakeHost) Recall(key string) string                  { return h.stored[key] }
func (h *fakeHost) Course(func()) scorm.API                   { return h.course }

func (h *fakeHost) Keep(key, text string) bool {
	if h.stored != nil {
		h.stored[key] = text
	}
	return h.stored != nil
}

func (h *fakeHost) Address(link string, push bool) {
	if !push {
		h.history = h.history[:len(h.history)-1]
	}
	h.history = append(h.history, link)
}

func (h *fakeHost) After(_ int, f func()) func() {
	h.timers = append(h.timers, &f)
	return func() { f = nil }
}

func (h *fakeHost) Ask(q Question) func() {
	h.questions = append(h.questions, &q)
	return func() { q.Answered = nil }
}

func (h *fakeHost) passTime() {
	timers := h.timers
	h.timers = nil
	for _, f := range timers {
		if *f != nil {
			(*f)()
		}
	}
}

func (h *fakeHost) answer() {
	for len(h.questions) > 0 {
		q := h.questions[0]
		h.questions = h.questions[1:]
		if q.Answered != nil {
			q.Answered(string(h.worker.Handle(q.Message)))
		}
	}
}

func open(link string) (*App, *fakeHost) {
	h := &fakeHost{regions: map[string]string{}, texts: map[string]string{}, history: []string{link}}
	a := New(h, Setting{OwnsPage: true, Site: "https://school.example/algebra/"})
	a.Open(link)
	h.answer()
	return a, h
}

func (h *fakeHost) expect(t *testing.T, region string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(h.regions[region], part) {
			t.Errorf("%s lacks %q: %.1500s", region, part, h.regions[region])
		}
	}
}

func TestTypingMakesOneEntryInTheHistoryAndShowsTheLastAnswer(t *testing.T) {
	a, h := open("op=expand&f=x")
	for _, text := range []string{"x+1", "x+12", "x+123"} {
		a.Input("f", text, true)
		h.passTime()
	}
	h.answer()
	h.expect(t, "status", "f = x + 123")
	if got, want := strings.Join(h.history, " "), "op=expand&f=x v=1&op=expand&f=x%2B123"; got != want {
		t.Errorf("history is %s, want %s", got, want)
	}
}

func TestLongWorkIsAnnouncedBesideStop(t *testing.T) {
	a, h := open("")
	a.Input("g", "x - 1", false)
	h.questions[0].Progress(`{"done": 0, "total": 0, "long": true}`)
	h.passTime()
	h.expect(t, "progress", `data-action="stop"`, "may take minutes")
	h.expect(t, "status", "may take minutes")
	h.answer()
	if progress := h.regions["progress"]; strings.Contains(progress, "minutes") {
		t.Errorf("the notice outlasts the work: %s", progress)
	}
}

func TestStopKeepsTheAnswerThatCameBeforeTheSteps(t *testing.T) {
	a, h := open("")
	a.Input("g", "x - 1", false)
	h.questions[0].Progress(`{"speech": "early"}` + "\n" + `<p class="answer">`)
	h.passTime()
	h.expect(t, "progress", `data-action="stop"`)
	a.Act("stop", "")
	h.answer()
	h.expect(t, "progress", "Stopped", `"fresh"`)
	if solution := h.regions["solution"]; !strings.Contains(solution, `class="answer"`) || strings.Contains(solution, `class="steps"`) {
		t.Errorf("got %s", solution)
	}
}

func TestADeadWorkerIsReportedAndTheInputKept(t *testing.T) {
	a, h := open("lang=fr")
	a.Input("f", "x^5", false)
	h.questions[0].Failed(`{"en": "no memory", "fr": "plus de mémoire"}`)
	h.expect(t, "form", "plus de mémoire", ">x^5</textarea>")
}

func TestOwnTextSurvivesOtherTasks(t *testing.T) {
	a, h := open("op=gcd&f=x^9&g=x^7")
	for _, op := range []string{"factor", "practice", "ascending"} {
		a.Act("task", op)
		h.answer()
	}
	if h.texts["f"] != "x^9" || h.texts["g"] != "x^7" {
		t.Errorf("got %v", h.texts)
	}
	h.expect(t, "form", "has none", "Cancel")
}

func TestTheWholeSiteInAnElementKeepsItsTabsInPractice(t *testing.T) {
	a, h := open("")
	a.OwnsPage = false
	a.Act("task", "practice")
	h.expect(t, "header", "Resultant")
}

func TestUnknownValuesAreReportedAsText(t *testing.T) {
	_, h := open("v=2&op=%3Cb%3E&f=x^2&g=x&method=magic&lang=fr-CA&mode=x")
	h.expect(t, "form", "&lt;b&gt;", "magic", "format")
	h.expect(t, "status", "PGCD(f, g) = x")
}

func TestSnippetsEscapeWhatWasTyped(t *testing.T) {
	a, _ := open(`op=expand&f=x"><b>%26`)
	for kind, want := range map[string]string{
		"link":    "https://school.example/algebra/index.html#v=1&op=expand&f=x%22%3E%3Cb%3E%26&lang=en&mode=embed",
		"element": `<eliminant-app op="expand" f="x&#34;&gt;&lt;b&gt;&amp;" lang="en" mode="embed">`,
	} {
		if got := a.snippet(kind); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestBlockedCopyFallsBackToText(t *testing.T) {
	a, h := open("")
	h.blocksCopy = true
	a.Act("copy", "answer.tex")
	h.answer()
	if h.texts["fallback"] != "x^{2} + 1" {
		t.Errorf("got %q", h.texts["fallback"])
	}
}

func TestNextSeed(t *testing.T) {
	for seed, want := range map[string]string{"41": "42", "week-9": "week-10", "a": "a-2"} {
		if got := nextSeed(seed); got != want {
			t.Errorf("after %s comes %s, want %s", seed, got, want)
		}
	}
}

func TestANewProblemOpensOnTheCoursesMethodAndAnOldLinkOnThePapers(t *testing.T) {
	a, h := open("op=factor")
	h.expect(t, "methods", `data-value="hancock" aria-pressed="true"`)
	if h.texts["f"] != "x^4 + 4" {
		t.Errorf("a link with no problem now shows %s", h.texts["f"])
	}
	a.Act("task", "factor")
	h.answer()
	h.expect(t, "methods", `data-value="school" aria-pressed="true"`)
	h.expect(t, "after", `data-value="hancock"`)
	a.Act("numbers", "real")
	if got := a.snippet("element"); !strings.Contains(got, `method="school" numbers="real"`) {
		t.Errorf("got %s", got)
	}
}

func TestAGridFollowsTheLanguage(t *testing.T) {
	a, h := open("mode=practice&op=divide&seed=1")
	a.Act("way", "long")
	a.Act("lang", "fr")
	h.expect(t, "form", "que les coefficients")
}

func TestOnlyAQuizHasAnEditor(t *testing.T) {
	if _, h := open("mode=practice&op=gcd&seed=1&edit=1"); strings.Contains(h.regions["steps"], "for-paper") {
		t.Errorf("the hints are hidden: %s", h.regions["steps"])
	}
}
