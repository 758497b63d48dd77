package zp

// Usually the degrees in Euclid's algorithm fall one at a time. A step then needs no inversion: with l the leading
// coefficient of b, the remainder of l²·a is l²·a − (q₁x + q₀)·b, which is one pass of a kernel.

func (f *Field) fallsByOne(a, b Poly) bool { return len(a) == len(b)+1 && len(b) > 1 && f.P > 2 }

// stepWeights returns l², −q₀ and −q₁, each times the R by which the kernel divides.
func (f *Field) stepWeights(a, b Poly) (u, v, w uint32) {
	n := len(b) - 1
	p, lead, top := uint64(f.P), uint64(b[n]), uint64(a[n+1])
	raised := lead << 32 % p
	minusQ0 := (top*uint64(b[n-1]) + lead*(p-uint64(a[n]))) % p
	return uint32(lead * raised % p), uint32(minusQ0 << 32 % p), uint32((p - top) * raised % p)
}

// step returns a mod b, times l² if the degree falls by one. It may overwrite a.
func (f *Field) step(a, b Poly) Poly {
	switch {
	case f.fallsByOne(a, b):
		u, v, w := f.stepWeights(a, b)
		f.odd.Combine(a[:len(b)-1], b, u, v, w)
		return Trim(a[:len(b)-1])
	case len(a)-len(b) < mostForRows:
		return f.reduceByRows(a, b, nil)
	}
	return f.Rem(a, b)
}

// GCD returns the monic gcd of a and b, or 0 if both are 0.
func (f *Field) GCD(a, b Poly) Poly {
	a, b = padded(a, 0), padded(b, 0)
	for len(b) > 0 {
		if len(a) > len(b) && f.halvingWins(len(b)) {
			// Halving the whole pair would end in a long product of matrices, which applying them in turn spares.
			cut := len(a) - fillingLength(2*len(a)/3)
			a, b = f.apply(f.halve(a.High(cut), b.High(cut)), a, b)
			if len(b) == 0 {
				break
			}
		}
		a, b = b, f.step(a, b)
	}
	return f.Monic(a)
}

// Resultant returns the resultant of a and b, which it overwrites. Neither may be 0.
//
// It follows Res(a, b) = ±l^(deg a − deg r)·Res(b, r), for r = a mod b and l the leading coefficient of b.
// A remainder found times a scale puts scale^(deg b) in the denominator. So each fall in degree puts there once
// more the product of all scales so far.
func (f *Field) Resultant(a, b Poly) uint32 {
	numerator, denominator, scales := uint32(1), uint32(1), uint32(1)
	negative := 0
	for len(b) > 1 {
		negative ^= a.Degree() & b.Degree() & 1
		if len(a) < len(b) {
			a, b = b, a
			continue
		}
		scale := uint32(1)
		if f.fallsByOne(a, b) {
			scale = f.Mul(b.Lead(), b.Lead())
		}
		r := f.step(a, b)
		if len(r) == 0 {
			return 0
		}
		scales = f.Mul(scales, scale)
		if scale != 1 && len(a)-len(r) == 2 { // The scale is the power of l.
			numerator, denominator = f.Mul(numerator, scale), f.Mul(denominator, scales)
		} else {
			numerator = f.Mul(numerator, f.Pow(b.Lead(), len(a)-len(r)))
			denominator = f.Mul(denominator, f.Pow(scales, len(b)-len(r)))
		}
		a, b = b, r
	}
	if negative == 1 {
		numerator = f.Neg(numerator)
	}
	return f.Mul(f.Mul(numerator, f.Pow(b[0], a.Degree())), f.Inv(denominator))
}

// ExtendedGCD returns the monic gcd of a and b, and u and v of least degree with u·a + v·b = gcd.
// If a and b are both 0, so are all three.
func (f *Field) ExtendedGCD(a, b Poly) (gcd, u, v Poly) {
	m := f.wholeMatrix(a, b)
	a = f.Sum(f.Product(m[0][0], a), f.Product(m[0][1], b))
	if len(a) == 0 {
		return nil, nil, nil
	}
	inverse := f.Inv(a.Lead())
	return f.Scaled(a, inverse), f.Scaled(m[0][0], inverse), f.Scaled(m[0][1], inverse)
}
