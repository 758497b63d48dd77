package numbers

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/internal/ball"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/roots"
)

// Whether a number is 0 is read off its reduced form. A number that is not 0 is then enclosed in ever smaller discs,
// until one of them shows its sign or its digits.

// firstBits is the precision of the first enclosure. It doubles until the enclosure decides.
const firstBits = 96

// notANumber is the panic for a polynomial with a variable, or with a generator of another system.
var notANumber = fault.Argument{Package: "numbers", Problem: "a value is not a number of the system"}

// encloseNumber returns a ball that holds the number c.
func (s System) encloseNumber(c poly.Poly, bits int) ball.Ball {
	g := s.holding(c).top
	if g == nil {
		n, isNumber := c.Numerator().Integer()
		if !isNumber {
			panic(notANumber)
		}
		return ball.Whole(n, bits).Over(c.Denominator())
	}
	return s.enclose(c, g.name, bits)(s.encloseGenerator(g, bits))
}

// enclose returns p as a function of a ball for x, its one variable besides the generators.
func (s System) enclose(p poly.Poly, x string, bits int) func(at ball.Ball) ball.Ball {
	var powers []int
	var coeffs []ball.Ball
	for k, c := range slices.Backward(p.Coeffs(x)) {
		if !c.IsZero() || k == 0 {
			powers, coeffs = append(powers, k), append(coeffs, s.encloseNumber(c, bits))
		}
	}
	return func(at ball.Ball) ball.Ball {
		sum := coeffs[0]
		for i := 1; i < len(coeffs); i++ {
			sum = sum.Mul(at.Pow(powers[i-1] - powers[i])).Add(coeffs[i])
		}
		return sum
	}
}

func (s System) encloseGenerator(g *generator, bits int) ball.Ball {
	if known := g.enclosed.Load(); known != nil && known.Bits >= bits {
		return known.Rounded(bits)
	}
	value := s.encloseMeaning(&g.meaning, bits)
	g.enclosed.Store(&value)
	return value
}

// encloseMeaning returns a ball that holds the number that m describes.
func (s System) encloseMeaning(m *meaning, bits int) ball.Ball {
	switch m.shape {
	case plainRadical:
		radicand, index := m.surd.radical()
		return ball.Whole(radicand, bits).Root(index)
	case nestedRadical:
		return s.encloseNumber(m.radicand, bits).Root(m.index)
	case cosine:
		return ball.Unity(m.angle.num, m.angle.den, bits).RealPart()
	case sine:
		complement := m.angle.complement()
		return ball.Unity(complement.num, complement.den, bits).RealPart()
	case imaginarySine:
		return ball.Unity(m.angle.num, m.angle.den, bits).ImaginaryPart()
	case namedRoot:
		return encloseRoot(m.root, bits)
	}
	return ball.Unity(1, 2, bits) // i
}

func encloseRoot(r roots.Root, bits int) ball.Ball {
	re, im := r.Scaled(bits)
	return ball.Near(re, im, bits)
}

// sift returns the indices below n that still pass a test as its precision grows, once at most so many are left.
func sift(n, most int, testAt func(bits int) func(i int) bool) []int {
	kept := make([]int, n)
	for i := range kept {
		kept[i] = i
	}
	// The first round needs no more than the digits that roots come with.
	for bits := firstBits / 2; bits < firstBits || len(kept) > most; bits *= 2 {
		progress.Report(0, 0)
		passes := testAt(bits)
		kept = slices.DeleteFunc(kept, func(i int) bool { return !passes(i) })
	}
	return kept
}

// refined returns the first enclosure of c that is good enough.
func (s System) refined(c poly.Poly, enough func(ball.Ball) bool) ball.Ball {
	for bits := firstBits; ; bits *= 2 {
		if value := s.encloseNumber(c, bits); enough(value) {
			return value
		}
		progress.Report(0, 0)
	}
}

// isZero is exact even where a number has several reduced forms. There a fine ball clears most numbers, and the
// minimal polynomial decides for the rest.
func (s System) isZero(c poly.Poly) bool {
	if c.IsZero() || s.holding(c).IsField() {
		return c.IsZero()
	}
	return s.encloseNumber(c, 4*firstBits).MayBeZero() && s.Identify(c).MinPoly.Coeff(unknown, 0).IsZero()
}

// Sign returns -1, 0 or 1 for a real number c. It panics if c has a variable or is not real.
// Modulo n, every residue but 0 is positive.
func (s System) Sign(c poly.Poly) int {
	switch {
	case c.IsConstant():
		return c.Sign()
	case !IsNumber(c) || !s.IsReal(c):
		panic(fault.Argument{Package: "numbers", Problem: "only a real number has a sign"})
	case s.isZero(c):
		return 0
	}
	return s.refined(c, func(value ball.Ball) bool { return !value.RealPart().MayBeZero() }).Re.Sign()
}

// IsReal reports whether every coefficient of p is real.
func (s System) IsReal(p poly.Poly) bool {
	if s.find(func(g *generator) bool { return !g.isReal() && p.Has(g.name) }) == nil {
		return true
	}
	if vars := Vars(p); len(vars) > 0 {
		return !slices.ContainsFunc(p.Coeffs(vars[0]), func(c poly.Poly) bool { return !s.IsReal(c) })
	}
	if !s.encloseNumber(p, firstBits).ImaginaryPart().MayBeZero() {
		return false
	}
	if mirrored, ok := s.Conjugate(p); ok {
		return s.isZero(p.Sub(mirrored))
	}
	return s.Identify(p).Real
}

// Conjugate returns p with the complex conjugate of each coefficient. It fails if p holds a named root whose conjugate
// is not in s.
func (s System) Conjugate(p poly.Poly) (poly.Poly, bool) {
	images := map[string]poly.Poly{}
	for _, g := range s.generators() {
		switch {
		case g.isReal() || !p.Has(g.name):
		case g.shape == namedRoot:
			larger, image := s.withRoot(g.root.Conjugate())
			if larger.top != s.top {
				return poly.Poly{}, false
			}
			images[g.name] = image
		default:
			images[g.name] = poly.Var(g.name).Neg()
		}
	}
	return s.Reduce(p.SubstituteAll(images)), true
}

// Approx returns the number c for drawing. A part out of range is 0 or infinite. It panics if c is no number.
func (s System) Approx(c poly.Poly) complex128 {
	if s.isZero(c) {
		return 0
	}
	return s.refined(c, fillsFloat).Float()
}

// direction returns a positive multiple of c ≠ 0 that is never out of range.
func (s System) direction(c poly.Poly) complex128 {
	value := s.refined(c, fillsFloat)
	value.Bits = max(value.Re.BitLen(), value.Im.BitLen())
	return value.Float()
}

// floatBits is a few more than a float64 holds.
const floatBits = 56

func fillsFloat(value ball.Ball) bool { return value.Accuracy() >= floatBits }

// Decimal is [roots.Root.Decimal] for the number c. It panics if c is no number.
func (s System) Decimal(c poly.Poly, digits int) (re, im string) {
	if s.isZero(c) {
		return "0", "0"
	}
	hasIm := !s.IsReal(c)
	// A number that is not real lies on the imaginary axis exactly when its square is real.
	hasRe := !hasIm || !s.encloseNumber(c, firstBits).RealPart().MayBeZero() || !s.IsReal(s.Mul(c, c))
	digits = max(digits, 1)
	need := ball.BitsFor(digits)
	value := s.refined(c, func(value ball.Ball) bool {
		return (!hasRe || value.RealPart().Accuracy() >= need) && (!hasIm || value.ImaginaryPart().Accuracy() >= need)
	})
	re, im = "0", "0"
	if hasRe {
		re = ball.Decimal(value.Re.Big(), -value.Bits, digits)
	}
	if hasIm {
		im = ball.Decimal(value.Im.Big(), -value.Bits, digits)
	}
	return re, im
}

// Identify returns the number c as a root of its minimal polynomial over the rationals, in the variable x.
// That does not depend on the System, so it can compare the numbers of two. It panics if c is no number.
func (s System) Identify(c poly.Poly) roots.Root {
	if !IsNumber(c) {
		panic(notANumber)
	}
	return s.Zeros(poly.Var(unknown).Sub(c), unknown)[0]
}

// Zeros returns the complex roots of f, which is square-free and has no variable but x, in the order of
// [roots.Compare]. They are found among the roots of its norm.
func (s System) Zeros(f poly.Poly, x string) []roots.Root {
	candidates := roots.Of(s.holding(f).Norm(f))
	if s.isPlain(f) {
		return candidates
	}
	kept := sift(len(candidates), f.Degree(x), func(bits int) func(i int) bool {
		value := s.enclose(f, x, bits)
		return func(i int) bool { return value(encloseRoot(candidates[i], bits)).MayBeZero() }
	})
	var zeros []roots.Root
	for _, i := range kept {
		zeros = append(zeros, candidates[i])
	}
	return zeros
}

// Which returns the index of the number c among distinct roots, by ruling out the others. The caller must know that
// c is one of them. It panics if all are ruled out.
func (s System) Which(c poly.Poly, among []roots.Root) int {
	kept := sift(len(among), 1, func(bits int) func(i int) bool {
		value := s.encloseNumber(c, bits)
		return func(i int) bool { return value.Sub(encloseRoot(among[i], bits)).MayBeZero() }
	})
	if len(kept) == 0 {
		panic(fault.Argument{Package: "numbers", Problem: "the number is not among the candidates"})
	}
	return kept[0]
}
