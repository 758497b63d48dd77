package ui

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/worker"
)

// A draft is the quiz that a teacher is collecting, and the question about to be added.
type draft struct {
	link              string
	topic, level, own string           // the fields for a new question
	refusal           *request.Failure // of the last thing that the teacher asked for
}

// draftKey is where the browser keeps the link of the draft between visits.
const draftKey = "eliminant quiz draft"

// firstAttempts is the number of attempts that a new quiz allows.
const firstAttempts = "3"

// openDraft goes to the editor, with one more question if there is one.
func (a *App) openDraft(questions ...link.Link) {
	l, _ := link.Parse(cmp.Or(a.draft.link, a.host.Recall(draftKey), "attempts="+firstAttempts))
	l.Mode, l.Edit, l.Lang, l.Theme = link.Quiz, "1", a.link.Lang, a.link.Theme
	a.share.open = false
	a.goTo(l)
	for _, question := range questions {
		a.addQuestion(question)
	}
}

// revise makes q the quiz in the editor, in the address and in the draft.
func (a *App) revise(q quiz.Quiz, typed bool) {
	a.sitting.Quiz, a.link = q, q.Into(a.link)
	a.draft.link, a.draft.refusal = a.link.String(), nil
	a.host.Keep(draftKey, a.draft.link)
	a.changed(typed)
}

func (a *App) addQuestion(question link.Link) {
	q := a.sitting.Quiz
	if len(q.Questions) >= quiz.MaxQuestions {
		a.draft.refusal = quiz.TooLong(len(q.Questions) + 1)
		return
	}
	q.Questions = append(q.Questions, quiz.Question(question))
	a.revise(q, false)
}

// addOwnQuestion adds the exercise that the teacher typed as a sentence.
func (a *App) addOwnQuestion() {
	r, failure := task.ReadProblem(request.Request{Problem: a.draft.own})
	if failure == nil && !practice.Takes(r.Op) {
		failure = request.Bad("", "practice.no-exercise", a.say("title."+r.Op))
	}
	if failure != nil {
		a.draft.refusal = failure
		return
	}
	a.addQuestion(link.Link{Request: r})
	if a.draft.refusal == nil {
		a.draft.own = ""
		a.host.SetText("quiz-own", "")
	}
}

// typeInEditor takes a new value of one of the editor's fields.
func (a *App) typeInEditor(name, value string, typed bool) {
	q := a.sitting.Quiz
	switch name {
	case "quiz-topic":
		a.draft.topic = value
	case "quiz-level":
		a.draft.level = value
	case "quiz-own":
		a.draft.own, a.draft.refusal = value, nil
	case "quiz-title":
		q.Title = value
		a.revise(q, typed)
	case "quiz-attempts":
		q.Attempts, _ = strconv.Atoi(value)
		a.revise(q, false)
	case "quiz-hints":
		q.Hints = value != link.No
		a.revise(q, false)
	case "quiz-solutions":
		q.Solutions = value != link.No
		a.revise(q, false)
	}
}

// actInEditor does what one of the editor's buttons says, or one that leads to it.
func (a *App) actInEditor(action, value string) {
	switch action {
	case "open":
		a.openDraft()
	case "collect":
		a.openDraft(a.current())
	case "edit", "preview":
		l := a.link
		l.Edit, a.sitting.isPreview, a.share.open = "1", action == "preview", false
		if a.sitting.isPreview {
			l.Edit = ""
		}
		a.goTo(l)
	case "add":
		a.addQuestion(practice.WithTopic(link.Link{Level: cmp.Or(a.draft.level, practice.Levels[0])}, a.draftTopic()))
	case "clear":
		a.revise(quiz.Quiz{Attempts: a.sitting.Attempts, Hints: true, Solutions: true}, false)
		a.host.SetText("quiz-title", "")
	case "package":
		a.savePackage()
	default:
		a.changeQuestion(action, value)
	}
}

func (a *App) draftTopic() string { return cmp.Or(a.draft.topic, practice.Topics()[0]) }

// changeQuestion does what a button beside a question says. The value is the place of that question.
func (a *App) changeQuestion(action, value string) {
	q := a.sitting.Quiz
	i, err := strconv.Atoi(value)
	if err != nil || i < 0 || i >= len(q.Questions) {
		return
	}
	switch questions := q.Questions; {
	case action == "remove":
		q.Questions = slices.Delete(questions, i, i+1)
	case action == "raise" && i > 0:
		questions[i-1], questions[i] = questions[i], questions[i-1]
	case action == "same":
		questions[i].Seed = newSeed()
	case action == "drawn":
		questions[i].Seed = ""
	}
	a.revise(q, false)
}

// savePackage downloads the quiz, with the whole app, as a zip for a course platform.
func (a *App) savePackage() {
	l := a.link
	l.Edit, l.Grades, l.Lang = "", "1", string(a.lang())
	a.host.SingleFile(l.String(), func(page string) {
		if page == "" {
			a.draft.refusal = request.Bad("", "quiz.no-package")
		} else {
			a.download(worker.Message{Link: l, Page: page}.Encode(worker.Package), "eliminant-quiz.zip")
		}
		a.draw()
	})
}

func (a *App) quizEditor() g.Node {
	var refusal, uses g.Node
	if f := a.draft.refusal; f != nil {
		refusal = notice("error", a.text(f.Key, f.Args...))
	}
	hasQuestions := len(a.sitting.Questions) > 0
	if hasQuestions && !a.remarks.Failed {
		uses = g.Group{a.button("quiz-preview", "quiz.preview", primary), g.If(a.hasFreeWindow(), a.button("quiz-package", "quiz.package"))}
	}
	return h.Form(h.Class("problem editor"), g.Attr("novalidate"), h.P(h.Class("lead"), a.text("quiz.lead")),
		a.quizRules(), h.Ol(h.Class("drafted"), a.draftedQuestions()), a.newQuestionPanel(),
		h.Div(h.Role("alert"), refusal), a.otherRemarks(),
		h.Div(h.Class("controls"), uses, g.If(hasQuestions, a.button("quiz-clear", "quiz.clear", plain))),
		a.note("quiz.not-for-exams"))
}

func (a *App) quizRules() g.Node {
	q := a.sitting.Quiz
	var attempts []option
	for count := 1; count <= quiz.MaxAttempts; count++ {
		if count == q.Attempts || slices.Contains([]int{1, 2, 3, 5, 10}, count) {
			attempts = append(attempts, numbered(count))
		}
	}
	yesOrNo := func(yes, no string) []option { return []option{{"", a.say(yes)}, {link.No, a.say(no)}} }
	return h.Div(h.Class("options"),
		a.labelled("quiz-title", "quiz.title", h.Input(named("quiz-title"), h.Type("text"), h.Value(q.Title))),
		a.list("quiz-attempts", "quiz.attempts", a.link.Attempts, append(attempts, option{"", a.say("quiz.any-number")})),
		a.list("quiz-hints", "quiz.hints", a.link.Hints, yesOrNo("quiz.allowed", "quiz.none")),
		a.list("quiz-solutions", "quiz.solutions", a.link.Solutions, yesOrNo("quiz.when-closed", "quiz.never")))
}

func (a *App) newQuestionPanel() g.Node {
	own := h.Input(named("quiz-own"), h.Type("text"), h.Placeholder(a.say("quiz.own-example")), verbatim)
	return h.Div(h.Class("panel"), h.H2(h.Class("label"), a.text("quiz.add")),
		h.Div(h.Class("options"),
			a.list("quiz-topic", "practice.kind", a.draftTopic(), a.topics()),
			a.list("quiz-level", "practice.level", a.draft.level, a.worded("level.", practice.Levels)),
			a.button("quiz-add", "quiz.add-drawn")),
		h.Div(h.Class("options"), a.labelled("quiz-own", "quiz.own", own), h.Button(h.Type("submit"), a.text("quiz.add-own"))),
		a.note("quiz.own-help"))
}

func (a *App) draftedQuestions() (items g.Group) {
	for i := range a.sitting.Questions {
		e := practice.Of(a.sitting.Exercise(i, quiz.PaperSeed))
		items = append(items, h.Li(h.Div(a.renderer().Blocks(e.Statement(a.lang()))), a.questionButtons(i)))
	}
	return items
}

// questionButtons change the question at a place. It moves down by raising the next.
func (a *App) questionButtons(place int) g.Node {
	questions, own, next := a.sitting.Questions, strconv.Itoa(place), strconv.Itoa(place+1)
	isDrawn := quiz.IsDrawn(questions[place])
	drawing := h.Div(h.Class("switch"),
		render.Action("quiz-drawn", own, render.Pressed(isDrawn), a.text("quiz.drawn")),
		render.Action("quiz-same", own, render.Pressed(!isDrawn), a.text("quiz.same")))
	button := func(action, value, sign, key string, isDisabled bool) g.Node {
		return render.Action(action, value, explained(a.say(key, place+1)), g.If(isDisabled, h.Aria("disabled", "true")), g.Text(sign))
	}
	return h.Div(h.Class("controls"), g.If(!practice.IsOwn(questions[place]), drawing),
		button("quiz-raise", own, "↑", "quiz.raise", place == 0),
		button("quiz-raise", next, "↓", "quiz.lower", place == len(questions)-1),
		button("quiz-remove", own, "×", "quiz.remove", false))
}
