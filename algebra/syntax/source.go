package syntax

import (
	"strings"
	"unicode/utf8"

	"eliminant/internal/excerpt"
)

// A source is text folded to plain ASCII, which remembers where each byte came from.
type source struct {
	original     string
	text         string
	joinsLetters bool    // some * stands between two letters, as in a*x
	hasStars     bool    // some product is written with *, as programs write them
	from, to     []int32 // the span of the original that gave each byte of text
}

// isFolded reports whether s has its plain text. It has none if the fast path read all of the original.
func (s *source) isFolded() bool { return s.text != "" }

// span returns the original place of text[start:end].
func (s *source) span(start, end int) (int, int) {
	switch {
	case len(s.text) == 0:
		return 0, 0
	case start >= len(s.text):
		return int(s.to[len(s.text)-1]), int(s.to[len(s.text)-1])
	case end <= start:
		return int(s.from[start]), int(s.from[start])
	}
	return int(s.from[start]), int(s.to[min(end, len(s.text))-1])
}

// typed returns what the user typed for text[start:end].
func (s *source) typed(start, end int) string {
	from, to := s.span(start, end)
	return excerpt.Of(strings.TrimSpace(s.original[from:to]))
}

// fail stops the reading. Without details, the error quotes the text at fault.
func (s *source) fail(code Code, reason string, start, end int, details ...string) {
	s.failOffering(nil, code, reason, start, end, details...)
}

// failOffering is fail with a fix, which may be nil.
func (s *source) failOffering(fix *Fix, code Code, reason string, start, end int, details ...string) {
	if details == nil && end > start {
		details = []string{s.typed(start, end)}
	}
	from, to := s.span(start, end)
	panic(&Error{Code: code, Reason: reason, Start: from, End: to, Details: details, Fix: fix})
}

// edit returns the edit of the original that puts replacement in place of text[start:end].
func (s *source) edit(start, end int, replacement string) Edit {
	from, to := s.span(start, end)
	return Edit{from, to, replacement}
}

// insertAfter returns the edit of the original that adds to text[:end].
func (s *source) insertAfter(end int, addition string) Edit {
	_, to := s.span(end-1, end)
	return Edit{to, to, addition}
}

// replacing returns the fix that makes one edit.
func (s *source) replacing(action string, start, end int, replacement string, details ...string) *Fix {
	return &Fix{Action: action, Details: details, Edits: []Edit{s.edit(start, end, replacement)}}
}

func (s *source) leaveOut(start, end int) *Fix {
	return s.replacing("leave-out", start, end, "", s.typed(start, end))
}

// A folder writes a source.
type folder struct {
	source
	out []byte
	at  int // in the original
}

// emit writes plain in place of the next size bytes of the original.
func (f *folder) emit(plain string, size int) {
	for range len(plain) {
		f.from, f.to = append(f.from, int32(f.at)), append(f.to, int32(f.at+size))
	}
	f.out = append(f.out, plain...)
	f.at += size
}

// Bytes of folded text that stand for more than themselves.
const (
	delimiter   = '$'    // any mark that opens or closes mathematics
	fractionBar = '\x01' // \frac and its kin
	over        = '\x02' // TeX's \over
	vulgar      = '\x03' // \frac, for a fraction written as one character
	notPoly     = '\x04' // a sign such as √ or ∞
	foreign     = '\x05' // any other character or command
	overline    = '\x06' // a line or a dot over the digits that follow
	drawnBar    = '\x07' // a fraction bar made of dashes
)

// fold rewrites Unicode and LaTeX in the plain forms that the parser knows.
func fold(text string) source {
	f := folder{source: source{original: text}}
	f.out, f.from, f.to = make([]byte, 0, len(text)), make([]int32, 0, len(text)), make([]int32, 0, len(text))
	wraps := unwrap(text)
	for f.at < len(text) || len(wraps) > 0 {
		if len(wraps) > 0 && wraps[0].Start <= f.at {
			f.emit(wraps[0].Text, max(0, wraps[0].End-f.at))
			wraps = wraps[1:]
			continue
		}
		switch c, rest := text[f.at], text[f.at:]; {
		case isDigit(c) && len(rest) > 1 && rest[1] >= utf8.RuneSelf && f.markedDigit():
		case isAlphanumeric(c) || c == ' ' || c == '+' || c == '-' || c == '(' || c == ')' || c == '/' || c == '}':
			f.emit(rest[:1], 1)
		case c == '\\':
			f.command()
		case f.notation():
		case c == '`' || c == '"':
			f.emit(string(delimiter), 1)
		case c == '\r' || c == '\n':
			f.emit("\n", 1)
		case c == '\t' || c == '\v' || c == '\f' || c == '~' || c == '&':
			f.emit(" ", 1)
		case ' ' <= c && c <= '~':
			if c == '*' {
				f.noteStar()
			}
			f.emit(rest[:1], 1)
		default:
			f.character()
		}
	}
	f.text = string(f.out)
	return f.source
}

// noteStar notes that the text writes a product with *, and whether that stands between two letters.
func (f *folder) noteStar() {
	before, after := strings.TrimRight(f.original[:f.at], " "), strings.TrimLeft(f.original[f.at+1:], " ")
	f.hasStars = true
	f.joinsLetters = f.joinsLetters || before != "" && after != "" && isLetter(before[len(before)-1]) && isLetter(after[0])
}

// notations are the spellings of several ASCII characters, each with its plain form.
var notations = [...]struct{ typed, plain string }{
	{"**", "^"}, {"{,}", ","}, {"{}", ""}, {"_{}", ""}, {"^{}", " "},
	{".^", "^"}, {"./", "/"}, {".*", "*"}, // MATLAB
	{"<sup>", "^{"}, {"</sup>", "}"}, {"<sub>", "_{"}, {"</sub>", "}"},
	{"%i", "i"}, {"%pi", "pi"}, // Maxima
}

// notation folds one of the notations, or the marks within a number of Mathematica's, if one starts here.
func (f *folder) notation() bool {
	rest := f.original[f.at:]
	followsDecimal := strings.HasSuffix(strings.TrimRight(f.original[:f.at], "0123456789"), ".")
	switch {
	case followsDecimal && max(matchStart("*^0", rest), matchStart("*^-0", rest)) > 0:
		f.emit("e", len("*^"))
		return true
	case followsDecimal && rest[0] == '`': // a precision
		f.emit("", max(1, matchStart("`0", rest), matchStart("`0.", rest), matchStart("`0.0", rest)))
		return true
	case strings.HasPrefix(rest, ".**") || strings.HasPrefix(rest, "%i") && len(rest) > 2 && isAlphanumeric(rest[2]):
		return false
	}
	for _, n := range notations {
		if n.typed[0] == rest[0] && strings.HasPrefix(rest, n.typed) {
			f.hasStars = f.hasStars || n.plain == "*"
			f.emit(n.plain, len(n.typed))
			return true
		}
	}
	return false
}

func isAlphanumeric(c byte) bool { return isLetter(c) || isDigit(c) }
func isLetterRune(r rune) bool   { return r < utf8.RuneSelf && isLetter(byte(r)) }
func isDigitRune(r rune) bool    { return '0' <= r && r <= '9' }
func endsOperand(c byte) bool    { return isAlphanumeric(c) || c == ')' || c == ']' || c == '}' }
func isDigit(c byte) bool        { return '0' <= c && c <= '9' }
func isLetter(c byte) bool       { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isOpening(c byte) bool      { return c == '(' || c == '[' || c == '{' }
func isSpace(c byte) bool        { return c == ' ' || c == '\n' }

// runOf returns the longest start of text whose bytes all pass the test.
func runOf(text string, test func(byte) bool) string {
	n := 0
	for n < len(text) && test(text[n]) {
		n++
	}
	return text[:n]
}

// isWordOf reports whether word is in a list that has a space before and after each entry.
func isWordOf(list, word string) bool { return strings.Contains(list, " "+word+" ") }
