package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"eliminant/e2e/internal/browser"
)

func TestTableau(t *testing.T) {
	tab := open(t, "#op=minors&f=x^3-2x^2-x%2B2&g=2x^2%2Bx-3")
	row := func(selector string) string {
		return `$$("` + selector + `").map((cell) => cell.textContent).join(" ")`
	}
	tab.Click("button @ R_1")
	tab.Wait(`$$(".tableau .peeled").length === 16`)
	tab.Click("button @ R_(1, 1)")
	tab.Wait(row(".tableau .current") + ` === "0 −3 2"`)
	expectEqual(t, tab.Tab, row(".tableau .replaced"), "−3 1 −1")
	tab.Click("button @ Work out this determinant")
	tab.Expect(".live > p:last-child", "changes the sign: R1,1=7")
	tab.Click("button @ Letters")
	tab.Wait(row(".tableau .current") + ` === "0 b0 a0"`)
	expectEqual(t, tab.Tab, `document.activeElement.textContent + $$(".tableau th[scope]").length`, "Letters10")
}

func TestEveryMethodOfElimination(t *testing.T) {
	tab := open(t, "#op=resultant&f=x-2&g=3x^3%2B1")
	orders := map[string]int{"euler": 4, "bezout": 3, "roots": 3, "sylvester-unreduced": 4, "bezout-unreduced": 3, "sylvester": 4}
	for method, order := range orders {
		tab.Visit("op=resultant&f=x-2&g=3x^3%2B1&method=" + method)
		expectAnswer(tab.Tab, "= 25")
		expectEqual(t, tab.Tab, `$(".tableau").tBodies[0].rows.length`, order)
		expectEqual(t, tab.Tab, `$(".steps").textContent.includes("This factor is extraneous")`, strings.HasSuffix(method, "unreduced"))
		tab.Run(`$$(".fold").forEach((fold) => (fold.open = true))`)
		tab.Wait(`$$(".listing").some((table) => table.tBodies[0].rows.length === 6)`)
	}
	tab.Click("button @ the equation of a parametric curve")
	expectAnswer(tab.Tab, "Res_t(f, g) = x^3 + x^2 - y^2")
	tab.Choose("#var", "x")
	expectAnswer(tab.Tab, "Res_x")
	tab.Visit("op=discriminant&f=7")
	tab.Expect("#f-remarks", "no discriminant")
}

func TestSlidersMarkTheCaseThatHolds(t *testing.T) {
	tab := open(t, "#op=conditions")
	holds := func(n string) { tab.Wait(`$(".answer [aria-current] .unseen").textContent === %s`, n) }
	holds("1")
	for _, key := range []string{"at-p", "at-q"} {
		tab.Run(`$(%s).focus()`, "[data-view="+key+"]")
		tab.Press(kb.ArrowLeft + kb.ArrowLeft)
	}
	holds("3")
	tab.Click(".answer button @ 2")
	holds("2")
	tab.Expect(".check", "R0=0")
	expectEqual(t, tab.Tab, `$("[data-view=at-p]").value`, "-6")
}

func TestPlotPansAndZooms(t *testing.T) {
	tab := open(t, "#op=solve")
	expectEqual(t, tab.Tab, `$$(".plot circle").length + " " + $$(".plot .curve").length`, "4 2")
	tab.Wait(`$(".plot").ariaLabel.includes("(2.000, 1.000)")`)
	const first = `+$(".plot circle").getAttribute("cx")`
	start := browser.Value[float64](tab.Tab, first)
	tab.Click("button @ Zoom in")
	tab.Wait(first+` < %s - 20`, start)
	tab.Click("button @ Reset")
	tab.Wait(first+` === %s`, start)
	tab.Click(".plot")
	tab.Press(kb.ArrowLeft)
	tab.Wait(`Math.abs(`+first+` - %s - 48) < 1`, start)
	at := browser.Value[[3]float64](tab.Tab, `((box) => [box.x + 200, box.y + 200, box.width])($(".plot").getBoundingClientRect())`)
	tab.Do(chromedp.MouseEvent(chromedp.MousePressed, at[0], at[1], chromedp.ButtonLeft),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0]+at[2]/10, at[1], chromedp.ButtonLeft))
	tab.Wait(`Math.abs(`+first+` - %s - 96) < 2`, start)
	tab.Visit("op=solve&f=x%2By%2Bz&g=x")
	tab.Expect(".answer", "infinitely many")
}

func TestLongDivision(t *testing.T) {
	tab := open(t, "#op=divide&f=x^3%2B2&g=x-1")
	const written = `[...$(".division").rows]
		.map((row) => [...row.querySelectorAll("td:not(.unwritten)")].map((cell) => cell.textContent).join(""))
		.filter(Boolean).join(" | ")`
	tab.Click("button @ Start")
	tab.Wait(written + ` === "x−1x3+2"`)
	tab.Click("button @ Next")
	tab.Wait(written + ` === "x2 | x−1x3+2 | −(x3−x2) | x2+2"`)
	tab.Click("button @ Français")
	tab.Wait(written + ` === "x3+2x−1 | −(x3−x2)x2 | x2+2"`)

	tab.Visit("op=ascending&f=1&g=x%2Bx^2&order=2")
	tab.Click("#g-remarks button")
	expectAnswer(tab.Tab, "Q = 1 - x + x^2")
	tab.Click("summary @ The same division in a mirror")
	tab.Expect(".steps", "Case 4")
	tab.Visit("op=partial-fractions&f=1&g=(2x-1)(x^2-2)")
	expectAnswer(tab.Tab, "(2*x - 1)")
	tab.Expect(".answer", "splits further")
	tab.Type("#g", "0")
	tab.Expect("#g-remarks", "divisor is zero")
}

func TestFactoring(t *testing.T) {
	tab := open(t, "#op=factor&f=6x^2%2Bx-2")
	expectAnswer(tab.Tab, "(2*x - 1)*(3*x + 2)")
	tab.Expect(".listing", "Range of K")
	tab.Click("button @ Monic")
	expectAnswer(tab.Tab, "6*(x - 1/2)*(x + 2/3)")
	tab.Click(".switch button @ mod")
	tab.Type("#modulus", "15")
	tab.Expect("#modulus-remarks", "15 is not prime")
	tab.Type("#modulus", "7")
	expectAnswer(tab.Tab, "6*(x + 3)^2")
	tab.Visit("op=factor&f=x^2-y^2-1")
	tab.Click("summary @ A gap in the paper, and its repair")
	tab.Expect(".steps", "They need not be")
	tab.Visit("op=factor&f=x^500-1")
	tab.Expect(".steps", "The answer is the modern engine’s")
}

func TestTheAnswerComesBeforeSlowSteps(t *testing.T) {
	tab := open(t, "")
	tab.Run(`location.hash = "op=gcd&f=(x%2By%2Bz%2B1)^12&g=(x%2By%2Bz%2B1)(x-y%2B2)^12"`)
	tab.Expect("[data-region=status]", "= x + y + z + 1")
	tab.Click("button @ Stop")
	expectEqual(t, tab.Tab, `$(".answer").checkVisibility({visibilityProperty: true}) && !$(".step")`, true)
}

func TestKeyboardAlone(t *testing.T) {
	tab := open(t, "")
	reach := func(name string) {
		for range 60 {
			tab.Press("\t")
			if browser.Value[bool](tab.Tab, `[document.activeElement.textContent, document.activeElement.id].includes(%s)`, name) {
				return
			}
		}
		t.Fatalf("Tab never reaches %s", name)
	}
	reach("Divide")
	tab.Press("\r")
	expectAnswer(tab.Tab, "R = 17")
	reach("g")
	tab.Press(kb.End + "0\r")
	expectAnswer(tab.Tab, "R = 14885")
	reach("Long division")
	tab.Press("\r")
	tab.Wait(`$(".division")`)
	reach("Back")
	tab.Press("\r")
	tab.Expect(".live", "Line 2.")
	expectEqual(t, tab.Tab, "document.activeElement.textContent", "Back")
}
