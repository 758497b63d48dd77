package ideal

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/progress"
)

// spareBits is how much shorter than half the modulus a numerator and a denominator must be, to be believed.
const spareBits = 4

// A lifter gathers the images of some vectors of fractions. The zero value has no images.
type lifter struct {
	fields []*zp.Field
	images [][][]uint32 // of each vector, in each field
	next   int          // how many images the next attempt needs
}

func (l *lifter) add(f *zp.Field, vectors [][]uint32) {
	if l.images == nil {
		l.images = make([][][]uint32, len(vectors))
	}
	l.fields = append(l.fields, f)
	for i, vector := range vectors {
		l.images[i] = append(l.images[i], vector)
	}
}

// bits returns a k such that the product of the primes is at least 2ᵏ.
func (l *lifter) bits() int { return zp.PrimeBits * len(l.fields) }

// attempt returns each vector times its least common denominator, or false if the primes seem too few.
// Attempts are costly, so after one has failed it says false until there are an eighth as many images again.
func (l *lifter) attempt() ([][]integer.Int, bool) {
	if len(l.fields) < l.next {
		return nil, false
	}
	l.next = len(l.fields) + 1 + len(l.fields)/8
	modulus, vectors := crt.Modulus(l.fields), make([][]integer.Int, len(l.images))
	for i := len(vectors) - 1; i >= 0; i-- { // the last are the likeliest to fail
		progress.Report(0, 0)
		vector, _, ok := crt.Fractions(crt.Lift(l.fields, l.images[i]), modulus, modulus.BitLen()/2-spareBits)
		if !ok {
			return nil, false
		}
		vectors[i] = vector
	}
	return vectors, true
}
