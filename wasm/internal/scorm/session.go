// Package scorm lets a course platform grade a quiz, by version 1.2 of SCORM: it makes the package that a teacher
// uploads, and reports to the platform that runs it.
package scorm

import (
	"slices"
	"strconv"
	"strings"
)

// An API calls a method of the platform's object. It returns "false" if the call throws.
type API func(method string, args ...string) string

// The room that SCORM gives, in characters.
const (
	ResumeRoom   = 4096
	responseRoom = 255
)

// fullScore is the score of a quiz that is all right. A score is a percentage, which needs no maximum beside it.
const fullScore = 100

// A Session is one visit of a student.
type Session struct {
	Resume   string // what the last visit left, and then what this one last reported
	ReadOnly bool   // the platform shows past work, and takes no new grade

	api       API
	started   bool
	best      float64 // the score that the platform holds, which a lower one would overwrite
	completed bool
	recorded  int      // answers that the platform holds
	waiting   []Answer // not yet handed over
}

// An Answer is one marked attempt at a question.
type Answer struct {
	Question int // from 1
	Response string
	Right    bool
}

// A Report is where a student stands.
type Report struct {
	Score     float64 // out of 100
	Question  int     // in view, from 1
	Completed bool
	Resume    string // what the next visit needs
}

// Start begins a session. If the platform does not answer, each Save tries again.
func Start(api API) *Session {
	s := &Session{api: api}
	s.start()
	return s
}

func (s *Session) start() {
	s.started = s.api("LMSInitialize", "") == "true"
	if !s.started {
		return
	}
	s.Resume = s.get("cmi.suspend_data")
	s.ReadOnly = slices.Contains([]string{"review", "browse"}, s.get("cmi.core.lesson_mode"))
	s.completed = slices.Contains([]string{"completed", "passed", "failed"}, s.get("cmi.core.lesson_status"))
	// Numbers that make no sense are passed over, since they would spoil all that is sent later.
	if score, err := strconv.ParseFloat(s.get("cmi.core.score.raw"), 64); err == nil && score > 0 {
		s.best = min(score, fullScore)
	}
	if count, err := strconv.ParseUint(s.get("cmi.interactions._count"), 10, 16); err == nil {
		s.recorded = int(count)
	}
	if s.ReadOnly {
		return
	}
	// Without a status, a platform records as completed a quiz that was only opened.
	if !s.completed {
		s.set("cmi.core.lesson_status", "incomplete")
	}
	s.set("cmi.core.exit", "suspend")
}

func (s *Session) get(name string) string { return s.api("LMSGetValue", name) }

func (s *Session) set(name, value string) bool { return s.api("LMSSetValue", name, value) == "true" }

// Save hands over new answers and the report, and says whether the platform has stored the report.
func (s *Session) Save(r Report, answers ...Answer) bool {
	s.waiting = append(s.waiting, answers...)
	if !s.started {
		s.start()
	}
	s.Resume = r.Resume
	if !s.started {
		return false
	}
	if s.ReadOnly {
		return true
	}
	s.recordWaiting()
	s.best = max(s.best, r.Score)
	// A platform need not take the bounds of the score.
	s.set("cmi.core.score.min", "0")
	s.set("cmi.core.score.max", decimal(fullScore))
	taken := []bool{
		s.set("cmi.core.score.raw", decimal(s.best)),
		s.set("cmi.core.lesson_location", strconv.Itoa(r.Question)),
		s.set("cmi.suspend_data", r.Resume),
		s.set("cmi.core.exit", "suspend"),
	}
	if r.Completed {
		taken = append(taken, s.set("cmi.core.lesson_status", "completed"))
	} else if !s.completed {
		taken = append(taken, s.set("cmi.core.lesson_status", "incomplete"))
	}
	isCommitted := s.api("LMSCommit", "") == "true"
	return isCommitted && !slices.Contains(taken, false)
}

// recordWaiting writes each answer under the next number, until one is refused.
// A platform need not keep answers, so a refusal spoils no grade.
func (s *Session) recordWaiting() {
	for len(s.waiting) > 0 {
		a := s.waiting[0]
		prefix, result := "cmi.interactions."+strconv.Itoa(s.recorded)+".", "wrong"
		if a.Right {
			result = "correct"
		}
		if isTaken := s.set(prefix+"id", "question-"+strconv.Itoa(a.Question)); !isTaken {
			return
		}
		s.set(prefix+"type", "fill-in")
		s.set(prefix+"student_response", lastPart(strings.Join(strings.Fields(a.Response), " "), responseRoom))
		s.set(prefix+"result", result)
		s.recorded++
		s.waiting = s.waiting[1:]
	}
}

// lastPart keeps the end of a response, where the answer is, within room bytes.
func lastPart(text string, room int) string {
	return strings.ToValidUTF8(text[max(0, len(text)-room):], "")
}

// decimal writes a score to two places, without closing zeros.
func decimal(score float64) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(score, 'f', 2, 64), "0"), ".")
}

// Finish ends the session, once.
func (s *Session) Finish() {
	if s.started {
		s.started, s.ReadOnly = false, true
		s.api("LMSFinish", "")
	}
}
