package poly

import (
	"math/bits"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/radix"
)

// A Term is one term of a polynomial, as it is printed.
type Term struct {
	Num, Den integer.Int // the coefficient in lowest terms, with Den > 0
	Exps     []int       // of each variable
}

// Printed returns p's terms as they are printed, descending in x and then in the other variables,
// and the variables that their exponents refer to, with x first.
func (p Poly) Printed(x string) (vars []string, terms []Term) {
	p = p.descendingIn(x)
	vars = append([]string{x}, slices.DeleteFunc(p.Vars(), func(y string) bool { return y == x })...)
	terms = make([]Term, 0, p.Len())
	store := make([]int, 0, p.Len()*len(vars))
	for exps, c := range p.Terms(vars) {
		store = append(store, exps...)
		num, den := p.lowestTerms(c)
		terms = append(terms, Term{Num: num, Den: den, Exps: store[len(store)-len(vars):]})
	}
	return vars, terms
}

// descendingIn returns p with its terms descending in x first. That is no longer a valid Poly, but it can be printed.
func (p Poly) descendingIn(x string) Poly {
	if v := p.index(x); v > 0 {
		powers := make([]uint64, p.Len())
		for i, e := range p.column(p.exps, v) {
			powers[i] = uint64(e)
		}
		sorted := p.room(p.Len())
		for _, i := range layoutFor(nil).sort(powers) {
			sorted.add(p.monomial(p.exps, int(i)), p.coeffs[i])
		}
		p = p.with(sorted.coeffs, p.den)
		p.exps = sorted.exps
	}
	return p
}

// lowestTerms returns the coefficient whose numerator in p is c.
func (p Poly) lowestTerms(c integer.Int) (num, den integer.Int) {
	if p.IsIntegral() {
		return c, integer.New(1)
	}
	shared := integer.GCD(c, p.den)
	return c.Quo(shared), p.den.Quo(shared)
}

// String returns p as plain text, descending in its default main variable.
func (p Poly) String() string { return p.Text(MainVar(p)) }

// Text returns p as plain text that descends in x, such as 3*x^2*y - 1/2*a0.
func (p Poly) Text(x string) string { return string(p.Append(nil, x)) }

// Append appends [Poly.Text] to text.
func (p Poly) Append(text []byte, x string) []byte { return Printer(nil).Append(text, p, x) }

// A Printer, made with make, prints polynomials that share long coefficients, such as a polynomial and its transpose.
// It converts each to decimal only once. The text that it has written must not change while it is in use.
type Printer map[coefficient][]byte

type coefficient struct{ num, den integer.Int }

// Shorter numbers are converted about as soon as they could be looked up.
const leastBitsToRemember = 500

// Append appends p.Text(x) to text.
func (printer Printer) Append(text []byte, p Poly, x string) []byte {
	if p.IsZero() {
		return append(text, '0')
	}
	p = p.descendingIn(x)
	powerWriters, longest := p.powerWriters(x)
	size := p.Len() * (4 + min(longest, 32))
	for _, c := range p.coeffs {
		size += c.BitLen() * 5 / 16 // a little over log₁₀ 2
	}
	text = slices.Grow(text, size+longest+32)
	for i, c := range p.coeffs {
		if sign := c.Sign(); i > 0 {
			text = append(text, ' ', "-?+"[sign+1], ' ')
		} else if sign < 0 {
			text = append(text, '-')
		}
		start := len(text)
		if printer == nil || c.BitLen() < leastBitsToRemember {
			text = p.appendSize(text, c)
		} else if known := printer[coefficient{c, p.den}]; known != nil {
			text = append(text, known...)
		} else {
			text = p.appendSize(text, c)
			if len(text) > start+1 { // A lone 1 is about to be overwritten.
				printer[coefficient{c, p.den}] = text[start:]
			}
		}
		end := len(text)
		text = p.appendMonomial(grown(text, longest+8), i, powerWriters)
		if end == start+1 && text[start] == '1' && len(text) > end { // 1*x is written x.
			text = append(text[:start], text[end+1:]...)
		}
	}
	return text
}

// appendSize appends the absolute value of the coefficient whose numerator is c.
func (p Poly) appendSize(text []byte, c integer.Int) []byte {
	num, den := p.lowestTerms(c)
	if v, small := num.Int64(); small {
		text = radix.AppendWord(text, uint64(max(v, -v)))
	} else {
		text = radix.AppendDecimal(text, num.Big().Bits())
	}
	if den.IsOne() {
		return text
	}
	return den.Append(append(text, '/'))
}

// A powerWriter writes the powers of one variable, such as *x^2.
type powerWriter struct {
	side
	name  string
	short []uint64 // the text of the first powers, while it fits a word
}

// powerWriters returns a writer for each variable, x first, and the length of the longest monomial.
func (p Poly) powerWriters(x string) (powerWriters []powerWriter, longest int) {
	powerWriters = make([]powerWriter, 0, len(p.vars))
	text := make([]byte, 0, 64)
	for v, name := range p.vars {
		s := powerWriter{name: name}
		s.word, s.shift = p.field(v)
		for e := 0; e <= min(p.degrees[v], p.Len()/4) && len(s.append(text, e)) <= 8; e++ {
			word := uint64(0)
			for k, c := range s.append(text, e) {
				word |= uint64(c) << (8 * k)
			}
			s.short = append(s.short, word)
		}
		longest += len(s.append(text, p.degrees[v]))
		if name == x {
			powerWriters = slices.Insert(powerWriters, 0, s)
		} else {
			powerWriters = append(powerWriters, s)
		}
	}
	return powerWriters, longest
}

func (s *powerWriter) append(text []byte, e int) []byte {
	if e > 0 {
		text = append(append(text, '*'), s.name...)
	}
	if e > 1 {
		text = radix.AppendWord(append(text, '^'), uint64(e))
	}
	return text
}

// appendMonomial needs room in text for the longest monomial and one word more.
func (p Poly) appendMonomial(text []byte, i int, powerWriters []powerWriter) []byte {
	monomial, mask := p.monomial(p.exps, i), p.mask()
	for k := range powerWriters {
		s := &powerWriters[k]
		if e := monomial[s.word] >> (s.shift % 64) & mask; e < uint64(len(s.short)) {
			radix.Store(text[len(text):len(text)+8], s.short[e])
			text = text[:len(text)+(bits.Len64(s.short[e])+7)>>3]
		} else {
			text = s.append(text, int(e))
		}
	}
	return text
}
