package hensel

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
)

// Multivariate lifts the factors of a polynomial with integer coefficients from a point to all its variables.
type Multivariate struct {
	f       poly.Poly
	vars    []string
	point   []int64
	columns []column
	coeffs  *crt.Vector
}

// NewMultivariate prepares f. The first of vars is the main variable, and point gives the others values that are not 0.
func NewMultivariate(f poly.Poly, vars []string, point []int64) *Multivariate {
	return &Multivariate{f, vars, point, columnsOf(f, vars), crt.NewVector(f.Integers())}
}

// Few or long numbers are evaluated as they are. Otherwise it is quicker to work modulo primes, up to this many.
const mostPrimesForImage = 200

// addedBits bounds the bits by which a coefficient at the point can be longer than those of f.
func (m *Multivariate) addedBits() int {
	sizes := make([]int, m.f.Len())
	for v, c := range m.columns[1:] {
		size := bits.Len64(uint64(max(m.point[v], -m.point[v])))
		for i, e := range c.exps {
			sizes[i] += size * int(e)
		}
	}
	return slices.Max(sizes) + bits.Len(uint(len(sizes)))
}

// Image returns f at the point.
func (m *Multivariate) Image() poly.Poly {
	size := m.f.BitLen() + m.addedBits() + crt.Margin
	if size > zp.PrimeBits*min(m.f.Len(), mostPrimesForImage) {
		values := map[string]poly.Poly{}
		for v, y := range m.vars[1:] {
			values[y] = poly.Int(m.point[v])
		}
		return m.f.SubstituteAll(values)
	}
	fields := zp.FirstFields(size)
	images := make([][]uint32, len(fields))
	for i, field := range fields {
		images[i] = m.modulo(field).at(field, m.pointIn(field))
	}
	return poly.FromDense(m.vars[0], crt.Lift(fields, images))
}

func (m *Multivariate) modulo(field *zp.Field) terms { return terms{m.columns, m.coeffs.Mod(field)} }

func (m *Multivariate) pointIn(field *zp.Field) []uint32 {
	point := make([]uint32, len(m.point))
	for v, a := range m.point {
		point[v] = field.FromInt(a)
	}
	return point
}

// Lift returns primitive polynomials, all but sure to divide f, whose values at the point are multiples of images.
// These must be prime to each other and divide [Multivariate.Image] exactly so many times as power says.
// It fails if it finds none; another seed tries other primes and random numbers.
//
// A factor of power n is a simple factor of the (n − 1)-th derivative, so that is what is lifted. This is done modulo
// one prime after another, until the fractions that the residues stand for have the right images.
func (m *Multivariate) Lift(images []poly.Poly, power, seed int) ([]poly.Poly, bool) {
	random, lead := rand.NewPCG(uint64(seed), 0), leading(m.f)
	// No factor's coefficient is 2 to the sum of the degrees times longer than f (Mahler).
	mostBits := m.f.BitLen() + bits.Len(uint(m.f.Len()))
	for _, c := range m.columns {
		mostBits += c.degree
	}
	// A factor's coefficients can hardly be shorter than this, so no smaller modulus is worth a try.
	addedBits, leastBits := m.addedBits(), 0
	for _, image := range images {
		leastBits = max(leastBits, image.BitLen()-addedBits)
	}
	residues, modulus := make([]poly.Poly, len(images)), integer.New(1)
	for i, nextTry := seed, leastBits; nextTry < 2*(mostBits+lead.BitLen()+zp.PrimeBits); i++ {
		field := zp.Nth(i)
		point := m.pointIn(field)
		if crt.Residue(lead, field) == 0 || slices.Contains(point, 0) {
			continue
		}
		starts := make([]zp.Poly, len(images))
		for j, image := range images {
			starts[j] = crt.NewVector(image.Dense()).Mod(field)
		}
		lifted, ok := liftSparse(field, m.modulo(field).derivative(field, power-1), point, starts, random)
		if !ok {
			break
		}
		for j, g := range lifted {
			residues[j] = combine(residues[j], modulus, g.poly(m.vars), field)
		}
		modulus = modulus.Mul(integer.New(int64(field.P)))
		if modulus.BitLen() > nextTry {
			if factors, ok := m.recognize(residues, modulus, images); ok {
				return factors, true
			}
			nextTry = modulus.BitLen() + (modulus.BitLen()-leastBits)/4
		}
	}
	return nil, false
}

// combine returns the polynomial congruent to known modulo modulus, and to image in field.
func combine(known poly.Poly, modulus integer.Int, image poly.Poly, field *zp.Field) poly.Poly {
	if known.IsZero() {
		return image
	}
	inverse := field.Inv(crt.Residue(modulus, field))
	return known.Add(mapCoeffs(image.Sub(known), func(c integer.Int) integer.Int {
		return modulus.Mul(integer.New(int64(field.Mul(crt.Residue(c, field), inverse))))
	}))
}

// recognize turns residues into primitive polynomials with the given images.
//
// A residue stands for a factor over the content of its value at the point. That content is nearly always small, so
// it is guessed first. Failing that, the factor times a divisor of f's leading coefficient has that coefficient too.
func (m *Multivariate) recognize(residues []poly.Poly, modulus integer.Int, images []poly.Poly) ([]poly.Poly, bool) {
	factors, ring := make([]poly.Poly, len(residues)), finite.Ring{M: modulus.Big()}
	for j, residue := range residues {
		ok := false
		if content, guessed := denominator(residue, modulus); guessed {
			factors[j], ok = m.scaledBy(content, residue, ring, images[j])
		}
		if !ok {
			inverse, _ := ring.Inverse(leading(residue))
			factors[j], ok = m.scaledBy(ring.Residue(inverse.Mul(leading(m.f))), residue, ring, images[j])
		}
		if !ok {
			return nil, false
		}
	}
	return factors, true
}

// scaledBy returns the primitive part of scale·residue in ring, and whether its value at the point is a multiple of image.
func (m *Multivariate) scaledBy(scale integer.Int, residue poly.Poly, ring finite.Ring, image poly.Poly) (poly.Poly, bool) {
	g := mapCoeffs(residue, func(c integer.Int) integer.Int { return ring.Symmetric(c.Mul(scale)) })
	if g.IsZero() {
		return g, false
	}
	g = g.Over(g.Content())
	value := NewMultivariate(g, m.vars, m.point).Image()
	return g, !value.IsZero() && value.Times(leading(image)).Equal(image.Times(leading(value)))
}
