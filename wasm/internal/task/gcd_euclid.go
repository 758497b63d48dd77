package task

import (
	"eliminant/algebra/euclid"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
)

// maxEuclidBits bounds the size of the operands and all the remainders of a chain that is shown.
const maxEuclidBits = 1 << 19

func bitsOf(p poly.Poly) int {
	const bitsOfATerm = 64 // without its coefficient
	return p.Len() * (bitsOfATerm + p.BitLen())
}

// euclidSteps solves p by Euclid's algorithm.
func (j *job) euclidSteps(p explain.GCDProblem, further func() []doc.Block) func() []doc.Block {
	e, fits := j.runEuclid(p)
	if !fits {
		return readySteps(j.Note("steps.euclid", maxDrawnLines))
	}
	return func() []doc.Block { return append(j.Euclid(p, e, j.layout()), further()...) }
}

// runEuclid runs Euclid's algorithm and compares it with p, unless its divisions are too many or too long to show.
func (j *job) runEuclid(p explain.GCDProblem) (e explain.Euclid, fits bool) {
	bits := bitsOf(j.f) + bitsOf(j.g)
	if bits > maxEuclidBits {
		return e, false
	}
	in, hasParameters := j.numbers, len(numbers.Vars(j.f, j.g)) > 1
	// Bézout's identity needs the remainders as they are, and modulo a prime they cannot grow.
	remainders := euclid.Simplified
	if p.Identity != nil || in.Kind() == numbers.Modular && !hasParameters {
		remainders = euclid.Untouched
	}
	e.Contents = [2]poly.Poly{poly.Int(1), poly.Int(1)}
	contents := [2]poly.Poly{in.Content(j.f, j.x), in.Content(j.g, j.x)}
	if p.Identity == nil && (hasParameters || !in.GCD(contents[0], contents[1], j.x).IsOne()) {
		e.Contents = contents
	}
	for step := range euclid.Divisions(in, in.Quo(j.f, e.Contents[0]), in.Quo(j.g, e.Contents[1]), j.x, remainders) {
		e.Steps = append(e.Steps, step)
		bits += bitsOf(step.Remainder)
		if len(e.Steps) > maxDrawnLines || bits > maxEuclidBits {
			return e, false
		}
	}
	var identity euclid.Combination
	if p.Identity != nil {
		e.Back = euclid.BackSubstitute(in, e.Steps)
		identity = e.Back[0]
	}
	j.sameGCD(p, e.Last(), identity.U, identity.V)
	return e, true
}
