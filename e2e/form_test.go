package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"eliminant/e2e/internal/browser"
)

func TestAWholeProblemArrangesTheForm(t *testing.T) {
	tab := open(t, "")
	tab.Type("#f", "divide x^3+1 by x-2")
	expectAnswer(tab.Tab, "R = 9")
	tab.Press("\r")
	tab.Wait(`$("#f").value === "x^3+1" && $("#g").value === "x-2" && location.hash.includes("op=divide")`)
	tab.Click("button @ Undo")
	tab.Wait(`$("#f").value === "divide x^3+1 by x-2" && location.hash.includes("op=gcd")`)

	tab.Type("#f", "factoriser x^2+1 sur C")
	tab.Click("#g")
	tab.Wait(`$("#f").value === "x^2+1" && $(".switch [aria-pressed=true]").textContent === "ℂ"`)
	expectAnswer(tab.Tab, "(x + i)")
}

func TestOneTapMendsAReading(t *testing.T) {
	tab := open(t, "#op=factor&f=s^2%2B2*wn*s%2Bwn^2&method=school")
	tab.Click("#f-remarks button")
	expectAnswer(tab.Tab, ")^2")
	tab.Type("#f", "x^2-√2")
	tab.Click("#f-remarks .error button")
	tab.Wait(`location.hash.includes("numbers=real")`)
}

func TestEquationsAreAddedAndRemoved(t *testing.T) {
	tab := open(t, "#op=solve&f=x%2By=3&g=x-y=1&method=substitution")
	tab.Click("button @ + Add an equation")
	tab.Press("z=xy+5")
	expectAnswer(tab.Tab, "z = 7")
	tab.Click("button @ Remove equation (3)")
	tab.Wait(`$("#g").value === "x-y=1" && !location.hash.includes("equations")`)
}

func TestOnAPhoneTheKeysTypeAndTheAnswerIsOnTheFirstScreen(t *testing.T) {
	tab := newTab(t)
	tab.Do(chromedp.EmulateViewport(360, 640))
	browser.Call(tab, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	tab.Go(serve(t, dist, nil).Site + "#op=expand&f=2")
	tab.Settle("")
	for _, key := range []string{"x", "Power", "Open a bracket"} {
		tab.Click(".keys button @ " + key)
	}
	tab.Press("3)")
	expectAnswer(tab.Tab, "2*x^3")
	for _, name := range []string{"GCD", "Resultant", "Solve", "Factor", "Divide"} {
		tab.Visit("lang=en&op=gcd&theme=light&title=" + name)
		tab.Click(".tabs button @ " + name)
		tab.Settle("")
		tab.Wait(`$(".answer math").getBoundingClientRect().bottom + scrollY < 640`)
	}
}
