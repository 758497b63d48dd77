package main

import (
	"fmt"
	"net/url"

	"github.com/chromedp/cdproto/cdp"
	devtools "github.com/chromedp/cdproto/page"

	"eliminant/algebra/poly"
	"eliminant/e2e/internal/browser"
)

// whenDrawn resolves with the time at which the app is next idle and all that is in view laid out.
const whenDrawn = `new Promise((done) => new MutationObserver((_, observer) => {
	if (!document.querySelector("[data-state]:not([data-pending])")) return;
	observer.disconnect();
	for (const step of document.querySelectorAll(".step")) {
		if (step.getBoundingClientRect().top < innerHeight) step.lastElementChild.getBoundingClientRect();
	}
	document.body.getBoundingClientRect();
	done(performance.now());
}).observe(document, {subtree: true, childList: true, attributes: true}))`

// drawn returns the milliseconds from opening a link to the layout of its worked solution.
func drawn(tab *browser.Tab, r request) float64 {
	fields := url.Values{}
	for name, value := range r {
		fields.Set(name, fmt.Sprint(value))
	}
	return browser.Value[float64](tab, `(async (link) => {
		await new Promise((done) => setTimeout(done, 500)); // as a reader would, so that the last page has been painted
		const start = performance.now();
		location.hash = link;
		const end = await `+whenDrawn+`;
		if (!document.querySelector(".step")) throw new Error("no steps for " + link);
		return end - start;
	})(%s)`, fields.Encode())
}

// page measures the size of the site, and how soon it starts, answers and stops.
func page(rig browser.Rig) {
	fmt.Println("\n| The page | Measured | Target |\n|---|--:|--:|")
	row := func(name, format string, value float64, target string) {
		fmt.Printf("| %s | "+format+" | %s |\n", name, value, target)
	}
	var sent, painted float64
	first := median(func(int) float64 {
		tab, before := rig.NewTab(false, rig.Fatal), rig.Host.Sent()
		defer tab.Close()
		tab.BeforeEachPage("answered = " + whenDrawn)
		browser.Call(tab, devtools.BringToFront, cdp.Empty{})
		tab.Go(rig.Host.Site)
		tab.Wait(`navigator.serviceWorker.controller`)
		sent = float64(rig.Host.Sent() - before)
		painted = max(painted, browser.Value[float64](tab.Tab, firstPaint))
		return browser.Value[float64](tab.Tab, "answered")
	})
	row("Sent on a first visit, with the offline copy", "%.3f MB", sent/1e6, "2.2 MB")
	row("The single file", "%.3f MB", float64(len(rig.Files["eliminant.html"]))/1e6, "3 MB")
	row("Opening solution first painted, at worst", "%.0f ms", painted, "before the app")
	row("The app has started and answered", "%.0f ms", first, "1000 ms")

	tab := rig.Open("")
	defer tab.Close()
	row("Degree 6, gcd solved and drawn", "%.0f ms", median(func(round int) float64 {
		m := newMaker(round)
		return drawn(tab.Tab, gcdOf(func() poly.Poly { return m.dense("x", 3, 3) }))
	}), "50 ms")
	row("Two dense quintics, solved and plotted", "%.0f ms", median(func(round int) float64 {
		m := newMaker(round)
		return drawn(tab.Tab, ask("solve", m.dense("xy", 5, 4), m.dense("xy", 5, 4)))
	}), "1000 ms")
	for i, letters := range []string{"x", "xy", "xyz"} {
		const problems = 100
		degree, worst := 8-2*i, 0.0
		for round := range problems {
			m, split := newMaker(round), round%(degree/2+1)
			r := ask("factor", m.dense(letters, split, 2).Mul(m.dense(letters, degree-split, 2)))
			r["method"] = "hancock"
			worst = max(worst, timed(tab.Tab, r))
		}
		row(fmt.Sprintf("Hancock, degree %d in %s, worst of %d", degree, letters, problems), "%.0f ms", worst, "1000 ms")
	}
	row("From Stop to the end of the worker", "%.0f ms", median(func(int) float64 {
		return browser.Value[float64](tab.Tab, `new Promise((done) => {
			const control = new AbortController();
			Eliminant.compute({op: "resultant", f: "(x+y+2)^100+x", g: "(3x-y+1)^99+y"}, {signal: control.signal});
			setTimeout(() => {
				const start = performance.now(), worker = workers.at(-1);
				control.abort();
				setTimeout(() => done(worker.ended - start), 500);
			}, 500);
		})`)
	}), "100 ms")
}
