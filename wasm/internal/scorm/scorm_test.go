package scorm

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

// A platform stores values, and refuses every call while it is down.
type platform struct {
	values map[string]string
	down   bool
}

func (p *platform) call(method string, args ...string) string {
	switch {
	case p.down:
		return "false"
	case method == "LMSGetValue":
		return p.values[args[0]]
	case method == "LMSSetValue":
		p.values[args[0]] = args[1]
	}
	return "true"
}

func (p *platform) expect(t *testing.T, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := p.values[pairs[i]]; got != pairs[i+1] {
			t.Errorf("%s is %q, want %q", pairs[i], got, pairs[i+1])
		}
	}
}

func TestAnswersThatCouldNotBeSavedAreSentLater(t *testing.T) {
	p := &platform{values: map[string]string{"cmi.interactions._count": "4"}, down: true}
	s := Start(p.call)
	if s.Save(Report{}, Answer{1, strings.Repeat("√", 200), false}) {
		t.Error("a failure went unnoticed")
	}
	p.down = false
	if !s.Save(Report{Score: 100.0 / 3, Question: 2, Resume: "here"}, Answer{1, "x\n= x", true}) {
		t.Error("it was not saved")
	}
	if s.Resume != "here" {
		t.Errorf("a quiz that is opened again in this visit would resume from %q", s.Resume)
	}
	p.expect(t, "cmi.core.score.raw", "33.33", "cmi.core.lesson_status", "incomplete", "cmi.core.exit", "suspend", "cmi.suspend_data", "here",
		"cmi.interactions.4.result", "wrong", "cmi.interactions.5.result", "correct", "cmi.interactions.5.student_response", "x = x")
	if response := p.values["cmi.interactions.4.student_response"]; len(response) > 255 || !utf8.ValidString(response) {
		t.Errorf("the response has %d bytes", len(response))
	}
}

func TestAGradeIsNeverLowered(t *testing.T) {
	for _, mode := range []string{"normal", "review"} {
		p := &platform{values: map[string]string{"cmi.core.score.raw": "80", "cmi.core.lesson_status": "completed", "cmi.core.lesson_mode": mode}}
		s := Start(p.call)
		s.Save(Report{Score: 10})
		p.expect(t, "cmi.core.score.raw", "80", "cmi.core.lesson_status", "completed")
		s.Save(Report{Score: 100})
		p.expect(t, "cmi.core.score.raw", map[string]string{"normal": "100", "review": "80"}[mode])
	}
}

func TestTheTitleStaysTextInTheManifest(t *testing.T) {
	data, err := Package("k", "a <b> & {{key}}\x00"+strings.Repeat("é", 300), "page")
	if err != nil {
		t.Fatal(err)
	}
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	file, _ := archive.Open("imsmanifest.xml")
	var read struct {
		Title string `xml:"organizations>organization>title"`
	}
	err = xml.NewDecoder(file).Decode(&read)
	if err != nil || !strings.HasPrefix(read.Title, "a <b> & {{key}} é") || utf8.RuneCountInString(read.Title) != 200 {
		t.Errorf("%q, %v", read.Title, err)
	}
}

// FuzzSession checks that whatever a platform holds, it is sent a percentage and an answer that SCORM allows.
func FuzzSession(f *testing.F) {
	f.Add("80", "4", "passed", "x + 1")
	f.Add("NaN", "-5", "", "\xff√")
	f.Add("1e9", "99999999999999999999", "false", "")
	responseName := regexp.MustCompile(`^cmi\.interactions\.\d+\.student_response$`)
	f.Fuzz(func(t *testing.T, score, count, status, response string) {
		p := &platform{values: map[string]string{"cmi.core.score.raw": score, "cmi.interactions._count": count, "cmi.core.lesson_status": status}}
		if !Start(p.call).Save(Report{Score: 50}, Answer{1, response, true}) {
			t.Fatal("nothing was saved")
		}
		if sent, _ := strconv.ParseFloat(p.values["cmi.core.score.raw"], 64); !(50 <= sent && sent <= 100) {
			t.Errorf("the score is %v", sent)
		}
		for name, sent := range p.values {
			if responseName.MatchString(name) && len(sent) <= responseRoom && utf8.ValidString(sent) {
				return
			}
		}
		t.Errorf("there is no sound response in %v", p.values)
	})
}
