package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/scorm"
)

// browserRoom is how much of a student's progress the browser is asked to keep, in characters.
const browserRoom = 200_000

func (s *sitting) storageKey() string { return "eliminant quiz " + s.QuizKey }

// recallProgress returns what the course platform holds, or else the browser. In a course the browser is not asked,
// since the next student at this computer may be someone else.
func (a *App) recallProgress() string {
	if a.sitting.isPreview {
		return ""
	}
	if a.course == nil {
		if api := a.host.Course(a.leaveCourse); api != nil {
			a.course = scorm.Start(api)
		}
	}
	if a.course != nil {
		return a.course.Resume
	}
	return a.host.Recall(a.sitting.storageKey())
}

// keepProgress stores where the student stands, and reports any new answers to the course.
func (a *App) keepProgress(answers ...scorm.Answer) {
	switch s := &a.sitting; {
	case s.isPreview || len(s.Marks) == 0:
	case a.course != nil:
		report := scorm.Report{
			Score: s.Score(), Question: s.Current + 1, Completed: s.Count(quiz.Open) == 0, Resume: s.Encode(scorm.ResumeRoom),
		}
		s.unsaved = !a.course.Save(report, answers...)
	default:
		s.unsaved = !a.host.Keep(s.storageKey(), s.Encode(browserRoom))
	}
}

func (a *App) leaveCourse() {
	if a.course != nil {
		a.keepProgress()
		a.course.Finish()
	}
}

// savingNotice tells the student when their work is not being kept, or will earn no grade.
func (a *App) savingNotice() g.Node {
	var content g.Node
	switch s := &a.sitting; {
	case s.isPreview:
	case a.course != nil && s.unsaved:
		content = notice("error", a.text("quiz.not-saved"), a.button("save-score", "quiz.save-again"))
	case a.course != nil && a.course.ReadOnly:
		content = notice("warning", a.text("quiz.review"))
	case a.course != nil:
		content = g.If(s.atSummary, a.note("quiz.saved"))
	case a.link.Grades != "":
		content = notice("error", a.text("quiz.no-course"))
	case s.unsaved:
		content = a.note("quiz.no-storage")
	}
	return h.Div(h.Role("alert"), content)
}
