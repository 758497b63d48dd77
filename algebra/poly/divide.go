package poly

import (
	"math/rand/v2"
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/limb"
	"eliminant/algebra/internal/zp"
)

// Divide returns p/q, and whether q divides p over the rationals. It panics if q is 0.
func (p Poly) Divide(q Poly) (Poly, bool) {
	switch {
	case q.IsZero():
		panic(fault.Argument{Package: "poly", Problem: "division by zero"})
	case q.IsConstant():
		return p.Times(q.Denominator()).Over(q.coeffs[0]), true
	case p.IsZero():
		return p, true
	}
	quotient, ok := divideOverIntegers(p.Numerator(), q.Numerator())
	if !ok {
		// By Gauss's lemma, only the divisor's content can call for fractions.
		content := q.Content()
		if content.IsOne() {
			return Poly{}, false
		}
		quotient, ok = divideOverIntegers(p.Numerator(), q.Numerator().Over(content))
		quotient = quotient.Over(content)
	}
	return quotient.Times(q.Denominator()).Over(p.Denominator()), ok
}

// Quo returns p/q where q is known to divide p, and panics if it does not.
func (p Poly) Quo(q Poly) Poly {
	quotient, ok := p.Divide(q)
	if !ok {
		panic(fault.Argument{Package: "poly", Problem: "inexact division"})
	}
	return quotient
}

// A division is an exact division over the integers, in the frame of the dividend.
type division struct {
	*frame
	dividend, divisor terms
	quotient          frame    // what the quotient must fill exactly
	most              []uint64 // the quotient's degrees, packed
	guards            uint64   // the top bit of each field
	imageDivides      bool     // set once a test modulo a prime has passed
}

// A verdict says how a method of division ended. It is undecided if the quotient outgrew the room made for it.
type verdict int

const (
	exact verdict = iota
	inexact
	undecided
)

// divideOverIntegers looks for a quotient with integer coefficients. It is sure to find it if q is primitive.
func divideOverIntegers(p, q Poly) (Poly, bool) {
	d, possible := newDivision(p, q)
	if !possible {
		return Poly{}, false
	}
	quotient, v := d.run()
	if v != exact {
		return Poly{}, false
	}
	return d.assemble(quotient), true
}

// newDivision returns false if the degrees or the last terms already rule out a quotient.
func newDivision(p, q Poly) (*division, bool) {
	for v, x := range q.vars {
		if q.degrees[v] > p.Degree(x) {
			return nil, false
		}
	}
	d := &division{frame: &p.frame, dividend: p.terms, divisor: q.in(&p.frame), most: make([]uint64, p.words), guards: p.guards()}
	d.quotient = frame{p.vars, make([]int, len(p.vars)), p.layout}
	for v, x := range p.vars {
		word, shift := p.field(v)
		d.quotient.degrees[v] = p.degrees[v] - q.Degree(x)
		d.most[word] |= uint64(d.quotient.degrees[v]) << shift
	}
	last := slices.Clone(d.monomial(d.dividend.exps, p.Len()-1))
	divideMonomial(last, d.monomial(d.divisor.exps, q.Len()-1))
	return d, d.fitsQuotient(last)
}

// divideMonomial divides m by divisor in place. Where an exponent would be negative, its guard bit is set.
func divideMonomial(m, divisor []uint64) {
	for w := range m {
		m[w] -= divisor[w]
	}
}

// fitsQuotient reports whether the exponents of m lie between 0 and the quotient's degrees.
func (d *division) fitsQuotient(m []uint64) bool {
	borrows := uint64(0)
	for w := range m {
		borrows |= m[w] | (d.most[w] - m[w])
	}
	return borrows&d.guards == 0
}

// run divides by the method that should cost least. The size of the quotient is a guess at first.
func (d *division) run() (terms, verdict) {
	dividend, divisor := measure(d.dividend.coeffs), measure(d.divisor.coeffs)
	if divisor.count == 1 || dividend.count <= mostToSubtract {
		if quotient, v := d.bySubtraction(mostToSubtract + dividend.count); v != undecided {
			return quotient, v
		}
	}
	const slack = 8 // bits lost to cancellation
	groupsA, groupsB := groupCounts(d.layout, d.dividend.exps, len(d.vars)), groupCounts(d.layout, d.divisor.exps, len(d.vars))
	// The quotient is taken to be as dense as the denser of the two.
	groups := func(outer int) float64 {
		dense := volume(d.quotient.degrees[:outer])
		return max(groupsA[outer]/groupsB[outer], dense*max(groupsA[outer], groupsB[outer])/volume(d.degrees[:outer]))
	}
	count := max(1, groups(len(d.vars)))
	bits := max(dividend.bits-divisor.bits, 0) + slack
	for attempt := 1; ; attempt, bits = attempt+1, 2*bits+limb.SumBits {
		cut := cuttingFor(magnitude{divisor.count, bits, bits + ceilLog(divisor.count)}, divisor)
		inner, byBlocks := chooseBox(d.layout, d.degrees, cut.sums(), func(outer int) (pairs, blocks float64) {
			return groups(outer) * groupsB[outer], groupsA[outer]
		})
		products := count * float64(divisor.count)
		byBlocks += products * float64(cut.products()) * scatterCost
		convolving, remaindering := d.imagesCost(max(dividend.bits, bits), float64(dividend.count))
		byImages := imagesPerQuotient*convolving + remaindering
		bySubtraction := products*mergingCost(bits, divisor.bits) + count*float64(dividend.count)*pairCost
		var quotient terms
		var v verdict
		switch min(byBlocks, byImages, bySubtraction) {
		case byBlocks:
			quotient, v = d.byBlocks(inner, cut, divisor, dividend.bits)
		case byImages:
			quotient, v = d.byImages(2*bits + limb.SumBits)
		default:
			quotient, v = d.bySubtraction(mostToSubtract + int(count)<<attempt)
		}
		if v != undecided {
			return quotient, v
		}
		if !d.mayDivide() {
			return terms{}, inexact
		}
		if !d.poly(d.divisor).Content().IsOne() {
			return terms{}, undecided // The quotient may hold fractions, which no size would fit.
		}
	}
}

const (
	// Dividends with at most this many terms are first tried by subtraction.
	mostToSubtract = 8
	// A quotient from images, with its check, convolves for as long as this many products do.
	imagesPerQuotient = 2.5
)

// bySubtraction is long division, the reference for the other methods. It gives up after so many terms.
func (d *division) bySubtraction(mostTerms int) (terms, verdict) {
	var quotient terms
	tail := d.slice(d.divisor, 1, len(d.divisor.coeffs))
	for rest := d.dividend; len(rest.coeffs) > 0; {
		if len(quotient.coeffs) == mostTerms {
			return terms{}, undecided
		}
		c, remainder := rest.coeffs[0].QuoRem(d.divisor.coeffs[0])
		monomial := quotient.add(d.monomial(rest.exps, 0), c)
		divideMonomial(monomial, d.divisor.exps)
		if !remainder.IsZero() || !d.fitsQuotient(monomial) {
			return terms{}, inexact
		}
		rest = d.slice(rest, 1, len(rest.coeffs))
		if len(tail.coeffs) > 0 {
			rest = d.merge(rest, d.mulByMerging(terms{monomial, []integer.Int{c.Neg()}}, tail))
		}
	}
	return quotient, exact
}

// mayDivide tests the division modulo a prime, with all variables but one set at random. A division that is not
// exact can otherwise grow a huge quotient before it fails.
func (d *division) mayDivide() bool {
	if d.imageDivides {
		return true
	}
	kept := -1
	for v, degree := range d.degrees {
		if degree > d.quotient.degrees[v] && (kept < 0 || degree < d.degrees[kept]) {
			kept = v
		}
	}
	f := zp.Nth(1)
	image := func(t terms) zp.Poly {
		values, rng := crt.NewVector(t.coeffs).Mod(f), rand.NewPCG(1, 1)
		for v := range d.vars {
			if point := uint32(rng.Uint64() % uint64(f.P)); v != kept {
				f.MulEach(values, f.PowersAt(point, d.column(t.exps, v), d.degrees[v]))
			}
		}
		return zp.Trim(f.SumBy(d.column(t.exps, kept), values, d.degrees[kept]+1))
	}
	divisor := image(d.divisor)
	d.imageDivides = len(divisor) == 0 || len(f.Rem(image(d.dividend), divisor)) == 0
	return d.imageDivides
}
