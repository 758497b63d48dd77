package arith

import "math"

// Binomial returns n choose k for whole numbers 0 ≤ k ≤ n, or +Inf if that is past the range of a float.
// A large result is rounded, so it serves only to estimate sizes.
func Binomial(n, k float64) float64 {
	result := 1.0
	for i := 1.0; i <= min(k, n-k) && !math.IsInf(result, 1); i++ {
		result *= (n - i + 1) / i
	}
	return math.Round(result)
}
