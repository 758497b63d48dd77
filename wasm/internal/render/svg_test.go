package render_test

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"

	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// textsOf reads an SVG file strictly, and returns its texts. Each must start inside the picture.
func textsOf(t *testing.T, file string) (texts []string) {
	t.Helper()
	size := map[string]float64{}
	for decoder := xml.NewDecoder(strings.NewReader(file)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatalf("%v in %s", err, file)
		}
		element, starts := token.(xml.StartElement)
		if !starts {
			continue
		}
		name, numbers := element.Name.Local, map[string]float64{}
		isPlain := slices.Contains(strings.Fields("svg title g rect path circle text"), name)
		if element.Name.Space != "http://www.w3.org/2000/svg" || !isPlain {
			t.Fatalf("the element %v is not plain SVG", element.Name)
		}
		for _, attribute := range element.Attr {
			numbers[attribute.Name.Local], _ = strconv.ParseFloat(attribute.Value, 64)
		}
		switch name {
		case "svg":
			size = numbers
		case "text":
			var text string
			if err := decoder.DecodeElement(&text, &element); err != nil {
				t.Fatal(err)
			}
			if x, y := numbers["x"], numbers["y"]; !(0 <= x && x < size["width"] && 0 < y && y <= size["height"]) {
				t.Errorf("%q is outside the picture", text)
			}
			texts = append(texts, text)
		}
	}
}

func exported(t *testing.T, problem, name string, format render.Format) string {
	t.Helper()
	call, _ := request.Decode(problem)
	call.Steps = true
	solved, failure := task.Run(call, task.Watcher{})
	if failure != nil {
		t.Fatal(failure.Key)
	}
	part, found := doc.Find(solved.Document.Blocks(), name, doc.View{})
	if !found {
		t.Fatalf("%s has no part %s", problem, name)
	}
	return render.Exporter{Format: format, Lang: words.English}.Part(part)
}

func TestSavedFiguresArePlainSVG(t *testing.T) {
	for _, c := range []struct {
		problem    string
		part, want string // some of its texts, in order
	}{
		{`{"op": "solve", "f": "x^2+y^2=5", "g": "xy=2"}`, "plot", "x y 1 2 3 4"},
		{`{"op": "roots", "f": "z^3=8i"}`, "plane", "Re Im z 1 z 2 z 3"},
		{`{"op": "divide", "f": "x^3+2", "g": "3x-1"}`, "division", "55 27"},
		{`{"op": "resultant", "f": "x^2-17", "g": "sqrt(5)x+19", "numbers": "real"}`, "tableau", "1 0 − 17"},
	} {
		if got := strings.Join(textsOf(t, exported(t, c.problem, c.part, render.SVG)), " "); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q, want %q in it", c.problem, got, c.want)
		}
	}
}

func TestTextStaysTextInAFigure(t *testing.T) {
	const text = `</text><script>&"`
	rows := []doc.GridRow{{Cells: []doc.Cell{{Formula: typeset.Words(text)}}}}
	grid := doc.Grid{Kind: doc.Determinant, Caption: doc.Words(text), Rows: rows}
	file := render.Exporter{Format: render.SVG}.Part(doc.Copyable{Blocks: []doc.Block{grid}})
	if got := textsOf(t, file); !slices.Equal(got, []string{text}) {
		t.Errorf("got %q", got)
	}
}

func TestLaTeXDrawsAPlotWithNoPackage(t *testing.T) {
	picture := exported(t, `{"op": "solve", "f": "y^2=x^3-x^2", "g": "y=x-2"}`, "plot", render.LaTeX)
	known := strings.Fields("begin end setlength unitlength linethickness put framebox line qbezier circle footnotesize")
	for _, rest := range strings.Split(picture, `\`)[1:] {
		if command := rest[:len(rest)-len(strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyz"))]; !slices.Contains(known, command) {
			t.Fatalf("\\%s is not LaTeX's own", command)
		}
	}
	// One dot is the solution, and the other the isolated point.
	if dots := strings.Count(picture, `\circle*`); dots != 2 || strings.Count(picture, `\qbezier`) < 40 {
		t.Errorf("got %d dots in %s", dots, picture)
	}
}
