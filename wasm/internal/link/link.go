// Package link writes a problem as the part of an address after #, and reads it back.
//
// Links are stored data: what version 1 means can never change.
package link

import (
	"slices"
	"strings"

	"eliminant/wasm/internal/request"
)

// Version is the format that is written.
const Version = "1"

// The modes of the page.
const (
	Full     = "full"
	Embed    = "embed"
	Figure   = "figure"
	Practice = "practice"
	Quiz     = "quiz"
)

// What a figure may show.
const (
	ShowAll    = "all"
	ShowAnswer = "answer"
	ShowFigure = "figure"
)

// No is the value that withholds hints or solutions.
const No = "no"

// A Link is a problem and how to show it.
type Link struct {
	request.Request
	Mode, Show, Theme  string
	Seed, Level, Sheet string // of practice; Sheet is a number of exercises

	Hints, Solutions string // No, to withhold them in practice or in a quiz

	Title, Attempts string // of a quiz
	Edit            string // set to open a quiz in its editor
	Grades          string // set if a course should take the score, so that the student is told if none does
	Items           string // the questions, each a link's fields on a line
}

// Names lists a link's fields, in the order in which they are written.
var Names = append(slices.Clone(request.Names), "mode", "show", "seed", "level", "sheet", "theme",
	"title", "attempts", "hints", "solutions", "edit", "grades", item)

// item is the one field that a link may have several times.
const item = "item"

// Field returns the field with the name, or nil.
func (l *Link) Field(name string) *string {
	if i := slices.Index(Names, name) - len(request.Names); i >= 0 {
		return []*string{&l.Mode, &l.Show, &l.Seed, &l.Level, &l.Sheet, &l.Theme,
			&l.Title, &l.Attempts, &l.Hints, &l.Solutions, &l.Edit, &l.Grades, &l.Items}[i]
	}
	return l.Request.Field(name)
}

// Length is the number of bytes in all the fields, before they are escaped.
func (l Link) Length() (length int) {
	for _, name := range Names {
		length += len(*l.Field(name))
	}
	return length
}

// String returns the link without its #.
func (l Link) String() string { return "v=" + Version + l.fields() }

// Item returns the link as a question of a quiz, whose version it shares.
func (l Link) Item() string { return strings.TrimPrefix(l.fields(), "&") }

func (l Link) fields() string {
	var text strings.Builder
	for _, name := range Names {
		values := []string{*l.Field(name)}
		if name == item {
			values = strings.Split(l.Items, "\n")
		}
		for _, value := range values {
			if value != "" {
				text.WriteString("&" + name + "=" + escape(value))
			}
		}
	}
	return text.String()
}

// Parse reads what it can of text, with or without its #, and lists what it could not.
// It does not judge the values.
func Parse(text string) (l Link, faults []*request.Failure) {
	// Each kind of fault is reported once.
	fault := func(key, detail string) {
		if !slices.ContainsFunc(faults, func(f *request.Failure) bool { return f.Key == key }) {
			faults = append(faults, request.Bad("", key, request.Quoted(detail)))
		}
	}
	seen := map[string]bool{}
	var items []string
	for part := range strings.SplitSeq(strings.TrimPrefix(text, "#"), "&") {
		// An editor that escapes a link once too often leaves &amp; between the fields.
		name, escaped, _ := strings.Cut(strings.TrimPrefix(part, "amp;"), "=")
		name, _ = unescape(name)
		value, whole := unescape(escaped)
		switch field := l.Field(name); {
		case part == "":
		case name == "v":
			if value != Version {
				fault("link.version", value)
			}
		case field == nil:
			fault("link.field", name)
		case seen[name] && name != item:
			fault("link.twice", name)
		default:
			*field, seen[name] = value, true
			if name == item {
				items = append(items, lines(value)...)
			}
			if !whole {
				fault("link.damaged", name)
			}
		}
	}
	l.Items = strings.Join(items, "\n")
	return l, faults
}

// lines parts a value into items, since an element can have only one attribute for them all.
func lines(value string) (items []string) {
	for line := range strings.Lines(value) {
		line = strings.TrimSpace(line)
		if line != "" {
			items = append(items, line)
		}
	}
	return items
}

// Pairs writes names and values in a link's spelling.
func Pairs(values map[string]string) string {
	var parts []string
	for name, value := range values {
		parts = append(parts, escape(name)+"="+escape(value))
	}
	slices.Sort(parts)
	return strings.Join(parts, "&")
}

// ParsePairs reads what [Pairs] wrote.
func ParsePairs(text string) map[string]string {
	values := map[string]string{}
	for part := range strings.SplitSeq(text, "&") {
		if name, value, found := strings.Cut(part, "="); found {
			name, _ = unescape(name)
			values[name], _ = unescape(value)
		}
	}
	return values
}
