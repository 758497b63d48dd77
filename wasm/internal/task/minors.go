package task

import (
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var minorsTask = Task{
	Op: "minors", Group: "gcd", Fields: fAndG, run: runMinors,
	Methods: []Method{bySylvester, byBezout}, Options: []string{"numbers", "modulus"},
	dependsOnMain: true,
	Examples: []Example{
		{"one-root", problem{F: "x^3 - 2x^2 - x + 2", G: "2x^2 + x - 3"}},
		{"letters", problem{F: "a0 + a1 x + a2 x^2 + a3 x^3", G: "b0 + b1 x + b2 x^2", Method: "bezout"}},
		{"gaps", problem{F: "x^6 + x^2 + 1", G: "x^4 + 1"}},
	},
}

func runMinors(j *job) (outcome, *request.Failure) {
	order := j.tableauOrder(j.method())
	switch {
	case j.f.IsZero():
		return outcome{}, request.Undefined("f", "undefined.tableau")
	case j.g.IsZero():
		return outcome{}, request.Undefined("g", "undefined.tableau")
	case order > maxTableau:
		return outcome{}, tableauWithinLimits(order)
	}
	levels := min(j.f.Degree(j.x), j.g.Degree(j.x)) + 1
	size := j.resultantSize()
	if failure := minorsWithinLimits(size, levels*(levels+1)/2); failure != nil {
		return outcome{}, failure
	}
	j.foresee(j.minorsTime(size))
	f, g, swapped := j.higherFirst()
	t := pomey.NewIn(j.numbers, f, g, j.x, j.tableauKind())
	minors := t.QuickMinors(f, g)
	return outcome{
		result: json.Object{}.With("matrix", j.matrix(t.Entries)).With("minors", j.texts(minors)).With("swapped", swapped),
		answer: func() explain.Answer { return j.Minors(t, minors, swapped) },
		classical: func(*json.Object) func() []doc.Block {
			if order > maxDrawnTableau {
				return j.tableauNotDrawn(order)
			}
			sameMinors(t.Minors(), minors)
			return func() []doc.Block { return j.MinorsSteps(t, minors, swapped) }
		},
	}, nil
}

// higherFirst returns f and g, or g and f if g has the higher degree.
func (j *job) higherFirst() (high, low poly.Poly, swapped bool) {
	if j.f.Degree(j.x) < j.g.Degree(j.x) {
		return j.g, j.f, true
	}
	return j.f, j.g, false
}

// sameMinors stops a solution in which two ways to the minors disagree.
func sameMinors(got, want []poly.Poly) {
	for i, minor := range got {
		explain.MustAgree("a minor", minor, want[i])
	}
}

// minorsWithinLimits refuses a result made of many minors of Sylvester's matrix, which on average
// have about a third of the resultant's size.
func minorsWithinLimits(resultant poly.Size, count int) *request.Failure {
	resultant.Terms *= max(1, float64(count)/3)
	return withinLimits(resultant)
}

// minorsTime is that of all the minors of f and g, given the size of their resultant.
func (j *job) minorsTime(size poly.Size) seconds {
	levels, length := float64(min(j.f.Degree(j.x), j.g.Degree(j.x))+1), limbs(size.Bits)
	return levels * levels / 2 * size.Terms * length * (200 + length + 2*size.Terms) * nanosecond
}
