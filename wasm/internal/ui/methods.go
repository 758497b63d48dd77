package ui

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/task"
)

// methods heads the steps with the switch between the ways to work the problem, since only they change with it.
func (a *App) methods() g.Node {
	t, isAtFault := a.task(), a.remarks.Invalid == "method"
	hasChoice := len(t.Methods) > 1 || t.Takes("layout")
	if !a.isEditable() || !hasChoice || a.shown.HTML == "" && !isAtFault {
		return nil
	}
	heading := "option.method"
	if len(t.Methods) == 0 {
		heading = "section.steps"
	}
	buttons := g.Map(inOrder(t), func(method string) g.Node {
		return render.Action("method", method, render.Pressed(method == a.method()), a.methodName(method))
	})
	return h.Section(h.ID("methods"), h.Class("methods"), g.If(isAtFault, h.Data("at-fault", "")),
		h.H2(h.Class("label"), a.text(heading)), h.Div(h.Class("options inline"), buttons, a.layouts()))
}

// layouts offers the ways to set out a long division, if the steps show one.
func (a *App) layouts() g.Node {
	if !a.task().Takes("layout") || !strings.Contains(a.shown.HTML, `class="division"`) {
		return nil
	}
	return a.list("layout", "option.layout", cmp.Or(a.link.Layout, task.DefaultLayout(a.lang())), a.worded("layout.", task.Layouts))
}

func (a *App) chooseMethod(method string) {
	a.link.Method = method
	a.changed(false)
}

func (a *App) method() string { return a.task().Method(a.link.Request) }

func (a *App) methodName(method string) g.Node {
	return a.text("method." + a.task().Group + "." + method)
}

// inOrder lists the methods with the one that the form opens on first.
func inOrder(t task.Task) []string {
	if t.Opens == "" {
		return t.MethodNames()
	}
	return append([]string{t.Opens}, slices.DeleteFunc(t.MethodNames(), func(method string) bool { return method == t.Opens })...)
}

// otherMethods ends the steps with the ways to the same problem by another method.
func (a *App) otherMethods() g.Node {
	const most = 3
	others := slices.DeleteFunc(inOrder(a.task()), func(name string) bool {
		method, _ := a.task().FindMethod(name)
		return name == a.method() || method.HasNoSteps
	})
	if !a.isEditable() || len(others) == 0 || a.shown.HTML == "" {
		return nil
	}
	buttons := g.Map(others[:min(most, len(others))], func(method string) g.Node {
		return render.Action("next-method", method, plain, a.methodName(method))
	})
	return h.P(h.Class("next-method"), h.Span(a.text("option.same-problem")), buttons)
}
