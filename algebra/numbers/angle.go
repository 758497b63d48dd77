package numbers

import (
	"math"
	"math/cmplx"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
	"eliminant/internal/cyclotomic"
)

// An angle is num/den times π, in lowest terms, above −π and at most π.
type angle struct{ num, den int }

func newAngle(num, den int) angle {
	num = remainder(num, 2*den)
	if num > den {
		num -= 2 * den
	}
	num, den = lowestTerms(num, den)
	return angle{num, den}
}

// angleOf returns the angle qπ, if s may grow by a number of it that is real or not, as isReal says.
func (s System) angleOf(q poly.Poly, isReal bool) (angle, error) {
	if err := s.mayGrow(isReal); err != nil {
		return angle{}, err
	}
	if !q.IsConstant() {
		return angle{}, ErrArgument
	}
	den, fits := q.Denominator().Int64()
	if !fits || den > mostOrder {
		return angle{}, ErrTooLarge
	}
	whole, _ := q.Numerator().Integer()
	num, _ := arith.Residue(whole, integer.New(2*den)).Int64()
	return newAngle(int(num), int(den)), nil
}

func (a angle) times(m int) angle { return newAngle(m*a.num, a.den) }
func (a angle) complement() angle { return newAngle(a.den-2*a.num, 2*a.den) }
func (a angle) supplement() angle { return newAngle(a.den-a.num, a.den) }
func (a angle) size() angle       { return angle{max(a.num, -a.num), a.den} }
func (a angle) isObtuse() bool    { return 2*a.size().num > a.den }

// order returns the least multiple of a that is a whole number of turns.
func (a angle) order() int { return a.den * (1 + a.num&1) }

// cosineAngle returns the angle whose cosine a generator of shape cosine or sine is.
func (m *meaning) cosineAngle() angle {
	if m.shape == sine {
		return m.angle.complement().size()
	}
	return m.angle.size()
}

// Cos returns a field that holds cos qπ for a rational q, and that number. The usual angles give square roots.
func (s System) Cos(q poly.Poly) (System, poly.Poly, error) {
	a, err := s.angleOf(q, true)
	if err != nil {
		return s, poly.Poly{}, err
	}
	s, c := s.withCosine(meaning{shape: cosine, angle: a.size()})
	return s, c, nil
}

// Sin returns a field that holds sin qπ for a rational q, and that number.
func (s System) Sin(q poly.Poly) (System, poly.Poly, error) {
	a, err := s.angleOf(q, true)
	if err != nil {
		return s, poly.Poly{}, err
	}
	s, c := s.withSine(a)
	return s, c, nil
}

func (s System) withSine(a angle) (System, poly.Poly) {
	s, c := s.withCosine(meaning{shape: sine, angle: a.size()})
	if a.num < 0 {
		return s, c.Neg()
	}
	return s, c
}

// Unity returns a field that holds cos qπ + i·sin qπ for a rational q, and that number.
func (s System) Unity(q poly.Poly) (System, poly.Poly, error) {
	a, err := s.angleOf(q, q.IsIntegral())
	if err != nil {
		return s, poly.Poly{}, err
	}
	s, c := s.withCosine(meaning{shape: cosine, angle: a.size()})
	if a.den == 1 {
		return s, c, nil
	}
	g, multiple, sign := s.dividing(a)
	// With an even denominator, the sine is the cosine of another multiple of the angle.
	if s.isUsual(a) || g == nil || g.shape != cosine || g.angle.den%2 == 0 && s.imaginaryUnit() != nil {
		s, height := s.withSine(a)
		s, i := s.withI()
		return s, c.Add(s.Mul(i, height)), nil
	}
	// The field of the cosine and of i times the sine is that of the root of unity, and no larger.
	s, height := s.withImaginarySine(g)
	if multiple < 0 {
		height, multiple = height.Neg(), -multiple
	}
	return s, withSign(s.Pow(poly.Var(g.name).Add(height), multiple), sign), nil
}

// withImaginarySine returns a field that holds i·sin θ for the generator g = cos θ, and that number.
func (s System) withImaginarySine(g *generator) (System, poly.Poly) {
	if known := s.find(func(h *generator) bool { return h.shape == imaginarySine && h.angle == g.angle }); known != nil {
		return s, poly.Var(known.name)
	}
	square := poly.Power(unknown, 2).Add(s.Sub(poly.Int(1), poly.Power(g.name, 2)))
	return s.adjoin(equationOf(square, s.isAllReal()), meaning{shape: imaginarySine, angle: g.angle})
}

// dividing finds a generator that is the cosine of some θ, such that a is multiple·θ, or that plus π if sign is −1.
func (s System) dividing(a angle) (g *generator, multiple, sign int) {
	opposite := newAngle(a.num+a.den, a.den)
	for _, g := range s.generators() {
		if g.shape != cosine && g.shape != sine || g.cosineAngle().den%a.den != 0 {
			continue
		}
		theta := g.cosineAngle()
		for size := 1; size <= theta.den; size++ {
			for _, multiple := range [...]int{size, -size} {
				switch theta.times(multiple) {
				case a:
					return g, multiple, 1
				case opposite:
					return g, multiple, -1
				}
			}
		}
	}
	return nil, 0, 0
}

// isUsual reports whether a's cosine is written with square roots. Beside a higher radical, only the shortest are.
func (s System) isUsual(a angle) bool {
	switch a.den {
	case 1, 2, 3, 4, 6:
		return true
	case 5, 8, 10, 12:
		return s.find(func(g *generator) bool {
			index := max(g.index, g.surd.index())
			return index > 2 && (a.den%4 != 0 || 4%index != 0)
		}) == nil
	}
	return false
}

// withCosine adjoins a number of shape cosine or sine.
func (s System) withCosine(m meaning) (System, poly.Poly) {
	a := m.cosineAngle()
	if s.isUsual(a) {
		return s.usualCosine(a)
	}
	if g, multiple, sign := s.dividing(a); g != nil {
		multiple = max(multiple, -multiple)
		cosines := s.chebyshev(poly.Var(g.name), poly.Int(1), poly.Var(g.name), multiple+1)
		return s, withSign(cosines[multiple], sign)
	}
	degree := arith.Totient(a.order()) / 2
	minimal := func() poly.Poly { return cosinePolynomial(a.order()) }
	return s.adjoin(equation{degree, minimal, s.keepsIrreducible(degree)}, m)
}

// usualCosine knows the cosines of the triangle and of the pentagon, and finds the others from those of their doubles.
func (s System) usualCosine(a angle) (System, poly.Poly) {
	two := integer.New(2)
	switch {
	case a.isObtuse():
		s, c := s.usualCosine(a.supplement())
		return s, c.Neg()
	case a.den == 1:
		return s, poly.Int(1)
	case a.den == 2:
		return s, poly.Poly{}
	case a.den == 3:
		return s, poly.Int(1).Over(two)
	case a.den == 5: // cos(π/5) is (√5 + 1)/4, and cos(2π/5) is (√5 − 1)/4
		s, root := s.positiveRoot(poly.Int(5), 2)
		return s, root.Add(poly.Int(int64(3 - 2*a.num))).Over(integer.New(4))
	}
	s, double := s.usualCosine(a.times(2))
	return s.positiveRoot(double.Add(poly.Int(1)).Over(two), 2)
}

// chebyshev returns so many terms, at least two, of the sequence in which each is 2c times the last, less the one
// before. With c = cos θ, both cos mθ and sin mθ are such sequences.
func (s System) chebyshev(c, first, second poly.Poly, count int) []poly.Poly {
	terms, twice := []poly.Poly{first, second}, c.Add(c)
	for m := 2; m < count; m++ {
		terms = append(terms, s.Sub(twice.Mul(terms[m-1]), terms[m-2]))
	}
	return terms
}

// cosinePolynomial returns the minimal polynomial of cos(2π/n), for n ≥ 3. The cyclotomic polynomial Φₙ(z) reads the
// same both ways, so over its middle power it is a sum of terms zᵐ + z⁻ᵐ = 2 cos mθ.
func cosinePolynomial(n int) poly.Poly {
	x := poly.Var(unknown)
	coeffs := cyclotomic.Polynomial(n, unknown).Dense()
	coeffs = coeffs[len(coeffs)/2:]
	terms := System{}.chebyshev(x, poly.Int(2), x.Add(x), len(coeffs))
	terms[0] = poly.Int(1)
	for m, c := range coeffs {
		terms[m] = terms[m].Times(c)
	}
	_, monic := System{}.Monic(poly.Sum(terms...), unknown)
	return monic
}

// Argument returns the rational q, above −1 and at most 1, such that the number c is a positive multiple of
// cos qπ + i·sin qπ. It fails if there is none, or if the conjugate of c is not in the field.
func (s System) Argument(c poly.Poly) (q poly.Poly, ok bool) {
	mirrored, ok := s.Conjugate(c)
	if !ok || !IsNumber(c) || s.isZero(c) {
		return q, false
	}
	if c.Equal(mirrored) {
		return poly.Int(int64(1-s.Sign(c)) / 2), true
	}
	// The ratio of c to its conjugate is a root of unity in the field, so the denominator is not far above the degree.
	// The approximate angle only suggests it, and an exact power of c decides.
	const mostPerDegree, tolerance = 12, 1e-9
	turns := cmplx.Phase(s.direction(c)) / math.Pi
	for den := 2; den <= mostPerDegree*s.Degree(); den++ {
		num := math.Round(turns * float64(den))
		if math.Abs(turns*float64(den)-num) < tolerance && num != 0 {
			return poly.Fraction(integer.New(int64(num)), integer.New(int64(den))), s.IsReal(s.Pow(c, den))
		}
	}
	return q, false
}
