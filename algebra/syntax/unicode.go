package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/algebra/typeset"
)

// A respelling pairs each character of from with the ASCII character at the same place in to.
type respelling struct{ from, to string }

func (s respelling) find(r rune) (string, bool) {
	before, _, found := strings.Cut(s.from, string(r))
	if !found {
		return "", false
	}
	i := utf8.RuneCountInString(before)
	return s.to[i : i+1], true
}

var (
	superscripts = respelling{"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣʸᵃᵇᶜᵈᵏᵐᵖʳᵗᶻ", "0123456789+-()nixyabcdkmprtz"}
	subscripts   = respelling{"₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789aehijklmnoprstuvx"}
	lookalikes   = [...]respelling{
		{"−–—‐‑‒―⁃˗﹣﹘➖", "------------"},
		{"·×⋅∙•∗⨯✕✖⁎・･\u0387\u2062", "**************"},
		{"÷∕⁄➗＋﹢➕ˆ﹦。、′’", "////+++^=.,''"},
		{"⟮⟯﹙﹚〖〗【】〔〕“”«»", "()()()[][]$$$$"},
		{"ℎℓ𝚤𝚥ⅇⅈοΑΒΕΖΗΙΚΜΝΟΡΤΧ", "hlijeioABEZHIKMNOPTX"},
		{"хХуУаАсСрРеЕоО", "xXyYaAcCpPeEoO"}, // Cyrillic, from a keyboard left in that layout
	}
)

const (
	vulgarFractions = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"
	vulgarValues    = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10"
)

// character folds the character outside printable ASCII that starts here.
func (f *folder) character() {
	if top, size := f.script(f.at, superscripts); size > 0 {
		// ³⁄₄ is a fraction, not a power.
		if rest, isSlash := strings.CutPrefix(f.original[f.at+size:], "⁄"); isSlash {
			if bottom, more := f.script(len(f.original)-len(rest), subscripts); more > 0 {
				f.emit(string(vulgar)+"{"+top+"}{"+bottom+"}", size+len("⁄")+more)
				return
			}
		}
		f.emit("^{"+top+"}", size)
	} else if digits, size := f.script(f.at, subscripts); size > 0 {
		f.emit("_{"+digits+"}", size)
	} else {
		r, size := utf8.DecodeRuneInString(f.original[f.at:])
		f.emit(plainForm(r), size)
	}
}

// markedDigit folds a digit with a line or a dot over it, if one starts here.
func (f *folder) markedDigit() bool {
	mark, size := utf8.DecodeRuneInString(f.original[f.at+1:])
	if mark != '\u0304' && mark != '\u0305' && mark != '\u0307' {
		return false
	}
	f.emit(string(overline)+f.original[f.at:f.at+1], 1+size)
	return true
}

// script reads a run of raised or lowered characters, and returns it in plain form with its size.
func (f *folder) script(start int, letters respelling) (plain string, size int) {
	var out strings.Builder
	for i, r := range f.original[start:] {
		if c, found := letters.find(r); found {
			out.WriteString(c)
			size = i + utf8.RuneLen(r)
		} else if !isInvisible(r) || size == 0 {
			break
		}
	}
	return out.String(), size
}

// isInvisible reports whether r prints nothing, as soft hyphens, joiners, marks of direction and variation selectors do.
// U+2062, the invisible times sign, means something and is not among them.
func isInvisible(r rune) bool {
	return r == 0xad || r == 0x34f || r == 0x61c || r == 0x180e || 0x200b <= r && r <= 0x200f || 0x202a <= r && r <= 0x202e ||
		0x2060 <= r && r <= 0x206f && r != 0x2062 || 0xfe00 <= r && r <= 0xfe0f || r == 0xfeff
}

// plainForm returns the folded text for one character.
func plainForm(r rune) string {
	r = unstyled(r)
	for _, table := range lookalikes {
		if c, found := table.find(r); found {
			return c
		}
	}
	switch {
	case ' ' <= r && r <= '~':
		return string(r)
	case isInvisible(r):
		return ""
	case r == '\u0085' || r == '\u2028' || r == '\u2029': // These end a line or a paragraph.
		return "\n"
	case r > unicode.MaxASCII && unicode.IsSpace(r):
		return " "
	case r == '…' || r == '⋯':
		return "..."
	case r == '↦' || r == '⟼':
		return "|->"
	case r == '≔':
		return ":="
	case typeset.GreekName(r) != "":
		return `\` + typeset.GreekName(r) + " "
	case strings.ContainsRune("√∛∜πΠϖ∞∫∑∏⌊⌈", r):
		return string(notPoly)
	}
	if before, _, found := strings.Cut(vulgarFractions, string(r)); found {
		value := strings.Fields(vulgarValues)[utf8.RuneCountInString(before)]
		return string(vulgar) + "{" + strings.Replace(value, "/", "}{", 1) + "}"
	}
	return string(foreign)
}

// unstyled returns the ordinary character for a full-width, bold, italic or variant one.
func unstyled(r rune) rune {
	const (
		latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
		greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρσστυφχψω∂εθκφρπ"
	)
	// Unicode lists each mathematical alphabet in one style after another.
	switch {
	case '！' <= r && r <= '～' && r != '＼':
		return r - '！' + '!'
	case '𝐀' <= r && r <= '𝚣':
		return rune(latin[int(r-'𝐀')%len(latin)])
	case '𝚨' <= r && r <= '𝟉':
		letters := []rune(greek)
		return letters[int(r-'𝚨')%len(letters)]
	case '𝟎' <= r && r <= '𝟿':
		return '0' + (r-'𝟎')%10
	}
	if before, _, found := strings.Cut("\u00b5ϕϵϑϱϰς\u2206\u2126", string(r)); found {
		return []rune("μφεθρκσΔΩ")[utf8.RuneCountInString(before)]
	}
	return r
}
