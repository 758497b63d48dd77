// Package browser drives the built site in real browsers, for the tests and the benchmarks.
// A [Host] serves the site, and a [Tab] uses it in the same way in Chromium, Firefox or WebKit.
package browser

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// A driver is what differs from one browser to another.
type driver interface {
	navigate(url string) error
	// evaluate returns the JSON of an expression, once it has settled.
	evaluate(expression string) ([]byte, error)
	clickAt(x, y float64) error
	// press sends characters as keys, with \r for Enter and \t for Tab.
	press(keys string) error
}

// A Tab is a page under control. Its methods call Fail, which must not return, when something goes wrong.
type Tab struct {
	driver
	Fail func(format string, args ...any)
}

// timeLimit is generous, since a busy machine must not fail a test.
const timeLimit = 40 * time.Second

func (t *Tab) must(err error) {
	if err != nil {
		t.Fail("%v", err)
	}
}

// Go loads an address afresh.
func (t *Tab) Go(url string) {
	// A change of fragment alone would load nothing, so the tab first leaves a page that it may be on already.
	page, _, _ := strings.Cut(url, "#")
	if elsewhere, _ := t.evaluate(script(`location.href.split("#")[0] !== %s`, page)); string(elsewhere) != "true" {
		t.must(t.navigate("about:blank"))
	}
	t.must(t.navigate(url))
}

// prelude lets expressions use $ and $$. In their selectors, ">>>" enters a shadow root,
// and "selector @ text" picks by text or label.
const prelude = `const $$ = (s) => {
	const [path, text] = s.split(" @ "), steps = path.split(">>>"), last = steps.pop();
	const root = steps.reduce((r, step) => r?.querySelector(step)?.shadowRoot, document);
	const isNamed = (e) => !text || [e.textContent.trim(), e.ariaLabel, e.lastChild?.textContent].includes(text);
	return [...(root?.querySelectorAll(last) ?? [])].filter(isNamed);
}, $ = (s) => $$(s)[0];`

// script fills each %s of format with an argument as JSON.
func script(format string, args ...any) string {
	if len(args) > 0 {
		quoted := make([]any, len(args))
		for i, arg := range args {
			quoted[i], _ = json.Marshal(arg)
		}
		format = fmt.Sprintf(format, quoted...)
	}
	return "(async () => {" + prelude + "return (await (" + format + ")) ?? null})()"
}

// Value evaluates an expression, in which each %s is an argument as JSON.
func Value[T any](t *Tab, expression string, args ...any) (value T) {
	raw, err := t.evaluate(script(expression, args...))
	if err == nil {
		err = json.Unmarshal(raw, &value)
	}
	if err != nil {
		t.Fail("%.300s: %v", expression, err)
	}
	return value
}

// Run evaluates an expression for its effect.
func (t *Tab) Run(expression string, args ...any) {
	Value[any](t, "Promise.resolve("+expression+").then(() => 0)", args...)
}

// Wait waits until an expression is true.
func (t *Tab) Wait(expression string, args ...any) {
	for deadline := time.Now().Add(timeLimit); time.Now().Before(deadline); time.Sleep(15 * time.Millisecond) {
		if raw, _ := t.evaluate(script("!!await ("+expression+")", args...)); string(raw) == "true" {
			return
		}
	}
	t.Fail("never true: %s %v\nthe page says: %s", expression, args, Value[string](t, "document.body.textContent.slice(0, 1500)"))
}

// Click clicks with the mouse on the first visible element that matches.
func (t *Tab) Click(selector string) {
	t.Wait("$$(%s).some((e) => e.checkVisibility({visibilityProperty: true}))", selector)
	// Steps are laid out as they come into view, which can move the element again.
	at := Value[[2]float64](t, `(async (find) => {
		for (let before; ; ) {
			find().scrollIntoView({block: "center", inline: "center"});
			await new Promise((done) => { requestAnimationFrame(() => setTimeout(done)); setTimeout(done, 200) });
			const box = find().getClientRects()[0], at = [box.x + box.width / 2, box.y + box.height / 2];
			if (String(at) === before) return at;
			before = String(at);
		}
	})(() => $$(%s).find((e) => e.checkVisibility()))`, selector)
	t.must(t.clickAt(at[0], at[1]))
}

// Press sends keys to the focused element.
func (t *Tab) Press(keys string) { t.must(t.press(keys)) }

// Type replaces a field's text, key by key.
func (t *Tab) Type(selector, text string) {
	t.Click(selector)
	t.Run("$(%s).select()", selector)
	t.Press(text)
}

// Choose picks an option of a list.
func (t *Tab) Choose(selector, value string) {
	t.Run(`((e) => { e.value = %s; e.dispatchEvent(new Event("input", {bubbles: true})) })($(%s))`, value, selector)
}

// Settle waits until the app has nothing left to do. Within is "", or an element's selector and ">>>".
func (t *Tab) Settle(within string) { t.Wait("$(%s)", within+"[data-state]:not([data-pending])") }

// OpenFolds opens every fold, and waits until each has its content.
func (t *Tab) OpenFolds() {
	t.Wait(`($$(".fold").forEach((fold) => (fold.open = true)), $$(".fold").every((fold) => fold.lastChild.hasChildNodes()))`)
}

// Visit follows a link within the page, and waits for its solution.
func (t *Tab) Visit(fragment string) {
	t.Run(`new Promise((done) => {
		if (location.hash.slice(1) === %[1]s) return done();
		addEventListener("hashchange", done, {once: true});
		location.hash = %[1]s;
	})`, fragment)
	t.Settle("")
}

// Expect waits until an element's text holds want.
func (t *Tab) Expect(selector, want string) {
	t.Wait("$$(%s).some((e) => e.textContent.includes(%s))", selector, want)
}

// find returns the program named by an environment variable, or else the first of names that is installed.
func find(variable string, names ...string) (string, error) {
	if path := os.Getenv(variable); path != "" {
		return path, nil
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fmt.Errorf("%s is not installed: install it, or set %s to its path", names[0], variable)
}
