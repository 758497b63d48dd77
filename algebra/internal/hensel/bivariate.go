package hensel

import (
	"slices"

	"eliminant/algebra/internal/zp"
)

// A plane lifts factors in x, known at y = a, to factors in x and y.
//
// They are lifted monic, as power series G in t = y − a, so that nothing need be known of their leading coefficients.
// A true factor is g = lc(g)·G, where lc(g) is the least common denominator of G. It divides lc(f), so it can be read
// off the polynomial lc(f)·G.
type plane struct {
	field       *zp.Field
	there, back shift  // from y to t, and from t to y
	mixer       uint32 // a random number, whose powers weigh the rows in denominator
	precision   int    // how many powers of t are needed
}

// newPlane prepares for polynomials of at most the given degree in y.
func newPlane(field *zp.Field, a, mixer uint32, degree int) *plane {
	return &plane{field, newShift(field, a, degree), newShift(field, field.Neg(a), degree), mixer, degree + 1}
}

// lift returns the factors of f that have the given images. If there are none, it fails or returns wrong ones.
// Later calls are quicker, because they trust that the degrees are the same.
func (p *plane) lift(f series, images []zp.Poly) ([]series, bool) {
	field, n := p.field, p.precision
	shifted := make(series, len(f))
	for i, row := range f {
		shifted[i] = p.there.apply(row, n)
	}
	monic := make([]zp.Poly, len(images))
	for i, image := range images {
		if image.Lead() == 0 {
			return nil, false
		}
		monic[i] = field.Monic(image)
	}
	start, lead := zp.Poly(shifted.digit(0)), shifted[len(f)-1]
	if start.Lead() == 0 {
		return nil, false
	}
	t, ok := newTree(field, field, start, monic, false)
	if !ok {
		return nil, false
	}
	factors := t.lift(shifted, n)[:len(images)]
	p.precision = 0
	for i, g := range factors {
		denominator := p.denominator(g, lead, n)
		denominator = field.Scaled(denominator, field.Mul(images[i].Lead(), field.Inv(denominator[0])))
		for k, row := range g {
			g[k] = p.back.apply(field.Product(row, denominator).Low(n), n)
			p.precision = max(p.precision, min(n, len(g[k])+len(lead)-len(denominator)))
		}
	}
	return factors, true
}

// denominator returns the least common denominator of g, which divides lead. A random mixture of g's rows has it too.
func (p *plane) denominator(g series, lead zp.Poly, n int) zp.Poly {
	if len(lead) == 1 {
		return lead
	}
	mixture, weight := make([]uint32, n), uint32(1)
	for _, row := range g {
		p.field.AddMul(mixture, row, weight)
		weight = p.field.Mul(weight, p.mixer)
	}
	return p.field.Quo(lead, p.field.GCD(lead, p.field.Product(zp.Trim(mixture), lead).Low(n)))
}

// A shift substitutes a + t for y. By Taylor's formula, k! times the k-th coefficient is Σ (k+j)!·c₍ₖ₊ⱼ₎·aʲ/j!.
type shift struct {
	field                   *zp.Field
	factorials, reciprocals zp.Multipliers
	weights                 []uint32 // aʲ/j!
}

func newShift(field *zp.Field, a uint32, degree int) shift {
	factorials := slices.Repeat([]uint32{1}, degree+1)
	for k := 1; k <= degree; k++ {
		factorials[k] = field.Mul(factorials[k-1], uint32(k))
	}
	s := shift{field: field, reciprocals: field.Prepare(field.Inverses(factorials)), weights: field.Powers(a, degree+1)}
	s.factorials = field.Prepare(factorials)
	field.MulEach(s.weights, s.reciprocals)
	return s
}

// apply returns the first n coefficients of c(a + t). It overwrites c.
func (s shift) apply(c zp.Poly, n int) zp.Poly {
	if len(c) <= 1 {
		return c
	}
	n = min(n, len(c))
	s.field.MulEach(c, s.factorials)
	s.field.Correlate(c, s.weights, n)
	s.field.MulEach(c[:n], s.reciprocals)
	return c.Low(n)
}
