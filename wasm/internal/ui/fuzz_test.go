package ui

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

var (
	buttonTag = regexp.MustCompile(`<button type="(\w+)"(?: data-action="([^"]*)" data-value="([^"]*)")?`)
	boxTag    = regexp.MustCompile(`<(?:textarea|input) id="[^"]*" name="([^"]*)"`)
	listTag   = regexp.MustCompile(`<select id="[^"]*" name="([^"]*)">(.*?)</select>`)
	optionTag = regexp.MustCompile(`<option value="([^"]*)"`)
)

// moves lists what a user could do with the controls in view: press a button, choose from a list, or type the text.
func (h *fakeHost) moves(a *App, text string) (moves []func()) {
	for _, r := range regions {
		markup := h.regions[r.name]
		for _, button := range buttonTag.FindAllStringSubmatch(markup, -1) {
			if button[1] == "submit" {
				moves = append(moves, a.Submit)
			} else if button[2] != "" {
				moves = append(moves, func() { a.Act(button[2], html.UnescapeString(button[3])) })
			}
		}
		for _, box := range boxTag.FindAllStringSubmatch(markup, -1) {
			moves = append(moves, func() { a.Input(box[1], text, true) }, func() { h.submit(a, box[1], text) })
		}
		for _, list := range listTag.FindAllStringSubmatch(markup, -1) {
			options := optionTag.FindAllStringSubmatch(list[2], -1)
			chosen := html.UnescapeString(options[len(text)%len(options)][1])
			moves = append(moves, func() { a.Input(list[1], chosen, false) })
		}
	}
	return moves
}

var largeNumberOrPower = regexp.MustCompile(`\d\d|\d[eE!]|\^.*\^|\*\*|[⁰¹²³⁴-⁹]{2}`)

// mayBeSlow reports whether a link, or a question in it, may rightly take long to solve.
func mayBeSlow(address string) bool {
	l, _ := link.Parse(address)
	isLarge := func(name string) bool { return largeNumberOrPower.MatchString(*l.Field(name)) }
	if slices.ContainsFunc(request.Names, isLarge) || isLarge("sheet") {
		return true
	}
	return l.Items != "" && slices.ContainsFunc(strings.Split(l.Items, "\n"), mayBeSlow)
}

var fuzzedLinks = []string{
	"", "op=solve&equations=x%2By%3D1;x%3Dy;z%3D2&lang=fr", "problem=factor%20x^2-1%20mod%205&mode=embed",
	"op=divide&mode=figure&show=figure&theme=dark", "op=eliminate&equations=x%3Dt;y%3Dt^2&vars=t&mode=practice",
	"mode=practice&op=divide&seed=%3Ctyped%3E&level=2&hints=no", "mode=practice&seed=7&sheet=2",
	"mode=quiz&title=%3Ctyped%3E&attempts=1&item=op%3Dgcd%26seed%3D1&item=op%3Dexpand%26f%3D2x", "mode=quiz&edit=1&item=op%3Droots%26seed%3D1",
}

// FuzzApp opens any link with any text in the browser's storage, and then makes any moves. The page must never panic,
// report a fault of ours, or take text for markup.
func FuzzApp(f *testing.F) {
	for _, address := range fuzzedLinks {
		f.Add(address, "", "x<typed>", []byte{9, 14, 10, 17})
	}
	f.Add("mode=practice&seed=1", "title=%3Ctyped%3E&item=op%3Dgcd", "factor x^2-4", []byte{8, 16, 23})
	f.Add("mode=quiz&item=op%3Dgcd", "&seed=4&at=1&marks=o1-2&a1-1=x", "x-1", []byte{12, 13})
	ourFault, _, _ := strings.Cut(request.Internal("\n").Message(words.English).String(), "\n")
	f.Fuzz(func(t *testing.T, address, stored, text string, choices []byte) {
		if len(address+stored+text) > 400 || len(choices) > 12 || mayBeSlow(address) || mayBeSlow(stored) || largeNumberOrPower.MatchString(text) {
			return
		}
		a, h := sitWith(nil, address)
		// Stored progress is read only if it starts by naming its quiz.
		h.stored = map[string]string{draftKey: stored, a.sitting.storageKey(): "v=1&quiz=" + a.sitting.QuizKey + stored}
		a.Open(address)
		for _, choice := range append(choices, 0) {
			h.passTime()
			h.answer()
			for name, markup := range h.regions {
				if strings.Contains(markup, "<typed") || strings.Contains(markup, ourFault) {
					t.Fatalf("the region %s holds %.2000s", name, markup)
				}
			}
			if moves := h.moves(a, text); len(moves) > 0 {
				moves[int(choice)%len(moves)]()
			}
		}
	})
}
