package syntax

import (
	"strings"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// longestRepeating is the most digits that a repeating decimal is written with.
const longestRepeating = 200

// repeatingValue returns whole.fixed followed by period for ever. Shifting the point past one period and
// subtracting leaves a whole number: 0.1666… is (16 − 1)/90.
func repeatingValue(whole, fixed, period string) poly.Poly {
	above := integer.FromDigits(whole + fixed + period).Sub(integer.FromDigits(whole + fixed))
	return poly.Fraction(above, integer.FromDigits(strings.Repeat("9", len(period))+strings.Repeat("0", len(fixed))))
}

// repeating reads the period of the decimal whole.fixed, which has been read from start, and returns the fraction
// that they make. It returns nil if no period follows for certain, with a warning if one may.
func (p *parser) repeating(start int, whole, fixed string) *node {
	from, sign := p.at, p.byteAt(p.at-len(fixed)-1)
	if fixed == "" && p.here() == ',' && !p.commaParts {
		sign = ','
	}
	if sign != '.' && sign != ',' {
		return nil
	}
	if fixed == "" && sign == ',' {
		from++
	}
	period, end, isMarked := p.period(from)
	if period == "" && fixed != "" && strings.HasPrefix(p.rest(), "...") {
		p.refuseDots(start, whole, fixed)
	}
	if period == "" || len(whole)+len(fixed)+len(period) > longestRepeating {
		return nil
	}
	value := repeatingValue(whole, fixed, period)
	// 2.(3) and 0.5(4) are also products, but nobody multiplies by "0." or "2,".
	if !isMarked && (fixed != "" || whole != "0" && sign != ',') {
		// In 0.5(4) or 2.25(12) the decimal is round, and the bracket is a value that was put in for a letter.
		if isRound := strings.HasSuffix(fixed, "5") && period != "3" && period != "6" && len(period) < 3; !isRound {
			p.warn("repeating", start, end).mend(p.writingFraction(start, end, value))
		}
		return nil
	}
	p.at = end
	part := func(n poly.Poly) *node { return &node{op: number, text: n.String(), start: start, end: end} }
	return compound(product, part(value.Numerator()), compound(reciprocal, part(poly.FromInteger(value.Denominator()))))
}

// period returns the digits at a place that are in brackets, or marked by a line or by dots above them.
func (p *parser) period(from int) (digits string, end int, isMarked bool) {
	rest := p.text[from:p.limit]
	if size := max(matchStart("(0)", rest), matchStart("[0]", rest)); size > 0 {
		return rest[1 : size-1], from + size, false
	}
	end = from
	for at := from; p.byteAt(at) == overline; {
		at = p.next(at + 1)
		size := matchStart("{ 0 }", p.text[at:p.limit])
		if size == 0 && isDigit(p.byteAt(at)) {
			size = 1
		}
		if size == 0 || at-from > 4*longestRepeating {
			break
		}
		end = at + size
		at = end + len(runOf(p.text[end:p.limit], isDigit)) // dots mark only the first digit and the last
	}
	return lettersAndDigits(p.text[from:end]), end, true
}

// refuseDots fails at a decimal such as 0.1666…, and offers the fraction if its last digits repeat.
func (p *parser) refuseDots(start int, whole, digits string) {
	end := p.at + len("...")
	var fix *Fix
	for size := 1; 2*size <= len(digits) && len(whole)+len(digits) <= longestRepeating && fix == nil; size++ {
		if period := digits[len(digits)-size:]; strings.HasSuffix(digits, period+period) {
			fix = p.writingFraction(start, end, repeatingValue(whole, digits, period))
		}
	}
	p.failOffering(fix, Malformed, "endless-decimal", start, end)
}

func (p *parser) writingFraction(start, end int, value poly.Poly) *Fix {
	return p.replacing("write", start, end, "("+value.String()+")", value.String())
}
