package ui

import "eliminant/wasm/internal/worker"

// export copies or saves a part of the solution, which is named as a file.
func (a *App) export(kind, part string) {
	m := a.message()
	m.Part = part
	if part == "solution.html" {
		m.Styles = a.host.PageStyles()
	}
	switch {
	case kind == worker.Copy:
		a.start(Question{Message: m.Encode(kind), Answered: func(text string) {
			if text == "" { // it is too long for a clipboard
				a.export(worker.Save, part)
			} else {
				a.copyText(part, text)
			}
		}})
	case a.Sandboxed:
		a.start(Question{Message: m.Encode(kind), Answered: a.offerText})
	default:
		a.download(m.Encode(kind), "eliminant-"+part)
	}
}

// download saves the worker's reply to a message as a file.
func (a *App) download(message, name string) {
	a.start(Question{Message: message, SaveAs: name, Answered: func(string) { a.speech = a.say("status.saved") }})
}

func (a *App) copyText(part, text string) {
	a.host.Copy(text, func(copied bool) {
		if !copied {
			a.offerText(text)
			return
		}
		a.copied, a.speech = part, a.say("status.copied")
		a.draw()
		const shownFor = 2000 // milliseconds
		a.host.After(shownFor, func() {
			if a.copied == part {
				a.copied = ""
				a.draw()
			}
		})
	})
}

// offerText shows text selected, for the user to copy where the browser would not.
func (a *App) offerText(text string) {
	a.fallback = text
	a.draw()
	a.host.SetText("fallback", text)
	a.host.Select("fallback")
}
