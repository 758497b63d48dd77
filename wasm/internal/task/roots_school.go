package task

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
)

// rootsBySchool solves the equation by the rules, and checks each way in which they did.
func (j *job) rootsBySchool(e explain.Equation, engine []algebraic.Root, result *json.Object) func() []doc.Block {
	solving, _ := school.Solve(j.numbers, e.Cleared, j.x) // it has one unknown, and no modulus
	rejected := j.checkSolving(e, solving, engine)
	if e.Excluded != nil {
		solving.Others = nil // the quadratic is not the point of such an exercise
	}
	for _, other := range solving.Others {
		j.checkSolving(e, other.Solving, engine)
	}
	withRules(result, solving.Rules()...)
	return func() []doc.Block { return j.SolvingSteps(e, solving, rejected) }
}

// checkSolving compares the roots that the rules found with the engine's, and returns those that would divide by zero.
func (j *job) checkSolving(e explain.Equation, solving school.Solving, engine []algebraic.Root) (rejected []school.Form) {
	digits, missing := make([]roots.Root, len(engine)), make([]int, len(engine))
	for i, r := range engine {
		digits[i], missing[i] = r.Digits, r.Multiplicity
	}
	for _, zero := range solving.Roots {
		in := school.LargestField(zero.Value.Field(), school.Form{Numbers: j.numbers})
		vanishes := func(p poly.Poly) bool { return in.Equal(in.Substitute(p, j.x, zero.Value.Poly), poly.Poly{}) }
		if slices.ContainsFunc(e.Excluded, vanishes) {
			rejected = append(rejected, zero.Value)
			continue
		}
		mustAgreeOnRoots(len(engine) > 0 && vanishes(e.Reduced))
		missing[in.Which(zero.Value.Poly, digits)] -= zero.Multiplicity
	}
	for _, part := range solving.Rest {
		for _, base := range part.Numbers.SquareFree(part.Base, j.x).Factors {
			for _, zero := range part.Numbers.Zeros(base.Base, j.x) {
				if i, isWanted := slices.BinarySearchFunc(digits, zero, roots.Compare); isWanted {
					missing[i] -= part.Power * base.Power
				}
			}
		}
	}
	mustAgreeOnRoots(!slices.ContainsFunc(missing, func(count int) bool { return count != 0 }))
	return rejected
}
