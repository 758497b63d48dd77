package task

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/sturm"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
)

func (j *job) countsBySigns() bool { return j.Method == "sturm" || j.Method == "determinants" }

// rootsBySigns counts the real roots by Sturm's sequence or by determinants, and compares that with the engine's list.
func (j *job) rootsBySigns(e explain.Equation, listed []algebraic.Root) func() []doc.Block {
	f := e.Reduced
	switch order := 2*f.Degree(j.x) - 1; {
	case !f.Has(j.x):
		return readySteps(j.Note("roots.no-unknown"))
	case !j.numbers.IsReal(f):
		return readySteps(j.Note("roots.real-only"))
	case j.Method == "determinants" && order > maxDrawnTableau:
		return j.tableauNotDrawn(order)
	}
	if j.numbers.Kind() == numbers.Rational {
		listed = algebraic.Roots(j.numbers, f, j.x)
	}
	reals := slices.DeleteFunc(slices.Clone(listed), func(r algebraic.Root) bool { return !r.Digits.Real })
	if j.Method == "determinants" {
		d, _ := sturm.ByDeterminants(j.numbers, f, j.x) // f is real and not constant
		mustAgreeOnRoots(d.Count() == len(reals))
		return func() []doc.Block { return j.DeterminantSigns(f, d) }
	}
	s, _ := sturm.New(j.numbers, f, j.x)
	intervals := s.Separate()
	mustAgreeOnRoots(s.Count() == len(reals) && slices.EqualFunc(intervals, reals, isInInterval))
	return func() []doc.Block { return j.SturmSteps(s, intervals) }
}

func isInInterval(interval sturm.Interval, r algebraic.Root) bool {
	side := func(end sturm.Reading) int { return roots.Compare(r.Digits, roots.Of(poly.Var("x").Sub(end.At))[0]) }
	return side(interval.From) > 0 && side(interval.To) <= 0 && interval.Multiplicity == r.Multiplicity
}
