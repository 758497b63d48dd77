package numbers

import (
	"cmp"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/arith"
	"eliminant/internal/order"
)

// A number is not printed in the basis of its tower, which depends on the order in which the generators came.
// It is first rewritten as a textbook would have it: √2·√3 as √6, and 2cos²θ − 1 as cos 2θ.

// A term is a rational times i or not, times a surd, times other factors.
type term struct {
	rational  poly.Poly
	imaginary bool
	surd      surd
	factors   []typeset.Formula
	named     bool // one of the factors is a named root
}

func (t term) times(u term) term {
	outside, inside := simplify(t.surd, u.surd)
	if t.imaginary && u.imaginary {
		outside = outside.Neg()
	}
	return term{
		rational:  poly.Product(t.rational, u.rational, outside),
		imaginary: t.imaginary != u.imaginary,
		surd:      inside,
		factors:   slices.Concat(t.factors, u.factors),
		named:     t.named || u.named,
	}
}

func (t term) withSign(sign int) term {
	t.rational = withSign(t.rational, sign)
	return t
}

func factorTerm(f typeset.Formula) term {
	return term{rational: poly.Int(1), factors: []typeset.Formula{f}}
}

// terms returns the terms of the number c in the order in which they are written.
func (s System) terms(c poly.Poly) []term {
	terms := s.expand(c)
	order.Sort(terms, func(a, b term) int {
		radicandA, indexA := a.surd.radical()
		radicandB, indexB := b.surd.radical()
		return cmp.Or(a.rank()-b.rank(), indexA-indexB, radicandA.Cmp(radicandB))
	})
	// Over a bar, the larger of two roots comes first, as in (√6 − √2)/4.
	for _, group := range fractions(terms) {
		isPair := len(group) == 2 && group[0].isSurd() && group[1].isSurd() && group[0].imaginary == group[1].imaginary
		if isPair && !denominator(group).IsOne() {
			group[0], group[1] = group[1], group[0]
		}
	}
	return terms
}

func (t term) isSurd() bool { return len(t.surd) > 0 && len(t.factors) == 0 }

// positiveFirst is [System.terms], but a positive number starts with a positive term, as √2 − 1 does.
func (s System) positiveFirst(c poly.Poly) []term {
	terms := s.terms(c)
	at := slices.IndexFunc(terms, func(t term) bool { return t.rational.Sign() > 0 })
	if at > 0 && s.IsReal(c) && s.Sign(c) > 0 {
		terms[0], terms[at] = terms[at], terms[0]
	}
	return terms
}

// headTerms orders the terms of a number at the head of a formula. A fraction keeps the order of the quadratic formula.
func (s System) headTerms(c poly.Poly) []term {
	if terms := s.terms(c); !denominator(terms).IsOne() {
		return terms
	}
	return s.positiveFirst(c)
}

// rank puts the real part first, and in each part a polynomial in named roots before plain numbers, and those before
// nested radicals and cosines.
func (t term) rank() (rank int) {
	if t.imaginary {
		rank += 3
	}
	if !t.named {
		rank += 1 + min(len(t.factors), 1)
	}
	return rank
}

// expand rewrites c, one generator at a time.
func (s System) expand(c poly.Poly) (terms []term) {
	if c.IsZero() {
		return nil
	}
	// Imaginary factors come off first, so that what multiplies a radical is real.
	g := cmp.Or(s.find(func(g *generator) bool { return !g.isReal() && c.Has(g.name) }), s.holding(c).top)
	if g == nil {
		return []term{{rational: c}}
	}
	add := func(coeff poly.Poly, factor term) {
		for _, t := range s.expand(coeff) {
			if factor.named {
				terms = append(terms, factor.times(t))
			} else {
				terms = append(terms, t.times(factor))
			}
		}
	}
	coeffs := c.Coeffs(g.name)
	switch g.shape {
	case cosine, sine:
		for m, coeff := range s.inMultiples(c, g, false) {
			add(coeff, g.cosineTerm(m))
		}
	case imaginarySine:
		terms = s.expand(coeffs[0])
		base := s.find(func(h *generator) bool { return h.shape == cosine && h.angle == g.angle })
		for m, coeff := range s.inMultiples(coeffs[1], base, true) {
			add(coeff, sineTerm(g.angle.times(m)).times(term{rational: poly.Int(1), imaginary: true}))
		}
	default:
		if g.shape == nestedRadical && g.index == 2 {
			if merged, ok := s.underOneSign(coeffs[1], g); ok {
				return append(s.expand(coeffs[0]), merged)
			}
		}
		for e, coeff := range coeffs {
			if !coeff.IsZero() {
				add(coeff, s.powerTerm(g, e))
			}
		}
		if g.shape == namedRoot {
			slices.Reverse(terms)
		}
	}
	return terms
}

// powerTerm writes a power of a generator that is no cosine or sine.
func (s System) powerTerm(g *generator, e int) term {
	t := term{rational: poly.Int(1)}
	switch {
	case e == 0:
	case g.shape == imaginaryUnit:
		t.imaginary = true
	case g.shape == plainRadical:
		t.rational, t.surd = simplify(g.surd.power(e, 1))
	case g.shape == nestedRadical:
		power, index := lowestTerms(e, g.index)
		t = factorTerm(typeset.Raise(typeset.Radical(s.Formula(g.radicand), index), power))
	default:
		t = factorTerm(typeset.Raise(g.symbol(), e))
		t.named = true
	}
	return t
}

// underOneSign writes c·√r as a rational times √(c²r), if that is no longer than r: (√2 − 1)√(2 + √2) is √(2 − √2).
func (s System) underOneSign(c poly.Poly, g *generator) (term, bool) {
	const spareBits = 4
	if c.IsConstant() || s.depth(c) > s.depth(g.radicand) {
		return term{}, false
	}
	outside, radicand := takeOutPowers(s.Mul(c, c, g.radicand), 2)
	allowed := g.radicand.BitLen() + spareBits
	if c.Len() > 1 { // the brackets of a sum are saved too
		allowed += c.BitLen() * c.Len()
	}
	if radicand.Len() > g.radicand.Len() || radicand.BitLen() > allowed {
		return term{}, false
	}
	t := factorTerm(typeset.Radical(s.Formula(radicand), 2))
	t.rational = withSign(outside, s.Sign(c))
	return t, true
}

// inMultiples writes p, a polynomial in g = cos θ, as the sum of coeffs[m]·cos mθ. For sines it writes p·sin θ as
// the sum of coeffs[m]·sin mθ.
func (s System) inMultiples(p poly.Poly, g *generator, sines bool) (coeffs []poly.Poly) {
	c, first, second := poly.Var(g.name), poly.Int(1), poly.Var(g.name)
	offset := 0 // the m-th term of the sequence has degree m − offset
	if sines {
		first, second, offset = poly.Poly{}, poly.Int(1), 1
	}
	degree, order := p.Degree(g.name), g.cosineAngle().order()
	// The multiples past the degree of the field are sums of the others, and p may be shorter with one of them.
	mayShorten := degree > 1 || degree == 1 && p.Len() > 1 && g.degree < arith.Totient(order)/2
	count := degree + offset + 1
	if mayShorten {
		count = max(count, order/2+1)
	}
	sequence := s.chebyshev(c, first, second, count)
	coeffs = make([]poly.Poly, len(sequence))
	take := func(m int, coeff poly.Poly) {
		coeffs[m], p = coeff, s.Sub(p, sequence[m].Mul(coeff))
	}
	if mayShorten {
		if m, coeff, ok := s.bestMatch(p, sequence, g.name); ok {
			take(m, coeff)
		}
	}
	for !p.IsZero() {
		m := p.Degree(g.name) + offset
		take(m, p.Lead(g.name).Quo(sequence[m].Lead(g.name)))
	}
	return coeffs
}

// bestMatch writes p as coeff·candidates[m] plus a rest free of the generator t, with the fewest terms.
func (s System) bestMatch(p poly.Poly, candidates []poly.Poly, t string) (best int, coeff poly.Poly, ok bool) {
	fewest := 0
	for m, candidate := range candidates {
		if candidate.Degree(t) != p.Degree(t) {
			continue
		}
		ratio, exact := s.Divide(p.Lead(t), candidate.Lead(t))
		rest := s.Sub(p, candidate.Mul(ratio))
		if count := ratio.Len() + rest.Len(); exact && !rest.Has(t) && (!ok || count < fewest) {
			best, coeff, fewest, ok = m, ratio, count, true
		}
	}
	return best, coeff, ok
}

// cosineTerm writes cos mθ, for the generator cos θ. The generator itself keeps the form in which it came.
func (g *generator) cosineTerm(m int) term {
	a := g.cosineAngle().times(m).size()
	switch {
	case m == 1 && g.shape == sine:
		return sineTerm(g.angle)
	case m != 1 && (a.complement().den < a.den || g.shape == cosine && a.complement().size() == g.angle):
		return sineTerm(a.complement())
	case m != 1 && g.shape == cosine && a.complement().size() == g.angle.supplement():
		return sineTerm(g.angle).withSign(cmp.Compare(a.complement().num, 0))
	case g.shape == sine && a.isObtuse():
		return circularTerm("cos", a.supplement(), a.supplement()).withSign(-1)
	}
	return circularTerm("cos", a, a)
}

func sineTerm(a angle) term {
	t := circularTerm("sin", a.size(), a.size().complement().size())
	if a.num < 0 {
		t.rational = t.rational.Neg()
	}
	return t
}

// circularTerm writes a function of the shown angle, whose value is the cosine of the other one.
func circularTerm(function string, shown, equal angle) term {
	// These are the angles at which 4cos² is whole.
	if square, isWhole := map[int]int64{1: 4, 3: 1, 4: 2, 6: 3}[equal.den]; isWhole {
		outside, inside := simplify(rootOfRational(poly.Fraction(integer.New(square), integer.New(4)), 2))
		if equal.isObtuse() {
			outside = outside.Neg()
		}
		return term{rational: outside, surd: inside}
	}
	return factorTerm(typeset.Template(`\`+function+`(#1)`, typeset.Angle(shown.num, shown.den)))
}
