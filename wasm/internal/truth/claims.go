package truth

import (
	"errors"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
)

var isRelation = oneOf("=", "≡", "≠", "≈", "<", "≤", ">", "≥")

// formula checks each chain of relations in f. One that is displayed must be possible to work out.
func (c *Checker) formula(f typeset.Formula, displayed bool) {
	tokens := read(f)
	if !slices.ContainsFunc(tokens, isRelation) {
		return
	}
	text := f.Text()
	if slices.ContainsFunc(c.supposed, func(r *regexp.Regexp) bool { return r.MatchString(text) }) {
		return
	}
	c.report(text, c.statement(tokens), displayed)
}

// report notes a falsehood, and also that a displayed formula could not be worked out.
func (c *Checker) report(text string, err error, displayed bool) {
	if _, isFalse := errors.AsType[falsehood](err); isFalse {
		c.Failf("%s is false: %v", text, err)
	} else if err != nil && displayed {
		c.Failf("%s cannot be checked: %v", text, err)
	}
}

// statement checks a formula that may hold several chains, both signs of a ±, and a modulus at its end.
func (c *Checker) statement(tokens []token) error {
	if slices.ContainsFunc(tokens, oneOf("±")) {
		upper := replaced(replaced(tokens, "±", "+"), "∓", "−")
		lower := replaced(replaced(tokens, "±", "−"), "∓", "+")
		return errors.Join(c.statement(upper), c.statement(lower))
	}
	var modulus []token
	if at := slices.IndexFunc(tokens, oneOf("mod")); at > 0 && tokens[at-1].text == "(" {
		tokens, modulus = tokens[:at-1], tokens[at+1:len(tokens)-1]
	}
	chains, _ := split(tokens, func(t token) bool { return t.kind == words || oneOf(",", ";", ":", "⇒", "⇔", wideSpace)(t) })
	var errs []error
	for _, chain := range chains {
		errs = append(errs, attempt(func() { c.chain(chain, modulus) }))
	}
	return errors.Join(errs...)
}

// A side is one member of a chain. It has several values if it is a point such as (1, 2).
type side struct {
	values    []value
	usedNames bool
}

func (c *Checker) side(tokens []token) (s side) {
	parts := [][]token{tokens}
	if len(tokens) > 2 && tokens[0].text == "(" {
		if inner, _ := split(tokens[1:len(tokens)-1], oneOf(",", ";")); len(inner) > 1 {
			parts = inner
		}
	}
	e := evaluator{Checker: c}
	for _, part := range parts {
		s.values = append(s.values, e.all(part))
	}
	s.usedNames = e.usedNames
	return s
}

// chain checks a = b = c. A side that cannot be worked out is passed over, as long as two others can be compared.
func (c *Checker) chain(tokens, modulus []token) {
	members, relations := split(tokens, isRelation)
	if len(relations) == 0 {
		return
	}
	var defining string
	if key := spelling(members[0]); c.defined[key] && (relations[0] == "=" || relations[0] == "≡") {
		defining, members, relations = key, members[1:], relations[1:]
	}
	var previous *side
	var obstacle error
	understood := false
	for i, member := range members {
		var current side
		err := attempt(func() { current = c.side(member) })
		if _, isFalse := errors.AsType[falsehood](err); isFalse {
			panic(err)
		}
		if err != nil {
			obstacle = err
			if i > 0 && relations[i-1] != "=" && relations[i-1] != "≡" {
				previous = nil
			}
			continue
		}
		if previous != nil {
			c.compare(*previous, current, comparison{relations[i-1], modulus, lastDigit(tokens)})
			understood = true
		} else if defining != "" {
			c.names[defining] = current.values[0]
			understood = true
		}
		previous = &current
	}
	if !understood {
		panic(obstacle)
	}
}

// A comparison is how two sides are said to be related.
type comparison struct {
	relation  string
	modulus   []token
	tolerance float64 // of ≈
}

// lastDigit is one unit of the coarsest decimal among tokens.
func lastDigit(tokens []token) float64 {
	unit := 0.0
	for _, t := range tokens {
		if point := strings.IndexAny(t.text, ".,"); t.kind == number && point >= 0 {
			unit = max(unit, math.Pow10(point+1-len(t.text)))
		}
	}
	return max(unit, 1e-12)
}

// compare checks a relation as an identity, or else at each solution. The value of a name, such as u or Res(f, g),
// must be given as an identity.
func (c *Checker) compare(left, right side, how comparison) {
	if len(left.values) != len(right.values) {
		panic(unknown("the sides are of different kinds"))
	}
	places := []map[string]value{nil}
	last := right.values[0].num
	endsInNumber := last.Substitute(imaginary, poly.Int(1)).IsConstant()
	if endsInNumber || !left.usedNames && !right.usedNames && !last.Has(bigO) {
		places = append(places, c.solutions...)
	}
	var verdict error
	for _, place := range places {
		err := attempt(func() {
			for i, v := range left.values {
				c.relate(substituted(v.sub(right.values[i]), place), how)
			}
		})
		if err == nil {
			c.claims++
			return
		}
		if verdict == nil {
			verdict = err
		}
	}
	panic(verdict)
}

func substituted(v value, place map[string]value) value {
	for letter, w := range place {
		v = v.at(letter, w)
	}
	return v
}

// relate stops with a falsehood unless the difference of two sides is as the relation says.
func (c *Checker) relate(difference value, how comparison) {
	var holds bool
	switch how.relation {
	case "=", "≡":
		holds = c.vanishes(difference, how.modulus)
	case "≠":
		holds = !c.vanishes(difference, how.modulus)
	case "≈":
		holds = isWithin(difference, how.tolerance)
	default:
		sign := difference.rational().Sign()
		if c.facts.Modulus == 0 && c.isZero(difference) {
			sign = 0
		}
		holds = strings.Contains([]string{"<≤", "≤≥", ">≥"}[sign+1], how.relation)
	}
	if !holds {
		panic(falsehood("the sides differ by " + difference.num.String()))
	}
}

// vanishes reports whether v is 0, up to any O(xⁿ) in it and modulo any number or polynomial.
func (c *Checker) vanishes(v value, modulus []token) bool {
	x := c.facts.Main
	if order := v.num.Coeff(bigO, 1); !order.IsZero() {
		v.num = v.num.Coeff(bigO, 0).Truncate(x, order.Valuation(x))
	}
	if modulus == nil {
		return c.isZero(v)
	}
	m := (&evaluator{Checker: c}).all(modulus)
	if m.num.IsConstant() {
		return isMultiple(v.num, m.rational().Num())
	}
	return c.isZero(c.reduced(value{num: v.num, inexact: v.inexact}, m))
}

// isWithin reports whether v is a number whose real and imaginary parts are at most tolerance in size.
func isWithin(v value, tolerance float64) bool {
	return !slices.ContainsFunc(v.num.Coeffs(imaginary), func(part poly.Poly) bool {
		r, isNumber := part.Rat()
		return !isNumber || new(big.Rat).Abs(r).Cmp(new(big.Rat).SetFloat64(tolerance)) > 0
	})
}
