package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"eliminant/e2e/internal/browser"
)

func TestCopy(t *testing.T) {
	tab := open(t, "#op=gcd&f=x^2-1&g=x-1")
	_, err := chromedp.CallBrowser(tab.Ctx, cdpbrowser.SetPermission, cdpbrowser.SetPermissionParams{
		Permission: &cdpbrowser.PermissionDescriptor{Name: "clipboard-read"}, Setting: "granted",
		BrowserContextID: chromedp.FromContext(tab.Ctx).BrowserContextID})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{".answer", "LaTeX", "x - 1"}, {".answer", "MathML", `display="block"><mrow><mi>x</mi>`}, {".step", "LaTeX", `\begin{array}{c|ccc}`},
		{".step", "Plain text", "x*g"}, {".tools", "Markdown", "### 2. Write the tableau"},
	} {
		tab.Click(c[0] + " summary")
		tab.Click(c[0] + " [data-action=copy] @ " + c[1])
		tab.Wait(`navigator.clipboard.readText().then((text) => text.includes(%s))`, c[2])
	}
}

// download clicks, and returns the path and content of the file that is saved.
func download(t *testing.T, tab browser.ChromiumTab, selector, name string) (string, []byte) {
	folder := t.TempDir()
	const timeLimit = 40 * time.Second
	_, err := chromedp.CallBrowser(tab.Ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: folder, BrowserContextID: chromedp.FromContext(tab.Ctx).BrowserContextID})
	if err != nil {
		t.Fatal(err)
	}
	tab.Click(selector)
	path := filepath.Join(folder, name)
	for start := time.Now(); time.Since(start) < timeLimit; time.Sleep(20 * time.Millisecond) {
		if content, _ := os.ReadFile(path); len(content) > 0 {
			return path, content
		}
	}
	t.Fatalf("%s was not saved", name)
	return "", nil
}

func TestSavedPageStandsAlone(t *testing.T) {
	tab := open(t, "#op=solve")
	if _, single := download(t, tab, "a @ Download as one file", "eliminant.html"); !bytes.Equal(single, dist["eliminant.html"]) {
		t.Error("the download is not the single file")
	}
	tab.Click("summary @ Export")
	path, _ := download(t, tab, "button @ Web page", "eliminant-solution.html")
	tab.Go("file://" + path)
	tab.Expect(".answer", "4 solutions")
	expectEqual(t, tab.Tab, `$$("script, button").length + " " + $$(".plot .dot").length`, "0 4")
	tab.Wait(`[...document.fonts].some((font) => font.family.includes("Math") && font.status === "loaded")`)
}

func TestHugeResultIsShortenedAndOfferedWhole(t *testing.T) {
	tab := open(t, "#op=expand&f=(x%2By%2Bz%2B1)^50")
	tab.Wait(`$$(".answer mrow").length < 1000`)
	if _, text := download(t, tab, "button @ Download the whole answer", "eliminant-answer.txt"); strings.Count(string(text), "+") != 23425 {
		t.Errorf("the file has %d pluses", strings.Count(string(text), "+"))
	}
	tab.Visit("op=expand&f=3^200")
	tab.Run(`getSelection().selectAllChildren($(".answer mn"))`)
	expectEqual(t, tab.Tab, `getSelection().toString().trim() === String(3n ** 200n) &&
		$(".answer mn").getBoundingClientRect().width < 300`, true)
}

func TestPrinting(t *testing.T) {
	tab := open(t, "#op=gcd")
	browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	expectEqual(t, tab.Tab, `$$("button, textarea, summary").filter((e) => e.checkVisibility()).length + " " +
		$(".given").checkVisibility()`, "0 true")
	browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{})

	tab.Visit("mode=practice&seed=5&op=factor")
	tab.Click("button @ Make a sheet")
	tab.Choose("#sheet", "3")
	tab.Wait(`$$(".sheet .step").length === 6`)
	if pages := bytes.Count(browser.Call(tab, page.PrintToPDF, page.PrintToPDFParams{}).Data, []byte("/Type /Page\n")); pages != 2 {
		t.Errorf("the exercises and their key take %d pages", pages)
	}
	tab.Click("button @ Answer key")
	tab.Wait(`$$(".sheet").length === 1 && $(".sheet h2").textContent === "Answer key"`)
}
