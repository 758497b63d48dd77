// Package doc is the model of a worked solution, between the mathematics and any format.
// Package explain builds a [Document] of blocks, and package render writes it out.
package doc

import (
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/typeset"
)

// A Document is a worked solution.
type Document struct {
	Title  Text
	Given  []Block // the problem, which a page with a form need not repeat
	Answer []Block
	Check  []Block
	Steps  []Block
	Body   []Block // what belongs under none of those headings
}

// Blocks lists all of d.
func (d Document) Blocks() []Block { return slices.Concat(d.Given, d.Answer, d.Check, d.Steps, d.Body) }

// Text is a run of words and formulas.
type Text []Span

// A Span is either words or a formula.
type Span struct {
	Words    string
	Stressed bool
	Math     typeset.Formula
}

// Words is text that is all words.
func Words(words string) Text { return Text{{Words: words}} }

// Math is text that is one formula.
func Math(f typeset.Formula) Text { return Text{{Math: f}} }

// String returns t as plain text.
func (t Text) String() string {
	var out strings.Builder
	for _, span := range t {
		out.WriteString(span.Words + span.Math.Text())
	}
	return out.String()
}

// A Block is one of the types of this package that stand on lines of their own.
type Block interface{ block() }

type (
	// A Para is a paragraph.
	Para struct{ Text Text }

	// A Note is a remark set apart.
	Note struct{ Text Text }

	// A Display is a formula on its own line.
	Display struct {
		Formula typeset.Formula
		Sides   []typeset.Formula // of the formula, if it is a [Chain]
	}

	// A Step is a numbered part of a solution.
	Step struct {
		Title  Text
		Blocks []Block
	}

	// A Fold is closed on screen until the reader opens it.
	Fold struct {
		Title  Text
		Blocks []Block
	}

	// A Sheet is a part that starts a new page in print.
	Sheet struct {
		Title  Text
		Blocks []Block
	}

	// Beside sets its parts side by side where there is room.
	Beside struct{ Parts [][]Block }

	// A Table has a row of headings. The first cell of each row heads that row.
	Table struct {
		Caption Text
		Head    []Text
		Rows    []TableRow
	}

	// A Copyable is a part that can be exported alone. Its name is unique in the document.
	Copyable struct {
		Name   string
		Blocks []Block
		Bare   typeset.Formula // what to export instead of Blocks, if it is not empty
	}

	// A Figure marks the main tableau, division or plot with its controls, which can be shown alone.
	Figure struct{ Blocks []Block }

	// TooLong stands on a live page for what is too long to draw, and offers it as a download.
	TooLong struct{}

	// Live gives the blocks for what the reader has chosen. It is called at each drawing.
	Live func(View) []Block

	// Buttons is a labelled group. Like a [Slider], it appears only on a live page.
	Buttons struct {
		Label Text
		Items []Button
	}

	// A Slider sets View[Key] to a whole number from Min to Max.
	Slider struct {
		Key             string
		Label, Shown    Text // Shown is what the value means
		Min, Max, Value int
	}
)

// Chain displays sides[0] = sides[1] = …. A narrow screen breaks it before its equals signs.
func Chain(sides ...typeset.Formula) Display {
	return Display{Formula: typeset.Join("=", sides...), Sides: sides}
}

// A TableRow is a row of a [Table].
type TableRow struct {
	Cells  []Text
	Marked bool
}

// A Button changes the view, or opens another problem.
type Button struct {
	Label    Text
	Name     string // for a screen reader, if Label is only a sign
	Set      View
	Open     string // a link's fields
	Choice   bool   // one of several, of which one is Chosen
	Chosen   bool
	Disabled bool
}

// A View holds the reader's choices within a solution. A missing key means the default.
type View map[string]string

// Int returns the number under key, or fallback if there is none from least to most.
func (v View) Int(key string, least, most, fallback int) int {
	if n, err := strconv.Atoi(v[key]); err == nil && least <= n && n <= most {
		return n
	}
	return fallback
}

func (Para) block()     {}
func (Note) block()     {}
func (Display) block()  {}
func (Step) block()     {}
func (Fold) block()     {}
func (Sheet) block()    {}
func (Beside) block()   {}
func (Table) block()    {}
func (Copyable) block() {}
func (Figure) block()   {}
func (TooLong) block()  {}
func (Live) block()     {}
func (Buttons) block()  {}
func (Slider) block()   {}
func (Grid) block()     {}
func (Plot) block()     {}
