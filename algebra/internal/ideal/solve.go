package ideal

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/order"
)

// How the solutions are found. Say that they are finitely many, d with their multiplicities. The polynomials modulo
// the equations are then an algebra of dimension d, in which the trace of an element is the sum of its values at the
// solutions. Take a weighted sum t of the unknowns. The traces of its powers give the polynomial whose roots are its
// values, and the traces of x·tᵏ give each unknown x as a fraction in t. This is Rouillier's rational univariate
// representation, and we work it out modulo primes.
//
// Two things make the lift certain. First, every prime gives a true image of the algebra. Either it comes from a basis
// that has been proved, or there are as many equations as unknowns and, modulo some prime, no solution at infinity.
// Then there is truly none, so d is the product of the degrees, and no prime can give a smaller algebra than that.
// Second, the fractions to be lifted have a known greatest size, which [Zeros.height] gives.

// Zeros describes the common complex zeros of some polynomials.
type Zeros struct {
	Dimension int         // -1 if there is none
	Basis     []poly.Poly // the reduced Gröbner basis, unless the dimension is 0

	ring      *Ring
	inputs    []sum
	plan      *plan // that the primes follow, if there is no proved basis
	basis     []sum
	staircase *staircase
	nextPrime func() *zp.Field
}

// A Parametrization gives finitely many zeros by the values of a weighted sum t of the variables. Each polynomial is
// in the parameter T, and each product or sum counts a zero as often as its multiplicity.
type Parametrization struct {
	Values      poly.Poly   // c·∏(T − t), for some number c
	Numerators  []poly.Poly // for each variable x, Values·Σ x/(T − t)
	Coordinates []poly.Poly // for each variable x, c·∏(T − x)
}

// Solve finds the dimension of the zeros of ps. The ring must have only kept letters.
func (r *Ring) Solve(ps []poly.Poly) *Zeros {
	z := &Zeros{ring: r, inputs: r.homogeneous(ps), nextPrime: primesFor(nil)}
	p, image := r.learn(z.inputs, zp.Nth(0))
	if z.isSquareAndFinite(p) {
		z.adopt(p)
		return z
	}
	z.basis = r.basis(p, image)
	if dimension := r.dimension(z.basis); dimension != 0 {
		return &Zeros{Dimension: dimension, Basis: r.polys(z.basis)}
	}
	z.staircase, z.nextPrime = r.newStaircase(supportsOf(z.basis)), primesFor(z.basis)
	return z
}

// isSquareAndFinite reports whether p shows a square system with no solution at infinity.
func (z *Zeros) isSquareAndFinite(p *plan) bool {
	unknowns := len(z.ring.vars)
	isNumber := func(f sum) bool { return f.support[0].degree == 0 }
	return len(z.inputs) == unknowns && !slices.ContainsFunc(z.inputs, isNumber) && z.ring.bounded(p.basis, unknowns)
}

// adopt makes later primes follow p.
func (z *Zeros) adopt(p *plan) {
	r := z.ring
	supports := make([]support, len(p.basis))
	for i, s := range p.basis {
		supports[i] = r.affine(s)
	}
	z.plan, z.staircase = p, r.newStaircase(supports)
}

// nextQuotient returns the algebra modulo the next prime that gives a true image of it.
func (z *Zeros) nextQuotient() *quotient {
	for {
		f := z.nextPrime()
		if z.plan == nil {
			return z.staircase.modulo(f, imagesOf(z.basis, f))
		}
		if image, fits := z.plan.follow(f); fits {
			return z.staircase.modulo(f, image)
		}
		if p, image := z.ring.learn(z.inputs, f); z.isSquareAndFinite(p) {
			z.adopt(p)
			return z.staircase.modulo(f, image)
		}
	}
}

// Parametrizations yields them without end, for zeros of dimension 0, with the given name for T. Each is exact.
// Its t almost surely has a different value at each zero, but that is for the caller to check.
func (z *Zeros) Parametrizations(parameter string) iter.Seq[Parametrization] {
	return func(yield func(Parametrization) bool) {
		rng := rand.New(rand.NewPCG(1, 2))
		for {
			q := z.nextQuotient()
			if !yield(z.parametrization(q, q.separating(rng), parameter)) {
				return
			}
		}
	}
}

// separating returns small weights for which t has as many values as it has for large ones, drawn at random.
func (q *quotient) separating(rng *rand.Rand) []int {
	n := len(q.times)
	draw := func(size int) []int {
		weights := make([]int, n)
		for v := range weights {
			weights[v] = rng.IntN(2*size+1) - size
		}
		return weights
	}
	most := q.countValues(draw(zp.Limit / 4))
	for v := n - 1; v >= 0; v-- {
		progress.Report(0, 0)
		if q.countValues(unit(n, v)) >= most {
			return unit(n, v)
		}
	}
	for size := 2; ; size += size / 2 {
		progress.Report(0, 0)
		if weights := draw(size); q.countValues(weights) >= most {
			return weights
		}
	}
}

// parametrization lifts the images in q and in further quotients. If two vectors of fractions are congruent modulo
// more than twice the product of their sizes, they are equal.
func (z *Zeros) parametrization(q *quotient, weights []int, parameter string) Parametrization {
	d, height := len(q.inside), z.height(weights)
	var l lifter
	for ; ; q = z.nextQuotient() {
		l.add(q.f, [][]uint32{q.image(weights)})
		progress.Report(l.bits(), max(2*height, l.bits()+1))
		if l.bits() <= height {
			continue
		}
		lifted, ok := l.attempt()
		if !ok {
			continue
		}
		coeffs := lifted[0]
		needed := height + poly.FromDense(parameter, coeffs).BitLen() + 1
		if l.bits() < needed {
			l.next = (needed + zp.PrimeBits - 1) / zp.PrimeBits
			continue
		}
		next := func(count int) (p poly.Poly) {
			p, coeffs = poly.FromDense(parameter, coeffs[:count]), coeffs[count:]
			return p
		}
		p := Parametrization{Values: next(d + 1)}
		for range weights {
			p.Numerators = append(p.Numerators, next(d))
		}
		for range weights {
			p.Coordinates = append(p.Coordinates, next(d+1))
		}
		return p
	}
}

// height bounds the bits of the coefficients of a parametrization, with the least c that makes them all integers.
//
// Take n equations fᵢ of degrees dᵢ in n unknowns, with B = ∏ dᵢ. The resultant of the fᵢ + s·xᵢ^dᵢ and of the linear form
// u = u₀ + Σ uᵢxᵢ has integer coefficients, and its lowest term in s is a multiple of the product of u over the isolated
// solutions. A resultant is at most the product of each form's norm, the sum of the sizes of its coefficients,
// to the degree of the resultant in that form. That bounds the Mahler measure of every factor, and so
// c·∏ max(1, |x₁|, …, |xₙ|) over the solutions. With more equations than unknowns, the solutions are still isolated for
// the n of highest degree, once multiples of the lower ones, by numbers up to B, are added to each.
func (z *Zeros) height(weights []int) int {
	n, inputs := len(weights), slices.Clone(z.inputs)
	order.Sort(inputs, func(f, g sum) int { return int(g.support[0].degree - f.support[0].degree) })
	norms, bezout := make([]integer.Int, len(inputs)+1), 1.0
	for _, f := range inputs[:n] {
		bezout *= float64(f.support[0].degree)
	}
	for i, f := range slices.Backward(inputs) {
		for _, c := range f.coeffs {
			norms[i] = norms[i].Add(c.Abs())
		}
		if len(inputs) > n {
			norms[i] = norms[i].Add(norms[i+1])
		}
	}
	measure, spread := math.Log2(float64(n+1)), 1.0
	for i, f := range inputs[:n] {
		bits := float64(norms[i].BitLen())
		if len(inputs) > n {
			bits += math.Log2(bezout)
		}
		measure += bits / float64(f.support[0].degree)
		spread += math.Abs(float64(weights[i]))
	}
	d := float64(len(z.staircase.inside))
	return int(bezout*measure+d*math.Log2(max(spread, 2))+math.Log2(d)) + 2
}
