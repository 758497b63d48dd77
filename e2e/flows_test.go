package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"eliminant/e2e/internal/browser"
)

// flows are the main uses of the site, which every browser must pass.
var flows = map[string]func(t *testing.T, tab *browser.Tab){
	"gcd": gcdFlow, "line breaks": lineBreakFlow, "bad input": badInputFlow, "every task": everyTaskFlow,
	"practice": practiceFlow, "stop": stopFlow, "element": elementFlow, "sandbox": sandboxFlow,
	"offline": offlineFlow, "from disk": diskFlow, "phone": phoneFlow, "looks": looksFlow,
}

func TestFlowsInChromium(t *testing.T) {
	for name, flow := range flows {
		t.Run(name, func(t *testing.T) { flow(t, newTab(t).Tab) })
	}
}

func TestFlowsInFirefox(t *testing.T) {
	if os.Getenv("FIREFOX") == "none" {
		t.Skip("FIREFOX is set to none")
	}
	firefox, err := browser.StartFirefox(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer firefox.Close()
	for name, flow := range flows {
		t.Run(name, func(t *testing.T) { flow(t, firefox.Tab(t.Fatalf)) })
	}
}

func TestFlowsInWebKit(t *testing.T) {
	if os.Getenv("WEBKIT") == "none" {
		t.Skip("WEBKIT is set to none")
	}
	webkit, err := browser.StartWebKit(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer webkit.Close()
	for name, flow := range flows {
		t.Run(name, func(t *testing.T) { flow(t, webkit.Tab(t.Fatalf)) })
	}
}

func gcdFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site)
	expectAnswer(tab, "gcd(f, g) = x^2 + 1")
	tab.Type("#f", "X⁴ − 1")
	tab.Type("#g", "X^3+2X^2+X+2")
	expectAnswer(tab, "gcd(f, g) = X^2 + 1")
	tab.Expect(".preview math", "X4−1")
	expectEqual(t, tab, `$(".tableau").tBodies[0].rows.length`, 7)

	tab.Click("summary @ Compare with Euclid’s algorithm")
	tab.Expect(".fold[open]", "The last divisor")

	tab.Click(".methods [data-value=bezout]")
	tab.Wait(`$(".tableau").tBodies[0].rows.length === 4`)
	expectAnswer(tab, "gcd(f, g) = X^2 + 1")
	tab.Wait(`location.hash.includes("method=bezout")`)
	tab.Expect(".fold[open]", "The last divisor")

	tab.Run("history.back()")
	tab.Wait(`$(".tableau").tBodies[0].rows.length === 7 && $(".methods [aria-pressed=true]").dataset.value === "sylvester"`)
	tab.Run("history.back()")
	tab.Wait(`$("#f").value === "x^4 - 1"`)
	tab.Click("button @ Français")
	expectAnswer(tab, "PGCD(f, g) = x^2 + 1")
	expectEqual(t, tab, "document.documentElement.lang", "fr")
}

func badInputFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site)
	tab.Settle("")
	tab.Type("#g", "x^2 + *3")
	tab.Expect("#g-remarks", "missing before “*”")
	expectEqual(t, tab, `$("#g-remarks mark").previousSibling.textContent + $("#g").value + $("#g").ariaInvalid + document.activeElement.id`,
		"x^2 + x^2 + *3trueg")
	expectEqual(t, tab, `$(".answer").checkVisibility({visibilityProperty: true})`, false)
	tab.Type("#g", "1/2x - 1/2\r")
	tab.Expect("#g-remarks .warning", "Only “2” divides")
	expectAnswer(tab, "= x - 1")

	tab.Visit("v=9&op=gcd&f=%3Cimg%20src%3Dx%3E&g=x%2&%3Cb%3E=1")
	tab.Expect(".warning", "format “9”")
	tab.Expect(".warning", "damaged")
	tab.Expect(".warning", "“<b>”")
	expectEqual(t, tab, `$("#f").value + $$("img, b").length`, "<img src=x>0")
}

func everyTaskFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site)
	for _, step := range [][2]string{
		{"LCM", "lcm(f, g)"}, {"Bézout", "u*f + v*g = 1"}, {"Minors", "7 - 7*x"}, {"Parameters", "4*p^3 + 27*q^2"},
		{"Resultant", "Res_x(f, g) = 211"}, {"Discriminant", "-4*p^3 - 27*q^2"},
		{"Solve", "1 + sqrt(2)"}, {"System", "x = 1, y = 3"}, {"Eliminate", "= 0"},
		{"Factor", "2*(x - 2)*(x + 2)*(x^2 + 4)"}, {"Expand", "3*x^2 + 12*x + 10"}, {"Divide", "R = 17"},
		{"Ascending powers", "5*x^4"}, {"Partial fractions", "2/(x - 1)"}, {"Simplify", "/"}, {"Interpolate", "x^2"},
	} {
		tab.Settle("")
		tab.Click("button @ " + step[0])
		expectAnswer(tab, step[1])
	}
}

func practiceFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site + "#v=1&mode=practice&op=gcd&seed=1&level=2")
	tab.Settle("")
	tab.Type("#gcd", "1\r")
	tab.Expect(".verdict", "not the greatest")
	for hint := range 2 {
		tab.Click(".body button[data-value^=hints]")
		tab.Wait(`$$(".body .step").length === %s`, hint+1)
	}
	tab.Type("#gcd", "(x+3)(1-x)")
	tab.Click("button @ Check")
	tab.Expect(".verdict", "That is right")
	tab.Click("button @ Next exercise")
	tab.Wait(`location.hash.includes("seed=2") && $("#gcd").value === "" && !$(".verdict") && !$(".body .step")`)
}

// endless is the link of a problem that takes minutes.
const endless = "op=resultant&f=(x%2By%2B2)%5E100%2Bx&g=(3x-y%2B1)%5E99%2By"

func stopFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site + "#" + endless)
	tab.Wait(`$("progress")`)
	tab.Click("button @ Stop")
	tab.Expect("[data-region=progress]", "Stopped")
	expectEqual(t, tab, `$("#f").value`, "(x+y+2)^100+x")

	// Typing during a computation takes its place.
	tab.Click("button @ Compute")
	tab.Wait(`$("progress")`)
	tab.Type("#f", "x")
	tab.Type("#g", "x-y")
	expectAnswer(tab, "= -y")
}

func diskFlow(t *testing.T, tab *browser.Tab) {
	alone := filepath.Join(t.TempDir(), "eliminant.html")
	site, err := filepath.Abs("../dist/index.html")
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(alone, dist["eliminant.html"], 0o600); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{alone, site} {
		tab.Go("file://" + path + "#op=factor&f=x%5E2-4")
		expectAnswer(tab, "(x - 2)*(x + 2)")
		expectEqual(t, tab, `Eliminant.compute({op: "expand", f: "2xx"}).then((r) => r.result.value)`, "2*x^2")
	}
}
