package finite

import (
	"math/big"
	"math/bits"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/zp"
)

// A residueSystem is enough small primes to hold any coefficient of a long product, before it is reduced modulo p.
type residueSystem struct {
	primes []*zp.Field
	// weights are the values modulo p of the mixed-radix digits, laid out for [wide.dot]. Each is over Montgomery's R,
	// of which a product has one too many, and times the B² by which that function divides.
	weights spread
}

// productBits bounds a sum of as many products as two of the longest transforms have.
func (k *wide) productBits() int { return 2*k.M.BitLen() + bits.Len(zp.MaxLength) }

func (k *wide) newResidueSystem() *residueSystem {
	n := len(k.p)
	r := &residueSystem{zp.FirstFields(k.productBits()), make(spread, n)}
	weight, _ := k.Inverse(integer.FromBig(new(big.Int).Lsh(big.NewInt(1), uint(n-1)*kernel.Bits)))
	for _, field := range r.primes {
		for j, limb := range appendLimbs(nil, weight, n) {
			r.weights[j] = append(r.weights[j], limb)
		}
		weight = k.Residue(weight.Mul(integer.New(int64(field.P))))
	}
	return r
}

// transformsWin reports whether transforms beat dot products, for a product of a words with b words.
func (k *wide) transformsWin(a, b int) bool {
	n, primes := len(k.p), k.productBits()/kernel.Bits+1
	length := (a + b) / n
	conversions := length * (4*n + primes)
	return 4*length < zp.MaxLength && primes*(zp.TransformCost(length)+conversions) < a*b
}

// cyclicProducts is [zp.Field.CyclicProducts] modulo p, with each result apart. It works modulo each small prime. A
// coefficient is then one dot product of its digits with their weights.
func (k *wide) cyclicProducts(rows, columns [][]words, length int) []words {
	if k.residues == nil {
		k.residues = k.newResidueSystem()
	}
	n, primes := len(k.p), k.residues.primes
	rowImages, columnImages := k.images(rows), k.images(columns)
	digits := make([][]uint32, len(primes))
	for d, field := range primes {
		digits[d] = field.CyclicProducts(rowImages(field), columnImages(field), length)
	}
	zp.MixedRadix(primes, digits)
	results, gathered := make([]words, len(rows)*len(columns)), make(words, len(primes))
	for r := range results {
		result := make(words, length*n)
		for i := range length {
			for d, digit := range digits {
				gathered[d] = digit[r*length+i]
			}
			k.dot(result[i*n:], gathered, k.residues.weights, 0)
		}
		results[r] = k.trim(result)
	}
	return results
}

// images returns a function that reduces the coefficients of a matrix of polynomials modulo a small prime.
func (k *wide) images(m [][]words) func(field *zp.Field) [][]words {
	var limbs [][]words // of each entry, place by place
	for _, row := range m {
		for _, entry := range row {
			places := make([]words, len(k.p))
			for j := range places {
				places[j] = make(words, len(entry)/len(k.p))
				for i := range places[j] {
					places[j][i] = entry[i*len(k.p)+j]
				}
			}
			limbs = append(limbs, places)
		}
	}
	return func(field *zp.Field) [][]words {
		weights, reduced := field.Powers(field.FromInt(zp.Limit), len(k.p)), make([][]words, len(m))
		for e, places := range limbs {
			image := make(words, len(places[0]))
			for j, place := range places {
				field.AddMul(image, place, weights[j])
			}
			row := e / len(m[0])
			reduced[row] = append(reduced[row], image)
		}
		return reduced
	}
}

// divideByBlocks finds a quotient so many coefficients at a time. Each block is the top of the product of the top of
// what is left and of the quotient of a power of x by b. That is a division of half the size.
func (k *wide) divideByBlocks(a, b words, block int) (quotient, remainder words) {
	n := len(k.p)
	low := len(b) - n
	inverse, _ := k.QuoRem(append(make(words, 2*(block-1)*n), k.one...), b[len(b)-block*n:])
	quotient, a = make(words, len(a)-low), append(words(nil), a...)
	for len(a) > low {
		from := max(0, len(a)-low-block*n)
		part := k.Product(a[from+low:], inverse)[(block-1)*n:]
		copy(quotient[from:], part)
		a = k.trim(append(a[:from], k.remainder(a[from:], b, part)...))
	}
	return quotient, a
}

// remainder returns a − b·quotient, which is shorter than b, and so can be found modulo xᴺ − 1.
func (k *wide) remainder(a, b, quotient words) words {
	length := zp.CyclicLength(len(b) / len(k.p))
	return k.Difference(k.wrapped(a, length), k.cyclicProducts([][]words{{b}}, [][]words{{quotient}}, length)[0])
}

// wrapped returns a modulo xᴺ − 1, for a result with so many coefficients.
func (k *wide) wrapped(a words, length int) words {
	size := zp.CyclicLength(length) * len(k.p)
	if len(a) <= size {
		return a
	}
	return k.Sum(a[:size], k.wrapped(a[size:], length))
}
