package e2e

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"eliminant/e2e/internal/browser"
)

func TestWorkingIsMarkedLineByLineAndCellByCell(t *testing.T) {
	tab := open(t, "#op=factor&f=2x^4-32&method=school")
	tab.Click("button @ Make an exercise")
	tab.Expect("#share-link", "mode=practice")
	tab.Click("button @ Line by line")
	tab.Type("#factor", "2(x^4-16)\r2(x^2-4)(x^2-4)")
	tab.Click("button @ Check")
	tab.Expect(".verdict", "Line 2 does not follow")
	tab.Expect(".preview .wrong .caption", "2")

	tab.Visit("mode=practice&op=divide&f=x^2%2B2&g=x-1")
	tab.Click("button @ Synthetic division")
	tab.Type(".cells input", "1\t2\t")
	expectEqual(t, tab.Tab, `$$(".cells td[class]").map((cell) => cell.className).join()`, "right,wrong,empty,empty,empty")
}

// writeQuiz uses the editor to make a quiz of an own problem and a drawn one, with a title that looks like markup.
func writeQuiz(tab *browser.Tab) {
	tab.Click("button @ Add to a quiz")
	tab.Type("#quiz-title", "Week <b>3</b> & more")
	tab.Choose("#quiz-attempts", "2")
	tab.Choose("#quiz-topic", "resultant")
	tab.Click("button @ Add one of these")
	tab.Type("#quiz-own", "divide x^3+1 by x-2\r")
	tab.Click("button @ Move question 3 up")
	tab.Wait(`$$(".drafted > li")[1].textContent.includes("quotient")`)
	tab.Settle("")
}

const firstQuestion = "#mode=practice&op=factor&f=x^2-1"

func TestQuizFromEditorToSummary(t *testing.T) {
	tab := open(t, firstQuestion)
	writeQuiz(tab.Tab)
	browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	expectEqual(t, tab.Tab, `$$(".given h2, .sheet > h2").filter((e) => e.checkVisibility()).map((e) => e.textContent).join()`,
		"Week <b>3</b> & more,Exercises,Answer key")
	browser.Call(tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{})
	tab.Click("button @ Share")
	tab.Wait(`$("#share-link")`)
	tab.Visit(browser.Value[string](tab.Tab, `new URL($("#share-link").textContent).hash`))

	tab.Type("#factor", "(x-1)(x+\r")
	tab.Expect("#factor-remarks", "too early")
	tab.Expect(".controls", "2 attempts left")
	tab.Type("#factor", "(x-1)^2\r")
	tab.Expect(".controls", "1 attempt left")
	tab.Type("#factor", "(x-1)(x+1)\r")
	tab.Expect(".body", "Answer")
	tab.Click("button @ Question 3: Not answered")
	tab.Type("#resultant", "12")
	drawn := browser.Value[string](tab.Tab, `$(".statement").textContent`)

	tab.Run("location.reload()")
	tab.Wait(`$("#resultant")?.value === "12" && $(".statement").textContent === %s`, drawn)
	tab.Click("button @ Summary")
	tab.Click("button @ Finish")
	tab.Click("button @ Finish anyway")
	tab.Expect(".sheet", "1 out of 3")
	_, saved := download(t, tab, "button @ Save the summary", "eliminant-solution.html")
	if text := string(saved); !strings.Contains(text, "Week &lt;b&gt;3") || !strings.Contains(text, "(x-1)(x+1)") {
		t.Errorf("the summary lacks the title or the answer: %s", text[strings.Index(text, "<body"):])
	}
}

// platform is a course platform's page. It logs what the quiz sets, and refuses to commit while it is down.
const platform = `<!doctype html><script src="scorm12.js"></script><script>
	var log = [], down = false, finished = false;
	function launch(stored) {
		const api = new Scorm12API({logLevel: 5});
		api.loadFromJSON(stored ?? {});
		window.cmi = api.cmi;
		window.API = {
			LMSInitialize: (s) => api.LMSInitialize(s), LMSGetValue: (name) => api.LMSGetValue(name),
			LMSSetValue(name, value) { const reply = api.LMSSetValue(name, value); log.push([name, value, reply]); return reply; },
			LMSCommit(s) { if (down) throw new Error("down"); return api.LMSCommit(s); },
			LMSFinish(s) { finished = true; return api.LMSFinish(s); },
		};
		document.body.innerHTML = '<iframe src="index.html" style="width: 700px; height: 900px"></iframe>';
	}
	const inQuiz = (selector) => frames[0]?.document.querySelector(selector);
	const last = (name) => log.findLast((entry) => entry[0] === name)?.[1];
	function reply(...texts) {
		frames[0].document.querySelectorAll(".field textarea").forEach((box, i) => {
			box.value = texts[i];
			box.dispatchEvent(new Event("input", {bubbles: true}));
		});
		inQuiz("[type=submit]").click();
	}
</script><body>`

// unpack checks a package's manifest, and returns its files.
func unpack(t *testing.T, data []byte) map[string][]byte {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, file := range archive.File {
		if files[file.Name], err = fs.ReadFile(archive, file.Name); err != nil {
			t.Fatal(err)
		}
	}
	var manifest struct {
		Version  string `xml:"metadata>schemaversion"`
		Title    string `xml:"organizations>organization>item>title"`
		Resource struct {
			Kind string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
			Page string `xml:"href,attr"`
		} `xml:"resources>resource"`
	}
	err = xml.Unmarshal(files["imsmanifest.xml"], &manifest)
	if m := manifest; err != nil || m.Version != "1.2" || m.Title != "Week <b>3</b> & more" ||
		m.Resource.Kind != "sco" || files[m.Resource.Page] == nil {
		t.Fatalf("the manifest is %+v, %v", manifest, err)
	}
	return files
}

func TestPackageReportsToACourse(t *testing.T) {
	host, tab := serve(t, dist, nil), newTab(t)
	tab.Go(host.Site + firstQuestion)
	tab.Wait(`navigator.serviceWorker.ready.then((r) => r.active.state === "activated")`)
	tab.Run("location.reload()")
	tab.Wait(`navigator.serviceWorker.controller && $("#factor")`)
	host.Close() // the package is made offline
	writeQuiz(tab.Tab)
	_, data := download(t, tab, "button @ Save for Moodle or Canvas", "eliminant-quiz.zip")

	files := unpack(t, data)
	var err error
	if files["scorm12.js"], err = os.ReadFile("node_modules/scorm-again/dist/scorm12.min.js"); err != nil {
		t.Fatalf("%v: run npm ci in e2e", err)
	}
	files["course.html"] = []byte(platform)
	course := serve(t, files, nil)
	tab.Go(course.Site + "course.html")
	tab.Run("launch()")
	tab.Wait(`inQuiz("#factor") && last("cmi.core.lesson_status") === "incomplete" && last("cmi.core.exit") === "suspend"`)
	tab.Run(`reply("(x-1)(x+1)" + "*1".repeat(200))`)
	tab.Wait(`last("cmi.core.score.raw") === "33.33" && last("cmi.interactions.0.result") === "correct"`)

	tab.Run(`(inQuiz("[data-value='1']").click(), down = true)`)
	tab.Run(`reply("x", "1")`)
	tab.Wait(`inQuiz(".error")?.textContent.includes("could not be saved")`)
	tab.Run(`(down = false, inQuiz(".error button").click())`)
	tab.Wait(`!inQuiz(".error") && last("cmi.interactions.1.result") === "wrong"`)

	tab.Run(`document.body.replaceChildren()`)
	tab.Wait("finished")
	tab.Run(`launch({suspend_data: last("cmi.suspend_data"), core: {lesson_status: "incomplete", score: {raw: "33.33"}}})`)
	tab.Wait(`inQuiz("#quotient")?.value === "x" && inQuiz("form").textContent.includes("1 attempt left")`)
	tab.Run(`reply("x^2+2x+4", "9")`)
	tab.Wait(`last("cmi.core.score.raw") === "66.67"`)
	for _, action := range []string{"summary", "finish", "finish"} {
		tab.Run(`inQuiz(%s).click()`, "[data-action=sit-"+action+"]")
	}
	tab.Wait(`cmi.core.lesson_status === "completed" && inQuiz("form").textContent.includes("saved in the course")`)

	// The library enforces few of these, and real platforms do.
	expectEqual(t, tab.Tab, `log.filter(([name, value, reply]) => reply !== "true" || typeof value !== "string" ||
		value.length > (name === "cmi.suspend_data" ? 4096 : 255) ||
		name.endsWith(".id") && !/^[!-~]+$/.test(value) ||
		name.endsWith(".result") && !["correct", "wrong"].includes(value) ||
		name.endsWith(".type") && value !== "fill-in").join("; ")`, "")

	tab.Go(course.Site + "index.html")
	tab.Expect(".error", "No course was found")
}

func TestAFigureShowsOnePart(t *testing.T) {
	tab := open(t, "#op=divide&f=x^3%2B2&g=x-1&mode=figure&show=figure")
	tab.Click("button @ Start")
	tab.Wait(`$(".division .unwritten") && !$(".answer") && !$(".step") && $(".eliminant").clientHeight < 600`)
	tab.Visit("op=divide&f=x^3%2B2&g=x-1&mode=figure&show=answer")
	tab.Wait(`$(".answer") && !$(".division")`)
}
