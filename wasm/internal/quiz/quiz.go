// Package quiz holds a teacher's list of questions, which lives in its link, and a student's progress through it.
//
// Both are stored data: what their version 1 means can never change.
package quiz

import (
	"hash/fnv"
	"strconv"
	"strings"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// The limits of a quiz.
const (
	MaxQuestions = 100
	MaxAttempts  = 99
)

// A Quiz is questions, and the rules for answering them.
type Quiz struct {
	Title     string
	Questions []link.Link // practice links; one with neither a problem nor a seed is drawn for each student
	Attempts  int         // at each question, or 0 for any number
	Hints     bool        // whether they may be taken
	Solutions bool        // whether they show once a question is closed
}

// Of reads the quiz of a link, and lists what it could not. It refuses one that has too many questions.
func Of(l link.Link) (q Quiz, faults []*request.Failure) {
	q = Quiz{Title: l.Title, Hints: l.Hints != link.No, Solutions: l.Solutions != link.No}
	if attempts, err := strconv.Atoi(l.Attempts); err == nil && 0 < attempts && attempts <= MaxAttempts {
		q.Attempts = attempts
	} else if l.Attempts != "" {
		faults = append(faults, request.Bad("", "link.value", "attempts", request.Quoted(l.Attempts)))
	}
	if l.Items == "" {
		return q, faults
	}
	items := strings.Split(l.Items, "\n")
	if len(items) > MaxQuestions {
		return q, append(faults, TooLong(len(items)))
	}
	for i, item := range items {
		question, damage := link.Parse(item)
		if damage != nil || !isExercise(question) {
			faults = append(faults, request.Bad("", "quiz.unreadable", i+1, request.Quoted(item)))
			continue
		}
		q.Questions = append(q.Questions, Question(question))
	}
	return q, faults
}

func isExercise(l link.Link) bool {
	if practice.IsOwn(l) {
		return practice.Takes(l.Op)
	}
	return l.Op == "" || practice.IsDrawable(l.Op)
}

// TooLong refuses a quiz of so many questions.
func TooLong(count int) *request.Failure {
	return request.TooLarge("", "quiz.too-long", count, MaxQuestions)
}

// Question keeps of an exercise's link only what decides the exercise. The rest is for the quiz to say.
func Question(l link.Link) link.Link {
	question := link.Link{Request: l.Request, Seed: l.Seed, Level: l.Level}
	question.Lang, question.Layout = "", ""
	if question == (link.Link{}) {
		question.Level = practice.Levels[0] // so that its item is not empty
	}
	return question
}

// IsDrawn reports whether each student gets their own exercise for the question.
func IsDrawn(question link.Link) bool { return question.Seed == "" && !practice.IsOwn(question) }

// Into returns l with q in place of its quiz.
func (q Quiz) Into(l link.Link) link.Link {
	items := make([]string, len(q.Questions))
	for i, question := range q.Questions {
		items[i] = question.Item()
	}
	l.Mode, l.Title, l.Items = link.Quiz, q.Title, strings.Join(items, "\n")
	l.Attempts, l.Hints, l.Solutions = "", noUnless(q.Hints), noUnless(q.Solutions)
	if q.Attempts > 0 {
		l.Attempts = strconv.Itoa(q.Attempts)
	}
	return l
}

func noUnless(allowed bool) string {
	if allowed {
		return ""
	}
	return link.No
}

// Exercise returns the practice link of the question at a place, from 0, for the student with the given seed.
func (q Quiz) Exercise(place int, seed string) link.Link {
	l := q.Questions[place]
	if IsDrawn(l) {
		l.Seed = seed + "-" + strconv.Itoa(place+1)
	}
	l.Mode = link.Practice
	return l
}

// Key tells apart quizzes whose progress cannot be exchanged. It is stored with the progress, so it can never change.
func (q Quiz) Key() string {
	digest := fnv.New64a()
	digest.Write([]byte(q.Title + "\n" + strconv.Itoa(q.Attempts)))
	for _, question := range q.Questions {
		digest.Write([]byte("\n" + question.Item()))
	}
	return strconv.FormatUint(digest.Sum64(), 36)
}

// Heading is the quiz's title, or a plain one if it has none.
func (q Quiz) Heading(lang words.Lang) string {
	if strings.TrimSpace(q.Title) == "" {
		return lang.String("quiz.untitled")
	}
	return q.Title
}
