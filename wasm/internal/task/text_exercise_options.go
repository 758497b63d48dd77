package task

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eliminant/algebra/syntax"
)

// optionAfter reads the value that follows a phrase with the given roles. It returns the field of the request that
// this sets, if any, and how much of text it takes, which is 0 if no value follows.
func optionAfter(roles role, text string) (field, value string, size int) {
	c := cursor{text: text[:min(len(text), 2*maxModulusDigits)]}
	switch {
	case roles&givesModulus != 0 && c.number(&value):
		field = "modulus"
	case roles&givesOrder != 0 && c.number(&value):
		field = "order"
	case roles&givesRing != 0 && c.ring(&field, &value):
	case roles&givesVariable != 0 && c.variables(&value):
		field = "var"
	case roles&givesName != 0 && (c.number(&value) || c.variables(&value)):
	default:
		return "", "", 0
	}
	return field, value, c.at
}

// A cursor reads the value of an option. A method that reports false leaves it where it was.
type cursor struct {
	text string
	at   int
}

func (c *cursor) rest() string { return c.text[c.at:] }

// skip reads any spaces and then the first of the choices that comes next.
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

// settle reports whether a value was found and no formula goes on after it. If not, it goes back to start.
func (c *cursor) settle(start int, found bool) bool {
	next, _ := utf8.DecodeRuneInString(c.rest())
	if found && !isLatin(next) && !unicode.IsDigit(next) && next != '(' && !startsWithSign(c.rest()) {
		return true
	}
	c.at = start
	return false
}

var lowDigits = strings.NewReplacer("₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")

// digits reads a whole number, lowered or not, and the brackets around it.
func (c *cursor) digits(value *string) bool {
	start := c.at
	isBracketed := c.skip("{", "(")
	c.skip("")
	after := strings.TrimLeft(c.rest(), "0123456789₀₁₂₃₄₅₆₇₈₉")
	digits := c.text[c.at : len(c.text)-len(after)]
	c.at += len(digits)
	if digits == "" || isBracketed && !c.skip("}", ")") {
		c.at = start
		return false
	}
	*value = lowDigits.Replace(digits)
	return true
}

// number reads the 5 of "mod 5", "modulo p = 5" and "Modulus -> 5".
func (c *cursor) number(value *string) bool {
	start := c.at
	c.skip("p", "n", "k")
	c.skip("->", "→", "=")
	return c.settle(start, c.digits(value))
}

// variable reads one name that stands alone.
func (c *cursor) variable(name *string) bool {
	start := c.at
	c.skip("")
	const longest = 40
	end := strings.IndexFunc(c.rest()[:min(len(c.rest()), longest)]+" ", func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;:.?)]", r) })
	typed := c.rest()[:end]
	c.at += end
	plain, isName := syntax.Variable(typed)
	if isName && !isPolynomialName(plain) && !strings.ContainsAny(typed, "(+=") {
		*name = plain
	}
	return c.settle(start, *name != "")
}

// variables reads one name or several, as in "for x and y", and parts them by commas.
func (c *cursor) variables(names *string) bool {
	if !c.variable(names) {
		return false
	}
	for {
		end, next := c.at, ""
		if !c.skip(",", "and ", "et ") || !c.variable(&next) {
			c.at = end
			return true
		}
		*names += "," + next
	}
}

// letterOfRing reads the R of R, ℝ, RR or \mathbb{R}, and returns it as a plain capital.
func (c *cursor) letterOfRing() string {
	c.skip(`\mathbb`, `\mathbf`, `\Bbb`, `\`)
	isBraced := c.skip("{")
	for _, spellings := range [][]string{{"RR", "IR", "ℝ", "R"}, {"CC", "ℂ", "C"}, {"QQ", "ℚ", "Q"}, {"ZZ", "ℤ", "Z"}, {"GF", "𝔽", "F"}, {"𝕂", "K"}} {
		if c.skip(spellings...) && (!isBraced || c.skip("}")) {
			return spellings[len(spellings)-1]
		}
	}
	return ""
}

// ring reads ℝ, C[X], Z_5[x], ℤ/5ℤ, GF(5) and their kin.
func (c *cursor) ring(field, value *string) bool {
	start := c.at
	isBracketed := c.skip("(")
	letter := c.letterOfRing()
	afterLetter := c.at
	switch {
	case letter == "Z" && c.skip("/") && c.digits(value):
		if afterDigits := c.at; c.letterOfRing() != "Z" {
			c.at = afterDigits
		}
		*field = "modulus"
	case (letter == "Z" || letter == "F") && !strings.HasPrefix(c.rest(), " ") && c.index(value):
		*field = "modulus"
	default:
		c.at = afterLetter
		*field, *value = "numbers", map[string]string{"R": "real", "C": "complex", "Q": "rational", "Z": "rational"}[letter]
	}
	isClosed := !isBracketed || c.skip(")")
	hasUnknown := c.unknowns()
	return c.settle(start, isClosed && (*value != "" || letter == "K" && hasUnknown))
}

// unknowns reads the [X] or (X) after a ring.
func (c *cursor) unknowns() bool {
	rest := c.rest()
	end := strings.IndexAny(rest[:min(len(rest), 16)], "])")
	if end < 2 || rest[0] != '[' && rest[0] != '(' || strings.Trim(rest[1:end], "xXyYzZtT, ") != "" {
		return false
	}
	c.at += end + 1
	return true
}

// index reads the 5 of F5, F_5 or F(5).
func (c *cursor) index(value *string) bool {
	c.skip("_")
	return c.digits(value)
}
