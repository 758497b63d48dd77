package roots

import (
	"math"
	"math/big"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/ball"
)

// A disc is the set of complex numbers within radius·2^exp of (re + i·im)·2^exp. Discs are immutable, and
// the result of an operation holds its value for every choice of points in the operands.
//
// Unlike a [ball.Ball], a disc has a floating point, since the roots of one polynomial may be of any sizes.
type disc struct {
	re, im, radius *big.Int
	exp            int
}

// logOfZero is below every true logarithm, with room to add to it.
const logOfZero = math.MinInt32 / 2

var zero, one, three = new(big.Int), big.NewInt(1), big.NewInt(3)

// point returns the disc of radius 0 nearest to z·2^exp.
func point(z complex128, exp int) disc {
	const bits = 60 // more than a float64 has, and fewer than an int64
	_, e := math.Frexp(max(math.Abs(real(z)), math.Abs(imag(z))))
	part := func(v float64) *big.Int { return big.NewInt(int64(math.Ldexp(v, bits-e))) }
	return disc{part(real(z)), part(imag(z)), zero, exp + e - bits}
}

// float returns z and exp such that the centre is about z·2^exp, and z is 0 or near 1 in size.
func (d disc) float() (z complex128, exp int) {
	bits := max(d.re.BitLen(), d.im.BitLen())
	return complex(ball.Float(d.re, -bits), ball.Float(d.im, -bits)), d.exp + bits
}

// log returns the k with 2^(k−1) ≤ |v|·2^exp < 2^k.
func (d disc) log(v *big.Int) int {
	if v.Sign() == 0 {
		return logOfZero
	}
	return v.BitLen() + d.exp
}

// size returns a k with 2^(k−1) ≤ |centre| < 2^(k+1).
func (d disc) size() int { return max(d.log(d.re), d.log(d.im)) }

// width returns a k with radius < 2^k.
func (d disc) width() int { return d.log(d.radius) }

// accuracy returns about how many leading bits all the points of d share.
func (d disc) accuracy() int { return d.size() - d.width() }

func (d disc) centre() disc { return disc{d.re, d.im, zero, d.exp} }

func (d disc) conjugate() disc { return disc{d.re, new(big.Int).Neg(d.im), d.radius, d.exp} }

// mayHoldZero is true if d holds 0, and false if its centre is more than 1.5 radii from 0.
func (d disc) mayHoldZero() bool { return d.re.CmpAbs(d.radius) <= 0 && d.im.CmpAbs(d.radius) <= 0 }

// at returns d in units of 2^exp.
func (d disc) at(exp int) disc {
	if exp == d.exp {
		return d
	}
	out := disc{new(big.Int).Set(d.re), new(big.Int).Set(d.im), new(big.Int).Set(d.radius), d.exp}
	out.rescale(exp)
	return out
}

// rescale is [disc.at] in place.
func (d *disc) rescale(exp int) {
	for _, v := range [...]*big.Int{d.re, d.im, d.radius} {
		if exp <= d.exp {
			v.Lsh(v, uint(d.exp-exp))
		} else {
			v.Rsh(v, uint(exp-d.exp))
		}
	}
	if exp > d.exp {
		d.radius.Add(d.radius, three) // √2 for the centre and 1 for the radius itself
	}
	d.exp = exp
}

func (d disc) minus(e disc) disc {
	d, e = d.at(min(d.exp, e.exp)), e.at(min(d.exp, e.exp))
	return disc{new(big.Int).Sub(d.re, e.re), new(big.Int).Sub(d.im, e.im), new(big.Int).Add(d.radius, e.radius), d.exp}
}

// over returns d/e to the given number of bits, and false if e comes too near to 0.
func (d disc) over(e disc, bits int) (disc, bool) {
	if e.accuracy() < 3 {
		return disc{}, false
	}
	mul := func(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
	norm, re, im := mul(e.re, e.re), mul(d.re, e.re), mul(d.im, e.re)
	norm.Add(norm, mul(e.im, e.im))
	re.Add(re, mul(d.im, e.im))
	im.Sub(im, mul(d.re, e.im))
	up := max(0, bits+norm.BitLen()-max(re.BitLen(), im.BitLen()))
	q := disc{re.Quo(re.Lsh(re, uint(up)), norm), im.Quo(im.Lsh(im, uint(up)), norm), zero, d.exp - e.exp - up}

	// With r and s the radii, the error is at most (r + s·|d/e|)/(|e| − s), and rounding adds √2 units.
	top := max(d.width(), e.width()+d.size()-e.size()+2) + 1
	q.radius = new(big.Int).Lsh(three, uint(max(0, top-(e.size()-2)-q.exp)))
	return q, true
}

// evaluate returns the values on z of a polynomial, by Horner's scheme rounded to the given number of bits.
func evaluate(coeffs []integer.Int, z disc, bits int) disc {
	sum := disc{new(big.Int), new(big.Int), new(big.Int), 0}
	var a, b, c, reach big.Int
	reach.Add(z.modulus(&a, &b), z.radius)
	for k := len(coeffs) - 1; k >= 0; k-- {
		sum.radius.Set(a.Mul(sum.radius, &reach))
		if z.radius.Sign() != 0 {
			sum.radius.Add(sum.radius, c.Mul(sum.modulus(&a, &b), z.radius))
		}
		c.Sub(a.Mul(sum.re, z.re), b.Mul(sum.im, z.im))
		sum.im.Add(a.Mul(sum.re, z.im), b.Mul(sum.im, z.re))
		sum.re.Set(&c)
		sum.exp += z.exp

		top := max(sum.size(), sum.width())
		if !coeffs[k].IsZero() {
			top = max(top, coeffs[k].BitLen())
		}
		if top == logOfZero {
			continue
		}
		sum.rescale(top - bits)
		if sum.exp <= 0 {
			sum.re.Add(sum.re, a.Lsh(coeffs[k].Big(), uint(-sum.exp)))
		} else {
			sum.re.Add(sum.re, a.Rsh(coeffs[k].Big(), uint(sum.exp)))
			sum.radius.Add(sum.radius, three)
		}
	}
	return sum
}

// modulus returns an upper bound on |re + i·im|, at most an eighth too large. It overwrites its arguments.
func (d disc) modulus(long, short *big.Int) *big.Int {
	if long.Abs(d.re).Cmp(short.Abs(d.im)) < 0 {
		long, short = short, long
	}
	return long.Add(long, short.Rsh(short.Add(short, one), 1))
}
