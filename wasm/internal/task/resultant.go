package task

import (
	"cmp"
	"sync"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/worontzoff"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var resultantTask = Task{
	Op: "resultant", Group: "resultant", Fields: fAndG, run: runResultant,
	Methods: []Method{
		{Name: "sylvester", tableauOrder: sumOfDegrees},
		{Name: "euler", tableauOrder: sumOfDegrees},
		{Name: "bezout", tableauOrder: higherDegree},
		{Name: "roots", tableauOrder: higherDegree},
		{Name: "sylvester-unreduced", tableauOrder: sumOfDegrees},
		{Name: "bezout-unreduced", tableauOrder: higherDegree},
	},
	Options:    []string{"numbers", "modulus"},
	Eliminates: true, dependsOnMain: true, takesEither: true,
	Examples: []Example{
		{"numbers", problem{F: "2x^3 - x + 3", G: "3x^2 + x - 1"}},
		{"letters", problem{F: "ax^2 + bx + c", G: "px^2 + qx + r", Method: "bezout"}},
		{"implicit", problem{F: "x = t^2 - 1", G: "y = t^3 - t", Var: "t"}},
		{"extraneous", problem{F: "ax^3 + x + 1", G: "2x - 1", Method: "bezout-unreduced"}},
		{"one-root", problem{F: "x^2 - 1", G: "x^3 - 1", Method: "roots"}},
	},
}

// resultantSize estimates the size of the resultant of f and g.
func (j *job) resultantSize() poly.Size {
	return j.sizeIn(func(f, g poly.Poly) poly.Size { return resultant.Estimate(f, g, j.x) })
}

func runResultant(j *job) (outcome, *request.Failure) {
	size := j.resultantSize()
	if failure := cmp.Or(j.namedTableauWithinLimits(), withinLimits(size)); failure != nil {
		return outcome{}, failure
	}
	method, order := worontzoff.Method(j.method().Name), j.tableauOrder(j.method())
	if method == worontzoff.Roots && !j.ForPage {
		if failure := minorsWithinLimits(size, order*order); failure != nil { // its entries grow as minors do
			return outcome{}, failure
		}
	}
	j.foresee(j.resultantTime(size, j.f.Degree(j.x), j.g.Degree(j.x)))
	r := j.numbers.Resultant(j.f, j.g, j.x)
	out := outcome{result: json.Object{}.With("resultant", j.text(r)), answer: func() explain.Answer { return j.Resultant(j.f, j.g, r) }}
	system := sync.OnceValue(func() worontzoff.System { return worontzoff.NewSystemIn(j.numbers, j.f, j.g, j.x, method) })
	if j.Method != "" && !j.ForPage {
		out.result = append(out.result, j.systemFields(system, r)...)
	}
	out.classical = func(*json.Object) func() []doc.Block {
		switch {
		case j.f.IsZero() || j.g.IsZero():
			return readySteps(j.Conventions(j.f, j.g, r)...)
		case order > maxDrawnTableau:
			return j.tableauNotDrawn(order)
		}
		s := system()
		determinant, found := s.Solve()
		explain.MustAgree("the resultant", found, r)
		if steps := j.Conventions(j.f, j.g, r); steps != nil {
			return readySteps(steps...)
		}
		return func() []doc.Block { return j.Worontzoff(s, determinant, r) }
	}
	return out, nil
}

// systemFields gives a method's matrix, and the determinant that follows from the resultant r. Up to the order
// at which steps are drawn, that determinant is then worked out from the matrix as well.
func (j *job) systemFields(system func() worontzoff.System, r poly.Poly) json.Object {
	s := worontzoff.System{Matrix: [][]poly.Poly{{r}}, Over: poly.Int(1)} // for a zero operand, where r is 0
	determinant := r
	if !j.f.IsZero() && !j.g.IsZero() {
		s = system()
		determinant = j.numbers.Mul(r, s.Ratio())
	}
	fields := json.Object{}.With("matrix", j.matrix(s.Matrix)).With("determinant", j.text(determinant)).With("swapped", s.Swapped)
	return j.withOver(fields, s.Over)
}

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
