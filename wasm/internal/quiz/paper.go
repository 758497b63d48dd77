package quiz

import (
	"math"
	"strconv"
	"strings"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// PaperSeed draws, for print, the questions that would differ between students.
const PaperSeed = "paper"

// Paper is the questions, and their key on a page of its own. It fails if one of them has no answer.
func (q Quiz) Paper(lang words.Lang) (doc.Document, *request.Failure) {
	h := practice.NewHandout(lang)
	for i := range q.Questions {
		if failure := h.Add(practice.Of(q.Exercise(i, PaperSeed))); failure != nil {
			return doc.Document{}, &request.Failure{Code: failure.Code, Key: "quiz.unanswerable", Args: []any{i + 1, failure.Message(lang)}}
		}
	}
	return doc.Document{Title: doc.Words(q.Heading(lang)), Body: []doc.Block{h.Exercises, h.Key}}, nil
}

// Summary is the score, and for each question what was asked, what was answered and how that was marked.
func (q Quiz) Summary(p Progress, lang words.Lang) doc.Document {
	percent := strconv.Itoa(int(math.Round(p.Score())))
	score := doc.Para{Text: lang.Text("quiz.score", p.Count(Right), len(p.Marks), percent)}
	questions := doc.Sheet{Title: lang.Text("quiz.summary"), Blocks: []doc.Block{score}}
	for i, m := range p.Marks {
		e := practice.Of(q.Exercise(i, p.Seed))
		blocks := e.Statement(lang)
		for blank, name := range e.Blanks() {
			if blank < len(m.Answers) && m.Answers[blank] != "" {
				lines := strings.ReplaceAll(strings.TrimSpace(m.Answers[blank]), "\n", " ; ")
				blocks = append(blocks, doc.Para{Text: lang.Text("quiz.answered", lang.String("blank."+name), lines)})
			}
		}
		blocks = append(blocks, doc.Note{Text: lang.Text("quiz.effort", m.Tries, m.Hints)})
		questions.Blocks = append(questions.Blocks, doc.Step{Title: lang.Text(m.Wording()), Blocks: blocks})
	}
	return doc.Document{Title: doc.Words(q.Heading(lang)), Body: []doc.Block{questions}}
}

// Wording is the key of the words for how a question stands.
func (m Mark) Wording() string {
	switch {
	case m.State == Right:
		return "quiz.right"
	case m.Tries == 0:
		return "quiz.unanswered"
	case m.State == Open:
		return "quiz.not-yet"
	}
	return "quiz.missed"
}
