package crt

import (
	"math"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/zp"
	"eliminant/internal/arith"
)

// Integers that are this many bits shorter than their modulus are unlikely to be so by chance.
const spareBits = 6

// So many entries are lifted first, as witnesses.
const witnessCount = 5

// A Lifter gathers the images of a vector of unknown size, and guesses when it has enough.
// The zero value has no images.
type Lifter struct {
	// LeastBits is how long the longest integer is known to be. It spares the attempts that would come too soon.
	LeastBits int

	fields []*zp.Field
	images [][]uint32
	// A few entries are lifted first, to show cheaply that the modulus is still too small.
	witnesses [][]uint32
	bits      float64 // of the modulus
	tooFew    int     // how many images fell short of LeastBits
	next      int     // how many images the next attempt needs
}

// Add takes the image in one more field. It returns the integers if they seem complete; they must then be checked.
// Once the modulus is large enough, the integers come within a quarter as many images again.
func (l *Lifter) Add(f *zp.Field, image []uint32) ([]integer.Int, bool) {
	l.fields, l.images = append(l.fields, f), append(l.images, image)
	sample := make([]uint32, min(len(image), witnessCount))
	for i := range sample {
		sample[i] = image[(2*i+1)*len(image)/(2*len(sample))]
	}
	l.witnesses = append(l.witnesses, sample)
	l.bits += math.Log2(float64(f.P))
	n := len(l.fields)
	if l.bits+1 < float64(l.LeastBits+spareBits) {
		l.tooFew = n
		return nil, false
	}
	if n < l.next {
		return nil, false
	}
	// Attempts are spaced ever more widely, so that together they cost only a few times the last.
	l.next = n + 1 + min(n/4, 2*(n-l.tooFew))
	most := Modulus(l.fields).BitLen() - spareBits
	// A short vector takes about as long to lift as its witnesses do.
	if len(image) > 3*witnessCount && arith.MostBits(Lift(l.fields, l.witnesses)) > most {
		return nil, false
	}
	ints := Lift(l.fields, l.images)
	return ints, arith.MostBits(ints) <= most
}
