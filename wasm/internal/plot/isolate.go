package plot

import (
	"math"
	"math/big"
	"slices"
)

// A dense polynomial lists its integer coefficients, constant term first.
type dense []*big.Int

// A dyadic is the number whole/2^bits.
type dyadic struct {
	whole *big.Int
	bits  int
}

func dyadicOf(v float64) dyadic {
	r := new(big.Rat).SetFloat64(v)
	return dyadic{r.Num(), r.Denom().BitLen() - 1}
}

func (d dyadic) float() float64 {
	const keptBits = 62 // which fit an int64
	excess := max(0, d.whole.BitLen()-keptBits)
	return math.Ldexp(float64(new(big.Int).Rsh(d.whole, uint(excess)).Int64()), excess-d.bits)
}

// at returns p(x)·2^(bits·(len(p) − 1)), which is an integer.
func (p dense) at(x dyadic) *big.Int {
	value, term := new(big.Int), new(big.Int)
	for k, c := range slices.Backward(p) {
		value.Mul(value, x.whole)
		value.Add(value, term.Lsh(c, uint(x.bits*(len(p)-1-k))))
	}
	return value
}

// scaled returns a copy of p(2^exp·t), times a power of 2 that keeps it whole.
func (p dense) scaled(exp int) dense {
	q := make(dense, len(p))
	for k, c := range p {
		q[k] = new(big.Int).Lsh(c, uint(exp*k-min(0, exp*(len(p)-1))))
	}
	return q
}

// about returns a multiple of p(x + t/2^bits), for the bits of x.
func (p dense) about(x dyadic) dense {
	q, product := p.scaled(-x.bits), new(big.Int)
	for i := range q {
		for k := len(q) - 2; k >= i; k-- {
			q[k].Add(q[k], product.Mul(q[k+1], x.whole))
		}
	}
	return q
}

// plusOne returns p(t + 1).
func (p dense) plusOne() dense {
	q := p.scaled(0)
	for i := range q {
		for k := len(q) - 2; k >= i; k-- {
			q[k].Add(q[k], q[k+1])
		}
	}
	return q
}

func (p dense) reversed() dense {
	q := slices.Clone(p)
	slices.Reverse(q)
	return q
}

// mirrored returns p(−t).
func (p dense) mirrored() dense {
	q := slices.Clone(p)
	for k := 1; k < len(q); k += 2 {
		q[k] = new(big.Int).Neg(q[k])
	}
	return q
}

// trimmed returns p without leading zeros.
func (p dense) trimmed() dense {
	for len(p) > 0 && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	return p
}

// rootBits returns an e such that every complex root is less than 2^e in modulus, by Fujiwara's bound.
func (p dense) rootBits() int {
	p = p.trimmed()
	n, bits := len(p)-1, math.MinInt32
	for k := range n {
		if p[k].Sign() != 0 {
			bits = max(bits, 2+(p[k].BitLen()-p[n].BitLen()+1)/(n-k))
		}
	}
	return bits
}

func (p dense) signChanges() (count int) {
	last := 0
	for _, c := range p {
		if sign := c.Sign(); sign != 0 {
			if sign == -last {
				count++
			}
			last = sign
		}
	}
	return count
}

// realRoots returns the real roots of p in ascending order. Roots that lie within 2^−resolution of each other and
// of the real axis count as one real root. The zero polynomial gives none.
//
// The roots are separated exactly, by Descartes' rule of signs. The substitution y = (a + bt)/(1 + t) turns the roots
// between a and b into the positive roots of a polynomial in t. If its coefficients never change sign there is no
// root, if they do once there is one, and otherwise the interval is halved.
func (p dense) realRoots(resolution int) []float64 {
	p = p.trimmed()
	if len(p) < 2 {
		return nil
	}
	roots := p.mirrored().positiveRoots(resolution)
	slices.Reverse(roots)
	for i := range roots {
		roots[i] = -roots[i]
	}
	if p[0].Sign() == 0 {
		roots = append(roots, 0)
	}
	return append(roots, p.positiveRoots(resolution)...)
}

func (p dense) positiveRoots(resolution int) (roots []float64) {
	switch p.signChanges() {
	case 0:
		return nil
	case 1:
		return []float64{p.onlyPositiveRoot()}
	}
	// search looks from a to a + 2^exp.
	var search func(q dense, a float64, exp int)
	search = func(q dense, a float64, exp int) {
		middle := a + math.Ldexp(1, exp-1)
		switch changes := q.signChanges(); {
		case changes == 0:
		case changes == 1:
			roots = append(roots, a+math.Ldexp(1/(1+1/q.onlyPositiveRoot()), exp))
		case exp <= -resolution:
			roots = append(roots, middle)
		default:
			search(q.reversed().plusOne().scaled(1).reversed(), a, exp-1)
			upper := q.plusOne().scaled(1)
			if upper[0].Sign() == 0 {
				roots = append(roots, middle)
			}
			search(upper, middle, exp-1)
		}
	}
	exp := p.rootBits()
	search(p.scaled(exp).reversed().plusOne().reversed(), 0, exp)
	return roots
}

// onlyPositiveRoot solves a polynomial with one change of sign. The root is where two sums of positive terms
// balance, so nothing cancels, and floating point finds it to full precision.
func (p dense) onlyPositiveRoot() float64 {
	p = p.trimmed()
	upperSign := p[len(p)-1].Sign()
	// The root is within a factor of 8 of 2^exp, where the largest terms of the two sums are equal.
	exp := math.MinInt32
	for i, low := range p {
		if low.Sign() != -upperSign {
			continue
		}
		overtaken := math.MaxInt32
		for j := i + 1; j < len(p); j++ {
			if p[j].Sign() == upperSign {
				overtaken = min(overtaken, (low.BitLen()-p[j].BitLen())/(j-i))
			}
		}
		exp = max(exp, overtaken)
	}
	largest := math.MinInt32
	for k, c := range p {
		if c.Sign() != 0 {
			largest = max(largest, c.BitLen()+k*exp)
		}
	}
	floats := make([]float64, len(p))
	for k, c := range p {
		floats[k] = float64(upperSign) * dyadic{c, largest - k*exp}.float()
	}
	low, high := 1.0/16, 16.0
	for middle := 1.0; low < middle && middle < high; middle = (low + high) / 2 {
		value := 0.0
		for _, c := range slices.Backward(floats) {
			value = value*middle + c
		}
		if value > 0 {
			high = middle
		} else {
			low = middle
		}
	}
	return math.Ldexp(low, exp)
}
