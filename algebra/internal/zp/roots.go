package zp

// Roots returns the roots of a, if it is a product of distinct linear factors other than x. P must be odd.
func (f *Field) Roots(a Poly) (roots []uint32, ok bool) {
	s := rootSearch{Field: f}
	if a[0] == 0 {
		return nil, false
	}
	ok = s.start(f.Monic(a), 0)
	return s.roots, ok
}

// A rootSearch separates the roots r of a polynomial by the values of (r + c)^((P−1)/2ᵏ), for k = 1, 2, ….
// Where one such power is known, the next is one of its two square roots, and a gcd collects the roots that take the
// first of them. Roots that are still together when the powers run out start again with another c.
// This is Moenck's form of Rabin's method.
type rootSearch struct {
	*Field
	roots []uint32
}

// Powers modulo a polynomial this many times longer are dearer to reduce than to compute again.
const mostShrinking = 32

// start searches a afresh, with the shift c. It returns false if a does not divide (x + c)^P − (x + c), which is x^P − x.
func (s *rootSearch) start(a Poly, c uint32) bool {
	if len(a) <= 2 {
		s.split(a, nil, 0, c)
		return true
	}
	m, linear := s.NewModulus(a), Poly{c, 1}
	powers := []Poly{m.Pow(linear, int(s.P>>s.levels))}
	for k := range s.levels {
		powers = append(powers, m.Mul(powers[k], powers[k]))
	}
	if len(s.Difference(m.Mul(powers[s.levels], linear), linear)) > 0 {
		return false
	}
	s.split(a, powers[:s.levels], 0, c)
	return true
}

// split separates the roots of a, at which the square of the last power is the root of [Field.Unity] raised to e.
func (s *rootSearch) split(a Poly, powers []Poly, e int, c uint32) {
	switch last := len(powers) - 1; {
	case len(a) == 2:
		s.roots = append(s.roots, s.Neg(a[0]))
	case len(a) == 1: // No root is on this side.
	case last < 0 || len(powers[last]) > mostShrinking*len(a):
		s.start(a, s.Add(c, 1))
	default:
		first := s.GCD(a, s.Difference(s.Rem(powers[last], a), Poly{s.Pow(s.root, e/2)}))
		s.split(first, powers[:last], e/2, c)
		s.split(s.Quo(a, first), powers[:last], e/2+1<<(s.levels-1), c)
	}
}

// Unity returns a root of unity whose order is the largest power of two that divides P − 1, and that order.
func (f *Field) Unity() (root uint32, order int) { return f.root, 1 << f.levels }

// Logs returns the exponents that raise the root of [Field.Unity] to each entry of a, or false if one is no such power.
// As in Pohlig and Hellman's method, they come bit by bit, lowest first. P must be odd.
func (f *Field) Logs(a []uint32) ([]int, bool) {
	logs, rest, square := make([]int, len(a)), padded(a, 0), make([]uint32, len(a))
	undo := f.Inv(f.root)
	for bit := range f.levels {
		// What is left has an exponent that 2^bit divides. Raised to 2^(levels−1−bit), it shows the next bit as ±1.
		f.Scale(square, rest, f.radix)
		for range f.levels - 1 - bit {
			f.MulEach(square, square)
		}
		for i, sign := range square {
			if sign != f.radix {
				logs[i], rest[i] = logs[i]|1<<bit, f.Mul(rest[i], undo)
			}
		}
		undo = f.Mul(undo, undo)
	}
	for _, r := range rest {
		if r != 1 {
			return nil, false
		}
	}
	return logs, true
}
