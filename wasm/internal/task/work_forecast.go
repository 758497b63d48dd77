package task

import (
	"math"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/solve"
)

// A task that can be slow within the limits forecasts its time before it starts, so that the user can be told.
// Each forecast counts the operations of the general algorithm, and its constants are fitted to the timings in
// docs/engine.md. It is right to within a few times on dense input, and does not see every shortcut of the engine.

// seconds are those of WebAssembly on a desktop computer.
type seconds = float64

const (
	nanosecond seconds = 1e-9
	// longWait is minutes on a phone.
	longWait seconds = 30
)

// foresee tells the watcher if the work that is about to start may take minutes.
func (j *job) foresee(forecast seconds) {
	if forecast >= longWait && j.watcher.Long != nil {
		j.watcher.Long()
	}
}

// limbs is the length of a number in the engine's units, and so also how many primes it takes to find it.
func limbs(bits float64) float64 { return math.Ceil(max(bits, 1) / 30) }

// printingTime is mostly that of bringing each fraction to lowest terms, if there are any.
func printingTime(size poly.Size, hasFractions bool) seconds {
	each := 0.2 * nanosecond
	if hasFractions {
		each = 10 * nanosecond
	}
	return size.Terms * math.Pow(limbs(size.Bits), 2) * each
}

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
	lowest := p.Valuation(x)
	var step integer.Int
	for _, e := range p.Exponents(x) {
		step = integer.GCD(step, integer.New(int64(int(e)-lowest)))
		if step.IsOne() {
			break
		}
	}
	common, _ := step.Int64()
	if common == 0 {
		return math.Inf(1) // x is only a factor
	}
	return float64(p.Degree(x)-lowest) / float64(common)
}

// rootsTime is that of isolating all the roots of a polynomial of degree n.
func rootsTime(n float64) seconds { return n * n * max(1, n/1000) * 8000 * nanosecond }

// resultantTime is that of Euclid's algorithm on degrees m and n, for each term of the result and each prime.
func (j *job) resultantTime(size poly.Size, m, n int) seconds {
	high, low := float64(max(m, n, 0)), float64(max(min(m, n), 0))
	perImage := 2*low*low + 250*low + (high-low)*min(low, 500)
	if j.f.Len() <= 2 && j.g.Len() <= 2 {
		perImage = low // The remainders of binomials are binomials.
	}
	parameters := max(1, len(numbers.Vars(j.f, j.g))-1)
	return size.Terms*limbs(size.Bits)*perImage*float64(parameters)*0.7*nanosecond + printingTime(size, false)
}

// identityTime is that of Bézout's identity, whose coefficients are as long as a resultant, and are fractions.
func (j *job) identityTime(size poly.Size) seconds {
	if j.numbers.Kind() == numbers.Modular {
		return 0
	}
	return size.Terms*size.Terms*limbs(size.Bits)*nanosecond + printingTime(size, true)
}

// minorsTime is that of all the minors of f and g, given the size of their resultant.
func (j *job) minorsTime(size poly.Size) seconds {
	levels, length := float64(min(j.f.Degree(j.x), j.g.Degree(j.x))+1), limbs(size.Bits)
	return levels * levels / 2 * size.Terms * length * (200 + length + 2*size.Terms) * nanosecond
}

// divisionTime is that of a product of g with a quotient of the given size, whose terms are divided by pivot.
func (j *job) divisionTime(size poly.Size, pivot poly.Poly) seconds {
	products := size.Terms * limbs(size.Bits) * float64(j.g.Len()) * limbs(float64(j.g.BitLen()))
	hasFractions := pivot.Numerator().BitLen() > 1 && j.numbers.Kind() != numbers.Modular
	return products*0.1*nanosecond + printingTime(size, hasFractions)
}

// systemTime grows with the cube of the number of solutions, and with the length of their minimal polynomials'
// coefficients. Equations with few terms take far less, and those that leave a curve or more of solutions far more.
func (j *job) systemTime(equations []poly.Poly, unknowns int) seconds {
	solutions := solve.Bound(j.numbers, equations, max(unknowns, 1))
	var terms, bitsPerSolution float64
	for _, p := range equations {
		terms += float64(p.Len())
		bitsPerSolution += float64(p.BitLen()+2) / float64(max(1, p.TotalDegree()))
	}
	isolating := rootsTime(solutions)
	if len(equations) < unknowns {
		solutions *= solutions
		isolating = 0
	}
	density := min(1, terms/max(1, solutions))
	return isolating + math.Pow(solutions, 3)*float64(unknowns)*bitsPerSolution*density*70*nanosecond
}
