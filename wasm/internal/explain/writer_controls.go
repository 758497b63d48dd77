package explain

import (
	"strconv"

	"eliminant/wasm/internal/doc"
)

// choice is a button that sets key to value, and is chosen when that is current.
func choice(label doc.Text, key string, value, current int) doc.Button {
	return doc.Button{Label: label, Set: doc.View{key: strconv.Itoa(value)}, Choice: true, Chosen: value == current}
}

// choices is one button for each of the wordings, numbered from 0, and the number that is chosen.
func (w Writer) choices(view doc.View, key, label string, wordings ...string) (doc.Buttons, int) {
	current := view.Int(key, 0, len(wordings)-1, 0)
	buttons := doc.Buttons{Label: w.text(label)}
	for i, wording := range wordings {
		buttons.Items = append(buttons.Items, choice(w.text(wording), key, i, current))
	}
	return buttons, current
}

// toggle is a button that turns key on and off, and whether it is on.
func (w Writer) toggle(view doc.View, key, wording string) (doc.Buttons, bool) {
	on := view.Int(key, 0, 1, 0)
	button := doc.Button{Label: w.text(wording), Set: doc.View{key: strconv.Itoa(1 - on)}, Choice: true, Chosen: on == 1}
	return doc.Buttons{Items: []doc.Button{button}}, on == 1
}

// stepper moves key from 0 to last, and returns where it is.
func (w Writer) stepper(view doc.View, key string, last, fallback int) (doc.Buttons, int) {
	at := view.Int(key, 0, last, fallback)
	move := func(wording string, to int) doc.Button {
		to = min(max(to, 0), last)
		return doc.Button{Label: w.text(wording), Set: doc.View{key: strconv.Itoa(to)}, Disabled: to == at}
	}
	return doc.Buttons{Label: w.text("stepper.label"), Items: []doc.Button{
		move("stepper.start", 0), move("stepper.back", at-1), move("stepper.next", at+1), move("stepper.end", last),
	}}, at
}
