package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/chromedp/cdproto/cdp"
	devtools "github.com/chromedp/cdproto/page"

	"eliminant/e2e/internal/browser"
)

const firstPaint = `performance.getEntriesByName("first-contentful-paint")[0].startTime`

// whenReadable resolves with the time at which the opening solution has been painted in its own fonts.
const whenReadable = `new Promise((done) => (function look() {
	const isShown = document.querySelector(".step")?.checkVisibility({visibilityProperty: true});
	if (isShown && document.fonts.size > 0) requestAnimationFrame(() => done(performance.now()));
	else requestAnimationFrame(look);
})())`

// slowLine times a first visit over 1.6 Mbit/s, with 150 ms for each round trip.
func slowLine(rig browser.Rig) {
	host := browser.NewHost(rig.Files, nil)
	defer host.Close()
	host.Throttle(1_600_000/8, 150*time.Millisecond)
	times := make([][3]float64, *rounds)
	for round := range times {
		tab := rig.NewTab(false, rig.Fatal)
		tab.BeforeEachPage("answered = " + whenDrawn + "; readable = " + whenReadable)
		browser.Call(tab, devtools.BringToFront, cdp.Empty{})
		tab.Go(host.Site)
		tab.Wait(`navigator.serviceWorker.controller`) // or its downloads would slow the next round
		times[round] = browser.Value[[3]float64](tab.Tab, "Promise.all(["+firstPaint+", readable, answered])")
		tab.Close()
	}
	fmt.Println("\n| A first visit at 1.6 Mbit/s | Measured | Target |\n|---|--:|--:|")
	for i, row := range [][2]string{
		{"The opening solution is painted", "2000 ms"}, {"It has its own fonts", "–"}, {"The app has started and answered", "–"},
	} {
		fmt.Printf("| %s | %.0f ms | %s |\n", row[0], median(func(round int) float64 { return times[round][i] }), row[1])
	}
}

// frames measures the memory that a course with eight frames takes in WebKit, beyond that of a blank page.
func frames(rig browser.Rig) {
	home, err := os.MkdirTemp("", "webkit")
	if err != nil {
		rig.Fatal("%v", err)
	}
	defer os.RemoveAll(home)
	webkit, err := browser.StartWebKit(home)
	if err != nil {
		fmt.Println("\nThe memory of frames is not measured:", err)
		return
	}
	defer webkit.Close()
	tab := webkit.Tab(func(format string, args ...any) {
		webkit.Close()
		rig.Fatal(format, args...)
	})
	megabytes := func() int {
		time.Sleep(8 * time.Second) // for idle workers to end, and their memory to be given back
		bytes, err := webkit.PageMemory()
		if err != nil {
			tab.Fail("%v", err)
		}
		return bytes >> 20
	}

	const tasks = "gcd bezout resultant discriminant solve factor divide partial-fractions"
	page := `<!doctype html><script>heights = new Map(); onmessage = (e) => heights.set(e.source, e.data.height)</script>`
	for op := range strings.FieldsSeq(tasks) {
		page += `<iframe src="` + rig.Host.Site + `#mode=embed&op=` + op + `" width="100%" height="640"></iframe>`
	}
	course := browser.NewHost(map[string][]byte{"index.html": []byte(page), "blank.html": []byte("<!doctype html>")}, nil)
	defer course.Close()
	reach := func(frame int) {
		tab.Wait(`($$("iframe")[%[1]s].scrollIntoView(), heights.get(frames[%[1]s]) > 600)`, frame)
	}

	tab.Go(course.Site + "blank.html")
	blank := megabytes()
	fmt.Println("\n| Eight frames in WebKit, beyond a blank page | Measured | Target |\n|---|--:|--:|")
	tab.Go(course.Site)
	reach(0)
	fmt.Printf("| As the page opens | %d MB | 415 MB |\n", megabytes()-blank)
	for frame := range len(strings.Fields(tasks)) {
		reach(frame)
	}
	fmt.Printf("| When all have been read | %d MB | 415 MB |\n", megabytes()-blank)
}
