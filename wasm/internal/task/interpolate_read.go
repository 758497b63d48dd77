package task

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/interpolation"
	"eliminant/wasm/internal/request"
)

// givenConditions is the field given, once it has been read.
type givenConditions struct {
	name       string // of the polynomial
	conditions []interpolation.Condition
	pieces     []piece // where each was typed
}

// A typedCondition is a condition whose two polynomials are still text.
type typedCondition struct {
	whole, place, value piece // the place is the point or the divisor
	name                string
	order               int
	isRemainder         bool
}

// readConditions reads the field given, and sets the main variable.
func (j *job) readConditions() (givenConditions, *request.Failure) {
	if j.Lacks("given") {
		return givenConditions{}, request.Bad("given", "request.missing", "given")
	}
	var typed []typedCondition
	var texts []piece
	for _, p := range listedConditions(j.Request) {
		found := conditionsIn(p)
		if found == nil {
			failure := &request.Failure{Code: string(syntax.Malformed), Key: "interpolate.unreadable", Args: []any{p.quoted()}}
			return givenConditions{}, j.failIn(p, failure)
		}
		for _, c := range found {
			typed = append(typed, c)
			texts = append(texts, c.place, c.value)
		}
	}
	switch {
	case typed == nil:
		return givenConditions{}, &request.Failure{Code: string(syntax.Malformed), Field: "given", Key: "interpolate.empty"}
	case len(typed) > maxConditions:
		return givenConditions{}, request.TooLarge("given", "interpolate.too-many", maxConditions)
	}
	ps, failure := j.readPieces(texts...)
	if failure != nil {
		return givenConditions{}, failure
	}
	return j.conditionsOf(typed, ps)
}

// conditionsOf checks the conditions, whose places and values alternate in ps.
func (j *job) conditionsOf(typed []typedCondition, ps []poly.Poly) (given givenConditions, failure *request.Failure) {
	var divisors []poly.Poly
	for i, t := range typed {
		c := interpolation.Condition{At: ps[2*i], Value: ps[2*i+1], Order: t.order}
		if t.isRemainder {
			c.At, c.Divisor = poly.Poly{}, c.At
		}
		given.conditions = append(given.conditions, c)
		given.pieces = append(given.pieces, t.whole)
		divisors = append(divisors, c.Divisor)
		given.name = cmp.Or(given.name, t.name)
		if t.name != "" && t.name != given.name {
			return given, j.failIn(t.whole, request.Bad("", "interpolate.two-names", given.name, t.name))
		}
	}
	if j.Var == "" {
		j.x = numbers.MainVar(divisors...)
	}
	for i, c := range given.conditions {
		switch t := typed[i]; {
		case t.isRemainder && c.Divisor.Degree(j.x) < 1:
			return given, j.failIn(t.place, request.Undefined("", "interpolate.constant-divisor", t.place.quoted(), j.x))
		case !t.isRemainder && (c.At.Has(j.x) || c.Value.Has(j.x)):
			return given, j.failIn(t.whole, request.Bad("", "interpolate.variable", t.whole.quoted(), j.x))
		}
	}
	given.name = freeName(given.name, append(numbers.Vars(ps...), j.x))
	return given, nil
}

// freeName returns the name that was typed for the polynomial, or a usual one if there is none or a variable has it.
func freeName(typed string, variables []string) string {
	for _, name := range strings.Split(typed+"PQFWABCDEGHJKMNRSTUVXYZ", "") {
		if !slices.Contains(variables, name) {
			return name
		}
	}
	return "P"
}

func (p piece) quoted() string { return request.Quoted(strings.TrimSpace(p.text)) }

// without returns p without the blanks, and the characters of the two sets, at its start and at its end.
func (p piece) without(opening, closing string) piece {
	const blanks = " \t\r\n\u00a0\u202f"
	p = p.part(len(p.text)-len(strings.TrimLeft(p.text, blanks+opening)), len(p.text))
	return p.part(0, len(strings.TrimRight(p.text, blanks+closing)))
}

// splitAt parts p at each separator that is outside brackets. A comma between digits is a decimal sign, if decimals is set.
func (p piece) splitAt(decimals bool, separators ...string) (parts []piece) {
	start, depth := 0, 0
	isDigit := func(i int) bool { return 0 <= i && i < len(p.text) && unicode.IsDigit(rune(p.text[i])) }
	for i, c := range []byte(p.text) {
		depth += strings.Count("([{", string(c)) - strings.Count(")]}", string(c))
		for _, separator := range separators {
			isDecimal := decimals && c == ',' && isDigit(i-1) && isDigit(i+1)
			if depth == 0 && i >= start && !isDecimal && strings.HasPrefix(p.text[i:], separator) {
				parts, start = append(parts, p.part(start, i)), i+len(separator)
			}
		}
	}
	return append(parts, p.part(start, len(p.text)))
}

// listedConditions parts the field at semicolons and line ends, and also as a sentence or a set lists things.
func listedConditions(r request.Request) (listed []piece) {
	for _, p := range piecesOf(r, "given") {
		p = p.without("", ".")
		separators := []string{",", " and ", " et "}
		if onlyPoints := !strings.Contains(p.text, "=") && !strings.Contains(p.text, "mod"); onlyPoints {
			p = p.without("{", "}")
			if strings.HasPrefix(p.text, "(") {
				separators = append(separators, " ")
			}
		}
		for _, part := range p.splitAt(true, separators...) {
			part = part.without("", "")
			if part.text != "" {
				listed = append(listed, part)
			}
		}
	}
	return listed
}

// conditionsIn reads a remainder, a point or an equality of values. It returns nil for any other text.
func conditionsIn(p piece) []typedCondition {
	if c, ok := remainderIn(p); ok {
		return []typedCondition{c}
	}
	if c, ok := pointIn(p); ok {
		return []typedCondition{c}
	}
	sides := p.splitAt(true, "=")
	var conditions []typedCondition
	for _, side := range sides[:len(sides)-1] {
		c, ok := valueIn(side.without("", ""))
		if !ok {
			return nil
		}
		c.whole, c.value = p, sides[len(sides)-1]
		conditions = append(conditions, c)
	}
	return conditions
}

// remainderIn reads "r mod m", which may start with "P =" or "P(x) ≡" and have brackets around "mod m".
func remainderIn(p piece) (c typedCondition, ok bool) {
	for _, word := range []string{`\pmod`, `\bmod`, `\mod`, "modulo", "mod"} {
		at := strings.Index(p.text, word)
		if at < 0 {
			continue
		}
		c = typedCondition{whole: p, isRemainder: true, value: p.part(0, at).without("", ""), place: p.part(at+len(word), len(p.text))}
		if strings.HasSuffix(c.value.text, "(") && strings.HasSuffix(p.text, ")") {
			c.value, c.place = c.value.without("", "("), c.place.part(0, len(c.place.text)-1)
		}
		if sides := c.value.splitAt(true, "=", "≡", `\equiv`); len(sides) == 2 {
			c.name, c.value = nameIn(sides[0].without("", "")), sides[1]
			label := strings.TrimSpace(sides[0].text)
			hasVariable := len(label) == len("P(x)") && label[1] == '(' && unicode.IsLetter(rune(label[2]))
			return c, c.name != "" && (label == c.name || hasVariable)
		}
		return c, true
	}
	return c, false
}

// nameIn returns the Latin letter that p starts with, if it does.
func nameIn(p piece) string {
	if p.text == "" || p.text[0] > unicode.MaxASCII || !unicode.IsLetter(rune(p.text[0])) {
		return ""
	}
	return p.text[:1]
}

// inBrackets returns what stands between the round brackets that start and end p.
func inBrackets(p piece) (inside piece, ok bool) {
	p = p.without("", "")
	if !strings.HasPrefix(p.text, "(") || !strings.HasSuffix(p.text, ")") {
		return p, false
	}
	return p.part(1, len(p.text)-1), true
}

// pointIn reads (a, b) or (a ; b), perhaps after a letter that names the point.
func pointIn(p piece) (c typedCondition, ok bool) {
	inside, ok := inBrackets(p.part(len(nameIn(p)), len(p.text)))
	if !ok || strings.Contains(p.text, "=") {
		return c, false
	}
	for _, parts := range [][]piece{inside.splitAt(true, ";"), inside.splitAt(true, ","), inside.splitAt(false, ",")} {
		if len(parts) == 2 {
			return typedCondition{whole: p, place: parts[0], value: parts[1]}, true
		}
	}
	return c, false
}

// orderOfMark gives the order of derivative that each mark adds.
var orderOfMark = map[rune]int{'\'': 1, '’': 1, '′': 1, '"': 2, '″': 2, '‴': 3}

// valueIn reads P(a), P'(a) or P^(n)(a).
func valueIn(p piece) (c typedCondition, ok bool) {
	c.name = nameIn(p)
	if c.name == "" {
		return c, false
	}
	rest := strings.TrimLeftFunc(p.text[1:], func(mark rune) bool { return orderOfMark[mark] > 0 || mark == ' ' })
	for _, mark := range p.text[1 : len(p.text)-len(rest)] {
		c.order += orderOfMark[mark]
	}
	if strings.HasPrefix(rest, "^(") || strings.HasPrefix(rest, "^{(") {
		digits, after, _ := strings.Cut(strings.TrimLeft(rest, "^{("), ")")
		order, err := strconv.ParseUint(digits, 10, 16)
		if err != nil {
			return c, false
		}
		c.order, rest = c.order+int(order), strings.TrimPrefix(after, "}")
	}
	c.place, ok = inBrackets(p.part(len(p.text)-len(rest), len(p.text)))
	return c, ok
}
