package syntax

import (
	"slices"
	"strings"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// readExpanded is the fast path for what programs write: a sum of terms such as -3/4*x^2*y1 or 3*x**2/4, with no
// bracket. It builds no tree. Its one node holds the value and the first use of each variable, placed as if text
// started at offset.
//
// It returns nil for anything else, and for anything that deserves an error or a warning about more than a name.
// The general parser then reads the text, and tests hold the two to the same result.
func readExpanded(text string, offset int) *node {
	const shortText = 64 // A shorter one gains nothing, and its tree is often wanted.
	if len(text) < shortText || len(text) > MaxTextBytes {
		return nil
	}
	s := scanner{text: text + "\x00", offset: offset, builder: poly.NewBuilder(nil), den: integer.New(1)}
	terms := 0
	for at := skipSpaces(s.text, 0); at < len(text); terms++ {
		start, isNegative := at, false
		for ; s.text[at] == '-' || s.text[at] == '+'; at = skipSpaces(s.text, at+1) {
			isNegative = isNegative != (text[at] == '-')
		}
		if at == start && terms > 0 {
			return nil
		}
		at = s.term(at, isNegative)
		if at < 0 || s.denBits > MaxDigits || terms*s.denBits > MaxBytes {
			return nil
		}
	}
	if terms < 2 || slices.Contains(s.names, "i") || slices.Contains(s.names, "I") {
		return nil
	}
	s.flush()
	value := poly.Sum(s.earlier...)
	return &node{op: expanded, args: s.uses, value: &value}
}

// expandedBracket reads the inside of a bracket by the fast path, or returns nil.
func (p *parser) expandedBracket() *node {
	// The bytes up to ')' include the round brackets, line ends and the marks that folding leaves.
	inside := runOf(p.rest(), func(c byte) bool { return c > ')' && c != '[' && c != '{' && c != ']' && c != '}' || c == ' ' })
	if strings.IndexByte(")]}", p.byteAt(p.at+len(inside))) < 0 {
		return nil
	}
	n := readExpanded(inside, p.at)
	if n != nil {
		p.at, p.tookFastPath = p.at+len(inside), true
	}
	return n
}

// A scanner adds up the terms of an expanded sum as it reads them.
type scanner struct {
	text   string // ends in a byte that nothing accepts, so that no loop need look for the end
	offset int

	names   []string
	uses    []*node
	letters [128]uint8 // one more than the number of each name of one letter
	exps    []int      // of the term that is being read

	// A builder takes the terms until a new name or denominator comes.
	builder *poly.Builder
	den     integer.Int
	earlier []poly.Poly
	denBits int // a bound for all the denominators together
}

// flush sets the terms so far aside, and starts a builder for all the names that are now known.
func (s *scanner) flush() {
	s.earlier = append(s.earlier, s.builder.Poly().Over(s.den))
	s.builder = poly.NewBuilder(s.names)
}

func skipSpaces(text string, at int) int {
	for text[at] == ' ' {
		at++
	}
	return at
}

func skipDigits(text string, at int) int {
	for text[at]-'0' <= 9 {
		at++
	}
	return at
}

// term reads an unsigned term and the spaces after it, and returns where they end, or -1.
func (s *scanner) term(at int, isNegative bool) int {
	text, c, den := s.text, integer.New(1), integer.New(1)
	for first := true; first || text[at] == '*'; first = false {
		if !first {
			at++
		}
		if isLetter(text[at]) {
			at = s.power(at)
		} else if first {
			c, at = s.number(at)
		} else {
			return -1
		}
		if at > 0 && text[at] == '/' && den.IsOne() {
			den, at = s.number(at + 1)
		}
		if at < 0 || den.IsZero() {
			return -1
		}
	}
	if isNegative {
		c = c.Neg()
	}
	if !den.IsOne() || !s.den.IsOne() {
		c = c.Mul(s.multiplier(den))
	}
	s.builder.Add(s.exps, c)
	for v := 0; v < len(s.exps); v++ { // For so few, this is quicker than clear.
		s.exps[v] = 0
	}
	return skipSpaces(text, at)
}

// number reads digits, and returns their value and where they end, or -1.
func (s *scanner) number(at int) (integer.Int, int) {
	end := skipDigits(s.text, at)
	if end == at || end-at >= MaxDigits/2 {
		return integer.Int{}, -1
	}
	return integer.FromDigits(s.text[at:end]), end
}

// multiplier returns what brings a fraction over den to the builder's denominator, which it may first change.
func (s *scanner) multiplier(den integer.Int) integer.Int {
	const wordBits = 64
	if _, rest := s.den.QuoRem(den); !rest.IsZero() {
		s.flush()
		missing := den.Quo(integer.GCD(s.den, den))
		s.den, s.denBits = s.den.Mul(missing), s.denBits+missing.BitLen()
		if s.den.BitLen() >= wordBits { // A long common denominator would slow every later term.
			s.den = den
		}
	}
	return s.den.Quo(den)
}

// power reads a variable and its exponent, and returns where they end, or -1.
func (s *scanner) power(at int) int {
	text := s.text
	end, v, e := skipDigits(text, at+1), int(s.letters[text[at]&127])-1, 1
	if v < 0 || end > at+1 {
		v = s.variable(at, end)
		if v < 0 {
			return -1
		}
	}
	at = end
	if text[at] == '^' || text[at] == '*' && text[at+1] == '*' {
		if text[at] == '*' {
			at++
		}
		start := at + 1
		for at, e = start, 0; text[at]-'0' <= 9 && e <= MaxDegree; at++ {
			e = 10*e + int(text[at]-'0')
		}
		if at == start || e == 1 && text[at] == '/' { // x^1/2 may mean a root
			return -1
		}
	}
	s.exps[v] += e
	if s.exps[v] > MaxDegree {
		return -1
	}
	return at
}

// variable returns the number of a name, which may be new, or -1 if there are too many.
func (s *scanner) variable(start, end int) int {
	name := s.text[start:end]
	for v, known := range s.names {
		if known[len(known)-1] == name[len(name)-1] && known == name {
			return v
		}
	}
	if len(s.names) == MaxVars {
		return -1
	}
	name = strings.Clone(name) // A substring would keep the whole text alive.
	s.uses = append(s.uses, &node{op: variable, text: name, start: s.offset + start, end: s.offset + end})
	s.names, s.exps = append(s.names, name), append(s.exps, 0)
	if len(name) == 1 {
		s.letters[name[0]] = uint8(len(s.names))
	}
	s.flush()
	return len(s.names) - 1
}
