package ball

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"eliminant/algebra/integer"
)

// Float returns v·2^exp to within a unit in the last place.
func Float(v *big.Int, exp int) float64 {
	const kept = 62 // bits, which fit an int64
	if drop := v.BitLen() - kept; drop > 0 {
		v, exp = new(big.Int).Rsh(v, uint(drop)), exp+drop
	}
	return math.Ldexp(float64(v.Int64()), exp)
}

// BitsFor returns the accuracy with which [Decimal] is off by less than a unit in the last of so many digits.
// A digit is worth less than 10/3 bits.
func BitsFor(digits int) int { return digits*10/3 + 6 }

// Decimal writes v·2^exp rounded to the given number of significant digits.
func Decimal(v *big.Int, exp, digits int) string {
	if v.Sign() == 0 {
		return "0"
	}
	sign := ""
	if v.Sign() < 0 {
		sign = "-"
	}
	// The first digit stands for 10^lead. The guess is never too high.
	lead := int(math.Floor(float64(v.BitLen()-1+exp)*(math.Ln2/math.Ln10))) - 1
	text := rounded(v, exp, digits-1-lead)
	for len(text) > digits {
		lead++
		text = rounded(v, exp, digits-1-lead)
	}
	const mostZeros = 5 // before the first digit; a smaller number takes an exponent
	suffix := ""
	switch {
	case lead < -mostZeros || lead >= digits:
		suffix, lead = "e"+strconv.Itoa(lead), 0
	case lead < 0:
		text, lead = strings.Repeat("0", -lead)+text, 0
	}
	return sign + strings.TrimSuffix(text[:lead+1]+"."+text[lead+1:], ".") + suffix
}

// rounded writes the integer nearest to |v|·2^twos·10^tens.
func rounded(v *big.Int, twos, tens int) string {
	two, ten := integer.New(2), integer.New(10)
	num := integer.FromBig(v).Abs().Mul(two.Pow(max(twos, 0))).Mul(ten.Pow(max(tens, 0)))
	den := two.Pow(max(-twos, 0)).Mul(ten.Pow(max(-tens, 0)))
	return num.Mul(two).Add(den).Quo(den.Mul(two)).String()
}
