package worker

import (
	"strconv"

	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/scorm"
	"eliminant/wasm/internal/words"
)

// homework returns the document of an exercise, a sheet or a quiz. With a student's progress, that is their summary.
func homework(l link.Link, progress string) (doc.Document, *request.Failure) {
	if l.Mode == link.Quiz {
		q, _ := quiz.Of(l)
		if p, found := q.Decode(progress); found {
			return q.Summary(p, words.Of(l.Lang)), nil
		}
		return q.Paper(words.Of(l.Lang))
	}
	if count, _ := strconv.Atoi(l.Sheet); count > 0 && !practice.IsOwn(l) {
		return practice.Sheet(l, min(count, practice.MaxSheet))
	}
	return practice.Hints(l)
}

// checked is the reply that marks a student's answers.
func checked(m Message, lang words.Lang) Reply {
	verdict, failure := practice.Of(m.Link).Check(m.Answers)
	if failure != nil {
		return Failed(failure, lang)
	}
	class, text := "verdict wrong", verdict.Message(lang)
	if verdict.IsRight() {
		class = "verdict right"
	}
	markup := h.P(h.Class(class), (&render.HTML{Lang: lang, Live: true}).Text(text))
	return Reply{Notes: map[string]string{"": render.String(markup)}, Speech: text.String(), Right: verdict.IsRight(), Line: verdict.Line}
}

// coursePackage returns the zip of a quiz, around the page that the message brings.
func coursePackage(m Message) []byte {
	q, _ := quiz.Of(m.Link)
	archive, err := scorm.Package(q.Key(), q.Heading(words.Of(m.Link.Lang)), m.Page)
	if err != nil {
		panic(err) // it is written to memory
	}
	return archive
}
