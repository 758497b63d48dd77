package practice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// inAnySpelling returns the verdict or the refusal of the likeliest spelling, unless another makes the answer right.
func (m *marker) inAnySpelling(answer span, mark func(spelling) Verdict) Verdict {
	hasSemicolons := strings.Contains(answer.text, ";")
	var first Verdict
	var refusal *request.Failure
	for _, s := range []spelling{
		{decimalCommas: hasSemicolons, linkedSigns: true},
		{decimalCommas: hasSemicolons},
		{decimalCommas: !hasSemicolons, linkedSigns: true},
		{decimalCommas: hasSemicolons, linkedSigns: true, spaces: true},
	} {
		v, failure := catching(func() Verdict { return mark(s) })
		switch {
		case failure != nil:
			refusal = cmp.Or(refusal, failure)
		case v.IsRight():
			return v
		case first.Key == "" && refusal == nil:
			first = v
		}
	}
	if first.Key == "" {
		panic(refusal)
	}
	return first
}

// zeros is the answer to a question that asks for values: the roots of a polynomial.
type zeros struct {
	of       poly.Poly
	in       string // the unknown
	among    numbers.Kind
	excluded poly.Poly // a denominator, whose roots a line may gain by clearing it; 0 if there is none
	wrong    string    // the key of the verdict on a value that is none of them
}

// A claim is one item of a line: a value of the unknown, or an equation that is still to be solved.
type claim struct {
	span
	isSolved     bool
	value        poly.Poly      // of the unknown if it is solved, and otherwise what the equation says is 0
	field        numbers.System // in which a solved value lies
	multiplicity int            // 0 if none is stated
}

// followZeros marks lines that each have the same solutions as the question, the last being a list of them.
// That list may also run over several lines.
func (m *marker) followZeros(answer span, z zeros) Verdict {
	lines := m.lines(answer)
	return m.inAnySpelling(answer, func(s spelling) Verdict {
		m := *m // each spelling starts from the problem's numbers
		written := make([][]claim, len(lines))
		for i, l := range lines {
			written[i] = m.claims(m.withoutModulus(l.span), z.in, s)
		}
		// A line of such a list has one value, or two if it has ±.
		isOneValue := func(claims []claim) bool { return len(claims) <= 2 && areSolved(claims) }
		start := len(lines) - 1
		for start > 0 && isOneValue(written[start]) && isOneValue(written[start-1]) {
			start--
		}
		if list := slices.Concat(written[start:]...); m.compareZeros(list, z).IsRight() {
			written = append(written[:start], list)
		}
		for i, claims := range written {
			if v := m.compareZeros(claims, z); !v.IsRight() {
				return onLine(v, lines, i)
			}
		}
		if !areSolved(last(written)) {
			return verdict("verdict.unsolved")
		}
		return verdict(Right)
	})
}

func areSolved(claims []claim) bool {
	return !slices.ContainsFunc(claims, func(c claim) bool { return !c.isSolved })
}

// claims reads a line about the unknown x.
func (m *marker) claims(s span, x string, spelt spelling) (claims []claim) {
	if s.isNothing() {
		return nil
	}
	for _, item := range s.items(spelt) {
		item, multiplicity := withoutMultiplicity(item)
		item = item.exact()
		if item.text == "" && len(claims) > 0 {
			claims[len(claims)-1].multiplicity = multiplicity
			continue
		}
		sides := item.sides()
		if len(sides) == 0 {
			m.refuse(item, "unread.empty")
		}
		if value := last(sides); value.isList() || value.isNothing() {
			inner, _ := value.inside()
			claims = append(claims, m.claims(inner, x, spelt)...)
			continue
		}
		for _, signed := range item.signed(spelt.linkedSigns) {
			c := m.claim(signed, x)
			c.span, c.multiplicity = item, multiplicity
			claims = append(claims, c)
		}
	}
	return claims
}

// claim reads an item that has no ±. A value is read in a field of its own, since all of them together may need
// too large a one. The equations of a line are multiplied together, so they share the marker's.
func (m *marker) claim(item span, x string) claim {
	own, sides := *m, item.sides()
	var values []fraction
	for _, side := range sides {
		if len(sides) == 1 || !strings.EqualFold(side.text, x) && !side.isName(m.letters) {
			values = append(values, own.read(side).fraction)
		}
	}
	if len(values) == 0 {
		m.refuse(item, "unread.empty")
	}
	isOther := func(f fraction) bool {
		return !numbers.IsNumber(f.num) || !numbers.IsNumber(f.den) || !own.same(f, values[0])
	}
	if slices.ContainsFunc(values, isOther) {
		return claim{value: m.equation(item, x)}
	}
	value, isDefined := own.polynomial(values[0])
	if !isDefined {
		m.refuse(item, "unread.no-inverse")
	}
	return claim{field: own.System, value: value, isSolved: true}
}

// equation returns the polynomial whose roots are the values of x that make an item true.
// A chain that no value makes true, such as x = 2 = 3, gives 0, which is never taken for the question.
func (m *marker) equation(item span, x string) poly.Poly {
	links := m.links(item.sides())
	for _, name := range numbers.Vars(links...) {
		if name != x {
			m.refuse(item, "unread.foreign", name)
		}
	}
	if len(links) == 1 || !m.IsField() {
		return links[0]
	}
	var common poly.Poly
	for _, link := range links {
		common = m.GCD(common, link, x)
	}
	if numbers.IsNumber(common) {
		return poly.Poly{}
	}
	return common
}

var multiplicityWords = map[string]int{"simple": 1, "double": 2, "twice": 2, "triple": 3, "quadruple": 4}

// withoutMultiplicity parts a closing "(double)" or "with multiplicity 2" from an item.
func withoutMultiplicity(item span) (span, int) {
	for i := range len(item.text) {
		count := 0
		for word, n := range multiplicityWords {
			if item.hasAt(i, word) {
				count = n
			}
		}
		if slices.ContainsFunc([]string{"multiplicity", "multiplicité", "mult"}, func(word string) bool { return item.hasAt(i, word) }) {
			count, _ = strconv.Atoi(strings.TrimFunc(item.text[i:], func(r rune) bool { return !unicode.IsDigit(r) }))
		}
		if count > 0 {
			before := strings.TrimRight(item.text[:i], "( ")
			for _, word := range []string{"with", "of", "de", "racine"} {
				before = strings.TrimRight(strings.TrimSuffix(before, word), "( ")
			}
			return item.part(0, len(before)), count
		}
	}
	return item, 0
}

// compareZeros judges whether the claims of one line have exactly the solutions wanted.
func (m *marker) compareZeros(claims []claim, z zeros) Verdict {
	equations := poly.Int(1)
	for _, c := range claims {
		if !c.isSolved {
			equations = m.Mul(equations, c.value)
		}
	}
	equations = m.without(equations, z.excluded, z.in)
	found := m.zerosOf(m.commonPart(equations, z), z)
	if equations.IsZero() || len(m.zerosOf(equations, z)) > len(found) {
		return verdict("verdict.gains-solutions")
	}
	for _, c := range claims {
		if !c.isSolved {
			continue
		}
		quoted, multiplicity := request.Quoted(m.original(c.span)), multiplicityOf(c, z)
		switch key, kind := identify(c.field, c.value); {
		case multiplicity == 0 && strings.Contains(c.text, "."):
			return verdict("verdict.inexact", quoted)
		case multiplicity == 0:
			return verdict(z.wrong, quoted)
		case kind > z.among:
			return verdict("verdict.not-among", quoted)
		case c.multiplicity != 0 && c.multiplicity != multiplicity:
			return verdict("verdict.multiplicity", quoted)
		case !slices.Contains(found, key):
			found = append(found, key)
		}
	}
	switch {
	case len(found) == len(m.zerosOf(z.of, z)):
		return verdict(Right)
	case len(claims) == 0:
		return verdict("verdict.some-exist")
	case !equations.IsOne():
		return verdict("verdict.loses-solutions")
	}
	return verdict("verdict.missing-value")
}

// without returns p without the roots that it shares with a denominator.
func (m *marker) without(p, denominator poly.Poly, x string) poly.Poly {
	for denominator.Has(x) && p.Has(x) && m.IsField() {
		denominator = m.GCD(p, denominator, x)
		p = m.Quo(p, denominator)
	}
	return p
}

// commonPart has the roots that p shares with the question. Outside a field there is no gcd, so it refuses any equation.
func (m *marker) commonPart(p poly.Poly, z zeros) poly.Poly {
	if m.IsField() {
		return m.GCD(p, z.of, z.in)
	}
	if !p.IsOne() {
		panic(request.Bad(m.field(0), "unread.only-values"))
	}
	return p
}

// multiplicityOf returns the multiplicity of a claimed value as a root, which is 0 if it is none.
func multiplicityOf(c claim, z zeros) int {
	factor, rest := c.field.Sub(poly.Var(z.in), c.value), z.of
	for count := 0; ; count++ {
		quotient, divides := c.field.Divide(rest, factor)
		if !divides || quotient.IsZero() {
			return count
		}
		rest = quotient
	}
}

// zerosOf names each root of p that is among the numbers asked for, as identify does.
func (m *marker) zerosOf(p poly.Poly, z zeros) (keys []string) {
	if numbers.IsNumber(p) {
		return nil
	}
	if z.among == numbers.Modular {
		listed, _ := compute(request.Request{Op: "roots", F: m.Text(p, z.in), Modulus: m.exercise.Modulus}).Get("roots").([]any)
		for _, root := range listed {
			keys = append(keys, root.(json.Object).String("value"))
		}
		return keys
	}
	for _, part := range m.SquareFree(p, z.in).Factors {
		for _, root := range m.Zeros(part.Base, z.in) {
			if key, kind := rootKey(root); kind <= z.among {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

// identify returns a text that is the same for equal numbers, whatever their fields, and the least kind that has c.
func identify(s numbers.System, c poly.Poly) (key string, kind numbers.Kind) {
	if s.Kind() == numbers.Modular {
		return c.String(), numbers.Modular
	}
	return rootKey(s.Identify(c))
}

func rootKey(r roots.Root) (key string, kind numbers.Kind) {
	x := poly.MainVar(r.MinPoly)
	key = r.MinPoly.Substitute(x, poly.Var(unknown)).String() + " " + strconv.Itoa(r.Index())
	switch {
	case r.MinPoly.Degree(x) == 1:
		return key, numbers.Rational
	case r.Real:
		return key, numbers.Real
	}
	return key, numbers.Complex
}
