package practice

import (
	"fmt"
	"hash/fnv"
	"os"
	"strconv"
	"strings"
	"testing"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

func seeded(topic, seed, level string) link.Link {
	return WithTopic(link.Link{Seed: seed, Level: level, Request: request.Request{Lang: "en"}}, topic)
}

// The files are frozen: teachers have stored seeds like these.
func TestSeedsKeepTheirExercises(t *testing.T) {
	for file, spell := range map[string]func(Exercise) string{
		"seeds-v1.txt": func(e Exercise) string {
			g, order := "0", "0"
			if e.G != "" {
				g = e.G
			}
			if e.Order != "" {
				order = e.Order
			}
			return fmt.Sprintf("{%s %v %v %s}", e.Op, syntax.MustParse(e.F), syntax.MustParse(g), order)
		},
		"seeds-v1-more-topics.txt": func(e Exercise) string { return link.Link{Request: e.Request}.Item() },
	} {
		frozen, err := os.ReadFile("testdata/" + file)
		if err != nil || len(frozen) == 0 {
			t.Fatal("no frozen seeds: ", err)
		}
		for line := range strings.Lines(string(frozen)) {
			f := strings.Split(strings.TrimSpace(line), "|")
			place, _ := strconv.Atoi(f[3])
			if got := spell(Drawn(seeded(f[0], f[1], f[2]), place)); got != f[4] {
				t.Errorf("%s now gives %s", line, got)
			}
		}
	}
}

// The files above are too short to reach every factor of every pool, so many more exercises are frozen as a digest.
// A new topic needs a new line. No line may ever change.
func TestEveryTopicKeepsItsSeries(t *testing.T) {
	frozen := map[string]string{
		"gcd":               "058ef8cb51494168",
		"bezout":            "ca8d50023956576e",
		"conditions":        "de6e62052bc6b099",
		"resultant":         "a64735aac941bd5d",
		"roots":             "60497e43fbb1b57e",
		"solve":             "e22fb284e336bb75",
		"factor":            "2080f46238a9ef21",
		"factor real":       "a048111099b7003d",
		"factor complex":    "860be6aa88390726",
		"factor modulo":     "54a5719c11a2c190",
		"divide":            "06d68bcfbb9c088d",
		"ascending":         "04729509d4ded426",
		"partial-fractions": "2c09e55d81cc1b95",
		"simplify":          "229de504b7b313fa",
		"":                  "e5b339a8417e4f5a",
	}
	for _, topic := range append(Topics(), "") {
		digest := fnv.New64a()
		for _, level := range Levels {
			for place := range 100 {
				fmt.Fprintln(digest, link.Link{Request: Drawn(seeded(topic, "week 3", level), place).Request}.Item())
			}
		}
		if got := fmt.Sprintf("%016x", digest.Sum64()); got != frozen[topic] {
			t.Errorf("the series of %q has the digest %q", topic, got)
		}
		delete(frozen, topic)
	}
	if len(frozen) > 0 {
		t.Errorf("these topics are gone: %v", frozen)
	}
}

func asText(blocks []doc.Block) string {
	return render.Exporter{Format: render.Plain, Lang: words.English}.Part(doc.Copyable{Blocks: blocks})
}

func TestHintsStopShortOfTheAnswerWhenItIsWithheld(t *testing.T) {
	shown := func(fields string) string {
		l, _ := link.Parse("op=divide&f=x^3%2B20&g=x-7&method=long&" + fields)
		d, failure := Hints(l)
		if failure != nil {
			t.Fatal(failure)
		}
		return render.Exporter{Format: render.Plain, Lang: words.English, View: doc.View{HintsKey: AllHints}}.Document(d)
	}
	if text := shown(""); !strings.Contains(text, "363") {
		t.Errorf("no remainder in %s", text)
	}
	if text := shown("solutions=no"); strings.Contains(text, "363") || !strings.Contains(text, "1. ") {
		t.Errorf("the hints are %s", text)
	}
	if text := shown("solutions=no&hints=no"); strings.Contains(text, "1. ") {
		t.Errorf("there are hints in %s", text)
	}
}

func TestSheetHasDistinctExercisesAndASeparateKey(t *testing.T) {
	sheet, _ := Sheet(seeded("factor", "7", "1"), 30)
	text := render.Exporter{Format: render.Plain, Lang: words.English}.Document(sheet)
	exercises, key, found := strings.Cut(text, "\f")
	distinct := map[string]bool{}
	for line := range strings.Lines(exercises) {
		if strings.HasPrefix(line, "    f = ") {
			distinct[line] = true
		}
	}
	if !found || len(distinct) != 30 || strings.Contains(exercises, "(x") || strings.Count(key, "f = (") != 30 {
		t.Errorf("%d distinct exercises in\n%s", len(distinct), text)
	}
}

func TestGrids(t *testing.T) {
	for fields, want := range map[string]string{
		"op=divide&f=x^3%2B2&g=x-1":                   "long: 1 1 1 | | 1 -1 | 1 0 | 1 -1 | 1 2 | 1 -1 | 3; synthetic: | 1 1 1 | 1 1 1 3",
		"op=divide&f=x^2&g=2x%2B1&modulus=5":          "long: 3 1 | | 1 3 | 2 0 | 2 1 | 4",
		"op=ascending&f=1&g=1-x&order=1":              "long: 1 1 | | 1 -1 | 1 | 1 -1 | 1",
		"op=gcd&f=2x%2B3&g=x^2-5":                     "tableau: 3 -5 | 3 2 0 | 2 1",
		"op=gcd&f=(x%2B1)^9999&g=x":                   "",
		"op=divide&f=x^2&g=x-%E2%88%9A2&numbers=real": "",
	} {
		l, _ := link.Parse(fields)
		var grids []string
		for _, grid := range Of(l).Grids(words.English) {
			var rows []string
			for _, row := range grid.Rows {
				text := ""
				for _, cell := range row.Cells {
					if cell.Blank {
						value := cell.value.String()
						text += " " + value
						if !grid.IsRight(cell, "2*("+value+")/2") || grid.IsRight(cell, value+"+1") || grid.IsRight(cell, "") {
							t.Errorf("%s: the cell %v is checked wrongly", fields, cell.value)
						}
					}
				}
				rows = append(rows, text)
			}
			grids = append(grids, grid.Name+":"+strings.Join(rows, " |"))
		}
		if got := strings.Join(grids, "; "); got != want {
			t.Errorf("%s\n got %s\nwant %s", fields, got, want)
		}
	}
}

func TestStatementsAndKeys(t *testing.T) {
	for fields, want := range map[string]string{
		"op=eliminate&equations=x%3Ds;y%3Dt&vars=s%20t": "Eliminate s and t from",
		"op=conditions&f=x^5-x-1&g=x-a":                 "a ~ 1.1673",
		"op=solve&f=x-y&g=2x-2y":                        "infinitely many",
	} {
		l, _ := link.Parse(fields)
		h := NewHandout(words.English)
		got := ""
		if failure := h.Add(Of(l)); failure != nil {
			got = failure.Message(words.English).String()
		}
		if got += asText([]doc.Block{h.Exercises, h.Key}); !strings.Contains(got, want) {
			t.Errorf("%s gives %s", fields, got)
		}
	}
}
