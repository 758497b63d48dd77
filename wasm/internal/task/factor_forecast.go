package task

import (
	"math"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// factoringTime is that of factoring p, and over the real or complex numbers of finding its roots too.
func (j *job) factoringTime(p poly.Poly) seconds {
	if p.Len() < 2 {
		return 0
	}
	// The engine factors in the variable of least degree.
	n := math.Inf(1)
	for _, x := range numbers.Vars(p) {
		n = min(n, essentialDegree(p, x))
	}
	if math.IsInf(n, 1) {
		return 0
	}
	n *= float64(j.numbers.Degree())
	// Nearly all the time goes into factoring modulo a prime, which takes about 1.5 seconds at degree 2000.
	modular := 1.5 * math.Pow(n/2000, 2.5)
	switch kind := j.numbers.Kind(); {
	case kind == numbers.Modular:
		bits := float64(j.numbers.Modulus().BitLen())
		return math.Pow(limbs(bits), 2) * (3.4*modular + bits*n*n*1.7*nanosecond)
	case kind != numbers.Rational && len(numbers.Vars(p)) == 1:
		return modular + rootsTime(n)
	}
	return modular + math.Pow(n*limbs(float64(p.BitLen())), 2)*0.1*nanosecond
}

// typedFactoringTime is that of factoring f. Where powers were typed, only their bases count, since the engine first
// takes out repeated factors.
func (j *job) typedFactoringTime() seconds {
	forecast := j.factoringTime(j.f)
	if forecast < longWait || !isFactored(j.typed[0]) {
		return forecast
	}
	return j.factoringTime(poly.Product(j.typed[0].Factors(j.x)...))
}

// essentialDegree is the degree of p without its factor xᵏ, and with x for any power of it that is all that occurs.
func essentialDegree(p poly.Poly, x string) float64 {
	p = p.Shift(x, -p.Valuation(x))
	step := arith.CommonStep(p.Exponents(x))
	if step == 0 {
		return math.Inf(1) // x is only a factor
	}
	return float64(p.Degree(x) / step)
}
