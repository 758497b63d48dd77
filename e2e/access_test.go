package e2e

import (
	"os"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"eliminant/e2e/internal/browser"
)

// views has each task, mode and kind of message, with what to click to show the rest of it.
var views = [][]string{
	{"op=gcd", "button @ Work out this determinant", "button @ Share"}, {"op=bezout&lang=fr&method=bezout"}, {"op=minors&mode=embed"},
	{"op=conditions&lang=fr"}, {"op=resultant&method=bezout-unreduced&mode=figure"}, {"op=discriminant"},
	{"op=solve&f=x^3%2By^3-3xy&g=x^2%2By^2-2"}, {"op=factor&f=2x^2%2Bx-1&lang=fr"}, {"op=expand&f=(99999x%2B1)^9"},
	{"op=divide", "button @ Back"}, {"op=ascending&lang=fr"}, {"op=partial-fractions&f=1&g=x^2(x^2%2B1)"},
	{"op=gcd&f=1/2x&g=x", ".answer summary"}, {"v=2&op=ascending&f=1&g=x"}, {"op=expand&f=x^^2"},
	{"mode=practice&seed=1&op=divide", "button @ Check", ".body button"}, {"mode=practice&seed=1&sheet=7"},
	{"mode=practice&op=divide&f=x^3%2B2&g=x-1", "button @ Long division"}, {"mode=practice&op=roots&seed=2", "button @ Line by line"},
	{"mode=quiz&edit=1&item=op%3Dgcd&item=op%3Dfactor%26f%3Dx"}, {"mode=quiz&item=op%3Dsimplify", "button @ Summary"},
	{"op=roots&f=x^3-2&method=school"}, {"op=factor&f=x^5-1&numbers=complex&method=school"},
	{"op=eliminate"}, {"op=gcd&method=euclid&modulus=5"},
}

// violations lists what axe finds against the accessibility guidelines.
const violations = `axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"]})
	.then((r) => r.violations.map((v) => v.id + ": " + v.nodes[0].html.slice(0, 200) + " " + v.nodes[0].failureSummary))`

func TestEveryViewIsAccessibleAndFitsAPhone(t *testing.T) {
	axe, err := os.ReadFile("node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Fatalf("%v: run npm ci in e2e", err)
	}
	tab := open(t, "")
	tab.Run("(0, eval)(%s)", string(axe))
	for _, view := range views {
		tab.Visit(view[0])
		for _, selector := range view[1:] {
			tab.Click(selector)
			tab.Settle("")
		}
		tab.OpenFolds()
		tab.Settle("")
		tab.Run(`$$(".step").forEach((step) => (step.style.contentVisibility = "visible"))`) // or axe would pass over them
		for scheme, width := range map[string]int64{"light": 1280, "dark": 360} {
			tab.Do(chromedp.EmulateViewport(width, 800))
			features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
			browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
			for _, violation := range browser.Value[[]string](tab.Tab, violations) {
				t.Errorf("%s, %s: %s", view[0], scheme, violation)
			}
			if excess := browser.Value[int](tab.Tab, "document.documentElement.scrollWidth - document.documentElement.clientWidth"); excess > 0 {
				t.Errorf("%s scrolls sideways by %d px at %d px", view[0], excess, width)
			}
		}
	}
}
