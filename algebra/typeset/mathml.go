package typeset

import (
	"slices"
	"strings"
)

// MathML returns all of f as a math element that stands alone.
func (f Formula) MathML() string {
	var w mathWriter
	w.WriteString(`<math xmlns="http://www.w3.org/1998/Math/MathML">`)
	w.write(f)
	w.WriteString("</math>")
	return w.String()
}

// Limits of what a screen shows of one polynomial or number.
const (
	screenTerms  = 120  // the most terms that are shown
	screenDigits = 28   // the longest number that is never cut
	hiddenDigits = 2000 // the most digits that the middle of a cut number still holds
	endDigits    = 9    // those that are shown at each end of a cut number
)

// ScreenMathML returns the content of a math element for a web page, and whether that is all of f.
//
// Each child is a piece after which the line may break. With shorten, dots stand for the middle of a very long
// polynomial, and the middle of a long number is in a span of class "cut", which a style sheet can hide
// and a copy still holds.
func (f Formula) ScreenMathML(shorten bool) (markup string, whole bool) {
	pieces, whole := f.ScreenPieces(shorten)
	var out strings.Builder
	for _, piece := range pieces {
		out.WriteString(piece.MathML)
	}
	return out.String(), whole
}

// ShortInteger returns f as plain characters, with a true minus sign, if it is a whole number that needs no shortening.
// A page sets that much faster than MathML.
func (f Formula) ShortInteger() (text string, ok bool) {
	if f.kind != terms || f.sum.p.BitLen() > 64 {
		return "", false
	}
	n, ok := f.sum.p.Integer()
	return strings.Replace(n.String(), "-", "−", 1), ok
}

// A mathWriter writes formulas as MathML.
type mathWriter struct {
	strings.Builder
	screen    bool // it writes for a web page, so a long number may hold HTML
	shorten   bool // it may leave out the middle of what is very long
	shortened bool // it has done so
	inScript  bool // it is in an index or an exponent, where operators get no space
}

// layOut returns the terms of sum, or as many of them as a screen shows.
func (w *mathWriter) layOut(sum *polynomial) Formula {
	const hiddenBits, fewestTerms = 4 * hiddenDigits, 4
	if !w.shorten || sum.p.Len() <= screenTerms && sum.p.BitLen() <= hiddenBits {
		return sum.layOut(0)
	}
	// Printing a number in decimal is the costly part, so the larger they are the fewer are shown.
	most := max(fewestTerms, min(screenTerms, screenTerms*hiddenDigits/(sum.p.BitLen()+1)))
	w.shortened = w.shortened || sum.p.Len() > most
	if sum.shortened.Load() == nil {
		laidOut := sum.layOut(most)
		sum.shortened.Store(&laidOut)
	}
	return *sum.shortened.Load()
}

func (w *mathWriter) element(tag string, parts ...Formula) {
	w.WriteString("<" + tag + ">")
	outer := w.inScript
	for _, part := range parts {
		w.write(part)
		w.inScript = outer || strings.HasPrefix(tag, "msu") // In msub, msup and msubsup, scripts follow the base.
	}
	w.inScript = outer
	w.WriteString("</" + tag + ">")
}

var escapeXML = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

func (w *mathWriter) token(tag, attributes, text string) {
	for _, piece := range [...]string{"<", tag, attributes, ">", escapeXML.Replace(text), "</", tag, ">"} {
		w.WriteString(piece)
	}
}

// inRow writes parts[i], and the thin space that parts a name such as deg from what it applies to.
func (w *mathWriter) inRow(parts []Formula, i int) {
	w.write(parts[i])
	if i+1 == len(parts) {
		return
	}
	if next := parts[i+1]; parts[i].kind == name && next.kind != applied && next.kind != infix || wordTouches(parts[i], next) {
		w.WriteString(`<mspace width="0.2em"></mspace>`)
	}
}

// write writes f as exactly one element.
func (w *mathWriter) write(f Formula) {
	switch f.kind {
	case row:
		w.WriteString("<mrow>")
		for i := range f.parts {
			w.inRow(f.parts, i)
		}
		w.WriteString("</mrow>")
	case number:
		w.number(f.text)
	case letter, name:
		w.token("mi", "", f.text)
	case variable:
		w.write(layOutVariable(f.text))
	case words:
		w.token("mtext", "", strings.ReplaceAll(f.text, " ", "\u00a0"))
	case infix, prefix, symbol, applied:
		w.operator(f)
	case power:
		if f.parts[1].text == "′" {
			w.element("mrow", f.parts...) // the prime is drawn raised already
		} else if base := f.parts[0].shown(); base.kind == index {
			w.element("msubsup", base.parts[0], base.parts[1], f.parts[1])
		} else {
			w.element("msup", f.parts...)
		}
	case index:
		w.element("msub", f.parts...)
	case fraction:
		w.element("mfrac", f.parts...)
	case root:
		w.element([...]string{1: "msqrt", 2: "mroot"}[len(f.parts)], f.parts...)
	case alias:
		w.write(f.parts[0])
	case fenced:
		w.fence(f)
	case tinted:
		w.WriteString(`<mrow class="` + escapeXML.Replace(f.text) + `">`)
		w.write(f.parts[0])
		w.WriteString("</mrow>")
	case terms:
		w.write(w.layOut(f.sum))
	}
}

func (w *mathWriter) operator(f Formula) {
	const tight = ` lspace="0" rspace="0"`
	switch {
	case f.kind == applied:
		w.token("mo", tight, "\u2061")
	case f.text == wideSpace:
		w.WriteString(`<mspace width="1em"></mspace>`)
	case f.text == "·":
		w.token("mo", ` lspace="0.16em" rspace="0.16em"`, "⋅")
	case f.text == "*":
		w.token("mo", tight, "∗")
	case f.kind == infix && f.text != "/" && !w.inScript:
		w.token("mo", ` form="infix"`, f.text)
	default:
		w.token("mo", tight+` stretchy="false"`, f.text)
	}
}

func (w *mathWriter) fence(f Formula) {
	attributes := ` lspace="0" rspace="0"`
	if !f.isTall() {
		attributes += ` stretchy="false"`
	}
	w.WriteString("<mrow>")
	w.token("mo", attributes, f.text[:1])
	w.write(f.parts[0])
	w.token("mo", attributes, f.text[1:])
	w.WriteString("</mrow>")
}

// isTall reports whether f holds a fraction, so that brackets around it must stretch.
func (f Formula) isTall() bool {
	return f.kind == fraction || f.kind == terms && !f.sum.p.IsIntegral() || slices.ContainsFunc(f.parts, Formula.isTall)
}

func (w *mathWriter) number(digits string) {
	if !w.screen || len(digits) <= screenDigits {
		w.token("mn", "", digits)
		return
	}
	if !w.shorten {
		w.WriteString(`<mn><span class="long">` + escapeXML.Replace(digits) + "</span></mn>")
		return
	}
	head, middle, tail := digits[:endDigits], digits[endDigits:len(digits)-endDigits], digits[len(digits)-endDigits:]
	if len(middle) > hiddenDigits {
		middle, w.shortened = "…", true
	}
	head, middle, tail = escapeXML.Replace(head), escapeXML.Replace(middle), escapeXML.Replace(tail)
	w.WriteString("<mn><span>" + head + `<span class="cut">` + middle + "</span>" + tail + "</span></mn>")
}
