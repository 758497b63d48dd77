package gcd

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// inOneVariable is Brown and Collins's modular gcd, for primitive f and g.
//
// Modulo a prime that spares the leading coefficients, the gcd can only gain in degree, and for all but a few it does
// not. Its leading coefficient divides the gcd of those of f and g, so the monic images times that number are the
// images of one polynomial with integer coefficients.
func inOneVariable(f, g poly.Poly, x string) poly.Poly {
	if f.Degree(x) < g.Degree(x) {
		f, g = g, f
	}
	denseF, denseG := f.Dense(), g.Dense()
	a, b := crt.NewVector(denseF), crt.NewVector(denseG)
	var lead integer.Int
	var lifter crt.Lifter
	length := len(denseG) + 1 // of the shortest image so far
	for i := 0; ; i++ {
		progress.Report(i, 0)
		field := zp.Nth(i)
		imageF, imageG := zp.Poly(a.Mod(field)), zp.Poly(b.Mod(field))
		if imageF.Lead() == 0 || imageG.Lead() == 0 {
			continue
		}
		image := field.GCD(imageF, imageG)
		switch {
		case len(image) == 1:
			return poly.Int(1)
		case len(image) > length: // This prime is unlucky.
			continue
		case len(image) < length: // All the earlier primes were unlucky, if there were any.
			length = len(image)
			if length == len(denseG) && divides(g, f) {
				return g
			}
			lead = integer.GCD(denseF[len(denseF)-1], denseG[len(denseG)-1])
			lifter = crt.Lifter{LeastBits: lead.BitLen()}
		}
		if coeffs, ok := lifter.Add(field, field.Scaled(image, crt.Residue(lead, field))); ok {
			h := poly.FromDense(x, coeffs)
			h = h.Over(h.Content())
			if divides(h, g) && divides(h, f) {
				return h
			}
		}
	}
}

func divides(h, f poly.Poly) bool {
	_, ok := f.Divide(h)
	return ok
}
