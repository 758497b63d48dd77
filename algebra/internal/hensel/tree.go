package hensel

import "eliminant/algebra/internal/zp"

// A tree lifts many factors, by splitting them into halves. A nil tree is a single factor.
type tree struct {
	split
	left, right *tree
}

// newTree prepares to lift f = factors·cofactor. The factors are monic and are given in field; f is given in ring, which
// is that field or the integers modulo a power of its prime. It fails if they do not divide f or share a root.
func newTree(field, ring *zp.Field, f zp.Poly, factors []zp.Poly, carries bool) (*tree, bool) {
	ok := true
	var grow func(f zp.Poly, factors []zp.Poly, cut int) *tree
	grow = func(f zp.Poly, factors []zp.Poly, cut int) *tree {
		if cut == 0 || !ok {
			return nil
		}
		t := new(tree)
		t.split, ok = newSplit(field, ring, f, field.ProductOf(factors[:cut]))
		if carries {
			t.carries = make([]uint64, len(f))
		}
		t.left = grow(t.g0, factors[:cut], cut/2)
		t.right = grow(t.h0, factors[cut:], (len(factors)-cut)/2)
		return t
	}
	root := grow(f, factors, len(factors))
	return root, ok
}

// lift returns n digits of each factor of f, and last of the cofactor.
func (t *tree) lift(f series, n int) []series {
	if t == nil {
		return []series{f}
	}
	t.split.lift(f, n)
	return append(t.left.lift(t.g, n), t.right.lift(t.h, n)...)
}

// newSplit finds the first digits of a split of f, given g in field.
//
// If the ring is modulo a power of the prime, Newton's method gets there: each round squares the modulus, for the
// inverse of h modulo g and then for g.
func newSplit(field, ring *zp.Field, f, g zp.Poly) (split, bool) {
	h, remainder := field.QuoRem(field.Scaled(f, 1), g)
	one, inverse, _ := field.ExtendedGCD(field.Rem(h, g), g)
	if len(remainder) > 0 || len(one) != 1 {
		return split{}, false
	}
	for modulus := uint64(field.P); field != ring; modulus *= modulus {
		h, remainder = ring.QuoRem(f, g)
		m := ring.NewModulus(g)
		inverse = m.Mul(inverse, ring.Difference(zp.Poly{2}, m.Mul(inverse, m.Rem(h))))
		if modulus >= uint64(ring.P) {
			break
		}
		g = ring.Sum(g, m.Mul(remainder, inverse))
	}
	return split{ring: ring, g0: g, h0: h, inverse: inverse}, true
}
