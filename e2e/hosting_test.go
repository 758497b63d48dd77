package e2e

import (
	"os"
	"strings"
	"testing"

	"eliminant/e2e/internal/browser"
)

func TestACachedScriptRecoversFromARelease(t *testing.T) {
	first, err := os.ReadFile("testdata/first-release-embed.js")
	if err != nil {
		t.Fatal(err)
	}
	const elements = `<eliminant-app id="a" op="gcd" f="x^2-1" g="x^3-1" mode="figure"></eliminant-app>` +
		`<eliminant-app id="b" op="expand" f="(x+1)^2"></eliminant-app>`
	for name, c := range map[string]struct {
		script     []byte
		next       map[string][]byte
		sameOrigin bool
	}{
		"the first release, from its own origin": {first, dist, true},
		"the first release, from another":        {first, dist, false},
		"this release, from its own origin":      {dist["embed.js"], nextRelease(), true},
		"this release, from another":             {dist["embed.js"], nextRelease(), false},
	} {
		t.Run(name, func(t *testing.T) {
			host, tab := serve(t, nil, map[string]string{"Cache-Control": "max-age=3600"}), newTab(t)
			page := `<!doctype html><script src="` + host.Site + `embed.js" defer></script><div style="height: 300vh"></div>` + elements
			address := host.Site + "course.html"
			if !c.sameOrigin {
				address = course(t, page, nil)
			}
			host.Upload(map[string][]byte{"embed.js": c.script, "course.html": []byte(page)})
			tab.Go(address)
			host.Upload(c.next)
			tab.Go(address)
			if n := host.Requests("embed.js"); n != 1 {
				t.Fatalf("the script was asked for %d times, so it is not cached", n)
			}
			tab.Run(`$("#a").scrollIntoView()`)
			tab.Expect("#a >>> [data-region=status]", "= x - 1")
			tab.Run(`$("#a").setAttribute("g", "x+1")`)
			tab.Expect("#a >>> [data-region=status]", "= x + 1")
			tab.Run(`$("#b").scrollIntoView()`)
			tab.Expect("#b >>> [data-region=status]", "x^2 + 2*x + 1")
			expectEqual(t, tab.Tab, `Eliminant.compute({op: "expand", f: "x+x"}).then((r) => r.result.value)`, "2*x")
		})
	}
}

func TestTheSingleFileHostedAloneSharesItself(t *testing.T) {
	tab := newTab(t)
	address := serve(t, map[string][]byte{"eliminant.html": dist["eliminant.html"]}, nil).Site + "eliminant.html"
	tab.Go(address + "#op=divide&f=x%5E3%2B1&g=x%2B1")
	tab.Settle("")
	tab.Click("button @ Share")
	tab.Expect("#share .note", "hosted alone")
	snippets := browser.Value[[]string](tab.Tab, `$$(".snippet code").map((code) => code.textContent)`)
	if len(snippets) != 2 || !strings.HasPrefix(snippets[0], address+"#") {
		t.Fatalf("the snippets are %q", snippets)
	}
	tab.Go(snippets[0])
	expectAnswer(tab.Tab, "Q = x^2 - x + 1")
	tab.Go(course(t, `<script>onmessage = ({data}) => (self.height = data.height)</script>`+snippets[1], nil))
	tab.Wait(`self.height > 800`)
}

func TestTheLessonWorksOffline(t *testing.T) {
	host, tab := serve(t, dist, nil), newTab(t)
	tab.Go(host.Site)
	tab.Wait(keptOffline)
	host.Close()
	tab.Go(host.Site + "lesson.html")
	tab.Expect("eliminant-app >>> .eliminant", "Step through")
	tab.Wait(`($("iframe").scrollIntoView(), frames[0].document.querySelector(".body math"))`)
}
