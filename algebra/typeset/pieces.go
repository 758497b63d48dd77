package typeset

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A Piece is a stretch of a formula that stays on one line.
type Piece struct {
	MathML string  // one element
	Width  float64 // an estimate, in which a digit counts for 1
}

// Widths that decide where a formula may break. A phone's line is about 30 wide.
const (
	shortClause  = 18 // such as y ≈ −1.732 + 0.5i, which is never broken
	shortBracket = 21 // likewise
	leastPiece   = 6  // so that neither y nor = 0 stands alone
)

// ScreenPieces returns f cut at the places where a line may break, and whether that is all of f.
// The pieces are shortened as those of [Formula.ScreenMathML] are.
//
// A line may break after a comma, a wide space or words, which end a clause. Within a long clause it may also
// break before an operator, and between two brackets.
func (f Formula) ScreenPieces(shorten bool) (pieces []Piece, whole bool) {
	w := mathWriter{screen: true, shorten: shorten}
	parts := w.breakable(nil, f)
	widths := make([]float64, len(parts))
	for i, part := range parts {
		widths[i] = w.width(part)
	}
	start := 0
	for _, end := range pieceEnds(parts, widths) {
		w.Reset()
		w.WriteString("<mrow>")
		for i := start; i < end; i++ {
			w.inRow(parts, i)
		}
		w.WriteString("</mrow>")
		pieces = append(pieces, Piece{w.String(), total(widths[start:end])})
		start = end
	}
	return pieces, !w.shortened
}

// breakable appends f's parts, opening up polynomials and long brackets so that lines can break inside them.
func (w *mathWriter) breakable(parts []Formula, f Formula) []Formula {
	switch f.kind {
	case terms:
		return w.breakable(parts, w.layOut(f.sum))
	case row:
		for _, part := range f.parts {
			parts = w.breakable(parts, part)
		}
		return parts
	case fenced, power:
		fence := f
		if f.kind == power {
			fence = f.parts[0]
		}
		if fence.kind != fenced || w.width(fence) <= shortBracket {
			break
		}
		inner := w.breakable(nil, fence.parts[0])
		if len(inner) == 1 {
			break
		}
		opening, closing := Symbol(fence.text[:1]), Symbol(fence.text[1:])
		if f.kind == power {
			closing = Formula{kind: power, parts: []Formula{closing, f.parts[1]}}
		}
		return append(append(append(parts, opening), inner...), closing)
	}
	return append(parts, f)
}

// pieceEnds returns the index after the last part of each piece.
func pieceEnds(parts []Formula, widths []float64) (ends []int) {
	for start := 0; start < len(parts); {
		end := start + 1
		for end < len(parts) && (!endsClause(parts[end-1]) || endsClause(parts[end])) {
			end++
		}
		if remaining := total(widths[start:end]); remaining > shortClause {
			taken := 0.0
			for i := start + 1; i < end; i++ {
				taken += widths[i-1]
				roomy := taken >= leastPiece && remaining-taken >= leastPiece
				if parts[i].text == "·" {
					roomy = roomy && taken > shortClause // a product is broken only if it would not fit
				}
				if areFactors(parts[i-1], parts[i]) || roomy && beginsTerm(parts[i-1], parts[i]) {
					ends = append(ends, i)
					remaining, taken = remaining-taken, 0
				}
			}
		}
		ends = append(ends, end)
		start = end
	}
	return ends
}

func endsClause(part Formula) bool {
	return part.kind == words || part.kind == infix && (part.text == "," || part.text == ";" || part.text == wideSpace)
}

func areFactors(left, right Formula) bool { return left.hasBracket(")") && right.hasBracket("(") }

// beginsTerm reports whether right is an operator that may start a line.
func beginsTerm(left, right Formula) bool {
	return right.kind == infix && left.kind != infix && !endsClause(right)
}

// hasBracket reports whether f, or its base if it is a power, is in brackets or is the given one alone.
func (f Formula) hasBracket(alone string) bool {
	if f.kind == power {
		f = f.parts[0]
	}
	return f.kind == fenced || f.text == alone
}

func total(widths []float64) (sum float64) {
	for _, width := range widths {
		sum += width
	}
	return sum
}

// width estimates how wide f is on a screen.
func (w *mathWriter) width(f Formula) float64 {
	const script, spacedOperator, sign, bracket, radical, barOverhang, dots = 0.7, 2.4, 1.5, 0.8, 2, 0.5, 2
	if f.kind == terms {
		return w.width(w.layOut(f.sum))
	}
	inner := make([]float64, len(f.parts))
	for i, part := range f.parts {
		inner[i] = w.width(part)
	}
	switch {
	case f.kind == fraction:
		return slices.Max(inner) + barOverhang
	case f.kind == power || f.kind == index:
		return inner[0] + script*inner[1]
	case f.kind == fenced:
		return inner[0] + 2*bracket
	case f.kind == root:
		return inner[0] + radical
	case len(inner) > 0:
		return total(inner)
	case f.kind == number && w.shorten && len(f.text) > screenDigits:
		return 2*endDigits + dots
	case f.kind == prefix:
		return sign
	case f.kind == infix && !strings.Contains(",;·/", f.text):
		return spacedOperator
	}
	return float64(utf8.RuneCountInString(f.text))
}
