package zp

// A Progression is the points start·ratioⁱ, prepared for interpolation.
//
// With q the ratio, let uₖ = (q − 1)(q² − 1)…(qᵏ − 1), tₖ = q^(k(k−1)/2) and wₖ = (−1)ᵏtₖ/uₖ. By Gauss's binomial
// theorem, convolving w with the values, each over uᵢ, gives tₖ times the coefficients in Newton's basis; and
// correlating w with these coefficients, each times uₖ, gives uᵢ times the usual ones.
type Progression struct {
	field                    *Field
	w                        []uint32
	first, between, unscaled Multipliers // 1/uₖ, uₖ/tₖ and 1/(uₖ·startᵏ)
}

// NewProgression prepares n points. It returns false if they are not distinct and nonzero. P must be odd.
func (f *Field) NewProgression(start, ratio uint32, n int) (*Progression, bool) {
	if start == 0 || ratio == 0 {
		return nil, false
	}
	u, t, powers := padded([]uint32{1}, n), padded([]uint32{1}, n), f.Powers(ratio, n)
	for k := 1; k < n; k++ {
		u[k], t[k] = f.Mul(u[k-1], powers[k]-1), f.Mul(t[k-1], powers[k-1])
	}
	if u[n-1] == 0 {
		return nil, false
	}
	g := &Progression{field: f, w: t, first: f.Prepare(f.Inverses(u))}
	f.MulEach(g.w, g.first)
	g.between = f.Prepare(f.Inverses(g.w))
	for k := 1; k < n; k += 2 {
		g.w[k] = f.Neg(g.w[k])
	}
	g.unscaled = f.Prepare(f.Powers(f.Inv(start), n))
	f.MulEach(g.unscaled, g.first)
	return g, true
}

// Interpolate replaces the values at the first points by the coefficients of the polynomial of least degree that
// takes them.
func (g *Progression) Interpolate(values []uint32) {
	g.ToNewton(values)
	g.FromNewton(values)
}

// ToNewton is the first half of Interpolate. Each result depends only on the values up to its own.
func (g *Progression) ToNewton(values []uint32) {
	g.field.MulEach(values, g.first)
	copy(values, g.field.Convolve(values, g.w[:len(values)]))
}

// FromNewton is the second half of Interpolate. Each result depends only on the entries from its own on.
func (g *Progression) FromNewton(coeffs []uint32) {
	f := g.field
	f.MulEach(coeffs, g.between)
	f.Correlate(coeffs, g.w, len(coeffs))
	f.MulEach(coeffs, g.unscaled)
}
