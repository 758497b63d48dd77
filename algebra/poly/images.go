package poly

import (
	"math"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
)

// Large dense products and quotients are found from their images modulo primes. Numbering the monomials of a box
// turns a polynomial into one in a single variable (Kronecker's substitution), which transforms multiply.

// All images together have at most this many entries, or 160 MB.
const mostImageEntries = 40 << 20

// An image takes about as long for each entry as this many products of limbs.
const imageWork = 100

// imagesCost is the time of a product with so many terms of so many bits. The part that goes to taking long
// coefficients to their images and back is given apart.
func (f *frame) imagesCost(bits int, terms float64) (convolving, remaindering float64) {
	length, primes := volume(f.degrees), float64((bits+crt.Margin)/zp.PrimeBits+1)
	if length > zp.MaxLength || length*primes > mostImageEntries {
		return math.Inf(1), 0
	}
	// One in ten of the candidates is a prime with transforms of this length. Further primes need three transforms.
	quick := min(primes, (1<<zp.PrimeBits)/length/15)
	transforms := (3*primes - 2*quick) * float64(zp.TransformCost(int(length)))
	return transforms + primes*(10*length+70*terms), 2 * terms * primes * primes
}

// A flattened polynomial is the result of Kronecker's substitution.
type flattened struct {
	cells  []int
	coeffs *crt.Vector
}

func (b box) flatten(t terms) flattened { return flattened{b.number(t.exps), crt.NewVector(t.coeffs)} }

// mod returns the image of l, which may end in zeros.
func (l flattened) mod(f *zp.Field) []uint32 {
	image := make([]uint32, l.cells[0]+1)
	for i, c := range l.coeffs.Mod(f) {
		image[l.cells[i]] = c
	}
	return image
}

// terms undoes Kronecker's substitution.
func (b box) terms(dense []integer.Int) terms {
	count := 0
	for _, c := range dense {
		if !c.IsZero() {
			count++
		}
	}
	t, one := b.room(count), make([]uint64, b.words)
	for cell := len(dense) - 1; cell >= 0; cell-- {
		if !dense[cell].IsZero() {
			b.place(t.add(one, dense[cell]), cell)
		}
	}
	return t
}

func (f *frame) mulByImages(a, b terms, bits int) terms {
	whole := newBox(f.layout, f.degrees, len(f.vars))
	flatA, flatB := whole.flatten(a), flattened{}
	square := len(a.coeffs) == len(b.coeffs) && &a.coeffs[0] == &b.coeffs[0] && slices.Equal(a.exps, b.exps)
	if !square {
		flatB = whole.flatten(b)
	}
	fields := zp.FirstFields(bits + crt.Margin)
	images := make([][]uint32, len(fields))
	var work meter
	for i, field := range fields {
		work.add(imageWork*whole.cells, i, len(fields))
		x := flatA.mod(field)
		y := x
		if !square {
			y = flatB.mod(field)
		}
		images[i] = field.Convolve(x, y)
	}
	return whole.terms(crt.Lift(fields, images))
}

// byImages guesses the quotient from its images, and checks it by the images of a product in further fields.
// It gives up if the quotient seems to need more than mostBits.
func (d *division) byImages(mostBits int) (terms, verdict) {
	whole := newBox(d.layout, d.degrees, len(d.vars))
	dividend, divisor := whole.flatten(d.dividend), whole.flatten(d.divisor)
	length := dividend.cells[0] - divisor.cells[0] + 1
	lifter := crt.Lifter{LeastBits: measure(d.dividend.coeffs).bits - measure(d.divisor.coeffs).sumBits}
	verified := map[*zp.Field]bool{} // where the quotient's image times the divisor's is the dividend's
	var work meter
	for i, field := range zp.FirstFields(mostBits) {
		work.add(imageWork*whole.cells, i, 0)
		a, b := zp.Trim(dividend.mod(field)), zp.Trim(divisor.mod(field))
		if b.Degree() != divisor.cells[0] {
			continue
		}
		quotient, remainder := field.QuoRem(a, b)
		if len(remainder) > 0 {
			return terms{}, inexact
		}
		image := make([]uint32, max(length, 1))
		copy(image, quotient)
		verified[field] = true
		if dense, ok := lifter.Add(field, image); ok {
			if quotient := whole.terms(dense); d.check(whole, quotient, divisor, dividend, verified) {
				return quotient, exact
			}
		}
	}
	return terms{}, undecided
}

// check reports whether quotient times the divisor is the dividend, modulo more than their difference could be.
func (d *division) check(whole box, quotient terms, divisor, dividend flattened, verified map[*zp.Field]bool) bool {
	// Any other degrees would let monomials of the product share a cell.
	if !slices.Equal(d.degreesOf(quotient.exps, len(d.vars)), d.quotient.degrees) || len(quotient.coeffs) == 0 {
		return false
	}
	guess := whole.flatten(quotient)
	bits := max(productBits(measure(quotient.coeffs), measure(d.divisor.coeffs)), measure(d.dividend.coeffs).bits)
	for _, field := range zp.FirstFields(bits + 1) {
		if !verified[field] && !slices.Equal(field.Convolve(guess.mod(field), divisor.mod(field)), dividend.mod(field)) {
			return false
		}
	}
	return true
}
