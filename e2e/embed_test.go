package e2e

import (
	"strings"
	"testing"

	"eliminant/e2e/internal/browser"
)

func elementFlow(t *testing.T, tab *browser.Tab) {
	site := serve(t, dist, nil)
	tab.Go(course(t, `<style>html { font-size: 4px } * { color: red !important; letter-spacing: 9px } p { margin: 7px }</style>
		<script src="`+site.Site+`embed.js" defer></script><p class="answer">text</p><div style="height: 300vh"></div>
		<eliminant-app id="a" op="gcd" f="x^2-1" g="x^3-1" mode="figure"></eliminant-app>
		<eliminant-app id="b" op="expand" f="(x+1)^2" mode="embed" lang="fr"></eliminant-app>`, nil))
	tab.Wait(`$("#a >>> .loading") && Eliminant.compute`)
	tab.Run(`new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
	if site.Requests(".bin") > 0 {
		t.Error("the app was loaded before it was in view")
	}
	tab.Run(`$("#a").scrollIntoView()`)
	tab.Expect("#a >>> [data-region=status]", "= x - 1")
	tab.Settle("#a >>>") // On a slow machine the answer comes ahead of the steps.
	expectEqual(t, tab, `$$("#a >>> textarea").length`, 0)
	expectEqual(t, tab, `((s) => [s.color === "rgb(255, 0, 0)", s.letterSpacing, s.fontSize].join())(getComputedStyle($("#a >>> .step p")))`,
		"false,normal,18px")
	expectEqual(t, tab, `getComputedStyle($("p.answer")).borderLeftWidth + document.styleSheets.length + typeof Go + typeof fs + location.hash`,
		"0px1undefinedundefined")

	tab.Run(`$("#a").setAttribute("g", "x+1")`)
	tab.Expect("#a >>> [data-region=status]", "= x + 1")
	tab.Run(`$("#a").setAttribute("f", "<img src=x>")`)
	tab.Expect("#a >>> .error", "<img src=x>")
	tab.Run(`$("#a").setAttribute("f", "9^9^9")`)
	tab.Expect("#a >>> .error", "limit of a million digits")

	tab.Run(`$("#b").scrollIntoView()`)
	tab.Settle("#b >>>")
	tab.Type("#b >>> #f", "(x+2)^2")
	tab.Expect("#b >>> [data-region=status]", "Réponse\u00a0: f = x^2 + 4*x + 4")
}

func TestTwentyElementsShareOneDownloadAndOneWorker(t *testing.T) {
	site, tab := serve(t, dist, nil), newTab(t)
	tab.WatchWorkers()
	elements := strings.Repeat(`<eliminant-app op="expand" mode="figure"></eliminant-app>`, 20)
	tab.Go(course(t, `<script src="`+site.Site+`embed.js" defer></script>`+elements, nil))
	tab.Run(`$$("eliminant-app").forEach((app, i) => app.setAttribute("f", "x(x+" + i + ") + 100"))`)
	for i := range 20 {
		tab.Wait(`((app) => (app.scrollIntoView(), app.shadowRoot.querySelector(".answer")?.textContent.includes("100")))($$("eliminant-app")[%s])`, i)
	}
	expectEqual(t, tab.Tab, "workers.length", 1)
	if n := site.Requests(".bin"); n != 1 {
		t.Errorf("%d downloads", n)
	}
}

// probe lets the page around a sandbox evaluate within it.
const probe = `<script>onmessage = async (e) => parent.postMessage({value: await eval(e.data)}, "*")</script>`

func sandboxFlow(t *testing.T, tab *browser.Tab) {
	site := serve(t, edited("index.html", func(page string) string { return page + probe }), nil)
	tab.Go(course(t, `<script>
		heights = [];
		addEventListener("message", ({data}) => data.subject === "lti.frameResize" && heights.push(data.height));
		inside = (code) => new Promise((done) => {
			addEventListener("message", ({data}) => "value" in data && done(data.value));
			frames[0].postMessage(code, "*");
			setTimeout(done, 500);
		});</script>
		<iframe sandbox="allow-scripts" width="700" height="600" src="`+site.Site+`#v=1&op=gcd&f=x%5E2-1&g=x%5E3-1&mode=embed"></iframe>`, nil))
	says := func(selector, want string) {
		tab.Wait(`inside(%s).then((text) => text?.includes(%s))`,
			`((e) => e?.value ?? e?.textContent)(document.querySelector("`+selector+`"))`, want)
	}
	says("[data-region=status]", "= x - 1")
	tab.Wait(`heights.at(-1) > 1500`)
	tab.Wait(`inside("!document.querySelector('.masthead') && origin === 'null'")`)
	tab.Run(`inside("g.value = '0'; g.dispatchEvent(new Event('input', {bubbles: true})); document.querySelector('[type=submit]').click()")`)
	says("[data-region=status]", "= x^2 - 1")
	tab.Wait(`heights.at(-1) < 1000`)
	tab.Run(`inside("document.querySelector('[data-action=save][data-value$=md]').click()")`)
	says("#fallback", "## Answer")
}

func TestShareSnippetsWorkOnAnotherSite(t *testing.T) {
	tab := open(t, "#op=divide&f=x%5E3%2B1&g=x%2B1")
	tab.Click("button @ Share")
	tab.Choose("#share-mode", "figure")
	tab.Run(`$("eliminant-app").scrollIntoView()`)
	tab.Expect("eliminant-app >>> .given", "Euclidean division")
	snippets := browser.Value[[]string](tab.Tab, `$$(".snippet code").map((code) => code.textContent)`)

	tab.Go(snippets[0])
	expectAnswer(tab.Tab, "Q = x^2 - x + 1")
	tab.Go(course(t, snippets[2]+snippets[1], nil))
	tab.Expect("eliminant-app >>> [data-region=status]", "Q = x^2 - x + 1")
	tab.Wait(`($("iframe").scrollIntoView(), $("iframe").height > 800)`)
}

func TestSampleLesson(t *testing.T) {
	tab := newTab(t)
	tab.Go(serve(t, dist, nil).Site + "lesson.html")
	for _, part := range [][2]string{
		{"[show=figure]", "Step through"}, {"[show=answer]", "(x - 2)"}, {"[mode=embed]", "x - 1"}, {"[mode=quiz]", "Question 1 of 3"},
	} {
		tab.Run("$(%s).scrollIntoView()", part[0])
		tab.Expect(part[0]+" >>> .eliminant", part[1])
	}
	tab.Wait(`($("iframe").scrollIntoView(), $("iframe").height != 640)`)
	tab.Click("a @ En français")
	tab.Expect("eliminant-app >>> .eliminant", "Ouvrir dans Eliminant")
}

func TestStrictPolicy(t *testing.T) {
	policy := func(scripts, workers string) map[string]string {
		const rest = "default-src 'none'; style-src 'self'; img-src 'self'; connect-src 'self'; manifest-src 'self'; "
		return map[string]string{"Content-Security-Policy": rest + "script-src " + scripts + "; worker-src " + workers}
	}
	tab := newTab(t)
	tab.Go(serve(t, dist, policy("'self' 'wasm-unsafe-eval'", "'self' blob:")).Site + "#op=solve")
	expectAnswer(tab.Tab, "x = 2, y = 1")
	expectEqual(t, tab.Tab, `new Promise((done) => {
		new ReportingObserver((reports) => done(reports[0].body.effectiveDirective), {buffered: true, types: ["csp-violation"]}).observe();
		setTimeout(done, 200, "none");
	})`, "none")

	site := serve(t, dist, nil)
	tab.Go(course(t, `<script src="`+site.Site+`embed.js" defer></script><eliminant-app mode="figure"></eliminant-app>`,
		policy(site.URL+" 'wasm-unsafe-eval'", "blob:")))
	tab.Expect("eliminant-app >>> [data-region=status]", "x^2 + 1")

	for _, forbidding := range []map[string]string{policy("'self'", "blob:"), policy("'self' 'wasm-unsafe-eval'", "'self'")} {
		tab.Go(serve(t, dist, forbidding).Site)
		tab.Expect(".error", "'wasm-unsafe-eval' in script-src, and blob: in worker-src")
		expectEqual(t, tab.Tab, `Eliminant.compute({op: "expand", f: "x"}).then((r) => r.error.code)`, "internal")
	}
}
