// Package e2e tests the built site, in dist, by using it in real browsers.
// The flows of flows_test.go run in Chromium, Firefox and WebKit, and the other tests in Chromium alone.
package e2e

import (
	"log"
	"maps"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"eliminant/e2e/internal/browser"
)

var (
	chromium *browser.Chromium
	dist     map[string][]byte
)

func TestMain(m *testing.M) {
	var err error
	if dist, err = browser.ReadSite("../dist"); err != nil {
		log.Fatalf("%v: run ./build.sh first", err)
	}
	if chromium, err = browser.StartChromium(); err != nil {
		log.Fatal(err)
	}
	code := m.Run()
	chromium.Close()
	os.Exit(code)
}

func serve(t *testing.T, files map[string][]byte, headers map[string]string) *browser.Host {
	host := browser.NewHost(files, headers)
	t.Cleanup(host.Close)
	return host
}

// course serves a page from an origin of its own, and returns its address.
func course(t *testing.T, body string, headers map[string]string) string {
	page := `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>` + body
	return serve(t, map[string][]byte{"index.html": []byte(page)}, headers).Site
}

// packName returns the name of the file that holds the fonts and the module.
func packName() string {
	return regexp.MustCompile(`eliminant-\w+\.bin`).FindString(string(dist["embed.js"]))
}

// withFile is files and one more.
func withFile(files map[string][]byte, name, content string) map[string][]byte {
	files = maps.Clone(files)
	files[name] = []byte(content)
	return files
}

// edited is the site with one file changed.
func edited(name string, edit func(content string) string) map[string][]byte {
	return withFile(dist, name, edit(string(dist[name])))
}

// newTab opens a tab that fails the test if a page throws, or asks for anything beyond loopback.
func newTab(t *testing.T) browser.ChromiumTab {
	tab := chromium.NewTab(false, t.Fatalf)
	var mu sync.Mutex
	var faults []string
	err := chromedp.Listen(tab.Ctx, func(event any) {
		mu.Lock()
		defer mu.Unlock()
		switch e := event.(type) {
		case *runtime.EventExceptionThrown:
			faults = append(faults, e.ExceptionDetails.Text+" "+e.ExceptionDetails.Exception.Description)
		case *network.EventRequestWillBeSent:
			if strings.HasPrefix(e.Request.URL, "http") && !strings.HasPrefix(e.Request.URL, "http://127.0.0.1:") {
				faults = append(faults, "asked for "+e.Request.URL)
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		tab.Close()
		mu.Lock()
		defer mu.Unlock()
		for _, fault := range faults {
			t.Error(fault)
		}
	})
	return tab
}

// open shows the site at a fragment, in a tab of its own.
func open(t *testing.T, fragment string) browser.ChromiumTab {
	tab := newTab(t)
	tab.Go(serve(t, dist, nil).Site + fragment)
	tab.Settle("")
	return tab
}

// expectAnswer waits until the answer, as it is announced, holds want.
func expectAnswer(tab *browser.Tab, want string) {
	tab.Expect("[data-region=status]", want)
	tab.Settle("")
}

func expectEqual[T comparable](t *testing.T, tab *browser.Tab, expression string, want T) {
	t.Helper()
	if got := browser.Value[T](tab, expression); got != want {
		t.Errorf("%s is %v, want %v", expression, got, want)
	}
}
