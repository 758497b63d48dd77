package ui

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
)

// arranging is what the form knows of a box that holds a whole problem. That is answered as it is typed, but its
// parts move to their own boxes only once it is pasted, entered or left: a caret must not be moved under a typist.
type arranging struct {
	stage     stage
	box, text string
	from      request.Request // the form as it was typed
	into      request.Request
}

// A stage says how far the arranging of the form has come.
type stage int

const (
	nothingToArrange stage = iota
	toBeArranged
	arranged // and it can be undone
)

// edited takes note of a box's new text, and solves the problem as it then stands.
func (a *App) edited(name string, typed bool) {
	a.arranging = a.wholeProblemIn(name)
	if !typed && a.arranging.stage == toBeArranged {
		a.arrange()
	} else {
		a.changed(typed)
	}
}

func (a *App) wholeProblemIn(box string) arranging {
	if !a.isEditable() {
		return arranging{stage: nothingToArrange}
	}
	field := box
	if strings.HasPrefix(box, rowPrefix) {
		field = "equations"
	}
	into, isWhole := task.Arrange(a.current().Request, field)
	if !isWhole {
		return arranging{stage: nothingToArrange}
	}
	return arranging{stage: toBeArranged, box: box, text: *a.link.Field(field), from: a.link.Request, into: into}
}

// Leave notes that a box has lost the focus. The form waits, so as not to move under the tap that took it.
func (a *App) Leave(name string) {
	const tap = 300 // milliseconds
	if was := a.arranging; was.stage == toBeArranged && was.box == name {
		a.host.After(tap, func() {
			if a.arranging == was {
				a.arrange()
				a.draw()
			}
		})
	}
}

// arrange sets the form to the whole problem that one of its boxes holds, if one does.
func (a *App) arrange() {
	if found := a.arranging; found.stage == toBeArranged {
		a.visit(found.into)
		found.stage = arranged
		a.arranging = found
	}
}

func (a *App) undoArrangement() {
	if a.arranging.stage == arranged {
		a.visit(a.arranging.from)
	}
}

// arrangementNotice says what the form has understood or done, with the way on or back.
func (a *App) arrangementNotice() g.Node {
	var content g.Node
	switch found := a.arranging; found.stage {
	case toBeArranged:
		content = h.P(h.Class("note"), a.text("arranged.pending", a.say("title."+found.into.Op)), g.Text(" "),
			a.button("arrange", "arranged.apply", plain))
	case arranged:
		content = h.P(h.Class("note"), a.text("arranged.done", request.Quoted(found.text), a.say("title."+found.into.Op)), g.Text(" "),
			a.button("undo", "arranged.undo", plain))
	}
	return h.Div(h.Class("arranged"), h.Role("status"), content)
}
