// Package ui is the page: its state, what each event does to it, and the components that draw it.
// It reaches the browser only through a [Host], so all of it runs natively too.
//
// Start at [App]. An event, such as [App.Open], [App.Input] or [App.Act], changes its state and may put a question to
// the worker. Then draw, in page.go, makes the markup of every region, and hands the host those that have changed.
// Nothing here names a task or a method: the tabs, the form and the switches are drawn from the table of tasks.
package ui

import "eliminant/wasm/internal/scorm"

// A Host is the browser, as one app sees it.
type Host interface {
	// Draw makes a region show the markup, and keeps its focus, folds and scroll positions.
	Draw(region, markup string)
	// Renew is Draw for markup that has little to do with the last, which is quicker to replace.
	Renew(region, markup string)
	// SetText sets the text of a field, which drawing never touches.
	SetText(field, text string)
	// Select focuses a field and selects its text.
	Select(field string)
	// Reveal scrolls an element into view.
	Reveal(id string)
	// Describe sets the language, the theme and the title.
	Describe(lang, theme, title string)
	// Address puts a link in the address bar, as a new entry of the history or in place of the current one.
	Address(link string, push bool)

	// After calls f later, unless it is cancelled first.
	After(milliseconds int, f func()) (cancel func())
	// Ask sends the worker a message. Nothing is called after cancel.
	Ask(q Question) (cancel func())

	// Copy puts text on the clipboard, and tells done whether that was allowed.
	Copy(text string, done func(copied bool))
	Print()
	// PageStyles returns the style sheet of a saved page, fonts included.
	PageStyles() string
	// SingleFile makes a page that holds the whole app and opens on the link. The page is "" if that fails.
	SingleFile(link string, done func(page string))

	// Keep stores a text in the browser, and reports whether that is allowed. Recall returns it, or "".
	Keep(key, text string) bool
	Recall(key string) string
	// Course returns the course platform around the page, or nil. If there is one, leaving is called as the page goes.
	Course(leaving func()) scorm.API
}

// A Question is a message for the worker.
type Question struct {
	Message  string
	SaveAs   string // if not empty, the reply is downloaded under this name and not passed on
	Progress func(text string)
	Answered func(text string)
	Failed   func(wordings string) // why the worker died, as a JSON object with an entry for each language
}

// A Setting says where an app runs.
type Setting struct {
	OwnsPage   bool   // rather than being an element in another's page
	Framed     bool   // in an iframe
	Sandboxed  bool   // so downloads and printing may be blocked without a word
	SingleFile bool   // so there is no site beside it
	Site       string // the address of the site's folder, or of the single file
	Lang       string // to use when a link names none
}
