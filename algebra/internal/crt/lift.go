package crt

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/limb"
	"eliminant/algebra/internal/zp"
)

// Margin is how many bits a modulus must have beyond those of the integers to be lifted.
const Margin = 2

// A table costs as much to make as to use on some twenty numbers, so its most primes grow with the vector's length.
const leastTable, mostTable = 32, 512

// More residues than this are lifted in parts, which bounds the scratch.
const mostAtOnce = 1 << 21

// Lift returns integers with the given image in each field, which come from [zp.Nth]. Wherever such an integer
// exists within a quarter of the product of the primes, it is the one returned. The images are left unchanged.
func Lift(fields []*zp.Field, images [][]uint32) []integer.Int {
	switch n := len(images[0]); {
	case len(fields) <= 2:
		return liftToWords(fields, images)
	case n > 1 && n*len(fields) > mostAtOnce:
		var halves [2][][]uint32
		for _, image := range images {
			halves[0], halves[1] = append(halves[0], image[:n/2]), append(halves[1], image[n/2:])
		}
		return append(Lift(fields, halves[0]), Lift(fields, halves[1])...)
	case len(fields) <= min(leastTable+4*n, mostTable):
		return liftByTable(fields, images)
	}
	return liftByHalves(fields, images)
}

// Modulus returns the product of the fields' primes.
func Modulus(fields []*zp.Field) integer.Int {
	if len(fields) == 1 {
		return integer.New(int64(fields[0].P))
	}
	return Modulus(fields[:len(fields)/2]).Mul(Modulus(fields[len(fields)/2:]))
}

func liftToWords(fields []*zp.Field, images [][]uint32) []integer.Int {
	ints := make([]integer.Int, len(images[0]))
	if len(fields) == 1 {
		for i, r := range images[0] {
			ints[i] = integer.New(fields[0].Symmetric(r))
		}
		return ints
	}
	upper := slices.Clone(images[1])
	zp.MixedRadix(fields, [][]uint32{images[0], upper})
	for i, r := range images[0] {
		ints[i] = integer.New(int64(r) + int64(fields[0].P)*fields[1].Symmetric(upper[i]))
	}
	return ints
}

// liftByTable uses Lagrange's formula x = Σ yᵢ·M/pᵢ − t·M, where M is the modulus and yᵢ is the image of x/(M/pᵢ).
// As x/M is small, t is the integer nearest Σ yᵢ/pᵢ, and a fixed-point sum finds it.
func liftByTable(fields []*zp.Field, images [][]uint32) []integer.Int {
	k := len(fields)
	modulus := append(limb.Append(nil, Modulus(fields), kernel.Bits), make([]int64, k)...)[:k]
	table := make([]uint32, k*k) // limb j of M/pᵢ is at j·k + i
	scaled, reciprocals := make([][]uint32, k), make([]uint32, k)
	for i, f := range fields {
		p := int64(f.P)
		var rest, cofactor int64
		for j := k - 1; j >= 0; j-- {
			rest = rest<<kernel.Bits + modulus[j]
			digit := rest / p
			table[j*k+i], rest, cofactor = uint32(digit), rest-digit*p, (cofactor<<kernel.Bits+digit)%p
		}
		scaled[i], reciprocals[i] = make([]uint32, len(images[i])), uint32(1<<(kernel.Bits+zp.PrimeBits)/p)
		f.Scale(scaled[i], images[i], f.Inv(uint32(cofactor)))
	}
	var store limb.Store
	ints, y, sums := make([]integer.Int, len(images[0])), make([]uint32, k), make([]int64, k)
	for n := range ints {
		for i, image := range scaled {
			y[i] = image[n]
		}
		high, low := kernel.Dot(y, reciprocals)
		if high|low == 0 {
			continue
		}
		t, carry := int64(high+1<<(zp.PrimeBits-1))>>zp.PrimeBits, uint64(0)
		for j := range k - 1 {
			high, low = kernel.Dot(y, table[j*k:])
			sums[j], carry = int64(low+carry)-t*modulus[j], high
		}
		sums[k-1] = int64(carry) - t*modulus[k-1]
		ints[n] = store.Join(sums, kernel.Bits)
	}
	return ints
}

// liftByHalves lifts x = low + M·high, with M the modulus of the first half of the fields.
func liftByHalves(fields []*zp.Field, images [][]uint32) []integer.Int {
	half := len(fields) / 2
	low, modulus := Lift(fields[:half], images[:half]), Modulus(fields[:half])
	n, known := len(low), NewVector(append(low, modulus))
	rest := make([][]uint32, len(fields)-half)
	for i, f := range fields[half:] {
		image := known.Mod(f)
		rest[i] = image[:n]
		f.AddMul(rest[i], images[half+i], f.P-1)
		f.Scale(rest[i], rest[i], f.Neg(f.Inv(image[n])))
	}
	ints := Lift(fields[half:], rest)
	for i, high := range ints {
		ints[i] = low[i].Add(modulus.Mul(high))
	}
	return ints
}
