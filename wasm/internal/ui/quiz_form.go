package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/render"
)

func (a *App) quizForm() g.Node {
	s := &a.sitting
	if a.link.Edit != "" {
		return a.quizEditor()
	}
	previewing := h.P(h.Class("note"), a.text("quiz.previewing"), g.Text(" "), a.button("quiz-edit", "quiz.back", plain))
	head := g.Group{h.Div(g.If(s.isPreview, previewing)), h.H2(h.Class("quiz-title"), g.Text(s.Heading(a.lang())))}
	if len(s.Questions) == 0 {
		return h.Div(h.Class("problem"), head, g.If(a.link.Items == "", a.note("quiz.empty")),
			g.If(a.isSite && a.link.Items == "", a.button("quiz-edit", "quiz.write")))
	}
	body := a.summaryControls
	if !s.atSummary {
		body = a.question
	}
	return h.Form(h.Class("problem exercise"), g.Attr("novalidate"), head, a.questionList(), a.savingNotice(), body())
}

// stateSigns mark the state of a question for those who see no colours.
var stateSigns = map[quiz.State]string{quiz.Right: "✓", quiz.Missed: "✗"}

func (a *App) questionList() g.Node {
	s := &a.sitting
	buttons := make(g.Group, len(s.Marks))
	for i, m := range s.Marks {
		buttons[i] = render.Action("sit-question", strconv.Itoa(i), render.Pressed(i == s.Current && !s.atSummary),
			h.Data("mark", string(rune(m.State))), h.Aria("label", a.say("quiz.standing", i+1, a.say(m.Wording()))),
			g.Text(strconv.Itoa(i+1)), h.Span(g.Text(stateSigns[m.State])))
	}
	return h.Div(h.Class("controls questions"), a.group("quiz.questions"), buttons,
		a.button("sit-summary", "quiz.summary", render.Pressed(s.atSummary)))
}

func (a *App) question() g.Node {
	s := &a.sitting
	m, isOpen := s.mark(), s.mark().State == quiz.Open
	next := a.button("sit-summary", "quiz.to-summary", g.If(!isOpen, primary))
	if s.Current+1 < len(s.Marks) {
		next = render.Action("sit-question", strconv.Itoa(s.Current+1), g.If(!isOpen, primary), a.text("quiz.next"))
	}
	var standing g.Node
	switch left := s.Attempts - m.Tries; {
	case isOpen && s.Attempts > 0:
		standing = a.text(a.lang().Plural("quiz.attempts-left", left), left)
	case m.State == quiz.Missed:
		standing = a.text("quiz.closed")
	case m.State == quiz.Right && a.remarks.Notes == nil:
		standing = a.text("verdict.right")
	}
	return g.Group{
		a.exerciseFields(a.text("quiz.question", s.Current+1, len(s.Marks)), isOpen),
		h.Div(h.Class("controls"), g.If(isOpen, a.submitButton("practice.check")), next,
			h.Span(h.Class("caption"), standing)),
		h.Div(g.If(isOpen && s.Solutions && m.Tries > 0, a.button("sit-give-up", "quiz.give-up", plain))),
	}
}

func (a *App) summaryControls() g.Node {
	s := &a.sitting
	left := s.Count(quiz.Open)
	switch {
	case s.confirming:
		return h.Div(h.Class("controls"), h.Span(a.text(a.lang().Plural("quiz.confirm", left), left)),
			a.button("sit-finish", "quiz.finish-now", primary), a.button("sit-summary", "quiz.go-on"))
	case left > 0:
		return h.Div(h.Class("controls"), h.Span(a.text(a.lang().Plural("quiz.left", left), left)),
			a.button("sit-finish", "quiz.finish"))
	}
	return h.Div(h.Class("controls"), h.Span(a.text("quiz.finished")),
		render.Action("save", "solution.html", primary, a.text("quiz.save-summary")),
		g.If(a.course == nil && a.link.Grades == "", a.button("sit-restart", "quiz.restart")))
}
