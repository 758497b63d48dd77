package ui

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/scorm"
	"eliminant/wasm/internal/worker"
)

// A sitting is one student at one quiz.
type sitting struct {
	quiz.Quiz
	quiz.Progress
	atSummary  bool
	isPreview  bool     // it is a teacher's, of which nothing is kept
	confirming bool     // the student is asked whether to close the open questions
	lastMarked []string // the answers that were just marked, which cost no second attempt
	unsaved    bool     // the progress could not be kept
}

// sit opens the quiz of the link, where the student left it.
func (a *App) sit(q quiz.Quiz) {
	s := &a.sitting
	const seeds = 1e9 // so many that no two students share one
	*s = sitting{Quiz: q, Progress: q.Begin(strconv.Itoa(rand.IntN(seeds))), isPreview: s.isPreview}
	if a.link.Edit != "" || len(q.Questions) == 0 {
		return
	}
	if earlier, found := q.Decode(a.recallProgress()); found {
		s.Progress, s.atSummary = earlier, earlier.Count(quiz.Open) == 0
	}
	a.beginAttempt(s.mark().Answers)
	a.keepProgress() // at once, so that a reload draws no other questions
}

// mark is the record of the question in view.
func (s *sitting) mark() *quiz.Mark { return &s.Marks[s.Current] }

func (a *App) isEmptyQuiz() bool { return a.link.Mode == link.Quiz && len(a.sitting.Questions) == 0 }

// isAtQuestion reports whether the app shows one question of a quiz.
func (a *App) isAtQuestion() bool {
	return a.link.Mode == link.Quiz && a.link.Edit == "" && len(a.sitting.Questions) > 0 && !a.sitting.atSummary
}

// questionLink is the exercise in view, with the help that the quiz allows for now.
func (a *App) questionLink() link.Link {
	s := &a.sitting
	l := s.Exercise(s.Current, s.Seed)
	if s.mark().State == quiz.Open || !s.Solutions {
		l.Hints, l.Solutions = a.link.Hints, link.No
	}
	return l
}

// questionView shows the hints that were taken, or the whole solution once it is due.
func (a *App) questionView() doc.View {
	if a.questionLink().Solutions != link.No {
		return doc.View{practice.HintsKey: practice.AllHints}
	}
	return doc.View{practice.HintsKey: strconv.Itoa(a.sitting.mark().Hints)}
}

// actInQuiz does what one of a quiz's buttons says.
func (a *App) actInQuiz(action, value string) {
	s := &a.sitting
	// Finish must be pressed twice while questions are open. Any other button takes the first press back.
	s.confirming = action == "finish" && !s.confirming && s.Count(quiz.Open) > 0
	var unanswered []scorm.Answer
	switch action {
	case "question":
		if place, err := strconv.Atoi(value); err == nil && 0 <= place && place < len(s.Marks) {
			a.turnTo(place)
		}
	case "summary":
		s.atSummary = true
	case "give-up":
		unanswered = s.closeQuestion(s.Current)
	case "finish":
		if !s.confirming {
			for place := range s.Marks {
				unanswered = append(unanswered, s.closeQuestion(place)...)
			}
		}
	case "restart":
		s.Progress = s.Begin(s.Seed + "r") // another seed draws other questions
		a.turnTo(0)
	}
	a.keepProgress(unanswered...)
	a.remarks = worker.Reply{}
	a.solve()
}

// turnTo shows the question at a place, with what the student last wrote for it.
func (a *App) turnTo(place int) {
	s := &a.sitting
	s.Current, s.atSummary, s.lastMarked = place, false, nil
	a.beginAttempt(s.mark().Answers)
}

// closeQuestion counts an open question as missed. If it was never tried, it returns an empty answer for the course.
func (s *sitting) closeQuestion(place int) (unanswered []scorm.Answer) {
	m := &s.Marks[place]
	if m.State != quiz.Open {
		return nil
	}
	m.State = quiz.Missed
	if m.Tries > 0 {
		return nil
	}
	return []scorm.Answer{{Question: place + 1}}
}

// recordAttempt counts an answer that was marked.
func (a *App) recordAttempt(answers []string, right bool) {
	s := &a.sitting
	if s.mark().State != quiz.Open || slices.Equal(answers, s.lastMarked) {
		return
	}
	s.lastMarked, s.mark().Answers = answers, answers
	s.Record(s.mark(), right)
	a.keepProgress(scorm.Answer{Question: s.Current + 1, Response: strings.Join(answers, " ; "), Right: right})
	if s.mark().State != quiz.Open {
		a.solve()
	}
}

// recordHints notes that the student has had so many hints at the open question.
func (a *App) recordHints(count int) {
	if a.isAtQuestion() && a.sitting.mark().State == quiz.Open && count > a.sitting.mark().Hints {
		a.sitting.mark().Hints = count
		a.keepProgress()
	}
}
