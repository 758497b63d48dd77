package ui

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
)

// optionsInView have their remarks under the row of options.
var optionsInView = []string{"modulus", "order"}

// options is the one row between the problem and its answer. It has only what bears on this problem.
func (a *App) options() g.Node {
	t := a.task()
	return g.Group{
		h.Div(h.Class("options inline"), a.numbersSwitch(),
			h.Div(g.If(a.numbers() == modulo, a.shortField("modulus", "option.modulus", "numeric"))),
			h.Div(g.If(t.Takes("order"), a.shortField("order", "option.order", "numeric"))),
			h.Div(a.variables()),
			g.If(a.isSite, a.button("examples", "form.examples", h.Class("plain show-examples"), expanded(a.examplesOpen))),
			a.submitButton("form.compute")),
		h.Div(g.Map(optionsInView, a.remarksOn)),
	}
}

// The choices of numbers. All but modulo are values of a request's field.
const (
	rationals = "rational"
	reals     = "real"
	complexes = "complex"
	modulo    = "modulo"
)

func hasIrrationals(numbers string) bool { return numbers == reals || numbers == complexes }

// firstModulus is the prime that the form proposes.
const firstModulus = "5"

// numbers is the choice that the switch shows.
func (a *App) numbers() string {
	t := a.task()
	switch {
	case t.Takes("modulus") && (a.link.Modulus != "" || a.isModular):
		return modulo
	case t.Takes("numbers"):
		return cmp.Or(a.link.Numbers, t.Numbers, rationals)
	}
	return rationals
}

func (a *App) numbersSwitch() g.Node {
	t, choices := a.task(), []option{{rationals, "ℚ"}}
	if t.Takes("numbers") {
		choices = append(choices, option{reals, "ℝ"}, option{complexes, "ℂ"})
	}
	if t.Takes("modulus") {
		choices = append(choices, option{modulo, "mod"})
	}
	if len(choices) == 1 {
		return h.Div()
	}
	return h.Div(h.Class("switch"), a.group("option.numbers"), g.Map(choices, func(o option) g.Node {
		name := a.say("over." + o.value)
		return render.Action("numbers", o.value, render.Pressed(o.value == a.numbers()), explained(name), g.Text(o.label))
	}))
}

func (a *App) chooseNumbers(choice string) {
	modulus := cmp.Or(a.link.Modulus, firstModulus)
	a.link.Numbers, a.link.Modulus, a.isModular = "", "", choice == modulo
	if a.isModular {
		a.link.Modulus = modulus
	} else if choice != cmp.Or(a.task().Numbers, rationals) {
		a.link.Numbers = choice
	}
	a.mustFillFields = true
	a.changed(false)
}

// variables shows which main variable was taken, where there is a choice, and offers the others.
func (a *App) variables() g.Node {
	if a.link.Var == "" && (len(a.shown.Vars) < 2 || a.task().Takes("equations")) {
		return nil
	}
	label, automatic := "option.var", a.say("option.automatic")
	if a.task().Eliminates {
		label = "option.eliminate"
	}
	if a.link.Var == "" {
		automatic = cmp.Or(a.shown.Main, "x")
	}
	options := []option{{"", automatic}}
	for _, name := range a.shown.Vars {
		if name != automatic {
			options = append(options, option{name, name})
		}
	}
	if a.link.Var != "" && !slices.Contains(a.shown.Vars, a.link.Var) {
		options = append(options, option{a.link.Var, request.Quoted(a.link.Var)})
	}
	return a.list("var", label, a.link.Var, options)
}
