package ui

import (
	"strings"
	"testing"
)

const twoQuestions = "mode=quiz&attempts=2&item=op%3Dfactor%26f%3Dx%255E2-49&item=op%3Dresultant"

func sitWith(stored map[string]string, link string) (*App, *fakeHost) {
	a, h := open("")
	h.stored = stored
	a.Open(link)
	h.answer()
	return a, h
}

func (h *fakeHost) submit(a *App, blank, text string) {
	a.Input(blank, text, true)
	a.Submit()
	h.answer()
}

// These keys and texts are frozen: browsers have stored others like them.
func TestWhatTheBrowserStoredStillOpens(t *testing.T) {
	const quiz = "v=1&mode=quiz&title=Week%203%20%3Cb%3E&attempts=2&hints=no" +
		"&item=op%3Dfactor%26f%3Dx%255E2-1&item=op%3Ddivide%26seed%3D7%26level%3D2&item=op%3Dfactor%26numbers%3Dreal%26level%3D1"
	stored := map[string]string{
		"eliminant quiz 208ky7501fjeg": "v=1&quiz=208ky7501fjeg&seed=42&at=2&marks=r1-0.o1-2.w2-0&a2-2=x%2B1",
		"eliminant quiz draft":         "v=1&mode=quiz&title=Next&attempts=5&edit=1&item=op%3Dfactor%26f%3Dx%255E2-49",
	}
	_, h := sitWith(stored, quiz)
	h.expect(t, "form", "Question 2 of 3", "1 attempt left", "Question 1: Right", "Question 3: Not right", ">x+1</textarea>")
	a, h := sitWith(stored, "mode=practice&seed=1")
	a.Act("quiz-open", "")
	h.expect(t, "form", `value="Next"`, `value="5" selected`, "49")
}

func TestOnlyANewReadableAnswerCostsAnAttempt(t *testing.T) {
	a, h := sitWith(map[string]string{}, twoQuestions)
	for _, text := range []string{"", "(x-7", "x", "x", "y"} {
		h.submit(a, "factor", text)
	}
	h.expect(t, "form", "1 attempt left")
	if strings.Contains(h.regions["steps"], "Answer") {
		t.Error("the solution shows while the question is open")
	}
	h.submit(a, "factor", "x+1")
	h.expect(t, "form", "is closed", "readonly")
	h.expect(t, "steps", "Answer")

	h.submit(a, "factor", "(x-7)(x+7)")
	again, _ := sitWith(h.stored, twoQuestions)
	if score := again.sitting.Score(); score != 0 || again.sitting.mark().Tries != 2 || again.sitting.Seed != a.sitting.Seed {
		t.Errorf("after a reload: %+v", again.sitting.Progress)
	}
}

func TestWithheldHelpNeverShows(t *testing.T) {
	a, h := sitWith(nil, twoQuestions+"&hints=no&solutions=no")
	h.expect(t, "form", "store nothing")
	h.submit(a, "factor", "(x-7)(x+7)")
	a.Act("view", "hints=all")
	h.answer()
	if strings.Contains(h.regions["steps"], "step") {
		t.Errorf("got %s", h.regions["steps"])
	}
}

func TestAPreviewKeepsNothingAndTheDraftIsKept(t *testing.T) {
	a, h := sitWith(map[string]string{}, "mode=practice&op=factor&f=x^2-49")
	a.Act("quiz-collect", "")
	a.Act("quiz-preview", "")
	h.submit(a, "factor", "x")
	if len(h.stored) != 1 {
		t.Errorf("stored %v", h.stored)
	}
	a, h = sitWith(h.stored, "mode=practice&op=gcd&seed=5")
	a.Act("quiz-collect", "")
	if got, want := h.history[len(h.history)-1], "v=1&mode=quiz&attempts=3&edit=1&item=op%3Dfactor%26f%3Dx%255E2-49&item=op%3Dgcd%26seed%3D5%26level%3D1"; got != want {
		t.Errorf("the draft is %s, want %s", got, want)
	}
}

func TestTheEditorRefusesAQuestionPastTheLimit(t *testing.T) {
	a, h := sitWith(nil, "mode=quiz&edit=1"+strings.Repeat("&item=op%3Dresultant", 100))
	a.Act("quiz-add", "")
	h.expect(t, "form", "100 questions at most")
}

func TestTheSameAnswerCountsAgainAfterARestart(t *testing.T) {
	a, h := sitWith(nil, "mode=quiz&item=op%3Dfactor%26f%3Dx%255E2-49")
	for range 2 {
		h.submit(a, "factor", "(x-7)(x+7)")
		a.Act("sit-summary", "")
		h.expect(t, "form", "You have finished")
		a.Act("sit-restart", "")
	}
}
