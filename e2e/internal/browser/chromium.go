package browser

import (
	"context"
	"os"
	"slices"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Chromium is a running browser.
type Chromium struct {
	ctx context.Context
	// Close ends it.
	Close func()
}

// unusedFeatures would start two more processes for each window, one to draw the menu of the address bar and one spare.
// They cost more than the site itself takes to start. The first two are those that chromedp turns off.
const unusedFeatures = "Translate,BlinkGenPropertyTrees," +
	"WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess"

// StartChromium starts a headless Chromium.
func StartChromium(extra ...chromedp.ExecAllocatorOption) (*Chromium, error) {
	const onMac = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
	path, err := find("CHROME", "chromium", "chromium-browser", "google-chrome", onMac)
	if err != nil {
		return nil, err
	}
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], extra, []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WindowSize(1280, 900), chromedp.Flag("lang", "en"),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-features", unusedFeatures),
	})
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	return &Chromium{ctx, func() { cancel(); stop() }}, chromedp.Do(ctx)
}

// A ChromiumTab also speaks the DevTools protocol.
type ChromiumTab struct {
	*Tab
	Ctx   context.Context
	Close func()
}

// NewTab opens a tab. Unless shared is set it has no cache or storage in common with the others.
func (c *Chromium) NewTab(shared bool, fail func(format string, args ...any)) ChromiumTab {
	options := []chromedp.ContextOption{chromedp.WithNewWindow(true)}
	if !shared {
		options = append(options, chromedp.WithNewBrowserContext())
	}
	ctx, cancel := chromedp.NewContext(c.ctx, options...)
	tab := ChromiumTab{&Tab{chromiumDriver{ctx}, fail}, ctx, cancel}
	tab.Do()
	return tab
}

// Do runs chromedp's actions.
func (t ChromiumTab) Do(actions ...chromedp.Action[chromedp.Void]) {
	t.must(chromedp.Do(t.Ctx, actions...))
}

// Call sends a DevTools command.
func Call[P, R any](t ChromiumTab, command cdp.Command[P, R], params P) R {
	result, err := chromedp.Call(t.Ctx, command, params)
	t.must(err)
	return result
}

type chromiumDriver struct{ ctx context.Context }

func (d chromiumDriver) navigate(url string) error {
	return chromedp.Do(d.ctx, chromedp.Navigate(url))
}

func (d chromiumDriver) evaluate(expression string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(d.ctx, 10*time.Minute)
	defer cancel()
	raw, err := chromedp.Run(ctx, chromedp.Evaluate[[]byte](expression, chromedp.EvalAwaitPromise))
	if len(raw) == 0 {
		raw = []byte("null")
	}
	return raw, err
}

func (d chromiumDriver) clickAt(x, y float64) error {
	return chromedp.Do(d.ctx, chromedp.MouseClickXY(x, y))
}

func (d chromiumDriver) press(keys string) error { return chromedp.Do(d.ctx, chromedp.KeyEvent(keys)) }

// BeforeEachPage runs a script ahead of those of the pages that follow.
func (t ChromiumTab) BeforeEachPage(source string) {
	Call(t, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: source})
}

// WatchWorkers makes the pages that follow keep their workers in the global workers, each with the size
// of its memory as it last reported it, and whether it has ended.
func (t ChromiumTab) WatchWorkers() {
	t.BeforeEachPage(`
		globalThis.workers = [];
		Worker = class extends Worker {
			constructor(...args) {
				super(...args);
				workers.push(this);
				this.addEventListener("message", ({data}) => (this.memory = data.memory ?? this.memory));
			}
			terminate() {
				super.terminate();
				this.ended = performance.now();
			}
		};`)
}
