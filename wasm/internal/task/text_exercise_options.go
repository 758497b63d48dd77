package task

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/algebra/syntax"
)

// An option is the value that an exercise gives to a field of the request. The number of an exercise has no field.
type option struct{ field, value string }

// optionAfter reads the value that follows a phrase with the given roles. It also returns how much of text that takes,
// which is 0 if no value follows.
func optionAfter(roles role, text string) (found option, size int) {
	for _, kind := range []struct {
		role role
		read func(*cursor) (option, bool)
	}{
		{givesModulus, numberFor("modulus")},
		{givesOrder, numberFor("order")},
		{givesRing, (*cursor).ring},
		{givesVariable, variablesFor("var")},
		{givesName, numberFor("")},
		{givesName, variablesFor("")},
	} {
		if roles&kind.role == 0 {
			continue
		}
		c := cursor{text: firstBytes(text, 2*maxModulusDigits)}
		if found, ok := kind.read(&c); ok && c.endsValue() {
			return found, c.at
		}
	}
	return option{}, 0
}

// A cursor reads the value of an option.
type cursor struct {
	text string
	at   int
}

func (c *cursor) rest() string { return c.text[c.at:] }

func (c *cursor) skipSpaces() {
	c.at = len(c.text) - len(strings.TrimLeftFunc(c.rest(), unicode.IsSpace))
}

// skip reads any spaces and then the first of the choices that comes next. If none does, it reads nothing.
func (c *cursor) skip(choices ...string) bool {
	rest := strings.TrimLeftFunc(c.rest(), unicode.IsSpace)
	for _, choice := range choices {
		if strings.HasPrefix(rest, choice) {
			c.at = len(c.text) - len(rest) + len(choice)
			return true
		}
	}
	return false
}

// endsValue reports whether a value can end here, so that what was read is not the start of a formula.
func (c *cursor) endsValue() bool {
	next, _ := utf8.DecodeRuneInString(c.rest())
	return !isLatin(next) && !unicode.IsDigit(next) && next != '(' && !startsWithSign(c.rest())
}

var lowDigits = strings.NewReplacer("₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")

// digits reads a whole number, lowered or not, and the brackets around it. It returns "" if there is none.
func (c *cursor) digits() string {
	isBracketed := c.skip("{", "(")
	c.skipSpaces()
	after := strings.TrimLeft(c.rest(), "0123456789₀₁₂₃₄₅₆₇₈₉")
	digits := strings.TrimSuffix(c.rest(), after)
	c.at += len(digits)
	if isBracketed && !c.skip("}", ")") {
		return ""
	}
	return lowDigits.Replace(digits)
}

// numberFor returns a reader of the 5 of "mod 5", "modulo p = 5" and "Modulus -> 5", as the value of a field.
func numberFor(field string) func(*cursor) (option, bool) {
	return func(c *cursor) (option, bool) {
		c.skip("p", "n", "k")
		c.skip("->", "→", "=")
		digits := c.digits()
		return option{field, digits}, digits != ""
	}
}

// variablesFor returns a reader of one name or several, as in "for x and y", which it parts by commas.
func variablesFor(field string) func(*cursor) (option, bool) {
	return func(c *cursor) (option, bool) {
		var names []string
		for next := *c; ; {
			name := next.variable()
			if name == "" {
				break
			}
			names, *c = append(names, name), next
			if !next.skip(",", "and ", "et ") {
				break
			}
		}
		return option{field, strings.Join(names, ",")}, names != nil
	}
}

// variable reads one name that stands alone. It returns "" if there is none.
func (c *cursor) variable() string {
	const longest = 40
	c.skipSpaces()
	typed := firstBytes(c.rest(), longest)
	if end := strings.IndexFunc(typed, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;:.?)]", r) }); end >= 0 {
		typed = typed[:end]
	}
	c.at += len(typed)
	name, isName := syntax.Variable(typed)
	if !isName || isPolynomialName(name) || strings.ContainsAny(typed, "(+") || !c.endsValue() {
		return ""
	}
	return name
}

// ringSpellings lists the ways to write the letter of each ring, the plain capital last.
var ringSpellings = [][]string{
	{"RR", "IR", "ℝ", "R"}, {"CC", "ℂ", "C"}, {"QQ", "ℚ", "Q"}, {"ZZ", "ℤ", "Z"}, {"GF", "𝔽", "F"}, {"𝕂", "K"},
}

var numbersOfRing = map[string]string{"R": "real", "C": "complex", "Q": "rational", "Z": "rational"}

// letterOfRing reads the R of R, ℝ, RR or \mathbb{R}, and returns it as a plain capital, or "".
func (c *cursor) letterOfRing() string {
	c.skip(`\mathbb`, `\mathbf`, `\Bbb`, `\`)
	isBraced := c.skip("{")
	for _, spellings := range ringSpellings {
		if c.skip(spellings...) && (!isBraced || c.skip("}")) {
			return spellings[len(spellings)-1]
		}
	}
	return ""
}

// ring reads ℝ, C[X], Z_5[x], ℤ/5ℤ, GF(5) and their kin. K[X] gives no value, since K is any field.
func (c *cursor) ring() (option, bool) {
	isBracketed := c.skip("(")
	letter := c.letterOfRing()
	found := option{"numbers", numbersOfRing[letter]}
	after := *c
	if modulus := after.modulusOfRing(letter); modulus != "" {
		found, *c = option{"modulus", modulus}, after
	}
	isClosed := !isBracketed || c.skip(")")
	hasUnknown := c.unknowns()
	return found, isClosed && (found.value != "" || letter == "K" && hasUnknown)
}

// modulusOfRing reads what follows the letter in ℤ/5ℤ, F5, F_5 or F(5), and returns the number, or "".
func (c *cursor) modulusOfRing(letter string) string {
	if letter == "Z" && c.skip("/") {
		modulus := c.digits()
		after := *c
		if after.letterOfRing() == "Z" {
			*c = after
		}
		return modulus
	}
	if letter != "Z" && letter != "F" || strings.HasPrefix(c.rest(), " ") {
		return ""
	}
	c.skip("_")
	return c.digits()
}

// unknowns reads the [X] or (X) after a ring.
func (c *cursor) unknowns() bool {
	const longest = 16
	rest := c.rest()
	end := strings.IndexAny(firstBytes(rest, longest), "])")
	if end < 2 || rest[0] != '[' && rest[0] != '(' || strings.Trim(rest[1:end], "xXyYzZtT, ") != "" {
		return false
	}
	c.at += end + 1
	return true
}
