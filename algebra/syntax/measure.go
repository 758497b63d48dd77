package syntax

import (
	"math"
	"slices"
	"strings"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A short text such as (x + y + z)^9999 can stand for more than any machine holds, so each part of a tree is measured
// before it is expanded. Two facts give bounds that pass from the parts to the whole.
//
// The coefficients are bounded by their norm, the sum of their absolute values. The norm of a sum is at most the sum
// of the norms, and that of a product at most their product. With a common denominator, this bounds the digits.
//
// The terms are counted in two ways, and the lesser count holds. A product has no more terms than there are ways to
// pick one from each factor, which is close when it is sparse. It also has no more than there are monomials of its
// degrees, which is close when it is dense.
//
// The bounds are floats, most of them logarithms. They decide only whether a text is refused, never what it means.

// A size bounds an expansion from above, without making it.
type size struct {
	degrees   []degree
	low, high float64 // total degree of the terms
	terms     float64
	norm      float64 // log₂ of the sum of the coefficients' absolute values
	den       float64 // log₂ of a common denominator
}

// A degree bounds the exponents of one variable.
type degree struct {
	name  string
	value float64
}

const bitsPerDigit = math.Ln10 / math.Ln2

// hugeBits is the size of an exponent or a factorial that is far past every limit. Larger ones are cut down to it,
// which keeps the logarithms finite.
const hugeBits = 40

// A measurer checks an expression against the limits. It expands only exponents, divisors and the like,
// which must be numbers, and each only after its own check.
type measurer struct {
	*source
	reader  *Reader
	inAngle bool    // π may stand here
	digits  float64 // in all the intermediate results
}

func (p *parser) measurer() *measurer { return &measurer{source: &p.source, reader: p.reader} }

// measure fails if the text that p has read is past a limit, or is no polynomial.
func (p *parser) measure() {
	if !p.isFolded() { // The fast path has kept to the limits.
		return
	}
	m := p.measurer()
	if p.reader.Fractions {
		m.measureFractions(p.root)
	}
	if p.root.ratio != nil {
		return
	}
	s := m.size(p.root)
	p.expansion = poly.Size{Terms: s.terms, Bits: s.bits()}
	for _, d := range s.degrees {
		p.expansion.Degree = max(p.expansion.Degree, d.value)
	}
}

// bits bounds the length of each numerator, and of the common denominator.
func (s size) bits() float64 { return max(s.norm+s.den, s.den) }

func (s size) hasLetter() bool {
	return slices.ContainsFunc(s.degrees, func(d degree) bool { return !IsConstantName(d.name) })
}

// size returns the size of n, and fails if n or any part of it is past a limit.
func (m *measurer) size(n *node) size {
	const (
		rounding     = 1e-6         // in a count of digits; a number that is typed out has been counted exactly
		mostAllParts = 4 * MaxBytes // digits in all the intermediate results
	)
	s := m.bound(n)
	if s.terms > 1 {
		s.terms = min(s.terms, s.boundMonomials())
	}
	if s.terms > MaxTerms && s.high <= highestCounted {
		s.terms = min(s.terms, s.countMonomials())
	}
	digits := s.bits() / bitsPerDigit
	m.digits += s.terms * digits
	switch {
	case slices.ContainsFunc(s.degrees, func(d degree) bool { return d.value > MaxDegree }):
		m.fail(TooLarge, "degree", n.start, n.end)
	case digits >= MaxDigits+rounding || digits >= MaxDigits-rounding && n.op != number:
		m.fail(TooLarge, "digits", n.start, n.end)
	case s.terms > MaxTerms:
		m.fail(TooLarge, "terms", n.start, n.end)
	case s.terms*digits > MaxBytes || m.digits > mostAllParts:
		m.fail(TooLarge, "bytes", n.start, n.end)
	}
	return s
}

// bound returns the size of n from those of its parts.
func (m *measurer) bound(n *node) size {
	if n.value != nil {
		return sizeOf(*n.value)
	}
	switch n.op {
	case number:
		return m.numberSize(n)
	case variable:
		return size{degrees: []degree{{n.text, 1}}, low: 1, high: 1, terms: 1}
	case negative:
		return m.bound(n.args[0])
	case sum, list:
		return m.sumSize(n)
	case product:
		return m.productSize(n)
	case reciprocal:
		return settle(n, m.inverse(n.args[0], m.number(n.args[0], "variable-divisor")))
	case irrational:
		return settle(n, m.irrational(n))
	case factorial:
		return m.factorialSize(n)
	}
	return m.powerSize(n)
}

func (m *measurer) numberSize(n *node) size {
	const exactDigits = 15
	digits := strings.TrimLeft(n.text, "0")
	if len(digits)+max(0, n.scale) > MaxDigits || -n.scale >= MaxDigits {
		m.fail(TooLarge, "digits", n.start, n.end)
	}
	lead := 0.0
	for _, c := range digits[:min(len(digits), exactDigits)] {
		lead = 10*lead + float64(c-'0')
	}
	places := max(0, len(digits)-exactDigits) + n.scale
	return size{terms: 1, norm: math.Log2(max(lead, 1)) + float64(places)*bitsPerDigit, den: float64(max(0, -n.scale)) * bitsPerDigit}
}

func (m *measurer) factorialSize(n *node) size {
	count := m.constant(n.args[0], "function")
	if !count.IsIntegral() || count.Sign() < 0 {
		m.fail(NotPolynomial, "function", n.start, n.end)
	}
	logarithm, _ := math.Lgamma(magnitude(count) + 1)
	return size{terms: 1, norm: logarithm / math.Ln2}
}

func (m *measurer) productSize(n *node) size {
	s := size{terms: 1}
	for _, arg := range n.args {
		factor := m.size(arg)
		s.combine(factor.degrees, func(a, b float64) float64 { return a + b })
		s.low, s.high = s.low+factor.low, s.high+factor.high
		s.norm, s.den = s.norm+factor.norm, s.den+factor.den
		s.terms *= factor.terms
	}
	return s
}

func (m *measurer) sumSize(n *node) size {
	const lcmBitsPerNumber = 1.5 // The lcm of the numbers up to k is less than 2^(1.5k).
	s := size{low: math.Inf(1), norm: math.Inf(-1)}
	seen := map[float64]bool{}
	for _, arg := range n.args {
		t := m.size(arg)
		s.combine(t.degrees, math.Max)
		s.low, s.high, s.terms = min(s.low, t.low), max(s.high, t.high), s.terms+t.terms
		s.norm = max(s.norm, t.norm) + math.Log2(1+math.Exp2(-math.Abs(s.norm-t.norm)))
		// Denominators of the same size count once. Past 64 bits they may differ, and then this is only an estimate.
		if !seen[t.den] {
			seen[t.den], s.den = true, s.den+t.den
		}
	}
	largest := 0.0
	for den := range seen {
		largest = max(largest, den)
	}
	s.den = min(s.den, lcmBitsPerNumber*math.Exp2(largest))
	if n.op == list {
		s.degrees = append(s.degrees, degree{"", float64(len(n.args) - 1)})
		s.high += float64(len(n.args) - 1)
	}
	return s
}

func (m *measurer) powerSize(n *node) size {
	base, exponent := n.args[0], m.constant(n.args[1], "variable-exponent")
	if !exponent.IsIntegral() {
		if !m.reader.Irrational {
			m.fail(NotPolynomial, "fractional-exponent", n.start, n.end)
		}
		return settle(n, m.irrationalPower(n, exponent))
	}
	s := m.size(base)
	if exponent.Sign() < 0 && len(s.degrees) > 0 && !s.hasLetter() {
		return settle(n, m.irrationalPower(n, exponent))
	}
	if s.high == 0 || exponent.Sign() < 0 { // The base is a number, as −x⁰ is, or else it must be one.
		value := base.evaluate()
		if !value.IsConstant() {
			m.fail(NotPolynomial, "negative-exponent", n.start, n.end)
		}
		if exponent.Sign() < 0 {
			value = m.inverse(n, value)
		}
		s = sizeOf(value)
		if s.norm == 0 && s.den == 0 && !exponent.IsZero() {
			// The powers of 0, 1 and −1 depend only on whether the exponent is odd, so that may have any size.
			whole, _ := exponent.Integer()
			return settle(n, value.Pow(2+int(whole.Big().Bit(0))))
		}
	}
	return s.raised(magnitude(exponent))
}

// raised returns the size of the k-th power. Each of its terms comes from a choice of k terms, with repetition.
func (s size) raised(k float64) size {
	for i := range s.degrees {
		s.degrees[i].value *= k
	}
	s.low, s.high, s.norm, s.den = k*s.low, k*s.high, k*s.norm, k*s.den
	s.terms = arith.Binomial(s.terms-1+k, k)
	return s
}

// polynomial measures n and returns its value.
func (m *measurer) polynomial(n *node) poly.Poly {
	m.size(n)
	return n.expand("x")
}

// constant returns the value of n, and fails with the reason if that is not a rational number.
func (m *measurer) constant(n *node, reason string) poly.Poly {
	value := m.number(n, reason)
	if !value.IsConstant() {
		m.fail(NotPolynomial, "irrational-here", n.start, n.end)
	}
	return value
}

// sizeOf returns the size of a value that is known.
func sizeOf(value poly.Poly) size {
	s := size{terms: float64(max(1, value.Len())), den: log2(poly.FromInteger(value.Denominator()))}
	if value.IsConstant() {
		s.norm = log2(value.Numerator()) - s.den
		return s
	}
	vars, norm := value.Vars(), integer.Int{}
	for _, x := range vars {
		s.degrees = append(s.degrees, degree{x, float64(value.Degree(x))})
	}
	s.high = float64(value.TotalDegree())
	s.low = s.high
	for exps, c := range value.Terms(vars) {
		total := 0
		for _, e := range exps {
			total += e
		}
		s.low = min(s.low, float64(total))
		norm = norm.Add(c.Abs())
	}
	s.norm = log2(poly.FromInteger(norm)) - s.den
	return s
}

// magnitude returns |n| for a whole number n, or 2^hugeBits if that is less.
func magnitude(n poly.Poly) float64 {
	if log2(n) >= hugeBits {
		return 1 << hugeBits
	}
	return math.Abs(float64(smallValue(n)))
}

// log2 returns log₂|n| for a whole number n, and 0 for 0.
func log2(n poly.Poly) float64 {
	whole, _ := n.Integer()
	if small, ok := whole.Int64(); ok {
		return math.Log2(max(1, math.Abs(float64(small))))
	}
	return float64(whole.BitLen())
}

// combine joins the degrees of another part to those of s, variable by variable.
func (s *size) combine(degrees []degree, join func(a, b float64) float64) {
	for _, d := range degrees {
		if i := slices.IndexFunc(s.degrees, func(e degree) bool { return e.name == d.name }); i >= 0 {
			s.degrees[i].value = join(s.degrees[i].value, d.value)
		} else {
			s.degrees = append(s.degrees, d)
		}
	}
}

// boundMonomials quickly bounds how many monomials there are of the degrees of s. It heeds either the degree in
// each variable or the total degree, but not both at once.
func (s size) boundMonomials() float64 {
	box, count := 1.0, float64(len(s.degrees))
	for _, d := range s.degrees {
		box *= d.value + 1
	}
	upToHighest, ofHighest := arith.Binomial(s.high+count, count), arith.Binomial(s.high+count-1, count-1)
	return min(box, upToHighest, (s.high-s.low+1)*ofHighest)
}

// highestCounted is the total degree up to which monomials are counted, which takes time quadratic in it.
const highestCounted = 100

// countMonomials counts the monomials of the degrees of s. Those of total degree k are as many as the coefficient of
// tᵏ in the product of 1 + t + … + tᵈ over the degree d of each variable.
func (s size) countMonomials() (count float64) {
	ofDegree := make([]float64, int(s.high)+1)
	ofDegree[0] = 1
	for _, d := range s.degrees {
		for k := len(ofDegree) - 1; k > 0; k-- {
			for e := 1; e <= min(k, int(d.value)); e++ {
				ofDegree[k] += ofDegree[k-e]
			}
		}
	}
	for _, monomials := range ofDegree[int(s.low):] {
		count += monomials
	}
	return count
}
