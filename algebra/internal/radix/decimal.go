package radix

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"

	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/internal/zp"
)

// A number changes base as Σ limbᵢ·fromⁱ, computed in the new base, so that no division is needed. Short numbers
// take the powers from a table, and each new limb is then one dot product. Long ones are converted by halves.

const (
	tableLength = 256 // limbs; the table then has 130 KB
	keptWeights = 3   // enough for 18,000 digits; longer numbers find the further ones each time
	limbDigits  = 9
	wordDigits  = 19
	// Up to this many digits, Horner's scheme on words reads a number sooner than the table does.
	mostForHorner = 12 * wordDigits
)

// A converter changes numbers to another base.
type converter struct {
	to base
	// columns[j] holds limb j of the powers of the old base, from the first that is long enough to have one.
	columns [][]uint32
	// weights[k] is the old base to the power tableLength·2ᵏ.
	weights [keptWeights][]uint32
}

var (
	toDecimal = sync.OnceValue(func() *converter { return newConverter(binary, decimal) })
	toBinary  = sync.OnceValue(func() *converter { return newConverter(decimal, binary) })
)

func newConverter(from, to base) *converter {
	c := &converter{to: to}
	power := []uint32{1}
	for i := range tableLength {
		for len(c.columns) < len(power) {
			c.columns = append(c.columns, make([]uint32, 0, tableLength-i))
		}
		carry := uint64(0)
		for j, limb := range power {
			c.columns[j] = append(c.columns[j], limb)
			carry += uint64(limb) * uint64(from)
			power[j], carry = uint32(carry%uint64(to)), carry/uint64(to)
		}
		for ; carry > 0; carry /= uint64(to) {
			power = append(power, uint32(carry%uint64(to)))
		}
	}
	c.weights[0] = power
	for k := 1; k < keptWeights; k++ {
		c.weights[k] = to.mulAdd(c.weights[k-1], c.weights[k-1], nil)
	}
	return c
}

// convert returns limbs in the new base. It may use the room in spare.
func (c *converter) convert(spare, limbs []uint32) []uint32 {
	if len(limbs) <= tableLength {
		return c.byTable(spare[:0], limbs)
	}
	var parts [][]uint32
	for start := 0; start < len(limbs); start += tableLength {
		part := limbs[start:min(len(limbs), start+tableLength)]
		parts = append(parts, c.byTable(make([]uint32, 0, len(c.weights[0])), part))
	}
	var weight []uint32
	for round := 0; len(parts) > 1; round++ {
		if round < keptWeights {
			weight = c.weights[round]
		} else {
			weight = c.to.mulAdd(weight, weight, nil)
		}
		for i := 0; i < len(parts); i += 2 {
			parts[i/2] = parts[i]
			if i+1 < len(parts) {
				parts[i/2] = c.to.mulAdd(parts[i+1], weight, parts[i])
			}
		}
		parts = parts[:(len(parts)+1)/2]
	}
	return parts[0]
}

func (c *converter) byTable(out, limbs []uint32) []uint32 {
	var limb uint32
	var carry uint64
	for _, column := range c.columns {
		first := tableLength - len(column)
		if first >= len(limbs) {
			break
		}
		high, low := kernel.Dot(limbs[first:], column)
		limb, carry = c.to.splitOff(high, low+carry)
		out = append(out, limb)
	}
	for carry > 0 {
		limb, carry = c.to.splitOff(0, carry)
		out = append(out, limb)
	}
	return zp.Trim(out)
}

// AppendDecimal appends the digits of a number that is not 0.
func AppendDecimal(text []byte, words []big.Word) []byte {
	// Scratch on the stack must be cleared, so it comes in two sizes.
	if len(words) <= 7 {
		var in, out [16]uint32
		return appendDigits(text, toDecimal().convert(out[:], AppendLimbs(in[:0], words)))
	}
	var in, out [tableLength + 4]uint32
	return appendDigits(text, toDecimal().convert(out[:], AppendLimbs(in[:0], words)))
}

func appendDigits(text []byte, limbs []uint32) []byte {
	top := len(limbs) - 1
	text = AppendWord(text, uint64(limbs[top]))
	end := len(text) + limbDigits*top
	text = slices.Grow(text, limbDigits*top)[:end]
	for i, limb := range limbs[:top] {
		nine, first := text[end-limbDigits*(i+1):], uint64(limb)*1441151881>>57 // limb/10⁸
		nine[0] = '0' + byte(first)
		Store(nine[1:], spread(uint64(limb)-first*1e8)|zeros)
	}
	return text
}

// Parse returns the number written by digits. Its last words may be 0.
func Parse(digits string) []big.Word {
	if len(digits) <= mostForHorner {
		return parseByHorner(digits)
	}
	limbs := make([]uint32, (len(digits)+limbDigits-1)/limbDigits)
	for i := range limbs {
		end := len(digits) - i*limbDigits
		limbs[i] = uint32(ParseWord(digits[max(0, end-limbDigits):end]))
	}
	return toWords(toBinary().convert(make([]uint32, tableLength), limbs))
}

func parseByHorner(digits string) []big.Word {
	head := len(digits) % wordDigits
	words := make([]big.Word, len(digits)/wordDigits+1)
	words[0] = big.Word(ParseWord(digits[:head]))
	for n := 1; n < len(words); n++ {
		carry := ParseWord(digits[head+(n-1)*wordDigits:][:wordDigits])
		for i, word := range words[:n] {
			high, low := bits.Mul64(uint64(word), 1e19)
			low, over := bits.Add64(low, carry, 0)
			words[i], carry = big.Word(low), high+over
		}
		words[n] = big.Word(carry)
	}
	return words
}
