package quiz

import (
	"strconv"
	"strings"

	"eliminant/wasm/internal/link"
)

// Progress is how far one student has come.
type Progress struct {
	QuizKey string // see [Quiz.Key]
	Seed    string // draws the questions that differ between students
	Current int    // the question in view
	Marks   []Mark
}

// A Mark is the record of one question.
type Mark struct {
	State   State
	Tries   int      // answers that were marked
	Hints   int      // the most that were shown
	Answers []string // as last typed, one for each blank
}

// A State says whether a question can still be answered, and if not why. Its value is how it is stored.
type State byte

// The states.
const (
	Open   State = 'o'
	Right  State = 'r'
	Missed State = 'w' // the attempts ran out, or the student gave up
)

// Begin returns the progress of a student who has answered nothing.
func (q Quiz) Begin(seed string) Progress {
	p := Progress{QuizKey: q.Key(), Seed: seed, Marks: make([]Mark, len(q.Questions))}
	for i := range p.Marks {
		p.Marks[i].State = Open
	}
	return p
}

// Record counts an attempt at an open question.
func (q Quiz) Record(m *Mark, right bool) {
	m.Tries++
	if right {
		m.State = Right
	} else if q.Attempts > 0 && m.Tries >= q.Attempts {
		m.State = Missed
	}
}

// Count returns the number of questions in a state.
func (p Progress) Count(state State) (count int) {
	for _, m := range p.Marks {
		if m.State == state {
			count++
		}
	}
	return count
}

// Score is the share of right answers, out of 100.
func (p Progress) Score() float64 {
	return 100 * float64(p.Count(Right)) / float64(max(1, len(p.Marks)))
}

// mostCounted keeps the record of 100 questions well within what a course platform stores.
const mostCounted = 9999

// Encode writes p in ASCII, in a link's spelling:
//
//	v=1&quiz=<key>&seed=<seed>&at=<question>&marks=r1-0.o2-1&a2-1=<answer>
//
// Each mark is a state, the tries and the hints. An answer is named by its question and its blank, from 1.
// Answers are left out where they would take the text past room characters, those to closed questions first.
func (p Progress) Encode(room int) string {
	marks := make([]string, len(p.Marks))
	for i, m := range p.Marks {
		marks[i] = string(rune(m.State)) + strconv.Itoa(min(m.Tries, mostCounted)) + "-" + strconv.Itoa(min(m.Hints, mostCounted))
	}
	var text strings.Builder
	text.WriteString("v=1&quiz=" + p.QuizKey + pair("seed", p.Seed))
	text.WriteString(pair("at", strconv.Itoa(p.Current+1)) + pair("marks", strings.Join(marks, ".")))
	for _, open := range []bool{true, false} {
		for i, m := range p.Marks {
			if (m.State == Open) != open {
				continue
			}
			if answers := encodeAnswers(i, m.Answers); text.Len()+len(answers) <= room {
				text.WriteString(answers)
			}
		}
	}
	return text.String()
}

func pair(name, value string) string { return "&" + link.Pairs(map[string]string{name: value}) }

func encodeAnswers(place int, answers []string) (text string) {
	for blank, answer := range answers {
		if answer != "" {
			text += pair(answerName(place, blank), answer)
		}
	}
	return text
}

func answerName(place, blank int) string {
	return "a" + strconv.Itoa(place+1) + "-" + strconv.Itoa(blank+1)
}

// mostBlanks is how many answers are read back for each question. No exercise has more blanks.
const mostBlanks = 3

// Decode reads what [Progress.Encode] wrote, and reports whether that is progress through this very quiz.
func (q Quiz) Decode(text string) (Progress, bool) {
	fields := link.ParsePairs(text)
	marks := strings.Split(fields["marks"], ".")
	if fields["v"] != "1" || fields["quiz"] != q.Key() || len(marks) != len(q.Questions) {
		return Progress{}, false
	}
	current, err := strconv.Atoi(fields["at"])
	if err != nil || current < 1 || current > len(marks) {
		return Progress{}, false
	}
	p := Progress{QuizKey: fields["quiz"], Seed: fields["seed"], Current: current - 1}
	for i, spelt := range marks {
		m, ok := decodeMark(spelt)
		if !ok {
			return Progress{}, false
		}
		for blank := range mostBlanks {
			if answer := fields[answerName(i, blank)]; answer != "" {
				m.Answers = append(m.Answers, make([]string, blank-len(m.Answers))...)
				m.Answers = append(m.Answers, answer)
			}
		}
		p.Marks = append(p.Marks, m)
	}
	return p, true
}

func decodeMark(text string) (Mark, bool) {
	if text == "" {
		return Mark{}, false
	}
	state := State(text[0])
	triesText, hintsText, _ := strings.Cut(text[1:], "-")
	tries, badTries := strconv.ParseUint(triesText, 10, 16)
	hints, badHints := strconv.ParseUint(hintsText, 10, 16)
	isKnown := state == Open || state == Right || state == Missed
	return Mark{State: state, Tries: int(tries), Hints: int(hints)}, isKnown && badTries == nil && badHints == nil
}
