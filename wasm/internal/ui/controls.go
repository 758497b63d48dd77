package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"eliminant/wasm/internal/render"
)

// An option is one entry of a list to choose from.
type option struct{ value, label string }

func numbered(n int) option { return option{strconv.Itoa(n), strconv.Itoa(n)} }

// worded makes an option of each value, which is worded under the prefix.
func (a *App) worded(prefix string, values []string) (options []option) {
	for _, value := range values {
		options = append(options, option{value, a.say(prefix + value)})
	}
	return options
}

func (a *App) labelled(name, label string, control g.Node) g.Node {
	return h.Div(h.Class("option"), h.Label(h.For(name), a.text(label)), control)
}

// list is a control that chooses among options. Its label is the key of a wording, as that of the others here is.
func (a *App) list(name, label, current string, options []option) g.Node {
	return a.labelled(name, label, h.Select(named(name), g.Map(options, func(o option) g.Node {
		return h.Option(h.Value(o.value), g.If(o.value == current, h.Selected()), g.Text(o.label))
	})))
}

func (a *App) shortField(name, label, keyboard string) g.Node {
	return a.labelled(name, label, h.Input(a.described(name), h.Type("text"), g.Attr("inputmode", keyboard), verbatim))
}

// named lets a label and the host find a control, and makes its input reach [App.Input].
func named(name string) g.Node { return g.Group{h.ID(name), h.Name(name)} }

// group makes an element a group of controls, whose name is worded under key.
func (a *App) group(key string) g.Node { return g.Group{h.Role("group"), h.Aria("label", a.say(key))} }

// explained names a button that shows only a sign.
func explained(name string) g.Node { return g.Group{h.Aria("label", name), h.Title(name)} }

func expanded(isOpen bool) g.Node { return h.Aria("expanded", strconv.FormatBool(isOpen)) }

// button sends an action that needs no value. It is worded under key.
func (a *App) button(action, key string, attributes ...g.Node) g.Node {
	return render.Action(action, "", g.Group(attributes), a.text(key))
}

// The looks of a button, beside the usual one.
var (
	primary = h.Class("primary")
	plain   = h.Class("plain") // like a link
)

func (a *App) submitButton(key string) g.Node {
	return h.Button(h.Type("submit"), primary, a.text(key))
}

// note is a quiet line of text, which is worded under key.
func (a *App) note(key string) g.Node { return h.P(h.Class("note"), a.text(key)) }

// notice is a message of the class error or warning.
func notice(class string, message g.Node, more ...g.Node) g.Node {
	return h.Div(h.Class(class), h.P(message), g.Group(more))
}
