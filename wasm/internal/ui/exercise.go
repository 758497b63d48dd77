package ui

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/quiz"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/words"
	"eliminant/wasm/internal/worker"
)

// An attempt is what a student has written for the exercise in view, in practice or in a quiz.
type attempt struct {
	texts map[string]string // of each blank and cell
	way   string            // of working: inOneLine, inLines, or the name of a grid

	// The grids are too slow to make at every key, so they are kept with the exercise and the language that they are for.
	grids     []practice.Grid
	gridsOf   practice.Exercise
	gridsLang words.Lang
}

// The ways of working, beside the grids. Each is worded under way.<name>.
const (
	inOneLine = "answer"
	inLines   = "lines"
)

// isAtExercise reports whether the app shows something to answer, in practice or in a quiz.
func (a *App) isAtExercise() bool { return a.link.Mode == link.Practice || a.isAtQuestion() }

// exerciseLink states the exercise in view.
func (a *App) exerciseLink() link.Link {
	if a.link.Mode == link.Quiz {
		return a.questionLink()
	}
	return a.current()
}

func (a *App) exercise() practice.Exercise { return practice.Of(a.exerciseLink()) }

// beginAttempt puts the answers in the blanks, and empties the cells.
func (a *App) beginAttempt(answers []string) {
	for name := range a.attempt.texts {
		a.host.SetText(name, "")
	}
	e := a.exercise()
	a.attempt.texts = map[string]string{}
	for i, blank := range e.Blanks() {
		a.attempt.texts[blank] = ""
		if i < len(answers) {
			a.attempt.texts[blank] = answers[i]
		}
	}
	if e.TakesWorking() && strings.Contains(strings.Join(answers, ""), "\n") {
		a.attempt.way = inLines
	}
	a.mustFillFields = true
}

// typeInAttempt takes the text of a blank or a cell.
func (a *App) typeInAttempt(name, text string) {
	if a.attempt.texts == nil {
		return
	}
	a.attempt.texts[name], a.remarks = text, worker.Reply{}
	if !a.isAtQuestion() || a.sitting.mark().State != quiz.Open {
		return
	}
	a.sitting.mark().Answers = a.answers()
	if a.course == nil { // a course hears of it with the next answer, and not at each key
		a.keepProgress()
	}
}

func (a *App) answers() (answers []string) {
	for _, blank := range a.exercise().Blanks() {
		answers = append(answers, a.attempt.texts[blank])
	}
	return answers
}

// check has the answers marked.
func (a *App) check() {
	m := a.message()
	m.Answers = a.answers()
	a.start(Question{Message: m.Encode(worker.Check), Answered: func(text string) {
		reply := worker.DecodeReply(text)
		a.remark(reply)
		if a.link.Mode == link.Quiz && !reply.Failed {
			a.recordAttempt(m.Answers, reply.Right)
		}
		if a.stale && a.work == nil {
			a.ask() // the hints were cancelled for this
		}
	}})
}

// grids lists the grids that the student may use. A grid checks each cell, which is help, as a hint is.
func (a *App) grids(e practice.Exercise) []practice.Grid {
	if a.exerciseLink().Hints == link.No {
		return nil
	}
	if at := &a.attempt; at.gridsOf != e || at.gridsLang != a.lang() {
		at.grids, at.gridsOf, at.gridsLang = e.Grids(a.lang()), e, a.lang()
	}
	return a.attempt.grids
}

// exerciseFields is the statement, the places to work and answer in, and the verdict.
func (a *App) exerciseFields(heading g.Node, isOpen bool) g.Node {
	e, ways := a.exercise(), []string{inOneLine}
	if e.TakesWorking() {
		ways = append(ways, inLines)
	}
	var cells g.Node
	for _, grid := range a.grids(e) {
		ways = append(ways, grid.Name)
		if grid.Name == a.attempt.way && isOpen {
			cells = a.cells(grid)
		}
	}
	way := inOneLine
	if slices.Contains(ways, a.attempt.way) {
		way = a.attempt.way
	}
	choice := h.Div(h.Class("controls ways"), a.group("way.label"), g.Map(ways, func(name string) g.Node {
		return render.Action("way", name, render.Pressed(name == way), a.text("way."+name))
	}))
	return g.Group{
		h.Section(h.Class("statement"), h.H2(h.Class("label"), heading), a.renderer().Blocks(e.Statement(a.lang()))),
		h.Div(g.If(len(ways) > 1 && isOpen, choice)),
		h.Div(cells),
		h.Div(g.Map(e.Blanks(), func(name string) g.Node { return a.blank(e, name, way == inLines, isOpen) })),
		h.Div(g.If(isOpen, a.answerKeys(e, way == inLines))),
		a.otherRemarks(e.Blanks()...),
	}
}

// blank is a box for an answer or for working.
func (a *App) blank(e practice.Exercise, name string, isInLines, isOpen bool) g.Node {
	text, readOnly := a.attempt.texts[name], g.If(!isOpen, h.ReadOnly())
	preview := a.answerPreview(e, text, isInLines)
	if isInLines {
		return h.Div(h.Class("lines"), h.Label(h.For(name), h.Class("caption"), a.text("way.lines-help")),
			h.Textarea(a.described(name), h.Rows("4"), verbatim, readOnly, g.Text(text)), preview, a.remarksOn(name))
	}
	label := a.say("blank." + name)
	return h.Div(h.Class("field"), h.Label(h.For(name), g.Text(label)),
		a.textBox(box{name, text}, label, readOnly), preview, a.remarksOn(name))
}

// answerPreview shows how each line of an answer reads. Lines of working are numbered, and show as text if they cannot be set.
func (a *App) answerPreview(e practice.Exercise, text string, isInLines bool) g.Node {
	if len(text) > longestPreviewed {
		return h.Div(h.Class("preview"))
	}
	var lines g.Group
	for i, line := range strings.Split(text, "\n") {
		formula, isRead := e.Preview(line)
		if !isRead && (!isInLines || strings.TrimSpace(line) == "") {
			continue
		}
		number := h.Span(h.Class("caption"), g.Text(strconv.Itoa(i+1)))
		lines = append(lines, h.Div(g.If(a.remarks.Line == i+1, h.Class("wrong")),
			g.If(isInLines, number), a.renderer().Math(formula), g.If(!isRead, h.Code(g.Text(line)))))
	}
	return h.Div(h.Class("preview"), g.If(lines != nil, h.Span(h.Class("unseen"), a.text("field.read-as"))), lines)
}

// cells is a grid to fill in. Each cell is checked as it is typed.
func (a *App) cells(grid practice.Grid) g.Node {
	r, toFill, right := a.renderer(), 0, 0
	rows := make(g.Group, len(grid.Rows))
	for i, row := range grid.Rows {
		cells := g.Group{h.Th(h.Scope("row"), r.Name(row.Head))}
		for k, cell := range row.Cells {
			if !cell.Blank {
				cells = append(cells, h.Td(r.Math(cell.Shown)))
				continue
			}
			name := grid.Name + "-" + strconv.Itoa(i) + "-" + strconv.Itoa(k)
			text, class := strings.TrimSpace(a.attempt.texts[name]), "empty"
			toFill++
			if grid.IsRight(cell, text) {
				class = "right"
				right++
			} else if text != "" && text != "-" { // a sign alone is a number half typed
				class = "wrong"
			}
			label := a.say("way.cell", row.Head.String(), grid.Heads[k].String())
			input := h.Input(named(name), h.Type("text"), verbatim, g.If(class == "wrong", h.Aria("invalid", "true")), h.Aria("label", label))
			cells = append(cells, h.Td(h.Class(class), input))
		}
		rows[i] = h.Tr(g.If(row.Ruled, h.Class("ruled")), cells)
	}
	standing := a.text("way.count", right, toFill)
	if right == toFill {
		standing = a.text("way.all-right")
	}
	heads := g.Group{h.Td()}
	for _, head := range grid.Heads {
		heads = append(heads, h.Th(h.Scope("col"), r.Name(head)))
	}
	return g.Group{h.P(h.Class("note"), r.Text(grid.Help)),
		h.Div(h.Class("scroll"), h.Table(h.Class("cells"), h.Aria("label", a.say("way."+grid.Name)), h.THead(h.Tr(heads)), h.TBody(rows))),
		h.P(h.Class("note"), h.Role("status"), standing)}
}
