package practice

import (
	"cmp"
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/request"
)

func init() {
	subjects["simplify"] = subject{
		blanks: []string{"simplify"}, mark: markSimplify, draw: drawSimplify,
		needsNoMain: true,
	}
}

// drawSimplify gives a quotient, a product of two, or a sum in which a factor cancels.
func drawSimplify(d *dice, level int, r request.Request) request.Request {
	over := func(num, den poly.Poly) string { return "(" + spelt(num) + ")/(" + spelt(den) + ")" }
	a, b, c := d.factors(linear), d.factors(linear), d.factors(linear)
	switch level {
	case 1:
		r.F = over(a.Mul(b), a.Mul(c))
	case 2:
		r.F = over(a.Mul(b), a.Mul(c)) + " * " + over(c, b.Mul(d.factors(scaled)))
	default:
		// k/a − (kb − a)/(ab) = 1/b
		k := poly.Int(int64(2 + d.below(3)))
		r.F = spelt(k) + "/(" + spelt(a) + ") - " + over(k.Mul(b).Sub(a), a.Mul(b))
	}
	return r
}

func markSimplify(m *marker, answers []span) Verdict {
	working, excluded := withoutExclusions(answers[0])
	v := m.follow(working, chain{question: &fraction{m.F, m.G}, form: m.inLowestTerms})
	if !v.IsRight() {
		return v
	}
	return m.markExclusions(excluded)
}

// provisos are the words that may introduce the excluded values.
var provisos = []string{"for", "where", "if", "with", "pour", "avec", "si", "où"}

// withoutExclusions blanks out the ", x ≠ 1" that may close each line, and returns the items of those apart.
func withoutExclusions(answer span) (working span, excluded []span) {
	text, start := []byte(answer.text), 0
	for line := range strings.Lines(answer.text) {
		respelt := answer.part(start, start+len(line))
		respelt.text = respell.Replace(strings.TrimSuffix(line, "\n"))
		if at := exclusionsAt(respelt, start > 0); at >= 0 {
			list := respelt.from(at)
			if list.text[0] == '(' {
				list = list.part(1, len(strings.TrimRight(list.text, ") .")))
			}
			excluded = append(excluded, list.plain().items(spelling{})...)
			copy(text[start+at:], strings.Repeat(" ", len(respelt.text)-at))
		}
		start += len(line)
	}
	answer.text = string(text)
	return answer, excluded
}

// exclusionsAt returns the place of the last mark or proviso before the first ≠ of a line, or −1 if there is none.
// A later line may hold nothing but exclusions.
func exclusionsAt(line span, isLater bool) int {
	sign := strings.Index(line.text, differs)
	for i := sign - 1; i >= 0; i-- {
		isProviso := slices.ContainsFunc(provisos, func(word string) bool { return line.hasAt(i, word) })
		if isProviso || strings.IndexByte(",;(", line.text[i]) >= 0 || i == 0 && isLater {
			return i
		}
	}
	return -1
}

// markExclusions checks that the values said to be excluded make a divisor of the question vanish. None need be said.
func (m *marker) markExclusions(excluded []span) Verdict {
	divisors := m.G
	for _, part := range m.exercise.parts() {
		for _, divisor := range part.Divisors() {
			if p := divisor.Poly(); !slices.ContainsFunc(p.Vars(), syntax.IsConstantName) {
				divisors = divisors.Mul(p)
			}
		}
	}
	x := m.X
	for _, item := range excluded {
		if sides := item.split(differs); len(sides) > 1 {
			name := span{text: last(strings.Fields(sides[0].text))}
			x, item = cmp.Or(unknownOf(name, m.letters), x), last(sides)
		}
		values := []span{item}
		if inner, _ := item.inside(); item.isList() {
			values = inner.items(spelling{})
		}
		for _, value := range values {
			for _, signed := range value.signed(true) {
				if at := m.read(signed).fraction; !m.vanishesAt(divisors, x, at) {
					return verdict("verdict.not-excluded", request.Quoted(m.original(value)))
				}
			}
		}
	}
	return verdict(Right)
}

// vanishesAt reports whether p is 0 where x is a fraction in the other letters, as ax − 1 is at 1/a.
func (m *marker) vanishesAt(p poly.Poly, x string, at fraction) bool {
	return !at.num.Has(x) && !at.den.Has(x) && m.GCD(p, m.Sub(m.Mul(at.den, poly.Var(x)), at.num), x).Has(x)
}

// inLowestTerms judges whether e is one fraction of polynomials with no common factor.
func (m *marker) inLowestTerms(e expression) Verdict {
	if !isOneFraction(e.Part) {
		return verdict("verdict.one-fraction")
	}
	common := m.GCD(e.num, e.den, m.X)
	if !e.num.IsZero() && !numbers.IsNumber(common) || e.num.IsZero() && !e.IsPolynomial() {
		return verdict("verdict.cancel")
	}
	if m.Kind() == numbers.Rational && !e.num.IsZero() && !common.IsOne() {
		return verdict("verdict.cancel-number")
	}
	return collected(e)
}

func isOneFraction(part syntax.Part) bool {
	switch {
	case part.IsPolynomial():
		return true
	case part.Kind() == syntax.Sum:
		return false
	case part.Kind() == syntax.Reciprocal:
		return part.Parts()[0].IsPolynomial()
	}
	return !slices.ContainsFunc(part.Parts(), func(inner syntax.Part) bool { return !isOneFraction(inner) })
}
