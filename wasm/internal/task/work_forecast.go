package task

import (
	"math"

	"eliminant/algebra/poly"
)

// A task that can be slow within the limits forecasts its time before it starts, so that the user can be told.
// Each forecast is in the files of its task, and counts the operations of the general algorithm. Its constants have no
// meaning of their own: they are fitted to the timings in docs/engine.md.
// A forecast is right to within a few times on dense input, and does not see every shortcut of the engine.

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
func limbs(bits float64) float64 {
	const bitsOfALimb = 30
	return math.Ceil(max(bits, 1) / bitsOfALimb)
}

// expansionTime is that of multiplying out a text whose expansion has the given size, and of printing it.
// Past a length, numbers are multiplied by transforms, and the time no longer grows with its square.
func expansionTime(size poly.Size) seconds {
	const longestQuadratic = 2000 // limbs
	length := limbs(size.Bits)
	return size.Terms * length * min(length, longestQuadratic) * 2.5 * nanosecond
}

// printingTime is mostly that of bringing each fraction to lowest terms, if there are any.
func printingTime(size poly.Size, hasFractions bool) seconds {
	each := 0.2 * nanosecond
	if hasFractions {
		each = 10 * nanosecond
	}
	return size.Terms * math.Pow(limbs(size.Bits), 2) * each
}

// printingTimeOf is [printingTime] for a polynomial that has been found already, and is printed with whole coefficients.
func printingTimeOf(p poly.Poly) seconds {
	return printingTime(poly.Size{Terms: float64(p.Len()), Bits: float64(p.BitLen())}, false)
}

// rootsTime is that of isolating all the roots of a polynomial of degree n.
func rootsTime(n float64) seconds { return n * n * max(1, n/1000) * 8000 * nanosecond }
