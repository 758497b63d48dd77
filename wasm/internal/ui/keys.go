package ui

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/practice"
	"eliminant/wasm/internal/task"
)

// A key types its text into the box that has the focus. Its name, if it has one, is worded under key.<name>.
type key struct{ label, text, name string }

var (
	usualKeys = []key{
		{"^", "^", "power"}, {"(", "(", "open"}, {")", ")", "close"}, {"/", "/", "fraction"}, {"+", "+", "plus"}, {"−", "-", "minus"},
	}
	equalsKey = key{"=", "=", "equals"}
	rootKey   = key{"√", "√", "root"}
)

// letterKeys has the first two of the letters.
func letterKeys(letters ...string) (keys []key) {
	for _, name := range letters {
		if k := (key{name, name, ""}); len(keys) < 2 && !slices.Contains(keys, k) {
			keys = append(keys, k)
		}
	}
	return keys
}

// keys offers, on a touch screen, what a phone's keyboard buries.
func (a *App) keys() g.Node {
	keys := append(letterKeys(append([]string{cmp.Or(a.shown.Main, "x")}, a.shown.Vars...)...), usualKeys...)
	if a.task().Equations || a.task().Takes("given") {
		keys = append(keys, equalsKey)
	}
	if hasIrrationals(a.numbers()) {
		keys = append(keys, rootKey)
	}
	return a.keyRow(keys)
}

func (a *App) answerKeys(e practice.Exercise, isInLines bool) g.Node {
	t, _ := task.Find(e.Op)
	keys := append(letterKeys(e.Letters()...), usualKeys...)
	if t.Equations || isInLines {
		keys = append(keys, equalsKey)
	}
	if t.Equations || hasIrrationals(e.Numbers) {
		keys = append(keys, rootKey)
	}
	return a.keyRow(keys)
}

func (a *App) keyRow(keys []key) g.Node {
	return h.Div(h.Class("keys"), a.group("key.all"), g.Map(keys, func(k key) g.Node {
		if k.name == "" {
			return h.Button(h.Type("button"), h.Data("key", k.text), h.I(g.Text(k.label)))
		}
		return h.Button(h.Type("button"), h.Data("key", k.text), h.Aria("label", a.say("key."+k.name)), g.Text(k.label))
	}))
}
