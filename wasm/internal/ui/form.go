package ui

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
)

// form is all that stands between the header and the solution.
func (a *App) form() g.Node {
	var body g.Node
	switch a.link.Mode {
	case link.Practice:
		body = a.practiceForm()
	case link.Quiz:
		body = a.quizForm()
	case link.Figure:
		body = a.otherRemarks()
	default:
		body = a.problemForm()
	}
	warnings := g.Map(a.faults, func(f *request.Failure) g.Node { return notice("warning", a.text(f.Key, f.Args...)) })
	return g.Group{g.If(a.OwnsPage && !a.isSite, h.H1(h.Class("unseen"), g.Text("Eliminant"))), h.Div(warnings), body}
}

func (a *App) problemForm() g.Node {
	inView := slices.Clone(optionsInView)
	for _, b := range a.boxes() {
		inView = append(inView, b.name)
	}
	return h.Form(h.Class("problem"), g.Attr("novalidate"),
		g.If(a.isSite, a.subtasks()), h.P(h.Class("lead"), a.text("lead."+a.link.Op)),
		a.fields(), a.arrangementNotice(), a.keys(), a.options(), a.otherRemarks(inView...), g.If(a.isSite, a.examples()))
}

func (a *App) subtasks() g.Node {
	var buttons g.Group
	for _, t := range task.All {
		if t.Group == a.task().Group {
			buttons = append(buttons, render.Action("task", t.Op, render.Pressed(t.Op == a.link.Op), a.text("subtask."+t.Op)))
		}
	}
	if len(buttons) == 1 {
		return h.Div()
	}
	return h.Div(h.Class("controls subtasks"), buttons)
}

// described ties a control to the remarks beside it.
func (a *App) described(name string) g.Node {
	return g.Group{named(name), h.Aria("describedby", name+"-remarks"), g.If(a.remarks.Invalid == name, h.Aria("invalid", "true"))}
}

func (a *App) remarksOn(name string) g.Node {
	return h.Div(h.ID(name+"-remarks"), h.Class("remarks"), g.Raw(a.remarks.Notes[name]))
}

// otherRemarks shows the remarks that belong to none of the fields in view.
func (a *App) otherRemarks(fields ...string) g.Node {
	var notes g.Group
	for _, name := range append([]string{""}, link.Names...) {
		if !slices.Contains(fields, name) {
			notes = append(notes, g.Raw(a.remarks.Notes[name]))
		}
	}
	return h.Div(h.Class("remarks"), notes)
}

// examples are always in view on a wide page. A narrow one has a button for them among the options.
func (a *App) examples() g.Node {
	t := a.task()
	return h.Div(h.Class("examples"), g.If(a.examplesOpen, h.Data("open", "")), a.group("form.examples"),
		h.Span(h.Class("caption"), a.text("form.examples")),
		g.Map(t.Examples, func(e task.Example) g.Node {
			return render.Action("open", link.Link{Request: t.Problem(e)}.String(), a.text("example."+e.Name))
		}))
}
