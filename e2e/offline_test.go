package e2e

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"

	"eliminant/e2e/internal/browser"
)

const keptOffline = `navigator.serviceWorker.controller?.state === "activated"`

func offlineFlow(t *testing.T, tab *browser.Tab) {
	host := serve(t, dist, nil)
	tab.Go(host.Site)
	tab.Wait(keptOffline)
	if n := host.Requests("eliminant-") + host.Requests("embed.js"); n != 3 {
		t.Errorf("%d downloads of the pack, the script and the styles", n)
	}
	host.Close()
	for _, address := range []string{host.Site, host.Site + "index.html?from=mail"} {
		tab.Go(address + "#op=factor&f=x%5E2-9")
		expectAnswer(tab, "(x - 3)*(x + 3)")
	}
}

var hashPattern = regexp.MustCompile(`eliminant-([0-9a-f]{10})`)

// nextRelease is the site as a later build would make it: other hashes everywhere, and none of the old files.
func nextRelease() map[string][]byte {
	var pairs []string
	for name := range dist {
		if match := hashPattern.FindStringSubmatch(name); match != nil {
			pairs = append(pairs, match[1], "00000"+match[1][5:])
		}
	}
	rename, files := strings.NewReplacer(pairs...), map[string][]byte{}
	for name, content := range dist {
		files[rename.Replace(name)] = []byte(rename.Replace(string(content)))
	}
	return files
}

func TestANewReleaseReplacesTheOldWhole(t *testing.T) {
	host, tab := serve(t, dist, nil), newTab(t)
	tab.Go(host.Site)
	tab.Wait(keptOffline)
	host.Upload(nextRelease())
	tab.Go(host.Site)
	expectAnswer(tab.Tab, "x^2 + 1")
	tab.Wait(`caches.keys().then((names) => names.length === 1 && names[0].includes(" 00000"))`)
	host.Close()
	tab.Go(host.Site)
	expectAnswer(tab.Tab, "x^2 + 1")
	expectEqual(t, tab.Tab, `performance.getEntriesByType("resource").filter((r) => r.name.includes("/eliminant-"))
		.map((r) => r.name.includes("-00000")).join()`, "true,true,true")
}

func TestSiteCanBeInstalled(t *testing.T) {
	tab := chromium.NewTab(true, t.Fatalf) // a private window installs nothing
	defer tab.Close()
	tab.Go(serve(t, dist, nil).Site)
	tab.Wait(keptOffline)
	for _, obstacle := range browser.Call(tab, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		t.Errorf("%+v", obstacle)
	}
}

func TestZipIsTheWholeSite(t *testing.T) {
	archive, err := zip.NewReader(bytes.NewReader(dist["eliminant.zip"]), int64(len(dist["eliminant.zip"])))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{"eliminant.zip": dist["eliminant.zip"]}
	for _, file := range archive.File {
		content, _ := file.Open()
		files[file.Name], _ = io.ReadAll(content)
	}
	if !maps.EqualFunc(files, dist, bytes.Equal) {
		t.Error("the archive differs from the site")
	}
	for _, holder := range []string{"The Go Authors", "Maragu", "SIL Open Font License"} {
		if !bytes.Contains(files["LICENSES.txt"], []byte(holder)) {
			t.Errorf("no licence of %s", holder)
		}
	}
}

func TestFailedLoadingSaysWhy(t *testing.T) {
	tab := newTab(t)
	missing := maps.Clone(dist)
	delete(missing, packName())
	tab.Go(serve(t, missing, nil).Site + "#lang=fr")
	tab.Expect(".error", "n’a pas pu télécharger")
	tab.Expect(".error", "404")
	tab.Go(serve(t, edited(packName(), func(pack string) string { return pack[:len(pack)/2] }), nil).Site)
	tab.Expect(".error", "arrived damaged")
}
