package e2e

import (
	"net/http"
	"strings"
	"testing"

	"eliminant/e2e/internal/browser"
)

// stalled serves the site, but only the first half of the pack until resume is called.
func stalled(t *testing.T) (site string, resume func()) {
	host, resumed := serve(t, dist, nil), make(chan struct{})
	plain := host.Config.Handler
	host.Config.Handler = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasSuffix(r.URL.Path, ".bin") {
			plain.ServeHTTP(w, r)
			return
		}
		pack := dist[packName()]
		_, _ = w.Write(pack[:len(pack)/2])
		w.(http.Flusher).Flush()
		select {
		case <-resumed:
			_, _ = w.Write(pack[len(pack)/2:])
		case <-t.Context().Done():
		}
	})
	return host.Site, func() { close(resumed) }
}

func TestTheOpeningSolutionComesBeforeTheApp(t *testing.T) {
	tab := newTab(t)
	site, resume := stalled(t)
	tab.Go(site)
	tab.Expect(".answer", "x2+1")
	tab.Wait(`$(".loading progress").value > 0.3 && $(".loading progress").value < 0.51`)
	tab.Wait(`document.fonts.size > 0 && $(".step").checkVisibility({visibilityProperty: true})`)
	tab.Click(".fold > summary")
	tab.Run(`void (globalThis.early = {answer: $(".answer"), top: $(".answer").offsetTop})`)
	resume()
	tab.Wait(`$(".fold[open] > div").hasChildNodes()`)
	expectEqual(t, tab.Tab, `early.answer.isConnected && early.answer.offsetTop === early.top && !$(".loading")`, true)
}

func TestNothingDoneWhileLoadingIsLost(t *testing.T) {
	tab := newTab(t)
	site, resume := stalled(t)
	tab.Go(site)
	tab.Type("#f", "x^3 - 1")
	tab.Type("#g", "x^2 - 2x + 1")
	expectEqual(t, tab.Tab, `$$(".answer, .step").length`, 0)
	tab.Run(`void (globalThis.early = Eliminant.compute({op: "expand", f: "x+x"}), $("#g").setSelectionRange(3, 3))`)
	resume()
	expectAnswer(tab.Tab, "= x - 1")
	expectEqual(t, tab.Tab, `[$("#f").value, $("#g").value, document.activeElement.id, $("#g").selectionStart].join()`,
		"x^3 - 1,x^2 - 2x + 1,g,3")
	expectEqual(t, tab.Tab, `early.then((r) => r.result.value)`, "2*x")

	site, resume = stalled(t)
	tab.Go(site)
	tab.Type("#f", "x^2 - 9")
	tab.Click("button @ Factor")
	resume()
	expectAnswer(tab.Tab, "(x - 3)*(x + 3)")
}

func TestNoOtherProblemOrLanguageIsEverPainted(t *testing.T) {
	tab := newTab(t)
	site, resume := stalled(t)
	defer resume()
	tab.BeforeEachPage(`painted = "";
		(function note() {
			painted += document.body?.innerText ?? "";
			painted += [...document.querySelectorAll("textarea")].map((e) => e.checkVisibility({visibilityProperty: true}) && e.value);
			requestAnimationFrame(note);
		})()`)
	for _, c := range []struct{ link, want, never string }{
		{"lang=fr", "RÉPONSE", "ANSWER|Loading"},
		{"op=factor&f=x%5E2-9", "x^2-9", "ANSWER|x\\^4"},
		{"op=solve&mode=figure&lang=fr", "Chargement", "RÉPONSE|ANSWER|Loading|x\\^4|Eliminant"},
	} {
		tab.Go(site + "#" + c.link)
		tab.Wait(`painted.includes(%s)`, c.want)
		if wrong := browser.Value[string](tab.Tab, `painted.match(new RegExp(%s))?.[0]`, c.never); wrong != "" {
			t.Errorf("%s showed %q", c.link, wrong)
		}
	}
}

func TestAnOldBrowserGetsAMessage(t *testing.T) {
	tab, site := newTab(t), serve(t, dist, nil).Site
	tab.BeforeEachPage(`delete self.DecompressionStream; delete self.CSSStyleSheet; delete self.IntersectionObserver;
		delete Element.prototype.replaceChildren`)
	tab.Go(site)
	tab.Expect(".error", "Safari or iOS 16.4")
	tab.Go(course(t, `<script src="`+site+`embed.js" defer></script><eliminant-app lang="fr"></eliminant-app>`, nil))
	tab.Wait(`$("eliminant-app").shadowRoot?.textContent.includes("trop ancien")`)
}

func TestAFrameStartsInViewAndEndsItsIdleWorker(t *testing.T) {
	tab := newTab(t)
	tab.WatchWorkers()
	const page = `<div style="height: 300vh"></div><iframe src="index.html#op=divide&mode=figure"></iframe>`
	host := serve(t, withFile(dist, "course.html", page), nil)
	tab.Go(host.Site + "course.html")
	tab.Wait(`frames[0].document.documentElement.classList.contains("framed")`)
	tab.Run(`new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
	if host.Requests(".bin") > 0 {
		t.Error("the frame was started before it was in view")
	}
	tab.Run(`$("iframe").scrollIntoView()`)
	tab.Wait(`frames[0].document.querySelector(".answer") && frames[0].workers.every((worker) => worker.ended)`)
	expectEqual(t, tab.Tab, `frames[0].Eliminant.compute({op: "expand", f: "x+x"}).then((r) => r.result.value)`, "2*x")
}
